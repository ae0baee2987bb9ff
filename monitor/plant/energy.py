"""What energy costs, and what the system that a pump feeds really needs."""

from typing import Annotated, Self

from pydantic import model_validator

from monitor.plant.fields import POSITIVE, Flow, Height, within
from rules.validation import Settings


class Energy(Settings):
    price_per_kwh: Annotated[float, within(0, 1e9, "zero or more")] | None = None
    currency: str = ""


class SystemCurve(Settings):
    """With the control valve wide open, the system takes `flow` at `head`."""

    static_head: Height = 0.0
    flow: Flow
    head: Annotated[Height, POSITIVE]

    @model_validator(mode="after")
    def _friction_adds_head(self) -> Self:
        if self.head < self.static_head:
            raise ValueError("head includes static_head, so it cannot be less")
        return self
