"""Routes for stations."""

from fastapi import APIRouter

from monitor.api.machine_views import Json
from monitor.api.station_views import stations_view
from monitor.plant.site import UnitSystem
from monitor.service import Service


def station_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["stations"])

    @router.get("/stations")
    def stations(units: UnitSystem | None = None) -> Json:
        """Each station's pumps with their shares, and the line-up that takes the least power."""
        return {"stations": stations_view(service, units)}

    return router
