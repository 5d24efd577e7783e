"""Definitions for other programs. Each is run through PROJ over the zone before it is given out."""

import json
import math
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import mapinfo, records
from isocol.formats.crs_import import REMARK, area_for
from isocol.formats.proj_terms import Recipe, native_form, native_terms, recipes
from isocol.formats.table_writers import printable
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.base import Family, Projection
from isocol.projections.chebyshev import Chebyshev
from isocol.systems import operations
from isocol.systems.base import Coordinates, Geocentric, Grid, System
from isocol.systems.datums import WGS84, Datum, read_crs, shape_terms, unbound, without_braces
from isocol.systems.foreign import ForeignProjection
from isocol.systems.zoned import Zoned
from isocol.zones.sampling import ROUGH_NODES, sample
from isocol.zones.zone import Zone

FORMATS = {"wkt2": "WKT2", "proj": "PROJ", "esri": "ESRI .prj", "mapinfo": "MapInfo CoordSys"}
TOLERANCE = 1e-4  # metres
_HOLDS = {
    "esri": ("gauss-kruger", "lambert", "stereographic", "oblique-mercator", "albers"),
    "mapinfo": tuple(mapinfo.TYPES),
}


class CannotHold(IsocolError):
    """The format has no method for this projection; `nearest` finds one that it has."""


@dataclass(frozen=True)
class Definition:
    """`difference` is the worst in metres between PROJ and Isocol over the zone, forward and back."""

    text: str
    difference: float | None
    notes: list[str]

    @property
    def check(self) -> str:
        text = tr("Checked through PROJ, forward and back: the worst difference is {:.6f} mm.")
        return "" if self.difference is None else text.format(self.difference * 1000)


def _as_zone(grid: Grid) -> Zone:
    if isinstance(grid, Zone):
        return grid
    box = grid.bounds or area_for(grid.projection)
    return Zone(
        grid.name, grid.datum, grid.projection, replace(box, south=max(box.south, -85), north=min(box.north, 85))
    )


def _check_points(zone: Zone) -> tuple[Floats, Floats]:
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    lat, lon = nodes.lat, wrap_longitude(nodes.lon)
    if not isinstance(zone.projection, Chebyshev):
        lat, lon = (np.append(a, b) for a, b in zip((lat, lon), zone.bounds.frame(16), strict=True))
    good = np.isfinite(zone.projection._forward_or_nan(lat, lon)[0])
    return lat[good], wrap_longitude(lon[good])


def difference(zone: Zone, other: Projection) -> float:
    lat, lon = _check_points(zone)
    x, y = zone.projection.forward(lat, lon)
    x1, y1 = other._forward_or_nan(lat, lon)
    (lat, lon), (lat1, lon1) = zone.projection._inverse_or_nan(x, y), other._inverse_or_nan(x, y)
    back = (
        np.radians(np.hypot(lat1 - lat, wrap_longitude(lon1 - lon) * np.cos(np.radians(lat)))) * zone.datum.ellipsoid.a
    )
    return float(np.nan_to_num(np.maximum(np.hypot(x1 - x, y1 - y), back), nan=np.inf).max())


def _shift(datum: Datum, box: Bounds | None) -> tuple[tuple[float, ...] | None, list[str]]:
    """The datum's `+towgs84` values for this area, and a note on them."""
    if datum == WGS84 or datum.anonymous:
        return None, []
    dropped = _dropped(datum)
    lat, lon = box.frame(4) if box else (np.empty(0), np.empty(0))
    try:
        operation = operations.choose(datum, WGS84, [Coordinates(lat, lon, lat * 0)])
    except IsocolError:
        return None, dropped
    values = operations.shift_to_wgs84(datum, operation) if operation.steps else None
    return values, [tr("Datum: {}").format(operation)] if values else dropped


def _dropped(datum: Datum) -> list[str]:
    text = tr("This format drops the datum shift: the other program must be told how {} relates to WGS 84.")
    return [] if datum == WGS84 or datum.anonymous else [text.format(datum.title)]


def _datum_terms(datum: Datum, shift: tuple[float, ...] | None) -> str:
    if datum == WGS84:
        return "+datum=WGS84"
    return shape_terms(datum.ellipsoid) + (" +towgs84=" + ",".join(f"{v:.15g}" for v in shift) if shift else "")


