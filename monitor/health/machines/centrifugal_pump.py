"""A centrifugal pump held against its rated curve."""

from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from monitor.health.charts import Chart
from monitor.health.machines.centrifugal_chart import curve_chart
from monitor.health.machines.centrifugal_estimates import FlowEstimate
from monitor.health.machines.centrifugal_fleet import PREFERRED_UP_TO, CentrifugalFleet
from monitor.health.machines.pump import PumpQuantities
from monitor.health.machines.running_curve import RunningCurve
from monitor.health.quantities import quantity
from monitor.health.state import first_known
from monitor.physics import affinity, pumps
from monitor.plant import measures as m
from rules.vocabulary import NUMBER, RATIO, TRUTH, Array, Truth, truth

HIGH_SUCTION_SPECIFIC_SPEED = 11_000
POWER_TOLERANCE = 0.12
# Shares of design power that do not fall with the cube of speed, and so stand out when it is low.
PUMP_FRICTION, MOTOR_AND_PUMP_FRICTION = 0.015, 0.04


class CentrifugalPumpQuantities(PumpQuantities[CentrifugalFleet]):
    FLEET = CentrifugalFleet
    LEARNED = ("head", "head_ratio", "shaft_power", "power_ratio", "npsha")
    TYPICAL = (*PumpQuantities.TYPICAL, "flow_at_rated_speed", "head_at_rated_speed")
    SHOWN = (
        *("pump_flow", "estimated_flow", "minimum_flow", "head", "expected_head", "efficiency"),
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
        if not self.fleet.has("flow")[position]:
            yield from self._why_no_estimate(cell)
        if np.isnan(self.array("pump_flow")[cell] + self.array("speed_ratio")[cell]):
            return
        if np.isnan(self.array("best_flow")[cell]):
            if not np.isnan(self.array("viscosity")[cell]):
                yield "The liquid is too viscous for the curve to be corrected."
        elif np.isnan(self.array("expected_head")[cell]):
            yield "The flow is off the end of the rated curve, which is not extrapolated."

    def _why_no_estimate(self, cell: tuple[int, int]) -> Iterable[str]:
        if not np.isnan(self.array("estimated_flow")[cell]):
            yield "There is no flowmeter, so the flow is an estimate from the curve."
        elif np.broadcast_to(self._estimate.disagrees, self.shape)[cell]:
            yield "Head and power point to different flows, so the flow cannot be estimated."
        elif np.broadcast_to(self._estimate.too_flat, self.shape)[cell]:
            yield "The curve is too flat here for the flow to be estimated."

    def chart(self, row: int, position: int) -> Chart | None:
        return curve_chart(self, row, position) if self.fleet.head.given[position] else None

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

    @cached_property
    def _estimate(self) -> FlowEstimate:
        return FlowEstimate(self.curve, self.head, self.shaft_power)

    def _without_meter(self, estimate: Callable[[], Array], measured: Array | float) -> Array:
        metered = self.fleet.has("flow")
        return np.asarray(measured) if metered.all() else np.where(metered, measured, estimate())

    @quantity(m.FLOW)
    def estimated_flow(self) -> Array:
        """With no flowmeter, the flow that head and power give where the curve is steep enough."""
        return self._without_meter(lambda: self._estimate.flow, np.full(self.shape, np.nan))

    @quantity(m.FLOW)
    def flow_at_least(self) -> Array:
        """The flow through the pump, or with no flowmeter the least that head and power allow."""
        return self._without_meter(
            lambda: np.minimum(self._estimate.least, self._estimate.most), self.pump_flow
        )

    @quantity(m.FLOW)
    def flow_at_most(self) -> Array:
        """The flow through the pump, or with no flowmeter the most that head and power allow."""
        return self._without_meter(
            lambda: np.minimum(self._estimate.most, 2 * self.curve.end_flow), self.pump_flow
        )

    @quantity(m.FLOW)
    def flow_at_rated_speed(self) -> Array:
        """The flow through the pump, carried to rated speed by the affinity laws."""
        return np.where(self.speed_ratio > 0, self.pump_flow / self.speed_ratio, np.nan)

    @quantity(m.HEAD)
    def head_at_rated_speed(self) -> Array:
        """The rough head, carried to rated speed by the affinity laws."""
        return np.where(self.speed_ratio > 0, self.rough_head / self.speed_ratio**2, np.nan)

    @quantity(m.FLOW, of=m.HEAD)
    def flow_at_head(self) -> Callable[[Array], Array]:
        """The flow at which the curve comes nearest to a head, right of its peak."""
        return self.curve.flow_at_head

    @quantity(m.FLOW, of=m.POWER)
    def flow_at_power(self) -> Callable[[Array], Array]:
        """The flow at which a rising power curve comes nearest to a power."""
        return self.curve.flow_at_power

    @quantity(m.HEAD, of=m.FLOW)
    def head_at_flow(self) -> Callable[[Array], Array]:
        """The curve's head at a flow, or past the curve at its end."""
        return lambda flow: self.curve.head(np.minimum(flow, self.curve.end_flow))

    @quantity(m.POWER, of=m.FLOW)
    def power_at_flow(self) -> Callable[[Array], Array]:
        """The curve's shaft power at a flow, or off the curve at its nearer end."""
        return self.curve.nearest_power

    @quantity(m.HEAD)
    def best_head(self) -> Array:
        """The head at best efficiency, at this speed and viscosity."""
        return self.curve.best_head

    @quantity(m.FLOW)
    def peak_flow(self) -> Array:
        """The flow at which the curve's head is highest; zero unless the curve droops."""
        droops = self.fleet.peak_flow > self.fleet.head.start
        return np.where(droops, self.fleet.peak_flow, 0 * self.fleet.peak_flow) * self.speed_ratio

    @quantity(m.TEMPERATURE_DIFFERENCE)
    def allowed_temperature_rise(self) -> Array:
        """How much the liquid may warm on its way through."""
        return self.fleet.allowed_rise

    @quantity(m.HEAD)
    def shut_off_head(self) -> Array:
        """The curve's head at its lowest flow, at this speed."""
        return self.curve.shut_off_head

    @quantity(m.POWER)
    def shut_off_power(self) -> Array:
        """The curve's power at its lowest flow, at this speed and density."""
        return self.curve.shut_off_power

    @quantity(m.POWER)
    def power_tolerance(self) -> Array:
        """How far a sound pump's power may be from the curve."""
        at_best = self.curve.power(self.curve.best_flow)
        doubt = self.curve.doubt(self._flow_on_curve, self.fleet.power_is_drawn)
        share = (POWER_TOLERANCE + doubt) * np.maximum(self.expected_power, np.nan_to_num(at_best))
        steady = np.where(self.fleet.has("shaft_power"), PUMP_FRICTION, MOTOR_AND_PUMP_FRICTION)
        slowed = np.maximum(1 - self.speed_ratio**3, 0)
        return np.asarray(share + steady * slowed * self.fleet.design_power)

    @cached_property
    def _flow_for_head(self) -> Array:
        """With no flowmeter, the flow that asks least head of the pump at the power it draws."""
        return self._without_meter(
            lambda: np.fmin(self._estimate.by_power.most, self.curve.end_flow), self._flow_on_curve
        )

    @quantity(m.HEAD)
    def due_head(self) -> Array:
        """The expected head, or with no flowmeter the least that the curve gives at this power."""
        return self._without_meter(lambda: self.curve.head(self._flow_for_head), self.expected_head)

    @quantity(RATIO)
    def head_shortfall(self) -> Array:
        """How far head is under the due head, as a share of that or of the best head if more."""
        return np.asarray((self.due_head - self.head) / np.maximum(self.due_head, self.best_head))

    @quantity(RATIO)
    def allowed_shortfall(self) -> Array:
        """The head shortfall that a sound pump may have."""
        tolerance = self.curve.head_tolerance(self._flow_for_head)
        return np.asarray(tolerance / np.maximum(self.due_head, self.best_head))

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
        """NPSH required, or the least that it can be: off its curve, or with no flowmeter."""
        table = self.fleet.npshr
        least = self._without_meter(lambda: np.fmax(self.flow_at_least, 0.0), self.pump_flow)
        flow = first_known(self.pump_flow, least) / self.speed_ratio
        # Past the end it only rises. Before the start it falls no faster than flow squared.
        fall = np.where(table.start > 0, np.clip(flow / table.start, 0, 1) ** 2, 1.0)
        required = affinity.scale_head(table.nearest(flow) * fall, self.speed_ratio)
        return np.where(table.given, required, 0.0)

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
    def approximate_curve(self) -> Truth:
        """Head or power is a typical shape, drawn through one rated point."""
        return truth(self.fleet.power_is_drawn)

    @quantity(TRUTH)
    def radial_impeller(self) -> Truth:
        """The impeller is radial, as stated or by specific speed."""
        return truth(self.fleet.impeller == "radial")

    @quantity(TRUTH)
    def mixed_impeller(self) -> Truth:
        """The impeller is mixed-flow, as stated or by specific speed."""
        return truth(self.fleet.impeller == "mixed")

    @quantity(TRUTH)
    def regenerative_impeller(self) -> Truth:
        """The pump is a regenerative turbine."""
        return truth(self.fleet.impeller == "regenerative")

    @quantity(TRUTH)
    def multistage(self) -> Truth:
        """The pump has more than one stage."""
        return truth(self.fleet.stages > 1)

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
