"""Recordings run through the pipeline. Nothing is sent, and no service's data is touched."""
