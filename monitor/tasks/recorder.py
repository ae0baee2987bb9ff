"""Writing readings and derived quantities to history."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from monitor.health.assessment import Assessment
from monitor.health.machines import QUANTITIES
from monitor.pipeline import Pipeline
from monitor.sources.readings import BAD, GOOD, Batch
from monitor.store.folder import Store
from monitor.store.history import Series
from monitor.tasks.task import Task

DERIVED_EVERY = 10.0


class Recorder(Task):
    def __init__(self, pipeline: Pipeline, store: Store, clock: Callable[[], float]) -> None:
        plant, history = pipeline.plant, store.history
        self._history = history
        self._signals = history.numbers([Series(t.machine, t.name) for t in plant.tags.all])
        self._derived = [
            history.numbers(
                [
                    Series(machine, name, derived=True)
                    for name in QUANTITIES[group.fleet.machines[0].type].SHOWN
                    for machine in group.fleet.names
                ]
            )
            for group in pipeline.groups
        ]
        self._last_period = np.nan

    def record(self, received: Batch, assessments: Sequence[Assessment]) -> None:
        """The assessments may span one tick or many."""
        batches = [replace(received, tags=self._signals[received.tags])]
        times = assessments[0].times
        periods = times // DERIVED_EVERY
        due = periods != np.append(self._last_period, periods[:-1])
        self._last_period = periods[-1]
        for numbers, assessment in (
            zip(self._derived, assessments, strict=True) if due.any() else ()
        ):
            derived = assessment.findings.smoothed
            values = np.hstack([derived.array(name)[due] for name in derived.SHOWN]).ravel()
            qualities = np.where(np.isnan(values), BAD, GOOD).astype(np.uint8)
            tags, stamps = np.tile(numbers, due.sum()), np.repeat(times[due], len(numbers))
            batches.append(Batch(tags, stamps, values, qualities))
        self._history.append(Batch.joined(batches))
