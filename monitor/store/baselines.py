"""Each machine's baselines, as parameters in JSON. Old ones are kept."""

import json

from monitor.health.baseline import Baseline
from monitor.store.database import Database

_SCHEMA = """
CREATE TABLE IF NOT EXISTS baselines (
    id INTEGER PRIMARY KEY, machine TEXT NOT NULL, baseline TEXT NOT NULL
);
"""


class BaselineStore:
    def __init__(self, database: Database) -> None:
        self._database = database
        database.create(_SCHEMA)

    def save(self, machine: str, baseline: Baseline) -> None:
        row = (machine, json.dumps(baseline.to_json()))
        self._database.query("INSERT INTO baselines VALUES (NULL, ?, ?)", row)

    def latest(self) -> dict[str, Baseline]:
        rows = self._database.query(
            "SELECT machine, baseline, max(id) FROM baselines GROUP BY machine"
        )
        return {machine: Baseline.from_json(json.loads(text)) for machine, text, _ in rows}
