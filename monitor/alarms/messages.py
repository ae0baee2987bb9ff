"""Which changes are worth a message, to whom, and in what words."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from monitor.alarms.alarm import Alarm, AlarmChange
from monitor.plant.notify import Route
from monitor.plant.plant import Plant
from rules.schema import PRIORITIES

_ENDINGS = {
    "recovered": ("All clear", "The readings are back within their limits."),
    "stopped": (
        "Stopped",
        "The alarm ended because the machine was stopped. This is no all-clear: "
        "the fault may still be there at the next start.",
    ),
    "withdrawn": ("Withdrawn", "The alarm no longer applies. This is no all-clear."),
}


@dataclass(frozen=True)
class Message:
    channel: str
    title: str
    body: str


def channel_of(route: Route) -> str:
    """A name for a route that outlasts edits to the others and gives away no secret."""
    return hashlib.sha256(route.to.template.encode()).hexdigest()[:16]


def messages_for(
    changes: Sequence[AlarmChange], standing: Sequence[Alarm], plant: Plant
) -> Iterator[Message]:
    """`standing` are the alarms that stand once the changes are made."""
    for route in plant.settings.notify:
        wanted = PRIORITIES[PRIORITIES.index(route.priority) :]
        told_of_ending = set()
        for change in changes:
            alarm = change.alarm
            if change.kind not in ("raised", "cleared") or alarm.priority not in wanted:
                continue
            place = (alarm.machine, alarm.source)
            others = [
                a for a in standing if (a.machine, a.source) == place and a.priority in wanted
            ]
            if change.kind == "raised" and not any(_explains(other, alarm) for other in others):
                yield Message(channel_of(route), *_raised(alarm, plant))
            elif change.kind == "cleared" and not others and place not in told_of_ending:
                told_of_ending.add(place)
                yield Message(channel_of(route), *_ended(alarm, change.time, plant))


def _explains(earlier: Alarm, alarm: Alarm) -> bool:
    """One fault gives one message, however many conditions it brings."""
    same_fault = [c.id for c in earlier.causes[:1]] == [c.id for c in alarm.causes[:1]]
    as_urgent = PRIORITIES.index(earlier.priority) >= PRIORITIES.index(alarm.priority)
    return int(earlier.id) < int(alarm.id) and same_fault and as_urgent


def _local(time: float, plant: Plant) -> str:
    return f"{datetime.fromtimestamp(time, plant.site.zone):%Y-%m-%d %H:%M:%S %Z}"


def _raised(alarm: Alarm, plant: Plant) -> tuple[str, str]:
    lines = [alarm.summary, f"Raised {_local(alarm.raised, plant)}, {plant.site.name}."]
    if alarm.causes:
        first, *others = alarm.causes
        lines += ["", f"Likely cause: {first.title}", *(f"- {s}" for s in first.supporting)]
        lines += ["", f"Check first: {first.actions[0]}"]
        if others:
            lines += ["", "Also possible: " + "; ".join(cause.title for cause in others[:3])]
    return f"[{alarm.priority}] {alarm.machine or alarm.source}: {alarm.title}", "\n".join(lines)


def _ended(alarm: Alarm, time: float, plant: Plant) -> tuple[str, str]:
    word, meaning = _ENDINGS[alarm.ending or "recovered"]
    title = f"{word}: {alarm.machine or alarm.source}: {alarm.title}"
    return title, f"{meaning}\nEnded {_local(time, plant)}, {plant.site.name}."
