"""Simulated gas machines and stations against hand calculations."""

from dataclasses import replace

import numpy as np
import pytest

from monitor.simulator.machine import assemble
from monitor.simulator.machines.displacement_compressors import ReciprocatingCompressor
from monitor.simulator.machines.station import Header, StationPump
from monitor.simulator.machines.turbo_machines import Blower
from monitor.simulator.machines.vacuum_pump import VacuumPump
from monitor.simulator.span import Operation
from tests.simulator.test_pumps import PUMP, WEIGHT

BLOWER = Blower(2.0, 60e3, 0.75, 50.0)
# Each pump gives H = 50 - 10 x^2 and runs at x = 1, where x is its flow over 50 L/s.
ONE_OF_TWO = StationPump(
    PUMP.rating, replace(PUMP.suction, line_loss=0, strainer_loss=0), 1.0, 0.75
)


def run(design, fault=None, seconds=86400, step=61.0):
    machine = assemble(design, "M", operation=Operation(load_swing=0.0))
    if fault:
        machine.inject(fault, -100.0, 1.0, onset=1.0)
    machine.advance(np.arange(0, seconds, step))
    return machine


def test_a_blower_takes_the_adiabatic_power_over_its_efficiency():
    true = run(BLOWER).truth
    lift = (true["discharge_pressure"] / true["suction_pressure"]) ** (0.4 / 1.4) - 1
    adiabatic = 3.5 * true["suction_pressure"] * true["flow"] * lift
    assert np.mean(adiabatic / true["shaft_power"]) == pytest.approx(0.75, rel=0.005)
    warming = true["discharge_temperature"] - true["suction_temperature"]
    assert np.mean(true["suction_temperature"] * lift / warming) == pytest.approx(
        0.75 / 0.97, rel=0.01
    )


def test_a_blower_draws_more_on_a_cold_night():
    true = run(BLOWER).truth
    assert np.corrcoef(true["suction_temperature"], true["shaft_power"])[0, 1] < -0.99


def test_surge_swings_the_flow_between_much_and_nothing():
    assert np.ptp(run(BLOWER, seconds=60, step=0.5).truth["flow"]) < 0.05
    flow = run(BLOWER, "surge", seconds=60, step=0.5).truth["flow"]
    assert flow.min() < 0 and flow.max() > 1.2


def test_leaking_valves_lose_flow_and_heat_the_gas_at_the_same_power():
    design = ReciprocatingCompressor(0.2, 10.0, 3.0, 0.85, clearance=0.1)
    sound, leaking = run(design).truth, run(design, "valve_leakage").truth
    # The filter takes 1 %, so the ratio is 3.03: 1.1 - 0.1 * 3.03^(1/1.4) - 0.05 = 0.829.
    assert sound["flow"].mean() == pytest.approx(0.2 * 0.829, rel=0.002)
    assert leaking["flow"] == pytest.approx(0.75 * sound["flow"])
    assert leaking["shaft_power"] == pytest.approx(sound["shaft_power"])
    assert (leaking["discharge_temperature"] > sound["discharge_temperature"] + 30).all()


def test_roughing_takes_ten_volumes():
    pressure = run(VacuumPump(0.1, 5.0, 1.0, 3600.0), seconds=3600, step=1.0).truth[
        "suction_pressure"
    ]
    roughing = ((pressure < 101325) & (pressure > 93)).sum()
    assert roughing == pytest.approx(10 * 5.0 / 0.1, rel=0.05)


def test_pumps_in_parallel_add_their_flows_at_one_head():
    station = run(Header(ONE_OF_TWO))
    flows = [pump.truth["flow"].mean() for pump in station.pumps]
    assert flows == pytest.approx([0.05, 0.05, 0.0], rel=0.002)
    rise = station.truth["discharge_pressure"] - station.truth["suction_pressure"]
    assert rise.mean() / WEIGHT == pytest.approx(40, rel=0.002)


def test_a_slow_pump_is_held_shut_and_its_neighbour_runs_out():
    # 50 - 10 x^2 = 30 + 2.5 x^2 leaves the header at 34 m, and the slow pump makes 21 m.
    station = run(Header(ONE_OF_TWO), "pump_dead_headed")
    flows = [pump.truth["flow"].mean() for pump in station.pumps]
    assert flows == pytest.approx([0.05 * (20 / 12.5) ** 0.5, 0.0, 0.0], rel=0.005)


def test_pumps_in_series_add_their_heads_at_one_flow():
    station = run(Header(ONE_OF_TWO, in_series=True))
    assert station.truth["flow"].mean() == pytest.approx(0.05, rel=0.002)
    rise = station.truth["discharge_pressure"] - station.truth["suction_pressure"]
    assert rise.mean() / WEIGHT == pytest.approx(80, rel=0.002)


def test_a_slow_pump_in_series_is_a_resistance():
    long_line = Header(replace(ONE_OF_TWO, static_share=0.1), in_series=True)
    last = run(long_line, "series_pump_overrun").pumps[-1].truth
    assert np.mean(last["discharge_pressure"] - last["suction_pressure"]) / WEIGHT < -1.5
