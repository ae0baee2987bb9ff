"""A machine's healthy behaviour as plain parameters: each feature's value, given the duty."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from rules.vocabulary import Array

DUTY = ("flow", "speed")
TERMS = 6


@dataclass(frozen=True)
class Span:
    """The values of a duty signal that were seen while learning."""

    centre: float
    scale: float
    low: float
    high: float


@dataclass(frozen=True)
class Fit:
    coefficients: tuple[float, ...]
    spread: float


@dataclass(frozen=True)
class Baseline:
    effective_from: float  # data time
    duty: Mapping[str, Span]
    fits: Mapping[str, Fit]  # by feature key

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Baseline":
        return cls(
            data["effective_from"],
            {name: Span(**span) for name, span in data["duty"].items()},
            {k: Fit(tuple(f["coefficients"]), f["spread"]) for k, f in data["fits"].items()},
        )


def duty_terms(flow: Array, speed: Array) -> list[Array]:
    """A quadratic in scaled flow and speed, which is the form of the affinity laws."""
    return [np.ones_like(flow), flow, speed, flow**2, speed**2, flow * speed]
