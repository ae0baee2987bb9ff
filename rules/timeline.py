"""Filters over time. Each carries its state from block to block, so cutting changes nothing.

Times are seconds, one for each row; values are time by column.
"""

import numpy as np
from scipy.linalg.lapack import dtbtrs

from rules.vocabulary import FALSE, TRUE, UNKNOWN, Array, Indices, Mask, Truth


def last_row_where(mask: Mask) -> Indices:
    """For each cell, the latest row up to its own in which the mask is set, else -1."""
    rows = np.where(mask, np.arange(len(mask))[:, None], -1)
    return np.maximum.accumulate(rows, axis=0) if len(mask) > 1 else rows


class Intervals:
    """The time from each row's predecessor; zero for the first row ever."""

    def __init__(self) -> None:
        self._last_time: float | None = None

    def advance(self, times: Array) -> Array:
        before = times[0] if self._last_time is None else self._last_time
        self._last_time = float(times[-1])
        if len(times) == 1:
            return np.maximum(times - before, 0.0)
        return np.maximum(times - np.concatenate(([before], times[:-1])), 0.0)


class Previous:
    """Each cell's value one row earlier."""

    def __init__(self, columns: int) -> None:
        self._last = np.full((1, columns), np.nan)

    def advance(self, values: Array) -> Array:
        earlier = np.concatenate((self._last, values[:-1]))
        self._last = values[-1:].copy()
        return earlier


class Hold:
    """Each column's latest known value."""

    def __init__(self, columns: int, initial: float = np.nan) -> None:
        self.last = np.full(columns, initial)

    def advance(self, values: Array) -> Array:
        unknown = np.isnan(values)
        if len(values) == 1 or unknown.all() or not unknown.any():
            held = np.where(unknown, self.last, values)
        else:
            rows = last_row_where(~unknown)
            held = np.where(rows < 0, self.last, np.take_along_axis(values, rows, axis=0))
        self.last = held[-1].copy()
        return held


class Smoother:
    """An exponential mean of the known values, which is unknown wherever the input is."""

    def __init__(self, columns: int, time_constant: float) -> None:
        self._time_constant = time_constant
        self._intervals = Intervals()
        self._totals = np.zeros(2 * columns)  # weighted sums, then their weights

    def advance(self, times: Array, values: Array) -> Array:
        known = np.isfinite(values)
        kept = np.exp(-self._intervals.advance(times) / self._time_constant)
        if not known.any():
            self._totals = self._totals * kept.prod()
            return np.full(values.shape, np.nan)
        # Column by column in memory, as LAPACK takes it without a copy.
        totals = np.concatenate(
            (np.where(known, values, 0.0).T, known.T),
            out=np.empty((2 * known.shape[1], len(times))),
        ).T
        totals[0] += kept[0] * self._totals
        if len(times) > 1:
            # y[t] = kept[t] y[t-1] + x[t] is a bidiagonal system, which LAPACK runs through.
            bands = np.ones((2, len(times)), order="F")
            bands[0] = -kept
            totals = dtbtrs(bands, totals, uplo="U", trans="T", diag="U", overwrite_b=True)[0]
        self._totals = totals[-1].copy()
        sums, weights = totals[:, : known.shape[1]], totals[:, known.shape[1] :]
        return np.asarray(sums / np.where(known, weights, np.nan))


class Stopwatch:
    """How long a test has held. False resets it; unknown pauses it."""

    def __init__(self, columns: int) -> None:
        self._intervals = Intervals()
        self._held = np.zeros((1, columns), dtype=np.bool_)
        # Whole milliseconds, so that sums are exact however the blocks are cut.
        self._elapsed = np.zeros(columns, dtype=np.int64)

    def advance(self, times: Array, test: Truth) -> Array:
        holds = test == TRUE
        if not (holds.any() or self._elapsed.any()):
            self._held = holds[-1:].copy()
            return np.zeros(test.shape)
        # A row counts only if the one before it held, so rows that were skipped do no harm.
        steps = np.rint(self._intervals.advance(times) * 1000).astype(np.int64)
        counted = steps[:, None] * (holds & np.concatenate((self._held, holds[:-1])))
        total = self._elapsed + (np.cumsum(counted, axis=0) if len(times) > 1 else counted)
        at_reset = np.where(test == FALSE, total, 0)
        elapsed = total - (np.maximum.accumulate(at_reset, axis=0) if len(times) > 1 else at_reset)
        self._held, self._elapsed = holds[-1:].copy(), elapsed[-1].copy()
        return np.asarray(elapsed / 1000)


class OpeningMean:
    """The mean over the first `span` seconds in which a value was known, and fixed after that."""

    def __init__(self, columns: int, span: float) -> None:
        self._span = span
        self._stopwatch = Stopwatch(columns)
        self._sums, self._counts = np.zeros((2, 1, columns))
        self._open, self._mean = np.ones(columns, np.bool_), np.full(columns, np.nan)

    def advance(self, times: Array, values: Array) -> Array:
        known = np.isfinite(values) & self._open
        if not known.any():
            self._stopwatch.advance(times[-1:], np.full(self._sums.shape, UNKNOWN))
            return np.broadcast_to(self._mean, values.shape)
        elapsed = self._stopwatch.advance(times, np.where(known, TRUE, UNKNOWN))
        taken = known & (elapsed <= self._span)
        sums = np.cumsum(np.concatenate((self._sums, np.where(taken, values, 0.0))), axis=0)[1:]
        counts = self._counts + np.cumsum(taken, axis=0)
        self._sums, self._counts = sums[-1:].copy(), counts[-1:].copy()
        means: Array = sums / np.where(counts > 0, counts, np.nan)
        self._open, self._mean = elapsed[-1] <= self._span, means[-1].copy()
        return means


class Latch:
    """On from a set until the next reset. A reset wins over a set in the same row."""

    def __init__(self, columns: int) -> None:
        self.on = np.zeros(columns, dtype=np.bool_)

    def advance(self, sets: Mask, resets: Mask) -> Mask:
        if not (sets.any() or self.on.any()):
            return np.zeros(sets.shape, dtype=np.bool_)
        last_set, last_reset = last_row_where(sets), last_row_where(resets)
        on = (last_set > last_reset) | (self.on & (last_reset < 0))
        self.on = on[-1].copy()
        return on
