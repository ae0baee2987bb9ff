"""Written dates and times as seconds. Which of day and month comes first is left open."""

import re
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from rules.vocabulary import Array

_CLOCK = r"(?:,?[ T_]\d{1,2}(?P<colon>[:.])\d\d(?P<s>(?P=colon)\d\d(?P<f>\.\d+)?)?(?P<p> [AP]M)?)?"
_NUMERIC = re.compile(
    rf"(?P<a>\d{{1,4}})(?P<mark>[-/.])\d{{1,2}}(?P=mark)(?P<c>\d{{1,4}}){_CLOCK}(?P<z>[+-][\d:]+)?"
)
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-][\d:]+)?|\d{8}T.*")
_NAMED_MONTH = re.compile(r"(?=.*\d.*\d).*(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC).*\d")
_OFFSET = re.compile(r".*\d:\d\d.*?(Z|[+-]\d\d:?(\d\d)?)")
MOST_FORMS = 12


@dataclass(frozen=True)
class Dates:
    """Seconds since 1970, read both ways. NaN where a cell is no date."""

    day_first: Array
    month_first: Array
    has_offset: bool  # if not, the seconds count wall-clock time as if it were UTC


def tidy(cell: str) -> str:
    cell = " ".join(cell.split()).upper()
    cell = re.sub(r"(?<=\d),(?=\d+(?:$|[ Z+-]))", ".", cell)
    cell = re.sub(r" ?([AP])\.?M\.?", r" \1M", cell) if ":" in cell and cell[-1] in "M." else cell
    return re.sub(r" ?(?:UTC|GMT|Z)$", "+00:00", re.sub(r" (?:UTC|GMT)?(?=[+-]\d\d)", "", cell))


def is_date(cell: str) -> bool:
    cell = tidy(cell)
    return any(form.fullmatch(cell) for form in (_ISO, _NUMERIC)) or bool(_NAMED_MONTH.match(cell))


def read_dates(cells: "pd.Series[Any]") -> Dates:
    """Cells are taken a form at a time, since a spreadsheet drops the time at midnight."""
    seconds = np.full((2, len(cells)), np.nan)
    waiting = cells.reset_index(drop=True).dropna().astype(object)
    example = str(waiting.iloc[0]) if len(waiting) else ""
    has_offset = bool(_OFFSET.fullmatch(tidy(example)))
    if _ISO.fullmatch(example):
        seconds[:, waiting.index] = _seconds(waiting, "ISO8601")
        waiting = waiting[np.isnan(seconds[0, waiting.index])]
    waiting = waiting.astype(str).map(tidy)
    for _ in range(MOST_FORMS):
        example = next(filter(is_date, waiting), "")
        if not example:
            break
        has_offset |= bool(_OFFSET.fullmatch(example))
        forms = _forms(example)
        seconds[:, waiting.index] = [_seconds(waiting, form) for form in forms]
        waiting = waiting[np.isnan(seconds[:, waiting.index]).all(axis=0) & (waiting != example)]
    return Dates(seconds[0], seconds[1], has_offset)


def _forms(example: str) -> tuple[str, ...]:
    """The formats with the day first and with the month first; one, if it is beyond doubt."""
    if _ISO.fullmatch(example):
        return ("ISO8601",)
    match = _NUMERIC.fullmatch(example)
    if match is None:
        return ("mixed",)
    clock = ""
    if colon := match["colon"]:
        gap = re.split(r"\d", example[match.end("c") :])[0]
        clock = f"{gap}{'%I' if match['p'] else '%H'}{colon}%M"
        parts = {"s": f"{colon}%S", "f": ".%f", "p": " %p", "z": "%z"}
        clock += "".join(code for group, code in parts.items() if match[group])
    year = "%Y" if len(match["c"]) == 4 else "%y"
    orders = (
        [("%Y", "%m", "%d")] if len(match["a"]) == 4 else [("%d", "%m", year), ("%m", "%d", year)]
    )
    return tuple(match["mark"].join(order) + clock for order in orders)


def _seconds(cells: "pd.Series[Any]", form: str) -> Array:
    if form == "mixed":
        cells = cells.where(cells.map(lambda cell: bool(_NAMED_MONTH.match(cell))))
    with warnings.catch_warnings(action="ignore"):
        moments = pd.to_datetime(cells, format=form, errors="coerce", utc=True, cache=False)
    stamps = moments.dt.tz_localize(None).to_numpy(dtype="datetime64[ms]")
    return np.where(np.isnat(stamps), np.nan, stamps.astype(np.int64) / 1000)
