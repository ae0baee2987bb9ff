"""Expressions evaluated over a block of time by machine, or over some of its cells."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from rules.nodes import Node
from rules.operations import INSTANT, OVER_TIME, STEADY, Filter
from rules.vocabulary import FALSE, TEXT, TRUE, TRUTH, Array, Indices

# Gives a term's values: anything that broadcasts to time by machine, for text a
# function of row and column, and for a curve a function of an array.
Reader = Callable[[str], Any]


class _Evaluator:
    shape: tuple[int, ...]

    def __init__(self) -> None:
        self._computed: dict[Node, Any] = {}

    def __getitem__(self, node: Node) -> Any:
        with np.errstate(all="ignore"):
            value = self._value(node)
        return value if np.shape(value) == self.shape else np.broadcast_to(value, self.shape)

    def _value(self, node: Node) -> Any:
        if node not in self._computed:
            self._computed[node] = self._compute(node)
        return self._computed[node]

    def _compute(self, node: Node) -> Any:
        if node.operation == "constant":
            if node.measure is TRUTH:
                return TRUE if node.constant else FALSE
            return np.float64(node.constant)
        if node.operation in INSTANT:
            return INSTANT[node.operation](*map(self._value, node.operands))
        return self._fetch(node)

    def _fetch(self, node: Node) -> Any:
        raise NotImplementedError


class Frame(_Evaluator):
    """One block. With no `filters`, each row is a steady reading by itself."""

    def __init__(
        self, times: Array, machines: int, read: Reader, filters: Mapping[Node, Filter] | None
    ) -> None:
        super().__init__()
        self.times = times
        self.shape = (len(times), machines)
        self.outcomes: dict[str, Any] = {}  # the conditions, as each is decided
        self._read = read
        self._filters = filters

    def read(self, name: str) -> Any:
        return self.outcomes[name] if name in self.outcomes else self._read(name)

    def _fetch(self, node: Node) -> Any:
        if node.operation == "name":
            return self.read(node.name)
        if node.operation == "curve":
            return self.read(node.name)(self[node.operands[0]])
        if self._filters is None:
            return STEADY[node.operation](self[node.operands[0]])
        return self._filters[node](self.times, self[node.operands[0]])


class Cells(_Evaluator):
    """Chosen cells of a frame, so that causes cost nothing where nothing is wrong."""

    def __init__(self, frame: Frame, rows: Indices, columns: Indices) -> None:
        super().__init__()
        self.shape = (len(rows),)
        self.rows, self.columns = rows, columns
        self._frame = frame

    def at(self, node: Node, cell: int) -> Any:
        if node.measure is TEXT:
            return self._frame.read(node.name)(self.rows[cell], self.columns[cell])
        return self[node][cell]

    def _fetch(self, node: Node) -> Any:
        return self._frame[node][self.rows, self.columns]


def new_filter(node: Node, machines: int) -> Filter:
    settings = (node.constant,) if node.constant else ()
    return OVER_TIME[node.operation](machines, *settings)
