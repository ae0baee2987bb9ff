"""YAML files, read so that every setting keeps its line number."""

import codecs
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, MappingNode, Node, ScalarNode
from ruamel.yaml.error import YAMLError

from rules.problems import InputError, Problem

Place = tuple[str | int, ...]

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decode_text(raw: bytes) -> str:
    """Decode by the byte-order mark, else as UTF-8, else as Western Windows text."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if raw.startswith(mark):
            return raw.decode(encoding, errors="replace")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace")


def read_text(path: Path) -> str:
    try:
        return decode_text(path.read_bytes())
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", str(path))) from None


@dataclass
class Document:
    """A file's settings and the faults found in them so far.

    Scalars stay text: the schema decides what is a number, so a pump may be called 0101.
    """

    path: Path
    data: dict[str, Any] = field(default_factory=dict)
    lines: dict[Place, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def problem(self, place: Place, message: str) -> Problem:
        written = place
        while written and written not in self.lines:
            written = written[:-1]
        setting = ".".join(str(key + 1) if isinstance(key, int) else key for key in place)
        return Problem(message, str(self.path), self.lines.get(written, 1), setting)

    def complain(self, place: Place, message: str) -> None:
        self.problems.append(self.problem(place, message))


def read_document(path: Path) -> Document:
    try:
        root = _compose(read_text(path))
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        reason = getattr(error, "problem", None) or "it holds characters that are not text"
        line = mark.line + 1 if mark else None
        raise InputError(Problem(f"not valid YAML: {reason}", str(path), line)) from None
    if not isinstance(root, MappingNode):
        raise InputError(Problem("expected settings, written as 'name: value'", str(path), 1))
    document = Document(path)
    document.data = _plain(root, (), document)
    return document


def _compose(text: str) -> Any:
    try:
        return YAML(typ="safe").compose(text)
    except YAMLError:
        # The fast parser refuses some YAML 1.2, such as an unquoted URL between braces.
        return YAML(typ="safe", pure=True).compose(text)


def _plain(node: Node, place: Place, document: Document) -> Any:
    if isinstance(node, ScalarNode):
        return None if str(node.tag).endswith(":null") else node.value
    if isinstance(node, MappingNode):
        return _mapping(node, place, document)
    for position, item in enumerate(node.value):
        document.lines[(*place, position)] = item.start_mark.line + 1
    return [_plain(item, (*place, i), document) for i, item in enumerate(node.value)]


def _mapping(node: MappingNode, place: Place, document: Document) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    own: dict[str, Any] = {}
    for key_node, value_node in node.value:
        key = str(key_node.value).strip()
        if key == "<<":
            sources = value_node.value if isinstance(value_node.value, list) else []
            for source in [value_node] if isinstance(value_node, MappingNode) else sources:
                if isinstance(source, MappingNode):
                    merged = _mapping(source, place, document) | merged
            continue
        first_line = document.lines.get((*place, key))
        document.lines[(*place, key)] = key_node.start_mark.line + 1
        if key in own:
            document.complain((*place, key), f"is given twice, first on line {first_line}")
        own[key] = _plain(value_node, (*place, key), document)
    return merged | own
