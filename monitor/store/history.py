"""Values over time, packed: one row holds everything that came in a tick."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from monitor.sources.readings import Batch
from monitor.store.database import Database
from rules.vocabulary import Array, Indices

_SCHEMA = """
CREATE TABLE IF NOT EXISTS series (
    id INTEGER PRIMARY KEY, machine TEXT NOT NULL, name TEXT NOT NULL, derived INTEGER NOT NULL,
    UNIQUE (machine, name, derived)
);
CREATE TABLE IF NOT EXISTS ticks (first REAL NOT NULL, last REAL NOT NULL, packed BLOB NOT NULL);
CREATE INDEX IF NOT EXISTS ticks_by_time ON ticks (last, first);
"""
_PACKED = np.dtype([("series", "<u4"), ("time", "<f8"), ("value", "<f8"), ("quality", "u1")])
MOST_POINTS = 5000


class Series(NamedTuple):
    """A signal, kept in the plant file's unit, or a derived quantity, kept in SI."""

    machine: str
    name: str
    derived: bool = False


class History:
    def __init__(self, database: Database) -> None:
        self._database = database
        database.create(_SCHEMA)

    def numbers(self, series: Sequence[Series]) -> Indices:
        """The numbers that these series are stored under, now and after any restart."""
        with self._database.transaction() as connection:
            connection.executemany("INSERT OR IGNORE INTO series VALUES (NULL, ?, ?, ?)", series)
        known = {
            tuple(key): number for number, *key in self._database.query("SELECT * FROM series")
        }
        return np.array([known[each] for each in series], dtype=np.intp)

    def append(self, batch: Batch) -> None:
        """The batch's `tags` are series numbers."""
        if not len(batch.tags):
            return
        packed = np.empty(len(batch.tags), _PACKED)
        packed["series"], packed["time"] = batch.tags, batch.times
        packed["value"], packed["quality"] = batch.values, batch.qualities
        row = (batch.times.min(), batch.times.max(), packed.tobytes())
        self._database.query("INSERT INTO ticks VALUES (?, ?, ?)", row)

    def read(
        self, series: Series, start: float, end: float, most: int = MOST_POINTS
    ) -> tuple[Array, Array]:
        """Times and values, NaN where unknown. Past `most`, each stretch's extremes are kept."""
        number = self._database.query(
            "SELECT id FROM series WHERE machine = ? AND name = ? AND derived = ?", series
        )
        rows = self._database.query(
            "SELECT packed FROM ticks WHERE last >= ? AND first <= ?", (start, end)
        )
        found = np.frombuffer(b"".join(packed for (packed,) in rows), _PACKED)
        found = found[
            np.isin(found["series"], number) & (found["time"] >= start) & (found["time"] <= end)
        ]
        found = found[np.argsort(found["time"], kind="stable")]
        if len(found) > most:
            stretches = np.array_split(np.arange(len(found)), most // 2)
            values = found["value"]
            found = found[
                sorted({s[pick(values[s])] for s in stretches for pick in (np.argmin, np.argmax)})
            ]
        return found["time"].copy(), found["value"].copy()
