"""Waveforms put together from parts of known size."""

import numpy as np

G = 9.80665
RATE, SPEED = 12_800.0, 24.6  # a four-pole motor on 50 Hz, at 1,476 rpm
BPFO, BPFI = 3.58, 5.42
HEALTHY = {1: 1.0, 2: 0.3, 3: 0.1}


def tone(times, frequency, rms, phase=0.0):
    return 2**0.5 * rms * np.sin(2 * np.pi * frequency * times + phase)


def knocks(times, frequency, peak, rings_at, rng):
    """Blows at a rate, each up to 1 % early or late, that ring for about a millisecond."""
    count = int(times[-1] * frequency) + 1
    struck = (np.arange(count) + rng.uniform(-0.01, 0.01, count)) / frequency
    since = times - struck[np.maximum(np.searchsorted(struck, times) - 1, 0)]
    return peak * np.exp(-np.abs(since) / 1e-3) * np.sin(2 * np.pi * rings_at * since)


def record(
    orders=HEALTHY,
    speed=SPEED,
    noise=0.03,
    hum=None,
    defect=None,
    rings_at=3500.0,
    seconds=2.0,
    rate=RATE,
    seed=0,
):
    """In g. `orders` and `hum` (by Hz) are in mm/s RMS, `noise` is white and in g RMS."""
    rng = np.random.default_rng(seed)
    times = np.arange(round(seconds * rate)) / rate
    samples = noise * rng.standard_normal(len(times))
    tones = {order * speed: size for order, size in orders.items()} | (hum or {})
    for frequency, velocity in tones.items():
        acceleration = velocity * 1e-3 * 2 * np.pi * frequency / G
        samples += tone(times, frequency, acceleration, rng.uniform(0, 2 * np.pi))
    if defect:
        samples += knocks(times, defect * speed, 1.5, rings_at, rng)
    return samples


_AXIAL = {1: 0.4, 2: 0.15}
_LOOSE = {1: 2.5, 0.5: 0.6, 1.5: 0.5} | {order: 3.0 / order for order in range(2, 11)}
# For each cause, how the axial and the radial sensors differ from a healthy machine's.
FAULTS = {
    None: ({}, {}),
    "unbalance": ({"orders": _AXIAL | {1: 0.9}}, {"orders": HEALTHY | {1: 7.0}}),
    "misalignment": ({"orders": {1: 3.5, 2: 2.5}}, {"orders": {1: 1.8, 2: 4.0, 3: 0.9}}),
    "looseness": ({}, {"orders": _LOOSE}),
    "bearing_damage": ({}, {"defect": BPFO}),
    "cavitation": ({"noise": 0.7}, {"noise": 0.9}),
}


def three_axes(fault=None, seed=0, **settings):
    """Samples by axial, horizontal and vertical."""
    axial, radial = FAULTS[fault]
    return np.column_stack(
        [
            record(**{"orders": _AXIAL} | settings | axial, seed=3 * seed),
            record(**settings | radial, seed=3 * seed + 1),
            0.75 * record(**settings | radial, seed=3 * seed + 2),
        ]
    )
