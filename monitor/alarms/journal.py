"""One line of the record of who did what and when."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from monitor.alarms.alarm import AlarmChange


@dataclass(frozen=True)
class Entry:
    """The alarm's fields are as they were after the event."""

    number: int  # given by the store
    time: float
    event: str
    alarm: str | None = None
    machine: str | None = None
    source: str | None = None
    condition: str | None = None
    title: str | None = None
    priority: str | None = None
    state: str | None = None
    by: str | None = None
    text: str = ""
    cause: str | None = None
    maintenance: bool = False
    grouped_under: str | None = None


def entries_for(changes: Sequence[AlarmChange]) -> Iterator[Entry]:
    """Of one tick or one action. A new ranking is no event."""
    # Alarms of one tick are raised in no meaningful order, so each is entered as it ends up.
    leads = {change.alarm.id: change.alarm.grouped_under for change in changes}
    for change in changes:
        if change.kind != "diagnosed":
            a = change.alarm
            cause = a.confirmed_cause or (a.causes[0].id if a.causes else None)
            yield Entry(
                *(0, change.time, change.kind, a.id, *a.place, a.condition, a.title, a.priority),
                *(a.state, change.by, change.text, cause, a.maintenance, leads[a.id]),
            )
