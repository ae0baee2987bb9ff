"""What each operator and function of the rule language computes. NaN is the unknown number."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from rules.timeline import Hold, OpeningMean, Previous, Smoother, Stopwatch
from rules.vocabulary import FALSE, TRUE, UNKNOWN, Array, truth

Operation = Callable[..., Any]


def _comparison(compare: Operation) -> Operation:
    return lambda left, right: truth(compare(left, right), np.isnan(left) | np.isnan(right))


def _over_all(combine: Operation) -> Operation:
    return lambda *values: reduce(combine, values)


def _finite(compute: Operation) -> Operation:
    def unknown_if_infinite(*values: Any) -> Any:
        result = compute(*values)
        return np.where(np.isinf(result), np.nan, result)

    return unknown_if_infinite


def _choice(unknown: Any) -> Operation:
    return lambda test, yes, no: np.where(test == TRUE, yes, np.where(test == FALSE, no, unknown))


INSTANT: dict[str, Operation] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": _finite(np.divide),
    "**": _finite(np.power),
    "unknown_truth": lambda: UNKNOWN,
    "negative": np.negative,
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "and": _over_all(np.minimum),
    "or": _over_all(np.maximum),
    "not": lambda test: TRUE - test,
    "choose_number": _choice(np.nan),
    "choose_truth": _choice(UNKNOWN),
    "known": lambda value: truth(~np.isnan(value)),
    "surely": lambda test: truth(test == TRUE),
    "abs": np.abs,
    "min": _over_all(np.minimum),
    "max": _over_all(np.maximum),
    "lowest": _over_all(np.fmin),
    "highest": _over_all(np.fmax),
    "first": _over_all(lambda value, fallback: np.where(np.isnan(value), fallback, value)),
}

Filter = Callable[[Array, Any], Array]


def _mean(columns: int, time_constant: float) -> Filter:
    return Smoother(columns, time_constant).advance


def _fluctuation(columns: int, time_constant: float) -> Filter:
    """Noise from successive differences, so that neither a drift nor one step counts for much.

    The factor makes it the standard deviation of white noise.
    """
    previous, smoother = Previous(columns), Smoother(columns, time_constant)
    return lambda times, values: smoother.advance(
        times, np.abs(values - previous.advance(values)) * (np.sqrt(np.pi) / 2)
    )


def _initial(columns: int, span: float) -> Filter:
    return OpeningMean(columns, span).advance


def _last(columns: int) -> Filter:
    hold = Hold(columns)
    return lambda _, values: hold.advance(values)


def _duration(columns: int) -> Filter:
    stopwatch = Stopwatch(columns)
    return lambda times, test: np.where(test == UNKNOWN, np.nan, stopwatch.advance(times, test))


def _since(columns: int) -> Filter:
    last_true = Hold(columns, initial=-np.inf)
    return lambda times, test: (
        times[:, None] - last_true.advance(np.where(test == TRUE, times[:, None], np.nan))
    )


OVER_TIME: dict[str, Callable[..., Filter]] = {
    "mean": _mean,
    "fluctuation": _fluctuation,
    "initial": _initial,
    "last": _last,
    "duration": _duration,
    "since": _since,
}

# What the functions over time give where each row is a steady reading with no past.
STEADY: dict[str, Operation] = {
    "mean": lambda value: value,
    "fluctuation": lambda value: np.full_like(value, np.nan),
    "initial": lambda value: np.full_like(value, np.nan),
    "last": lambda value: value,
    "duration": lambda test: _choice(np.nan)(test, np.inf, 0.0),
    "since": lambda test: np.where(test == TRUE, 0.0, np.nan),
}
