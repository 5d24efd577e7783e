"""Definitions for other programs. That of a plane system is run through PROJ over its zone before it is given out."""

import json
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.definitions import mapinfo
from isocol.formats.definitions.export_shift import Shift, dropped, shift_for
from isocol.formats.definitions.importing import REMARK, area_for, named_in_metres, off_the_poles, own_family
from isocol.formats.definitions.proj_terms import Recipe, native_form, native_terms, recipes
from isocol.formats.saved import records
from isocol.formats.tables.writers import printable
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.base import Family, Projection
from isocol.projections.chebyshev import Chebyshev
from isocol.systems.axes import Frame, LayerAxes
from isocol.systems.base import Geocentric, Geodetic, Grid, System
from isocol.systems.crs import area_of, proj_string, read_crs, read_whole_crs, unbound, without_braces
from isocol.systems.datums import WGS84_DATUM, Datum, shape_terms
from isocol.systems.foreign import ForeignGrid, ForeignProjection
from isocol.systems.heights import vertical_of
from isocol.territories.sampling import ROUGH_NODES, sample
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
    return Zone(grid.name, grid.datum, grid.projection, off_the_poles(box, 85))


def _check_points(zone: Zone) -> tuple[Floats, Floats]:
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    lat, lon = nodes.lat, wrap_longitude(nodes.lon)
    if not isinstance(zone.projection, Chebyshev):
        lat, lon = (np.append(a, b) for a, b in zip((lat, lon), zone.bounds.frame(16), strict=True))
    good = np.isfinite(zone.projection.forward_or_nan(lat, lon)[0])
    if not good.any():
        raise IsocolError(tr("The projection cannot cover this territory."))
    return lat[good], wrap_longitude(lon[good])


def difference(zone: Zone, other: Projection) -> float:
    lat, lon = _check_points(zone)
    x, y = zone.projection.forward(lat, lon)
    x1, y1 = other.forward_or_nan(lat, lon)
    (lat, lon), (lat1, lon1) = zone.projection.inverse_or_nan(x, y), other.inverse_or_nan(x, y)
    back = (
        np.radians(np.hypot(lat1 - lat, wrap_longitude(lon1 - lon) * np.cos(np.radians(lat)))) * zone.datum.ellipsoid.a
    )
    return float(np.nan_to_num(np.maximum(np.hypot(x1 - x, y1 - y), back), nan=np.inf).max())


def _crs(zone: Zone, recipe: Recipe) -> Any:
    import pyproj

    name = without_braces(" ".join(printable(named_in_metres(zone.name)).split())) or "Isocol zone"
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


def _esri(crs: Any, datum: Datum) -> tuple[str, list[str]]:
    """ESRI's WKT names a datum and has no place for its shift. GDAL reads one that is added, as in its own WKT."""
    text = unbound(crs).to_wkt("WKT1_ESRI")
    if not datum.stated_shift:
        return text, dropped(datum)
    clause = f",TOWGS84[{Shift(datum, datum.stated_shift).text}]"
    note = tr("The datum shift is given as TOWGS84, which QGIS and GDAL read and ArcGIS does not.")
    return re.sub(r"SPHEROID\[[^]]*\]", lambda found: found[0] + clause, text, count=1), [note]


def _heights_dropped(whole: Any) -> list[str]:
    note = tr("This format drops the kind of height: the other program must be told what the heights count from.")
    return [note] if vertical_of(whole).kind else []


def _as_defined(definition: str, kind: str, shift: Shift) -> Iterator[tuple[str, list[str]]]:
    """A foreign system's own definition in a format, if PROJ can put it so."""
    whole = read_whole_crs(definition)
    if kind == "proj" and (text := proj_string(whole)):
        if re.search(r"\+(towgs84|nadgrids|datum)=", text):
            yield text, _heights_dropped(whole)
        else:
            text = text.replace(" +no_defs", f" +towgs84={shift.text} +no_defs") if shift.values else text
            yield text, shift.notes + _heights_dropped(whole)
    with suppress(RuntimeError):  # pyproj's errors: it has no such form
        if kind == "wkt2":
            yield whole.to_wkt(pretty=True), []
        elif kind == "esri":
            text, notes = _esri(whole if whole.is_compound else read_crs(definition).to_2d(), shift.datum)
            yield text, notes + ([] if "VERTCS" in text else _heights_dropped(whole))


