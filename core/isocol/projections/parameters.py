"""The parameters that a user can set. A name means the same parameter in every family that has it."""

import math
from dataclasses import dataclass
from typing import Literal

from isocol.errors import IsocolError
from isocol.geodesy.angles import parse_angle, parse_latitude, parse_longitude, short_dms
from isocol.geodesy.numbers import parse_number, trimmed
from isocol.i18n import QT_TR_NOOP, tr


@dataclass(frozen=True)
class Limits:
    """`refusal` may have a place for the value. The ends themselves are allowed only if `inclusive`."""

    low: float = -math.inf
    high: float = math.inf
    refusal: str = ""
    inclusive: bool = False

    def __contains__(self, value: float) -> bool:
        if self.inclusive:
            return self.low <= value <= self.high
        return self.low < value < self.high

    def check(self, value: float) -> None:
        if value not in self:
            raise IsocolError(tr(self.refusal).format(value))


@dataclass(frozen=True)
class Parameter:
    """`name` is the family's field, `label` is what people see, and `symbol` stands for it in the family's formulas.

    Parameters that have the same `flag` are given together on the command line. Without one, the name serves.
    """

    name: str
    label: str
    symbol: str
    meaning: str
    kind: Literal["latitude", "longitude", "azimuth", "angle", "number"]
    limits: Limits = Limits()
    flag: str = ""

    @property
    def is_angle(self) -> bool:
        return self.kind != "number"

    def parse(self, text: str) -> float:
        parsers = {"number": parse_number, "latitude": parse_latitude, "longitude": parse_longitude}
        return parsers.get(self.kind, parse_angle)(text)

    def text(self, value: float) -> str:
        return short_dms(value, 5) if self.is_angle else trimmed(value, 10)

    def rounded(self, value: float, step: float | None = None) -> float:
        """To a multiple of the step, or else to whole minutes or to thousandths; and still within the limits."""
        steps_in_one: float = 60 if self.is_angle else 1000
        if step:
            steps_in_one = round(1 / step) if math.isclose(1 / step, round(1 / step)) else 1 / step
        steps = round(value * steps_in_one)
        if steps / steps_in_one not in self.limits:
            steps += 1 if steps / steps_in_one < value else -1
        return steps / steps_in_one


LAT0 = Parameter(
    "lat0",
    "B0",
    "B_0",
    QT_TR_NOOP("Latitude of the principal point, degrees"),
    "latitude",
    Limits(-90, 90, QT_TR_NOOP("The principal point cannot be a pole or beyond: B0 must lie between -90° and 90°.")),
)
LON0 = Parameter(
    "lon0",
    "L0",
    "L_0",
    QT_TR_NOOP("Longitude of the principal point (the central meridian), degrees"),
    "longitude",
    Limits(-540, 540, QT_TR_NOOP("The principal point's longitude L0 must lie within ±180°."), inclusive=True),
)
SCALE = Parameter(
    "scale",
    "m0",
    "m_0",
    QT_TR_NOOP("Scale at the principal point, a pure number near 1"),
    "number",
    Limits(1e-3, 1e3, QT_TR_NOOP("The scale m0 must be positive and near 1, not {:g}.")),
)
AZIMUTH = Parameter("azimuth", "A0", "A_0", QT_TR_NOOP("Azimuth of the line of least scale, degrees"), "azimuth")

_PARALLEL = Limits(-90, 90, QT_TR_NOOP("Standard parallels must lie between -90° and 90°."))
LAT1 = Parameter(
    "lat1", "B1", "B_1", QT_TR_NOOP("First standard parallel, degrees"), "latitude", _PARALLEL, "parallels"
)
LAT2 = Parameter(
    "lat2", "B2", "B_2", QT_TR_NOOP("Second standard parallel, degrees"), "latitude", _PARALLEL, "parallels"
)
