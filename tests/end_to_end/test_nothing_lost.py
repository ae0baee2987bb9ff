"""Every value that a server made, counted in history and in InfluxDB after each kind of fault."""

import time
from datetime import UTC, datetime

import numpy as np

from tests.rigs.influx_server import InfluxServer
from tests.rigs.opcua_proxy import Proxy
from tests.rigs.opcua_server import OpcUaServer
from tests.rigs.plants import HEALTHY, pump, wired, write_plant
from tests.rigs.programs import wait_for
from tests.rigs.running_service import RunningService

COUNTERS = ["archived", "also_archived", "unarchived"]
SHAKING = {f"P101.{name}": value for name, value in (HEALTHY | {"de_radial": 20}).items()}


def history(service, signal):
    span = {"start": time.time() - 3600, "end": time.time() + 60}
    span = {end: datetime.fromtimestamp(at, UTC).isoformat() for end, at in span.items()}
    points = service.get("machines/P-101/history", signal=signal, **span)["points"]
    return [(datetime.fromisoformat(at).timestamp(), value) for at, value in points]


def signals(service):
    return service.get("machines")["machines"][0]["signals"]


def settled(service, since):
    """An outage that ended after that time is known, and none is still being filled."""
    outages = service.get("system")["servers"][0]["outages"]
    is_known = any(datetime.fromisoformat(each["end"]).timestamp() > since for each in outages)
    return is_known and all(each["state"] != "filling" for each in outages)


def test_no_value_is_lost_or_doubled(tmp_path):
    archive = {"value": 0, "history": True}
    steady = {name: {"value": value, "time": time.time() - 60} for name, value in SHAKING.items()}
    tags = steady | {f"P101.{name}": 0 if name == "unarchived" else archive for name in COUNTERS}
    machine = pump(
        {name: {"kind": "other"} for name in COUNTERS},
        limits={"high_vibration": {"on_delay": "0 s"}},
    )
    with (
        OpcUaServer(tmp_path, tags) as server,
        Proxy(server.port) as proxy,
        InfluxServer(tmp_path / "influx") as influx,
    ):
        plant = write_plant(
            tmp_path,
            {"P-101": wired(machine)},
            servers={"plc": {"url": proxy.url, "sampling_interval": "0 s"}},
            influxdb={"url": influx.url, "bucket": "pumps"},
        )
        run = ("run", plant, "--data-dir", tmp_path / "data")
        with RunningService(*run) as service:
            [shaking] = wait_for(lambda: service.alarms("high_vibration"))
            server.ask("count", {"names": [f"P101.{name}" for name in COUNTERS], "every": 0.2})
            wait_for(lambda: signals(service)["archived"]["value"])

            # The link is cut, and InfluxDB is down too.
            influx.stop()
            proxy.cut()
            cut = time.time()
            [lost] = wait_for(lambda: service.alarms("connection_lost"))
            assert (lost["machine"], lost["source"]) == (None, "plc")
            assert datetime.fromisoformat(lost["raised"]).timestamp() < cut + 15
            assert {(s["quality"], s["value"]) for s in signals(service).values()} == {
                ("stale", None)
            }
            [standing] = service.alarms("high_vibration")
            assert (standing["id"], standing["cleared"]) == (shaking["id"], None)
            proxy.mend()
            wait_for(lambda: signals(service)["flow"]["value"] == HEALTHY["flow"])
            wait_for(lambda: all(value is not None for _, value in history(service, "unarchived")))
            counted = [value for _, value in history(service, "unarchived")]
            assert counted == list(range(len(counted)))
            influx.start()

            # The server restarts, with its archive.
            server.restart(tags)
            wait_for(lambda: settled(service, cut))

            # The service is killed just after an acknowledgement.
            route = f"/api/v1/alarms/{shaking['id']}/acknowledge"
            service.http.post(route, json={"by": "night shift"}).raise_for_status()
            on_show = signals(service)["unarchived"]["value"]
            service.process.kill()
            service.process.wait()
            killed = time.time() + 1

        with RunningService(*run) as service:
            [kept] = service.alarms("high_vibration")
            assert (kept["id"], kept["acknowledged_by"]) == (shaking["id"], "night shift")
            wait_for(lambda: settled(service, killed))
            made = np.array(server.ask("count", {}))
            wait_for(lambda: history(service, "archived")[-1][1] == len(made))

            for name in ("archived", "also_archived"):
                points = np.array([each for each in history(service, name) if each[1]])
                assert points[:, 1].tolist() == made[:, 1].tolist()
                np.testing.assert_allclose(points[:, 0], made[:, 0], rtol=0, atol=0.002)
            # With no archive to fill it, the downtime is a gap, and starts within 2 s of the kill.
            values = [value for _, value in history(service, "unarchived")]
            last_gap = max(n for n, value in enumerate(values) if value is None)
            assert values[last_gap - 1] >= on_show - 2 / 0.2
            assert [value for _, value in history(service, "flow") if value] == [HEALTHY["flow"]]

            def forwarded():
                statement = (
                    "SELECT value FROM dutypoint_reading WHERE signal='archived' AND value>0"
                )
                return [row["value"] for row in influx.rows("pumps", statement)]

            wait_for(lambda: len(forwarded()) >= len(made), 120, "InfluxDB to have every value")
            assert forwarded() == made[:, 1].tolist()
