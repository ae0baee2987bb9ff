"""Head, power, NPSH and heating of a pump."""

import numpy as np

from monitor.physics import GRAVITY, Values

# rev/s, m3/s and m to rpm, US gpm and ft, in which specific speeds are usually quoted.
US_SPECIFIC_SPEED = 60 * 51.645


def velocity_head(flow: Values, diameter: Values) -> Values:
    """Velocity head (m) of a flow (m3/s) in a pipe of a given bore (m).

    Church 10-4: 2,000 gpm from a 10 in pipe into an 8 in one gains 1.5 ft.

    >>> round((velocity_head(0.12618, 0.2032) - velocity_head(0.12618, 0.254)) / 0.3048, 1)
    1.5
    """
    return (flow / (np.pi * diameter**2 / 4)) ** 2 / (2 * GRAVITY)


def pressure_head(pressure: Values, density: Values) -> Values:
    """The column of liquid (m) that a pressure (Pa) holds up.

    Marks: 0.7 psi is 1.6 ft of water.

    >>> round(pressure_head(4826, 999) / 0.3048, 1)
    1.6
    """
    return pressure / (density * GRAVITY)


def head_at_gauge(pressure: Values, density: Values, height: Values, velocity: Values) -> Values:
    """Total head (m) at a tap, from its pressure (Pa), gauge height (m) and velocity head (m).

    A pump's total head is this at the discharge less this at the suction.
    """
    return pressure_head(pressure, density) + height + velocity


def npsh_available(suction_head: Values, vapour_pressure: Values, density: Values) -> Values:
    """NPSH available (m) from the absolute total head at the suction (m).

    Church 5-8: water at 150 degF, 46.7 psia on a gauge 1 ft up and 9 ft/s give 103.4 ft.

    >>> suction = head_at_gauge(321_985, 980.3, 0.3048, 0.3837)
    >>> round(npsh_available(suction, 25_670, 980.3) / 0.3048, 1)
    103.4
    """
    return suction_head - pressure_head(vapour_pressure, density)


def hydraulic_power(flow: Values, head: Values, density: Values) -> Values:
    """Power (W) given to the liquid.

    Church 6-9: 2,500 gpm at 150 ft is 94.6 hp.

    >>> round(hydraulic_power(0.157725, 45.72, 999) / 745.7)
    95
    """
    return density * GRAVITY * flow * head


def specific_speed(speed: Values, flow_per_eye: Values, head_per_stage: Values) -> Values:
    """Specific speed in US units, from rev/s, m3/s and m.

    With NPSH required in place of head it is the suction specific speed.
    Church 4-2: 2,000 rpm, 4,000 gpm and 100 ft give 4,000.

    >>> round(specific_speed(2000 / 60, 0.25236, 30.48))
    4000
    """
    return US_SPECIFIC_SPEED * speed * flow_per_eye**0.5 / head_per_stage**0.75


def temperature_rise(head: Values, efficiency: Values, specific_heat: Values) -> Values:
    """Warming (K) of the liquid if every loss goes into it; specific heat is J/(kg K).

    >>> round(temperature_rise(427, 0.5, 4186), 2)  # Joule: a fall of 427 m is worth 1 K
    1.0
    """
    return GRAVITY * head * (1 / efficiency - 1) / specific_heat


def thermal_minimum_flow(
    shut_off_power: Values, density: Values, specific_heat: Values, allowed_rise: Values
) -> Values:
    """The flow (m3/s) that carries off the shut-off power (W) within a rise (K).

    >>> thermal_minimum_flow(4186, 1000, 4186, 1)  # a litre a second, by definition
    0.001
    """
    return shut_off_power / (density * specific_heat * allowed_rise)
