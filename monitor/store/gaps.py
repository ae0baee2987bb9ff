"""Marking where signals were not known, so that a gap is never taken for an unchanged value."""

import numpy as np

from monitor.sources.live import Tick
from monitor.sources.readings import STALE, Batch
from monitor.store.points import HELD
from rules.vocabulary import Array, Indices

INSTANT = 0.001  # the resolution of stored times
MOST_SKEW = 86400.0


def after(time: float, newest: Array) -> Array:
    """This time for each series, or just past a value that a fast clock stamped later."""
    ahead = (newest + INSTANT > time) & (newest < time + MOST_SKEW)
    return np.where(ahead, newest + INSTANT, time)


def gaps_from(tags: Indices, times: Array | float) -> Batch:
    count = len(tags)
    return Batch(tags, np.full(count, times), np.full(count, np.nan), np.full(count, STALE, "u1"))


class Gaps:
    """A gap lasts while a signal is stale on the dashboard. Arrays have a value for each tag."""

    def __init__(self, newest: Array, stopped: float) -> None:
        """`newest` is the time of each one's last stored value; `stopped` ended the last run."""
        self._newest = newest.copy()
        self._since = after(stopped, newest)  # NaN outside a gap

    def follow(self, tick: Tick) -> list[Batch]:
        """The marks of the gaps that begin or end on this tick."""
        received = tick.received
        np.fmax.at(
            self._newest,
            received.tags,
            np.where(received.qualities < STALE, received.times, np.nan),
        )
        stale, in_gap = tick.qualities == STALE, ~np.isnan(self._since)
        if (stale == in_gap).all():
            return []
        lost, back = np.flatnonzero(stale & ~in_gap), np.flatnonzero(in_gap & ~stale)
        self._since[lost] = after(tick.time, self._newest[lost])
        # An unchanged value comes back with its old time, or not at all, which would end no gap.
        renewed = self._newest[back] > self._since[back] + INSTANT
        held = back[~renewed & ~np.isnan(tick.values[back])]
        times = np.maximum(tick.time, self._since[held] + INSTANT)
        self._since[back] = np.nan
        return [
            gaps_from(lost, self._since[lost]),
            Batch(held, times, tick.values[held], np.full(len(held), HELD, "u1")),
        ]

    def drop(self, since: float) -> Batch:
        """The marks for a time whose values could not be stored. The next tick may end the gap."""
        self._since[:] = since
        self._newest[:] = np.nan
        return gaps_from(np.arange(len(self._since)), since)
