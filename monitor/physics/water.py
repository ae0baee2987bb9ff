"""Liquid water by IAPWS. Properties lie on the saturation line, so they are never steam's."""

from functools import cache

import numpy as np

from monitor.physics import Array, Values

# A little under freezing, so that a cold line's thermometer error leaves the pump watched.
COLDEST, HOTTEST = 268.15, 623.15
SPECIFIC_HEAT = 4186.0  # J/(kg K); the least that liquid water has, to 0.2 %
DENSITY_AT_20C = 998.2


@cache
def _table() -> tuple[Array, Array, Array, Array]:
    from chemicals.iapws import iapws92_Psat, iapws92_rhol_sat
    from chemicals.viscosity import mu_IAPWS

    temperatures = np.arange(COLDEST, HOTTEST + 0.25, 0.5)
    densities = np.array([iapws92_rhol_sat(t) for t in temperatures.tolist()])
    pressures = np.array([iapws92_Psat(t) for t in temperatures.tolist()])
    dynamic = np.array(list(map(mu_IAPWS, temperatures.tolist(), densities.tolist())))
    return temperatures, densities, np.log(pressures), dynamic / densities


def _look_up(temperature: Values, column: int) -> Values:
    table = _table()
    return np.interp(temperature, table[0], table[column], left=np.nan, right=np.nan)


def density(temperature: Values) -> Values:
    """Density (kg/m3) at a temperature (K). Church gives 61.19 lb/ft3 at 150 degF.

    >>> round(float(density(338.706)) / 16.01846, 1)
    61.2
    """
    return _look_up(temperature, 1)


def vapour_pressure(temperature: Values) -> Values:
    """Vapour pressure (Pa) at a temperature (K): one atmosphere at the boiling point.

    >>> round(float(vapour_pressure(373.124)) / 1000, 1)
    101.3
    """
    return np.exp(_look_up(temperature, 2))


def viscosity(temperature: Values) -> Values:
    """Kinematic viscosity (m2/s) at a temperature (K): 1 cSt at 20 degC.

    >>> round(float(viscosity(293.15)) * 1e6, 2)
    1.0
    """
    return _look_up(temperature, 3)
