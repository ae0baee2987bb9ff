"""What a ranking says of one alarm."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from monitor.alarms.alarm import ANOMALY
from rules.ranking import LIKELY, SUPPORTED, RankedCause
from rules.rulebook import RuleBook


class DeferredCauses(Sequence[RankedCause]):
    """Causes whose sentences are written when first read. A replay never reads most of them."""

    def __init__(self, write: Callable[[], tuple[RankedCause, ...]]) -> None:
        self._write: Callable[[], tuple[RankedCause, ...]] | None = write
        self._causes: tuple[RankedCause, ...] = ()

    def settle(self) -> tuple[RankedCause, ...]:
        """Write them now, which lets go of the block that they come from."""
        if write := self._write:
            self._causes, self._write = write(), None
        return self._causes

    def __getitem__(self, index: Any) -> Any:
        return self.settle()[index]

    def __len__(self) -> int:
        return len(self.settle())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self.settle() == tuple(other)

    def __hash__(self) -> int:
        return hash(self.settle())

    def __repr__(self) -> str:
        return repr(self.settle())

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (self.settle(),)


def faults_behind(condition: str, scores: Mapping[str, float], book: RuleBook) -> tuple[str, ...]:
    """The causes with evidence that account for a condition. `scores` come best first."""
    if condition == ANOMALY:
        return tuple(cause for cause, score in scores.items() if score >= LIKELY)
    symptoms = set(book.conditions[condition].rule.symptoms)

    def accounts_for_it(cause: str) -> bool:
        rule = book.causes[cause].rule
        effects = (effect for effect in rule.brings if scores.get(effect, 0) >= SUPPORTED)
        return not symptoms.isdisjoint(rule.symptoms) or any(map(accounts_for_it, effects))

    fitting = [c for c, score in scores.items() if score >= SUPPORTED and accounts_for_it(c)]
    return tuple(cause for cause in fitting if scores[cause] >= LIKELY or cause == fitting[0])
