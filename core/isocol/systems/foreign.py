"""Systems that PROJ computes: EPSG codes, WKT, PROJ strings and pipelines.

`foreign_system` is the one door for every definition, whether it was typed or came in a file. The system that it
returns settles the axes, units, prime meridian, datum shift and kind of height for readers and writers alike.
"""

import math
import re
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import KRASOVSKY, METRES_PER_DEGREE
from isocol.i18n import tr
from isocol.projections.base import Projection, keep
from isocol.systems.axes import Frame, LayerAxes
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Grid, System, within
from isocol.systems.clauses import check_definition, check_pipeline, last_unit
from isocol.systems.crs import area_of, proj_string, proj_terms, read_crs, unbound, unregistered, utm_terms
from isocol.systems.datums import datum_of

if TYPE_CHECKING:
    from pyproj import CRS, Transformer

# A point that PROJ cannot bring back to within this many metres is where its formulas fold or break down.
# Its weakest inverses (rouss, cass) miss by metres far from their centres, and are what the user asked for.
_CLOSURE = 50.0
_CORRECTIONS = 4
_FARTHEST = 2e8  # metres: plane coordinates past this are a pole on its way to infinity
_LARGEST_SCALE = 1e3  # likewise
_CONFORMAL_SPREAD = 1e-7  # between the scales in two directions, well above the error of the differences
_STEP = 1e-3  # degrees, for central differences: good to about 1e-10 in scale
# A definition with no area of use is still meant for somewhere. These methods serve a belt along their central meridian
# or a region round their origin; the figures are the farthest, in metres, that a point of such a system plausibly is.
_BELT_REACH = dict.fromkeys(("tmerc", "etmerc", "cass"), 500e3)
_REGION_REACH = dict.fromkeys(("sterea", "somerc", "omerc", "krovak", "nzmg"), 1500e3)

_T = TypeVar("_T")


def transform(transformer: "Transformer", *arrays: Floats, inverse: bool = False) -> tuple[Floats, ...]:
    """PROJ on arrays, with NaN for its infinities."""
    values = (array.tolist() if array.size == 1 else array for array in arrays)  # pyproj warns on arrays of one
    results = np.array(transformer.transform(*values, direction="INVERSE" if inverse else "FORWARD"))  # type: ignore[call-overload]
    return keep(np.isfinite(results).all(axis=0), *results)


def _ellipsoid_in(pipeline: str) -> "CRS":
    """The geographic CRS of the first step that names an ellipsoid."""
    shapes = (re.findall(r"\+(ellps|a|b|rf|R|datum)=(\S+)", step) for step in pipeline.split("+step"))
    shape = dict(next(filter(None, shapes), []))
    if not shape or re.search(r"helmert|cart|grid|file=|init=", pipeline):
        raise IsocolError(tr("A pipeline must be a projection alone, and name its ellipsoid."))
    return read_crs("+proj=longlat " + " ".join(f"+{key}={value}" for key, value in shape.items()))


