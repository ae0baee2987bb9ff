"""The feature axis of a fleet: every signal and derived quantity that a baseline can learn."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from monitor.health.fleet import ABSENT, Fleet, padded, with_unknown_column
from monitor.health.quantities import Quantities
from monitor.health.sensors import SENSOR_SETS
from monitor.plant.kinds import KINDS
from monitor.plant.tags import Tag
from rules.vocabulary import Array, Indices, Measure

_NOT_LEARNED = ("running", "waveform")
SINGLE_KINDS = [name for name, kind in KINDS.items() if not kind.several and name != "running"]


@dataclass(frozen=True)
class Feature:
    machine: int  # its position in the fleet
    name: str
    measure: Measure
    tag: Tag | None  # None for a derived quantity

    @property
    def key(self) -> str:
        """Its name in a stored baseline."""
        return f"{'signal' if self.tag else 'derived'}:{self.name}"


class Features:
    def __init__(self, fleet: Fleet[Any], quantities: type[Quantities[Any]]) -> None:
        self._derived = quantities.LEARNED
        self.all = [
            Feature(machine, tag.name, tag.measure, tag)
            for machine, tags in enumerate(fleet.tags)
            for tag in tags
            if tag.signal.kind not in _NOT_LEARNED
        ]
        self._columns = np.array([f.tag.index for f in self.all if f.tag], dtype=np.intp)
        signals: list[list[tuple[int, Tag]]] = [[] for _ in fleet.names]
        for index, feature in enumerate(self.all):
            if feature.tag:
                signals[feature.machine].append((index, feature.tag))
        # For each name that rules use, its features as machine by sensor.
        self.sets: dict[str, Indices] = {
            kind: padded([[i for i, tag in own if tag.signal.kind == kind] for own in signals])
            for kind in SINGLE_KINDS
        }
        for name, sensors in SENSOR_SETS.items():
            self.sets[name] = padded(
                [[i for i, t in own if sensors.holds(t.signal)] for own in signals]
            )
        for name in self._derived:
            self.sets[name] = len(self.all) + np.arange(len(fleet))[:, None]
            measure = quantities.terms()[name].measure
            self.all += [Feature(machine, name, measure, None) for machine in range(len(fleet))]
        self.owners = np.array([*(feature.machine for feature in self.all), 0], dtype=np.intp)
        self.of_machine: list[list[int]] = [[] for _ in fleet.names]
        for index, feature in enumerate(self.all):
            self.of_machine[feature.machine].append(index)

    def name_at(self, index: int) -> str:
        return "no signal" if index == ABSENT else self.all[index].name

    def values(self, quantities: Quantities[Any]) -> Array:
        """Time by feature, with a last column that is always unknown."""
        parts = [quantities.readings[:, self._columns], *map(quantities.array, self._derived)]
        return with_unknown_column(np.concatenate(parts, axis=1))
