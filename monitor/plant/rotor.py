"""What waveform analysis needs to know about a machine's rotating parts."""

from rules.validation import Settings


class Rotor(Settings):
    vanes: int | None = None
