"""Any table file as a stream of text, whatever its encoding, and a workbook's sheet as CSV."""

import codecs
from collections.abc import Collection
from pathlib import Path
from typing import IO

from monitor.tables.workbooks import Sheet, read_sheet
from rules.documents import encoding_of
from rules.problems import InputError, Problem

LARGEST_FILE = 50 * 2**30
_CODE_PAGES = [f"cp{number}" for number in (*range(1250, 1259), 874, 932, 936, 949, 950)]
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MARKUP = ("<html", "<!doctype", "<?xml", "<table")  # as web portals export under the name .xls


def refusal(path: Path, message: str, line: int | None = None) -> InputError:
    return InputError(Problem(message, str(path), line))


def open_text(path: Path, wanted: Collection[str] = ()) -> tuple[IO[str], Sheet | None]:
    """The caller closes it. It can be rewound. `wanted` names tell its code page or its sheet."""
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
        sheet = read_sheet(path, wanted)
        return sheet.text, sheet
    encoding = encoding_of(start)
    if "\0" in codecs.decode(start, encoding, "ignore").rstrip("\0"):
        raise refusal(path, "is not a table of text: it holds NUL bytes; save it as .csv or .xlsx")
    if codecs.decode(start, encoding, "ignore").lstrip().lower().startswith(_MARKUP):
        raise refusal(path, "is a web page or XML; open it in Excel and save it as .xlsx or .csv")
    if encoding == "utf-8" and not start.isascii():
        encoding = _code_page_with(start, [name for name in wanted if not name.isascii()])
    return path.open(encoding=encoding, errors="windows"), None


def _code_page_with(start: bytes, names: list[str]) -> str:
    def names_found(encoding: str) -> int:
        text = start.decode(encoding, "windows")
        return sum(name in text for name in names[:100])

    return max(("utf-8", *_CODE_PAGES), key=names_found) if names else "utf-8"
