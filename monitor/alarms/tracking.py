"""From conditions coming on and going off to alarms with their diagnoses."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from monitor.alarms.alarm import AlarmChange, AlarmKey, Ending
from monitor.alarms.book import AlarmBook
from monitor.health.assessment import Assessment
from monitor.health.state import STOPPED
from monitor.plant.plant import Plant
from rules.engine import Outcome
from rules.ranking import RankedCause
from rules.vocabulary import TRUE, Array, Mask

RANK_EVERY = 10.0  # seconds of data time


class _Event(NamedTuple):
    row: int
    position: int
    condition: str
    kind: Literal["on", "rank", "off"]


@dataclass(frozen=True)
class _Diagnosis:
    summary: str
    causes: tuple[RankedCause, ...]


class ConditionTracker:
    def __init__(self, plant: Plant, book: AlarmBook, steady: bool) -> None:
        self._plant, self._book, self._steady = plant, book, steady
        self._last_period = np.nan
        # The last ranking before an alarm ends may catch the fault fading, so the alarm goes
        # into the record with the one before it.
        self._recent: dict[AlarmKey, deque[_Diagnosis]] = {}

    def follow(self, times: Array, assessments: Sequence[Assessment]) -> list[AlarmChange]:
        periods = times // RANK_EVERY
        ranking_rows = self._steady | (periods != np.append(self._last_period, periods[:-1]))
        self._last_period = periods[-1]
        found = [
            (event, assessment, diagnosis)
            for assessment in assessments
            for event, diagnosis in self._diagnosed_events(assessment, ranking_rows)
        ]
        found.sort(key=lambda each: each[0].row)
        return [change for each in found for change in self._apply(*each)]

    def _diagnosed_events(
        self, assessment: Assessment, ranking_rows: Mask
    ) -> Iterator[tuple[_Event, _Diagnosis | None]]:
        events = sorted(
            event
            for name, outcome in assessment.verdict.outcomes.items()
            if outcome.was_active.any() or outcome.active.any()
            for event in _events(name, outcome, ranking_rows)
        )
        wanted = dict.fromkeys(event[:2] for event in events if event.kind != "off")
        cells = {cell: number for number, cell in enumerate(wanted)}
        ranking = assessment.rank(*np.array(list(cells)).T) if cells else None
        causes: dict[int, tuple[RankedCause, ...]] = {}
        for event in events:
            if ranking is None or event.kind == "off":
                yield event, None
                continue
            cell = cells[event[:2]]
            show = self._plant.display(assessment.group.fleet.names[event.position]).show
            if cell not in causes:
                causes[cell] = ranking.causes(cell, show)
            yield event, _Diagnosis(ranking.summary(event.condition, cell, show), causes[cell])

    def _apply(
        self, event: _Event, assessment: Assessment, diagnosis: _Diagnosis | None
    ) -> list[AlarmChange]:
        group, time = assessment.group, float(assessment.times[event.row])
        key = AlarmKey(group.fleet.names[event.position], event.condition)
        if diagnosis is None:
            if recent := self._recent.pop(key, None):
                self._book.diagnose(key, time, recent[0].summary, recent[0].causes)
            return self._book.end(key, time, _ending(event, assessment))
        self._recent.setdefault(key, deque(maxlen=1 if self._steady else 2)).append(diagnosis)
        if event.kind == "rank":
            return self._book.diagnose(key, time, diagnosis.summary, diagnosis.causes)
        title = group.rules.book.conditions[event.condition].rule.title
        priority = group.rules.priority(event.condition, event.position)
        return self._book.begin(key, time, title, priority, diagnosis.summary, diagnosis.causes)


def _events(condition: str, outcome: Outcome, ranking_rows: Mask) -> Iterator[_Event]:
    before = np.concatenate((outcome.was_active[None], outcome.active[:-1]))
    comes_on = outcome.active & ~before
    for row, position in np.argwhere(outcome.active != before).tolist():
        yield _Event(row, position, condition, "on" if comes_on[row, position] else "off")
    due = outcome.active & before & (outcome.test == TRUE) & ranking_rows[:, None]
    positions, rows = np.nonzero(due.T)
    # Only an occurrence's last two rankings outlive the block, so the others are not made.
    occurrences = positions * (len(due) + 1) + np.cumsum(comes_on, axis=0)[rows, positions]
    kept = occurrences != np.append(occurrences, [-1, -1])[2:]
    for row, position in zip(rows[kept].tolist(), positions[kept].tolist(), strict=True):
        yield _Event(row, position, condition, "rank")


def _ending(event: _Event, assessment: Assessment) -> Ending:
    cell = event.row, event.position
    if not assessment.verdict.outcomes[event.condition].ruled_out[cell]:
        return "recovered"
    return "stopped" if assessment.states.codes[cell] == STOPPED else "withdrawn"
