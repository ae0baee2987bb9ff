"""The parts of `dutypoint vibration`, which are imported only when it runs."""
