"""Routes for alarms."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, StringConstraints

from monitor.api.alarm_views import AlarmViews
from monitor.api.machine_views import Json
from monitor.service import Service


class Acknowledgement(BaseModel):
    by: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=100)]
    comment: Annotated[str, StringConstraints(max_length=2000)] = ""


def alarm_routes(service: Service) -> APIRouter:
    router, views = APIRouter(tags=["alarms"]), AlarmViews(service)

    @router.get("/alarms")
    def alarms() -> Json:
        """The alarms that stand or await acknowledgement."""
        return {"alarms": views.alarms()}

    @router.get("/alarms/{alarm_id}")
    def alarm(alarm_id: str) -> Json:
        """One alarm, open or past."""
        return views.alarm(alarm_id)

    @router.post("/alarms/{alarm_id}/acknowledge")
    def acknowledge(alarm_id: str, body: Acknowledgement) -> Json:
        """Acknowledge an alarm."""
        return views.acknowledge(alarm_id, body.by, body.comment)

    return router
