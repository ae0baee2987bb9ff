"""An array on a real OPC UA server becomes a spectrum, and a diagnosed alarm."""

import pytest
from fastapi.testclient import TestClient

from monitor.api.app import create_api
from monitor.service import Service
from tests.rigs.opcua_server import OpcUaServer
from tests.rigs.plants import make_plant, wired
from tests.rigs.programs import wait_for
from tests.rigs.waveforms import BPFO, RATE, record

PUMP = {
    "type": "centrifugal_pump",
    "rated_speed": "1500 rpm",
    "rotor": {"bearings": [{"bpfo": BPFO}]},
    "limits": {"bearing_defect": {"on_delay": "1 s"}},
    "signals": {"waveform": {"unit": "g", "sample_rate": f"{RATE} Hz"}},
}


def test_a_damaged_bearing_is_found_in_an_opc_ua_array(tmp_path):
    with OpcUaServer(tmp_path, {"P101.waveform": record(seconds=1).tolist()}) as server:
        plant = make_plant(tmp_path, {"P-101": wired(PUMP)}, servers={"plc": {"url": server.url}})
        with Service(plant, tmp_path / "data") as service:
            api = TestClient(create_api(service))

            def spectra():
                return api.get("/api/v1/machines/P-101/spectra").json()["spectra"][0]

            assert wait_for(lambda: spectra()["speed_rpm"]) == pytest.approx(1476, abs=3)
            assert api.get("/api/v1/alarms").json()["alarms"] == []

            server.set({"P101.waveform": record(seconds=1, defect=BPFO).tolist()})
            [alarm] = wait_for(lambda: api.get("/api/v1/alarms").json()["alarms"])
            assert alarm["condition"] == "bearing_defect"
            assert alarm["causes"][0]["id"] == "bearing_damage"

            server.stop()
            wait_for(lambda: spectra()["quality"] == "stale")
            assert spectra()["velocity"] is None
