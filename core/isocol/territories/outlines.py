"""The bundled countries, regions and towns.

Each archive holds `index.json` and one array of little-endian int32 for each outline: the ring lengths
(negative for a hole) after their count, then longitude and latitude in units of 1e-5°, each as the difference from
the vertex before. `resources/pack_outlines.py` writes it.
"""

import io
import json
import zipfile
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
import shapely

from isocol.geodesy.bounds import Bounds
from isocol.i18n import QT_TR_NOOP, tr
from isocol.territories.territory import Shape, Territory, assemble, clipped
from isocol_resources import ROOT

CREDIT = QT_TR_NOOP("Natural Earth (public domain). Not a legal boundary: off by kilometres in places.")
_STEPS_PER_DEGREE = 1e5  # of the packed vertices


@dataclass(frozen=True)
class Place:
    """`country` is empty for a country, and for a region is its country's English name. A region may have no Russian
    name, and its one other name is Natural Earth's own."""

    member: str
    name: str
    russian: str
    country: str
    other_names: tuple[str, ...]
    box: tuple[float, ...]

    @property
    def local_name(self) -> str:
        return self.russian if self.russian and tr("en") == "ru" else self.name

    @property
    def title(self) -> str:
        country = countries().get(self.country)
        return f"{self.local_name}, {country.local_name}" if country else self.local_name

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (self.name, self.russian, *self.other_names))))

    @property
    def country_names(self) -> tuple[str, ...]:
        country = countries().get(self.country)
        return country.names if country else tuple(filter(None, [self.country]))

    def territory(self) -> Territory:
        """A region with a country's name, such as Georgia, is told from that by its title."""
        name = self.title if country_named(self.local_name) else self.local_name
        return Territory(name, assemble(shapely.make_valid(shapely.get_parts(_shape(self.member)))), CREDIT)


class Town(NamedTuple):
    """`region` is the `member` of the region that it lies in, if it lies in one."""

    name: str
    russian: str
    lat: float
    lon: float
    population: int
    region: str


@cache
def _archive(kind: str) -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO((ROOT / "outlines" / f"{kind}.zip").read_bytes()))


def _index(kind: str) -> Any:
    return json.loads(_archive(kind).read("index.json"))


def _places(kind: str) -> list[Place]:
    return [
        Place(member, name, russian, country, tuple(others), tuple(box))
        for member, name, russian, country, others, box in _index(kind)
    ]


@cache
def countries() -> dict[str, Place]:
    """By their English names."""
    return {place.name: place for place in _places("countries")}


@cache
def regions() -> dict[str, Place]:
    """By their `member`."""
    return {place.member: place for place in _places("regions")}


@cache
def towns() -> list[Town]:
    """The largest first."""
    return [Town(*row) for row in _index("towns")]


def country_named(name: str) -> Place | None:
    return next((place for place in countries().values() if name in place.names), None)


def regions_of(territory: Territory) -> tuple[Territory, ...]:
    """The bundled regions of a territory that is a bundled country."""
    country = country_named(territory.name)
    return tuple(place.territory() for place in regions().values() if country and place.country == country.name)


@lru_cache(maxsize=300)
def _shape(member: str) -> Shape:
    data = np.frombuffer(_archive(member.partition("/")[0]).read(member), dtype="<i4")
    ring_count = data[0]
    lengths, differences = data[1 : 1 + ring_count], data[1 + ring_count :].reshape(-1, 2)
    vertices = np.cumsum(differences, axis=0) / _STEPS_PER_DEGREE
    rings = shapely.linearrings(vertices, indices=np.repeat(np.arange(len(lengths)), np.abs(lengths)))
    return shapely.multipolygons(shapely.polygons(rings, indices=np.cumsum(lengths > 0) - 1))


def countries_within(bounds: Bounds) -> list[Shape]:
    """The countries' polygons cut to a box, for drawing."""
    found = []
    for turn in (0, -360):
        box = (bounds.west + turn, bounds.south, bounds.west + bounds.width + turn, bounds.north)
        for place in countries().values():
            west, south, east, north = place.box
            if west <= box[2] and east >= box[0] and south <= box[3] and north >= box[1]:
                found += clipped(_shape(place.member), *box)
    return found
