"""Geodetic datums."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy import ellipsoid as ellipsoids
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import QT_TR_NOOP, tr

if TYPE_CHECKING:
    from pyproj import CRS

_LONGEST_DEFINITION = 200_000


def without_braces(text: str) -> str:
    """pyproj takes any definition with a brace in it for JSON."""
    return text.translate(str.maketrans("{}", "()"))


@lru_cache(maxsize=64)
def read_crs(definition: str) -> "CRS":
    """A CRS from a code, WKT or a PROJ string, without its vertical part."""
    import pyproj

    unreadable = tr("“{}” is not a coordinate system that PROJ can read: {}")
    if len(definition) > _LONGEST_DEFINITION or "\0" in definition or re.search(r"\w://\S*\.(tif|gsb|gtx)", definition):
        raise IsocolError(unreadable.format(definition[:60], tr("it is too long, or refers to a remote file")))
    definition = definition if definition.startswith("{") else without_braces(definition)
    try:
        crs = pyproj.CRS.from_user_input(re.sub(r"^\+init=(?=epsg:)", "", definition, flags=re.IGNORECASE))
    except (pyproj.exceptions.ProjError, UnicodeError) as error:
        cause = str(error).rpartition("Internal Proj Error: ")[2].removeprefix("proj_create: ").rstrip(")")
        raise IsocolError(unreadable.format(definition[:60], cause[:200])) from None
    return crs.sub_crs_list[0] if crs.is_compound else crs


def unbound(crs: "CRS") -> "CRS":
    """The CRS without the shift to WGS 84 that may be attached to it."""
    return crs.source_crs if crs.is_bound and crs.source_crs else crs


def area_of(thing: object) -> Bounds | None:
    """The area of use of a pyproj object."""
    area = getattr(thing, "area_of_use", None)
    try:
        return Bounds(area.south, area.north, area.west, area.east) if area else None
    except IsocolError:
        return None


class Frame:
    """Goes between Greenwich degrees and the order, unit and prime meridian that a geographic CRS declares."""

    def __init__(self, crs: "CRS") -> None:
        crs = unbound(crs)
        meridian, axis = crs.prime_meridian, crs.axis_info[0]
        self.prime_meridian = (
            math.degrees(meridian.longitude * float(meridian.unit_conversion_factor)) if meridian else 0.0
        )
        self._unit = round(math.degrees(axis.unit_conversion_factor), 13)
        self._order = 1 if axis.direction == "north" else -1

    def to_native(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        return (lat / self._unit, wrap_longitude(lon - self.prime_meridian) / self._unit)[:: self._order]

    def from_native(self, first: Floats, second: Floats) -> tuple[Floats, Floats]:
        lat, lon = (first, second)[:: self._order]
        return lat * self._unit, wrap_longitude(lon * self._unit + self.prime_meridian)


@dataclass(frozen=True)
class Datum:
    """`definition` is its geographic CRS. An `anonymous` datum is only an ellipsoid, tied to nothing."""

    definition: str
    name: str = field(compare=False)
    ellipsoid: Ellipsoid = field(compare=False)
    anonymous: bool = field(default=False, compare=False)

    @property
    def key(self) -> str:
        """The text that `datum_named` turns back into this datum."""
        return next((key for key, datum in DATUMS.items() if datum == self), self.definition)

    @property
    def title(self) -> str:
        return tr("{} ellipsoid, no datum").format(self.ellipsoid.name) if self.anonymous else tr(self.name)

    @property
    def crs(self) -> "CRS":
        return read_crs(self.definition)

    @cached_property
    def frame(self) -> Frame:
        return Frame(self.crs)

    @cached_property
    def area(self) -> Bounds | None:
        return area_of(self.crs)


DATUMS = {
    "wgs84": Datum("EPSG:4326", QT_TR_NOOP("WGS 84"), ellipsoids.WGS84),
    "sk42": Datum("EPSG:4284", QT_TR_NOOP("SK-42"), ellipsoids.KRASOVSKY),
    "sk95": Datum("EPSG:4200", QT_TR_NOOP("SK-95"), ellipsoids.KRASOVSKY),
    "gsk2011": Datum("EPSG:7683", QT_TR_NOOP("GSK-2011"), ellipsoids.GSK2011),
    "pz90.11": Datum("EPSG:9475", QT_TR_NOOP("PZ-90.11"), ellipsoids.PZ90),
    "kyrg06": Datum("EPSG:7686", QT_TR_NOOP("Kyrg-06"), ellipsoids.GRS80),
    "lgd2006": Datum("EPSG:4754", QT_TR_NOOP("LGD2006"), ellipsoids.INTERNATIONAL),
}
WGS84 = DATUMS["wgs84"]


def shape_terms(ellipsoid: Ellipsoid) -> str:
    """The ellipsoid in a PROJ string."""
    return f"+a={ellipsoid.a!r} +rf={ellipsoid.inverse_flattening!r}" if ellipsoid.f else f"+R={ellipsoid.a!r}"


def bare(ellipsoid: Ellipsoid) -> Datum:
    known = ellipsoids.named(ellipsoid.a, ellipsoid.inverse_flattening)
    return Datum(f"+proj=longlat {shape_terms(ellipsoid)}", known.name, known, anonymous=True)


def _geographic(crs: "CRS") -> "CRS":
    """The two-dimensional geographic CRS on the same datum."""
    from pyproj.crs import GeographicCRS

    geodetic = unbound(crs).geodetic_crs
    if geodetic is None or geodetic.ellipsoid is None:
        raise IsocolError(tr("“{}” is not tied to an ellipsoid, so it cannot be used here.").format(crs.name))
    if not geodetic.is_geographic or len(geodetic.axis_info) > 2:
        return GeographicCRS(geodetic.name, geodetic.datum)
    return geodetic


def datum_of(crs: "CRS") -> Datum:
    from pyproj.crs import BoundCRS

    geographic = _geographic(crs)
    assert geographic.ellipsoid and geographic.datum
    shape = geographic.ellipsoid
    ellipsoid = ellipsoids.named(shape.semi_major_metre, shape.inverse_flattening, shape.name)
    if (
        crs.is_bound
        and crs.coordinate_operation
        and any(crs.coordinate_operation.towgs84 or [ellipsoid != WGS84.ellipsoid])
    ):
        bound = BoundCRS(geographic, crs.target_crs, crs.coordinate_operation)
        return Datum(bound.to_wkt(), f"{ellipsoid.name} + towgs84", ellipsoid)
    if crs.is_bound and ellipsoid == WGS84.ellipsoid:
        return WGS84
    if re.match(r"(d_)?(unknown|unnamed|not.specified)", geographic.datum.name, re.IGNORECASE):
        return bare(ellipsoid)
    for match in geographic.list_authority("EPSG", min_confidence=25):
        known = read_crs(f"EPSG:{match.code}")
        if len(known.axis_info) == 2 and geographic.equals(known, ignore_axis_order=True):
            datum = Datum(f"EPSG:{match.code}", known.name, ellipsoid)
            return DATUMS.get(datum.key, datum)
    return Datum(geographic.to_wkt(), geographic.datum.name, ellipsoid)


def datum_named(text: str) -> Datum:
    """A built-in datum, or the datum of an EPSG code, a WKT or a PROJ string."""
    text = text.strip()
    if known := DATUMS.get(text.lower()):
        return known
    if code := re.fullmatch(r"(?:epsg:)?([0-9]{4,6})", text, re.IGNORECASE):
        from pyproj import crs, exceptions

        try:
            return datum_of(read_crs(f"EPSG:{code[1]}"))
        except IsocolError:
            try:
                datum = crs.Datum.from_epsg(code[1])  # type: ignore[attr-defined]
                return datum_of(crs.GeographicCRS(datum.name, datum))
            except exceptions.CRSError:
                pass
    elif "[" in text or "+proj" in text:
        return datum_of(read_crs(text))
    raise IsocolError(
        tr("There is no datum “{}”. Use an EPSG code or one of: {}.").format(text[:60], ", ".join(DATUMS))
    )
