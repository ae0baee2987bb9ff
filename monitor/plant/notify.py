"""Who is told of alarms."""

from monitor.plant.fields import SecretText
from rules.schema import Priority
from rules.validation import Settings


class Route(Settings):
    to: SecretText  # an Apprise URL
    priority: Priority = "low"  # this and above


class Alarming(Settings):
    """How alarms are handled, whoever is told."""

    heartbeat: SecretText | None = None
