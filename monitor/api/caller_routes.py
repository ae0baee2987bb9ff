"""The route by which a page or a program learns who it is taken for."""

from dataclasses import asdict

from fastapi import APIRouter, Request

from monitor.api.callers import caller_of
from monitor.api.machine_views import Json
from monitor.service import Service


def caller_routes(service: Service) -> APIRouter:
    router = APIRouter(tags=["access"])

    @router.get("/me")
    def me(request: Request) -> Json:
        """The caller's name and role."""
        return asdict(caller_of(request))

    return router
