"""One simulated machine: its design, how it is run, its sensors and its faults."""

from collections.abc import Collection
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from monitor.physics import Array
from monitor.simulator import waveforms
from monitor.simulator.drive_train import Load
from monitor.simulator.faults import Episode, Fault
from monitor.simulator.instruments import INSTRUMENT_FAULTS, Sensor
from monitor.simulator.machines.design import Design, Signals
from monitor.simulator.span import Memory, Operation, Span
from monitor.simulator.units import Units
from rules.problems import not_known

NAMESPACE = "urn:dutypoint:simulator"


@dataclass
class SimulatedMachine:
    name: str
    design: Design
    operation: Operation = field(default_factory=Operation)
    units: Units = field(default_factory=Units)
    fitted: Collection[str] | None = None  # the names of its sensors; None for all
    seed: int = 0
    with_ranges: bool = True  # whether the plant file gives each sensor's range
    has_waveform: bool = False
    extra_settings: dict[str, Any] = field(default_factory=dict)
    # Replaced whole and never changed, so that another thread may add or end one.
    episodes: tuple[Episode, ...] = ()

    def __post_init__(self) -> None:
        self.rewind()

    @cached_property
    def sensors(self) -> list[Sensor]:
        every = self.design.sensors() + self.design.drive_train.sensors()
        return [each for each in every if self.fitted is None or each.name in self.fitted]

    @cached_property
    def faults(self) -> dict[str, Fault]:
        """Those that it can have."""
        names = {sensor.name for sensor in self.sensors}
        return {
            name: fault
            for name, fault in self.design.FAULTS.items()
            if self.design.can_have(name, self.operation)
        } | {name: fault for name, (on, fault) in INSTRUMENT_FAULTS.items() if on in names}

    def fault(self, name: str) -> Fault:
        if name not in self.faults:
            raise ValueError(f"{self.name}: {not_known('fault', name, self.faults)}")
        return self.faults[name]

    def settings(self) -> dict[str, Any]:
        """Its entry in a plant file."""
        signals = {each.name: each.settings(self.units, self.with_ranges) for each in self.sensors}
        if self.has_waveform:
            signals[waveforms.WAVEFORM] = dict(waveforms.SIGNAL)
        for name, signal in signals.items():
            signal["node"] = f"nsu={NAMESPACE};s={self.name}.{name}"
        return {
            "type": self.design.TYPE,
            **({"drive": "variable"} if self.operation.lowest_speed < 1 else {}),
            **self.design.drive_train.settings(self.units),
            **self.design.settings(self.units),
            **({"rotor": deepcopy(waveforms.ROTOR)} if self.has_waveform else {}),
            **self.extra_settings,
            "signals": signals,
        }

    def inject(
        self, fault: str, time: float, severity: float, onset: float, stop_for: float = 0.0
    ) -> Episode:
        """A fault that is made at a standstill begins once the machine has stood for `stop_for`."""
        kind = self.fault(fault)
        if not 0 < severity <= 1:
            raise ValueError(f"a severity is more than 0 and at most 1, not {severity:g}")
        stop_for *= kind.after_stop
        severity = severity if kind.graded else 1.0
        episode = Episode(
            fault, time + stop_for, onset, severity, stop_for=stop_for, stopped=kind.stopped
        )
        self.episodes += (episode,)
        return episode

    def clear(self, time: float, fault: str | None = None) -> None:
        self.episodes = tuple(
            replace(each, end=min(each.end, time)) if fault in (None, each.fault) else each
            for each in self.episodes
        )

    def rewind(self) -> None:
        """Forget the time that has passed, so that it can be run again with the same noise."""
        self._memory = Memory(self.seed)
        self._waveform_noise = np.random.default_rng(self.seed)
        self.truth: Signals = {}

    def span(self, times: Array) -> Span:
        episodes = [each for each in self.episodes if each.end > times[0]]
        return Span(times, self.operation, episodes, self._memory)

    def advance(self, times: Array) -> Array:
        """Time by sensor, in the plant file's units. Times must rise, from call to call too."""
        span = self.span(times)
        return self.read(span, *self.design.run(span))

    def waveform(self, row: int = -1) -> Array:
        """The record that an accelerometer would take at a row of the last span."""
        state = {name: float(np.ravel(value)[row]) for name, value in self.truth.items()}
        return waveforms.waveform(state, self._waveform_noise)

    def read(self, span: Span, signals: Signals, load: Load) -> Array:
        self.truth = self.design.drive_train.run(span, load) | signals
        return np.column_stack(
            [
                self.units.from_si(sensor.measure, sensor.read(self.truth[sensor.name], span))
                for sensor in self.sensors
            ]
        )
