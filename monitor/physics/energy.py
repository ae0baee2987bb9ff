"""What a system needs of a pump, and what it costs to give it more."""

from collections.abc import Callable

import numpy as np

from monitor.physics import Array, Values

JOULES_PER_KWH = 3.6e6


def system_head(flow: Values, static_head: float, known_flow: float, known_head: float) -> Values:
    """The head (m) that a system needs at a flow (m3/s), from one point of its curve.

    Ontario guide: 50 ft of lift and 35 ft of friction at 150 gpm make 190 ft at 300 gpm.

    >>> system_head(300, 50, 150, 85)
    190.0
    """
    return static_head + (known_head - static_head) * (flow / known_flow) ** 2


def power_lost(power: Values, efficiency: Values, sound_efficiency: Values) -> Values:
    """The part of a power (W) that the same duty would not take at the sound efficiency.

    Church, problem 9-3: 300 hp to the water takes 428.6 hp at 70 % and 375 hp at 80 %.

    >>> round(power_lost(428.6, 0.7, 0.8), 1)
    53.6
    """
    return power * (1 - efficiency / sound_efficiency)


def lowest_ratio(head_at: Callable[[Array], Array], needed: Array, highest: Array) -> Array:
    """The least speed or diameter ratio, up to `highest`, at which a pump gives the needed head.

    `head_at` is unknown where a ratio would take the pump off its curve.

    >>> lowest_ratio(lambda ratio: 100 * ratio**2, np.array([64.0]), np.ones(1)).round(4)
    array([0.8])
    """
    low, high = np.zeros_like(highest), highest
    for _ in range(18):
        middle = (low + high) / 2
        enough = head_at(middle) >= needed
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return high
