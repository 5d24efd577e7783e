"""Definitions for other programs. That of a plane system is run through PROJ over its zone before it is given out."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.definitions import mapinfo
from isocol.formats.definitions.export_shift import ExportedShift, dropped, has_several_shifts, shift_for
from isocol.formats.definitions.proj_terms import Recipe, native_terms, recipes
from isocol.formats.definitions.recognising import area_for, in_unit, off_the_poles, own_family, remark_for
from isocol.formats.tables.writers import printable
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import METRE, unit_of, zone_unit
from isocol.i18n import tr
from isocol.optimiser.imitation import imitations
from isocol.projections.base import Projection
from isocol.projections.families import FAMILIES
from isocol.projections.family import Family
from isocol.projections.local import innermost, native_form
from isocol.systems.axes import Frame, LayerAxes
from isocol.systems.base import Geocentric, Geodetic, Grid, System
from isocol.systems.crs import area_of, proj_string, read_crs, read_whole_crs, unbound, without_braces
from isocol.systems.datums import WGS84_DATUM, Datum, shape_terms
from isocol.systems.foreign import ForeignGrid, ForeignProjection
from isocol.systems.heights import vertical_of
from isocol.territories.sampling import ROUGH_NODES, sample
from isocol.zones.zone import Zone

DEFINITION_FORMATS = {"wkt2": "WKT2", "proj": "PROJ", "esri": "ESRI .prj", "mapinfo": "MapInfo CoordSys"}
DEFINITION_FILES = {"wkt2": "WKT (*.wkt)", "proj": "PROJ (*.txt)", "esri": "ESRI (*.prj)", "mapinfo": "MapInfo (*.txt)"}
NTV2 = "ntv2"  # a grid is asked for as those formats are
TOLERANCE = 1e-4  # metres
_NATIVE_ONLY = ("esri", "mapinfo")  # the formats that cannot hold a polynomial
_MOST_VERTICES = 2000


class NeedsGrid(IsocolError):
    """The format cannot hold this projection, and an NTv2 grid may."""


class CannotHold(NeedsGrid):
    """The format has no method for this projection; `nearest` finds one that it has."""


def grid_offer() -> str:
    return tr("An NTv2 grid gives the zone itself, in any program that takes one.")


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


def as_zone(grid: Grid) -> Zone:
    if isinstance(grid, Zone):
        return grid
    box = grid.bounds or area_for(grid.projection)
    unit = zone_unit(grid.unit) or METRE
    return Zone(grid.name, grid.datum, grid.projection, off_the_poles(box, 85), unit=unit.metres)


def _check_points(zone: Zone) -> tuple[Floats, Floats]:
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    lat, lon = nodes.lat, wrap_longitude(nodes.lon)
    if not zone.projection.confined:
        lat, lon = (np.append(a, b) for a, b in zip((lat, lon), zone.bounds.frame(16), strict=True))
    good = np.isfinite(zone.projection.forward_or_nan(lat, lon)[0])
    if not good.any():
        raise IsocolError(tr("The projection cannot cover this territory."))
    return lat[good], wrap_longitude(lon[good])


def difference(zone: Zone, other: Projection) -> float:
    """The worst over the zone in metres, forward and back."""
    lat, lon = _check_points(zone)
    x, y = zone.projection.forward(lat, lon)
    x1, y1 = other.forward_or_nan(lat, lon)
    (lat, lon), (lat1, lon1) = zone.projection.inverse_or_nan(x, y), other.inverse_or_nan(x, y)
    east = wrap_longitude(lon1 - lon) * np.cos(np.radians(lat))
    back = np.radians(np.hypot(lat1 - lat, east)) * zone.datum.ellipsoid.a
    return float(np.nan_to_num(np.maximum(np.hypot(x1 - x, y1 - y), back), nan=np.inf).max())


def _pipeline(*steps: str) -> str:
    return " +step ".join(["+proj=pipeline", *steps])


def pipeline_to_unit(steps: list[str], unit: float) -> str:
    """From degrees to so many metres, by steps that go from radians to metres."""
    last = [] if unit == 1 else [f"+proj=unitconvert +xy_in=m +xy_out={unit_of(unit).key}"]
    return _pipeline("+proj=unitconvert +xy_in=deg +xy_out=rad", *steps, *last)


def zone_crs(zone: Zone, recipe: Recipe) -> Any:
    import pyproj

    unit = unit_of(zone.unit)
    name = without_braces(" ".join(printable(unit.renamed(zone.name)).split())) or "Isocol zone"
    base = replace(recipe.base, lon0=recipe.base.lon0 - zone.datum.frame.prime_meridian)
    terms = f"{native_terms(base)} {shape_terms(zone.datum.ellipsoid)}"
    in_own_unit = read_crs(f"{terms} +units={unit.key}").to_json_dict()
    plain = read_crs(f"{terms} +units=m").to_json_dict() if recipe.steps else in_own_unit  # the steps take metres
    plain["conversion"]["name"] = type(recipe.base).__name__
    plain |= {"name": name, "base_crs": unbound(zone.datum.crs).to_json_dict()}
    if recipe.steps:
        method = recipe.steps[0] if len(recipe.steps) == 1 else _pipeline(*recipe.steps)
        plain = {
            "type": "DerivedProjectedCRS",
            "name": name,
            "base_crs": plain | {"name": f"{name} (base)"},
            "conversion": {
                "name": "Isocol",
                "method": {"name": f"PROJ-based operation method: {method}"},
            },
            "coordinate_system": in_own_unit["coordinate_system"],
        }
        if recipe.remark:
            plain["remarks"] = recipe.remark
        elif isinstance(zone.projection, Family):
            plain["remarks"] = remark_for(zone.projection)
    plain |= {
        "scope": "Surveying and mapping.",
        "area": name,
        "bbox": {
            "south_latitude": zone.bounds.south,
            "north_latitude": zone.bounds.north,
            "west_longitude": zone.bounds.west,
            "east_longitude": zone.bounds.east,
        },
    }
    crs = pyproj.CRS.from_json_dict(plain)
    datum = zone.datum.crs
    return pyproj.crs.BoundCRS(crs, datum.target_crs, datum.coordinate_operation) if datum.is_bound else crs


def _outlines(zone: Zone) -> list[tuple[Floats, Floats]]:
    box = zone.bounds
    lon, lat = shapely.get_coordinates(zone.region.shape.segmentize(box.width / 100)).T
    every = 1 + len(lat) // _MOST_VERTICES
    if zone.projection.confined:
        return [(lat[::every], lon[::every])]
    up, across = (box.north - box.south) / 5, min(box.width / 5, (359 - box.width) / 2)
    wider = Bounds(max(box.south - up, -89), min(box.north + up, 89), box.west - across, box.east + across)
    return [wider.frame(100), box.frame(100)]


def _esri(crs: Any, datum: Datum) -> tuple[str, list[str]]:
    """ESRI's WKT names a datum and has no place for its shift. GDAL reads one that is added, as in its own WKT."""
    text = unbound(crs).to_wkt("WKT1_ESRI")
    if not datum.stated_shift:
        return text, dropped(datum)
    clause = f",TOWGS84[{ExportedShift(datum, datum.stated_shift).text}]"
    note = tr("The datum shift is given as TOWGS84, which QGIS and GDAL read and ArcGIS does not.")
    return re.sub(r"SPHEROID\[[^]]*\]", lambda found: found[0] + clause, text, count=1), [note]


