"""A real InfluxDB 1.x on loopback, in a process of its own."""

import ssl
import subprocess

import httpx

from tests.rigs.programs import free_port, program, wait_for

_SETTINGS = """
reporting-enabled = false
reporting-disabled = true
bind-address = "127.0.0.1:{control_port}"
[meta]
dir = '{folder}/meta'
[data]
dir = '{folder}/data'
wal-dir = '{folder}/wal'
[monitor]
store-enabled = false
[http]
bind-address = "127.0.0.1:{port}"
log-enabled = false
{http}
"""


def _self_signed(folder):
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    request = (
        "req -x509 -newkey rsa:2048 -nodes -subj /CN=influx -addext subjectAltName=IP:127.0.0.1"
    )
    command = [program("openssl"), *request.split(), "-out", certificate, "-keyout", key]
    subprocess.run(command, check=True, capture_output=True)
    return certificate, key


class InfluxServer:
    """`http` is more lines for that section of its settings. Its data outlasts `stop`."""

    def __init__(self, folder, http="", tls=False):
        self._program, self._process = program("influxd"), None
        self._settings = folder / "influxdb.conf"
        port = free_port()
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{port}"
        folder.mkdir(parents=True, exist_ok=True)
        trust = True
        if tls:
            certificate, key = _self_signed(folder)
            http += f"\nhttps-enabled = true\nhttps-certificate = '{certificate}'"
            http += f"\nhttps-private-key = '{key}'"
            trust = ssl.create_default_context(cafile=certificate)
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=60, verify=trust)
        self._settings.write_text(
            _SETTINGS.format(folder=folder, port=port, control_port=free_port(), http=http)
        )

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        self.http.close()

    def start(self):
        command = [self._program, "run", "-config", str(self._settings)]
        quiet = subprocess.DEVNULL
        self._process = subprocess.Popen(command, stdout=quiet, stderr=quiet)
        try:
            wait_for(self._answers, what="InfluxDB to start")
        except BaseException:
            self.stop()
            raise

    def stop(self):
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None

    def rows(self, database, statement):
        """With times in milliseconds. A database that is not there yet has none."""
        answer = self.http.post("/query", params={"db": database, "q": statement, "epoch": "ms"})
        [result] = answer.raise_for_status().json()["results"]
        assert "database not found" in result.get("error", "database not found"), result
        return [
            dict(zip(series["columns"], row, strict=True)) | series.get("tags", {})
            for series in result.get("series", ())
            for row in series["values"]
        ]

    def _answers(self):
        assert self._process.poll() is None, "InfluxDB ended"
        try:
            return self.http.get("/ping").is_success
        except httpx.TransportError:
            return False
