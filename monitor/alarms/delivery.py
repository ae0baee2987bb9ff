"""Sending stored messages through Apprise until each has gone."""

import logging
from typing import Protocol

from monitor.alarms.messages import Message, channel_of
from monitor.plant.notify import Route
from rules.problems import InputError

log = logging.getLogger(__name__)


class Outbox(Protocol):
    def waiting(self, channel: str) -> list[tuple[int, Message]]: ...
    def mark_sent(self, number: int) -> None: ...


class Courier:
    """One channel's sender. Each runs in its own thread, so a dead one delays no other."""

    def __init__(self, route: Route, outbox: Outbox) -> None:
        import apprise

        self._channel, self._outbox = channel_of(route), outbox
        self._apprise = apprise.Apprise()
        if not self._apprise.add(route.to.reveal()):
            raise InputError("notify: a 'to' address is not one that Apprise knows")

    def deliver(self) -> bool:
        """Send what waits, in order. False if the channel failed."""
        for number, message in self._outbox.waiting(self._channel):
            if not self._apprise.notify(body=message.body, title=message.title, body_format="text"):
                log.warning("A notification could not be sent; it is kept and tried again.")
                return False
            self._outbox.mark_sent(number)
        return True
