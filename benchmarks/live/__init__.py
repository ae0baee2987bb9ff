"""The parts of the benchmarks that run against a live server."""
