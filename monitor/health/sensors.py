"""Sets of like sensors, which rules see as one quantity: the highest of the set."""

from collections.abc import Callable
from dataclasses import dataclass

from monitor.plant.kinds import KINDS
from monitor.plant.signals import Signal
from rules.vocabulary import Measure


@dataclass(frozen=True)
class SensorSet:
    kind: str
    meaning: str
    takes: Callable[[Signal], bool] = lambda _: True

    @property
    def measure(self) -> Measure:
        return KINDS[self.kind].measure

    def holds(self, signal: Signal) -> bool:
        return signal.kind == self.kind and self.takes(signal)


def _axial(signal: Signal) -> bool:
    return signal.direction == "axial"


def _at_coupling(signal: Signal) -> bool:
    return signal.location in ("drive_end", "motor_drive_end")


def _by_direction(kind: str, meaning: str) -> dict[str, SensorSet]:
    return {
        kind: SensorSet(kind, f"{meaning}."),
        f"axial_{kind}": SensorSet(kind, f"{meaning}, along the shaft.", _axial),
        f"radial_{kind}": SensorSet(kind, f"{meaning}, across the shaft.", lambda s: not _axial(s)),
    }


SENSOR_SETS = {
    **_by_direction("vibration", "Overall vibration velocity, RMS"),
    **_by_direction("vibration_1x", "Vibration velocity at shaft speed, RMS"),
    **_by_direction("vibration_2x", "Vibration velocity at twice shaft speed, RMS"),
    "acceleration": SensorSet("acceleration", "Broadband acceleration, RMS."),
    "bearing_temperature": SensorSet("bearing_temperature", "Bearing temperature."),
    "coupling_end_temperature": SensorSet(
        "bearing_temperature", "Temperature of the bearings next to the coupling.", _at_coupling
    ),
    "outboard_temperature": SensorSet(
        "bearing_temperature",
        "Temperature of the bearings away from the coupling.",
        lambda signal: signal.location in ("non_drive_end", "motor_non_drive_end"),
    ),
}