def _heights_dropped(whole: Any) -> list[str]:
    note = tr("This format drops the kind of height: the other program must be told what the heights count from.")
    return [note] if vertical_of(whole).kind else []


def _as_defined(definition: str, kind: str, shift: ExportedShift) -> Iterator[tuple[str, list[str]]]:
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


def _mapinfo_datum(shift: ExportedShift, prime_meridian: float = 0.0) -> tuple[str, list[str]]:
    datum, notes = shift.datum, shift.notes
    if datum.anonymous:
        notes = [tr("The system names no datum, and MapInfo will take it to have no shift from WGS 84.")]
    elif datum != WGS84_DATUM and not shift.values:
        text = tr("MapInfo needs the shift from {} to WGS 84 as seven parameters, and none is known here.")
        raise IsocolError(text.format(datum.title))
    return mapinfo.datum_clause(datum, shift.values or (0.0,) * 7, prime_meridian), notes


def _recipe_text(zone: Zone, recipe: Recipe, kind: str, shift: ExportedShift) -> tuple[str, list[str]]:
    """As WKT2 or as a PROJ string, with its notes."""
    notes, unit = [], unit_of(zone.unit)
    if len(recipe.steps) == 1:
        text = tr("The definition is a complex polynomial over {}, and holds only within the zone.")
        notes.append(text.format(recipe.base.title))
    if kind == "wkt2":
        if len(recipe.steps) == 1 and has_several_shifts(zone.datum):
            text = tr("PROJ and GDAL may fail to choose a datum shift for it. Bring other data to {} first.")
            notes.append(text.format(zone.datum.title))
        return zone_crs(zone, recipe).to_wkt(pretty=True), notes
    if not recipe.steps:
        return f"{native_terms(recipe.base)} {shift.proj_terms} +units={unit.key} +no_defs", shift.notes
    base = f"{native_terms(recipe.base)} {shape_terms(zone.datum.ellipsoid)}"
    notes.append(tr("The pipeline goes from longitude and latitude in degrees to easting and northing."))
    return pipeline_to_unit([base, *recipe.steps], zone.unit), notes + dropped(zone.datum)


