"""The derived quantities of each type of machine."""

from typing import Any

from monitor.health.machines.centrifugal_pump import CentrifugalPumpQuantities
from monitor.health.machines.reciprocating_pump import ReciprocatingPumpQuantities
from monitor.health.machines.rotary_pump import RotaryPumpQuantities
from monitor.health.quantities import Quantities

QUANTITIES: dict[str, type[Quantities[Any]]] = {
    "centrifugal_pump": CentrifugalPumpQuantities,
    "rotary_pump": RotaryPumpQuantities,
    "reciprocating_pump": ReciprocatingPumpQuantities,
}
