"""Holding a document against a schema, with refusals that an engineer can act on."""

import re
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from rules.documents import Document, Place
from rules.problems import nearest, not_known

_PLAIN_WORDS = {
    "missing": "is required",
    "model_type": "expected settings, written as 'name: value'",
    "dict_type": "expected settings, written as 'name: value'",
    "list_type": "expected a list, such as [a, b]",
    "tuple_type": "expected a list, such as [a, b]",
    "string_type": "expected a single value",
}


@dataclass(frozen=True)
class _Unexpected:
    """Stands in for an unknown setting's value, to carry the valid names to the error."""

    valid_names: tuple[str, ...]


class Settings(BaseModel):
    """The base of every schema: unknown settings are refused, empty ones take their default."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, str_strip_whitespace=True, allow_inf_nan=False
    )

    @classmethod
    def spelt_out(cls, written: Any) -> Any:
        """The full form of a shorthand, for schemas that have one."""
        return written

    @model_validator(mode="before")
    @classmethod
    def _mark_unknown_settings(cls, written: Any) -> Any:
        data = cls.spelt_out(written)
        if not isinstance(data, dict):
            return data
        names = tuple(info.alias or name for name, info in cls.model_fields.items())
        return {
            key: value if key in names else _Unexpected(names)
            for key, value in data.items()
            if value is not None or key not in names
        }


SettingsT = TypeVar("SettingsT", bound=Settings)


def validate(
    schema: type[SettingsT], data: Any, document: Document, place: Place = (), context: Any = None
) -> SettingsT | None:
    """The validated settings, or None with every fault added to the document."""
    try:
        return schema.model_validate(data, context=context)
    except ValidationError as error:
        for where, message in explain(error):
            document.complain((*place, *where), message)
        return None


def explain(error: ValidationError) -> list[tuple[Place, str]]:
    faults = error.errors(include_url=False)
    misspelt = {
        (*fault["loc"][:-1], nearest(str(fault["loc"][-1]), fault["input"].valid_names))
        for fault in faults
        if isinstance(fault["input"], _Unexpected)
    }
    return [
        (tuple(key for key in fault["loc"] if key != "[key]"), _in_plain_words(fault))
        for fault in faults
        if not (fault["type"] == "missing" and fault["loc"] in misspelt)
    ]


def _in_plain_words(fault: ErrorDetails) -> str:
    given = fault["input"]
    if isinstance(given, _Unexpected):
        return not_known("setting", str(fault["loc"][-1]), given.valid_names)
    if fault["type"] == "value_error":
        return str(fault["ctx"]["error"])
    if fault["type"] == "literal_error":
        return not_known("value", str(given), re.findall(r"'(.*?)'", fault["ctx"]["expected"]))
    if fault["type"] in _PLAIN_WORDS:
        return _PLAIN_WORDS[fault["type"]]
    message = re.sub(r"^\w+ should", "should", fault["msg"]).partition(", unable to")[0]
    return f"{message}, not {given!r}" if isinstance(given, str) else message
