"""Any table file as a stream of text, whatever its encoding, and a workbook's sheet as CSV."""

import codecs
import csv
import tempfile
import warnings
import zipfile
from collections.abc import Collection, Iterable
from datetime import datetime, timedelta
from pathlib import Path
from typing import IO, Any

from rules.documents import encoding_of
from rules.problems import InputError, Problem

LARGEST_FILE = 50 * 2**30
LARGEST_WORKBOOK = 2**30  # unpacked
_CODE_PAGES = [f"cp{number}" for number in (*range(1250, 1259), 874, 932, 936, 949, 950)]
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def refusal(path: Path, message: str, line: int | None = None) -> InputError:
    return InputError(Problem(message, str(path), line))


def open_text(path: Path, wanted: Collection[str] = ()) -> IO[str]:
    """The caller closes it. It can be rewound. `wanted` names may give away its code page."""
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(2**16)
    except OSError as error:
        raise refusal(path, f"cannot be read: {error.strerror}") from None
    if size > LARGEST_FILE:
        raise refusal(path, f"is over the limit of {LARGEST_FILE // 2**30} GiB; split it by time")
    if start.startswith(_OLD_EXCEL):
        raise refusal(path, "is an old or a protected Excel file; save it as .xlsx or .csv")
    if start.startswith(b"PK\x03\x04"):
        return _workbook_as_text(path)
    encoding = encoding_of(start)
    if "\0" in codecs.decode(start, encoding, "ignore").rstrip("\0"):
        raise refusal(path, "is not a table of text: it holds NUL bytes; save it as .csv or .xlsx")
    if encoding == "utf-8" and not start.isascii():
        encoding = _code_page_with(start, [name for name in wanted if not name.isascii()])
    return path.open(encoding=encoding, errors="windows")


def _code_page_with(start: bytes, names: list[str]) -> str:
    def names_found(encoding: str) -> int:
        text = start.decode(encoding, "windows")
        return sum(name in text for name in names[:100])

    return max(("utf-8", *_CODE_PAGES), key=names_found) if names else "utf-8"


def _workbook_as_text(path: Path) -> IO[str]:
    """The first sheet that holds a table. It goes through a file, to keep memory flat."""
    from openpyxl import load_workbook

    text = tempfile.TemporaryFile("w+", encoding="utf-8")
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_WORKBOOK:
                raise refusal(path, "unpacks to more than 1 GiB; save it as .csv")
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            for sheet in load_workbook(file, read_only=True, data_only=True).worksheets:
                text.seek(0)
                text.truncate()
                sheet.reset_dimensions()
                if _copy_rows(sheet.iter_rows(values_only=True), text):
                    break
    except InputError:
        text.close()
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        text.close()
        raise refusal(path, f"is not a workbook that can be read: {error}") from None
    text.seek(0)
    return text


def _copy_rows(rows: Iterable[tuple[Any, ...]], text: IO[str]) -> bool:
    """True if the sheet is a table, and not a cover or notes."""
    writer, full_rows, numbers = csv.writer(text, delimiter="\t", lineterminator="\n"), 0, 0
    for row in rows:
        writer.writerow(map(_cell_text, row))
        full_rows += sum(cell is not None for cell in row) > 1
        numbers += any(isinstance(cell, int | float) for cell in row)
    return numbers > 1 or full_rows > 5


def _cell_text(cell: Any) -> str:
    if isinstance(cell, datetime):
        return (cell + timedelta(microseconds=500)).isoformat(" ", "milliseconds")
    if isinstance(cell, float):
        return f"{cell:.16e}"  # with an exponent, 1.234 cannot be taken for a thousand
    return "" if cell is None else " ".join(str(cell).split())
