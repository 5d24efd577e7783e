"""Clauses that PROJ would pass over in silence. A definition that has one is refused by that clause."""

import math
import re
from typing import TYPE_CHECKING

from isocol.errors import IsocolError
from isocol.geodesy.units import METRE, ZONE_UNITS, LengthUnit
from isocol.i18n import tr
from isocol.systems.crs import proj_string, proj_terms, read_crs, read_whole_crs, unbound, utm_terms

if TYPE_CHECKING:
    from pyproj import CRS

# The parameters in PROJ's manual: those of every system, and then those of single projections.
_KEYS = frozenset(
    """
    proj init type title no_defs wktext datum ellps a b rf f e es R R_A R_V R_a R_g R_h R_C R_lat_a R_lat_g
    towgs84 nadgrids geoidgrids geoid_crs pm axis units to_meter vunits vto_meter over lon_wrap geoc
    lat_0 lon_0 x_0 y_0 k k_0 lat_1 lat_2 lat_3 lon_1 lon_2 lon_3 lat_ts lonc alpha gamma azi zone south north
    no_uoff no_off no_rot approx algo czech guam hyperbolic h h_0 tilt sweep lat_b m n q M W theta phi_1 lsat path
    rot_xy north_square south_square mode orient aperture resolution no_cut ns scrollx scrolly shape UVtoST
    o_proj o_lat_p o_lon_p o_alpha o_lon_c o_lat_c o_lon_1 o_lat_1 o_lon_2 o_lat_2 plat_0 plon_0 phdg_0
    """.split()  # noqa: SIM905
)
# Those that take no value. PROJ looks only for their presence, so it reads +south=false as +south.
_FLAGS = frozenset(
    """
    south north over geoc R_A R_V R_a R_g R_h R_C no_uoff no_off no_rot approx czech guam hyperbolic no_cut ns
    inv omit_fwd omit_inv step
    """.split()  # noqa: SIM905
)
_WITHOUT_EFFECT = frozenset(("no_defs", "wktext", "title"))
_SMALLEST_EARTH, _LARGEST_EARTH = 6.3e6, 6.45e6  # metres: the semi-major axes of all its ellipsoids and spheres
_KROVAK_PARALLEL = "78.5"  # degrees; PROJ has it as a constant
_PARAMETER = re.compile(r'PARAMETER\s*\[\s*"([^"]*)"\s*,\s*([-+]?[.\d]+(?:e[-+]?\d+)?)', re.IGNORECASE)


def refusal(clause: str, reason: str) -> IsocolError:
    return IsocolError(tr("The definition is refused for its clause “{}”: {}.").format(clause[:80], reason))


def _same_number(text: str, value: float) -> bool:
    try:
        return math.isclose(float(text), value, abs_tol=1e-9)
    except ValueError:
        return False


def _check_values(terms: list[tuple[str, str]]) -> None:
    """A flag has no value, and every other parameter has one."""
    for key, value in terms:
        if key in _FLAGS and value:
            raise refusal(f"+{key}={value}", tr("+{} takes no value: write it alone, or leave it out").format(key))
        lacks_value = not value or "=" in value  # in "+lon_0= +k=1" the next term stands in its place
        if key in _KEYS - _FLAGS - _WITHOUT_EFFECT and lacks_value:
            raise refusal(f"+{key}", tr("it needs a value"))


def _check_keys(terms: list[tuple[str, str]]) -> None:
    seen: dict[str, str] = {}
    for key, value in terms:
        if key not in _KEYS:
            raise refusal(f"+{key}={value}".rstrip("="), tr("PROJ has no such parameter"))
        if seen.setdefault("k" if key == "k_0" else key, value) != value:
            raise refusal(f"+{key}={value}", tr("the definition also gives it another value"))


def _check_utm(terms: dict[str, str]) -> None:
    """UTM has its own origin and scale, and no other projection has zones."""
    method = terms.get("proj")
    misplaced = terms.keys() & {"zone", "south"}
    if misplaced and method not in ("utm", "ups", "leac", None):
        key = min(misplaced)
        raise refusal(f"+{key}={terms[key]}".rstrip("="), tr("only +proj=utm uses it"))
    if method == "utm":
        zone = int(terms["zone"]) if terms.get("zone", "").isdigit() else None
        fixed = utm_terms(zone, south="south" in terms)
        for key in sorted(terms.keys() & fixed.keys()):
            if not _same_number(terms[key], fixed[key]):
                raise refusal(f"+{key}={terms[key]}", tr("+proj=utm would ignore it; use +proj=tmerc"))


def _check_agreement(terms: dict[str, str]) -> None:
    """Terms that say the same thing twice must agree."""

    def alone(key: str) -> "CRS":
        return read_crs(f"+proj=tmerc +{key}={terms[key]}")

    conflict = tr("it disagrees with +{}")
    if "nadgrids" in terms and re.search("[1-9]", terms.get("towgs84", "")):
        raise refusal(f"+towgs84={terms['towgs84']}", conflict.format("nadgrids"))
    if "datum" in terms and "ellps" in terms:
        first, second = (alone(key).get_geod() for key in ("datum", "ellps"))
        if first and second and abs(first.a - second.a) + abs(first.b - second.b) > 1e-3:
            raise refusal(f"+ellps={terms['ellps']}", conflict.format("datum"))
    if "units" in terms and "to_meter" in terms:
        named, stated = (alone(key).axis_info[0].unit_conversion_factor for key in ("units", "to_meter"))
        if not math.isclose(named, stated, rel_tol=1e-7):
            raise refusal(f"+to_meter={terms['to_meter']}", conflict.format("units"))


