"""A running service: collect, tick the pipeline once a second, store, notify and learn."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from monitor.health.assessment import Assessment
from monitor.pipeline import Pipeline
from monitor.plant.plant import Plant
from monitor.sources.live import LiveValues, Tick
from monitor.sources.readings import STALE
from monitor.store.folder import Store
from monitor.tasks.alarm_desk import AlarmDesk
from monitor.tasks.baselines import BaselineKeeper
from monitor.tasks.collecting import Collectors
from monitor.tasks.recorder import Recorder
from monitor.tasks.repeating import Repeating
from monitor.tasks.task import Task

TICK = 1.0
# If the last tick is older than this, the service has stalled and nothing it shows is live.
LONGEST_PAUSE = 5.0


@dataclass(frozen=True)
class Snapshot:
    """The latest tick, which other threads may read freely."""

    tick: Tick
    assessments: list[Assessment]


class Service:
    """Its tasks run inside a `with` block. A test may instead call `tick` by itself."""

    def __init__(self, plant: Plant, folder: Path, clock: Callable[[], float] = time.time) -> None:
        self.plant, self.clock = plant, clock
        self.store = Store(folder)
        self.pipeline = Pipeline(plant)
        self.live = LiveValues(plant.tags)
        self.collectors = Collectors(plant, self.live, self.store)
        self.alarms = AlarmDesk(self.pipeline, self.store, clock)
        self.baselines = BaselineKeeper(self.pipeline, self.store, clock)
        self.recorder = Recorder(self.pipeline, self.store, clock)
        self.tasks: list[Task] = [self.alarms, self.baselines, self.recorder, self.collectors]
        self.values_received = 0
        self.tick_seconds = 0.0
        self._ticking = Repeating("tick", self.tick)
        self.latest: Snapshot
        self.tick()

    def __enter__(self) -> Self:
        for task in self.tasks:
            task.start()
        self._ticking.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._ticking.stop()
        for task in reversed(self.tasks):
            task.stop()
        self.store.close()

    @property
    def is_live(self) -> bool:
        return self.clock() - self.latest.tick.time <= LONGEST_PAUSE

    def tick(self) -> float:
        """Run the pipeline on the values as they are now. Returns the wait for the next tick."""
        began = time.perf_counter()
        tick = self.live.tick(self.clock())
        self.values_received += int((tick.received.qualities != STALE).sum())
        troubles = {k: v for task in self.tasks for k, v in task.troubles(tick.time).items()}
        with self.alarms.lock:
            step = self.pipeline.step(tick.block)
            self.latest = Snapshot(tick, step.assessments)
            self.alarms.follow(step.changes, troubles, tick.time)
        self.recorder.record(tick.received, step.assessments)
        self.baselines.observe(step.assessments)
        self.tick_seconds = time.perf_counter() - began
        return TICK - self.clock() % TICK
