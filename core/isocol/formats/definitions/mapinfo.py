"""MapInfo's CoordSys clause, read and written.

GDAL's reading is not used: it drops the affine step and a numbered datum's shift, and takes whatever it does not know
for WGS 84 and metres. The datums and ellipsoids are tables among the resources, with the values of MapInfo's manual as
GDAL lists them; there datums 1013, 1014, 1018 and 1031 stand on the wrong ellipsoids.
"""

import csv
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy import ellipsoid as ellipsoids
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.projections.family import Family
from isocol.systems.clauses import refusal
from isocol.systems.crs import read_crs
from isocol.systems.datums import WGS84_DATUM, Datum, shape_terms
from isocol.systems.operations import Helmert
from isocol_resources import ROOT

LONGITUDE_LATITUDE = 1
_CONIC, _CYLINDER, _PLACE = "lon_0 lat_0 lat_1 lat_2 x_0 y_0", "lon_0 lat_0 k_0 x_0 y_0", "lon_0 lat_0 x_0 y_0"
# PROJ's method for each of MapInfo's, and its parameters in MapInfo's order. `range` only limits what is drawn.
_METHODS = {
    LONGITUDE_LATITUDE: ("longlat", ""),
    2: ("cea", "lon_0 lat_ts"),
    3: ("lcc", _CONIC),
    4: ("laea", "lon_0 lat_0 range"),
    5: ("aeqd", "lon_0 lat_0 range"),
    6: ("eqdc", _CONIC),
    7: ("omerc +no_uoff", "lonc lat_0 alpha k_0 x_0 y_0"),
    8: ("tmerc", _CYLINDER),
    9: ("aea", _CONIC),
    10: ("merc", "lon_0"),
    11: ("mill +R_A", "lon_0"),
    12: ("robin", "lon_0"),
    13: ("moll", "lon_0"),
    14: ("eck4", "lon_0"),
    15: ("eck6", "lon_0"),
    16: ("sinu", "lon_0"),
    17: ("gall", "lon_0"),
    18: ("nzmg", _PLACE),
    20: ("stere", _CYLINDER),
    24: ("tmerc", _CYLINDER),
    25: ("somerc", _PLACE),
    26: ("merc", "lon_0 lat_ts"),
    27: ("poly", _PLACE),
    28: ("aeqd", "lon_0 lat_0 range"),
    29: ("laea", "lon_0 lat_0 range"),
    30: ("cass", _PLACE),
    31: ("sterea", _CYLINDER),
    34: ("tmerc", _CYLINDER),
    35: ("omerc +no_uoff", "lonc lat_0 alpha gamma k_0 x_0 y_0"),
}
# Each unit's name, and its length in metres. Programs disagree on links, chains and rods, which are left out.
_LENGTH_UNITS = {
    7: ("m", 1.0),
    0: ("mi", 1609.344),
    1: ("km", 1000.0),
    2: ("in", 0.0254),
    3: ("ft", 0.3048),
    4: ("yd", 0.9144),
    5: ("mm", 0.001),
    6: ("cm", 0.01),
    8: ("survey ft", 1200 / 3937),
    9: ("nmi", 1852.0),
}
_NO_DATUM, _WGS84, _WEB_MERCATOR, _THREE_PARAMETERS, _SEVEN_PARAMETERS = 0, 104, 157, 999, 9999
_FIRST_NAMED_SHIFT = 1000  # a lower number names a datum, and a higher one a datum with one particular shift
_UNVERIFIED_ELLIPSOID = 53  # Xian 1980: its size here is EPSG's, and GDAL takes the number for WGS 84
_HAS_AFFINE, _HAS_BOUNDS = 1, 2  # flags in the thousands of a projection's number


@dataclass(frozen=True)
class MapInfoDatum:
    """`shift` is in metres, coordinate-frame seconds and ppm; `code` is the EPSG geographic system, if it has one."""

    ellipsoid: Ellipsoid
    shift: tuple[float, ...] = ()
    prime_meridian: float = 0.0
    code: str = ""


def _table(name: str) -> list[list[str]]:
    return list(csv.reader((ROOT / "mapinfo" / name).read_text("ascii").splitlines()))[1:]


@cache
def _ellipsoids() -> dict[int, Ellipsoid]:
    return {int(number): ellipsoids.named(float(a), float(rf)) for number, a, rf in _table("ellipsoids.csv")}


@cache
def numbered_datums() -> dict[int, MapInfoDatum]:
    found = {
        _NO_DATUM: MapInfoDatum(WGS84_DATUM.ellipsoid),
        _WEB_MERCATOR: MapInfoDatum(WGS84_DATUM.ellipsoid, code="3857"),
    }
    for number, ellipsoid, *shift, meridian, code in _table("datums.csv"):
        by_register = bool(code) and int(number) < _FIRST_NAMED_SHIFT
        values = () if by_register else tuple(map(float, shift))
        found[int(number)] = MapInfoDatum(_ellipsoids()[int(ellipsoid)], values, float(meridian), code)
    return found


