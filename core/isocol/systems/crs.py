"""Definitions as PROJ reads them, and their horizontal part."""

import re
import warnings
from functools import lru_cache
from typing import TYPE_CHECKING

from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr

if TYPE_CHECKING:
    from pyproj import CRS

_LONGEST_DEFINITION = 200_000


def without_braces(text: str) -> str:
    """pyproj takes any definition with a brace in it for JSON."""
    return text.translate(str.maketrans("{}", "()"))


@lru_cache(maxsize=64)
def read_whole_crs(definition: str) -> "CRS":
    """A CRS from a code, WKT or a PROJ string."""
    import pyproj

    unreadable = tr("“{}” is not a coordinate system that PROJ can read: {}")
    if len(definition) > _LONGEST_DEFINITION or "\0" in definition or re.search(r"\w://\S*\.(tif|gsb|gtx)", definition):
        raise IsocolError(unreadable.format(definition[:60], tr("it is too long, or refers to a remote file")))
    definition = definition if definition.startswith("{") else without_braces(definition)
    definition = re.sub(r"(?i)^\+init=(epsg:[0-9]+)(\s+\+(no_defs|wktext|type=crs))*$", r"\1", definition)
    try:
        with warnings.catch_warnings(action="ignore"):  # that +init is an old spelling
            return pyproj.CRS.from_user_input(definition)
    except (pyproj.exceptions.ProjError, UnicodeError) as error:
        cause = str(error).rpartition("Internal Proj Error: ")[2].removeprefix("proj_create: ").rstrip(")")
        raise IsocolError(unreadable.format(definition[:60], cause[:200])) from None


@lru_cache(maxsize=64)
def read_crs(definition: str) -> "CRS":
    """The same without its vertical part."""
    from pyproj.crs import BoundCRS

    whole = read_whole_crs(definition)
    inner = unbound(whole)
    if not inner.is_compound:
        return whole
    horizontal = inner.sub_crs_list[0]
    return BoundCRS(horizontal, whole.target_crs, whole.coordinate_operation) if whole.is_bound else horizontal


def unbound(crs: "CRS") -> "CRS":
    """The CRS without the shift to WGS 84 that may be attached to it."""
    return crs.source_crs if crs.is_bound and crs.source_crs else crs


def unregistered(crs: "CRS") -> "CRS":
    """The CRS without its name and code. By those PROJ takes the register's entry in place of a definition that it
    finds equivalent, and it finds polar systems equivalent whatever the order of their axes."""
    import pyproj

    parts = {key: value for key, value in crs.to_json_dict().items() if key not in ("id", "ids")}
    return pyproj.CRS.from_json_dict(parts | {"name": "unknown"})


def with_shift_kept(wkt: str) -> str:
    """The same system for a file that GDAL will read. GDAL drops the stated shift of any datum that it knows by name or
    code, or whose name so much as holds "NAD" or "WGS". So such a datum gets a neutral name."""
    import pyproj

    crs = read_whole_crs(wkt)
    if not crs.is_bound:
        return wkt
    whole = crs.to_json_dict()
    part = whole["source_crs"]
    while "base_crs" in part:
        part.pop("id", None)
        part = part["base_crs"]
    datum, name = part.pop("datum_ensemble", None) or part["datum"], "Datum with a stated shift"
    part.pop("id", None)
    part |= {"name": name, "datum": {key: datum[key] for key in ("ellipsoid", "prime_meridian") if key in datum}}
    part["datum"] |= {"type": "GeodeticReferenceFrame", "name": name}
    return pyproj.CRS.from_json_dict(whole).to_wkt()


def area_of(thing: object) -> Bounds | None:
    """The area of use of a pyproj object."""
    area = getattr(thing, "area_of_use", None)
    try:
        return Bounds(area.south, area.north, area.west, area.east) if area else None
    except IsocolError:
        return None


def proj_string(crs: "CRS") -> str:
    """Empty if the CRS has no such form."""
    import pyproj

    try:
        with warnings.catch_warnings(action="ignore"):  # that a PROJ string says less than WKT
            return crs.to_proj4() or ""
    except pyproj.exceptions.CRSError:
        return ""


def proj_terms(text: str) -> list[tuple[str, str]]:
    """The keys and values of a PROJ string. A flag has the empty value."""
    joined = re.sub(r"\s*([=,])\s*", r"\1", text)
    words = re.findall(r'(?:"[^"]*"|[^\s"])+', joined)
    return [(key, value) for key, _, value in (word.lstrip("+").partition("=") for word in words)]


def utm_terms(zone: float | None, *, south: bool) -> dict[str, float]:
    """The parameters of the transverse Mercator that `+proj=utm` stands for."""
    terms = {"lat_0": 0.0, "k": 0.9996, "k_0": 0.9996, "x_0": 500_000.0, "y_0": 10_000_000.0 if south else 0.0}
    if zone is not None:
        terms["lon_0"] = 6 * zone - 183
    return terms
