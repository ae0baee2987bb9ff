"""Faults in what a user gave us, each with its place."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

MOST_CHOICES_LISTED = 12


@dataclass(frozen=True)
class Problem:
    message: str
    file: str = ""
    line: int | None = None
    setting: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.setting, self.message) if part)


class InputError(Exception):
    """Bad input, with every fault that was found in it."""

    def __init__(self, *problems: Problem | str) -> None:
        found = dict.fromkeys(Problem(p) if isinstance(p, str) else p for p in problems)
        self.problems = sorted(found, key=lambda problem: (problem.file, problem.line or 0))
        super().__init__("\n".join(map(str, self.problems)))


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The valid spelling closest to `word`, if any is close."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(word.strip().lower(), by_lower_case, n=1, cutoff=0.6)
    return by_lower_case[matches[0]] if matches else None


def not_known(what: str, word: str, choices: Iterable[str]) -> str:
    """A refusal that points to the right spelling.

    >>> not_known("unit", "m3h", ["m3/h", "gpm"])
    "unknown unit 'm3h'; did you mean 'm3/h'?"
    """
    valid = list(choices)
    refusal = f"unknown {what} {word!r}"
    if match := nearest(word, valid):
        return f"{refusal}; did you mean {match!r}?"
    if 0 < len(valid) <= MOST_CHOICES_LISTED:
        return f"{refusal}; use one of {', '.join(valid)}"
    return refusal
