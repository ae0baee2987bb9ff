"""Zones of overall vibration velocity for pumps, after ISO 10816-7."""

LARGE_PUMP = 200_000.0

# mm/s RMS at the A/B, B/C and C/D boundaries, by category and by whether the pump is large.
_BOUNDARIES = {
    (1, False): (2.5, 4.0, 6.6),
    (1, True): (3.5, 5.0, 7.6),
    (2, False): (3.2, 5.1, 8.5),
    (2, True): (4.2, 6.1, 9.5),
}


def pump_zone_boundaries(category: int, power: float) -> tuple[float, ...]:
    """Velocities (m/s RMS) that end zones A, B and C, for a pump of the given power (W).

    >>> round(pump_zone_boundaries(2, 45_000)[1] * 1000, 1)
    5.1
    """
    return tuple(boundary / 1000 for boundary in _BOUNDARIES[category, power > LARGE_PUMP])
