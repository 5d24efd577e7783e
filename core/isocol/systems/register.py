"""Searching the EPSG register that ships with PROJ."""

from dataclasses import dataclass
from functools import cache

from isocol.errors import IsocolError
from isocol.geodesy.angles import parse_position
from isocol.geodesy.bounds import Bounds
from isocol.systems.crs import area_of


@dataclass(frozen=True)
class Entry:
    code: str
    name: str
    place: str
    area: Bounds | None
    plane: bool


@cache
def _entries() -> list[Entry]:
    from pyproj.database import query_crs_info
    from pyproj.enums import PJType

    found = query_crs_info("EPSG", [PJType.PROJECTED_CRS, PJType.GEOGRAPHIC_2D_CRS, PJType.GEOCENTRIC_CRS])
    return [
        Entry(f"EPSG:{i.code}", i.name, getattr(i.area_of_use, "name", ""), area_of(i), i.type == PJType.PROJECTED_CRS)
        for i in found
    ]


def search(text: str) -> list[Entry]:
    """Systems whose code, name or place has all the words, or whose area holds a typed position."""
    try:
        lat, lon = parse_position(text)
    except IsocolError:
        return _with_words(text)
    return _holding(lat, lon)


def _with_words(text: str) -> list[Entry]:
    """The entry with this very code first, and then those with the most of the words in their names."""
    words, code = text.casefold().split(), "EPSG:" + text.upper().removeprefix("EPSG:").strip()

    def has_all(entry: Entry) -> bool:
        described = f"{entry.code} {entry.name} {entry.place}".casefold()
        return all(word in described for word in words)

    def rank(entry: Entry) -> tuple[bool, int]:
        return entry.code != code, len([word for word in words if word not in entry.name.casefold()])

    return sorted(filter(has_all, _entries()), key=rank)


def _holding(lat: float, lon: float) -> list[Entry]:
    """The smallest area first."""
    areas = {entry: entry.area for entry in _entries() if entry.area and entry.area.contains(lat, lon)}
    return sorted(areas, key=lambda entry: areas[entry].width * (areas[entry].north - areas[entry].south))
