"""Fitting a baseline to samples of healthy running."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from monitor.health.baseline import DUTY, TERMS, Baseline, Fit, Span, duty_terms
from rules.vocabulary import Array

FEWEST_SAMPLES = 3
# A duty that varied by less than this share is noise, and explains nothing.
SMALLEST_DUTY_SCALE = 0.05


@dataclass(frozen=True)
class Samples:
    """One machine's healthy running."""

    machine: str
    until: float
    features: Mapping[str, Array]  # by feature key
    duty: Mapping[str, Array]  # those of DUTY that it has signals for


def fit_baseline(samples: Samples) -> Baseline:
    from sklearn.linear_model import Ridge

    spans = {name: _span(x) for name, x in samples.duty.items() if np.isfinite(x).any()}
    count = len(next(iter(samples.features.values())))
    scaled = (
        (samples.duty[name] - spans[name].centre) / spans[name].scale
        if name in spans
        else np.zeros(count)
        for name in DUTY
    )
    terms = np.column_stack(duty_terms(*scaled)[1:])
    fits = {}
    for key, values in samples.features.items():
        known = np.isfinite(values) & np.isfinite(terms).all(axis=1)
        if known.sum() < FEWEST_SAMPLES:
            continue
        if any(values is duty for duty in samples.duty.values()):
            level = (float(values[known].mean()),) + (0.0,) * (TERMS - 1)
            fits[key] = Fit(level, float(values[known].std()))
            continue
        model = Ridge(alpha=1e-3 * known.sum()).fit(terms[known], values[known])
        spread = float(np.std(values[known] - model.predict(terms[known])))
        fits[key] = Fit((float(model.intercept_), *model.coef_.tolist()), spread)
    return Baseline(samples.until, spans, fits)


def _span(values: Array) -> Span:
    centre = float(np.nanmean(values))
    scale = max(float(np.nanstd(values)), SMALLEST_DUTY_SCALE * abs(centre), 1e-12)
    return Span(centre, scale, float(np.nanmin(values)) - scale, float(np.nanmax(values)) + scale)
