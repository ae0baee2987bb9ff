"""`dutypoint demo`, as a user runs it."""

import subprocess
import time
from contextlib import contextmanager
from datetime import UTC, datetime

import pytest

from monitor.demo.past import Diary
from rules.problems import InputError
from tests.rigs.programs import DUTYPOINT, wait_for
from tests.rigs.running_service import RunningService


@contextmanager
def running_demo(folder):
    with RunningService("demo", "--data-dir", folder, stderr=subprocess.PIPE, text=True) as demo:
        yield demo
    assert demo.process.returncode == 0
    assert "Traceback" not in demo.process.stderr.read()


def flow_history(demo, start, end):
    start, end = (datetime.fromtimestamp(each, UTC).isoformat() for each in (start, end))
    return demo.get("machines/P-103/history", signal="flow", start=start, end=end)["points"]


def active_faults(answer):
    return {
        (machine["name"], fault["id"])
        for machine in answer["machines"]
        for fault in machine["faults"]
        if fault["active"]
    }


def flow_of(demo, name):
    [machine] = [each for each in demo.get("machines")["machines"] if each["name"] == name]
    return machine["signals"]["flow"]["value"]


def test_it_opens_with_a_past_finds_its_two_faults_and_runs_again(tmp_path):
    def first_causes():
        return {(a["machine"], a["causes"][0]["id"]) for a in demo.alarms() if a["causes"]}

    began = time.time()
    with running_demo(tmp_path) as demo:
        assert len(flow_history(demo, began - 86400, began)) > 500
        assert len(flow_history(demo, began - 100 * 86400, began - 90 * 86400)) > 50
        wanted = {("P-101", "cavitation"), ("P-301", "misalignment")}
        wait_for(lambda: first_causes() >= wanted, 120, "both diagnoses")
        assert {alarm["machine"] for alarm in demo.alarms()} == {"P-101", "P-301"}

        route, shut = "/api/v1/demo/faults", {"machine": "P-202", "fault": "broken_coupling"}
        assert ("P-202", "broken_coupling") in active_faults(
            demo.http.post(route, json=shut).json()
        )
        wait_for(lambda: flow_of(demo, "P-202") == 0, 60, "the flow to stop")
        assert active_faults(demo.http.delete(route, params=shut).json()) >= wanted
        wait_for(lambda: flow_of(demo, "P-202") > 30, 60, "the flow to return")
        misspelt = demo.http.post(route, json=shut | {"fault": "cavitaton"})
        assert misspelt.status_code == 404 and "'cavitation'" in misspelt.json()["detail"]
        assert demo.http.post(route, json=shut | {"severity": 2}).status_code == 422
        assert demo.http.delete(route, params={"machine": "P-9"}).status_code == 404
        assert active_faults(demo.http.delete(route).json()) == set()

        command = [*DUTYPOINT, "demo", "--port", "0", "--data-dir", tmp_path]
        second = subprocess.run(command, capture_output=True, text=True, timeout=120)
        assert second.returncode == 2 and "in use" in second.stderr
        first_day = flow_history(demo, began - 86400, began)

    with running_demo(tmp_path) as demo:
        assert flow_history(demo, began - 86400, began) == first_day
        wait_for(lambda: flow_of(demo, "P-202"), 60, "live values")


def test_it_keeps_out_of_a_real_plants_data(tmp_path):
    (tmp_path / "state.db").write_bytes(b"a plant's alarms")
    with pytest.raises(InputError, match="not the demo's"):
        Diary.open(tmp_path, 0.0)
    assert [path.name for path in tmp_path.iterdir()] == ["state.db"]


@pytest.mark.parametrize(
    "text", ["", "[]", "{}", '{"commissioned": NaN, "recorded_until": null, "version": 1}']
)
def test_a_damaged_diary_is_named(tmp_path, text):
    (tmp_path / "demo.json").write_text(text)
    with pytest.raises(InputError, match=r"demo\.json"):
        Diary.open(tmp_path, 0.0)
