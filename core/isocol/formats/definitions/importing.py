"""A foreign definition as a zone: editable where it is one of our families, and computed by PROJ otherwise."""

import json
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from isocol.errors import IsocolError
from isocol.formats.saved import records
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family, Projection
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.stereographic import Stereographic
from isocol.systems import routes
from isocol.systems.base import Grid, System
from isocol.systems.crs import unbound
from isocol.systems.foreign import ForeignGrid, ForeignProjection, foreign_system
from isocol.territories.territory import Territory
from isocol.zones.zone import Zone

REMARK = "Isocol projection: "
_UNIT_IN_NAME = re.compile(
    r"(?i)\s*\((ft\w*|(us )?feet|ch\w{0,5}|yd\w*|lk\w*|km)\)$"
    r"|([ _](intl?|us))?[ _](feet|foot|ftus|fti|ft)([ _](intl?|us))?$"
)


def off_the_poles(box: Bounds, farthest: float) -> Bounds:
    """The box without what lies past a latitude, unless that is all of it."""
    south, north = max(box.south, -farthest), min(box.north, farthest)
    return replace(box, south=south, north=north) if south < north else box


def area_for(projection: Projection) -> Bounds:
    """A box round the origin, for a definition that states no area of use."""
    assert isinstance(projection, ForeignProjection)
    terms = projection.terms
    lat = (terms["lat_1"] + terms.get("lat_2", terms["lat_1"])) / 2 if "lat_1" in terms else terms.get("lat_0", 0.0)
    lon, reach = terms["lon_0"], 60 if terms.get("proj") == "tmerc" and not lat else 3
    if not (lat or lon):  # some methods have their centre built in; PROJ is unreliable at the very centre
        centre = np.array(projection.inverse_or_nan(terms.get("y_0", 0.0) + 2e4, terms.get("x_0", 0.0)))
        lat, lon = centre.round().tolist() if np.isfinite(centre).all() else (lat, lon)
    lat = min(max(lat, -85), 85)
    return Bounds(lat - reach, lat + reach, lon - 3, lon + 3)


def named_in_metres(name: str) -> str:
    """A name such as "… (ftUS)" would be false of coordinates in metres."""
    return _UNIT_IN_NAME.sub(" (m)", name)


def _in_metres(grid: ForeignGrid) -> ForeignProjection:
    import pyproj

    whole = grid.projection.crs.to_json_dict()
    crs = whole["source_crs"] if grid.projection.crs.is_bound else whole
    for described in (crs, crs["coordinate_system"]):
        described.pop("id", None)
    for axis in crs["coordinate_system"]["axis"]:
        axis["unit"] = "metre"
    crs["name"] = named_in_metres(crs["name"])
    return ForeignProjection(pyproj.CRS.from_json_dict(whole).to_wkt())


def _own_forms(projection: ForeignProjection) -> Iterator[Family]:
    """What the definition may be in our terms. The caller verifies each, and so may ignore the fine print."""
    remark = unbound(projection.crs).remarks or ""
    if remark.startswith(REMARK):
        with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
            if isinstance(
                own := records.load_projection(json.loads("{" + remark.removeprefix(REMARK) + "}"), projection.datum),
                Family,
            ):
                yield own
    terms, shape = projection.terms, projection.ellipsoid
    method, lat0, lon0, scale = (
        terms.get("proj"),
        terms.get("lat_0", 0.0),
        terms["lon_0"],
        terms.get("k", terms.get("k_0", 1.0)),
    )
    lat1 = terms.get("lat_1", lat0)
    lat2 = terms.get("lat_2", lat1)
    lat0 = lat0 if abs(lat0) < 90 else 0.0
    if method in ("tmerc", "etmerc"):
        yield GaussKruger(lat0, lon0, shape, scale)
    elif method == "sterea":
        yield Stereographic(lat0, lon0, shape, scale)
    elif method == "lcc":
        secant = Lambert.from_parallels(lat1, lat2, lon0, shape)
        yield replace(secant, scale=secant.scale * scale) if lat1 != lat2 else Lambert(lat1, lon0, shape, scale)
    elif method == "merc":
        yield Lambert(0, lon0, shape, scale * shape.parallel_radius(terms.get("lat_ts", 0.0)) / shape.a)
    elif method == "aea":
        yield Albers(lat0, lon0, shape, lat1=lat1, lat2=lat2)
    elif method in ("omerc", "somerc"):
        azimuth = terms.get("alpha", 90.0)
        yield ObliqueMercator(lat0, lon0, shape, scale, azimuth=azimuth, skew=terms.get("gamma", azimuth) - azimuth)


