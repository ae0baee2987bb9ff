"""Machines that move a set volume each revolution."""

import numpy as np

from monitor.physics import GRAVITY, Values

# Marks' constant C for single-acting plungers, by their number. He gives none for the larger even
# counts, which take the figure of the odd count below them.
_ACCELERATION_CONSTANTS = {1: 0.400, 2: 0.200, 3: 0.066, 5: 0.040, 7: 0.028, 9: 0.022}


def swept_volume(
    count: Values, diameter: Values, stroke: Values, rod_diameter: Values | None = None
) -> Values:
    """Volume (m3) swept in a revolution. A rod diameter makes the pistons double-acting.

    Three plungers of 2.25 in by 3 in sweep 35.8 cubic inches.

    >>> round(swept_volume(3, 2.25, 3), 1)
    35.8
    """
    area = np.pi * diameter**2 / 4
    return_side = 0 if rod_diameter is None else area - np.pi * rod_diameter**2 / 4
    return count * (area + return_side) * stroke


def slip_at(slip: Values, pressure_ratio: Values, viscosity_ratio: Values) -> Values:
    """A rotary pump's slip (m3/s) at another duty. It is laminar, and barely follows speed."""
    return slip * pressure_ratio / viscosity_ratio


def mean_plunger_speed(stroke: Values, speed: Values) -> Values:
    """Mean speed (m/s) of a plunger.

    >>> round(mean_plunger_speed(0.0762, 5) / 0.00508)  # 3 in at 300 rpm, in ft/min
    150
    """
    return 2 * stroke * speed


def acceleration_constant(plungers: int, double_acting: bool = False) -> float:
    """The constant C of the acceleration head. The double-acting figures are general practice."""
    if double_acting and plungers <= 2:
        return (0.200, 0.115)[plungers - 1]
    return _ACCELERATION_CONSTANTS[max(n for n in _ACCELERATION_CONSTANTS if n <= plungers)]


def acceleration_head(
    length: Values, diameter: Values, flow: Values, speed: Values, constant: Values, liquid: Values
) -> Values:
    """Head (m) spent on accelerating a short, stiff suction line at every stroke.

    `liquid` is the factor K: 1.4 for de-aerated water, 1.5 for most liquids, 2.5 for very
    compressible ones. The formula is empirical, and takes its speed in rpm.
    """
    velocity = flow / (np.pi * diameter**2 / 4)
    return length * velocity * speed * 60 * constant / (GRAVITY * liquid)
