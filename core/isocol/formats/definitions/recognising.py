"""What a foreign definition is in our terms: its family, its area, and its form in another unit."""

import json
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from isocol.arrays import pair
from isocol.errors import IsocolError
from isocol.formats.saved import records
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import METRE, LengthUnit, zone_unit
from isocol.projections.base import Projection
from isocol.projections.families import FAMILIES
from isocol.projections.family import Family
from isocol.projections.foreign_forms import ProjTerms
from isocol.systems.crs import unbound
from isocol.systems.foreign import ForeignProjection

_REMARK = "Isocol projection: "
_SAME = 1e-4  # metres
_GUESSED_REACH = 3  # degrees each way from the origin


def off_the_poles(box: Bounds, farthest: float) -> Bounds:
    """The box without what lies past a latitude, unless that is all of it."""
    south, north = max(box.south, -farthest), min(box.north, farthest)
    return replace(box, south=south, north=north) if south < north else box


def area_for(projection: Projection) -> Bounds:
    """A box round the origin, for a definition that states no area of use."""
    assert isinstance(projection, ForeignProjection)
    terms = projection.terms
    lat, lon = sum(ProjTerms(terms).parallels) / 2, terms["lon_0"]
    along_a_meridian = terms.get("proj") == "tmerc" and not lat
    if not (lat or lon):  # some methods have their centre built in; PROJ is unreliable at the very centre
        centre = np.array(projection.inverse_or_nan(terms.get("y_0", 0.0) + 2e4, terms.get("x_0", 0.0)))
        if np.isfinite(centre).all():
            lat, lon = centre.round().tolist()
    lat, up = min(max(lat, -85), 85), 60 if along_a_meridian else _GUESSED_REACH
    return Bounds(lat - up, lat + up, lon - _GUESSED_REACH, lon + _GUESSED_REACH)


def in_unit(projection: ForeignProjection, unit: LengthUnit) -> ForeignProjection:
    """The same plane, under a definition whose axes are in this unit."""
    import pyproj

    if zone_unit(projection.unit) == unit:
        return projection
    whole = projection.crs.to_json_dict()
    crs = whole["source_crs"] if projection.crs.is_bound else whole
    for described in (crs, crs["coordinate_system"]):
        described.pop("id", None)
    for axis in crs["coordinate_system"]["axis"]:
        axis["unit"] = {"type": "LinearUnit", "name": unit.name, "conversion_factor": unit.metres}
    crs["name"] = unit.renamed(crs["name"])
    return ForeignProjection(pyproj.CRS.from_json_dict(whole).to_wkt())


def remark_for(projection: Family) -> str:
    """For a WKT that holds only a polynomial, so that Isocol can take it back as an editable zone."""
    return _REMARK + json.dumps(records.dump_projection(projection))[1:-1]


def _own_forms(projection: ForeignProjection) -> Iterator[Family]:
    """What the definition may be in our terms. The caller verifies each, and so may ignore the fine print."""
    remark = unbound(projection.crs).remarks or ""
    if remark.startswith(_REMARK):
        with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
            own = records.load_projection(json.loads("{" + remark.removeprefix(_REMARK) + "}"), projection.datum)
            if isinstance(own, Family):
                yield own
    terms = ProjTerms(projection.terms)
    for kind in FAMILIES.values():
        if terms.method in kind.proj_methods:
            yield kind.from_proj(terms, projection.ellipsoid)


def _tidy(metres: float, unit: float) -> float:
    """Whole thousandths of the definition's unit or of the metre, if only rounding parts it from them."""
    for size in (unit, 1.0):
        whole = round(metres / size, 3) * size
        if math.isclose(metres, whole, rel_tol=0, abs_tol=2e-6):
            return whole + 0.0
    return round(metres, 7) + 0.0


def own_family(projection: ForeignProjection, box: Bounds) -> Family | None:
    """The member of one of our families that gives the same coordinates over the box, to 0.1 mm."""
    lat, lon = np.meshgrid(np.linspace(box.south, box.north, 9), box.west + np.linspace(0, box.width, 9))
    wanted = pair(*projection.forward_or_nan(lat, lon))
    with suppress(IsocolError):
        for own in _own_forms(projection):
            miss = wanted - pair(*own.forward_or_nan(lat, lon))
            miss = miss[np.isfinite(miss)]
            if len(miss) <= 3:
                continue
            if np.abs(miss).max() < _SAME and unbound(projection.crs).remarks:
                return own
            if np.abs(miss - miss.mean()).max() < _SAME:
                origin = own.origin + miss.mean()  # whatever the method counts its false origin from
                unit = (zone_unit(projection.unit) or METRE).metres
                return replace(own, x0=_tidy(origin.real, unit), y0=_tidy(origin.imag, unit))
    return None
