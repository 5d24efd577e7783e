"""A zone as tables name it, and the zone that a single grid is."""

import math
import re
from dataclasses import dataclass

from isocol.projections.base import PREFIX_UNIT
from isocol.systems.base import Grid
from isocol.systems.foreign import ForeignGrid
from isocol.systems.state_zones import SCHEMES, StateZone
from isocol.zones.zone import Zone

SOUTHERN_BANDS, NORTHERN_BANDS = "CDEFGHJKLM", "NPQRSTUVWX"  # UTM's, of 8° each
BAND_S_NORTHINGS = (3_500_000, 4_480_000)  # 32° to 40° N, with some 40 km to spare
_SOUTHERN_FALSE_NORTHING = 10_000_000
_HIGHEST_NUMBER = SCHEMES["gk3"].numbers[-1]

UTM_LABEL = re.compile(r"[0-6]?\d[C-HJ-NP-X]")
_SIDES = {"north": r"north(?:ern)?|с|сев\w*|\+", "south": r"south(?:ern)?|ю|юг|юж\w*|-"}
_LABEL = re.compile(r"(?:utm|gk|zone|зона|z|№|[ _])*([ns-]?) ?([0-9]{1,3})(?:[.,]0+)?[ _/-]*([^\W\d]*)\.?")
_NUMBER_IN_NAME = re.compile(r"(?i)(?:zone|зона)[ _]*([0-9]{1,3})(?![0-9])")


@dataclass(frozen=True)
class ZoneLabel:
    """`side` is “north”, “south”, one capital letter, or empty. The letter S is a hemisphere or a northern band."""

    number: int
    side: str = ""


def read_side(text: str) -> str:
    """As `ZoneLabel.side`, and empty for text that is none."""
    text = text.strip().casefold()
    for side, pattern in _SIDES.items():
        if re.fullmatch(pattern, text):
            return side
    return text.upper() if len(text) == 1 and text.upper() in SOUTHERN_BANDS + NORTHERN_BANDS else ""


def read_label(text: str) -> ZoneLabel | None:
    """From 7, 37N, 56H, -56, “UTM 56 South” and the like."""
    match = _LABEL.fullmatch(text.strip().casefold()[:40])
    if not match or (match[1] and match[3]) or not 0 < int(match[2]) <= _HIGHEST_NUMBER:
        return None
    letters = match[1] or match[3]
    side = read_side(letters)
    return None if letters and not side else ZoneLabel(int(match[2]), side)


def number_in_name(name: str) -> int:
    """The number after the word “zone”, or 0."""
    found = _NUMBER_IN_NAME.search(name)
    return int(found[1]) if found else 0


def _number_by_meridian(key: str, meridian: float, scale: float) -> int:
    scheme = SCHEMES[key]
    if not math.isclose(scale, scheme.scale):
        return 0
    return next((n for n in scheme.numbers if abs(math.remainder(scheme.meridian(n) - meridian, 360)) < 1e-9), 0)


def _foreign_zone(grid: ForeignGrid) -> ZoneLabel | None:
    terms, number = grid.projection.terms, number_in_name(grid.name)
    if terms.get("proj") in ("tmerc", "etmerc"):
        meridian, scale = terms["lon_0"], terms.get("k", terms.get("k_0", 1.0))
        false_easting, false_northing = terms.get("x_0", 0.0), terms.get("y_0", 0.0)
        utm = _number_by_meridian("utm", meridian, scale)
        if utm and number in (0, utm) and round(false_northing) in (0, _SOUTHERN_FALSE_NORTHING):
            return ZoneLabel(utm, "south" if false_northing else "north")
        if not number and grid.unit == 1:
            number = int(false_easting // PREFIX_UNIT)
        if not number and false_easting == SCHEMES["gk"].easting:
            keys = ("gk3",) if re.search(r"3.degree", grid.name, re.IGNORECASE) else ("gk", "gk3")
            number = next(filter(None, (_number_by_meridian(key, meridian, scale) for key in keys)), 0)
    return ZoneLabel(number) if number > 0 else None


def zone_of_grid(grid: Grid) -> ZoneLabel | None:
    """As far as its definition or its name shows it. Only a UTM zone has a side."""
    if isinstance(grid, StateZone):
        side = "south" if grid.zone < 0 else "north"
        return ZoneLabel(abs(grid.zone), side if grid.scheme.key == "utm" else "")
    if isinstance(grid, ForeignGrid):
        return _foreign_zone(grid)
    number = number_in_name(grid.name)
    if isinstance(grid, Zone) and not number:  # the zones of a split are named “Kyrgyzstan 2”
        last_word = re.search(r"(?:^| )([0-9]{1,2})$", grid.name)
        number = int(last_word[1]) if last_word else grid.prefix
    return ZoneLabel(number) if number else None
