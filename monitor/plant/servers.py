"""The OPC UA servers that a plant is read from, and the addresses of their nodes."""

import re
from urllib.parse import urlsplit

from pydantic import field_validator

from rules.validation import Settings

NODE_ADDRESS = re.compile(
    r"(?:nsu=(?P<uri>.+?);|ns=(?P<index>\d{1,5});)?(?P<id>i=\d{1,10}|[sgb]=.+)"
)


class Server(Settings):
    url: str

    @field_validator("url")
    @classmethod
    def _opc_address(cls, url: str) -> str:
        parts = urlsplit(url)
        if parts.scheme != "opc.tcp" or not parts.hostname or parts.port == 0:
            raise ValueError("expected an address such as opc.tcp://plc1.example:4840")
        if parts.username or parts.password:
            raise ValueError("must not hold a user name or a password")
        return url
