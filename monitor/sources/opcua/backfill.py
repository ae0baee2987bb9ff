"""Filling outages from the server's own history, into ours alone, or else marking a gap."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Sequence
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
from asyncua import ua

from monitor.sources.live import LiveValues
from monitor.sources.opcua.decoding import DataValues
from monitor.sources.opcua.failures import is_link_failure, status_name
from monitor.sources.opcua.intake import Intake, qualities_of
from monitor.sources.opcua.memory import Memory, Outage
from monitor.sources.opcua.messages import HistoryPage, history_from
from monitor.sources.opcua.session import Session
from monitor.sources.opcua.stamps import APART
from monitor.sources.readings import Batch
from rules.vocabulary import Array, Indices

log = logging.getLogger(__name__)

Stored = Callable[[float, float], Batch]  # what our history has between two times, by tag

# Reading starts this long before an outage: values were on their way, or not yet on the disk.
OVERLAP = 10.0
PAGE = 1000  # values of one node in one answer
SLICE = 500_000  # node-seconds that are held against our history at a time
MOST_WAITING = 50_000  # values handed to history in one tick
_UNSUPPORTED = "The server gives no history of them ({}). Turn that on to have outages filled."


class Backfill:
    def __init__(
        self, session: Session, intake: Intake, memory: Memory, live: LiveValues, stored: Stored
    ) -> None:
        self._session, self._intake, self._memory = session, intake, memory
        self._live, self._stored = live, stored
        self._failed: dict[int, str] = {}  # by node, for the outage in hand

    async def run(self, is_flowing: Callable[[], bool]) -> None:
        """Until cancelled. An outage that is interrupted is taken up where it was left."""
        while True:
            await asyncio.sleep(self._session.timing.retry)
            outage = next((o for o in self._memory.outages if o.state == "filling"), None)
            if outage and is_flowing():
                await asyncio.sleep(self._session.timing.settle)
                await self._fill(outage)

    async def _fill(self, outage: Outage) -> None:
        intake, nodes = self._intake, self._intake.nodes
        chosen = None if outage.addresses is None else set(outage.addresses)
        wanted = [
            node
            for node, address in enumerate(nodes.addresses)
            if nodes.ids[node] and not nodes.is_waveform[node]
            if chosen is None or address in chosen
        ]
        # Later values than these are still to come by the ordinary way.
        newest = intake.stamps.last.copy()
        changed = (newest if chosen else np.minimum(intake.began, newest)) > outage.start
        earliest = np.full(len(nodes), np.inf if outage.reached is None else -np.inf)
        oldest = outage.end - self._session.server.backfill
        start = outage.reached or max(outage.start - OVERLAP, oldest)
        self._failed = {}
        await self._taken_by_history()
        while start < outage.end and len(self._failed) < len(wanted):
            end = min(outage.end, start + max(30.0, SLICE / len(nodes)))
            have = _Stored(await asyncio.to_thread(self._stored, start - 1, end + 1), start)
            recovered = 0
            readable = [node for node in wanted if node not in self._failed]
            async for batch in self._read(readable, start, end):
                after = batch.times > outage.start
                np.minimum.at(earliest, batch.tags[after], batch.times[after])
                within = (batch.times >= start) & (batch.times <= end)
                batch = batch.only(within & (batch.times <= newest[batch.tags]))
                batch = have.without(nodes.to_tags(batch))
                recovered += len(batch.tags)
                await self._hand_over(batch)
            await self._taken_by_history()
            total, start = outage.values_recovered + recovered, end
            outage = self._memory.swap(outage, replace(outage, reached=end, values_recovered=total))
        lacking = (earliest >= (outage.restarted or np.inf)) | (oldest > outage.start)
        lacking[list(self._failed)] = True
        missing = np.array([node for node in wanted if changed[node] and lacking[node]], np.intp)
        self._conclude(outage, missing, oldest)

    def _conclude(self, outage: Outage, missing: Indices, oldest: float) -> None:
        marks = self._intake.nodes.to_tags(Batch.gone_stale(missing, outage.start + 2 * APART))
        self._live.record(marks)
        refusal = next((self._failed[n] for n in missing.tolist() if n in self._failed), None)
        if not len(missing):
            reason = None
        elif refusal:
            reason = _UNSUPPORTED.format(refusal)
        elif oldest > outage.start:
            reason = "The outage is longer than the server's 'backfill' setting."
        elif outage.restarted:
            reason = "The server has no values from before it started again."
        else:
            reason = "The server's history has no values for that time."
        done = replace(
            outage,
            state="gap" if reason else "filled",
            tags_missing=len(marks.tags),
            reason=reason,
            addresses=None,
        )
        self._memory.swap(outage, done)
        log.info(
            "%s: %s values recovered for an outage of %.0f s.%s",
            self._session.server.url,
            f"{done.values_recovered:,}",
            done.end - done.start,
            f" {done.tags_missing:,} tags have a gap. {reason}" if reason else "",
        )

    async def _hand_over(self, batch: Batch) -> None:
        while self._live.backlog > MOST_WAITING:
            await asyncio.sleep(0.1)
        self._live.record(batch)

    async def _taken_by_history(self) -> None:
        """One tick takes what is waiting, and has stored it by the time the next begins."""
        ticks = self._live.ticks
        while self._live.ticks < ticks + 2:
            await asyncio.sleep(0.05)

    async def _read(self, nodes: Sequence[int], start: float, end: float) -> AsyncIterator[Batch]:
        """By node. Every node's pages are read to their end before others are begun."""
        shift = self._intake.stamps.shift
        details = ua.ReadRawModifiedDetails(
            IsReadModified=False,
            StartTime=datetime.fromtimestamp(start + shift - APART, UTC),
            EndTime=datetime.fromtimestamp(end + shift + APART, UTC),
            NumValuesPerNode=PAGE,
            ReturnBounds=False,
        )
        try:
            async for part, pages in self._session.in_parts(
                "MaxNodesPerHistoryReadData",
                nodes,
                lambda part: self._ask(details, dict.fromkeys(part)),
            ):
                crowded = []
                async for batch in self._pages(details, part, pages, crowded):
                    yield batch
                for node in crowded:  # the server had no continuation point to spare
                    alone = await self._ask(details, {node: None})
                    async for batch in self._pages(details, [node], alone, None):
                        yield batch
        except (ua.UaStatusCodeError, TimeoutError) as error:
            if is_link_failure(error) and not isinstance(error, TimeoutError):
                raise
            self._failed |= dict.fromkeys(nodes, status_name(error) or "no answer")

    async def _pages(
        self,
        details: ua.ReadRawModifiedDetails,
        nodes: Sequence[int],
        pages: list[HistoryPage],
        crowded: list[int] | None,
    ) -> AsyncIterator[Batch]:
        reached = dict.fromkeys(nodes, -np.inf)
        empty_pages = 0
        while nodes:
            more: dict[int, bytes | None] = {}
            for node, page in zip(nodes, pages, strict=True):
                if page.status.name == "BadNoContinuationPoints" and crowded is not None:
                    crowded.append(node)
                elif page.status.is_bad() and page.status.name != "BadNoData":
                    self._failed[node] = page.status.name
                else:
                    batch = self._batch(node, page.values)
                    batch = batch.only(batch.times > reached[node])
                    reached[node] = batch.times.max(initial=reached[node])
                    empty_pages = 0 if len(batch.tags) else empty_pages + 1
                    yield batch
                    # The same point may rightly come again; only a lack of progress ends it.
                    if page.continuation and empty_pages > 10 * len(reached):
                        self._failed[node] = "its pages never end"
                    elif page.continuation:
                        more[node] = page.continuation
            nodes, pages = list(more), await self._ask(details, more) if more else []

    async def _ask(
        self, details: ua.ReadRawModifiedDetails, points: dict[int, bytes | None]
    ) -> list[HistoryPage]:
        ids, request = self._intake.nodes.ids, ua.HistoryReadRequest()
        request.Parameters = ua.HistoryReadParameters(
            details,
            ua.TimestampsToReturn.Source,
            False,
            [ua.HistoryReadValueId(ids[n], ContinuationPoint=point) for n, point in points.items()],
        )
        return history_from(await self._session.call(request, None))

    def _batch(self, node: int, values: DataValues) -> Batch:
        times = np.where(np.isnan(values.source_times), values.server_times, values.source_times)
        nodes = np.full(len(values), node, np.intp)
        return Batch(nodes, times - self._intake.stamps.shift, *qualities_of(values))


class _Stored:
    """What history has already, so that no value is stored twice."""

    def __init__(self, stored: Batch, start: float) -> None:
        self._start = start
        self._keys = np.sort(np.append(self._keys_of(stored.tags, stored.times), 2**62))

    def without(self, batch: Batch) -> Batch:
        keys = self._keys_of(batch.tags, batch.times)
        # History keeps times to the millisecond, rounded either way.
        nearest = self._keys[np.searchsorted(self._keys, keys - 1)]
        return batch.only(nearest > keys + 1)

    def _keys_of(self, tags: Indices, times: Array) -> Indices:
        milliseconds = np.round((times - self._start) * 1000).astype(np.int64)
        return (tags.astype(np.int64) << 36) + milliseconds
