"""A table file, read in chunks so that its length does not matter."""

import re
import warnings
from collections.abc import Callable, Collection, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, Self

import pandas as pd

from monitor.tables.files import open_text, refusal
from monitor.tables.layout import SAMPLE_LINES, find_layout, plain_name, split_header
from monitor.tables.numbers import DecimalMark, decimal_marks, read_numbers
from rules.problems import InputError
from rules.vocabulary import Array

LONGEST_LINE = 2**22
CELLS_PER_CHUNK = 1_000_000
_DECIMAL_ADVICE = "give --decimal comma or --decimal point, or save it with decimal points"
_UNIT = re.compile(
    r"%|-|[°º]?[cfk]|deg ?[cf]|g|a|v|s|h|hz|rpm|[km]?w|b?hp|[mc]?m|ft|in|gpm|cfm|torr"
    r"|(m?bar|[hkm]?pa|psi) ?\(?[ag]?\)?|\S{1,6}/\S{1,4}|units?",
    re.IGNORECASE,
)


def is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(text))


class Table:
    """`wanted` are column names that tell the header from titles. Use it in a `with` block."""

    def __init__(
        self,
        path: Path,
        wanted: Collection[str] = (),
        decimal: DecimalMark | None = None,
        decimal_advice: str = _DECIMAL_ADVICE,
    ) -> None:
        self.path, self._decimal_advice = path, decimal_advice
        self._text, self.sheet = open_text(path, wanted)
        # A sheet of one column may be lines of CSV, pasted whole.
        self._sheet_width = self.sheet.width if self.sheet and self.sheet.width > 1 else 0
        try:
            self._look(wanted, decimal)
        except InputError:
            self._text.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._text.close()

    def _look(self, wanted: Collection[str], decimal: DecimalMark | None) -> None:
        lines = list(islice(iter(lambda: self._text.readline(LONGEST_LINE), ""), SAMPLE_LINES))
        if self._sheet_width:
            last = self._sheet_width - 1
            lines = [line.rstrip("\n") + "\t" * (last - line.count("\t")) for line in lines]
        layout = find_layout(lines, {*map(plain_name, wanted)}, is_unit)
        if layout is None:
            raise self.refusal("holds no rows of numbers")
        self._layout = layout
        self.headers, self.units, self.sample = layout.headers, layout.units, layout.sample
        self.first_line = layout.first_line + 1
        proven, doubtful = decimal_marks(cell for row in self.sample for cell in row)
        if doubtful and not (decimal or proven) and layout.separator != ";":
            raise self.refusal(
                f"cannot tell whether {doubtful} has a decimal comma or a thousands comma; "
                f"{self._decimal_advice}"
            )
        self.decimal: DecimalMark = decimal or proven or ("," if doubtful else ".")

    def refusal(self, message: str, line: int | None = None) -> InputError:
        return refusal(self.path, message, line)

    def columns_named(self, name: str) -> list[int]:
        """Exact matches, else those that differ only in case, spacing or an added unit."""
        forms: tuple[Callable[[str], str], ...] = (
            str,
            plain_name,
            lambda header: plain_name(split_header(header)[0]),
        )
        for form, sought in zip(forms, (name, plain_name(name), plain_name(name)), strict=True):
            if found := [i for i, header in enumerate(self.headers) if form(header) == sought]:
                return found
        return []

    def chunks(self, as_text: Collection[int] = ()) -> Iterator[pd.DataFrame]:
        """Columns are numbered from 0, and rows by their line in the file."""
        self._text.seek(0)
        for _ in range(self._layout.first_line):
            self._text.readline()
        width, separator = len(self.headers), self._layout.separator
        read = max(width, self._sheet_width) + 1  # one more, for a separator at the end of the line
        options: dict[str, Any] = {
            "sep": r"\s+" if separator == " " else separator,
            "decimal": "." if separator == "," else self.decimal,
            "names": range(read),
            "dtype": dict.fromkeys(as_text, object),
            "chunksize": max(CELLS_PER_CHUNK // read, 10),
        }
        if self.decimal == "," and separator == ",":
            options["dtype"] = object
        reader = pd.read_csv(
            self._text,
            header=None,
            index_col=False,
            keep_default_na=False,
            na_values=[""],
            skipinitialspace=separator != "\t",
            skip_blank_lines=False,
            low_memory=False,
            **options,
        )
        while (chunk := self._next(reader)) is not None:
            chunk.index += self.first_line
            spilled = chunk[width].dropna().astype(str).str.strip() != ""
            if spilled.any() and not self._sheet_width:  # in a sheet, it is a note in the margin
                raise self._too_wide(spilled[spilled].index[0])
            yield chunk.drop(columns=list(range(width, read))).dropna(how="all")

    def _next(self, reader: Iterator[pd.DataFrame]) -> pd.DataFrame | None:
        try:
            with warnings.catch_warnings(action="ignore", category=pd.errors.ParserWarning):
                return next(reader, None)
        except pd.errors.ParserError as error:
            if line := re.search(r"fields in line (\d+)", str(error)):
                raise self._too_wide(int(line[1]) + self.first_line - 1) from None
            raise self.refusal("has a quotation mark that is never closed") from None

    def _too_wide(self, line: int) -> InputError:
        return self.refusal(
            f"has more cells than the table's {len(self.headers)} columns; "
            "a decimal comma between commas needs quotation marks",
            line,
        )

    def numbers(self, column: "pd.Series[Any]") -> Array:
        """NaN where a cell is empty, and infinity where it holds something that is no number."""
        return read_numbers(column, self.decimal)
