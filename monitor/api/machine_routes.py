"""Routes for machines and their history."""

from datetime import datetime

from fastapi import APIRouter

from monitor.api.machine_views import Json, MachineViews
from monitor.plant.site import UnitSystem
from monitor.service import Service

DEFAULT_HISTORY = 3600.0


def machine_routes(service: Service) -> APIRouter:
    router, views = APIRouter(tags=["machines"]), MachineViews(service)

    def seconds(time: datetime) -> float:
        return (time if time.tzinfo else time.replace(tzinfo=service.plant.site.zone)).timestamp()

    @router.get("/machines")
    def machines(units: UnitSystem | None = None) -> Json:
        """Every machine's state, signals and derived values."""
        return {"machines": views.machines(units)}

    @router.get("/machines/{name:path}/history")
    def history(
        name: str, signal: str, start: datetime | None = None, end: datetime | None = None
    ) -> Json:
        """One signal or derived value over time; by default over the last hour."""
        until = seconds(end) if end else service.clock()
        return views.history(
            name, signal, seconds(start) if start else until - DEFAULT_HISTORY, until
        )

    @router.get("/machines/{name:path}")
    def machine(name: str, units: UnitSystem | None = None) -> Json:
        """One machine, with its diagnosis, curves and assumptions."""
        return views.machine(name, units)

    return router
