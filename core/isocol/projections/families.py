"""The families by name, with the parameters that a user can set."""

from dataclasses import dataclass, fields
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.angles import parse_angle, parse_latitude, parse_longitude, short_dms
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.numbers import parse_number, trimmed
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.composite import Composite
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.roussilhe import Roussilhe
from isocol.projections.stereographic import Stereographic

_TITLES: dict[type[Family], str] = {
    GaussKruger: QT_TR_NOOP("Gauss-Krüger"),
    Roussilhe: QT_TR_NOOP("Roussilhe"),
    Lambert: QT_TR_NOOP("Lambert"),
    Composite: QT_TR_NOOP("Composite"),
    Stereographic: QT_TR_NOOP("Stereographic"),
    ObliqueMercator: QT_TR_NOOP("Oblique Mercator"),
    ObliqueLambert: QT_TR_NOOP("Oblique Lambert"),
    Chebyshev: QT_TR_NOOP("Chebyshev"),
    Albers: QT_TR_NOOP("Albers"),
}
FAMILIES = {kind.family: kind for kind in _TITLES}


@dataclass(frozen=True)
class Parameter:
    label: str
    meaning: str
    kind: str  # "lat", "lon", "angle" or "number"

    def parse(self, text: str) -> float:
        if self.kind == "number":
            return parse_number(text)
        return {"lat": parse_latitude, "lon": parse_longitude, "angle": parse_angle}[self.kind](text)

    def text(self, value: float) -> str:
        return trimmed(value, 10) if self.kind == "number" else short_dms(value, 5)


PARAMETERS = {
    "lat0": Parameter("B0", QT_TR_NOOP("Latitude of the principal point, degrees"), "lat"),
    "lon0": Parameter("L0", QT_TR_NOOP("Longitude of the principal point (the central meridian), degrees"), "lon"),
    "k1": Parameter(
        "k1", QT_TR_NOOP("Share of Gauss-Krüger in the composite, 0 for Lambert and 1 for Gauss-Krüger"), "number"
    ),
    "azimuth": Parameter("A0", QT_TR_NOOP("Azimuth of the line of least scale, degrees"), "angle"),
    "skew": Parameter(
        "θ", QT_TR_NOOP("Turn of the grid: the bearing of north at the principal point, degrees"), "angle"
    ),
    "cone_lat": Parameter(
        "φ", QT_TR_NOOP("Latitude of the line of least scale about the cone's pole, degrees"), "angle"
    ),
    "lat1": Parameter("B1", QT_TR_NOOP("First standard parallel, degrees"), "lat"),
    "lat2": Parameter("B2", QT_TR_NOOP("Second standard parallel, degrees"), "lat"),
    "scale": Parameter("m0", QT_TR_NOOP("Scale at the principal point, a pure number near 1"), "number"),
}


def family_named(name: str) -> type[Family]:
    if name not in FAMILIES:
        raise IsocolError(tr("There is no projection “{}”. The projections are: {}.").format(name, ", ".join(FAMILIES)))
    return FAMILIES[name]


def title(family: str, degree: int | None = None) -> str:
    if family not in FAMILIES:
        return tr("Imported projection")
    return tr(_TITLES[FAMILIES[family]]) + (f" {degree}" if degree and family == Chebyshev.family else "")


def parameter_names(kind: type[Family]) -> list[str]:
    own = {item.name for item in fields(kind)}
    return [name for name in PARAMETERS if name in own]


def create(family: str, bounds: Bounds, **values: Any) -> Family:
    """A projection from the given values; what they leave open is chosen to suit the bounds."""
    kind, sixth = family_named(family), (bounds.north - bounds.south) / 6
    proposed: dict[str, Any] = dict(zip(("lat0", "lon0"), bounds.centre, strict=True))
    if kind is Albers:
        proposed |= {"lat1": bounds.south + sixth, "lat2": bounds.north - sixth}
    if strange := values.keys() - {item.name for item in fields(kind)}:
        raise IsocolError(tr("{} has no parameter {}.").format(title(family), ", ".join(sorted(strange))))
    return kind(**proposed | values)
