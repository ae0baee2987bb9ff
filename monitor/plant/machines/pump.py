"""The settings that every pump has."""

from monitor.plant.fields import Height, Pressure
from monitor.plant.liquids import Liquid
from monitor.plant.machines.machine import Machine, Tap


class Suction(Tap):
    """With no suction gauge, a level above a stated datum can stand in for one."""

    level_datum: Height | None = None  # the height at which suction_level reads zero
    vessel_pressure: Pressure | None = None  # over the liquid; open to the air if not given


class Pump(Machine):
    liquid: Liquid = Liquid()
    suction: Suction = Suction()
    discharge: Tap = Tap()