def _texts(zone: Zone, kind: str, unit: float, shift: ExportedShift) -> Iterator[tuple[str, list[str]]]:
    """Candidate definitions, each with its notes. `unit` is that of the system's coordinates."""
    projection = zone.projection
    native, heights, own_unit = native_form(projection), list[str](), zone_unit(unit)
    if isinstance(projection, ForeignProjection):
        if not projection.is_pipeline:
            defined = in_unit(projection, own_unit) if own_unit else projection
            yield from _as_defined(defined.definition, kind, shift)
            heights = _heights_dropped(read_whole_crs(projection.definition))
        native = own_family(projection, zone.bounds) if kind == "mapinfo" else None
    if kind == "mapinfo":
        clause, notes = _mapinfo_datum(shift)
        if native and (text := mapinfo.coordsys(native, clause, unit)):
            yield text, notes + heights
    elif kind == "esri":
        if native:
            safe = replace(zone, name=re.sub(r"[^A-Za-z0-9]+", "_", unit_of(zone.unit).renamed(zone.name)).strip("_"))
            with suppress(RuntimeError):  # pyproj's errors: ESRI has no such method
                yield _esri(zone_crs(safe, Recipe(native)), zone.datum)
    elif own_unit:
        for recipe in recipes(projection, _outlines(zone)):
            text, notes = _recipe_text(zone, recipe, kind, shift)
            yield text, heights + notes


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
    if kind in _NATIVE_ONLY and isinstance(system, Geocentric):
        raise IsocolError(tr("{} cannot hold geocentric coordinates.").format(DEFINITION_FORMATS[kind]))
    if kind in ("wkt2", "esri"):
        for text, notes in _as_defined(definition, kind, shift):
            return Definition(text, None, notes)
        raise IsocolError(tr("{} cannot hold this system.").format(DEFINITION_FORMATS[kind]))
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
    """Projections are compared in metres, which would not show a wrong unit."""
    if not math.isclose(system.unit, read_back.unit, rel_tol=1e-12):
        return False
    return not isinstance(system, ForeignGrid) or system.layer_axes == read_back.layer_axes


def export_definition(system: System, kind: str) -> Definition:
    if isinstance(system, Geodetic | Geocentric):
        return _export_unprojected(system, kind)
    if not isinstance(system, Grid):
        raise IsocolError(
            tr("{} is several zones. Export one at a time: add its number after a colon.").format(system.title)
        )
    zone, least = as_zone(system), math.inf
    inner = innermost(zone.projection)
    if isinstance(inner, Family) and inner.defies_polynomials:
        refusal = CannotHold if kind in _NATIVE_ONLY else NeedsGrid
        raise refusal(tr("{} cannot hold this zone's projection.").format(DEFINITION_FORMATS[kind]))
    designed = isinstance(system, Zone) and not system.published
    shift = ExportedShift(zone.datum)
    if kind in ("proj", "mapinfo"):
        shift = shift_for(zone.datum, zone.bounds, whole_area=designed)
    for text, notes in _texts(zone, kind, system.unit, shift):
        try:
            read_back = ForeignGrid(mapinfo.read_coordsys(text) if kind == "mapinfo" else text)
            found = difference(zone, read_back.projection)
        except IsocolError:
            continue
        if found <= TOLERANCE and _laid_out_alike(system, read_back):
            return Definition(text, found, notes)
        if found > TOLERANCE:
            least = min(least, found)
    if kind in _NATIVE_ONLY:
        raise CannotHold(tr("{} cannot hold this zone's projection. WKT2 can.").format(DEFINITION_FORMATS[kind]))
    if math.isfinite(least):
        text = tr("The export is refused: through PROJ it differs by {:.2g} m, and 0.1 mm is allowed.")
        raise NeedsGrid(text.format(least))
    if isinstance(system, ForeignGrid):
        raise NeedsGrid(tr("{} cannot hold this zone's projection. WKT2 can.").format(DEFINITION_FORMATS[kind]))
    if not as_zone(system).projection.conformal:
        raise NeedsGrid(tr("The export is refused: PROJ has no such method, and only a conformal one can be fitted."))
    raise NeedsGrid(tr("The export is refused: no polynomial follows this projection to 0.1 mm over so large a zone."))


def nearest(grid: Grid, kind: str) -> tuple[Zone, float, Definition]:
    """The nearest zone that the format can hold, the worst difference from it in metres, and its definition."""
    zone = as_zone(grid)
    held = [item for item in FAMILIES.values() if (item.mapinfo_number if kind == "mapinfo" else item.proj_methods)]
    for distance, other in imitations(zone, held):
        stand_in = replace(zone, projection=other, name=f"{zone.name} (approximate)", published=False)
        with suppress(CannotHold):
            return stand_in, distance, export_definition(stand_in, kind)
    raise NeedsGrid(tr("{} cannot hold this zone's projection. WKT2 can.").format(DEFINITION_FORMATS[kind]))
