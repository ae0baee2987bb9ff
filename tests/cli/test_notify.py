"""`notify who` and `notify test`."""

import logging
from logging.handlers import BufferingHandler

from typer.testing import CliRunner

from monitor.cli.main import app
from tests.rigs.plants import pump, write_plant
from tests.rigs.programs import free_port
from tests.rigs.web_receiver import WebReceiver


def notify(*arguments):
    return CliRunner().invoke(app, ["notify", *map(str, arguments)], catch_exceptions=False)


def test_who_would_be_told_and_why_the_others_would_not(tmp_path):
    routes = [
        {"name": "Shift", "repeat": "10 min"},
        {"name": "Engineer", "escalate_after": "30 min"},
        {"name": "Office", "hours": "Mon-Fri 08:00-16:00"},
        {"name": "South", "areas": "South"},
        {"priority": "high"},
    ]
    plant = write_plant(
        tmp_path,
        {"P-101": pump(area="North"), "P-102": pump(area="South")},
        notify=[route | {"to": f"json://127.0.0.1/{n}"} for n, route in enumerate(routes)],
    )
    saturday = "2024-01-06 10:00"
    shown = notify("who", plant, "--machine", "P-101", "--priority", "medium", "--at", saturday)
    assert shown.stdout.splitlines() == [
        "Shift: yes, and up to 3 more, 10 min apart",
        "Engineer: yes, if nobody acknowledges it in 30 min",
        "Office: no, outside its hours; told when they begin, if nobody has acknowledged it",
        "South: no, only for South",
        "route 5 (json): no, only from high priority",
    ]


def test_a_test_message_goes_on_each_route_and_a_failure_is_reported(tmp_path, monkeypatch):
    log = BufferingHandler(1000)
    monkeypatch.setattr(logging.root, "handlers", [log])
    logging.getLogger("apprise").setLevel(logging.CRITICAL + 1)  # as the command's entry does
    with WebReceiver() as web:
        routes = [
            {"to": web.apprise("people")},
            {"webhook": web.url("orders")},
            {"alertmanager": web.url()},
            {"to": f"json://plant:hunter2@127.0.0.1:{free_port()}", "name": "Dead"},
        ]
        shown = notify("test", write_plant(tmp_path, notify=routes))
    assert shown.exit_code == 1
    assert [line.split(": ")[1] for line in shown.stdout.splitlines()] == [*["sent"] * 3, "failed"]
    assert "Dead: failed: it cannot be reached" in shown.stdout
    assert "hunter2" not in shown.output
    assert not [record for record in log.buffer if record.name.startswith("apprise")]
    assert "Test message" in web.titles("people")[0]
    assert web.bodies("orders")[0]["events"][0]["event"] == "test"
    assert web.bodies("api/v2/alerts")[0][0]["labels"]["alertname"] == "test"
