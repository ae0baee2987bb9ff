"""Routes for wear and energy."""

from fastapi import APIRouter

from monitor.api.energy_views import EnergyViews
from monitor.api.machine_views import Json
from monitor.plant.site import UnitSystem
from monitor.service import Service


def energy_routes(service: Service) -> APIRouter:
    router, views = APIRouter(tags=["wear and energy"]), EnergyViews(service)

    @router.get("/energy")
    def fleet(days: int = 30, units: UnitSystem | None = None) -> Json:
        """Every machine's energy and wear, ranked by what fixing it is worth."""
        return views.fleet(days, units)

    @router.get("/machines/{name:path}/energy")
    def energy(name: str, days: int = 30, units: UnitSystem | None = None) -> Json:
        """One machine's energy, losses, possible savings, operating regions, hours and starts."""
        return views.energy(name, days, units)

    @router.get("/machines/{name:path}/wear")
    def wear(name: str, units: UnitSystem | None = None) -> Json:
        """One machine's loss of head and efficiency by day, its trend, and when it is due."""
        return views.wear(name, units)

    return router
