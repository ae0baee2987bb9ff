"""Marking where signals were not known, so that a gap is never taken for an unchanged value."""

import numpy as np

from monitor.sources.readings import BAD, STALE, Batch
from monitor.store.points import HELD
from rules.vocabulary import Array, Indices

INSTANT = 0.001  # the resolution of stored times
MOST_SKEW = 86400.0


def after(times: Array | float, newest: Array) -> Array:
    """These times, moved to follow values that a fast clock stamped later than them."""
    ahead = (newest + INSTANT > times) & (newest < times + MOST_SKEW)
    return np.where(ahead, newest + INSTANT, times)


def marks(tags: Indices, times: Array, quality: int, values: Array | float = np.nan) -> Batch:
    count = len(tags)
    return Batch(tags, times, np.full(count, values), np.full(count, quality, np.uint8))


class Gaps:
    """Follows the signals of a running service. The arrays have a value for each tag."""

    def __init__(self, newest: Array, stale_after: Array, stopped: float) -> None:
        """`newest` is the time of each one's last stored value; `stopped` ended the last run."""
        self._newest = newest.copy()
        self._stale_after = stale_after
        self._gap_since = np.where(np.isnan(newest), np.nan, after(stopped, newest))
        self._values = np.full(len(newest), np.nan)
        self._arrived = np.full(len(newest), np.nan)

    def follow(self, received: Batch, now: float) -> list[Batch]:
        """What is to be stored: the received values, and marks where gaps begin and end."""
        tags, times = received.tags, received.times
        stale = received.qualities == STALE
        fresh = ~stale if stale.any() else slice(None)
        np.fmax.at(self._newest, tags[fresh], times[fresh])
        self._values[tags] = np.where(received.qualities < BAD, received.values, np.nan)
        self._arrived[tags] = now
        found = [received]
        if stale.any():
            # A signal that is already back again may be newer than its gap.
            times = times.copy()
            lost = stale & np.isnan(self._values[tags])
            times[lost] = after(times[lost], self._newest[tags[lost]])
            self._gap_since[tags[stale]] = times[stale]
            # What was never known has no gap.
            kept = ~stale | ~np.isnan(self._newest[tags])
            found = [Batch(tags[kept], times[kept], received.values[kept], received.qualities[kept])]
        overdue = (now - self._arrived > self._stale_after) & ~np.isnan(self._values)
        if len(silent := np.flatnonzero(overdue)):
            since = (self._arrived + self._stale_after)[silent]
            self._gap_since[silent] = since = after(since, self._newest[silent])
            self._values[silent] = np.nan
            found.append(marks(silent, since, STALE))
        return [*found, self._ended(now)]

    def dropped(self, since: float, now: float) -> list[Batch]:
        """The marks for a time whose values could not be stored."""
        tags = np.flatnonzero(~np.isnan(self._newest))
        known = np.flatnonzero(~np.isnan(self._values))
        return [
            marks(tags, np.full(len(tags), since), STALE),
            marks(known, np.full(len(known), now), HELD, self._values[known]),
        ]

    def _ended(self, now: float) -> Batch:
        """A server sends an unchanged value again with its old time, which alone ends no gap."""
        back = np.flatnonzero(~np.isnan(self._gap_since + self._values))
        old = back[~(self._newest[back] > self._gap_since[back] + INSTANT / 2)]
        times = np.maximum(now, self._gap_since[old] + INSTANT)
        self._gap_since[back] = np.nan
        return marks(old, times, HELD, self._values[old])