def own_family(projection: ForeignProjection, box: Bounds) -> Family | None:
    """The member of one of our families that gives the same coordinates over the box, to 0.1 mm."""
    lat, lon = (
        grid.ravel()
        for grid in np.meshgrid(np.linspace(box.south, box.north, 9), box.west + np.linspace(0, box.width, 9))
    )
    x, y = projection.forward_or_nan(lat, lon)
    with suppress(IsocolError):
        for own in _own_forms(projection):
            x1, y1 = own.forward_or_nan(lat, lon)
            miss = (x - x1 + 1j * (y - y1))[np.isfinite(x + x1)]
            if len(miss) > 3 and np.abs(miss).max() < 1e-4 and unbound(projection.crs).remarks:
                return own
            if len(miss) > 3 and np.abs(miss - miss.mean()).max() < 1e-4:
                origin = own.origin + miss.mean()  # whatever the method counts its false origin from
                x0, y0 = (
                    round(v, 3) if math.isclose(v, round(v, 3), rel_tol=0, abs_tol=2e-6) else round(v, 7)
                    for v in (origin.real, origin.imag)
                )
                return replace(own, x0=x0 + 0.0, y0=y0 + 0.0)
    return None


def _imported(grid: ForeignGrid, box: Bounds) -> tuple[Zone, list[str]]:
    """The zone over a box, in metres; and notes."""
    if missing := routes.defining_grid(grid.datum):
        text = tr("{} is defined by the grid file {}, which is not installed. Its projection alone would mislead.")
        raise IsocolError(text.format(grid.title, missing))
    projection: Projection | None = own_family(grid.projection, box)
    name, datum, notes = grid.name, grid.datum, []
    if not projection:
        projection = grid.projection if grid.unit == 1 else _in_metres(grid)
        datum = projection.datum
        notes.append(tr("This projection is computed by PROJ: its isocols can be seen, but it cannot be edited."))
        notes += grid.direction_remarks
    if grid.unit != 1:
        name = named_in_metres(name) if _UNIT_IN_NAME.search(name) else f"{name} (m)"
        notes.append(tr("The zone is shown in metres, where the definition has another unit."))
    return Zone(name, datum, projection, box, published=True), notes


def import_zone(definition: str, territory: Territory | None = None) -> tuple[Zone, list[str]]:
    """The zone, and notes for the user. It keeps `territory` if that reaches into the definition's area."""
    return zone_from_system(foreign_system(definition), territory)


def _over(zone: Zone, territory: Territory | None, *, stated: bool) -> Zone:
    """The zone with the territory, if that reaches into its bounds. Bounds that were only guessed give way."""
    box = zone.bounds
    if territory:
        with suppress(IsocolError):
            bounds = (territory.within(box) if stated else territory.within(box) and territory).proposed_bounds()
            if stated:
                tall = box.north - box.south > 60  # a state zone runs from pole to pole
                bounds = replace(box, south=bounds.south, north=bounds.north) if tall else box
            return replace(zone, territory=territory, bounds=bounds).check()
    with suppress(IsocolError):
        return zone.check()
    # A polynomial is tame only over its own territory, which a definition does not carry: keep the part that works.
    for share in (0.8, 0.6, 0.4, 0.2):
        (lat, lon), up, across = box.centre, (box.north - box.south) * share / 2, box.width * share / 2
        with suppress(IsocolError):
            return replace(zone, bounds=Bounds(lat - up, lat + up, lon - across, lon + across)).check()
    return zone.check()


def _as_foreign(system: System) -> ForeignGrid:
    """A plane system that is neither a zone nor of one of our families."""
    from isocol.formats.definitions.exporting import export_definition

    if isinstance(system, ForeignGrid):
        return system
    if not isinstance(system, Grid):
        raise IsocolError(tr("{} is not one plane system, so it has no isocols of its own.").format(system.title))
    return ForeignGrid(export_definition(system, "wkt2").text)


def zone_from_system(system: System, territory: Territory | None) -> tuple[Zone, list[str]]:
    """Any single plane system as a zone."""
    if isinstance(system, Zone):
        return system, []
    if isinstance(system, Grid) and isinstance(system.projection, Family) and system.bounds:
        zone = Zone(system.title, system.datum, system.projection, off_the_poles(system.bounds, 84), published=True)
        return _over(zone, territory, stated=True), []
    grid = _as_foreign(system)
    zone, notes = _imported(grid, off_the_poles(grid.bounds or area_for(grid.projection), 89))
    return _over(zone, territory, stated=grid.bounds is not None), notes


def existing_grid(system: System, like: Zone) -> Zone:
    """A system over all of another zone's region, whatever its own area of use."""
    zone = _imported(system, like.bounds)[0] if isinstance(system, ForeignGrid) else zone_from_system(system, None)[0]
    return replace(zone, bounds=like.bounds, territory=like.territory).check()
