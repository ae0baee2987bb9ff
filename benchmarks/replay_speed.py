"""Replay of one pump's one-minute data against `pandas.read_csv`, as whole processes."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from multiprocessing import get_context
from pathlib import Path

YEAR = 525_600  # rows


def write_recording(folder, years):
    """A healthy pump whose flow follows the day along its curve; it cavitates once a month."""
    import numpy as np
    import pandas as pd
    from scipy.interpolate import PchipInterpolator

    from benchmarks.live.fleet import LEVELS, PUMP
    from tests.rigs.plants import CAVITATING, write_plant

    write_plant(folder, {"P": PUMP})
    chance, curve = np.random.default_rng(0), PUMP["curve"]
    head, power = (
        PchipInterpolator(curve["flow"]["values"], curve[name]["values"])
        for name in ("head", "power")
    )
    for year in range(years):
        minutes = year * YEAR + np.arange(YEAR)
        flow = 190 + 20 * np.sin(2 * np.pi * minutes / 1440)
        levels = LEVELS | {"flow": flow, "shaft_power": power(flow)}
        levels["discharge_pressure"] = levels["suction_pressure"] + head(flow) * 0.0979
        for name, value in CAVITATING.items():
            levels[name] = np.where(minutes % 43_200 >= 43_170, value, levels[name])
        table = pd.DataFrame(
            {f"P.{name}": v * chance.normal(1, 0.002, YEAR) for name, v in levels.items()},
            index=pd.Index(np.datetime64("2015-01-01T00:00:00") + 60 * minutes, name="time"),
        )
        table.round(3).to_csv(folder / f"{years}.csv", mode="a", header=not year)


def measure(*arguments):
    """Seconds on the clock, seconds of CPU, and peak megabytes."""
    began = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([sys.executable, *map(str, arguments)], **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, f"{arguments} failed"
    return time.perf_counter() - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--years", type=int, default=10, help="of the long file")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # A child's peak memory starts at its parent's, so this process is kept small.
        with get_context("spawn").Pool(1) as pool:
            pool.starmap(write_recording, {(folder, 1), (folder, options.years)})
        read = ("-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", folder / "1.csv")
        replay = ("-m", "monitor", "replay", folder / "plant.yaml", "--json")
        pairs = [
            (measure(*read), measure(*replay, folder / "1.csv")) for _ in range(options.repeats)
        ]
        theirs, ours = (min(each) for each in zip(*pairs, strict=True))
        long = measure(*replay, folder / f"{options.years}.csv")

    print(f"The best of {options.repeats}; load average {os.getloadavg()[0]:.1f}")
    print(f"{'':28}{'seconds':>9}{'CPU':>9}{'MB':>7}")
    for title, (seconds, cpu, megabytes) in {
        "pandas.read_csv, 1 year": theirs,
        "replay, 1 year": ours,
        f"replay, {options.years} years (once)": long,
    }.items():
        print(f"{title:28}{seconds:9.2f}{cpu:9.2f}{megabytes:7.0f}")
    slower, larger = ours[0] / theirs[0], long[2] / ours[2]
    results = {
        f"A year takes {slower:.1f} times as long as read_csv (at most 10)": slower <= 10,
        f"{options.years} years take {larger:.2f} times the memory of one (at most 2)": larger <= 2,
    }
    for result, met in results.items():
        print(f"{'met   ' if met else 'MISSED'} {result}")
    sys.exit(not all(results.values()))


if __name__ == "__main__":
    main()
