"""The Dutypoint service. Its Python modules are internal."""
