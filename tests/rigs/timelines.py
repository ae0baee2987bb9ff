"""Readings given as MACHINE.signal, for plants whose machines differ."""

import numpy as np

from monitor.sources.readings import GOOD, Batch, Block
from tests.rigs.plants import START


def timeline_by_name(plant, *phases, noise=0.0, start=START):
    """A block at 1 Hz from phases of (seconds, values). A value may be an array over its phase."""
    parts = [
        np.column_stack(
            [np.broadcast_to(values.get(t.column, np.nan), seconds) for t in plant.tags.all]
        )
        for seconds, values in phases
    ]
    rows = np.concatenate(parts).astype(float)
    rows *= 1 + noise * np.random.default_rng(0).standard_normal(rows.shape)
    return Block(start + np.arange(len(rows), dtype=float), rows)


def feed_by_name(service, clock, seconds, values):
    row = timeline_by_name(service.plant, (1, values)).values[0]
    for _ in range(seconds):
        clock.now += 1
        stamps, qualities = np.full(len(row), clock.now), np.full(len(row), GOOD, np.uint8)
        service.live.receive(Batch(np.arange(len(row)), stamps, row, qualities))
        service.tick()
