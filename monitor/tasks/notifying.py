"""Every channel's decisions and its courier, and the heartbeat."""

import logging
import time
from collections.abc import Callable, Sequence
from functools import partial

from monitor.alarms.alarm import AlarmKey, Place
from monitor.alarms.alertmanager import Forwarder
from monitor.alarms.book import AlarmBook
from monitor.alarms.channels import NOTIFICATION_FAILED, channels_of
from monitor.alarms.delivery import Courier, heartbeat_for, sender_for
from monitor.alarms.incidents import Informant, Outlook
from monitor.alarms.notices import Notice
from monitor.alarms.senders import DeliveryError, WebAddress
from monitor.alarms.trouble import Trouble
from monitor.alarms.wording import write_notice
from monitor.plant.plant import Plant
from monitor.store.outbox import OutboxStore
from monitor.tasks.repeating import Repeating
from monitor.tasks.task import Task

log = logging.getLogger(__name__)

LOOK_EVERY = 0.25
ALARM_AFTER = 60.0  # seconds for which a channel has failed
STALLED_AFTER = 10.0  # seconds without a tick, after which no heartbeat is sent
PATIENCE = 30.0  # for a message that is on its way at a stop, so that it is not sent again


class Notifier(Task):
    """`review` and `save` are called with the alarm desk's lock held."""

    def __init__(
        self,
        plant: Plant,
        book: AlarmBook,
        outlook: Outlook,
        outbox: OutboxStore,
        clock: Callable[[], float],
        on_sent: Callable[[Sequence[Notice]], None],
    ) -> None:
        self.url = plant.settings.access.url  # of the dashboard, for links
        self.last_tick = -float("inf")
        self._plant, self._outbox, self._clock = plant, outbox, clock
        channels = channels_of(plant)
        self.couriers = {c.id: Courier(c, sender_for(c, plant), on_sent) for c in channels}
        self._forwarders = [Forwarder(c, plant, book) for c in channels if c.kind == "alertmanager"]
        self._informants = [
            Informant(c, plant, book, outlook) for c in channels if c.kind != "alertmanager"
        ]
        self._jobs = [
            Repeating("notify", partial(self._deliver, c)) for c in self.couriers.values()
        ]
        self._beat_failed = False
        if heartbeat := heartbeat_for(plant):
            self._jobs.append(Repeating("heartbeat", partial(self._beat, heartbeat)))
        if dropped := outbox.keep_channels(list(self.couriers)):
            log.warning("%d unsent notices were dropped, because their route is gone.", dropped)
        for channel_id, courier in self.couriers.items():
            courier.take(outbox.waiting(channel_id))
        for informant in self._informants:
            informant.incidents = outbox.incidents(informant.channel.id)

    def start(self) -> None:
        for job in self._jobs:
            job.start()

    def stop(self) -> None:
        for job in self._jobs:
            job.stop(patience=0)
        deadline = time.monotonic() + PATIENCE
        for job in self._jobs:
            job.stop(patience=max(deadline - time.monotonic(), 0))

    def troubles(self, now: float) -> dict[AlarmKey, Trouble | None]:
        found: dict[AlarmKey, Trouble | None] = {}
        for courier in self.couriers.values():
            key, failure = (
                AlarmKey(None, NOTIFICATION_FAILED, courier.channel.name),
                courier.failure,
            )
            if failure and now - failure.since >= ALARM_AFTER:
                summary = f"Messages are kept and tried again, because {failure.reason}."
                found[key] = Trouble("Notifications are not going out", "medium", summary)
            elif not failure and (courier.sent or not courier.waiting()):
                found[key] = None
        return found

    def review(self, changed: Sequence[Place], now: float) -> list[Notice]:
        notices = []
        for informant in self._informants:
            for news in informant.review(changed, now):
                notices.append(write_notice(news, informant.channel, self._plant, now, self.url))
        for forwarder in self._forwarders:
            idle = not self.couriers[forwarder.channel.id].waiting()
            notices += forwarder.review(changed, now, self.url, idle)
        return notices

    @property
    def has_unsaved(self) -> bool:
        return any(informant.unsaved for informant in self._informants)

    def save(self) -> None:
        """Inside a transaction, after which `mark_saved` is due."""
        for informant in self._informants:
            changed = {place: informant.incidents.get(place, []) for place in informant.unsaved}
            self._outbox.save_incidents(informant.channel.id, changed)

    def mark_saved(self) -> None:
        for informant in self._informants:
            informant.unsaved.clear()

    def hand_over(self, notices: Sequence[Notice]) -> None:
        for channel_id, courier in self.couriers.items():
            courier.take(notice for notice in notices if notice.channel == channel_id)

    def _deliver(self, courier: Courier) -> float:
        courier.deliver(self._clock())
        return LOOK_EVERY

    def _beat(self, address: WebAddress) -> float:
        """Only while the pipeline ticks: a service that has stalled must look dead."""
        if self._clock() - self.last_tick > STALLED_AFTER:
            return 1.0
        try:
            address.call()
            self._beat_failed = False
        except DeliveryError as error:
            if not self._beat_failed:
                log.warning("The heartbeat was not taken: %s.", error)
            self._beat_failed = True
        return self._plant.settings.alarms.heartbeat_every
