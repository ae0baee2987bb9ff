"""A recording with a column for each signal, as blocks of readings."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from monitor.plant.plant import Plant
from monitor.sources.readings import Block
from rules.documents import read_text
from rules.problems import InputError, Problem, not_known
from rules.vocabulary import Array

CELLS_PER_BLOCK = 500_000


class Recording:
    """With `steady` the rows are separate readings, which keep their order and need no time."""

    def __init__(self, path: Path, plant: Plant, steady: bool = False) -> None:
        self._path, self._plant = path, plant
        text = read_text(path)
        try:
            separator = csv.Sniffer().sniff(text.partition("\n")[0], ",;\t").delimiter
        except csv.Error:
            separator = ","
        try:
            table = pd.read_csv(io.StringIO(text), sep=separator)
        except ValueError as error:
            raise self._refusal(f"is not a table: {error}") from None
        times = self._times_in(table)
        self.timed = times is not None
        if times is None and not steady:
            raise self._refusal("has no column of times; for separate readings use --readings")
        self._times = np.arange(1.0, len(table) + 1) if times is None else times
        self._values = self._values_in(table)
        if not steady:
            order = np.argsort(self._times, kind="stable")
            self._times = self._times[order]
            self._values = self._values[order]

    def blocks(self) -> Iterator[Block]:
        rows = max(1, CELLS_PER_BLOCK // len(self._plant.tags))
        for start in range(0, len(self._times), rows):
            yield Block(self._times[start : start + rows], self._values[start : start + rows])

    def _refusal(self, message: str) -> InputError:
        return InputError(Problem(message, str(self._path)))

    def _times_in(self, table: pd.DataFrame) -> Array | None:
        for name in table.select_dtypes(exclude="number"):
            try:
                times = pd.DatetimeIndex(pd.to_datetime(table[name], format="ISO8601"))
            except ValueError:
                continue
            times = times if times.tz else times.tz_localize(self._plant.site.zone)
            return np.asarray((times - pd.Timestamp(0, tz="UTC")).total_seconds())
        return None

    def _values_in(self, table: pd.DataFrame) -> Array:
        columns = [tag.column for tag in self._plant.tags.all]
        if missing := [name for name in columns if name not in table]:
            raise self._refusal(
                "; ".join(not_known("column", name, table.columns) for name in missing)
            )
        return np.column_stack([pd.to_numeric(table[c], errors="coerce") for c in columns]).astype(
            float
        )