def _mapinfo_datum(shift: Shift, prime_meridian: float = 0.0) -> tuple[str, list[str]]:
    datum, notes = shift.datum, shift.notes
    if datum.anonymous:
        notes = [tr("The system names no datum, and MapInfo will take it to have no shift from WGS 84.")]
    elif datum != WGS84_DATUM and not shift.values:
        text = tr("MapInfo needs the shift from {} to WGS 84 as seven parameters, and none is known here.")
        raise IsocolError(text.format(datum.title))
    return mapinfo.datum_clause(datum, shift.values or (0.0,) * 7, prime_meridian), notes


def _texts(zone: Zone, kind: str, unit: float, shift: Shift) -> Iterator[tuple[str, list[str]]]:
    """Candidate definitions, each with its notes. `unit` is that of the system's coordinates."""
    datum, projection = zone.datum, zone.projection
    native, heights = native_form(projection), list[str]()
    if isinstance(projection, ForeignProjection):
        if not projection.is_pipeline:
            yield from _as_defined(projection.definition, kind, shift)
            heights = _heights_dropped(read_whole_crs(projection.definition))
        native = own_family(projection, zone.bounds) if kind == "mapinfo" else None
    if kind == "mapinfo":
        clause, notes = _mapinfo_datum(shift)
        if native and (text := mapinfo.coordsys(native, clause, unit)):
            yield text, notes + heights
    elif kind == "esri":
        if native:
            safe = replace(zone, name=re.sub(r"[^A-Za-z0-9]+", "_", named_in_metres(zone.name)).strip("_"))
            yield _esri(_crs(safe, Recipe(native)), datum)
    elif unit == 1:
        for recipe in recipes(projection, _outlines(zone)):
            notes = list(heights)
            if len(recipe.steps) == 1:
                text = tr("The definition is a complex polynomial over {}, and holds only within the zone.")
                notes.append(text.format(families.title(recipe.base.family)))
            if kind == "wkt2":
                yield _crs(zone, recipe).to_wkt(pretty=True), notes
            elif not recipe.steps:
                yield f"{native_terms(recipe.base)} {shift.proj_terms} +units=m +no_defs", shift.notes
            else:
                base = f"{native_terms(recipe.base)} {shape_terms(datum.ellipsoid)}"
                steps = ("+proj=pipeline", "+proj=unitconvert +xy_in=deg +xy_out=rad", base, *recipe.steps)
                notes.append(tr("The pipeline goes from longitude and latitude in degrees to easting and northing."))
                yield " +step ".join(steps), notes + dropped(datum)


def _unprojected_definition(system: Geodetic | Geocentric) -> str:
    import pyproj

    datum = system.datum
    if system.definition:
        return system.definition
    if isinstance(system, Geocentric):
        solid: Any = pyproj.crs.GeocentricCRS(datum.name, unbound(datum.crs).datum)
        if datum.crs.is_bound:
            solid = pyproj.crs.BoundCRS(solid, datum.crs.target_crs, datum.crs.coordinate_operation)
        return str(solid.to_wkt())
    if system.prime_meridian == datum.frame.prime_meridian:
        return datum.definition
    return f"+proj=longlat {shift_for(datum, None).proj_terms} +pm={system.prime_meridian!r}"


