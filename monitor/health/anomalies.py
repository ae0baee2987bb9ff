"""Which signals have left their baseline, by enough to be both certain and worth telling."""

from functools import cached_property
from typing import Any

import numpy as np

from monitor.health.departures import Departures
from monitor.health.expectations import Expectations
from monitor.health.features import Features
from monitor.health.fleet import Fleet, padded
from monitor.plant import measures as m
from monitor.plant.display import round_number
from rules.vocabulary import NUMBER, TEXT, TRUTH, Mask, Term, Truth, truth

SIGMAS = 5.0
SMALLEST_SHARE = 0.05
SMALLEST_WARMING = 5.0

ANOMALY_TERMS = {
    "anomalous": Term(TRUTH, "Some signal has left its baseline."),
    "anomalous.signals": Term(TEXT, "Which signals have moved, from what to what."),
}


class AnomalyModel:
    def __init__(self, fleet: Fleet[Any], features: Features, expectations: Expectations) -> None:
        self.fleet = fleet
        # A new duty is no anomaly, unless the machine has no curve to set limits to its flow.
        unlimited = np.isnan(fleet.design_flow)
        self.watched = padded(
            [
                [
                    index
                    for index in own
                    if features.all[index].tag
                    and (
                        not expectations.is_duty[index]
                        or (unlimited[position] and features.all[index].measure is m.FLOW)
                    )
                ]
                for position, own in enumerate(features.of_machine)
            ]
        )
        self.is_temperature = np.array([*(f.measure is m.TEMPERATURE for f in features.all), False])


class Anomalies:
    """One block's findings."""

    def __init__(self, model: AnomalyModel, departures: Departures) -> None:
        self._model, self._departures = model, departures

    def read(self, term: str) -> Any:
        return self.flagged if term == "anomalous" else self.describe

    @cached_property
    def _moved(self) -> Mask:
        found = self._departures
        matters = np.where(
            self._model.is_temperature, SMALLEST_WARMING, SMALLEST_SHARE * abs(found.expected)
        )
        return np.asarray((abs(found.sigmas) > SIGMAS) & (abs(found.rise) > matters))

    @cached_property
    def flagged(self) -> Truth:
        """Time by machine."""
        watched = self._model.watched
        unknown = np.isnan(self._departures.rise[:, watched]).all(axis=2)
        return truth(self._moved[:, watched].any(axis=2), unknown)

    def describe(self, row: int, position: int) -> str:
        found, fleet = self._departures, self._model.fleet
        show = fleet.plant.display(fleet.names[position]).show
        moves = []
        for index in self._model.watched[position]:
            if self._moved[row, index] and (tag := found.features.all[index].tag):
                usual, now = (
                    f"{round_number(value)} {tag.signal.unit}".strip()
                    if tag.measure is NUMBER
                    else show(value, tag.measure)
                    for value in (found.expected[row, index], found.values[row, index])
                )
                moves.append(f"{tag.name} from {usual} to {now}")
        return "; ".join(moves) or "nothing"