def _crs(zone: Zone, recipe: Recipe) -> Any:
    import pyproj

    name = without_braces(" ".join(printable(zone.name).split())) or "Isocol zone"
    base = replace(recipe.base, lon0=recipe.base.lon0 - zone.datum.frame.prime_meridian)
    plain = read_crs(f"{native_terms(base)} {shape_terms(zone.datum.ellipsoid)} +units=m").to_json_dict()
    plain["conversion"]["name"] = families.FAMILIES[recipe.base.family].__name__
    plain |= {"name": name, "base_crs": unbound(zone.datum.crs).to_json_dict()}
    if recipe.steps:
        method = " +step ".join(["+proj=pipeline"] * (len(recipe.steps) > 1) + list(recipe.steps))
        plain = {
            "type": "DerivedProjectedCRS",
            "name": name,
            "base_crs": plain | {"name": f"{name} (base)"},
            "conversion": {
                "name": "Isocol",
                "method": {"name": f"PROJ-based operation method: {method}"},
            },
            "coordinate_system": plain["coordinate_system"],
        }
        if isinstance(zone.projection, Family):  # so that Isocol can take it back as an editable zone
            plain["remarks"] = REMARK + json.dumps(records.dump_projection(zone.projection))[1:-1]
    plain |= {
        "scope": "Surveying and mapping.",
        "area": name,
        "bbox": {f"{k}_{'latitude' if k.endswith('th') else 'longitude'}": v for k, v in asdict(zone.bounds).items()},
    }
    crs = pyproj.CRS.from_json_dict(plain)
    datum = zone.datum.crs
    return pyproj.crs.BoundCRS(crs, datum.target_crs, datum.coordinate_operation) if datum.is_bound else crs


