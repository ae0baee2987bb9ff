"""Real parts and sample plants that tests are run against."""
