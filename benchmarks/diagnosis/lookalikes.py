"""Causes that none of a fully fitted machine's signals separates. Each group is one answer."""

from typing import NamedTuple


class Group(NamedTuple):
    causes: tuple[str, ...]
    why: str
    only_for: tuple[str, ...] = ()  # the faults, where it does not hold for all


GROUPS = [
    Group(
        (
            "recirculation",
            "hunting",
            "off_design_flow",
            "discharge_valve_closed",
            "system_head_high",
        ),
        "these faults are made by throttling, and a root is rightly ranked above its effect",
        only_for=("recirculation", "hunting"),
    ),
    Group(
        ("seal_flush_lost", "seal_water_blocked"),
        "both are a loss of the seal's supply",
        only_for=("seal_flush_lost",),
    ),
    Group(
        (
            "air_in_liquid",
            "air_leak_suction",
            "air_leak_gland",
            "air_pocket",
            "gasket_leak",
            "seal_water_blocked",
        ),
        "gas does the same in the pump wherever it got in",
    ),
    Group(
        (
            "discharge_valve_closed",
            "system_head_high",
            "overload",
            "system_resistance_high",
            "too_many_pumps",
        ),
        "every gauge is upstream of whatever holds the flow back",
    ),
    Group(("suction_valve_closed", "foot_valve_stuck"), "both are a loss ahead of the strainer"),
    Group(("dry_running", "supply_short"), "they are names for an empty supply"),
    Group(("cavitation", "incomplete_filling"), "vapour is what keeps the chambers from filling"),
    Group(
        ("bypass_open", "internal_bypass", "instrument_error"),
        "flow that passes the meter by and flow that it fails to count give the same readings",
        only_for=("bypass_open", "flowmeter_low"),
    ),
    Group(
        ("impeller_blocked", "impeller_damaged"),
        "both take head away at once and put the rotor out of balance",
    ),
    Group(("wrong_rotation", "impeller_reversed"), "the vanes meet the liquid backwards in both"),
    Group(("broken_coupling", "impeller_loose"), "the motor turns and the impeller does not"),
    Group(
        (
            "binding",
            "packing_tight",
            "clearance_tight",
            "motor_fault",
            "driver_lubrication",
            "cable_undersized",
        ),
        "without a torque meter, power lost anywhere from the cable to the impeller looks the same",
    ),
    Group(
        ("lubrication", "oil_level_low", "oil_level_high", "oil_viscosity_wrong"),
        "no signal gives the oil's level or grade",
    ),
    Group(
        ("cylinder_idle", "valve_stuck_open", "valve_spring_broken"),
        "each takes one cylinder's flow away",
    ),
    Group(("valve_leakage", "ring_leakage"), "both send hot gas back to be compressed again"),
    Group(("internal_wear", "valve_wear"), "both leak more as the pressure rises"),
]


def answer(cause, fault):
    """The name that a cause counts under, where this is the true fault."""
    for group in GROUPS:
        if cause in group.causes and fault in (group.only_for or (fault,)):
            return group.causes[0]
    return cause