def _outlines(zone: Zone) -> list[tuple[Floats, Floats]]:
    box = zone.bounds
    lon, lat = shapely.get_coordinates(zone.region.shape.segmentize(box.width / 100)).T
    border = lat[:: 1 + len(lat) // 2000], lon[:: 1 + len(lat) // 2000]
    if isinstance(zone.projection, Chebyshev):
        return [border]
    up, across = (box.north - box.south) / 5, min(box.width / 5, (359 - box.width) / 2)
    wider = Bounds(max(box.south - up, -89), min(box.north + up, 89), box.west - across, box.east + across)
    return [wider.frame(100), box.frame(100)]


def _texts(zone: Zone, kind: str) -> Iterator[tuple[str, list[str]]]:
    """Candidate definitions, each with its notes."""
    datum, projection = zone.datum, zone.projection
    shift, shift_notes = _shift(datum, zone.bounds) if kind in ("proj", "mapinfo") else (None, _dropped(datum))
    if isinstance(projection, ForeignProjection) and not projection.is_pipeline and kind != "mapinfo":
        text, crs = "", projection.crs
        with warnings.catch_warnings(), suppress(RuntimeError):  # pyproj's errors: it has no such form
            warnings.simplefilter("ignore")
            text = (
                crs.to_proj4()
                if kind == "proj"
                else crs.to_wkt("WKT1_ESRI")
                if kind == "esri"
                else crs.to_wkt(pretty=True)
            )
        if text:
            yield text, [] if kind == "wkt2" or "towgs84" in text else _dropped(datum)
    native = native_form(projection)
    if kind == "mapinfo":
        clause = mapinfo.datum_clause(datum, shift)
        if (
            native
            and native.family in mapinfo.TYPES
            and not (native.family == "lambert" and (native.scale > 1 or not native.lat0))
        ):
            yield mapinfo.coordsys(native, clause), shift_notes
    elif kind == "esri":
        if native:
            safe = replace(zone, name=re.sub(r"[^A-Za-z0-9]+", "_", zone.name).strip("_"))
            yield _crs(safe, Recipe(native)).to_wkt("WKT1_ESRI"), shift_notes
    else:
        for recipe in recipes(projection, _outlines(zone)):
            notes = [
                tr("The definition is a complex polynomial over {}, and holds only within the zone.").format(
                    families.title(recipe.base.family)
                )
            ] * (len(recipe.steps) == 1)
            if kind == "wkt2":
                yield _crs(zone, recipe).to_wkt(pretty=True), notes
            elif not recipe.steps:
                yield f"{native_terms(recipe.base)} {_datum_terms(datum, shift)} +units=m +no_defs", shift_notes
            else:
                steps = (
                    "+proj=unitconvert +xy_in=deg +xy_out=rad",
                    f"{native_terms(recipe.base)} {shape_terms(datum.ellipsoid)}",
                    *recipe.steps,
                )
                notes.append(tr("The pipeline goes from longitude and latitude in degrees to easting and northing."))
                yield " +step ".join(["+proj=pipeline", *steps]), notes + _dropped(datum)


def _export_unprojected(system: System, kind: str) -> Definition:
    import pyproj

    datum, solid = system.datum, isinstance(system, Geocentric)
    shift, notes = _shift(datum, datum.area) if kind in ("proj", "mapinfo") else (None, _dropped(datum))
    if kind == "proj":
        return Definition(
            f"+proj={'geocent' if solid else 'longlat'} {_datum_terms(datum, shift)} +no_defs", None, notes
        )
    if kind == "wkt2":
        crs = pyproj.crs.GeocentricCRS(datum.name, unbound(datum.crs).datum) if solid else datum.crs
        return Definition(crs.to_wkt(pretty=True), None, [])
    if solid:
        raise IsocolError(tr("{} cannot hold geocentric coordinates.").format(FORMATS[kind]))
    text = (
        datum.crs.to_wkt("WKT1_ESRI")
        if kind == "esri"
        else f"CoordSys Earth Projection 1, {mapinfo.datum_clause(datum, shift)}"
    )
    return Definition(text, None, notes)


def export_definition(system: System, kind: str) -> Definition:
    if isinstance(system, Zoned):
        raise IsocolError(
            tr("{} is several zones. Export one at a time: add its number after a colon.").format(system.title)
        )
    if not isinstance(system, Grid):
        return _export_unprojected(system, kind)
    zone, least = _as_zone(system), math.inf
    for text, notes in _texts(zone, kind):
        try:
            found = difference(zone, ForeignProjection(mapinfo.read_coordsys(text) if kind == "mapinfo" else text))
        except IsocolError:
            continue
        if found <= TOLERANCE:
            return Definition(text, found, notes)
        least = min(least, found)
    if kind in _HOLDS:
        raise CannotHold(tr("{} cannot hold this zone's projection. WKT2 can.").format(FORMATS[kind]))
    if math.isinf(least):
        raise IsocolError(
            tr("The export is refused: no polynomial follows this projection to 0.1 mm over so large a zone.")
        )
    raise IsocolError(
        tr("The export is refused: through PROJ it differs by {:.2g} m, and 0.1 mm is allowed.").format(least)
    )


def _imitate(zone: Zone, family: str, azimuth: float, lat: Floats, lon: Floats) -> Family:
    """The member of a family whose coordinates are nearest to the zone's, by least squares."""
    from scipy.optimize import least_squares

    x, y = zone.projection.forward(lat, lon)
    start = families.create(family, zone.region.bounds, ellipsoid=zone.datum.ellipsoid, x0=0.0)
    names = [
        n
        for n in families.parameter_names(type(start))
        if (family, n) not in (("albers", "scale"), ("albers", "lat0"), ("gauss-kruger", "lat0"))
    ]
    first = [azimuth if name == "azimuth" else getattr(start, name) for name in names]

    def misses(values: Floats) -> Any:
        parameters: dict[str, Any] = dict(zip(names, values.tolist(), strict=True))
        x1, y1 = replace(start, **parameters)._forward_or_nan(lat, lon)
        return np.nan_to_num(x - x1 + 1j * (y - y1), nan=1e8)

    def residuals(values: Floats) -> Any:
        miss = misses(values)
        return (miss - miss.mean()).view(float)

    limits = np.array(
        [(0.5, 1.5) if n == "scale" else (-89.9, 89.9) if n.startswith("lat") else (-400, 400) for n in names]
    ).T
    best = least_squares(residuals, first, bounds=limits, x_scale="jac", max_nfev=60).x
    origin = misses(best).mean()
    fitted: dict[str, Any] = dict(zip(names, best.tolist(), strict=True))
    return replace(start, **fitted, x0=origin.real, y0=origin.imag)


def nearest(grid: Grid, kind: str) -> tuple[Zone, float, Definition]:
    """The nearest zone that the format can hold, the worst difference from it in metres, and its definition."""
    zone = _as_zone(grid)
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    lat, lon = nodes.lat[::8], wrap_longitude(nodes.lon[::8])
    x, y = zone.projection.forward(nodes.lat, nodes.lon)
    found = []
    for family in _HOLDS[kind]:
        for azimuth in (-60, 1, 60) if family == "oblique-mercator" else (0,):
            other = _imitate(zone, family, azimuth, lat, lon)
            x1, y1 = other._forward_or_nan(nodes.lat, nodes.lon)
            found.append((float(np.nan_to_num(np.hypot(x1 - x, y1 - y), nan=np.inf).max()), other))
    for distance, other in sorted(found, key=lambda item: item[0]):
        stand_in = replace(zone, projection=other, name=f"{zone.name} (approximate)")
        try:
            return stand_in, distance, export_definition(stand_in, kind)
        except CannotHold:
            continue
    raise IsocolError(tr("{} cannot hold this zone's projection. WKT2 can.").format(FORMATS[kind]))
