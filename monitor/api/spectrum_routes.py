"""The route for a machine's spectra."""

from fastapi import APIRouter

from monitor.api.machine_views import Json
from monitor.api.spectrum_views import spectra_view
from monitor.plant.site import UnitSystem
from monitor.service import Service


def spectrum_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["machines"])

    @router.get("/machines/{name:path}/spectra")
    def spectra(name: str, units: UnitSystem | None = None) -> Json:
        """Each waveform's latest spectra over its baseline's, with the orders marked."""
        return spectra_view(service, name, units)

    return router
