"""Finding a table's separator, header and units among whatever stands above the data."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from monitor.tables.numbers import is_number

SAMPLE_LINES = 300
SEPARATORS = ("\t", ";", "|", ",", " ")
_MOMENT = re.compile(r"\d{1,4}[-/.]\w{1,9}[-/.]\d{1,4}|\d{1,2}:\d\d")
_UNIT_IN_HEADER = re.compile(r"(.*\S)\s*(?:\[(.*)\]|\s\((.*)\))")
_TIME_HEADER = re.compile(r"time|date|stamp|zeit|datum", re.IGNORECASE)


def plain_name(name: str) -> str:
    """For matching names whatever their case and spacing."""
    name = unicodedata.normalize("NFKC", name)
    return " ".join(name.replace("\u200b", "").replace("\ufeff", "").split()).casefold()


def split_header(header: str) -> tuple[str, str]:
    """
    >>> split_header("flow [m3/h]"), split_header("Head (m)"), split_header("rms(98,102)")
    (('flow', 'm3/h'), ('Head', 'm'), ('rms(98,102)', ''))
    """
    match = _UNIT_IN_HEADER.fullmatch(header.strip())
    return (match[1], (match[2] or match[3] or "").strip()) if match else (header.strip(), "")


def names_in(cells: Iterable[str]) -> set[str]:
    """Plain names, with and without any unit."""
    return {plain_name(name) for cell in cells for name in (cell, split_header(cell)[0])}


@dataclass(frozen=True)
class Layout:
    separator: str
    headers: list[str]  # empty names where the file has no header
    units: list[str]
    first_line: int  # of the data, from 0
    sample: list[list[str]]  # the first rows of data


def find_layout(
    lines: Sequence[str], wanted: Collection[str], is_unit: Callable[[str], bool]
) -> Layout | None:
    """`wanted` are plain names that mark the header. None if no row holds a number."""
    separator = _separator(lines)
    numbered = _split(lines, separator)
    rows = [row for _, row in numbered]
    widths = Counter(map(_width, filter(_is_data, rows)))
    if not widths:
        return None
    width = max(widths, key=lambda each: (widths[each], each))
    body = _start_of_body(rows, width)

    def merit(index: int) -> tuple[int, bool, int, bool]:
        cells = list(filter(None, rows[index]))
        names = names_in(cells)
        has_time = any(map(_TIME_HEADER.search, cells))
        return len(names & {*wanted}), not _is_units(cells, is_unit), len(cells), has_time

    above = [i for i in range(body) if _filled(rows[i]) * 2 >= width and not _is_data(rows[i])]
    above = [i for i in above if _filled(rows[i]) > 1 or width == 1 or merit(i)[0]]
    # Columns may be named with numbers, and then only the wanted names tell the header.
    if not above and merit(body)[0] * 2 >= width and body + 1 < len(rows):
        above, body = [body], body + 1
    header = max(above, key=merit, default=None)
    if header is not None:
        body = next((i for i in range(header + 1, body) if _is_data(rows[i])), body)
        width = max(_width(rows[header]), width if len(rows[header]) >= width else 0)
    headers = _padded([] if header is None else rows[header], width)
    if header is not None:
        # In a header of two rows, a cell that is merged over both is written in the upper one.
        for row in rows[max(header - 1, 0) : min(header + 2, body)]:
            for column, cell in enumerate(row[:width]):
                if not headers[column] and names_in([cell]) & {*wanted} - names_in(headers):
                    headers[column] = cell
    units = [split_header(name)[1] for name in headers]
    for row in rows[body if header is None else header + 1 : body]:
        if _is_units(row, is_unit):
            units = [
                c.strip("[]() -") or u for c, u in zip(_padded(row, width), units, strict=True)
            ]
    sample = [_padded(row, width) for row in rows[body:] if any(row)]
    return Layout(separator, headers, units, numbered[body][0], sample)


def _split(lines: Sequence[str], separator: str) -> list[tuple[int, list[str]]]:
    """Each row with the line that it starts on."""
    stripped = map(str.strip, lines) if separator == " " else lines
    reader = csv.reader(stripped, delimiter=separator, skipinitialspace=True)
    rows, line = [], 0
    try:
        for row in reader:
            is_comment = bool(row) and row[0].startswith("# ")
            rows.append((line, [] if is_comment else [cell.strip() for cell in row]))
            line = reader.line_num
    except csv.Error:
        pass  # a cell too long to be data; the rows so far will do
    return rows


def _separator(lines: Sequence[str]) -> str:
    if lines and (stated := re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE)):
        return stated[1]
    last = [line for line in lines if line.strip()][-40:]
    for separator in SEPARATORS:
        rows = [row for _, row in _split(last, separator)]
        split_rows = sum(len(row) > 1 and _is_data(row) for row in rows)
        if split_rows and split_rows * 2 >= sum(any(map(str.isdigit, line)) for line in last):
            return separator
    return ";"  # one column, in which a comma is the decimal mark


def is_datum(cell: str) -> bool:
    return is_number(cell) or bool(_MOMENT.match(cell))


def _is_data(row: list[str]) -> bool:
    return any(map(is_datum, row))


def _is_units(row: list[str], is_unit: Callable[[str], bool]) -> bool:
    cells = list(filter(None, row))
    return sum(is_unit(cell.strip("[]() ")) for cell in cells) * 2 >= max(len(cells), 1)


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))


def _width(row: list[str]) -> int:
    return max((position + 1 for position, cell in enumerate(row) if cell), default=0)


def _start_of_body(rows: list[list[str]], width: int) -> int:
    """The first data row under the last title or header, which may hold dates themselves."""
    data = [i for i, row in enumerate(rows) if _is_data(row)]
    kept = [i for i, row in enumerate(rows) if any(row)]
    for position, index in enumerate(kept):
        run = [rows[i] for i in kept[position : position + 5]]
        if all(map(_is_data, run)) and any(_width(row) >= width for row in run):
            return index
    return data[0]


def _padded(row: list[str], width: int) -> list[str]:
    return (row + [""] * width)[:width]
