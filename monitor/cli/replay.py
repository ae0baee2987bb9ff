"""`dutypoint replay`."""

import json
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any

import typer

from monitor.cli.arguments import AsJson, PlantPath


def replay(
    plant_path: PlantPath,
    data: Annotated[Path, typer.Argument(metavar="DATA", help="The recording.")],
    baseline: Annotated[Path | None, typer.Option(help="A recording of healthy running.")] = None,
    readings: Annotated[
        bool, typer.Option("--readings", help="Take each row as a separate steady reading.")
    ] = False,
    rows: Annotated[Path | None, typer.Option(help="Write each row's results to this CSV.")] = None,
    as_json: AsJson = False,
) -> None:
    """Run a recording through the rules, and print its alarms. Nothing is sent or stored."""
    from monitor.alarms.presentation import alarm_json
    from monitor.health.terms import load_plant
    from monitor.replay import run
    from monitor.replay.baselines import learn_baselines
    from monitor.replay.rows import RowWriter
    from monitor.sources.recordings import Recording

    plant = load_plant(plant_path)
    recording = Recording(data, plant, readings)
    healthy = Recording(baseline, plant, readings) if baseline else recording
    baselines = learn_baselines(plant, healthy.blocks(), whole=bool(baseline), steady=readings)
    if unlearned := [name for name in plant.machines if name not in baselines]:
        print(f"Too little healthy running for a baseline: {', '.join(unlearned)}", file=sys.stderr)
    with ExitStack() as files:
        observers = []
        if rows:
            file = files.enter_context(rows.open("w", encoding="utf-8", newline=""))
            observers.append(RowWriter(file, plant, recording.timed).write)
        found = run.replay(plant, recording.blocks(), baselines, readings, observers)
    alarms = [alarm_json(alarm, plant) for alarm in found]
    if as_json:
        print(json.dumps({"alarms": alarms}, indent=2))
    else:
        print("\n\n".join(map(_describe, alarms)) or "No alarms.")


def _describe(alarm: dict[str, Any]) -> str:
    lines = [f"{alarm['raised']}  {alarm['machine']}  {alarm['title']} ({alarm['priority']})"]
    lines.append(alarm["summary"])
    for cause in alarm["causes"][:1]:
        lines += [f"Likely cause: {cause['title']}", *(f"  {s}" for s in cause["for"])]
        lines.append(f"Check first: {cause['actions'][0]}")
    lines.append(
        f"Ended {alarm['cleared']} ({alarm['ending']})." if alarm["cleared"] else "Still stands."
    )
    return "\n  ".join(lines)
