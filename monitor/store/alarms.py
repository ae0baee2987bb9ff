"""Every alarm that was ever raised, as it last was."""

import json
from collections.abc import Iterable

from monitor.alarms.alarm import Alarm, AlarmChange
from monitor.store.database import Database

_SCHEMA = """
CREATE TABLE IF NOT EXISTS alarms (
    id INTEGER PRIMARY KEY, machine TEXT, raised REAL NOT NULL, state TEXT NOT NULL,
    alarm TEXT NOT NULL
);
CREATE INDEX IF NOT EXISTS alarms_by_machine ON alarms (machine, raised);
CREATE INDEX IF NOT EXISTS open_alarms ON alarms (id) WHERE state != 'normal';
"""


class AlarmStore:
    def __init__(self, database: Database) -> None:
        self._database = database
        database.create(_SCHEMA)

    def save(self, changes: Iterable[AlarmChange]) -> None:
        latest = {change.alarm.id: change.alarm for change in changes}.values()
        rows = [(int(a.id), a.machine, a.raised, a.state, json.dumps(a.to_json())) for a in latest]
        with self._database.transaction() as connection:
            connection.executemany("REPLACE INTO alarms VALUES (?, ?, ?, ?, ?)", rows)

    def open(self) -> list[Alarm]:
        return self._select("state != 'normal'")

    def get(self, alarm_id: str) -> Alarm | None:
        return next(iter(self._select("id = ?", alarm_id)), None)

    def of_machine(self, machine: str, start: float, end: float) -> list[Alarm]:
        return self._select("machine = ? AND raised BETWEEN ? AND ?", machine, start, end)

    def next_number(self) -> int:
        return int(self._database.query("SELECT coalesce(max(id), 0) + 1 FROM alarms")[0][0])

    def _select(self, where: str, *parameters: object) -> list[Alarm]:
        rows = self._database.query(
            f"SELECT alarm FROM alarms WHERE {where} ORDER BY id", parameters
        )
        return [Alarm.from_json(json.loads(text)) for (text,) in rows]
