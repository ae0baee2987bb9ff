"""The alarms that stand or await acknowledgement. Every change is returned, to be stored."""

from collections.abc import Iterable
from dataclasses import replace

from monitor.alarms import life_cycle
from monitor.alarms.alarm import Alarm, AlarmChange, AlarmKey, ChangeKind, Ending
from rules.ranking import RankedCause
from rules.schema import Priority


class AlarmBook:
    def __init__(self) -> None:
        self._open: dict[AlarmKey, Alarm] = {}
        self._next_number = 1

    def restore(self, alarms: Iterable[Alarm], next_number: int) -> None:
        self._open = {alarm.key: alarm for alarm in alarms}
        self._next_number = next_number

    def open(self) -> list[Alarm]:
        return list(self._open.values())

    def standing(self) -> list[Alarm]:
        return [alarm for alarm in self.open() if alarm.stands]

    def stands(self, key: AlarmKey) -> bool:
        return key in self._open and self._open[key].stands

    def begin(
        self,
        key: AlarmKey,
        time: float,
        title: str,
        priority: Priority,
        summary: str,
        causes: tuple[RankedCause, ...] = (),
    ) -> list[AlarmChange]:
        if self.stands(key):
            return []
        changes = []
        if returned := self._open.get(key):
            changes += self._record("superseded", time, life_cycle.supersede(returned))
        alarm = Alarm(str(self._next_number), *key, title, priority, summary, time, causes)
        self._next_number += 1
        return changes + self._record("raised", time, alarm)

    def diagnose(
        self, key: AlarmKey, time: float, summary: str, causes: tuple[RankedCause, ...]
    ) -> list[AlarmChange]:
        if not self.stands(key):
            return []
        alarm = replace(self._open[key], summary=summary, causes=causes)
        return self._record("diagnosed", time, alarm)

    def end(self, key: AlarmKey, time: float, ending: Ending = "recovered") -> list[AlarmChange]:
        if not self.stands(key):
            return []
        return self._record("cleared", time, life_cycle.clear(self._open[key], time, ending))

    def acknowledge(self, alarm_id: str, time: float, by: str, comment: str) -> list[AlarmChange]:
        """Raises KeyError if no such alarm is open. The first acknowledgement is the one kept."""
        alarm = {alarm.id: alarm for alarm in self.open()}[alarm_id]
        if alarm.state == "acknowledged":
            return []
        return self._record("acknowledged", time, life_cycle.acknowledge(alarm, time, by, comment))

    def _record(self, kind: ChangeKind, time: float, alarm: Alarm) -> list[AlarmChange]:
        if alarm.state == "normal":
            del self._open[alarm.key]
        else:
            self._open[alarm.key] = alarm
        return [AlarmChange(kind, time, alarm)]
