"""Every route of the API."""

from fastapi import FastAPI

from monitor.api.alarm_routes import alarm_routes
from monitor.api.baseline_routes import baseline_routes
from monitor.api.caller_routes import caller_routes
from monitor.api.energy_routes import energy_routes
from monitor.api.health_routes import health_routes
from monitor.api.machine_routes import machine_routes
from monitor.api.spectrum_routes import spectrum_routes
from monitor.api.station_routes import station_routes
from monitor.api.storage_routes import storage_routes
from monitor.api.system_routes import system_routes
from monitor.api.troubleshoot_routes import troubleshoot_routes
from monitor.service import Service

PREFIX = "/api/v1"

_SUBJECTS = (
    alarm_routes,
    baseline_routes,
    caller_routes,
    energy_routes,
    spectrum_routes,
    station_routes,
    storage_routes,
    system_routes,
    troubleshoot_routes,
    # Last, because a machine's name may hold slashes and so matches anything below /machines.
    machine_routes,
)


def add_routes(app: FastAPI, service: Service) -> None:
    app.include_router(health_routes(service))
    for routes in _SUBJECTS:
        app.include_router(routes(service), prefix=PREFIX)
