"""Finding where a machine's curve meets its system's."""

from collections.abc import Callable

import numpy as np

from monitor.physics import Array, Values

HALVINGS = 14


def balance(surplus: Callable[[Array], Array], low: Values, high: Values) -> Array:
    """Where `surplus` falls through zero, in each row; an end of the range if it never does.

    >>> round(float(balance(lambda x: 2 - x**2, 0.0, np.array([3.0]))[0]), 5)
    1.41421
    """
    low, high = np.broadcast_arrays(low, high)
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        above = surplus(middle) > 0
        low, high = np.where(above, middle, low), np.where(above, high, middle)
    at_low, at_high = surplus(low), surplus(high)
    share = np.clip(at_low / np.maximum(at_low - at_high, 1e-30), 0.0, 1.0)
    return np.asarray(low + (high - low) * share)
