"""The route for the state of the service's own parts."""

from typing import Any

from fastapi import APIRouter

from monitor.api.system_views import system_view
from monitor.service import Service


def system_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["service"])

    @router.get("/system")
    def system() -> dict[str, Any]:
        """Each OPC UA server: its trouble, bad tags, clock, units, certificates and outages."""
        return system_view(service)

    return router
