"""Forwarding history to InfluxDB, and reading it back."""
