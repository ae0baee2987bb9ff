"""The derived quantities of each type of machine."""

from typing import Any

from monitor.health.machines.centrifugal_pump import CentrifugalPumpQuantities
from monitor.health.quantities import Quantities

QUANTITIES: dict[str, type[Quantities[Any]]] = {
    "centrifugal_pump": CentrifugalPumpQuantities,
}
