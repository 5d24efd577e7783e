"""Where PROJ and GDAL, used directly, put a point. Nothing here uses Isocol."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache

import pyproj
from pyproj.crs import GeographicCRS
from pyproj.database import get_codes, query_crs_info
from pyproj.enums import PJType
from pyproj.transformer import TransformerGroup

TOLERANCE = 1e-3  # metres
_EARTH = pyproj.Geod(ellps="WGS84")
# To WGS 84 by GOST 32453-2017, as +towgs84 values: for these datums Isocol follows it, and not PROJ's own choice.
_BY_THE_STANDARD = {
    "Geodezicheskaya Sistema Koordinat 2011": "0.013,-0.092,-0.03,-0.001738,0.003559,-0.004263,0.0074",
    "Parametry Zemli 1990.11": "0.013,-0.106,-0.022,-0.0023,0.00354,-0.00421,0.008",
    "Parametry Zemli 1990.02": "-0.36,0.08,0.18,0,0,0,0",
    "Parametry Zemli 1990": "-1.43,0.05,0.2,0,0,0.13,-0.22",
}


def near(first, second):
    """Whether two (longitude, latitude) pairs are within a millimetre."""
    return _EARTH.inv(*first[:2], *second[:2])[2] <= TOLERANCE


def holds(area, lon, lat):
    if area is None:
        return True
    return area.south <= lat <= area.north and (lon - area.west) % 360 <= ((area.east - area.west) % 360 or 360)


def with_shift(ellipsoid, towgs84, meridian=0.0):
    shape = f"+a={ellipsoid.semi_major_metre!r} +b={ellipsoid.semi_minor_metre!r}"
    return _to_wgs84(f"+proj=longlat {shape} +pm={meridian!r} +towgs84={towgs84}")


@cache
def _to_wgs84(crs):
    return pyproj.Transformer.from_crs(crs, 4326, always_xy=True)


class _Operation:
    """One of PROJ's, from L and B in degrees."""

    def __init__(self, transformer, unit):
        self._transformer, self._unit = transformer, unit
        self.accuracy, self.area_of_use = transformer.accuracy, transformer.area_of_use

    def transform(self, lon, lat, direction="FORWARD"):
        if direction == "FORWARD":
            return self._transformer.transform(lon / self._unit, lat / self._unit)
        return tuple(value * self._unit for value in self._transformer.transform(lon, lat, direction=direction))


@cache
def _operations(geographic_wkt):
    geographic = pyproj.CRS(geographic_wkt)
    try:
        group = TransformerGroup(geographic, 4326, always_xy=True, allow_ballpark=False)
    except (IndexError, pyproj.exceptions.ProjError):  # pyproj, when an operation is one that PROJ cannot run
        return []
    unit = math.degrees(geographic.axis_info[0].unit_conversion_factor)
    return [_Operation(transformer, unit) for transformer in group.transformers]


def _letters(name):
    return re.sub(r"^(d|gcs)_|[\W_]", "", name.lower())


@cache
def _epsg_names():
    """IGNF and ESRI have entries of their own for many of EPSG's datums, under the same names."""
    entries = query_crs_info("EPSG", [PJType.GEOGRAPHIC_2D_CRS])
    return {(_letters(name), item.code) for item in entries for name in (item.name, pyproj.CRS(item.code).datum.name)}


@cache
def _in_degrees(geodetic_wkt):
    geodetic = pyproj.CRS(geodetic_wkt)
    return GeographicCRS(geodetic.name, geodetic.datum)


@cache
def _registered(geodetic_wkt):
    """A datum's lists of operations to WGS 84. PROJ offers one list for a system as it is described, and others for the
    entries of the register that it takes for the same."""
    geodetic, own = pyproj.CRS(geodetic_wkt), _in_degrees(geodetic_wkt)
    names = _letters(geodetic.datum.name), _letters(geodetic.name)
    matches = own.list_authority(min_confidence=70) + geodetic.list_authority("EPSG", 70)
    twins = [pyproj.CRS.from_authority(match.auth_name, match.code) for match in matches]
    twins += [pyproj.CRS(code) for name, code in _epsg_names() if name in names]
    alike = [crs for crs in (geodetic, *twins) if crs.is_geographic and len(crs.axis_info) == 2]
    return [_operations(crs.to_wkt()) for crs in (own, *alike) if crs.get_geod() == own.get_geod()]


@cache
def _geodetic_codes(authority):
    return set(get_codes(authority, PJType.GEODETIC_CRS, allow_deprecated=True))


@dataclass
class Peer:
    """A CRS as PROJ has it. Coordinates are in GIS order and its own unit; `own` is L, B in degrees on its datum."""

    crs: pyproj.CRS

    def __post_init__(self):
        horizontal = self.crs.sub_crs_list[0] if self.crs.is_compound else self.crs
        self.bound = horizontal if horizontal.is_bound else None
        self.plain = horizontal.source_crs if horizontal.is_bound else horizontal
        self.geographic = _in_degrees(self.plain.geodetic_crs.to_wkt())
        # Read from WKT, as `geographic` is: PROJ then renames some of ESRI's datums, and would shift between the two.
        start = pyproj.CRS(self.plain.to_wkt()) if self.plain.is_geographic else self.plain
        self.to_own = pyproj.Transformer.from_crs(start, self.geographic, always_xy=True)
        meridian = self.plain.prime_meridian
        self.meridian = math.degrees(meridian.longitude * meridian.unit_conversion_factor)

    @property
    def is_from_a_newer_register(self):
        """GDAL has a register of its own, and can give a system a code that this PROJ does not know yet."""
        code = self.plain.geodetic_crs.to_json_dict().get("id")
        return bool(code) and str(code["code"]) not in _geodetic_codes(code["authority"])

    def own(self, coordinates):
        return self.to_own.transform(*coordinates)[:2]

    def from_greenwich(self, coordinates):
        lon, lat = self.own(coordinates)
        return lon + self.meridian, lat

    def _lists(self):
        if self.bound and (values := self.bound.coordinate_operation.towgs84):
            return [[with_shift(self.geographic.ellipsoid, ",".join(map(repr, values)), self.meridian)]]
        if shift := _BY_THE_STANDARD.get(self.geographic.datum.name):
            return [[with_shift(self.geographic.ellipsoid, shift)]]
        return _registered(self.plain.geodetic_crs.to_wkt())

    def operations(self):
        """From `own` to WGS 84."""
        return [item for listed in self._lists() for item in listed]

    def best(self, lon, lat):
        """The most accurate operations at a place. Of equally accurate ones, any is right."""
        found = []
        for listed in self._lists():
            there = [item for item in listed if holds(item.area_of_use, lon, lat)]
            rank = [math.inf if item.accuracy < 0 else item.accuracy for item in there]
            found += [item for item, accuracy in zip(there, rank, strict=True) if accuracy == min(rank)]
        return found

    def on_wgs84(self, coordinates, operations=None):
        own = self.own(coordinates)
        if operations is None:
            operations = self.best(*self.from_greenwich(coordinates))
        return [operation.transform(*own) for operation in operations]

    def coordinates(self, lon, lat):
        """Of a point given on its own datum, from Greenwich."""
        found = self.to_own.transform((lon - self.meridian + 180) % 360 - 180, lat, 0, direction="INVERSE")
        return found if self.plain.is_geocentric else found[:2]


@lru_cache(maxsize=32)
def peer_of(definition):
    return Peer(pyproj.CRS(definition))
