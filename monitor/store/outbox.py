"""Messages that have yet to be sent."""

from collections.abc import Iterable

from monitor.alarms.messages import Message
from monitor.store.database import Database

_SCHEMA = """
CREATE TABLE IF NOT EXISTS outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT, channel TEXT NOT NULL, title TEXT NOT NULL,
    body TEXT NOT NULL
);
"""


class OutboxStore:
    def __init__(self, database: Database) -> None:
        self._database = database
        database.create(_SCHEMA)

    def add(self, messages: Iterable[Message]) -> None:
        rows = [(message.channel, message.title, message.body) for message in messages]
        with self._database.transaction() as connection:
            connection.executemany("INSERT INTO outbox VALUES (NULL, ?, ?, ?)", rows)

    def waiting(self, channel: str) -> list[tuple[int, Message]]:
        rows = self._database.query("SELECT * FROM outbox WHERE channel = ? ORDER BY id", [channel])
        return [(number, Message(*message)) for number, *message in rows]

    def mark_sent(self, number: int) -> None:
        self._database.query("DELETE FROM outbox WHERE id = ?", [number])
