"""The stage that compares a fleet with its baselines."""

from typing import Any

from monitor.health.anomalies import Anomalies, AnomalyModel
from monitor.health.baseline import Baseline
from monitor.health.departures import Departures
from monitor.health.expectations import Expectations
from monitor.health.features import Features
from monitor.health.fleet import Fleet
from monitor.health.quantities import Quantities
from monitor.health.state import RUNNING
from rules.vocabulary import Array


class Comparison:
    def __init__(self, fleet: Fleet[Any], quantities: type[Quantities[Any]], steady: bool) -> None:
        self.features = Features(fleet, quantities)
        self.expectations = Expectations(self.features)
        self._anomalies = AnomalyModel(fleet, self.features, self.expectations)

    def set_baseline(self, position: int, baseline: Baseline) -> None:
        self.expectations.set_baseline(position, baseline)

    def compare(
        self, times: Array, raw: Quantities[Any], smoothed: Quantities[Any]
    ) -> tuple[Departures, Anomalies]:
        values = self.features.values(smoothed)
        expected = self.expectations.expected(times, values, raw.states.codes == RUNNING)
        departures = Departures(self.features, values, expected, self.expectations.spread)
        return departures, Anomalies(self._anomalies, departures)
