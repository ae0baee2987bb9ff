"""How much history is kept."""

from monitor.plant.fields import Duration
from rules.validation import Settings


class Storage(Settings):
    keep_raw: Duration = 30 * 86400.0
