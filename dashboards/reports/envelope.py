"""Columns of any length kept in a fixed room, with every spike intact."""

import numpy as np

from rules.vocabulary import Array


class Envelope:
    """Rows are pooled into at most `most` stretches, each with its lowest, highest and first row.

    >>> envelope = Envelope(columns=1, most=2)
    >>> envelope.add(np.arange(3.0), np.array([[1.0], [9.0], [2.0]]))
    >>> envelope.add(np.arange(3.0, 6.0), np.array([[3.0], [np.nan], [4.0]]))
    >>> envelope.times.tolist(), envelope.lowest.T.tolist(), envelope.highest.T.tolist()
    ([0.0, 4.0], [[1.0, 4.0]], [[9.0, 4.0]])
    """

    def __init__(self, columns: int, most: int) -> None:
        self._most, self.stride, self.count = most, 1, 0
        self.rows = np.empty(0, np.intp)  # where each stretch starts
        self.times: Array = np.empty(0)
        self.lowest = self.highest = self.first = np.empty((0, columns))

    def add(self, times: Array, values: Array) -> None:
        rows = np.append(self.rows, self.count + np.arange(len(times)))
        self.count += len(times)
        while self.count > self._most * self.stride:
            self.stride *= 2
        starts = np.flatnonzero(np.diff(rows // self.stride, prepend=-1))
        self.rows, self.times = rows[starts], np.append(self.times, times)[starts]
        self.lowest = np.fmin.reduceat(np.vstack([self.lowest, values]), starts)
        self.highest = np.fmax.reduceat(np.vstack([self.highest, values]), starts)
        self.first = np.vstack([self.first, values])[starts]
