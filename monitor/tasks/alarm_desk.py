"""Alarm changes committed together with their messages, and the couriers that send those."""

import threading
from collections.abc import Callable, Sequence

from monitor.alarms.alarm import Alarm, AlarmChange
from monitor.alarms.delivery import Courier
from monitor.alarms.messages import messages_for
from monitor.alarms.trouble import Troubles, follow_troubles
from monitor.pipeline import Pipeline
from monitor.store.folder import Store
from monitor.tasks.repeating import Repeating
from monitor.tasks.task import Task

LOOK_EVERY, RETRY_AFTER = 0.5, 10.0


class AlarmDesk(Task):
    """Whoever changes the alarm book holds `lock` until the change is committed."""

    def __init__(self, pipeline: Pipeline, store: Store, clock: Callable[[], float]) -> None:
        plant, book = pipeline.plant, pipeline.alarms
        self.lock = threading.RLock()
        self._plant, self._book, self._store, self._clock = plant, book, store, clock
        self._uncommitted: list[AlarmChange] = []
        self._couriers = [_sending(Courier(r, store.outbox)) for r in plant.settings.notify]
        self.commit(pipeline.resume(store.alarms.open(), store.alarms.next_number(), clock()))

    def start(self) -> None:
        for courier in self._couriers:
            courier.start()

    def stop(self) -> None:
        for courier in self._couriers:
            courier.stop()

    def follow(self, changes: Sequence[AlarmChange], troubles: Troubles, now: float) -> None:
        """Called on every tick, with the lock held."""
        self.commit([*changes, *follow_troubles(self._book, troubles, now)])

    def commit(self, changes: Sequence[AlarmChange]) -> None:
        """Changes that could not be written are kept, and go with the next."""
        self._uncommitted += changes
        if self._uncommitted:
            messages = messages_for(self._uncommitted, self._book.standing(), self._plant)
            with self._store.state.transaction():
                self._store.alarms.save(self._uncommitted)
                self._store.outbox.add(messages)
            self._uncommitted.clear()

    def open_alarms(self) -> list[Alarm]:
        with self.lock:
            return self._book.open()

    def acknowledge(self, alarm_id: str, by: str, comment: str = "") -> None:
        """Raises KeyError if no such alarm is open."""
        with self.lock:
            self.commit(self._book.acknowledge(alarm_id, self._clock(), by, comment))


def _sending(courier: Courier) -> Repeating:
    return Repeating("notify", lambda: LOOK_EVERY if courier.deliver() else RETRY_AFTER)
