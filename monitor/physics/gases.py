"""Compression of a gas. `k` is the ratio of specific heats and `constant` is Z R, in J/(kg K).

Head is work for each unit of weight, in metres of the gas, as a pump's is in metres of liquid.
"""

import numpy as np

from monitor.physics import GRAVITY, Values

UNIVERSAL_CONSTANT = 8.314462618
AIR_MOLAR_MASS, AIR_K = 0.028965, 1.4


def density(pressure: Values, temperature: Values, constant: Values) -> Values:
    """Density (kg/m3).

    >>> round(density(101_325, 288.15, 287.05), 3)  # the standard atmosphere
    1.225
    """
    return pressure / (constant * temperature)


def velocity_pressure(mass_flow: Values, density: Values, diameter: Values) -> Values:
    """Velocity pressure (Pa) of a mass flow (kg/s) in a round duct."""
    return (mass_flow / (np.pi * diameter**2 / 4)) ** 2 / (2 * density)


def exponent(k: Values, polytropic_efficiency: Values = 1.0) -> Values:
    """The power of the pressure ratio that gives the temperature ratio."""
    return (k - 1) / (k * polytropic_efficiency)


def head(ratio: Values, temperature: Values, constant: Values, exponent: Values) -> Values:
    """Head (m) along a path: adiabatic, or polytropic, as the exponent is.

    Church 12-5: air at 68 degF compressed by 1.578 takes 13,700 ft.

    >>> round(head(1.578, 293.15, 287, exponent(1.3947)) / 0.3048, -2)
    13700.0
    """
    return constant * temperature * (ratio**exponent - 1) / (exponent * GRAVITY)


def pressure_ratio(head: Values, temperature: Values, constant: Values, exponent: Values) -> Values:
    """The pressure ratio that a head (m) gives from an inlet temperature (K)."""
    return (1 + head * GRAVITY * exponent / (constant * temperature)) ** (1 / exponent)


def discharge_temperature(ratio: Values, inlet: Values, k: Values, efficiency: Values) -> Values:
    """Temperature (K) after uncooled compression at an adiabatic efficiency.

    >>> round(discharge_temperature(128, 300, 1.4, 1.0))  # 128 to the power 2/7 is 4
    1200
    """
    return inlet * (1 + (ratio ** exponent(k) - 1) / efficiency)


def efficiency_from_temperatures(ratio: Values, inlet: Values, outlet: Values, k: Values) -> Values:
    """Adiabatic efficiency with no power reading. It leaves out the bearings' losses."""
    return inlet * (ratio ** exponent(k) - 1) / (outlet - inlet)


def polytropic_efficiency(ratio: Values, inlet: Values, outlet: Values, k: Values) -> Values:
    """The efficiency of each small step, which does not change with the pressure ratio."""
    return exponent(k) * np.log(ratio) / np.log(outlet / inlet)


def volumetric_efficiency(ratio: Values, clearance: Values, k: Values, leakage: Values) -> Values:
    """A piston compressor's intake over its sweep, once the clearance gas has expanded again.

    >>> round(volumetric_efficiency(1, 0.1, 1.4, 0.05), 2)
    0.95
    """
    return 1 + clearance - clearance * ratio ** (1 / k) - leakage


def pump_down_time(volume: Values, pumping_speed: Values, start: Values, end: Values) -> Values:
    """Time (s) to empty a tight vessel (m3) between two pressures at a steady speed (m3/s).

    >>> round(float(pump_down_time(100, 50, 760, 0.7)), 1)  # Marks: 7.0 V/S
    14.0
    """
    return volume / pumping_speed * np.log(start / end)
