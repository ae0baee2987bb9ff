"""The settings of each type of machine."""

from monitor.plant.machines.centrifugal_pump import CentrifugalPump
from monitor.plant.machines.displacement_pumps import ReciprocatingPump, RotaryPump
from monitor.plant.machines.machine import Machine

SETTINGS: dict[str, type[Machine]] = {
    "centrifugal_pump": CentrifugalPump,
    "rotary_pump": RotaryPump,
    "reciprocating_pump": ReciprocatingPump,
}
