"""Which of the favoured causes the data cannot separate, and what would separate them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rules.nodes import Node
from rules.rulebook import Cause, RuleBook
from rules.vocabulary import FALSE, TRUE, UNKNOWN

# Odds within this factor are a tie, for causes that rest on the same sign.
TOO_CLOSE = 3.0
# Causes that a rule file names as lookalikes stay together up to this factor.
STILL_ALIKE = 100.0

TruthOf = Callable[[Node], int]


@dataclass(frozen=True)
class Finding:
    cause: Cause
    log_odds: float


@dataclass(frozen=True)
class Tie:
    others: tuple[str, ...]
    separate_by: str
    missing_sign: str | None = None  # a sign that would separate them, if it could be told


def ties_among(findings: Sequence[Finding], book: RuleBook, truth_of: TruthOf) -> dict[str, Tie]:
    """`findings` come best first. Each cause is in one tie at most, led by its best member."""
    ties: dict[str, Tie] = {}
    for leader in findings:
        if leader.cause.id in ties:
            continue
        free = [each for each in findings if each.cause.id not in ties and each is not leader]
        tie = _named_tie(leader, free, book, truth_of) or _close_tie(leader, free, book, truth_of)
        if tie:
            members = (leader.cause.id, *tie.others)
            for name in members:
                others = tuple(other for other in members if other != name)
                ties[name] = Tie(others, tie.separate_by, tie.missing_sign)
    return ties


def _within(factor: float, first: Finding, second: Finding) -> bool:
    return abs(first.log_odds - second.log_odds) <= math.log(factor)


def _named_tie(
    leader: Finding, free: Sequence[Finding], book: RuleBook, truth_of: TruthOf
) -> Tie | None:
    for alike in book.lookalikes:
        if leader.cause.id in alike.causes and truth_of(alike.when) != FALSE:
            near = (each.cause.id for each in free if _within(STILL_ALIKE, leader, each))
            if others := tuple(name for name in near if name in alike.causes):
                return Tie(others, alike.separate_by)
    return None


def _close_tie(
    leader: Finding, free: Sequence[Finding], book: RuleBook, truth_of: TruthOf
) -> Tie | None:
    def strongest_sign(cause: Cause) -> str:
        weights = cause.rule.evidence
        seen = (name for name in weights if truth_of(book.signs[name].when) == TRUE)
        return max(seen, key=lambda name: weights[name].seen)

    first = leader.cause
    rivals = [
        each.cause
        for each in free
        if _within(TOO_CLOSE, leader, each)
        and strongest_sign(each.cause) == strongest_sign(first)
        and each.cause.id not in first.rule.brings
        and first.id not in each.cause.rule.brings
    ]
    if not rivals:
        return None
    gaps = {
        name: abs(_pull(first, name) - _pull(rivals[0], name))
        for name in (*first.rule.evidence, *rivals[0].rule.evidence)
        if truth_of(book.signs[name].when) == UNKNOWN
    }
    telling = max(gaps, key=gaps.__getitem__, default=None)
    if telling and gaps[telling] < math.log(TOO_CLOSE**2):
        telling = None
    return Tie(tuple(rival.id for rival in rivals), first.rule.check, telling)


def _pull(cause: Cause, sign: str) -> float:
    """How far the sign's being seen, and not absent, moves the cause."""
    weight = cause.rule.evidence.get(sign)
    return math.log(weight.seen / weight.absent) if weight else 0.0