def _check_geographic(terms: dict[str, str]) -> None:
    if terms.get("proj") in ("longlat", "latlong", "lonlat", "latlon", "geocent"):
        for key in sorted(terms.keys() & {"lat_0", "lon_0", "x_0", "y_0"}):
            if not _same_number(terms[key], 0):
                raise refusal(f"+{key}={terms[key]}", tr("the system has no projection"))
    if "geoc" in terms:
        raise refusal("+geoc", tr("geocentric latitudes are not supported"))


def _check_parameters(wkt: str) -> None:
    """Each parameter that is not a neutral 0 or 1 must make a difference when it is changed."""
    as_given = proj_string(read_crs(wkt))
    if not as_given or re.search(r"(?i)\b(BOUND|DERIVEDPROJ)CRS\b", wkt):
        return
    for found in _PARAMETER.finditer(wkt):
        if _same_number(found[2], 0) or _same_number(found[2], 1) or found[1] == "Direction":  # of heights
            continue
        changed = f"{wkt[: found.start(2)]}{float(found[2]) * 0.999!r}{wkt[found.end(2) :]}"
        try:
            ignored = proj_string(read_crs(changed)) == as_given
        except IsocolError:
            ignored = False
        if ignored and not _is_redundant(found, wkt, as_given):
            raise refusal(f"{found[1]} = {found[2]}", tr("PROJ does not use it in this projection"))


def _is_redundant(parameter: re.Match[str], wkt: str, proj: str) -> bool:
    """An angle that the method already has, under this name or another: a cone's one parallel, or a pole."""
    if not re.search(r"(?i)latitude|parallel|longitude|meridian|azimuth", parameter[1]):
        return False
    others = [found[2] for found in _PARAMETER.finditer(wkt) if found.start() != parameter.start()]
    others += [text for _, text in proj_terms(proj)]
    others += ["90", "-90", _KROVAK_PARALLEL if "krovak" in proj else ""]
    return any(_same_number(text, float(parameter[2])) for text in others)


def _check_grids(crs: "CRS") -> None:
    shift = crs.coordinate_operation if crs.is_bound else None
    for grid in shift.grids if shift else ():
        if not grid.available and grid.short_name.lstrip("@") != "null":
            raise refusal(grid.short_name, tr("the grid file of its datum shift is not installed"))


def _check_shift(crs: "CRS") -> None:
    values = crs.coordinate_operation.towgs84 if crs.is_bound and crs.coordinate_operation else []
    own = unbound(crs).geodetic_crs
    if any(values) and own and own.datum and own.datum.name.startswith("World Geodetic System 1984"):
        raise refusal("TOWGS84", tr("the datum is WGS 84 itself"))
    if any(values) and own and own.ellipsoid and not _SMALLEST_EARTH < own.ellipsoid.semi_major_metre < _LARGEST_EARTH:
        raise refusal("TOWGS84", tr("the ellipsoid is not the Earth's"))


def last_unit(pipeline: str) -> tuple[str, LengthUnit]:
    """A pipeline less a last step that turns metres into feet, and the unit that it ends in."""
    found = re.search(r"\+step\s+\+proj=unitconvert\s+\+xy_in=m\s+\+xy_out=(ft|us-ft)\s*$", pipeline)
    return (pipeline[: found.start()], ZONE_UNITS[found[1]]) if found else (pipeline, METRE)


def check_pipeline(definition: str) -> None:
    """A pipeline must lead from longitude and latitude in degrees to easting and northing in metres, which its last
    step may turn into feet."""
    definition, _ = last_unit(definition)
    expected = {"xy_in": ("deg",), "xy_out": ("rad",), "units": ("m",), "axis": ("enu",), "to_meter": ("1",), "pm": ()}
    _check_values(proj_terms(definition))
    for key, value in proj_terms(definition):
        if value == "axisswap" or key == "towgs84" or (key in expected and value not in expected[key]):
            reason = tr("a pipeline must lead from longitude and latitude in degrees to easting and northing in metres")
            raise refusal(f"+{key}={value}", reason)


def check_definition(definition: str) -> None:
    whole = unbound(read_whole_crs(definition))
    if definition.startswith("{"):  # pyproj turns a JSON object of PROJ's parameters into a PROJ string
        definition = read_whole_crs(definition).srs
    if re.match(r"\w+\s*[\[(]", definition):
        _check_parameters(definition)
    elif "=" in definition and not definition.startswith("{"):
        terms = proj_terms(re.sub(r"\+title=[^+]*", "", definition))
        _check_keys(terms)
        _check_values(terms)
        for check in (_check_utm, _check_agreement, _check_geographic):
            check(dict(terms))
    _check_grids(read_crs(definition))
    _check_shift(read_crs(definition))
    if whole.is_geocentric and whole.prime_meridian and whole.prime_meridian.longitude:
        raise refusal(whole.prime_meridian.name, tr("geocentric coordinates count from Greenwich"))
