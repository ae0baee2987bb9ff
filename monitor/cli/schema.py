"""`dutypoint schema`."""

import json


def schema() -> None:
    """Print the plant file's JSON Schema, which gives editors completion."""
    from monitor.plant.json_schema import plant_schema

    print(json.dumps(plant_schema(), indent=2))
