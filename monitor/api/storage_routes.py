"""The route for history's size, the disk and InfluxDB."""

from fastapi import APIRouter

from monitor.api.machine_views import Json
from monitor.api.storage_views import storage_view
from monitor.service import Service


def storage_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["service"])

    @router.get("/storage")
    def storage() -> Json:
        """How much history is kept, the room on its disk, and what InfluxDB has yet to take."""
        return storage_view(service)

    return router
