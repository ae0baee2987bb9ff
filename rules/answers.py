"""A ranking as it stands after a technician has looked."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rules.ranking import Answer, RankedCause

__all__ = ["Answer", "rerank"]

# What is left of a cause's score once another has been found to be the trouble.
EXPLAINED_AWAY = 0.5


def rerank(causes: Sequence[RankedCause], answers: Mapping[str, Answer]) -> tuple[RankedCause, ...]:
    """A confirmed cause goes first, with its roots and effects next; one ruled out goes last."""
    confirmed = [cause for cause in causes if answers.get(cause.id) == "confirmed"]
    related = {effect for cause in confirmed for effect in cause.brings}
    related |= {root.id for root in causes for cause in confirmed if cause.id in root.brings}
    answered = [
        _untied(_answered(cause, answers.get(cause.id), bool(confirmed), related), answers)
        for cause in causes
    ]
    return tuple(sorted(answered, key=lambda cause: (cause.answer != "confirmed", -cause.score)))


def _answered(
    cause: RankedCause, answer: Answer | None, settled: bool, related: set[str]
) -> RankedCause:
    if answer == "confirmed":
        supporting = ("Confirmed on site.", *cause.supporting)
        return replace(cause, score=1.0, answer=answer, supporting=supporting)
    if answer == "ruled_out":
        opposing = ("Ruled out on site.", *cause.opposing)
        return replace(cause, score=0.0, answer=answer, opposing=opposing)
    kept = EXPLAINED_AWAY if settled and cause.id not in related else 1.0
    return replace(cause, score=round(cause.score * kept, 4), answer=answer)


def _untied(cause: RankedCause, answers: Mapping[str, Answer]) -> RankedCause:
    """A tie is over for a cause that is settled, and for all once one of them is confirmed."""
    if not cause.inseparable_from:
        return cause
    found = any(answers.get(other) == "confirmed" for other in cause.inseparable_from)
    left = tuple(other for other in cause.inseparable_from if answers.get(other) != "ruled_out")
    if cause.answer in ("confirmed", "ruled_out") or found or not left:
        return replace(cause, inseparable_from=(), separate_by=None, unknown=cause.unknown[1:])
    return replace(cause, inseparable_from=left)
