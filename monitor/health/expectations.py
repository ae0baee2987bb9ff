"""A fleet's baselines as arrays, scored for a whole block at once."""

import numpy as np

from monitor.health.baseline import DUTY, TERMS, Baseline, duty_terms
from monitor.health.features import Features
from rules.vocabulary import Array, Mask


class Expectations:
    def __init__(self, features: Features) -> None:
        machines, size = len(features.of_machine), len(features.all) + 1
        self._features = features
        self._from = np.full(machines, np.inf)
        self._spans = {name: np.full((4, machines), np.nan) for name in DUTY}
        self._coefficients = np.full((TERMS, size), np.nan)
        self.spread = np.full(size, np.nan)
        self.is_duty = np.zeros(size, dtype=np.bool_)
        for name in DUTY:
            self.is_duty[features.sets[name]] = True

    @property
    def learned(self) -> Mask:
        return self._from < np.inf

    def set_baseline(self, position: int, baseline: Baseline) -> None:
        self._from[position] = baseline.effective_from
        for name in DUTY:
            span = baseline.duty.get(name)
            self._spans[name][:, position] = (
                (span.centre, span.scale, span.low, span.high) if span else np.nan
            )
        for index in self._features.of_machine[position]:
            fit = baseline.fits.get(self._features.all[index].key)
            self._coefficients[:, index] = fit.coefficients if fit else np.nan
            self.spread[index] = fit.spread if fit else np.nan

    def expected(self, times: Array, values: Array, running: Mask) -> Array:
        """Time by feature; unknown before the baseline holds and outside its duty."""
        owners = self._features.owners
        holds = running & (times[:, None] >= self._from)
        if not holds.any():
            return np.full(values.shape, np.nan)
        scaled = []
        for name, (centre, scale, low, high) in self._spans.items():
            duty = values[:, self._features.sets[name][:, 0]]
            within = np.where((duty >= low) & (duty <= high), (duty - centre) / scale, np.nan)
            scaled.append(np.where(np.isnan(centre), 0.0, within))
        terms = zip(duty_terms(*scaled), self._coefficients, strict=True)
        fitted = sum(term[:, owners] * coefficients for term, coefficients in terms)
        expected = np.where(self.is_duty, self._coefficients[0], fitted)
        return np.where(holds[:, owners], expected, np.nan)
