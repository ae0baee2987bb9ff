"""Pumps that work together: flows add in parallel, and heads add in series."""

from collections.abc import Sequence

import numpy as np

from monitor.physics import Array
from monitor.physics.curves import SAMPLES, Curve


def flow_against_head(head: Curve) -> Curve:
    """The inverse of a head curve's falling part, which is where a pump settles.

    >>> float(flow_against_head(Curve.through([0, 10], [50, 30])).at(40))
    5.0
    """
    peak = min(int(np.argmax(head.y)), len(head.y) - 2)
    heads, flows = np.maximum.accumulate(head.y[peak:][::-1]), head.x[peak:][::-1]
    samples = np.linspace(heads[0], heads[-1] + 1e-9, SAMPLES)
    return Curve(samples, np.interp(samples, heads, flows))


def least_power_shares(powers: Sequence[Array]) -> tuple[float, list[int]]:
    """The cheapest way to share a demand out, and its power (infinite if there is none).

    `powers[pump][n]` is what the pump takes for n equal parts of the demand, the last being all
    of it, and infinite where it may not run. The result gives each pump's parts.

    >>> least_power_shares([np.array([0, 4, 9.0]), np.array([0, 3, np.inf])])
    (7.0, [1, 1])
    """
    parts = np.arange(len(powers[0]))
    left_over = parts[:, None] - parts[None, :]
    best, choices = np.where(parts == 0, 0.0, np.inf), []
    for power in powers:
        totals = np.where(left_over >= 0, best[left_over] + power[None, :], np.inf)
        choices.append(totals.argmin(axis=1))
        best = totals.min(axis=1)
    shares, remaining = [], int(parts[-1])
    for choice in reversed(choices):
        shares.append(int(choice[remaining]))
        remaining -= shares[-1]
    return float(best[-1]), shares[::-1]
