"""`dutypoint simulate`, and the server behind it."""

import json
import socket

import pytest
from asyncua import Client, ua
from typer.testing import CliRunner

from monitor.cli.main import app
from monitor.simulator.machine import NAMESPACE
from monitor.simulator.plant import SimulatedPlant
from monitor.simulator.server import PlantServer
from monitor.simulator.waveforms import SAMPLES
from monitor.simulator.works import works
from rules.problems import InputError
from tests.rigs.programs import wait_for

ONE_PUMP = ("--type", "centrifugal_pump", "--record", "30 min", "--step", "5")


def dutypoint(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": "300"})


def test_a_recording_replays_to_the_fault_that_was_put_in(tmp_path):
    fault = ("--fault", "M-1:cavitation", "--at", "10 min", "--onset", "1 min")
    assert dutypoint("simulate", tmp_path, *ONE_PUMP, *fault).exit_code == 0
    plant, data, baseline = (tmp_path / n for n in ("plant.yaml", "recording.csv", "baseline.csv"))
    alarms = json.loads(dutypoint("replay", plant, data, "--baseline", baseline, "--json").stdout)
    [alarm] = [each for each in alarms["alarms"] if each["condition"] == "low_npsh_margin"]
    assert "2026-01-01T00:10" < alarm["raised"] < "2026-01-01T00:13"
    assert "cavitation" in [cause["id"] for cause in alarm["causes"][:3]]


def test_a_seed_fixes_the_recording(tmp_path):
    def recorded(seed):
        dutypoint("simulate", tmp_path, *ONE_PUMP, "--seed", seed)
        return (tmp_path / "recording.csv").read_text()

    assert recorded(1) == recorded(1) != recorded(2)


@pytest.mark.parametrize("name", ["plant.yaml", "recording.csv"])
def test_it_overwrites_nothing_but_its_own_files(tmp_path, name):
    (tmp_path / name).write_text("mine")
    assert isinstance(dutypoint("simulate", tmp_path, *ONE_PUMP).exception, InputError)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("--fault", "M-1:cavitaton"), "did you mean 'cavitation'"),
        (("--fault", "M-2:cavitation"), "M-1"),
        (("--fault", "cavitation"), "MACHINE:FAULT"),
        (("--fault", "M-1:cavitation", "--at", "2 h"), "past the end"),
        (("--fault", "M-1:cavitation", "--severity", "nan"), "severity"),
        (("--type", "rotary"), "rotary_pump"),
        (("--record", "30"), "needs a unit"),
        (("--record", "1e9 d"), "rows"),
        (("--onset", "-1 s"), "negative"),
    ],
)
def test_bad_options_are_named_before_anything_is_written(tmp_path, arguments, said):
    result = dutypoint("simulate", tmp_path / "out", *ONE_PUMP, *arguments)
    assert result.exit_code == 2 and said in result.stderr
    assert not (tmp_path / "out").exists()


async def test_the_server_gives_values_once_live_and_takes_no_writes():
    machine = works().machines["P-301"]
    with PlantServer(SimulatedPlant([machine])) as server:
        async with Client(server.url, timeout=30) as client:
            space = await client.get_namespace_index(NAMESPACE)
            flow, wave = (
                client.get_node(f"ns={space};s=P-301.{n}") for n in ("flow", "de_waveform")
            )
            assert not (await flow.read_data_value(raise_on_bad_status=False)).StatusCode.is_good()
            server.go_live()
            wait_for(lambda: machine.truth, 30, "the first scan")
            assert 100 < await flow.read_value() < 200
            assert len(await wave.read_value()) == SAMPLES
            with pytest.raises(ua.UaStatusCodeError):
                await flow.write_value(0.0)


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with (
            PlantServer(SimulatedPlant([]), port) as server,
            pytest.raises(OSError, match=f"port {port}"),
        ):
            _ = server.url