class ForeignProjection(Projection):
    """Works in metres, north-south axis first, whatever the definition declares.

    A pipeline is taken to go from longitude and latitude in degrees to easting and northing in metres, unless
    its last step turns them into feet.
    Where the scale depends on the direction, `factors` gives the one that is farthest from 1.
    """

    family = "foreign"

    def __init__(self, definition: str) -> None:
        import pyproj

        self.definition = definition
        self.is_pipeline = definition.lstrip("+").startswith("proj=pipeline")
        self.unit, self.unit_name = 1.0, "metre"
        self.directions = ("north", "east")
        """In which x and y grow."""
        self.east_first = True
        """Whether the definition lists y before x."""
        try:
            if self.is_pipeline:
                self.crs = _ellipsoid_in(definition)
                self._frame = Frame(self.crs)
                _, unit = last_unit(definition)
                self.unit, self.unit_name = unit.metres, unit.name
                self._transformer = pyproj.Transformer.from_pipeline(definition)
            else:
                self.crs = read_crs(definition)
                self._read_axes()
            self.datum = datum_of(self.crs)
        except pyproj.exceptions.ProjError as error:
            if "File not found" in str(error) and (grid := re.search(r'\+grids=([^\s"]+)', definition)):
                text = tr("The definition needs the grid {}, which is not installed. Use the zone's project instead.")
                raise IsocolError(text.format(grid[1])) from None
            raise IsocolError(
                tr("PROJ cannot compute in “{}”: {}").format(definition[:60], str(error)[-200:])
            ) from None
        self.ellipsoid = self.datum.ellipsoid

    def _read_axes(self) -> None:
        import pyproj

        crs = unbound(self.crs)
        if (
            crs.geodetic_crs is None
            or len(crs.axis_info) < 2
            or crs.is_geographic
            or crs.axis_info[0].unit_name == "degree"
        ):
            raise IsocolError(tr("“{}” is not tied to an ellipsoid, so it cannot be used here.").format(crs.name))
        first, second = crs.axis_info[:2]
        meridional = [axis.direction in ("north", "south") for axis in (first, second)]
        by_a_pole = all(meridional)
        if by_a_pole:  # both axes run along meridians, and only their names tell them apart
            self.east_first = not first.name.lower().startswith("north")
        else:
            self.east_first = not meridional[0]
            self.directions = self._reordered(first.direction, second.direction)
        self.unit, self.unit_name = first.unit_conversion_factor, first.unit_name
        self._frame = Frame(crs.geodetic_crs)
        self._transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, unregistered(crs) if by_a_pole else crs)

    @cached_property
    def terms(self) -> dict[str, Any]:
        """The parameters of its PROJ string, as numbers where they are numbers; `lon_0` counts from Greenwich.
        For a system derived from a projected one, they are that one's."""
        crs = unbound(self.crs)
        projected = crs.source_crs if crs.source_crs and crs.source_crs.is_projected else crs
        terms: dict[str, Any] = {}
        for key, value in proj_terms(self.definition if self.is_pipeline else proj_string(projected)):
            terms[key] = value
            with suppress(ValueError):
                terms[key] = float(value)
        if terms.get("proj") == "utm" and "zone" in terms:
            terms |= {"proj": "tmerc"} | utm_terms(terms["zone"], south="south" in terms)
        terms["lon_0"] = terms.get("lonc", terms.get("lon_0", 0.0)) + self._frame.prime_meridian
        return terms

    def _reordered(self, first: _T, second: _T) -> tuple[_T, _T]:
        """From the definition's order to x, y, or back."""
        return (second, first) if self.east_first else (first, second)

    def _there(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        x, y = self._reordered(*transform(self._transformer, *self._frame.to_native(lat, lon)))
        return x * self.unit, y * self.unit

    def _roughly_back(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        native = self._reordered(x / self.unit, y / self.unit)
        return self._frame.from_native(*transform(self._transformer, *native, inverse=True))

    def _back(self, x: Floats, y: Floats) -> tuple[Floats, Floats, Mask]:
        """B, L, and whether they lead to x, y again. PROJ's inverse is corrected where they would not: that of `gs48`
        on an ellipsoid is a kilometre off."""
        lat, lon = self._roughly_back(x, y)
        x1, y1 = self._there(lat, lon)
        miss = np.hypot(x1 - x, y1 - y)
        off = np.flatnonzero(miss >= _CLOSURE / 2)
        aim_x, aim_y, x1, y1 = x[off], y[off], x1[off], y1[off]
        for _ in range(_CORRECTIONS):
            if not off.size:
                break
            aim_x, aim_y = aim_x + x[off] - x1, aim_y + y[off] - y1
            lat[off], lon[off] = self._roughly_back(aim_x, aim_y)
            x1, y1 = self._there(lat[off], lon[off])
        miss[off] = np.hypot(x1 - x[off], y1 - y[off])
        return lat, lon, miss < _CLOSURE

    @property
    def _threads(self) -> int:
        return 1  # pyproj builds a transformer anew in each thread

    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        def miss(found: tuple[Floats, ...], chosen: Mask | slice) -> Floats:
            across = wrap_longitude(found[1] - lon[chosen]) * np.cos(np.radians(lat[chosen]))
            return np.asarray(np.hypot(found[0] - lat[chosen], across) * METRES_PER_DEGREE)

        x, y = self._there(lat, lon)
        misses = miss(self._roughly_back(x, y), slice(None))
        off = misses >= _CLOSURE
        if off.any():
            misses[off] = miss(self._back(x[off], y[off])[:2], off)
        return keep((misses < _CLOSURE) & (np.abs(x) + np.abs(y) < _FARTHEST), x, y)

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        lat, lon, closes = self._back(x, y)
        return keep(closes, lat, lon)

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        span = 2 * math.radians(_STEP)
        north = np.subtract(self._there(lat + _STEP, lon), self._there(lat - _STEP, lon))
        east = np.subtract(self._there(lat, lon + _STEP), self._there(lat, lon - _STEP))
        north /= span * self.ellipsoid.meridian_radius(lat)
        east /= span * self.ellipsoid.parallel_radius(lat)
        # The columns of the Jacobian are `north` and `east`. It is the sum of a similarity and a mirrored one, and the
        # semi-axes of Tissot's ellipse are the sum and the difference of their scales.
        turning = np.hypot(north[0] + east[1], north[1] - east[0]) / 2
        mirroring = np.hypot(north[0] - east[1], north[1] + east[0]) / 2
        major, minor = turning + mirroring, np.abs(turning - mirroring)
        worst = np.where(major - 1 >= 1 - minor, major, minor)
        convergence = -np.degrees(np.arctan2(north[1], north[0]))
        return keep(
            np.isfinite(self._forward(lat, lon)[0]) & (major < _LARGEST_SCALE),
            worst,
            convergence,
            major + minor - worst,
        )

    @cached_property
    def conformal(self) -> bool:
        area = area_of(self.crs)
        found = self.factors_or_nan(*(area.frame(4) if area else np.mgrid[-80:81:8, -180:180:8]))
        spread = np.abs(found.scale / found.meridian_scale - 1)
        spread = spread[np.isfinite(spread)]
        return spread.size == 0 or bool(np.median(spread) < _CONFORMAL_SPREAD)


class ForeignGrid(Grid):
    def __init__(self, definition: str) -> None:
        self.projection: ForeignProjection = ForeignProjection(definition)
        crs = self.projection.crs
        self.datum, self.unit = self.projection.datum, self.projection.unit
        self.definition = "" if self.projection.is_pipeline else definition
        self.bounds = None if self.projection.is_pipeline else area_of(unbound(crs))
        self.name = definition[:60] if crs.name == "unknown" else crs.name

    @property
    def east_first(self) -> bool:
        """A PROJ string or a .prj has east first for want of a choice. Tables on Krasovsky's ellipsoid do not."""
        is_local = self.datum.ellipsoid == KRASOVSKY and "id" not in unbound(self.projection.crs).to_json_dict()
        return self.projection.east_first and not is_local

    @property
    def layer_axes(self) -> LayerAxes:
        return LayerAxes(b_first=self.projection.east_first or self.projection.directions == ("north", "east"))

    def inside(self, geodetic: Coordinates, own: Coordinates) -> Mask:
        return within(self.bounds, geodetic) if self.bounds else self._plausible(geodetic)

    def _plausible(self, geodetic: Coordinates) -> Mask:
        terms, radius = self.projection.terms, self.datum.ellipsoid.a
        method, b0 = terms.get("proj", ""), math.radians(terms.get("lat_0", 0.0))
        b, l = np.radians(geodetic.a), np.radians(geodetic.b - terms["lon_0"])
        if method in _BELT_REACH:  # on a sphere, sin(distance from the meridian) = cos B·sin l
            near = np.abs(np.cos(b) * np.sin(l)) <= math.sin(_BELT_REACH[method] / radius)
            return np.asarray(near & (np.cos(l) > 0))
        if method in _REGION_REACH:
            cos_distance = math.sin(b0) * np.sin(b) + math.cos(b0) * np.cos(b) * np.cos(l)
            return np.asarray(cos_distance >= math.cos(_REGION_REACH[method] / radius))
        return within(None, geodetic)

    @property
    def outside_remark(self) -> str:
        if self.bounds:
            return ""
        return tr(
            "The system states no area, but the point is implausibly far from its central meridian or origin. "
            "Is it in another zone, or are X and Y swapped?"
        )

    @property
    def direction_remarks(self) -> list[str]:
        if self.projection.directions == ("north", "east"):
            return []
        return [
            tr("In {}, x grows to the {} and y to the {}.").format(self.name, *map(_side, self.projection.directions))
        ]

    @property
    def remarks(self) -> list[str]:
        if self.unit == 1:
            return self.direction_remarks
        unit = tr("Coordinates in {} are in its own unit, the {}.").format(self.name, self.projection.unit_name)
        return [unit, *self.direction_remarks]


def _side(direction: str) -> str:
    return {"north": tr("north"), "south": tr("south"), "east": tr("east"), "west": tr("west")}.get(
        direction, direction
    )


@lru_cache(maxsize=16)
def foreign_system(definition: str) -> System:
    """The system that a definition gives, if every clause of it can be honoured."""
    definition = re.sub(r"^\+proj=cart\b", "+proj=geocent", definition.strip())
    if "proj=pipeline" in definition[:20]:
        check_pipeline(definition)
    else:
        check_definition(definition)
    return unchecked_system(definition)


def unchecked_system(definition: str) -> System:
    """For a saved definition, which must open as it always has."""
    if "proj=pipeline" in definition[:20]:
        return ForeignGrid(definition)
    crs = read_crs(definition)
    if crs.is_geocentric:
        return Geocentric(datum_of(crs), unbound(crs).axis_info[0].unit_conversion_factor, definition)
    if crs.is_geographic and not unbound(crs).is_derived:
        return Geodetic(datum_of(crs), Frame(crs).prime_meridian, definition)
    return ForeignGrid(definition)
