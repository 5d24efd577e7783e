"""A foreign definition as a zone: editable where it is one of our families, and computed by PROJ otherwise."""

import json
import math
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from isocol.errors import IsocolError
from isocol.formats import records
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family, Projection
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.stereographic import Stereographic
from isocol.systems.base import Grid, System
from isocol.systems.datums import unbound
from isocol.systems.foreign import ForeignGrid, ForeignProjection, foreign_system
from isocol.zones.territory import Territory
from isocol.zones.zone import Zone

REMARK = "Isocol projection: "


def _terms(projection: ForeignProjection) -> dict[str, Any]:
    """The parameters of the PROJ string, as numbers where they are numbers."""
    text = projection.definition
    if not projection.is_pipeline:
        with warnings.catch_warnings(), suppress(RuntimeError):
            warnings.simplefilter("ignore")  # that a PROJ string says less than WKT
            text = projection.crs.to_proj4() or ""
    terms: dict[str, Any] = {}
    for key, _, value in (word.lstrip("+").partition("=") for word in text.split()):
        terms[key] = value
        with suppress(ValueError):
            terms[key] = float(value)
    if terms.get("proj") == "utm":
        terms |= {
            "proj": "tmerc",
            "lon_0": 6 * terms["zone"] - 183,
            "k": 0.9996,
            "x_0": 5e5,
            "y_0": 1e7 * ("south" in terms),
        }
    terms["lon_0"] = terms.get("lonc", terms.get("lon_0", 0.0)) + projection._frame.prime_meridian
    return terms


def area_for(projection: Projection) -> Bounds:
    """A box round the origin, for a definition that states no area of use."""
    assert isinstance(projection, ForeignProjection)
    terms = _terms(projection)
    lat = (terms["lat_1"] + terms.get("lat_2", terms["lat_1"])) / 2 if "lat_1" in terms else terms.get("lat_0", 0.0)
    reach = 60 if terms.get("proj") == "tmerc" and not lat else 3
    lat = min(max(lat, -85), 85)
    return Bounds(lat - reach, lat + reach, terms["lon_0"] - 3, terms["lon_0"] + 3)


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
    terms, shape = _terms(projection), projection.ellipsoid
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


def _editable(projection: ForeignProjection, box: Bounds) -> Family | None:
    lat, lon = (
        grid.ravel()
        for grid in np.meshgrid(np.linspace(box.south, box.north, 9), box.west + np.linspace(0, box.width, 9))
    )
    x, y = projection._forward_or_nan(lat, lon)
    with suppress(IsocolError):
        for own in _own_forms(projection):
            x1, y1 = own._forward_or_nan(lat, lon)
            miss = (x - x1 + 1j * (y - y1))[np.isfinite(x + x1)]
            if len(miss) > 3 and np.abs(miss).max() < 1e-4 and unbound(projection.crs).remarks:
                return own
            if len(miss) > 3 and np.abs(miss - miss.mean()).max() < 1e-4:
                origin = own._origin + miss.mean()  # whatever the method counts its false origin from
                x0, y0 = (
                    round(v, 3) if math.isclose(v, round(v, 3), rel_tol=0, abs_tol=2e-6) else round(v, 7)
                    for v in (origin.real, origin.imag)
                )
                return replace(own, x0=x0 + 0.0, y0=y0 + 0.0)
    return None


def import_zone(definition: str, territory: Territory | None = None) -> tuple[Zone, list[str]]:
    """The zone, and notes for the user. It keeps `territory` if that reaches into the definition's area."""
    grid = foreign_system(definition)
    if not isinstance(grid, ForeignGrid):
        raise IsocolError(tr("{} is not one plane system, so it has no isocols of its own.").format(grid.title))
    box = grid.bounds or area_for(grid.projection)
    box = replace(box, south=max(box.south, -89), north=min(box.north, 89))
    own = _editable(grid.projection, box)
    notes = (
        [] if own else [tr("This projection is computed by PROJ: its isocols can be seen, but it cannot be edited.")]
    )
    notes += [tr("The zone is shown in metres, where the definition has another unit.")] * (grid.unit != 1)
    return _over(
        Zone(grid.name, grid.datum, own or grid.projection, box, published=True),
        territory,
        stated=grid.bounds is not None,
    ), notes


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


def zone_from_system(system: System, territory: Territory | None) -> tuple[Zone, list[str]]:
    """Any single plane system as a zone."""
    if isinstance(system, Zone):
        return system, []
    if isinstance(system, ForeignGrid):
        return import_zone(system.projection.definition, territory)
    if not isinstance(system, Grid) or system.bounds is None:
        raise IsocolError(tr("{} is not one plane system, so it has no isocols of its own.").format(system.title))
    if isinstance(system.projection, Family):
        box = replace(system.bounds, south=max(system.bounds.south, -84), north=min(system.bounds.north, 84))
        return _over(
            Zone(system.title, system.datum, system.projection, box, published=True), territory, stated=True
        ), []
    from isocol.formats.crs_export import export_definition

    return import_zone(export_definition(system, "wkt2").text, territory)


def existing_grid(system: System, like: Zone) -> Zone:
    """A system over all of another zone's region, whatever its own area of use."""
    zone = zone_from_system(system, None)[0]
    return replace(zone, bounds=like.bounds, territory=like.territory).check()
