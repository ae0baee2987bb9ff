"""The air's pressure at a site."""

from monitor.physics import Values

SEA_LEVEL_PRESSURE = 101_325.0


def barometer_at(altitude: Values) -> Values:
    """Pressure (Pa) of the standard atmosphere at an altitude (m) up to 11 km.

    Church reads 16.9 inHg at 15,000 ft:

    >>> round(barometer_at(4572) / 3386.389, 1)
    16.9
    """
    return SEA_LEVEL_PRESSURE * (1 - 2.25577e-5 * altitude) ** 5.25588
