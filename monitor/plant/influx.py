"""The InfluxDB server that history is forwarded to."""

from monitor.plant.fields import SecretText
from rules.validation import Settings


class InfluxDB(Settings):
    url: str
    bucket: str
    org: str | None = None
    token: SecretText | None = None
