"""The transitions of an alarm's state, after ISA-18.2."""

from dataclasses import replace

from monitor.alarms.alarm import Alarm, Ending


def acknowledge(alarm: Alarm, time: float, by: str, comment: str) -> Alarm:
    return replace(
        alarm,
        state="acknowledged" if alarm.stands else "normal",
        acknowledged=time,
        acknowledged_by=by,
        comment=comment,
    )


def clear(alarm: Alarm, time: float, ending: Ending) -> Alarm:
    state = "normal" if alarm.state == "acknowledged" else "returned"
    return replace(alarm, state=state, cleared=time, ending=ending)  # type: ignore[arg-type]


def supersede(alarm: Alarm) -> Alarm:
    """A returned alarm gives way to a new occurrence, which then awaits the acknowledgement."""
    return replace(alarm, state="normal")
