"""A centrifugal pump held against its rated curve."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from monitor.health.charts import Chart, Panel
from monitor.health.machines.centrifugal_fleet import CentrifugalFleet
from monitor.health.machines.pump import PumpQuantities
from monitor.health.machines.running_curve import RunningCurve
from monitor.health.quantities import quantity
from monitor.physics import affinity, pumps
from monitor.plant import measures as m
from rules.vocabulary import NUMBER, RATIO, TRUTH, Array, Truth, truth

PREFERRED_UP_TO = 1.2
HIGH_SUCTION_SPECIFIC_SPEED = 11_000
# ISO 9906 grade 3B lets a new pump be 7 % off its curve; the rest is for the instruments.
HEAD_TOLERANCE = 0.09
POWER_TOLERANCE = 0.12


class CentrifugalPumpQuantities(PumpQuantities[CentrifugalFleet]):
    FLEET = CentrifugalFleet
    LEARNED = ("head", "head_ratio", "shaft_power", "power_ratio", "npsha")
    SHOWN = (
        *("pump_flow", "minimum_flow", "head", "expected_head", "efficiency"),
        *("shaft_power", "expected_power", "npsha", "npshr"),
    )

    @cached_property
    def curve(self) -> RunningCurve:
        return RunningCurve(self.fleet, self.speed_ratio, self.density, self.viscosity)

    def notices(self, row: int, position: int) -> Iterable[str]:
        yield from super().notices(row, position)
        cell = (row, position)
        if not self.fleet.head.given[position] or self.running[cell] != truth(True):
            return
        if np.isnan(self.array("pump_flow")[cell] + self.array("speed_ratio")[cell]):
            return
        if np.isnan(self.array("best_flow")[cell]):
            if not np.isnan(self.array("viscosity")[cell]):
                yield "The liquid is too viscous for the curve to be corrected."
        elif np.isnan(self.array("expected_head")[cell]):
            yield "The flow is off the end of the rated curve, which is not extrapolated."

    def chart(self, row: int, position: int) -> Chart | None:
        if not self.fleet.head.given[position]:
            return None

        def now(name: str) -> float:
            return float(self.array(name)[row, position])

        running = self.running[row, position] == truth(True) and now("speed_ratio") > 0
        fleet = self.fleet.alone(position)
        ratio, density = now("speed_ratio") if running else 1.0, now("density")
        curve = RunningCurve(fleet, ratio, density, now("viscosity"))
        if np.isnan(curve.best_flow + density).any():
            curve = RunningCurve(fleet, ratio, fleet.curve_density, 1e-6)
        flows = np.linspace(fleet.head.start, fleet.head.end, 81) * curve.flow_scale
        head, npshr = curve.head(flows)[:, 0], curve.npshr(flows)[:, 0]
        allowed = HEAD_TOLERANCE * np.maximum(head, curve.best_head)
        shown = {
            "head": ("Head", head, (head - allowed, head + allowed)),
            "efficiency": ("Efficiency", curve.efficiency(flows)[:, 0], None),
            "shaft_power": ("Shaft power", curve.power(flows)[:, 0], None),
            "npsha": ("NPSH", npshr, None),
        }
        best, thermal = float(curve.best_flow[0]), self.array("minimum_flow")[row, position]
        return Chart(
            flow_quantity="pump_flow",
            flows=flows[:, 0],
            flow=now("pump_flow") if running else np.nan,
            speed=ratio * now("rated_speed"),
            panels=tuple(
                Panel(
                    name,
                    title,
                    self.terms()[name].measure,
                    y,
                    now(name) if running else np.nan,
                    band,
                )
                for name, (title, y, band) in shown.items()
                if not np.isnan(y).all()
            ),
            marks={
                "minimum": float(thermal if running else fleet.minimum_flow[0]),
                "preferred_low": best * float(fleet.preferred_from[0]),
                "best": best,
                "preferred_high": best * PREFERRED_UP_TO,
                "run_out": float((fleet.run_out_flow * curve.flow_scale)[0]),
            },
        )

    @quantity(m.HEAD)
    def expected_head(self) -> Array:
        """The curve's head at this flow, speed and viscosity."""
        return self.curve.head(self._flow_on_curve)

    @quantity(m.POWER)
    def expected_power(self) -> Array:
        """The curve's shaft power at this flow, speed, density and viscosity."""
        return self.curve.power(self._flow_on_curve)

    @quantity(RATIO)
    def expected_efficiency(self) -> Array:
        """The curve's efficiency at this flow, speed and viscosity."""
        return self.curve.efficiency(self._flow_on_curve)

    @cached_property
    def _flow_on_curve(self) -> Array:
        """A meter's noise about zero is shut-off, not a point off the curve."""
        flow = self.pump_flow
        return np.where((flow < 0) & (flow >= -self.flow_cutoff), 0.0, flow)

    @quantity(m.HEAD)
    def shut_off_head(self) -> Array:
        """The curve's head at its lowest flow, at this speed."""
        return self.curve.head(self.fleet.head.start * self.curve.flow_scale)

    @quantity(m.POWER)
    def shut_off_power(self) -> Array:
        """The curve's power at its lowest flow, at this speed and density."""
        return self.curve.power(self.fleet.power.start * self.curve.flow_scale)

    @quantity(m.HEAD)
    def head_tolerance(self) -> Array:
        """How far a sound pump's head may be from the curve."""
        return np.asarray(HEAD_TOLERANCE * np.maximum(self.expected_head, self.curve.best_head))

    @quantity(m.POWER)
    def power_tolerance(self) -> Array:
        """How far a sound pump's power may be from the curve."""
        at_best = self.curve.power(self.curve.best_flow)
        return np.asarray(POWER_TOLERANCE * np.maximum(self.expected_power, np.nan_to_num(at_best)))

    @quantity(RATIO)
    def head_ratio(self) -> Array:
        """Head over the curve's."""
        return np.where(self.expected_head > 0, self.head / self.expected_head, np.nan)

    @quantity(RATIO)
    def power_ratio(self) -> Array:
        """Shaft power over the curve's."""
        return np.where(self.expected_power > 0, self.shaft_power / self.expected_power, np.nan)

    @quantity(m.HEAD)
    def npshr(self) -> Array:
        """NPSH required at this flow and speed."""
        return self.curve.npshr(self.pump_flow)

    @quantity(m.HEAD)
    def npshr_at_least(self) -> Array:
        """NPSH required, or off the ends of its curve the least that it can be."""
        table, flow = self.fleet.npshr, self.pump_flow / self.speed_ratio
        # Past the end it only rises. Before the start it falls no faster than flow squared.
        fall = np.where(table.start > 0, np.clip(flow / table.start, 0, 1) ** 2, 1.0)
        return np.asarray(affinity.scale_head(table.nearest(flow) * fall, self.speed_ratio))

    @quantity(m.HEAD)
    def npsh_margin(self) -> Array:
        """NPSH available less NPSH required."""
        return self.npsha - self.npshr

    @quantity(m.HEAD)
    def npsh_needed(self) -> Array:
        """NPSH required with the usual margin: 10 % or 0.6 m, and more for harder duties."""
        off_design = (self.pump_flow < self.preferred_low) | (self.pump_flow > self.preferred_high)
        hard = off_design & (self.fleet.suction_specific_speed > HIGH_SUCTION_SPECIFIC_SPEED)
        share, least = np.where(hard, 0.2, 0.1), np.where(hard, 1.0, self.fleet.npsh_allowance)
        return np.asarray(self.npshr_at_least + np.maximum(share * self.npshr_at_least, least))

    @quantity(m.FLOW)
    def best_flow(self) -> Array:
        """The flow of best efficiency at this speed and viscosity."""
        return self.curve.best_flow

    @quantity(m.FLOW)
    def preferred_low(self) -> Array:
        """The start of the preferred operating region."""
        return self.best_flow * self.fleet.preferred_from

    @quantity(m.FLOW)
    def preferred_high(self) -> Array:
        """The end of the preferred operating region."""
        return self.best_flow * PREFERRED_UP_TO

    @quantity(m.FLOW)
    def run_out_flow(self) -> Array:
        """The highest allowed flow at this speed."""
        return np.asarray(self.fleet.run_out_flow * self.curve.flow_scale)

    @quantity(m.FLOW)
    def thermal_minimum_flow(self) -> Array:
        """The flow that keeps the liquid's warming within the allowed rise."""
        fleet = self.fleet
        # Density scales the power and the cooling alike, so the curve's own serves for both.
        power = affinity.scale_power(fleet.shut_off_power, self.speed_ratio)
        return np.asarray(
            pumps.thermal_minimum_flow(
                power, fleet.curve_density, fleet.liquids.specific_heat, fleet.allowed_rise
            )
        )

    @quantity(m.FLOW)
    def minimum_flow(self) -> Array:
        """The greater of the maker's minimum at this speed and the thermal minimum."""
        makers = affinity.scale_flow(self.fleet.minimum_flow, self.speed_ratio)
        return np.asarray(np.fmax(makers, self.thermal_minimum_flow))

    @quantity(m.TEMPERATURE_DIFFERENCE)
    def expected_temperature_rise(self) -> Array:
        """How much the liquid warms on its way through, by the curve."""
        heat = self.fleet.liquids.specific_heat
        rise = pumps.temperature_rise(self.expected_head, self.expected_efficiency, heat)
        return np.where(np.isfinite(rise), rise, np.nan)

    @quantity(NUMBER)
    def specific_speed(self) -> Array:
        """Specific speed at best efficiency, in US units, for each stage and eye."""
        return np.asarray(self.fleet.specific_speed)

    @quantity(TRUTH)
    def has_power_curve(self) -> Truth:
        """The curve gives power or efficiency."""
        return truth(self.fleet.power.given)

    @quantity(TRUTH)
    def radial_impeller(self) -> Truth:
        """The impeller is radial, as stated or by specific speed."""
        return truth(self.fleet.impeller == "radial")

    @quantity(TRUTH)
    def axial_impeller(self) -> Truth:
        """The impeller is axial, as stated or by specific speed."""
        return truth(self.fleet.impeller == "axial")

    @quantity(TRUTH)
    def vertical(self) -> Truth:
        """The pump is mounted vertically."""
        return truth(self.fleet.mounting == "vertical")

    @quantity(TRUTH)
    def submersible(self) -> Truth:
        """The pump and its motor are submerged."""
        return truth(self.fleet.mounting == "submersible")
