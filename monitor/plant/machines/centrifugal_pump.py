"""The settings of a centrifugal pump."""

from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from monitor.physics import water
from monitor.physics.rated_curve import RatedCurve
from monitor.plant import measures as m
from monitor.plant.curves import Column, CurveColumns, columns_from_file
from monitor.plant.fields import POSITIVE, Density, Flow, amount, context_of
from monitor.plant.machines.pump import Pump
from rules.vocabulary import RATIO, Measure

Impeller = Literal["radial", "mixed", "axial"]


class PumpCurve(CurveColumns):
    MEASURES: ClassVar[dict[str, Measure]] = {
        "head": m.HEAD,
        "power": m.POWER,
        "efficiency": RATIO,
        "npshr": m.HEAD,
    }

    head: Column
    power: Column | None = None
    efficiency: Column | None = None
    npshr: Column | None = None
    density: Density = water.DENSITY_AT_20C  # of the liquid that the power is given for

    @cached_property
    def rated(self) -> RatedCurve:
        given = {name: points for name in self.MEASURES if (points := self.points(name))}
        return RatedCurve.from_points(self.density, **given)


class CentrifugalPump(Pump):
    curve: Annotated[PumpCurve, BeforeValidator(columns_from_file)] | None = None
    minimum_flow: Flow | None = None  # the maker's, at rated speed
    maximum_flow: Flow | None = None
    allowed_temperature_rise: (
        Annotated[float, amount(m.TEMPERATURE_DIFFERENCE), POSITIVE] | None
    ) = None
    stages: Annotated[int, Field(ge=1, le=1000)] = 1
    double_suction: bool = False
    impeller: Impeller | None = None
    mounting: Literal["horizontal", "vertical", "submersible"] = "horizontal"
    vibration_category: Annotated[int, Field(ge=1, le=2)] | None = None

    @field_validator("curve", "minimum_flow", "maximum_flow")
    @classmethod
    def _can_be_scaled(cls, value: object, info: ValidationInfo) -> object:
        written = context_of(info).machine
        signals = info.data.get("signals", {}).values()
        if not written.get("rated_speed") and any(signal.kind == "speed" for signal in signals):
            raise ValueError("needs the machine's rated_speed, to follow the speed signal")
        return value
