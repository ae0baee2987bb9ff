"""A plant file, once it is known to be sound."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Annotated, Any

from pydantic import Field

from monitor.plant.access import Access
from monitor.plant.display import Display
from monitor.plant.energy import Energy
from monitor.plant.influx import InfluxDB
from monitor.plant.machines.machine import Machine
from monitor.plant.notify import Alarming, Route
from monitor.plant.servers import Server
from monitor.plant.site import Site, UnitSystem
from monitor.plant.storage import Storage
from monitor.plant.tags import Tags
from rules.documents import Document
from rules.engine import Override
from rules.rulebook import RuleBook
from rules.validation import Settings


class PlantFile(Settings):
    """The top level. Each machine is validated apart, against the schema of its type."""

    site: Site = Site()
    servers: dict[str, Server] = Field(default_factory=dict)
    machines: Annotated[dict[str, Any], Field(min_length=1)]
    rules: tuple[str, ...] = ()
    notify: tuple[Route, ...] = ()
    alarms: Alarming = Alarming()
    access: Access = Access()
    energy: Energy = Energy()
    history: Storage = Storage()
    influxdb: InfluxDB | None = None


@dataclass(frozen=True)
class Plant:
    document: Document
    settings: PlantFile
    machines: Mapping[str, Machine]
    tags: Tags
    rulebooks: Mapping[str, RuleBook]  # by machine; machines with the same rules share one
    overrides: Mapping[str, Mapping[str, Override]]  # by machine, then condition
    _displays: dict[tuple[str, str | None], Display] = field(default_factory=dict)

    @property
    def site(self) -> Site:
        return self.settings.site

    def display(self, machine: str, system: UnitSystem | None = None) -> Display:
        if (machine, system) not in self._displays:
            self._displays[machine, system] = Display(
                system or self.site.units,
                self.site.air_pressure,
                self.machines[machine].signals.values(),
            )
        return self._displays[machine, system]

    def iso_time(self, time: float) -> str:
        """Seconds since 1970 as ISO 8601, with the site's offset."""
        moment = datetime.fromtimestamp(round(time, 3), self.site.zone)
        return moment.isoformat(timespec="milliseconds" if moment.microsecond else "seconds")
