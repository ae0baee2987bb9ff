"""The simulation of each type of machine."""

from monitor.simulator.machines.centrifugal_pump import CentrifugalPump
from monitor.simulator.machines.design import Design

DESIGNS: dict[str, type[Design]] = {design.TYPE: design for design in (CentrifugalPump,)}
