"""The form of a file of rule tests: series in, conditions and causes out."""

from typing import Annotated, Any

from pydantic import Field

from rules.validation import Settings

# By signal, in the plant file's units. None is an unknown reading.
Values = dict[str, float | None]


class Readings(Settings):
    """Signals that are not named have their healthy values."""

    values: Values = Field(default_factory=dict)
    noise: dict[str, str] = Field(default_factory=dict)
    swing: dict[str, float] = Field(default_factory=dict)  # added and taken away in turn
    spikes: Values = Field(default_factory=dict)  # read once a minute


class Phase(Readings):
    lasts: str = Field(alias="for")
    over: str = "0 s"  # how long the values take to get there from the phase before


class NearMiss(Readings):
    """Changes to the last phase, after which the test's conditions and causes must not come up."""

    lasts: str | None = Field(default=None, alias="for")
    keeps: tuple[str, ...] = ()  # those that still may


class Case(Settings):
    """What is expected is looked for at the end of the series."""

    machine: str | None = None
    baseline: bool = False
    series: Annotated[tuple[Phase, ...], Field(min_length=1)]
    conditions: tuple[str, ...] = ()
    within: str | None = None  # of the last phase's start, for the first of the conditions
    never: tuple[str, ...] = ()
    quiet: bool = False  # no other condition, at any time
    first: str | None = None
    favoured: tuple[str, ...] = ()
    not_favoured: tuple[str, ...] = ()
    inseparable: tuple[str, ...] = ()
    near_miss: NearMiss | None = None

    @property
    def causes(self) -> tuple[str, ...]:
        """Those that the evidence must favour."""
        return (*([self.first] if self.first else []), *self.favoured, *self.inseparable)


class CaseFile(Settings):
    plant: str
    machine: str | None = None
    every: str = "5 s"
    noise: str = "0 %"
    healthy: Values
    phases: dict[str, Any] = Field(default_factory=dict)  # a place for YAML anchors
    tests: Annotated[dict[str, Case], Field(min_length=1)]
