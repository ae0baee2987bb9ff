"""Rated curves carried to the running speed, density and viscosity."""

import numpy as np

from monitor.health.machines.centrifugal_fleet import CentrifugalFleet
from monitor.physics import Values, affinity, viscosity
from rules.vocabulary import Array


class RunningCurve:
    """Flows are the pump's real ones. Off the maker's curve every answer is unknown."""

    def __init__(
        self, fleet: CentrifugalFleet, speed_ratio: Values, density: Values, thickness: Values
    ) -> None:
        self._fleet = fleet
        self._ratio = np.where(speed_ratio > 0, speed_ratio, np.nan)
        self._density_ratio = density / fleet.curve_density
        best_flow = affinity.scale_flow(fleet.best_flow, self._ratio)
        best_head = affinity.scale_head(fleet.best_head, self._ratio)
        self._flow_factor: Values = 1.0
        self._efficiency_factor: Values = 1.0
        if not np.all(thickness <= viscosity.WATER_LIKE):
            parameter = viscosity.viscosity_parameter(
                thickness, best_flow, best_head / fleet.stages, fleet.rated_speed * self._ratio
            )
            # With no curve there is nothing to correct, and the maker's flows stand.
            parameter = np.where(fleet.head.given, parameter, 1.0)
            self._flow_factor = viscosity.flow_factor(parameter)
            self._efficiency_factor = viscosity.efficiency_factor(parameter)
        self.flow_scale: Array = self._ratio * self._flow_factor
        self.best_flow: Array = best_flow * self._flow_factor
        self.best_head: Array = best_head * self._flow_factor

    def head(self, flow: Array) -> Array:
        on_water = affinity.scale_head(self._fleet.head.at(flow / self.flow_scale), self._ratio)
        return np.asarray(on_water * self._head_factor(flow))

    def efficiency(self, flow: Array) -> Array:
        on_water = self._fleet.efficiency.at(flow / self.flow_scale)
        return np.asarray(on_water * self._efficiency_factor)

    def power(self, flow: Array) -> Array:
        on_water = affinity.scale_power(self._fleet.power.at(flow / self.flow_scale), self._ratio)
        thickening = self._flow_factor * self._head_factor(flow) / self._efficiency_factor
        return np.asarray(on_water * self._density_ratio * thickening)

    def npshr(self, flow: Array) -> Array:
        return np.asarray(
            affinity.scale_head(self._fleet.npshr.at(flow / self._ratio), self._ratio)
        )

    def _head_factor(self, flow: Array) -> Values:
        if np.ndim(self._flow_factor) == 0:
            return 1.0
        return viscosity.head_factor(self._flow_factor, np.maximum(flow / self.best_flow, 0))
