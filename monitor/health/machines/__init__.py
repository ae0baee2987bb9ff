"""The derived quantities of each type of machine."""

from typing import Any

from monitor.health.machines.centrifugal_pump import CentrifugalPumpQuantities
from monitor.health.machines.displacement_compressor import (
    ReciprocatingCompressorQuantities,
    ScrewCompressorQuantities,
)
from monitor.health.machines.fan import FanQuantities
from monitor.health.machines.reciprocating_pump import ReciprocatingPumpQuantities
from monitor.health.machines.rotary_pump import RotaryPumpQuantities
from monitor.health.machines.station import StationQuantities
from monitor.health.machines.turbo_machine import TurboQuantities
from monitor.health.machines.vacuum_pump import VacuumPumpQuantities
from monitor.health.quantities import Quantities

QUANTITIES: dict[str, type[Quantities[Any]]] = {
    "centrifugal_pump": CentrifugalPumpQuantities,
    "rotary_pump": RotaryPumpQuantities,
    "reciprocating_pump": ReciprocatingPumpQuantities,
    "fan": FanQuantities,
    "blower": TurboQuantities,
    "centrifugal_compressor": TurboQuantities,
    "reciprocating_compressor": ReciprocatingCompressorQuantities,
    "screw_compressor": ScrewCompressorQuantities,
    "vacuum_pump": VacuumPumpQuantities,
    "station": StationQuantities,
}
