"""Numbers as they are written in different countries."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

import numpy as np
import pandas as pd

from rules.vocabulary import Array

DecimalMark = Literal[".", ","]

# A cell that holds something, but no number. An empty cell is NaN.
UNREADABLE = np.inf

_SPACES = re.compile("[\\s\u00a0\u202f'\u2019]")
_NUMBER = re.compile(r"[+-]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?")
_NEGATIVE = re.compile(r"\((\d[\d.,]*)\)|(\d[\d.,]*)-")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_STATES = {
    **dict.fromkeys(("true", "on", "yes", "run", "running", "wahr", "vrai"), 1.0),
    **dict.fromkeys(("false", "off", "no", "stop", "stopped", "falsch", "faux"), 0.0),
}


def _bare(cell: str) -> str:
    bare = _SPACES.sub("", unicodedata.normalize("NFKC", cell)).replace("\u2212", "-")
    bare = bare.removesuffix("%") or bare
    as_in_accounts = _NEGATIVE.fullmatch(bare)
    return f"-{as_in_accounts[1] or as_in_accounts[2]}" if as_in_accounts else bare


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(_bare(cell)))


def decimal_marks(cells: Iterable[str]) -> tuple[DecimalMark | None, str | None]:
    """The mark that most cells prove, and a cell such as 1,234 that could be read either way.

    >>> decimal_marks(["1.234,5", "7"]), decimal_marks(["1,234"])
    ((',', None), (None, '1,234'))
    """
    proofs: dict[DecimalMark, int] = {".": 0, ",": 0}
    doubtful = None
    for cell in filter(_NUMBER.fullmatch, map(_bare, cells)):
        last = max(cell.rfind("."), cell.rfind(","))
        if last < 0:
            continue
        mark: DecimalMark = "." if cell[last] == "." else ","
        if cell.count(mark) == 1 and not _GROUPED[mark].fullmatch(cell):
            proofs[mark] += 1
        elif cell.count(mark) == 1 and mark == ",":
            doubtful = cell
    proven = max(proofs, key=proofs.__getitem__)
    return (proven if proofs[proven] else None), doubtful


def read_number(cell: str, mark: DecimalMark) -> float:
    """
    >>> read_number("1.234,5", ","), read_number("1,234.5", "."), read_number("I/O Timeout", ".")
    (1234.5, 1234.5, inf)
    """
    bare = _bare(cell)
    if not _NUMBER.fullmatch(bare):
        return _STATES.get(bare.lower(), UNREADABLE) if bare else np.nan
    other = "," if mark == "." else "."
    whole, found, fraction = bare.partition(mark)
    if _GROUPED[other].fullmatch(whole):
        whole = whole.replace(other, "")
    elif not found:
        whole, _, fraction = bare.partition(other)
    try:
        return float(f"{whole}.{fraction}" if fraction else whole)
    except ValueError:
        return UNREADABLE


def read_numbers(column: "pd.Series[str]", mark: DecimalMark) -> Array:
    """NaN where a cell is empty, UNREADABLE where it is no number."""
    if column.dtype.kind in "biuf":
        values = column.to_numpy(dtype=np.float64)
        return np.where(np.isinf(values), UNREADABLE, values)
    codes, cells = pd.factorize(column)
    values = np.array([*(read_number(str(cell), mark) for cell in cells), np.nan])
    return values[codes]