def _export_unprojected(system: Geodetic | Geocentric, kind: str) -> Definition:
    definition = _unprojected_definition(system)
    whole, shift = read_whole_crs(definition), shift_for(system.datum, area_of(read_crs(definition)))
    if kind in _HOLDS and isinstance(system, Geocentric):
        raise IsocolError(tr("{} cannot hold geocentric coordinates.").format(FORMATS[kind]))
    if kind in ("wkt2", "esri"):
        for text, notes in _as_defined(definition, kind, shift):
            return Definition(text, None, notes)
        raise IsocolError(tr("{} cannot hold this system.").format(FORMATS[kind]))
    if isinstance(system, Geocentric):
        unit = f" +to_meter={system.unit!r}" if system.unit != 1 else ""
        return Definition(f"+proj=geocent {shift.proj_terms}{unit} +no_defs", None, shift.notes)
    if kind == "proj":
        meridian = f" +pm={system.prime_meridian:.15g}" if system.prime_meridian else ""
        text, notes = f"+proj=longlat {shift.proj_terms}{meridian} +no_defs", shift.notes
    else:
        clause, notes = _mapinfo_datum(shift, system.prime_meridian)
        text = f"CoordSys Earth Projection {mapinfo.LONGITUDE_LATITUDE}, {clause}"
    if Frame(whole).layer_axes != LayerAxes():
        notes.append(tr("In this format the angles are degrees north and east, unlike the system's own."))
    return Definition(text, None, notes + _heights_dropped(whole))


def _laid_out_alike(system: Grid, read_back: ForeignGrid) -> bool:
    """A zone's coordinates are in metres, whatever unit the definition that it was imported from has."""
    if isinstance(system, ForeignGrid):
        return math.isclose(system.unit, read_back.unit, rel_tol=1e-12) and system.layer_axes == read_back.layer_axes
    return True


def export_definition(system: System, kind: str) -> Definition:
    if isinstance(system, Geodetic | Geocentric):
        return _export_unprojected(system, kind)
    if not isinstance(system, Grid):
        raise IsocolError(
            tr("{} is several zones. Export one at a time: add its number after a colon.").format(system.title)
        )
    zone, least = _as_zone(system), math.inf
    designed = isinstance(system, Zone) and not system.published
    shift = (
        shift_for(zone.datum, zone.bounds, whole_area=designed) if kind in ("proj", "mapinfo") else Shift(zone.datum)
    )
    for text, notes in _texts(zone, kind, system.unit, shift):
        try:
            read_back = ForeignGrid(mapinfo.read_coordsys(text) if kind == "mapinfo" else text)
            found = difference(zone, read_back.projection)
        except IsocolError:
            continue
        if found <= TOLERANCE and _laid_out_alike(system, read_back):
            return Definition(text, found, notes + (read_back.remarks if read_back.unit != system.unit else []))
        least = min(least, found if found > TOLERANCE else math.inf)
    if kind in _HOLDS:
        raise CannotHold(tr("{} cannot hold this zone's projection. WKT2 can.").format(FORMATS[kind]))
    if math.isfinite(least):
        text = tr("The export is refused: through PROJ it differs by {:.2g} m, and 0.1 mm is allowed.")
        raise IsocolError(text.format(least))
    if isinstance(system, ForeignGrid):
        raise IsocolError(tr("{} cannot hold this zone's projection. WKT2 can.").format(FORMATS[kind]))
    raise IsocolError(
        tr("The export is refused: no polynomial follows this projection to 0.1 mm over so large a zone.")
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
        x1, y1 = replace(start, **parameters).forward_or_nan(lat, lon)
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
            x1, y1 = other.forward_or_nan(nodes.lat, nodes.lon)
            found.append((float(np.nan_to_num(np.hypot(x1 - x, y1 - y), nan=np.inf).max()), other))
    for distance, other in sorted(found, key=lambda item: item[0]):
        stand_in = replace(zone, projection=other, name=f"{zone.name} (approximate)", published=False)
        try:
            return stand_in, distance, export_definition(stand_in, kind)
        except CannotHold:
            continue
    raise IsocolError(tr("{} cannot hold this zone's projection. WKT2 can.").format(FORMATS[kind]))