def custom_datum(ellipsoid: float, values: Sequence[float]) -> MapInfoDatum:
    """From the seven parameters and the prime meridian, or from the three shifts alone."""
    if ellipsoid not in _ellipsoids():
        raise refusal(f"{ellipsoid:g}", tr("we know no MapInfo ellipsoid with this number"))
    *shift, meridian = (*values, 0.0, 0.0, 0.0, 0.0, 0.0)[:8]
    return MapInfoDatum(_ellipsoids()[int(ellipsoid)], tuple(shift), meridian)


def parameter_names(method: float) -> list[str]:
    if method not in _METHODS:
        raise refusal(f"Projection {method:g}", tr("Isocol cannot compute this MapInfo projection"))
    return _METHODS[int(method)][1].split()


def unit_length(unit: str | float) -> float:
    for number, (name, metres) in _LENGTH_UNITS.items():
        if unit in (number, name):
            return metres
    raise refusal(str(unit), tr("we know no such MapInfo unit"))


@dataclass(frozen=True)
class CoordSys:
    """`affine` is A to F, in the system's own `unit`: east′ = A·east + B·north + C, north′ = D·east + E·north + F."""

    method: int
    datum: MapInfoDatum
    unit: float = 1.0
    parameters: tuple[float, ...] = ()
    affine: tuple[float, ...] = ()

    def _false_origin(self) -> dict[str, float]:
        """In metres, and moved so that it takes in the affine step's offsets, whose unit PROJ is unsure of."""
        given = dict(zip(parameter_names(self.method), self.parameters, strict=True))
        east, north = given.get("x_0", 0.0), given.get("y_0", 0.0)
        if self.affine:
            a, b, c, d, e, f = self.affine
            determinant = a * e - b * d
            if self.method == LONGITUDE_LATITUDE or abs(determinant) < 1e-12:
                raise refusal("Affine", tr("it must be a reversible change of plane coordinates"))
            east, north = east + (e * c - b * f) / determinant, north + (a * f - d * c) / determinant
        return {"x_0": east * self.unit, "y_0": north * self.unit}

    def _proj_string(self) -> str:
        datum, terms = self.datum, [f"+proj={_METHODS[self.method][0]}"]
        values = dict(zip(parameter_names(self.method), self.parameters, strict=True)) | self._false_origin()
        terms += [f"+{name}={value!r}" for name, value in values.items() if name != "range" and self.parameters]
        terms.append(shape_terms(datum.ellipsoid))
        if datum.prime_meridian:
            terms.append(f"+pm={datum.prime_meridian!r}")
        if datum.shift:
            terms.append("+towgs84=" + ",".join(map(repr, Helmert.of(datum.shift, "coordinate-frame").towgs84)))
        return " ".join(terms if self.method == LONGITUDE_LATITUDE else [*terms, f"+to_meter={self.unit!r}"])

    def to_wkt(self) -> str:
        import pyproj

        if self.datum.code == "3857":
            return self._web_mercator()
        whole = read_crs(self._proj_string()).to_json_dict()
        crs = whole.get("source_crs", whole)
        if self.datum.code:
            geographic, known = crs.get("base_crs", crs), read_crs(f"EPSG:{self.datum.code}").to_json_dict()
            del geographic["datum"]
            geographic |= {key: known[key] for key in ("name", "datum", "datum_ensemble") if key in known}
        if self.method != LONGITUDE_LATITUDE:
            numbers = ", ".join(f"{value:.10g}" for value in self.parameters)
            crs["name"] = f"MapInfo {self.method} ({numbers})"
        if self.affine:
            derived = self._derived(crs)
            whole = whole | {"source_crs": derived} if "source_crs" in whole else derived
        return pyproj.CRS.from_json_dict(whole).to_wkt()

    def _web_mercator(self) -> str:
        if self.method == LONGITUDE_LATITUDE and not self.affine:
            return WGS84_DATUM.definition
        if (_METHODS[self.method][0], self.unit, any(self.parameters), self.affine) != ("merc", 1, False, ()):
            raise refusal(str(_WEB_MERCATOR), tr("this datum serves only the Mercator projection of web maps"))
        return "EPSG:3857"

    def _derived(self, base: dict[str, Any]) -> dict[str, Any]:
        """The projected system under EPSG's affine parametric transformation, without its offsets."""
        a, b, _, d, e, _ = self.affine
        values = {8623: ("A0", 0), 8624: ("A1", a), 8625: ("A2", b), 8639: ("B0", 0), 8640: ("B1", d), 8641: ("B2", e)}
        parameters = [
            {"name": name, "value": value, "unit": "metre" if "0" in name else "unity", "id": _epsg(code)}
            for code, (name, value) in values.items()
        ]
        method = {"name": "Affine parametric transformation", "id": _epsg(9624)}
        return {
            "type": "DerivedProjectedCRS",
            "name": f"{base['name']} + affine",
            "base_crs": base,
            "conversion": {"name": "MapInfo affine", "method": method, "parameters": parameters},
            "coordinate_system": base["coordinate_system"],
        }


