"""The settings of each type of machine."""

from monitor.plant.machines.centrifugal_pump import CentrifugalPump
from monitor.plant.machines.displacement_compressors import (
    ReciprocatingCompressor,
    ScrewCompressor,
    VacuumPump,
)
from monitor.plant.machines.displacement_pumps import ReciprocatingPump, RotaryPump
from monitor.plant.machines.machine import Machine
from monitor.plant.machines.station import Station
from monitor.plant.machines.turbo_machines import Fan, TurboMachine

SETTINGS: dict[str, type[Machine]] = {
    "centrifugal_pump": CentrifugalPump,
    "rotary_pump": RotaryPump,
    "reciprocating_pump": ReciprocatingPump,
    "fan": Fan,
    "blower": TurboMachine,
    "centrifugal_compressor": TurboMachine,
    "reciprocating_compressor": ReciprocatingCompressor,
    "screw_compressor": ScrewCompressor,
    "vacuum_pump": VacuumPump,
    "station": Station,
}
