"""Which of a machine's alarms are one fault, and which of those leads."""

from collections.abc import Sequence

from monitor.alarms.alarm import ANOMALY, Alarm

# An anomaly that comes no later than this after a named alarm is taken as part of it.
SAME_ONSET = 900.0


def find_groups(standing: Sequence[Alarm]) -> list[list[Alarm]]:
    """Each group with its lead first. A lead is never less urgent than what it covers."""
    groups: list[list[Alarm]] = []
    for alarm in standing:
        if alarm.condition != ANOMALY:
            joined = [group for group in groups if any(_related(alarm, other) for other in group)]
            groups = [group for group in groups if all(group is not each for each in joined)]
            groups.append(_lead_first([alarm, *(other for group in joined for other in group)]))
    groups.sort(key=lambda group: (-group[0].urgency, int(group[0].id)))
    # An anomaly joins one group only, since it would otherwise tie every fault to every other.
    for anomaly in (alarm for alarm in standing if alarm.condition == ANOMALY):
        if explaining := next((group for group in groups if _explains(group, anomaly)), None):
            explaining.append(anomaly)
        else:
            groups.append([anomaly])
    return groups


def _related(one: Alarm, other: Alarm) -> bool:
    follows = one.condition in other.follows or other.condition in one.follows
    return follows or not set(one.faults).isdisjoint(other.faults)


def _lead_first(group: list[Alarm]) -> list[Alarm]:
    conditions = {alarm.condition for alarm in group}
    return sorted(
        group, key=lambda a: (-a.urgency, not conditions.isdisjoint(a.follows), int(a.id))
    )


def _explains(group: Sequence[Alarm], anomaly: Alarm) -> bool:
    lead = group[0]
    if anomaly.priority not in ("low", lead.priority) and lead.priority != "high":
        return False
    if any(anomaly.raised - alarm.raised <= SAME_ONSET for alarm in group):
        return True
    if not anomaly.faults:
        return not lead.maintenance
    return set(anomaly.faults) <= {fault for alarm in group for fault in alarm.faults}
