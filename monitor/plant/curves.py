"""A maker's curve as the plant file gives it: columns of points, written in place or in a file."""

import csv
import re
from pathlib import Path
from typing import Any, ClassVar, Self

import numpy as np
from pydantic import ValidationInfo, field_validator, model_validator

from monitor.physics.rated_curve import Points
from monitor.plant import measures as m
from monitor.plant.fields import context_of
from monitor.plant.units import find_unit
from rules.documents import read_text
from rules.problems import InputError
from rules.validation import Settings
from rules.vocabulary import Measure


class Column(Settings):
    unit: str
    values: tuple[float | None, ...]


class CurveColumns(Settings):
    """The base of each machine type's curve, which adds its columns and their measures."""

    MEASURES: ClassVar[dict[str, Measure]] = {}

    flow: Column

    @field_validator("*")
    @classmethod
    def _sound_column(cls, column: Any, info: ValidationInfo) -> Any:
        if not isinstance(column, Column):
            return column
        find_unit(column.unit, cls.MEASURES.get(info.field_name or "", m.FLOW))
        given = [value for value in column.values if value is not None]
        flow = info.data.get("flow")
        if flow and len(column.values) != len(flow.values):
            raise ValueError(
                f"has {len(column.values)} values for {len(flow.values)} flows; "
                "write null where there is none"
            )
        if len(given) < 2:
            raise ValueError("needs two values or more")
        if min(given) < 0:
            raise ValueError(f"has a negative value, {min(given):g}")
        if info.field_name == "flow" and len(set(given)) < len(column.values):
            raise ValueError("every point needs a flow, and each a different one")
        if column.unit == "%" and not 1 < max(given) <= 100:
            raise ValueError(f"peaks at {max(given):g} %; write 75 for 75 %")
        return column

    @model_validator(mode="after")
    def _not_all_zero(self) -> Self:
        for name in self.MEASURES:
            if (points := self.points(name)) and not points[1].any():
                raise ValueError(f"{name} is zero throughout")
        return self

    def points(self, name: str) -> Points | None:
        """A column's flows and values in SI, by rising flow."""
        column: Column | None = getattr(self, name)
        if column is None:
            return None
        flows = find_unit(self.flow.unit, m.FLOW).to_si(np.array(self.flow.values, dtype=float))
        values = find_unit(column.unit, self.MEASURES[name]).to_si(np.array(column.values, float))
        order = [i for i in np.argsort(flows) if not np.isnan(values[i])]
        return flows[order], values[order]


def columns_from_file(written: Any, info: ValidationInfo) -> Any:
    """Replaces a file's name by its columns."""
    if not isinstance(written, str):
        return written
    try:
        return _read_columns(context_of(info).folder / written)
    except InputError as error:
        raise ValueError(str(error)) from None


def _read_columns(path: Path) -> dict[str, Any]:
    rows = [row for row in csv.reader(read_text(path).splitlines()) if any(row)]
    columns = {}
    for position, header in enumerate(rows[0] if rows else []):
        match = re.fullmatch(r"\s*(.+?)\s*\[(.+)\]\s*", header)
        if not match:
            raise ValueError(f"{path}: the header {header!r} needs a unit, as in 'flow [m3/h]'")
        cells = [row[position].strip() if position < len(row) else "" for row in rows[1:]]
        columns[match[1].lower()] = {"unit": match[2], "values": [cell or None for cell in cells]}
    return columns
