"""Routes for troubleshooting by symptom."""

from typing import Annotated, Any

from fastapi import APIRouter, Query

from monitor.api import troubleshoot_views as views
from monitor.service import Service


def troubleshoot_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["troubleshooting"])

    @router.get("/troubleshoot")
    def types() -> dict[str, Any]:
        """Each type of machine, with its symptoms and builds."""
        return {"types": views.types()}

    @router.get("/troubleshoot/{machine_type}")
    def causes(
        machine_type: str,
        symptom: Annotated[list[str], Query()],
        impeller: str | None = None,
        mounting: str | None = None,
    ) -> dict[str, Any]:
        """Every cause that fits the symptoms, ranked."""
        build = {"impeller": impeller, "mounting": mounting}
        return {"causes": views.causes(machine_type, symptom, build)}

    return router
