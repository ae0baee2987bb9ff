"""An alarm as users' programs get it, from the API and from replay."""

from typing import Any

from monitor.alarms.alarm import Alarm
from monitor.plant.plant import Plant

_TIMES = ("raised", "cleared", "acknowledged")


def alarm_json(alarm: Alarm, plant: Plant) -> dict[str, Any]:
    data = alarm.to_json()
    return data | {name: plant.iso_time(data[name]) for name in _TIMES if data[name] is not None}
