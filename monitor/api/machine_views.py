"""Machines as the API and the dashboard show them."""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from monitor.health.assessment import Assessment
from monitor.health.state import RUNNING, STARTING, STATES
from monitor.plant import measures as m
from monitor.plant.display import Display
from monitor.plant.site import UnitSystem
from monitor.plant.tags import Tag
from monitor.service import Service, Snapshot
from monitor.sources.readings import QUALITIES
from monitor.store.history import Series
from rules.problems import not_known
from rules.vocabulary import Measure

Json = dict[str, Any]


class NotFoundError(LookupError):
    """Nothing has the name that was asked for."""


def number(value: float) -> float | None:
    """JSON's null for unknown."""
    return float(value) if math.isfinite(value) else None


class MachineViews:
    def __init__(self, service: Service) -> None:
        self._service, self._plant = service, service.plant

    def machines(self, units: UnitSystem | None = None) -> list[Json]:
        snapshot = self._service.latest
        return [self._summary(name, snapshot, units) for name in self._plant.machines]

    def machine(self, name: str, units: UnitSystem | None = None) -> Json:
        """The summary, with the diagnosis, the curves and what is assumed."""
        snapshot = self._service.latest
        assessment, position = self._find(name, snapshot)
        display, quantities = self._plant.display(name, units), assessment.findings.smoothed
        causes = assessment.rank([0], [position]).causes(0, display.show)
        return self._summary(name, snapshot, units) | {
            "causes": [cause.to_json() for cause in causes],
            "chart": self._chart(assessment, position, display),
            "notices": list(quantities.notices(0, position)),
            "assumptions": [asdict(each) for each in quantities.fleet.assumptions(position)],
            "baseline": self._service.baselines.status(name),
        }

    def history(self, name: str, signal: str, start: float, end: float) -> Json:
        """A signal in the plant file's unit, or else a derived quantity."""
        quantities = self._find(name, self._service.latest)[0].findings.raw
        tags = self._plant.tags.of[name]
        if signal not in (*tags, *quantities.SHOWN):
            raise NotFoundError(not_known("signal", signal, (*tags, *quantities.SHOWN)))
        series = Series(name, signal, derived=signal not in tags)
        times, values = self._service.store.history.read(series, start, end)
        if series.derived:
            display, measure = self._plant.display(name), quantities.terms()[signal].measure
            unit, values = display.unit(measure), display.convert(values, measure)
        else:
            unit = tags[signal].signal.unit
        points = zip(map(self._plant.iso_time, times.tolist()), map(number, values), strict=True)
        return {"unit": unit, "points": [list(point) for point in points]}

    def _find(self, name: str, snapshot: Snapshot) -> tuple[Assessment, int]:
        if name not in self._plant.machines:
            raise NotFoundError(not_known("machine", name, self._plant.machines))
        group, position = self._service.pipeline.places[name]
        return snapshot.assessments[group], position

    def _summary(self, name: str, snapshot: Snapshot, units: UnitSystem | None) -> Json:
        assessment, position = self._find(name, snapshot)
        machine, display = self._plant.machines[name], self._plant.display(name, units)
        state = assessment.states.codes[0, position] if self._service.is_live else 0
        quantities, outcomes = assessment.findings.smoothed, assessment.verdict.outcomes

        def shown(term: str) -> Json:
            value = quantities.array(term)[0, position] if state in (RUNNING, STARTING) else np.nan
            measure = quantities.terms()[term].measure
            return {"value": number(display.convert(value, measure)), "unit": display.unit(measure)}

        return {
            "name": name,
            "type": machine.type,
            "area": machine.area,
            "state": STATES[state],
            "signals": {
                n: self._signal(tag, snapshot) for n, tag in self._plant.tags.of[name].items()
            },
            "derived": {term: shown(term) for term in quantities.SHOWN},
            "conditions": [n for n, outcome in outcomes.items() if outcome.active[0, position]],
        }

    def _signal(self, tag: Tag, snapshot: Snapshot) -> Json:
        tick, live = snapshot.tick, self._service.is_live
        stamp = number(tick.stamps[tag.index])
        return {
            "value": number(tick.values[tag.index]) if live else None,
            "unit": tag.signal.unit,
            "quality": QUALITIES[tick.qualities[tag.index]] if live else "stale",
            "time": None if stamp is None else self._plant.iso_time(stamp),
        }

    def _chart(self, assessment: Assessment, position: int, display: Display) -> Json | None:
        chart = assessment.findings.smoothed.chart(0, position)
        if chart is None:
            return None

        def line(values: Any, measure: Measure) -> list[float | None]:
            return list(map(number, display.convert(values, measure)))

        def point(value: float, measure: Measure) -> float | None:
            return number(display.convert(value, measure)) if self._service.is_live else None

        return {
            "flow_unit": display.unit(m.FLOW),
            "flows": line(chart.flows, m.FLOW),
            "flow": point(chart.flow, m.FLOW),
            "speed_rpm": number(chart.speed * 60),
            "marks": {name: number(display.convert(q, m.FLOW)) for name, q in chart.marks.items()},
            "panels": [
                {
                    "quantity": panel.quantity,
                    "title": panel.title,
                    "unit": display.unit(panel.measure),
                    "curve": line(panel.curve, panel.measure),
                    "band": panel.band and [line(edge, panel.measure) for edge in panel.band],
                    "value": point(panel.value, panel.measure),
                }
                for panel in chart.panels
            ],
        }
