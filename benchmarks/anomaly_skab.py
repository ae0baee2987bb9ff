"""The anomaly model on SKAB, through `dutypoint replay`, beside two usual detectors.

    python -m benchmarks.anomaly_skab FOLDER

SKAB, with its labels, is by I. Katser and V. Kozitsin (GPL-3.0). In its protocol a run's first
400 rows train and the rest are scored row by row, pooled over the runs, with no adjustment.
"""

import argparse
import json
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats
from sklearn.decomposition import PCA
from sklearn.ensemble import IsolationForest
from sklearn.preprocessing import StandardScaler
from typer.testing import CliRunner

from monitor.cli.main import app

TRAINING_ROWS, HEALTHY_TRAINING_ROWS = 400, 3000
MUST_ALARM = ("other/5", "other/7", "other/9", "other/12")
# By column, its kind and unit.
SIGNALS = {
    "Accelerometer1RMS": ("acceleration", "g"),
    "Accelerometer2RMS": ("acceleration", "g"),
    "Current": ("motor_current", "A"),
    "Pressure": ("other", ""),
    "Temperature": ("other", "degC"),  # the motor's body
    "Thermocouple": ("suction_temperature", "degC"),
    "Voltage": ("other", "V"),
    "Volume Flow RateRMS": ("flow", "L/min"),
}
# The same rig as other people might describe it.
MAPPINGS = {
    "each signal by its kind": SIGNALS,
    "the motor's temperature as a bearing's": SIGNALS
    | {"Temperature": ("bearing_temperature", "degC")},
    "flow, and the rest as other": {
        column: (kind if kind == "flow" else "other", unit)
        for column, (kind, unit) in SIGNALS.items()
    },
    "flow, and the rest as other with no unit": {
        column: (kind, unit) if kind == "flow" else ("other", "")
        for column, (kind, unit) in SIGNALS.items()
    },
}


def replayed(run, training_rows, mapping):
    """The flag of each row after the training rows, and the alarms."""
    signals = {
        f"signal_{number}": {"kind": kind, "column": column} | ({"unit": unit} if unit else {})
        for number, (column, (kind, unit)) in enumerate(mapping.items())
    }
    header, *lines = run.read_text(encoding="utf-8").splitlines(keepends=True)
    with tempfile.TemporaryDirectory() as name:
        plant, healthy, data, rows = (Path(name, f) for f in ("p.yaml", "h.csv", "d.csv", "r.csv"))
        machine = {"type": "centrifugal_pump", "signals": signals}
        plant.write_text(json.dumps({"machines": {"rig": machine}}), encoding="utf-8")
        healthy.write_text("".join([header, *lines[:training_rows]]), encoding="utf-8")
        data.write_text("".join([header, *lines[training_rows:]]), encoding="utf-8")
        arguments = ["replay", plant, data, "--baseline", healthy, "--rows", rows, "--json"]
        result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
        return pd.read_csv(rows)["anomaly"].to_numpy(bool), json.loads(result.stdout)["alarms"]


def isolation_forest(train, test):
    """One training row in 2,000 is taken as strange, and a flag is the majority of three rows."""
    forest = IsolationForest(contamination=0.0005, random_state=0).fit(train)
    return (pd.Series(forest.predict(test) < 0).rolling(3).median() > 0.5).to_numpy()


def t_squared_and_q(train, test):
    """Principal components with 85 % of the variance; each statistic's limit is at 99.9 %."""
    scaler = StandardScaler().fit(train)
    components = PCA(0.85).fit(scaler.transform(train))

    def statistics(rows):
        scaled = scaler.transform(rows)
        scores = components.transform(scaled)
        left = scaled - components.inverse_transform(scores)
        return (scores**2 / components.explained_variance_).sum(axis=1), (left**2).sum(axis=1)

    n, k, usual_q = len(train), components.n_components_, statistics(train)[1]
    t_limit = k * (n * n - 1) / (n * (n - k)) * stats.f.ppf(0.999, k, n - k)
    mean, variance = usual_q.mean(), usual_q.var()
    q_limit = variance / (2 * mean) * stats.chi2.ppf(0.999, 2 * mean**2 / variance)
    t_squared, q = statistics(test)
    return (t_squared > t_limit) | (q > q_limit)


def detectors(run, training_rows):
    """By detector, the flags; and Dutypoint's alarms by mapping."""
    values = pd.read_csv(run, sep=";")[list(SIGNALS)].to_numpy()
    train, test = values[:training_rows], values[training_rows:]
    ours = {name: replayed(run, training_rows, mapping) for name, mapping in MAPPINGS.items()}
    flags = {f"Dutypoint, {name}": found for name, (found, _) in ours.items()}
    flags["IsolationForest"] = isolation_forest(train, test)
    flags["T²+Q"] = t_squared_and_q(train, test)
    return flags, {name: alarms for name, (_, alarms) in ours.items()}


def labelled_runs(folder):
    runs = sorted(path for path in folder.glob("*/*.csv") if path.parent.name != "anomaly-free")
    labels, flags, during = [], {}, {}
    for run in runs:
        table = pd.read_csv(run, sep=";")[TRAINING_ROWS:]
        labels.append(table["anomaly"].to_numpy(bool))
        found, alarms = detectors(run, TRAINING_ROWS)
        for name, own in found.items():
            flags.setdefault(name, []).append(own)
        fault = pd.to_datetime(table["datetime"][labels[-1]], utc=True)
        during[f"{run.parent.name}/{run.stem}"] = [
            f"{alarm['condition']} after {(raised - fault.min()).total_seconds():.0f} s"
            for alarm in next(iter(alarms.values()))
            if fault.min() <= (raised := pd.Timestamp(alarm["raised"])) <= fault.max()
        ]
    faulty = np.concatenate(labels)
    print(f"SKAB protocol: {len(runs)} runs, {len(faulty)} rows (target: F1 0.82, 13 % false)")
    for name, own in flags.items():
        flagged = np.concatenate(own)
        f1 = 2 * (flagged & faulty).sum() / (flagged.sum() + faulty.sum())
        false, missed = flagged[~faulty].mean(), 1 - flagged[faulty].mean()
        print(f"  {name:52} F1 {f1:.3f}  false alarms {false:6.1%}  missed {missed:6.1%}")
    print(f"Alarms raised during the labelled fault (target: {', '.join(MUST_ALARM)})")
    for name, alarms in during.items():
        if alarms or name in MUST_ALARM:
            print(f"  {name:10} {', '.join(alarms) or 'NONE'}")


def healthy_run(folder):
    run = folder / "anomaly-free" / "anomaly-free.csv"
    flags, alarms = detectors(run, HEALTHY_TRAINING_ROWS)
    print(f"Healthy run, learned from {HEALTHY_TRAINING_ROWS} rows (target: 1 %, no alarm)")
    for name, flagged in flags.items():
        raised = alarms.get(name.removeprefix("Dutypoint, "))
        count = "" if raised is None else f"  alarms {[each['condition'] for each in raised]}"
        print(f"  {name:52} flagged {flagged.mean():7.2%}{count}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="SKAB's data folder")
    folder = parser.parse_args().folder
    if not (folder / "anomaly-free").is_dir():
        parser.error(f"{folder} has no anomaly-free folder, so it is not SKAB's data")
    labelled_runs(folder)
    healthy_run(folder)


if __name__ == "__main__":
    main()
