"""Printable reports, each one HTML file with no script and nothing to load."""
