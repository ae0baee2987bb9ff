"""Routes for baselines."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, ConfigDict, StringConstraints

from monitor.api.baseline_views import BaselineViews
from monitor.api.callers import ENGINEER, signed_by
from monitor.api.machine_views import Json
from monitor.plant.site import UnitSystem
from monitor.service import Service


class _Signed(BaseModel):
    # A misspelt "overhauled" or "start" must not pass for a plain request to relearn.
    model_config = ConfigDict(extra="forbid")

    by: Annotated[str, StringConstraints(strip_whitespace=True, max_length=100)] = ""


class Relearning(_Signed):
    overhauled: bool = False
    start: datetime | None = None
    end: datetime | None = None


class Restoring(_Signed):
    id: int


def baseline_routes(service: Service) -> APIRouter:
    router, views = APIRouter(tags=["baselines"]), BaselineViews(service)

    def seconds(time: datetime | None) -> float | None:
        return (
            time.replace(tzinfo=time.tzinfo or service.plant.site.zone).timestamp()
            if time
            else None
        )

    @router.get("/machines/{name:path}/baseline")
    def baseline(name: str, units: UnitSystem | None = None) -> Json:
        """How far learning has come, each signal against its baseline, and the earlier versions."""
        return views.baseline(name, units)

    @router.post("/machines/{name:path}/baseline", dependencies=[ENGINEER])
    def relearn(name: str, body: Relearning, request: Request) -> Json:
        """Learn the baseline again: from the running to come, or from a period of history."""
        by = signed_by(request, body.by)
        return views.relearn(name, by, body.overhauled, seconds(body.start), seconds(body.end))

    @router.post("/machines/{name:path}/baseline/recording", dependencies=[ENGINEER])
    async def learn_from_file(
        name: str,
        request: Request,
        by: Annotated[str, Query(max_length=100)] = "",
        overhauled: bool = False,
    ) -> Json:
        """Learn the baseline from a recording of healthy running, sent as the body."""
        by, content = signed_by(request, by.strip()), await request.body()
        return await run_in_threadpool(views.learn_from_file, name, by, content, "", overhauled)

    @router.post("/machines/{name:path}/baseline/restore", dependencies=[ENGINEER])
    def restore(name: str, body: Restoring, request: Request) -> Json:
        """Put an earlier baseline back in force."""
        return views.restore(name, signed_by(request, body.by), body.id)

    return router
