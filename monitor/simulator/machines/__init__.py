"""The simulation of each type of machine."""

from monitor.simulator.design import Layout
from monitor.simulator.machines.centrifugal_pump import CentrifugalPump
from monitor.simulator.machines.displacement_compressors import (
    ReciprocatingCompressor,
    ScrewCompressor,
)
from monitor.simulator.machines.reciprocating_pump import ReciprocatingPump
from monitor.simulator.machines.rotary_pump import RotaryPump
from monitor.simulator.machines.station import Header
from monitor.simulator.machines.turbo_machines import Blower, CentrifugalCompressor, Fan
from monitor.simulator.machines.vacuum_pump import VacuumPump

_EVERY: tuple[type[Layout], ...] = (
    *(CentrifugalPump, RotaryPump, ReciprocatingPump, Header),
    *(Fan, Blower, CentrifugalCompressor, ReciprocatingCompressor, ScrewCompressor, VacuumPump),
)
DESIGNS = {design.TYPE: design for design in _EVERY}
