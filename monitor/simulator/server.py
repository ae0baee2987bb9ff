"""A simulated plant behind an OPC UA server on loopback."""

import asyncio
import threading
import time
from concurrent.futures import Future
from datetime import UTC, datetime
from typing import Self

import numpy as np
from asyncua import Server, ua

from monitor.simulator.machine import NAMESPACE
from monitor.simulator.plant import SimulatedPlant
from monitor.simulator.waveforms import WAVEFORM

HOST = "127.0.0.1"
SCAN, WAVEFORM_EVERY = 1.0, 5.0


class PlantServer:
    """It listens inside a `with` block, on a thread of its own. Values flow after `go_live`."""

    def __init__(self, plant: SimulatedPlant, port: int = 0) -> None:
        self._plant, self._port = plant, port
        self._waveform_nodes: dict[str, ua.NodeId] = {}
        self._waveforms_due = 0.0
        self._url: Future[str] = Future()
        self._live, self._stopping = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=lambda: asyncio.run(self._serve()), name="plant")

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopping.set()
        self._thread.join()

    @property
    def url(self) -> str:
        """Waits until the server listens."""
        return self._url.result()

    def go_live(self) -> None:
        self._live.set()

    def wait(self) -> None:
        """Until it is interrupted. Sleeping, unlike joining a thread, lets Ctrl-C in on Windows."""
        while self._thread.is_alive():
            time.sleep(0.5)
        raise OSError("the simulated plant's server has stopped")

    async def _serve(self) -> None:
        try:
            server, nodes = await self._build()
            await server.start()
        except OSError as error:
            reason = f"cannot serve OPC UA on {HOST}, port {self._port}: {error.strerror}"
            self._url.set_exception(OSError(reason))
            return
        except Exception as error:
            self._url.set_exception(error)
            return
        self._url.set_result(f"opc.tcp://{HOST}:{server.bserver.port}")  # type: ignore[union-attr]
        due = 0.0
        try:
            while not self._stopping.is_set():
                if self._live.is_set() and (now := time.time()) >= due:
                    due = (now // SCAN + 1) * SCAN
                    await self._scan(server, nodes, now)
                await asyncio.sleep(0.05)
        finally:
            await server.stop()

    async def _build(self) -> tuple[Server, list[tuple[ua.NodeId, ua.VariantType]]]:
        server = Server()
        await server.init()
        server.set_endpoint(f"opc.tcp://{HOST}:{self._port}")
        server.set_server_name("Dutypoint simulator")
        server.set_security_policy([ua.SecurityPolicyType.NoSecurity])
        server.set_identity_tokens([ua.AnonymousIdentityToken])
        space = await server.register_namespace(NAMESPACE)
        waiting = ua.DataValue(StatusCode=ua.StatusCode(ua.StatusCodes.BadWaitingForInitialData))
        nodes = []
        for name, machine in self._plant.machines.items():
            folder = await server.nodes.objects.add_object(
                ua.NodeId(name, space), ua.QualifiedName(name, space)
            )
            for sensor in machine.sensors:
                kind = (
                    ua.VariantType.Boolean if sensor.measure == "state" else ua.VariantType.Double
                )
                node = await folder.add_variable(
                    ua.NodeId(f"{name}.{sensor.name}", space),
                    ua.QualifiedName(sensor.name, space),
                    ua.get_default_value(kind),
                    kind,
                )
                if unit := machine.units.name(sensor.measure):
                    await node.add_property(
                        ua.NodeId(f"{name}.{sensor.name}.EngineeringUnits", space),
                        ua.QualifiedName("EngineeringUnits", 0),
                        ua.EUInformation(UnitId=-1, DisplayName=ua.LocalizedText(unit)),
                    )
                await server.write_attribute_value(node.nodeid, waiting)
                nodes.append((node.nodeid, kind))
            if machine.has_waveform:
                node = await folder.add_variable(
                    ua.NodeId(f"{name}.{WAVEFORM}", space),
                    ua.QualifiedName(WAVEFORM, space),
                    ua.Variant([0.0], ua.VariantType.Float),
                )
                await node.write_value_rank(ua.ValueRank.OneDimension)
                await server.write_attribute_value(node.nodeid, waiting)
                self._waveform_nodes[name] = node.nodeid
        return server, nodes

    async def _scan(
        self, server: Server, nodes: list[tuple[ua.NodeId, ua.VariantType]], now: float
    ) -> None:
        stamp = datetime.fromtimestamp(now, UTC)
        values = self._plant.advance(np.array([now]))[0].tolist()
        for (node, kind), value in zip(nodes, values, strict=True):
            variant = ua.Variant(bool(value) if kind == ua.VariantType.Boolean else value, kind)
            await server.write_attribute_value(node, ua.DataValue(variant, SourceTimestamp=stamp))
        if now >= self._waveforms_due:
            self._waveforms_due = now + WAVEFORM_EVERY - SCAN / 2
            for name, node in self._waveform_nodes.items():
                samples = self._plant.machines[name].waveform().tolist()
                variant = ua.Variant(samples, ua.VariantType.Float)
                await server.write_attribute_value(
                    node, ua.DataValue(variant, SourceTimestamp=stamp)
                )
