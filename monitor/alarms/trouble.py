"""Alarms of the system itself, such as a lost server or a full disk."""

from collections.abc import Mapping
from dataclasses import dataclass

from monitor.alarms.alarm import AlarmChange, AlarmKey
from monitor.alarms.book import AlarmBook
from rules.schema import Priority


@dataclass(frozen=True)
class Trouble:
    title: str
    priority: Priority
    summary: str  # what is wrong and what to do


# What a part of the service says of itself: a trouble, or None for all well. A key that is left
# out is undecided, and its alarm stays as it is.
Troubles = Mapping[AlarmKey, Trouble | None]


def follow_troubles(book: AlarmBook, troubles: Troubles, time: float) -> list[AlarmChange]:
    changes = []
    for key, trouble in troubles.items():
        if trouble:
            changes += book.begin(key, time, trouble.title, trouble.priority, trouble.summary)
        else:
            changes += book.end(key, time)
    return changes
