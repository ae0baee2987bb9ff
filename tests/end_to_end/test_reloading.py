"""A changed plant file is put to use without losing alarms; a bad one is not."""

from tests.rigs.opcua_server import OpcUaServer
from tests.rigs.plants import HEALTHY, pump, wired, write_plant
from tests.rigs.programs import wait_for
from tests.rigs.running_service import RunningService


def test_reloading(tmp_path):
    shaking = wired(pump(limits={"high_vibration": {"limit": "1 mm/s", "on_delay": "0 s"}}))
    with OpcUaServer(tmp_path, {f"P101.{name}": v for name, v in HEALTHY.items()}) as server:
        servers = {"plc": {"url": server.url}}
        plant = write_plant(tmp_path, {"P-101": shaking}, servers=servers)
        with RunningService("run", plant, "--data-dir", tmp_path / "data") as service:

            def machines():
                return {each["name"]: each["state"] for each in service.get("machines")["machines"]}

            [alarm] = wait_for(lambda: service.alarms("high_vibration"))
            service.http.post(f"/api/v1/alarms/{alarm['id']}/acknowledge", json={"by": "shift A"})

            write_plant(tmp_path, {"P-101": shaking | {"rated_sped": "1 rpm"}}, servers=servers)
            [refusal] = wait_for(lambda: service.alarms("plant_file_refused"))
            assert "did you mean 'rated_speed'" in refusal["summary"]
            assert machines() == {"P-101": "running"}

            write_plant(tmp_path, {"P-101": shaking, "P-102": wired(pump())}, servers=servers)
            wait_for(lambda: machines().get("P-102") == "running")
            [kept] = service.alarms("high_vibration")
            assert (kept["id"], kept["state"], kept["cleared"]) == (
                alarm["id"],
                "acknowledged",
                None,
            )
            assert all(each["cleared"] for each in service.alarms("plant_file_refused"))
            assert service.http.get("/").is_success
        assert service.process.returncode == 0
