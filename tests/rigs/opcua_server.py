"""A node-opcua server in a process of its own."""

import json
import subprocess
from pathlib import Path

from tests.rigs.programs import free_port, missing, program

FOLDER = Path(__file__).parent / "opcua"


class OpcUaServer:
    """`tags` maps a name to its value, or to its data type and value."""

    def __init__(self, folder, tags):
        self._node = program("node")
        if not (FOLDER / "node_modules/node-opcua").exists():
            missing("node-opcua")
        self._folder, self._tags, self._process = folder, tags, None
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
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        typed = {n: t if isinstance(t, tuple) else ("Double", t) for n, t in self._tags.items()}
        tags = [{"name": name, "type": t, "value": v} for name, (t, v) in typed.items()]
        self._ask({"port": self.port, "folder": str(self._folder), "tags": tags})

    def stop(self):
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None

    def set(self, values, **details):
        """`details` may give the `status` and the source `time`."""
        self._ask([{"name": name, "value": value} | details for name, value in values.items()])

    def _ask(self, message):
        print(json.dumps(message), file=self._process.stdin, flush=True)
        for line in self._process.stdout:
            if line.startswith("ANSWER "):
                return json.loads(line.removeprefix("ANSWER "))
        raise AssertionError("the OPC UA server ended")
