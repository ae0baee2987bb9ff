"""A node-opcua server in a process of its own."""

import json
import subprocess
from pathlib import Path

from tests.rigs.programs import free_port, missing, program

FOLDER = Path(__file__).parent / "opcua"


def _described(tags):
    def describe(tag):
        if isinstance(tag, tuple):
            return {"type": tag[0], "value": tag[1]}
        return {"type": "Double"} | (tag if isinstance(tag, dict) else {"value": tag})

    return [{"name": name} | describe(tag) for name, tag in tags.items()]


class OpcUaServer:
    """`tags` maps a name to its value, to its data type and value, or to a dict for `add` in
    server.js. The `settings` are those of `start` there.
    """

    def __init__(self, folder, tags, **settings):
        self._node = program("node")
        if not (FOLDER / "node_modules/node-opcua").exists():
            missing("node-opcua")
        self.folder, self._tags, self._settings, self.process = folder, tags, settings, None
        self.port = free_port()
        self.url = f"opc.tcp://127.0.0.1:{self.port}"

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        command = [self._node, str(FOLDER / "server.js")]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        self.restart(self._tags, **self._settings)

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.communicate()
            self.process = None

    def restart(self, tags, **settings):
        """A new server on the same port, in the same process, which is much quicker."""
        self.ask("shut_down")
        place = {"port": self.port, "folder": str(self.folder)}
        self.ask("start", place | {"tags": _described(tags)} | settings)

    def set(self, values, **details):
        """`details` may give the `status` and the source `time`."""
        self.ask("set", [{"name": name, "value": v} | details for name, v in values.items()])

    def add(self, tags):
        self.ask("add", _described(tags))

    def ask(self, command, argument=None):
        print(json.dumps([command, argument]), file=self.process.stdin, flush=True)
        for line in self.process.stdout:
            if line.startswith("ANSWER "):
                return json.loads(line.removeprefix("ANSWER "))
        raise AssertionError("the OPC UA server ended")
