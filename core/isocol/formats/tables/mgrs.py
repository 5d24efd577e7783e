"""References of the Military Grid Reference System, as UTM coordinates. The lettering is that of WGS 84 (“AA”)."""

import re
from functools import cache

import numpy as np

from isocol.errors import IsocolError
from isocol.formats.tables.cells import MGRS_REFERENCE
from isocol.formats.tables.zone_labels import NORTHERN_BANDS, SOUTHERN_BANDS
from isocol.i18n import tr
from isocol.systems.base import Coordinates
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.state_zones import SCHEMES, state_zone

_BANDS = SOUTHERN_BANDS + NORTHERN_BANDS
_COLUMNS = ("STUVWXYZ", "ABCDEFGH", "JKLMNPQR")  # by the zone's remainder of 3
_ROWS = "ABCDEFGHJKLMNPQRSTUV"  # from the equator; in even zones from F
_SQUARE, _CYCLE = 100_000, 2_000_000  # metres
_MOST_DIGITS = 8  # of each coordinate: millimetres


@cache
def band_northings(band: str) -> tuple[float, float]:
    """The least and the greatest, on the central meridian or at the zone's edge."""
    south = -80 + 8 * _BANDS.index(band)
    north = 84 if band == "X" else south + 8
    zone = state_zone(WGS84_DATUM, SCHEMES["utm"], -31 if south < 0 else 31)
    corners = Coordinates(np.array([south, south, north, north], float), np.array([3.0, 6.0, 3.0, 6.0]), np.zeros(4))
    northings = zone.from_geodetic(corners).a.round()
    return float(northings.min()), float(northings.max())


def digit_halves(text: str) -> list[str]:
    """The easting's and the northing's. Empty if the text has not the form of a reference."""
    found = MGRS_REFERENCE.fullmatch(text.strip())
    halves = re.findall(r"\d+", found[5]) if found else []
    if len(halves) == 1:
        halves = [halves[0][: len(halves[0]) // 2], halves[0][len(halves[0]) // 2 :]]
    return halves if halves and len(halves[0]) == len(halves[1]) <= _MOST_DIGITS else []


def read_mgrs(text: str) -> tuple[int, float, float]:
    """The zone, negative in the south, and the northing and easting of the square's south-west corner."""
    found, halves = MGRS_REFERENCE.fullmatch(text.strip()), digit_halves(text)
    if not (found and halves):
        raise IsocolError(
            tr("“{}” is not an MGRS reference of a UTM zone, such as 31U DQ 48251 11932.").format(text[:60])
        )
    zone, (band, column, row) = int(found[1]), (letter.upper() for letter in found.group(2, 3, 4))
    if 1 <= zone <= 60 and column in _COLUMNS[zone % 3]:
        lowest, highest = band_northings(band)
        in_cycle = (_ROWS.index(row) - (0 if zone % 2 else _ROWS.index("F"))) % len(_ROWS) * _SQUARE
        for bottom in range(in_cycle, 5 * _CYCLE, _CYCLE):
            if lowest - _SQUARE < bottom < highest:
                east, north = (int(half) * _SQUARE / 10 ** len(half) for half in halves)
                left = (_COLUMNS[zone % 3].index(column) + 1) * _SQUARE
                return -zone if band in SOUTHERN_BANDS else zone, bottom + north, left + east
    raise IsocolError(tr("MGRS has no square {} in zone {}.").format(column + row, f"{zone}{band}"))
