"""How often the diagnosis is right, on simulated machines. Run `python -m benchmarks.diagnosis`."""
