"""Every route of the API. A module NAME_routes gives a function of the same name."""

from importlib import import_module
from pkgutil import iter_modules

from fastapi import FastAPI

from monitor import api
from monitor.service import Service

PREFIX = "/api/v1"


def add_routes(app: FastAPI, service: Service) -> None:
    names = [
        module.name for module in iter_modules(api.__path__) if module.name.endswith("_routes")
    ]
    # Machines go last, because a name may hold slashes and so matches anything below /machines.
    for name in sorted(names, key="machine_routes".__eq__):
        router = getattr(import_module(f"monitor.api.{name}"), name)(service)
        app.include_router(router, prefix="" if name == "health_routes" else PREFIX)
