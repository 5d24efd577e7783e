"""Systems that PROJ computes: EPSG codes, WKT, PROJ strings and pipelines."""

import math
import re
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.base import Projection, keep
from isocol.systems.base import Geocentric, Geodetic, Grid, System
from isocol.systems.datums import Frame, area_of, datum_of, read_crs, unbound

if TYPE_CHECKING:
    from pyproj import Transformer

# A point that PROJ cannot bring back to within this many metres is where its formulas fold or break down.
# Its weakest inverses (rouss, cass) miss by metres far from their centres, and are what the user asked for.
_CLOSURE = 50.0
_STEP = 1e-3  # degrees, for central differences: good to about 1e-10 in scale


def transform(transformer: "Transformer", *arrays: Floats, inverse: bool = False) -> tuple[Floats, ...]:
    """PROJ on arrays, with NaN for its infinities."""
    values = (array.tolist() if array.size == 1 else array for array in arrays)  # pyproj warns on arrays of one
    results = np.array(transformer.transform(*values, direction="INVERSE" if inverse else "FORWARD"))  # type: ignore[call-overload]
    return keep(np.isfinite(results).all(axis=0), *results)


class ForeignProjection(Projection):
    """Works in metres, north-south axis first, whatever the definition declares.

    A pipeline is taken to go from longitude and latitude in degrees to easting and northing in metres.
    Where the scale depends on the direction, `factors` gives the one that is farthest from 1.
    """

    family = "foreign"

    def __init__(self, definition: str) -> None:
        import pyproj

        self.definition = definition
        self.is_pipeline = definition.lstrip("+").startswith("proj=pipeline")
        self.unit, self.unit_name, self.directions, self._order = 1.0, "metre", ("north", "east"), -1
        try:
            if self.is_pipeline:
                shapes = (re.findall(r"\+(ellps|a|b|rf|R|datum)=(\S+)", step) for step in definition.split("+step"))
                shape = dict(next(filter(None, shapes), []))
                if not shape or re.search(r"helmert|cart|grid|file=|init=", definition):
                    raise IsocolError(tr("A pipeline must be a projection alone, and name its ellipsoid."))
                self.crs = read_crs("+proj=longlat " + " ".join(f"+{key}={value}" for key, value in shape.items()))
                self._frame = Frame(self.crs)
                self._transformer = pyproj.Transformer.from_pipeline(definition)
            else:
                self.crs = read_crs(definition)
                self._read_axes()
            self.datum = datum_of(self.crs)
        except pyproj.exceptions.ProjError as error:
            raise IsocolError(
                tr("PROJ cannot compute in “{}”: {}").format(definition[:60], str(error)[-200:])
            ) from None
        self.ellipsoid = self.datum.ellipsoid

    def _read_axes(self) -> None:
        import pyproj

        crs = unbound(self.crs)
        if crs.geodetic_crs is None or len(crs.axis_info) < 2 or crs.axis_info[0].unit_name == "degree":
            raise IsocolError(tr("“{}” is not tied to an ellipsoid, so it cannot be used here.").format(crs.name))
        first, second = crs.axis_info[:2]
        meridional = [axis.direction in ("north", "south") for axis in (first, second)]
        polar = all(meridional)  # by a pole both axes run along meridians, and only their names tell them apart
        self._order = 1 if (first.name.lower().startswith("north") if polar else meridional[0]) else -1
        if not polar:
            self.directions = (
                (first.direction, second.direction) if self._order == 1 else (second.direction, first.direction)
            )
        self.unit, self.unit_name = first.unit_conversion_factor, first.unit_name
        self._frame = Frame(crs.geodetic_crs)
        self._transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs)

    def _there(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        x, y = transform(self._transformer, *self._frame.to_native(lat, lon))[:: self._order]
        return x * self.unit, y * self.unit

    def _back(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        native = (x / self.unit, y / self.unit)[:: self._order]
        return self._frame.from_native(*transform(self._transformer, *native, inverse=True))

    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        x, y = self._there(lat, lon)
        lat2, lon2 = self._back(x, y)
        miss = np.hypot(lat2 - lat, wrap_longitude(lon2 - lon) * np.cos(np.radians(lat))) * 111e3
        return keep((miss < _CLOSURE) & (np.abs(x) + np.abs(y) < 2e8), x, y)

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        lat, lon = self._back(x, y)
        x2, y2 = self._there(lat, lon)
        return keep(np.hypot(x2 - x, y2 - y) < _CLOSURE, lat, lon)

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        span = 2 * math.radians(_STEP)
        north = np.subtract(self._there(lat + _STEP, lon), self._there(lat - _STEP, lon))
        east = np.subtract(self._there(lat, lon + _STEP), self._there(lat, lon - _STEP))
        north /= span * self.ellipsoid.meridian_radius(lat)
        east /= span * self.ellipsoid.parallel_radius(lat)
        turning = np.hypot(north[0] + east[1], north[1] - east[0]) / 2
        mirroring = np.hypot(north[0] - east[1], north[1] + east[0]) / 2
        major, minor = turning + mirroring, np.abs(turning - mirroring)
        worst = np.where(major - 1 >= 1 - minor, major, minor)
        convergence = -np.degrees(np.arctan2(north[1], north[0]))
        return keep(np.isfinite(self._forward(lat, lon)[0]) & (major < 1e3), worst, convergence, major + minor - worst)

    @cached_property
    def _conformal(self) -> bool:
        area = area_of(self.crs)
        found = self._factors_or_nan(*(area.frame(4) if area else np.mgrid[-80:81:8, -180:180:8]))
        spread = np.abs(found.scale / found.meridian_scale - 1)
        spread = spread[np.isfinite(spread)]
        return spread.size == 0 or bool(np.median(spread) < 1e-7)


class ForeignGrid(Grid):
    def __init__(self, definition: str) -> None:
        self.projection: ForeignProjection = ForeignProjection(definition)
        crs = self.projection.crs
        self.datum, self.unit = self.projection.datum, self.projection.unit
        self.bounds = None if self.projection.is_pipeline else area_of(unbound(crs))
        self.name = definition[:60] if crs.name == "unknown" else crs.name

    @property
    def east_first(self) -> bool:
        return self.projection._order == -1

    @property
    def remarks(self) -> list[str]:
        notes, projection = [], self.projection
        if self.unit != 1:
            notes.append(tr("Coordinates in {} are in its own unit, the {}.").format(self.name, projection.unit_name))
        if projection.directions != ("north", "east"):
            notes.append(
                tr("In {}, x grows to the {} and y to the {}.").format(self.name, *map(_side, projection.directions))
            )
        return notes


def _side(direction: str) -> str:
    return {"north": tr("north"), "south": tr("south"), "east": tr("east"), "west": tr("west")}.get(
        direction, direction
    )


def foreign_system(definition: str) -> System:
    definition = re.sub(r"^\+proj=cart\b", "+proj=geocent", definition.strip())
    if "proj=pipeline" in definition[:20]:
        return ForeignGrid(definition)
    crs = read_crs(definition)
    if crs.is_geocentric:
        return Geocentric(datum_of(crs))
    if crs.is_geographic and not unbound(crs).is_derived:
        return Geodetic(datum_of(crs), Frame(crs).prime_meridian)
    return ForeignGrid(definition)
