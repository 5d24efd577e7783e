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


@cache
def _entries() -> list[Entry]:
    from pyproj.database import query_crs_info
    from pyproj.enums import PJType

    found = query_crs_info("EPSG", [PJType.PROJECTED_CRS, PJType.GEOGRAPHIC_2D_CRS, PJType.GEOCENTRIC_CRS])
    return [Entry(f"EPSG:{i.code}", i.name, getattr(i.area_of_use, "name", ""), area_of(i)) for i in found]


def search(text: str) -> list[Entry]:
    """Systems whose code, name or place has all the words, or whose area holds a typed position."""
    try:
        lat, lon = parse_position(text)
    except IsocolError:
        words = text.casefold().split()
        found = [e for e in _entries() if all(word in f"{e.code} {e.name} {e.place}".casefold() for word in words)]
        code = "EPSG:" + text.upper().removeprefix("EPSG:").strip()
        return sorted(found, key=lambda e: (e.code != code, -sum(word in e.name.casefold() for word in words)))
    holding = [
        (e.area.width * (e.area.north - e.area.south), e) for e in _entries() if e.area and e.area.contains(lat, lon)
    ]
    return [entry for _, entry in sorted(holding, key=lambda item: item[0])]
