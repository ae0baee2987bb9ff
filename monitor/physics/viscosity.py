"""What a viscous liquid does to a centrifugal pump's water curve, after HI 9.6.7."""

import numpy as np

from monitor.physics import Values

# Up to this a liquid is as thin as the water that the curve was measured on.
WATER_LIKE = 2e-6
HIGHEST_PARAMETER = 40.0


def viscosity_parameter(
    viscosity: Values, best_flow: Values, best_head_per_stage: Values, speed: Values
) -> Values:
    """The method's parameter B: 1 where no correction is due, NaN past its range.

    110 m3/h, 77 m, 2,950 rpm and 120 cSt give 5.52.

    >>> round(float(viscosity_parameter(120e-6, 110 / 3600, 77, 2950 / 60)), 2)
    5.52
    """
    pump = best_head_per_stage**0.0625 / ((best_flow * 3600) ** 0.375 * (speed * 60) ** 0.25)
    parameter = np.maximum(16.5 * (viscosity * 1e6) ** 0.5 * pump, 1.0)
    within_range = np.where(parameter < HIGHEST_PARAMETER, parameter, np.nan)
    return np.where(viscosity <= WATER_LIKE, 1.0, within_range)


def flow_factor(parameter: Values) -> Values:
    """Viscous flow over water flow.

    >>> round(float(flow_factor(5.52)), 3)
    0.938
    """
    return np.exp(-0.165 * np.log10(parameter) ** 3.15)


def head_factor(flow_factor: Values, share_of_best_flow: Values) -> Values:
    """Viscous head over water head: 1 at shut-off, the flow factor at best efficiency."""
    return 1 - (1 - flow_factor) * share_of_best_flow**0.75


def efficiency_factor(parameter: Values) -> Values:
    """Viscous efficiency over water efficiency.

    >>> round(efficiency_factor(5.52), 3)
    0.738
    """
    return parameter ** (-0.0547 * parameter**0.69)
