"""A service's data folder."""

from pathlib import Path

from monitor.store.alarms import AlarmStore
from monitor.store.baselines import BaselineStore
from monitor.store.database import Database
from monitor.store.history import History
from monitor.store.outbox import OutboxStore


class Store:
    """State and history are separate files, so that bulk writes never hold up an alarm."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.state = Database(folder / "state.db", durable=True)
        self.alarms = AlarmStore(self.state)
        self.outbox = OutboxStore(self.state)
        self.baselines = BaselineStore(self.state)
        self._history = Database(folder / "history.db", durable=False)
        self.history = History(self._history)

    def close(self) -> None:
        self.state.close()
        self._history.close()
