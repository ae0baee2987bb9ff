"""The collectors of all servers, on an event loop that does nothing else."""

import asyncio
import threading

from monitor.alarms.alarm import AlarmKey
from monitor.alarms.trouble import Trouble
from monitor.plant.plant import Plant
from monitor.sources.live import LiveValues
from monitor.sources.opcua import Collector
from monitor.store.folder import Store
from monitor.tasks.task import Task

ALARM_AFTER = 5.0


class Collectors(Task):
    def __init__(self, plant: Plant, live: LiveValues, store: Store) -> None:
        self.all = [
            Collector(name, server, tags, live.receive)
            for name, server in plant.settings.servers.items()
            if (tags := [t for t in plant.tags.all if t.server == name and t.signal.node])
        ]
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=lambda: asyncio.run(self._run()), name="collect")

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        if self._thread.is_alive():
            self._thread.join()

    def troubles(self, now: float) -> dict[AlarmKey, Trouble | None]:
        found: dict[AlarmKey, Trouble | None] = {}
        for collector in self.all:
            key, since = AlarmKey(None, "connection_lost", collector.name), collector.lost_since
            if since is None:
                found[key] = None
            elif now - since >= ALARM_AFTER:
                found[key] = Trouble("Connection lost", "high", collector.trouble or "No answer.")
        return found

    async def _run(self) -> None:
        tasks = [asyncio.create_task(collector.run()) for collector in self.all]
        while not self._stopping.is_set():
            await asyncio.sleep(0.1)
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
