"""What energy costs."""

from rules.validation import Settings


class Energy(Settings):
    price_per_kwh: float | None = None
    currency: str = ""
