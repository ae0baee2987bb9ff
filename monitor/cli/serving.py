"""Running a service with its API and dashboard until it is told to stop."""

import contextlib
import signal
import socket
import sys

import uvicorn
from fastapi import APIRouter

from dashboards.app import add_dashboard
from monitor.api.app import create_api
from monitor.api.routes import PREFIX
from monitor.service import Service


def serve(service: Service, host: str, port: int, extra_routes: APIRouter | None = None) -> None:
    app = create_api(service)
    if extra_routes:
        app.include_router(extra_routes, prefix=PREFIX)
    add_dashboard(app, service)
    server = uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=3))
    # uvicorn passes the signal on once it has stopped; a service manager's must act as Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with _listen(host, port) as listener, contextlib.suppress(KeyboardInterrupt), service:
        address = f"[{host}]" if ":" in host else host
        print(
            f"Dashboard: http://{address}:{listener.getsockname()[1]}", file=sys.stderr, flush=True
        )
        server.run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        raise OSError(f"cannot serve on {host}, port {port}: {error.strerror}") from None
