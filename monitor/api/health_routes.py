"""Routes that tell how the service itself is doing."""

from collections.abc import Iterator

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from monitor.service import Service


class _ServiceMetrics(Collector):
    def __init__(self, service: Service) -> None:
        self._service = service

    def collect(self) -> Iterator[Metric]:
        service = self._service
        yield CounterMetricFamily(
            "dutypoint_values_received", "Values received.", service.values_received
        )
        standing = sum(alarm.stands for alarm in service.alarms.open_alarms())
        yield GaugeMetricFamily("dutypoint_alarms_standing", "Alarms that stand.", standing)


def health_routes(service: Service) -> APIRouter:
    router, registry = APIRouter(tags=["service"]), CollectorRegistry()
    registry.register(_ServiceMetrics(service))
    ProcessCollector(registry=registry)

    @router.get("/healthz")
    def healthz() -> Response:
        """200 while the pipeline ticks, 503 if it has stalled."""
        if service.is_live:
            return JSONResponse({"status": "ok"})
        return JSONResponse({"status": "stalled"}, 503)

    @router.get("/metrics")
    def metrics() -> Response:
        """The service's own metrics, for Prometheus."""
        return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)

    return router
