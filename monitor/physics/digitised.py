"""Points read off a chart: unsorted, scattered, and now and then far out."""

import numpy as np

from monitor.physics import Array
from monitor.physics.rated_curve import Points

# A data sheet's table has up to about this many points, and they are taken as they stand.
FEW_POINTS = 12
POINTS_PER_KNOT, MOST_KNOTS = 12, 6
# A point is dropped when it is this many scatters from the fit, and this share of the top value.
OUTLIER_SCATTERS, OUTLIER_SHARE = 6.0, 0.03


def tidy_points(flows: Array, values: Array) -> tuple[Points, int]:
    """Points by rising flow, smoothed if they are many and rough, and how many were dropped."""
    order = np.argsort(flows, kind="stable")
    flows, values = flows[order], values[order]
    distinct, groups = np.unique(flows, return_inverse=True)
    means = np.bincount(groups, values) / np.bincount(groups)
    slopes = np.sign(np.diff(means))
    turns = np.count_nonzero(np.diff(slopes[slopes != 0]))
    if len(distinct) <= FEW_POINTS or (len(distinct) <= 2 * FEW_POINTS and turns < 2):
        return (distinct, means), 0
    return _robust_fit(flows, values)


def _robust_fit(flows: Array, values: Array) -> tuple[Points, int]:
    from scipy.interpolate import BSpline

    inner = min(len(flows) // POINTS_PER_KNOT, MOST_KNOTS)
    breaks = np.unique(np.quantile(flows, np.linspace(0, 1, inner + 2)))
    knots = np.concatenate(([breaks[0]] * 3, breaks, [breaks[-1]] * 3))
    basis = BSpline.design_matrix(flows, knots, 3).toarray()
    least = OUTLIER_SHARE * np.quantile(values, 0.9)
    # A running median starts it off, since a spline would bend to meet a point far out.
    padded = np.pad(values, 2, mode="symmetric")
    misfit = values - np.median(np.lib.stride_tricks.sliding_window_view(padded, 5), axis=1)
    for _ in range(4):
        kept = abs(misfit) <= max(OUTLIER_SCATTERS * 1.4826 * np.median(abs(misfit)), least)
        coefficients = np.linalg.lstsq(basis[kept], values[kept])[0]
        misfit = values - basis @ coefficients
    samples = np.linspace(flows[kept][0], flows[kept][-1], 41)
    smooth = np.maximum(BSpline(knots, coefficients, 3)(samples), 0)
    return (samples, smooth), int((~kept).sum())
