"""The simulation of each type of machine."""

from monitor.simulator.machines.centrifugal_pump import CentrifugalPump
from monitor.simulator.machines.design import Design
from monitor.simulator.machines.reciprocating_pump import ReciprocatingPump
from monitor.simulator.machines.rotary_pump import RotaryPump

_EVERY: tuple[type[Design], ...] = (CentrifugalPump, RotaryPump, ReciprocatingPump)
DESIGNS = {design.TYPE: design for design in _EVERY}
