"""The product in a process of its own, as users run it."""

import signal
import subprocess

import httpx

from tests.rigs.programs import DUTYPOINT, free_port, wait_for


class RunningService:
    """Runs `dutypoint ARGUMENTS --port PORT` until the block ends."""

    def __init__(self, *arguments, command=DUTYPOINT, **options):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=30)
        self._command = [*command, *map(str, arguments), "--port", str(self.port)]
        self._options = options

    def __enter__(self):
        self.process = subprocess.Popen(self._command, **self._options)
        try:
            wait_for(self._answers, 180, "the service to start")
        except BaseException:
            self.process.kill()
            raise
        return self

    def __exit__(self, *_):
        self.process.send_signal(signal.SIGINT)
        try:
            self.process.wait(30)
        finally:
            self.process.kill()

    def get(self, route, **parameters):
        return self.http.get(f"/api/v1/{route}", params=parameters).raise_for_status().json()

    def alarms(self, condition=None):
        return [a for a in self.get("alarms")["alarms"] if condition in (None, a["condition"])]

    def _answers(self):
        assert self.process.poll() is None, "the service ended"
        try:
            return self.http.get("/healthz").is_success
        except httpx.TransportError:
            return False
