"""Collecting from one OPC UA server by subscription. It reads and never writes."""

import asyncio
import contextlib
import logging
import math
import time
from collections.abc import Callable, Sequence

import numpy as np
from asyncua import Client, ua

from monitor.plant.servers import NODE_ADDRESS, Server
from monitor.plant.tags import Tag
from monitor.sources.readings import BAD, Batch

log = logging.getLogger(__name__)

PUBLISH_EVERY_MS = 250
KEEP_ALIVE_COUNT = 8
SILENCE_LIMIT = 8.0
RETRY_AFTER = 2.0
ITEMS_PER_CALL = 100


class Collector:
    def __init__(
        self, name: str, server: Server, tags: Sequence[Tag], deliver: Callable[[Batch], None]
    ) -> None:
        self.name = name
        self.connected = False
        self.trouble: str | None = None
        self.lost_since: float | None = time.time()
        self._server, self._tags, self._deliver = server, tags, deliver
        self._last_heard = 0.0

    async def run(self) -> None:
        """Until cancelled."""
        while True:
            client = Client(self._server.url, timeout=5, watchdog_intervall=5)
            try:
                await self._collect(client)
            except Exception as error:  # whatever went wrong, the answer is to connect again
                self._lose(str(error) or type(error).__name__)
            finally:
                with contextlib.suppress(Exception):
                    await asyncio.wait_for(client.disconnect(), 2)
            await asyncio.sleep(RETRY_AFTER)

    def _lose(self, reason: str) -> None:
        trouble = f"No connection to {self._server.url}: {reason}"
        if trouble != self.trouble:
            log.warning("%s: %s", self.name, trouble)
        if self.connected:
            self.lost_since = time.time()
            self._deliver(Batch.gone_stale(np.array([t.index for t in self._tags]), time.time()))
        self.connected, self.trouble = False, trouble

    async def _collect(self, client: Client) -> None:
        await client.connect()
        parameters = ua.CreateSubscriptionParameters(
            RequestedPublishingInterval=PUBLISH_EVERY_MS,
            RequestedLifetimeCount=1000,
            RequestedMaxKeepAliveCount=KEEP_ALIVE_COUNT,
            PublishingEnabled=True,
        )
        subscription = await client.uaclient.create_subscription(parameters, self._on_publish)
        self.connected, self.trouble, self.lost_since = True, None, None
        namespaces = await client.get_namespace_array()
        for start in range(0, len(self._tags), ITEMS_PER_CALL):
            tags = self._tags[start : start + ITEMS_PER_CALL]
            await self._monitor(client, subscription.SubscriptionId, tags, namespaces)
        self._last_heard = time.monotonic()
        while time.monotonic() - self._last_heard < SILENCE_LIMIT:
            await asyncio.sleep(0.5)
            await client.check_connection()
        raise TimeoutError("the server has gone silent")

    async def _monitor(
        self, client: Client, subscription: int, tags: Sequence[Tag], namespaces: list[str]
    ) -> None:
        items = [
            ua.MonitoredItemCreateRequest(
                ua.ReadValueId(_node_id(tag, namespaces), ua.AttributeIds.Value),
                ua.MonitoringMode.Reporting,
                ua.MonitoringParameters(tag.index, PUBLISH_EVERY_MS, QueueSize=100),
            )
            for tag in tags
        ]
        request = ua.CreateMonitoredItemsParameters(subscription, ua.TimestampsToReturn.Both, items)
        for tag, result in zip(
            tags, await client.uaclient.create_monitored_items(request), strict=True
        ):
            if not result.StatusCode.is_good():
                log.warning(
                    "%s.%s: %s is %s",
                    tag.machine,
                    tag.name,
                    tag.signal.node,
                    result.StatusCode.name,
                )
                self._deliver(_batch([(tag.index, time.time(), math.nan, BAD)]))

    def _on_publish(self, result: ua.PublishResult) -> None:
        self._last_heard, now = time.monotonic(), time.time()
        for notification in result.NotificationMessage.NotificationData or ():
            if isinstance(notification, ua.DataChangeNotification) and notification.MonitoredItems:
                self._deliver(_batch([_reading(item, now) for item in notification.MonitoredItems]))


def _node_id(tag: Tag, namespaces: list[str]) -> ua.NodeId:
    address = NODE_ADDRESS.fullmatch(tag.signal.node or "")
    if address is None or address["uri"] not in (None, *namespaces):
        return ua.NodeId()
    index = namespaces.index(address["uri"]) if address["uri"] else address["index"] or 0
    return ua.NodeId.from_string(f"ns={index};{address['id']}")


def _reading(item: ua.MonitoredItemNotification, now: float) -> tuple[int, float, float, int]:
    data = item.Value
    value = data.Value.Value if data.Value else None
    quality = min(data.StatusCode.value >> 30, BAD) if data.StatusCode else 0
    stamp = data.SourceTimestamp.timestamp() if data.SourceTimestamp else now
    if quality == BAD or not isinstance(value, int | float) or not math.isfinite(value):
        return item.ClientHandle, stamp, math.nan, BAD
    return item.ClientHandle, stamp, float(value), quality


def _batch(readings: list[tuple[int, float, float, int]]) -> Batch:
    tags, times, values, qualities = np.array(readings).T
    return Batch(tags.astype(np.intp), times, values, qualities.astype(np.uint8))
