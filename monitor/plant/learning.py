"""How a machine's baseline is learned."""

from typing import Annotated

from monitor.plant.fields import Duration, within
from rules.validation import Settings


class Learning(Settings):
    learn_for: Annotated[Duration, within(60, float("inf"), "a minute or more")] = 24 * 3600.0
