"""A real SMTP server on loopback that keeps what it is sent."""

import email
import email.policy

from aiosmtpd.controller import Controller

from tests.rigs.programs import free_port


class MailServer:
    def __init__(self):
        self.port = free_port()
        self.mails = []
        self.url = (
            f"mailto://127.0.0.1:{self.port}?from=dutypoint@plant.example&to=shift@plant.example"
        )

    def __enter__(self):
        self._controller = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=30)
        self._controller.start()
        return self

    def __exit__(self, *_):
        self._controller.stop()

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.mails.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"
