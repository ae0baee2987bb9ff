"""The sheet of a workbook that holds the table, as text with tabs."""

import csv
import re
import tempfile
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import islice
from pathlib import Path
from typing import IO, Any

from monitor.tables.layout import SAMPLE_LINES, is_datum, names_in, plain_name
from rules.problems import InputError, Problem

LARGEST_WORKBOOK = 2**30  # unpacked
NOT_CALCULATED = "a formula with no result: open the workbook and save it"
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].')
_DATE_AS_TEXT = re.compile(r"(\d\d?)([-/.])(\d\d?)\2\d\d")


@dataclass(frozen=True)
class Sheet:
    text: IO[str]  # the caller closes it
    name: str
    width: int
    alike: list[str]  # other sheets that have as many of the wanted names


def read_sheet(path: Path, wanted: Collection[str]) -> Sheet:
    """It goes through a file, to keep memory flat."""
    try:
        with zipfile.ZipFile(path) as archive:
            if "xl/workbook.xml" not in archive.namelist():
                raise _refusal(path, "is a zip, .ods or .xlsb file; give a plain .xlsx or .csv")
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_WORKBOOK:
                raise _refusal(path, "unpacks to more than 1 GiB; save it as .csv")
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            return _best_sheet(path, file, {*map(plain_name, wanted)})
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise _refusal(
            path,
            f"is not a workbook that can be read ({error}); "
            "it may be cut short, so copy or save it again",
        ) from None


def _refusal(path: Path, message: str, line: int | None = None) -> InputError:
    return InputError(Problem(message, str(path), line))


def _best_sheet(path: Path, file: IO[bytes], wanted: set[str]) -> Sheet:
    from openpyxl import load_workbook

    book = load_workbook(file, read_only=True)
    shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]

    def results(name: str) -> Iterator[Any]:
        yield from _rows(load_workbook(file, read_only=True, data_only=True)[name])

    merits = {sheet.title: _merit(_rows(sheet), wanted) for sheet in shown or book.worksheets}
    name = max(merits, key=merits.__getitem__)
    is_table = merits[name][1] or (not wanted and merits[name][0])
    alike = [other for other, merit in merits.items() if merit == merits[name] and is_table]
    with ExitStack() as on_failure:
        text = on_failure.enter_context(tempfile.TemporaryFile("w+", encoding="utf-8"))
        width = _copy(path, _values(_rows(book[name]), results(name)), text)
        on_failure.pop_all()
    text.seek(0)
    return Sheet(text, name, width, alike[1:])


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some writers state a wrong size
    yield from sheet.iter_rows()


def _merit(rows: Iterable[Any], wanted: set[str]) -> tuple[bool, int, bool, bool]:
    """A table has numbers side by side, or very many; a cover has a few, each beside its label."""
    names, counts = 0, []
    for row in islice(rows, SAMPLE_LINES):
        cells = [_text(cell.value) for cell in row if cell.value is not None]
        names = max(names, len(names_in(cells) & wanted))
        if count := sum(is_datum(cell) or cell.startswith("=") for cell in cells):
            counts.append(count)
    side_by_side = sum(count > 1 for count in counts)
    return side_by_side > 0 or len(counts) > 50, names, side_by_side > 1, len(counts) > 1


def _values(rows: Iterable[Any], results: Iterator[Any]) -> Iterator[list[Any]]:
    """Results alone would show a formula that was never calculated as an empty cell.

    They take a second pass over the sheet, which goes only as far as the last formula.
    """
    behind = 0
    for row in rows:
        if any(cell.data_type == "f" for cell in row):
            saved, behind = next(islice(results, behind, None)), 0
            yield [
                NOT_CALCULATED
                if cell.data_type == "f" and result.value is None and result.data_type == "n"
                else _as_shown(result)
                for cell, result in zip(row, saved, strict=True)
            ]
        else:
            behind += 1
            yield [_as_shown(cell) for cell in row]


def _as_shown(cell: Any) -> Any:
    """A cell that shows 75% holds 0.75."""
    value = cell.value
    if type(value) in (int, float) and "%" in (form := cell.number_format):
        if "%" in _LITERAL_IN_FORMAT.sub("", form):
            return f"{value * 100:.14e}%"
    return value


def _copy(path: Path, rows: Iterable[list[Any]], text: IO[str]) -> int:
    """Gives the widest row's width."""
    writer, width = csv.writer(text, delimiter="\t", lineterminator="\n"), 0
    days: dict[int, set[int]] = defaultdict(set)
    left_as_text: dict[int, tuple[int, str]] = {}
    for line, row in enumerate(rows, 1):
        while row and row[-1] is None:
            row.pop()
        width = max(width, len(row))
        writer.writerow(map(_text, row))
        for column, value in enumerate(row):
            if isinstance(value, datetime) and value.day != value.month:
                days[column].add(value.day)
            elif isinstance(value, str) and (date := _DATE_AS_TEXT.match(value)):
                if max(int(date[1]), int(date[3])) > 12:
                    left_as_text.setdefault(column, (line, value))
    # Set for another country, Excel swaps day and month where it can and leaves the rest as text.
    for column, (line, value) in left_as_text.items():
        if days[column] and max(days[column]) <= 12:
            raise _refusal(
                path,
                f"{value!r} is text among date cells, whose day and month Excel may have swapped; "
                "give the file that it was made from, or make all its dates alike",
                line,
            )
    return width


def _text(value: Any) -> str:
    if isinstance(value, datetime):
        return (value + timedelta(microseconds=500)).isoformat(" ", "milliseconds")
    if isinstance(value, float):
        return f"{value:.16e}"  # with an exponent, 1.234 cannot be taken for a thousand
    return "" if value is None else " ".join(str(value).split())
