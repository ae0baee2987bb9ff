"""The forms that readings travel in. Values are in the plant file's units; times are Unix time."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rules.vocabulary import Array, Indices, Mask

QUALITIES = ("good", "uncertain", "bad", "stale")
GOOD, UNCERTAIN, BAD, STALE = range(4)


@dataclass(frozen=True)
class Block:
    """Every tag of the plant over some rows of time. NaN is unknown."""

    times: Array
    values: Array  # time by tag
    filler: Mask | None = None  # rows that a recording lacked, added so that delays can run out


@dataclass(frozen=True)
class Waveform:
    """An array that a waveform tag gave. It is empty if the tag went bad or stale."""

    tag: int
    time: float
    samples: Array


@dataclass(frozen=True)
class Batch:
    """Values as they were received, in order of arrival."""

    tags: Indices
    times: Array
    values: Array
    qualities: NDArray[np.uint8]

    def only(self, rows: Mask | Indices) -> "Batch":
        return Batch(self.tags[rows], self.times[rows], self.values[rows], self.qualities[rows])

    @classmethod
    def gone_stale(cls, tags: Indices, time: float) -> "Batch":
        count = len(tags)
        return cls(
            tags, np.full(count, time), np.full(count, np.nan), np.full(count, STALE, np.uint8)
        )

    @classmethod
    def joined(cls, batches: "list[Batch]") -> "Batch":
        parts = [cls.gone_stale(np.empty(0, np.intp), 0.0), *batches]
        return cls(
            *(np.concatenate([vars(part)[name] for part in parts]) for name in vars(parts[0]))
        )
