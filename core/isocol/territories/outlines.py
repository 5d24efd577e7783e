"""The bundled countries, regions and towns.

The archives of countries and of regions hold `index.json`, and little-endian int32 in a member for each country. An
outline there is the ring lengths (negative for a hole) after their count, then longitude and latitude in units of
1e-5°, each as the difference from the vertex before. That of towns holds a line of `names` and three `numbers` for
each. `resources/pack_outlines.py` writes them.
"""

import io
import json
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from isocol.arrays import Floats, Indices, pair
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
    """`region` is the `member` of the region that it lies in."""

    name: str
    russian: str
    lat: float
    lon: float
    population: int
    region: str

    @property
    def local_name(self) -> str:
        return self.russian if self.russian and tr("en") == "ru" else self.name


@cache
def _archive(kind: str) -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO((ROOT / "outlines" / f"{kind}.zip").read_bytes()))


@lru_cache(maxsize=64)
def _numbers(kind: str, member: str) -> NDArray[np.int32]:
    return np.frombuffer(_archive(kind).read(member), dtype="<i4")


@cache
def _index(kind: str) -> list[list[Any]]:
    return list(json.loads(_archive(kind).read("index.json")))


def _place(row: list[Any]) -> Place:
    member, name, russian, country, others, box = row
    return Place(member, name, russian, country, tuple(others), tuple(box))


@cache
def countries() -> dict[str, Place]:
    """By their English names."""
    return {place.name: place for place in map(_place, _index("countries"))}


@cache
def regions() -> dict[str, Place]:
    """By their `member`."""
    return {place.member: place for place in map(_place, _index("regions"))}


@cache
def _town_table() -> tuple[list[str], Floats]:
    """The lines of names; and the rows of latitudes, longitudes and populations."""
    numbers = _numbers("towns", "numbers").reshape(-1, 3) / (_STEPS_PER_DEGREE, _STEPS_PER_DEGREE, 1)
    return _archive("towns").read("names").decode().split("\n"), numbers.T


def _towns_at(chosen: Indices) -> list[Town]:
    lines, numbers = _town_table()
    names = (lines[index].split("\t") for index in chosen.tolist())
    return [
        Town(name, russian, lat, lon, int(population), region)
        for (name, russian, region), (lat, lon, population) in zip(names, numbers.T[chosen].tolist(), strict=True)
    ]


def towns() -> list[Town]:
    """The largest first."""
    return _towns_at(np.arange(len(_town_table()[0])))


def country_named(name: str) -> Place | None:
    return next((place for place in countries().values() if name in place.names), None)


def regions_of(territory: Territory) -> tuple[Territory, ...]:
    """The bundled regions of a territory that is a bundled country."""
    country = country_named(territory.name)
    return tuple(place.territory() for place in regions_in(country)) if country else ()


def _rings(member: str) -> tuple[Indices, Floats]:
    """The rings' lengths, and all their vertices."""
    kind, country, offset = member.split("/")
    data = _numbers(kind, country)[int(offset) :]
    ring_count = data[0]
    lengths = data[1 : 1 + ring_count]
    differences = data[1 + ring_count :][: 2 * np.abs(lengths).sum()].reshape(-1, 2)
    return lengths.astype(np.intp), np.cumsum(differences, axis=0) / _STEPS_PER_DEGREE


@lru_cache(maxsize=600)
def _shape(member: str) -> Shape:
    lengths, vertices = _rings(member)
    rings = shapely.linearrings(vertices, indices=np.repeat(np.arange(len(lengths)), np.abs(lengths)))
    return shapely.multipolygons(shapely.polygons(rings, indices=np.cumsum(lengths > 0) - 1))


def _in_box(places: Iterable[Place], bounds: Bounds) -> Iterator[tuple[Place, tuple[float, ...]]]:
    """Those that may reach into the bounds, each with the bounds as a box on its own side of 180°."""
    for place in places:
        west, south, east, north = place.box
        for box_west in (bounds.west, bounds.west - 360):
            if west <= box_west + bounds.width and east >= box_west and south <= bounds.north and north >= bounds.south:
                yield place, (box_west, bounds.south, box_west + bounds.width, bounds.north)


def places_within(places: Iterable[Place], bounds: Bounds) -> dict[Place, list[Shape]]:
    """Their polygons cut to a box, for drawing."""
    found: dict[Place, list[Shape]] = {}
    for place, box in _in_box(places, bounds):
        if parts := clipped(_shape(place.member), *box):
            found.setdefault(place, []).extend(parts)
    return found


def countries_within(bounds: Bounds) -> list[Shape]:
    return [part for parts in places_within(countries().values(), bounds).values() for part in parts]


@cache
def regions_in(country: Place) -> list[Place]:
    return [_place(row) for row in _index("regions") if row[3] == country.name]


@cache
def usual_region_size(country: Place) -> float:
    """In degrees of latitude."""
    heights = [place.box[3] - place.box[1] for place in regions_in(country)]
    return float(np.mean(heights)) if heights else 0.0


@lru_cache(maxsize=64)
def inner_borders(country: Place) -> Floats:
    """The borders between its regions as (longitude, latitude), with a row of NaN at each break. The regions' outer
    edges are left out, since they are rougher than the country's own."""
    vertices, in_ring = np.empty((0, 2)), np.empty(0, dtype=bool)
    for place in regions_in(country):
        lengths, own = _rings(place.member)
        continues = np.ones(len(own), dtype=bool)
        continues[np.cumsum(np.abs(lengths)) - 1] = False
        vertices, in_ring = np.vstack([vertices, own]), np.append(in_ring, continues)
    # An edge is known by its middle, whichever way it runs.
    middles = pair(*(vertices + np.roll(vertices, -1, axis=0)).T)
    _, first, counts = np.unique(np.where(in_ring, middles, np.inf), return_index=True, return_counts=True)
    starts = np.sort(first[(counts > 1) & in_ring[first]])
    run_ends = np.flatnonzero(np.diff(starts, append=-1) != 1)
    last_and_break = np.stack([vertices[starts[run_ends] + 1], np.full((len(run_ends), 2), np.nan)], axis=1)
    return np.insert(vertices[starts], np.repeat(run_ends + 1, 2), last_and_break.reshape(-1, 2), axis=0)


def towns_within(bounds: Bounds, most: int) -> list[Town]:
    """The largest first."""
    lat, lon, _ = _town_table()[1]
    return _towns_at(np.flatnonzero(bounds.contains(lat, lon))[:most])
