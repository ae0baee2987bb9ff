"""Curve files, CSV or XLSX: a column for each quantity, or a row for each point."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from monitor.plant import measures as m
from monitor.plant.units import find_unit
from monitor.tables.layout import split_header
from monitor.tables.table import Table
from rules.problems import not_known

MOST_POINTS = 100_000
_NAMES = {
    "flow": r"q|capacity|(volume|inlet)?flow(rate)?\d*|\w+flow|flow\w+",
    "head": r"h|tdh|(total|differential|polytropic|adiabatic)?head",
    "pressure_rise": r"dp|(total|static)?pressure(rise)?",
    "power": r"p|p2|bhp|(shaft|brake|absorbed)?power",
    "efficiency": r"eta|η|eff|(pump)?efficiency",
    "npshr": r"npsh(r|3|req(uired)?)?",
    "quantity": r"quantity|curve|series",
    "value": r"value",
    "unit": r"units?",
}


def _meaning(header: str) -> str | None:
    letters = re.sub(r"[\W_]", "", split_header(header)[0].lower())
    return next((name for name, form in _NAMES.items() if re.fullmatch(form, letters)), None)


def read_curve_file(path: Path) -> dict[str, Any]:
    """The curve as it would be written in the plant file."""
    with Table(path, wanted=_NAMES) as table:
        meanings = [_meaning(header) for header in table.headers]
        if "flow" not in meanings:
            raise table.refusal("needs a header with a flow column, such as 'flow [m3/h]'")
        chunks = []
        for chunk in table.chunks():
            chunks.append(chunk)
            if sum(map(len, chunks)) > MOST_POINTS:
                raise table.refusal(f"has more than {MOST_POINTS:,} rows, which no curve needs")
        reader = _CurveReader(table, meanings, pd.concat(chunks))
        is_long = "quantity" in meanings and "value" in meanings
        return {"flow": {"unit": reader.flow_unit}} | (reader.long() if is_long else reader.wide())


class _CurveReader:
    def __init__(self, table: Table, meanings: list[str | None], rows: pd.DataFrame) -> None:
        self._table, self._meanings, self._rows = table, meanings, rows
        self._first_flow = meanings.index("flow")
        self.flow_unit = self._unit(self._first_flow)

    def _unit(self, column: int) -> str:
        if unit := self._table.units[column]:
            return unit
        header = self._table.headers[column]
        raise self._table.refusal(f"the header {header!r} needs a unit, as in 'flow [m3/h]'")

    def _numbers(self, column: int, rows: pd.DataFrame) -> list[float | None]:
        cells = rows[column].where(~rows[column].astype(str).str.strip().isin(["-", "–", "null"]))
        numbers = self._table.numbers(cells)
        if np.isinf(numbers).any():
            line = rows.index[np.isinf(numbers)][0]
            message = f"{cells[line]!r} under {self._table.headers[column]!r} is not a number"
            raise self._table.refusal(message, line)
        return [None if np.isnan(number) else number for number in numbers.tolist()]

    def _column(self, values: int, flows: int, unit: str, rows: pd.DataFrame) -> dict[str, Any]:
        scale = find_unit(self._unit(flows), m.FLOW).scale / find_unit(self.flow_unit, m.FLOW).scale
        own_flows = [q and q * scale for q in self._numbers(flows, rows)]
        return {"unit": unit, "values": self._numbers(values, rows), "flows": own_flows}

    def wide(self) -> dict[str, Any]:
        """Each quantity goes with the nearest flow column to its left."""
        columns, flows = {}, self._first_flow
        for position, name in enumerate(self._meanings):
            header = self._table.headers[position]
            if name == "flow":
                flows = position
            elif name in columns:
                raise self._table.refusal(f"has {name} twice; keep the column of this impeller")
            elif name and self._rows[position].notna().any():
                columns[name] = self._column(position, flows, self._unit(position), self._rows)
            elif name is None and self._table.units[position]:
                known = list(_NAMES)[:6]
                raise self._table.refusal(not_known("column", split_header(header)[0], known))
        return columns

    def long(self) -> dict[str, Any]:
        columns, place = {}, self._meanings.index
        labels = self._rows[place("quantity")].astype(str).str.strip().str.lower()
        for _, rows in self._rows.groupby(labels, sort=False):
            label = str(rows[place("quantity")].iloc[0])
            name, unit = _meaning(label), split_header(label)[1]
            if "unit" in self._meanings and not unit:
                unit = str(rows[place("unit")].fillna("").iloc[0])
            if name is None or not unit:
                message = f"{label!r} needs to be a quantity with a unit, such as 'head [m]'"
                raise self._table.refusal(message, rows.index[0])
            columns[name] = self._column(place("value"), self._first_flow, unit, rows)
        return columns
