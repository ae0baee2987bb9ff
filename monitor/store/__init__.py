"""The embedded store. Everything is committed here first, and forwarded from here."""
