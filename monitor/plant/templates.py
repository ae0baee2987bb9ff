"""Machine templates, which keep a hundred like pumps short."""

import re
from typing import Any

from rules.documents import Document, Place
from rules.problems import not_known

_BLANK = re.compile(r"(?<!\$)\{(\w+)\}")


def fill_in_templates(document: Document) -> None:
    """Replaces each machine that names a template by the template, with its own settings on top."""
    machines, templates = document.data.get("machines"), document.data.get("templates")
    templates = templates if isinstance(templates, dict) else {}
    for name, written in machines.items() if isinstance(machines, dict) else ():
        if not (isinstance(written, dict) and "template" in written):
            continue
        own, place = dict(written), ("machines", name)
        chosen, blanks = str(own.pop("template")), own.pop("with", None) or {}
        if not isinstance(templates.get(chosen), dict):
            document.complain((*place, "template"), not_known("template", chosen, templates))
        elif not isinstance(blanks, dict):
            document.complain((*place, "with"), "expected settings, written as 'name: value'")
        else:
            filler = _Filler(document, chosen, name, {"name": name} | blanks)
            own = _merged(filler.filled(templates[chosen], ()), own)
        document.data["machines"][name] = own


class _Filler:
    def __init__(
        self, document: Document, template: str, machine: str, blanks: dict[str, Any]
    ) -> None:
        self._document, self._blanks = document, blanks
        self._template, self._machine = ("templates", template), ("machines", machine)

    def filled(self, value: Any, place: Place) -> Any:
        lines = self._document.lines
        # A fault in a setting that came from the template is then shown at the template's line.
        if line := lines.get((*self._template, *place)):
            lines.setdefault((*self._machine, *place), line)
        if isinstance(value, dict):
            return {key: self.filled(each, (*place, key)) for key, each in value.items()}
        if isinstance(value, list):
            return [self.filled(each, (*place, i)) for i, each in enumerate(value)]
        return _BLANK.sub(self._blank, value) if isinstance(value, str) else value

    def _blank(self, match: re.Match[str]) -> str:
        value = self._blanks.get(match[1])
        if not isinstance(value, str):
            self._document.complain((*self._machine, "with"), f"its template needs {match[1]!r}")
        return value if isinstance(value, str) else match[0]


def _merged(base: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """Settings merge at every depth, and null takes one away."""
    merged = dict(base)
    for key, value in own.items():
        if value is None and key in merged:
            del merged[key]
        elif isinstance(value, dict) and isinstance(merged.get(key), dict):
            merged[key] = _merged(merged[key], value)
        else:
            merged[key] = value
    return merged
