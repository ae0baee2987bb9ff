"""Gathering samples of healthy running until there are enough for a baseline."""

import math

import numpy as np

from monitor.health.assessment import Assessment
from monitor.health.baseline import DUTY
from monitor.health.fitting import FEWEST_SAMPLES, Samples
from monitor.health.fleet import ABSENT
from monitor.health.groups import MachineGroup
from monitor.health.state import RUNNING
from rules.timeline import Intervals
from rules.vocabulary import Array

SAMPLES_WANTED = 1440
# A longer step between rows is a gap in the data, not running time.
LONGEST_STEP = 3600.0


class Learner:
    """For one group. With `whole`, it takes every running row and is done only when told."""

    def __init__(self, group: MachineGroup, whole: bool = False) -> None:
        self._group = group
        self._whole = whole
        self._needed = group.fleet.each(lambda machine: machine.baseline.learn_for)
        self._learned = np.zeros(len(group.fleet))
        self._intervals = Intervals()
        self._rows: list[list[Array]] = [[] for _ in group.fleet.names]

    def progress(self, position: int) -> float:
        return min(float(self._learned[position] / self._needed[position]), 1.0)

    def observe(self, assessment: Assessment) -> list[Samples]:
        """The samples of the machines that have now learned for long enough."""
        steps = np.minimum(self._intervals.advance(assessment.times), LONGEST_STEP)
        healthy = assessment.states.codes == RUNNING
        if not self._whole:
            healthy &= ~assessment.verdict.any_active() & (self._learned < self._needed)
            healthy &= ~self._group.baselines.expectations.learned
            after = self._learned + np.cumsum(steps[:, None] * healthy, axis=0)
            before = np.concatenate((self._learned[None], after[:-1]))
            self._learned = after[-1]
            every = self._needed / SAMPLES_WANTED
            finishing = (before < self._needed) & (after >= self._needed)
            healthy &= finishing | ((before < self._needed) & (after // every > before // every))
        done = []
        for position in np.flatnonzero(healthy.any(axis=0)).tolist():
            own = self._group.baselines.features.of_machine[position]
            self._rows[position].append(assessment.departures.values[healthy[:, position]][:, own])
            if not self._whole and finishing[:, position].any():
                until = assessment.times[finishing[:, position].argmax()]
                done.append(self._samples(position, math.nextafter(until, math.inf)))
        return done

    def finish(self) -> list[Samples]:
        """The samples of a recording that was learned whole. They hold from the start of time."""
        counts = [sum(map(len, rows)) for rows in self._rows]
        return [self._samples(i, -math.inf) for i, n in enumerate(counts) if n >= FEWEST_SAMPLES]

    def _samples(self, position: int, until: float) -> Samples:
        features = self._group.baselines.features
        table, self._rows[position] = np.concatenate(self._rows[position]), []
        columns = dict(zip(features.of_machine[position], table.T, strict=True))
        duty = {name: int(features.sets[name][position, 0]) for name in DUTY}
        return Samples(
            self._group.fleet.names[position],
            until,
            {features.all[index].key: values for index, values in columns.items()},
            {name: columns[index] for name, index in duty.items() if index != ABSENT},
        )
