"""What rules may speak of: named quantities, and the measures that they come in."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]

# In this order "and" is the minimum, "or" the maximum and "not" the mirror image.
FALSE, UNKNOWN, TRUE = np.int8(0), np.int8(1), np.int8(2)
Truth = NDArray[np.int8]


def truth(holds: Any, unknown: Any = False) -> Truth:
    """Three-valued truth from a mask, and a mask of where nobody can tell."""
    # Arithmetic on bytes is several times quicker than np.where.
    doubt = np.asarray(unknown, dtype=np.bool_)
    sure = (np.asarray(holds, dtype=np.bool_) & ~doubt).view(np.int8)
    return np.asarray(sure + sure + doubt.view(np.int8))


class Dimension(NamedTuple):
    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0
    current: float = 0


@dataclass(frozen=True)
class Measure:
    """A kind of value, such as flow. It decides what may be compared, and how it is shown."""

    name: str
    dimension: Dimension | None  # None for what is not a number
    # Set for scales whose zero is a convention: 5 K of warming is not a temperature of 5 degC.
    difference: "Measure | None" = None


TRUTH = Measure("truth", None)
TEXT = Measure("text", None)
NUMBER = Measure("number", Dimension())
RATIO = Measure("ratio", Dimension())
DURATION = Measure("duration", Dimension(time=1))


@dataclass(frozen=True)
class Term:
    measure: Measure
    meaning: str
    argument: Measure | None = None  # set for a function of the machine's, such as its curve


@dataclass(frozen=True)
class Vocabulary:
    """One machine type's terms. It must hold `running`, `starting` and `stopped`."""

    terms: Mapping[str, Term]
    measures: Mapping[str, Measure]
    # From a number and a unit to the SI value and its measure; raises ValueError.
    read_amount: Callable[[float, str], tuple[float, Measure]]


# Writes an SI value in the reader's units.
Show = Callable[[float, Measure], str]
# The value of a term that is text, for a row and a machine's position.
Text = Callable[[int, int, Show], str]