def _epsg(code: int) -> dict[str, Any]:
    return {"authority": "EPSG", "code": code}


def checked_affine(unit: float, affine_unit: str | float, values: Sequence[float]) -> tuple[float, ...]:
    if unit_length(affine_unit) != unit:
        raise refusal(f"Affine Units {affine_unit}", tr("its unit is not that of the projection"))
    return tuple(values)


class _Words:
    """The numbers, quoted names and keywords of a clause, taken in turn."""

    def __init__(self, line: str) -> None:
        self._line = line
        self.left = [quoted or plain for quoted, plain in re.findall(r'"([^"]*)"|([^\s,()"]+)', line.lower())]

    def take(self, keyword: str) -> bool:
        found = self.left[:1] == [keyword]
        if found:
            del self.left[0]
        return found

    def word(self) -> str | float:
        if not self.left:
            raise refusal(self._line, tr("it has too few values"))
        word = self.left.pop(0)
        return float(word) if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?", word) else word

    def numbers(self, count: int) -> list[float]:
        words = [self.word() for _ in range(count)]
        for word in words:
            if isinstance(word, str):
                raise refusal(word, tr("a number belongs here"))
        return list(map(float, words))


def _read_datum(words: _Words) -> MapInfoDatum:
    (number,) = words.numbers(1)
    if number in (_THREE_PARAMETERS, _SEVEN_PARAMETERS):
        ellipsoid, *values = words.numbers(4 if number == _THREE_PARAMETERS else 9)
        return custom_datum(ellipsoid, values)
    if number not in numbered_datums():
        raise refusal(f"{number:g}", tr("we know no MapInfo datum with this number"))
    return numbered_datums()[int(number)]


def read_coordsys(line: str) -> str:
    """The clause as a definition for PROJ; empty if it is not tied to the Earth."""
    words = _Words(line)
    words.take("coordsys")
    if words.take("nonearth"):
        return ""
    words.take("earth")
    if not words.take("projection"):
        words.left[:0] = [str(LONGITUDE_LATITUDE), str(_NO_DATUM)]
    flags, method = divmod(words.numbers(1)[0], 1000)
    names, datum, unit = parameter_names(method), _read_datum(words), 1.0
    if method != LONGITUDE_LATITUDE:
        unit = unit_length(words.word())
    elif words.left[:1] in (["degree"], ["13"]):
        words.word()
    parameters = words.numbers(len(names))
    affine: tuple[float, ...] = ()
    if words.take("affine") or int(flags) & _HAS_AFFINE:
        words.take("units")
        affine = checked_affine(unit, words.word(), words.numbers(6))
    if words.take("bounds") or int(flags) & _HAS_BOUNDS:
        words.numbers(4)  # they set only how finely a TAB file stores coordinates
    if words.left or flags > _HAS_AFFINE | _HAS_BOUNDS:
        raise refusal(" ".join(words.left) or line, tr("it is not understood"))
    return CoordSys(int(method), datum, unit, tuple(parameters), affine).to_wkt()


def _numbers_text(values: Sequence[float]) -> str:
    return ", ".join(f"{value + 0.0:.15g}" for value in values)


def datum_clause(datum: Datum, towgs84: Sequence[float], prime_meridian: float = 0.0) -> str:
    if datum == WGS84_DATUM:
        return str(_WGS84)
    shape = datum.ellipsoid
    alike = (n for n, known in _ellipsoids().items() if math.hypot(known.a - shape.a, known.b - shape.b) < 1e-4)
    number = next(alike, None)
    if number is None or number == _UNVERIFIED_ELLIPSOID:
        raise IsocolError(tr("MapInfo has no number that we can verify for the ellipsoid {}.").format(shape.name))
    dx, dy, dz, rx, ry, rz, ds = towgs84
    return _numbers_text((_SEVEN_PARAMETERS, number, dx, dy, dz, -rx, -ry, -rz, ds, prime_meridian))  # coordinate frame


def coordsys(projection: Family, datum: str, unit: float = 1.0) -> str:
    """Empty if MapInfo has no such projection or unit. Longitudes count from Greenwich."""
    unit_name = next(
        (name for name, metres in _LENGTH_UNITS.values() if math.isclose(metres, unit, rel_tol=1e-12)), None
    )
    shape = projection.mapinfo_values()
    if shape is None or not unit_name:
        return ""
    values = (projection.lon0, projection.lat0, *shape, projection.y0 / unit, projection.origin.real / unit)
    return f'CoordSys Earth Projection {projection.mapinfo_number}, {datum}, "{unit_name}", {_numbers_text(values)}'
