"""One block against the baselines: each sensor set's level, and its rise over what is usual."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from monitor.health.features import SINGLE_KINDS, Features
from monitor.health.quantities import Quantities
from monitor.health.sensors import SENSOR_SETS
from rules.vocabulary import NUMBER, TEXT, Array, Indices, Term


def departure_terms(quantities: type[Quantities[Any]]) -> dict[str, Term]:
    terms = {}
    for name, sensors in SENSOR_SETS.items():
        terms[name] = Term(sensors.measure, f"{sensors.meaning} The highest such signal.")
        terms[f"{name}.signal"] = Term(TEXT, "The name of the highest signal.")
        terms[f"{name}.mover"] = Term(TEXT, "The name of the signal that has risen most.")
        terms[f"{name}.lowest"] = Term(sensors.measure, "The lowest such signal.")
        terms[f"{name}.missing"] = Term(NUMBER, "How many such signals are unknown now.")
    for name in (*SINGLE_KINDS, *SENSOR_SETS, *quantities.LEARNED):
        measure = (terms.get(name) or quantities.terms()[name]).measure
        terms[f"{name}.rise"] = Term(measure.difference or measure, "Rise over the baseline.")
        terms[f"{name}.usual"] = Term(measure, "The baseline's value at this duty.")
        terms[f"{name}.now"] = Term(measure, "The present value of what has risen most.")
        terms[f"{name}.sigmas"] = Term(NUMBER, "The rise, in spreads of the baseline.")
    return terms


@dataclass
class Departures:
    """Arrays are time by feature. Of a set of sensors, the one that has risen most speaks."""

    features: Features
    values: Array
    expected: Array
    spread: Array

    @cached_property
    def rise(self) -> Array:
        return self.values - self.expected

    @cached_property
    def sigmas(self) -> Array:
        return self.rise / np.maximum(self.spread, 1e-12)

    def read(self, term: str) -> Any:
        name, _, part = term.partition(".")
        sensors = self.features.sets[name]
        match part:
            case "":
                return np.fmax.reduce(self.values[:, sensors], axis=2)
            case "lowest":
                return np.fmin.reduce(self.values[:, sensors], axis=2)
            case "missing":
                return (np.isnan(self.values[:, sensors]) & (sensors >= 0)).sum(axis=2, dtype=float)
            case "signal" | "mover":
                return self._name_of_highest(
                    self.values if part == "signal" else self.rise, sensors
                )
        table = {"usual": self.expected, "now": self.values}.get(part)
        table = getattr(self, part) if table is None else table
        if sensors.shape[1] == 1:
            return table[:, sensors[:, 0]]
        most_risen = np.nan_to_num(self.rise[:, sensors], nan=-np.inf).argmax(axis=2)
        return np.take_along_axis(table[:, sensors], most_risen[..., None], axis=2)[..., 0]

    def _name_of_highest(self, table: Array, sensors: Indices) -> Callable[[int, int], str]:
        def name(row: int, position: int) -> str:
            highest = np.nan_to_num(table[row, sensors[position]], nan=-np.inf).argmax()
            return self.features.name_at(sensors[position, highest])

        return name
