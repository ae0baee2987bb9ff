"""How people and programs reach the service."""

from rules.validation import Settings


class Access(Settings):
    url: str | None = None  # the dashboard's address as users type it
