"""One occurrence of an alarm, and the record of a change to it."""

from dataclasses import dataclass, fields
from typing import Any, Literal, NamedTuple

from rules.ranking import RankedCause
from rules.schema import Priority

AlarmState = Literal["unacknowledged", "acknowledged", "returned", "normal"]
# Only "recovered" is an all-clear. "withdrawn": the condition no longer applies to the machine.
Ending = Literal["recovered", "stopped", "withdrawn"]
ChangeKind = Literal["raised", "diagnosed", "acknowledged", "cleared", "superseded"]


class AlarmKey(NamedTuple):
    """What an alarm is about. At most one alarm stands for each key."""

    machine: str | None
    condition: str
    source: str | None = None  # of an alarm of the system, such as a server's name


@dataclass(frozen=True)
class Alarm:
    """Times are seconds since 1970."""

    id: str
    machine: str | None
    condition: str
    source: str | None
    title: str
    priority: Priority
    summary: str
    raised: float
    causes: tuple[RankedCause, ...] = ()
    state: AlarmState = "unacknowledged"
    cleared: float | None = None
    ending: Ending | None = None
    acknowledged: float | None = None
    acknowledged_by: str | None = None
    comment: str | None = None

    @property
    def key(self) -> AlarmKey:
        return AlarmKey(self.machine, self.condition, self.source)

    @property
    def stands(self) -> bool:
        return self.cleared is None

    def to_json(self) -> dict[str, Any]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return values | {"causes": [cause.to_json() for cause in self.causes]}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Alarm":
        data = data | {"causes": tuple(map(RankedCause.from_json, data["causes"]))}
        return cls(**data)


@dataclass(frozen=True)
class AlarmChange:
    kind: ChangeKind
    time: float
    alarm: Alarm  # as it is after the change
