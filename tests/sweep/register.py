"""The terrestrial systems of PROJ's register, and a seeded sample with some of every kind."""

import random
import re
from functools import cache

import pyproj
from pyproj.database import query_crs_info
from pyproj.enums import PJType

_TYPES = [
    PJType.PROJECTED_CRS,
    PJType.GEOGRAPHIC_2D_CRS,
    PJType.GEOGRAPHIC_3D_CRS,
    PJType.GEOCENTRIC_CRS,
    PJType.COMPOUND_CRS,
]
_BOUND_EVERY = 20  # the register has no bound systems, so this share of it is also swept with a shift attached
_SHIFT = "TOWGS84[-87.5,98.25,121,0.3,-0.45,0.6,1.5]"


def bound(code):
    try:
        wkt = pyproj.CRS(code).to_wkt("WKT1_GDAL")
    except pyproj.exceptions.CRSError:
        return None
    return re.sub(r"(SPHEROID\[.*?\]\]?)(?=,AUTHORITY|\])", rf"\1,{_SHIFT}", wkt, count=1)


@cache
def systems():
    """Each as its name in reports, its definition, and its area."""
    found = [
        (f"{entry.auth_name}:{entry.code}", f"{entry.auth_name}:{entry.code}", entry.area_of_use)
        for authority in ("EPSG", "ESRI", "IGNF")
        for entry in query_crs_info(authority, _TYPES)
        if entry.area_of_use
    ]
    found = sorted(set(found))
    shifted = [(f"{name} bound", bound(name), area) for name, _, area in found[::_BOUND_EVERY]]
    return found + [item for item in shifted if item[1]]


def kinds(definition):
    crs = pyproj.CRS(definition)
    horizontal = crs.sub_crs_list[0] if crs.is_compound else crs
    axis, directions = horizontal.axis_info[0], {axis.direction for axis in horizontal.axis_info[:2]}
    tests = {
        "degrees": crs.is_geographic and axis.unit_name == "degree",
        "grads": axis.unit_name == "grad",
        "another prime meridian": horizontal.prime_meridian and horizontal.prime_meridian.longitude != 0,
        "south- or west-oriented": "west" in directions,
        "polar": len(directions) == 1,
        "feet": "foot" in axis.unit_name,
        "metres": crs.is_projected and axis.unit_name == "metre",
        "geocentric": crs.is_geocentric,
        "compound": crs.is_compound,
        "bound": horizontal.is_bound,
    }
    return {kind for kind, holds in tests.items() if holds}


KINDS = (
    "degrees",
    "grads",
    "another prime meridian",
    "south- or west-oriented",
    "polar",
    "feet",
    "metres",
    "geocentric",
    "compound",
    "bound",
)


def sample(kind, count):
    shuffled = random.Random(1).sample(systems(), len(systems()))
    chosen = (system for system in shuffled if kind in kinds(system[1]))
    return [system for system, _ in zip(chosen, range(count), strict=False)]
