"""The demo: a simulated plant with a past, watched by the ordinary service."""
