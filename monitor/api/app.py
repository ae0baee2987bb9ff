"""The HTTP application. The dashboard is added to it from outside."""

from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse

from monitor.api.machine_views import NotFoundError
from monitor.api.routes import PREFIX, add_routes
from monitor.service import Service


def create_api(service: Service) -> FastAPI:
    # FastAPI's own documentation pages load scripts from the internet, so they are off.
    app = FastAPI(
        title="Dutypoint",
        version=version("dutypoint"),
        openapi_url=f"{PREFIX}/openapi.json",
        docs_url=None,
        redoc_url=None,
    )
    add_routes(app, service)

    @app.exception_handler(NotFoundError)
    def not_found(_: Request, error: NotFoundError) -> Response:
        return JSONResponse({"detail": str(error)}, 404)

    return app
