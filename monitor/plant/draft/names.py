"""Taking a tag's name apart: the machine that it belongs to, and the words that are left."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

# Equipment codes. A longer one must come before its own beginning.
_TYPES = {
    "centrifugal_pump": ("pumpe", "pump", "pmp", "pu", "pp", "ga", "p"),
    "fan": ("fan", "fn"),
    "blower": ("blower", "blw", "bl", "b"),
    "centrifugal_compressor": ("compressor", "comp", "cmp", "k", "c"),
    "vacuum_pump": ("vp",),
}
_TYPE_OF = {code: kind for kind, codes in _TYPES.items() for code in codes}
_EQUIPMENT = re.compile(
    rf"(?<![A-Za-z0-9])(?:\d{{1,3}}[-_]?)?(?P<code>(?i:{'|'.join(_TYPE_OF)}))"
    r"[-_ ]?\d{1,5}(?:[A-F](?![A-Za-z])|[-_][A-F](?![A-Za-z0-9]))?(?!\d)"
)
_WORD = re.compile(r"(?<!\d)[12][xX](?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
ONLY_MACHINE = "Pump"


@dataclass(frozen=True)
class Candidate:
    path: tuple[str, ...]
    address: Mapping[str, str]  # its `node` or its `column`
    unit: str = ""
    value: float | None = None
    is_boolean: bool = False
    is_array: bool = False

    @property
    def name(self) -> str:
        return "/".join(self.path)


@dataclass(frozen=True)
class Parts:
    place: str  # what comes before the machine
    machine: str
    type: str | None
    rest: str


def words_of(text: str) -> list[str]:
    """
    >>> words_of("DE_BrgTemp2.PV"), words_of("vib1X")
    (['de', 'brg', 'temp', '2', 'pv'], ['vib', '1x'])
    """
    return [word.lower() for word in _WORD.findall(text)]


def by_equipment_code(name: str) -> Parts | None:
    """
    >>> by_equipment_code("Area1/P101A_FT_1012.PV")
    Parts(place='Area1/', machine='P101A', type='centrifugal_pump', rest='_FT_1012.PV')
    """
    for match in _EQUIPMENT.finditer(name):
        before, after = name[: match.start()], name[match.end() :]
        # Alone, P1 is more likely a pressure than a pump.
        rest = after.replace(match[0], "") if words_of(after) else before.rpartition("/")[2]
        if words_of(rest):
            place = before if words_of(after) else ""
            return Parts(place, match[0], _TYPE_OF[match["code"].lower()], rest)
    return None


def by_position(name: str) -> Parts:
    """The folder that holds the tag is the machine, or else what comes before a dot."""
    stem = re.sub(r"(?i)[./](pv|value|val|cv|out)$", "", name)
    match = re.fullmatch(r"(.*[/.])?([^/.]+)[/.]([^/.\s][^/.]*)", stem)
    if not match or re.search(r"(?i)\b(m3|m³|mm|l|in)/", stem):
        return Parts("", ONLY_MACHINE, None, name)
    named = next(
        (kind for w in words_of(match[2]) if len(w) > 2 and (kind := _TYPE_OF.get(w))), None
    )
    return Parts(match[1] or "", match[2].strip() or ONLY_MACHINE, named, match[3])
