"""The bundled countries and regions.

Each archive holds `index.json` and one array of little-endian int32 for each outline: the ring lengths
(negative for a hole) after their count, then longitude and latitude in units of 1e-5°, each as the difference from
the vertex before. `resources/pack_outlines.py` writes it.
"""

import difflib
import io
import json
import re
import unicodedata
import zipfile
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
import shapely

from isocol.errors import IsocolError, Question
from isocol.geodesy.bounds import Bounds
from isocol.i18n import QT_TR_NOOP, tr
from isocol.territories.territory import Shape, Territory, assemble, clipped
from isocol_resources import ROOT

CREDIT = QT_TR_NOOP("Natural Earth (public domain). Not a legal boundary: off by kilometres in places.")
_STEPS_PER_DEGREE = 1e5  # of the packed vertices
_SUGGESTIONS, _LEAST_LIKENESS = 4, 0.7  # for a name that is not found


@dataclass(frozen=True)
class Place:
    """`country` is empty for a country, and for a region is its country's English name."""

    member: str
    name: str
    russian: str
    country: str
    other_names: tuple[str, ...]
    box: tuple[float, ...]

    @property
    def title(self) -> str:
        if self.country:
            return f"{self.name}, {_countries()[self.country].title}" if self.country in _countries() else self.name
        return self.russian if tr("en") == "ru" else self.name

    @property
    def names(self) -> tuple[str, ...]:
        if not self.country:
            return self.name, self.russian, *self.other_names
        country = _countries().get(self.country)
        return self.name, *(f"{self.name}, {name}" for name in (country.names if country else [self.country]))

    def territory(self) -> Territory:
        return Territory(
            self.title if not self.country else self.name,
            assemble(shapely.make_valid(shapely.get_parts(_shape(self.member)))),
            CREDIT,
        )


@cache
def _archive(kind: str) -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO((ROOT / "outlines" / f"{kind}.zip").read_bytes()))


def _places(kind: str) -> tuple[Place, ...]:
    index = json.loads(_archive(kind).read("index.json"))
    return tuple(
        Place(m, name, russian, country, tuple(others), tuple(box)) for m, name, russian, country, others, box in index
    )


@cache
def _countries() -> dict[str, Place]:
    return {place.name: place for place in _places("countries")}


@cache
def places() -> tuple[Place, ...]:
    return *_countries().values(), *_places("regions")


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
        for place in _countries().values():
            west, south, east, north = place.box
            if west <= box[2] and east >= box[0] and south <= box[3] and north >= box[1]:
                found += clipped(_shape(place.member), *box)
    return found


def local_name(name: str) -> str:
    """A bundled country's name in the current language; any other name as it is."""
    return next((place.title for place in _countries().values() if name in (place.name, place.russian)), name)


def english_name(name: str) -> str:
    """For searching the EPSG register by a country's Russian name."""
    for place in _countries().values():
        if _fold(name) in map(_fold, (place.russian, *place.other_names[1:])):
            return place.name
    return name


def _fold(text: str) -> str:
    """Without case, accents and punctuation."""
    letters = (c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"\w+", "".join(letters)))


@cache
def _folded_names(*, with_regions: bool) -> list[tuple[Place, list[str]]]:
    pool = places() if with_regions else _countries().values()
    return [(place, [_fold(name) for name in place.names]) for place in pool]


def search(text: str) -> list[Place]:
    """Places with the text in a name: those that start with it first, and countries before regions."""
    wanted = _fold(text)
    starting, containing = [], []
    for place, names in _folded_names(with_regions=True):  # the countries come first
        if any(name.startswith(wanted) for name in names):
            starting.append(place)
        elif any(wanted in name for name in names):
            containing.append(place)
    return starting + containing


def _near_titles(name: str) -> list[str]:
    """Of the places whose names are spelt nearly so, and then of those that contain it."""
    by_name: dict[str, Place] = {}
    for place, names in _folded_names(with_regions=True):
        for folded in names[:1] if place.country else names:
            by_name.setdefault(folded, place)
    alike = [by_name[match] for match in difflib.get_close_matches(_fold(name), by_name, _SUGGESTIONS, _LEAST_LIKENESS)]
    return list(dict.fromkeys(place.title for place in alike + search(name)[:_SUGGESTIONS]))


def find(name: str) -> Place:
    """The one place with this name. A country wins over a region; `Region, Country` settles the rest."""
    wanted = _fold(name)
    for with_regions in (False, True):
        exact = [place for place, names in _folded_names(with_regions=with_regions) if wanted in names]
        if len(exact) == 1:
            return exact[0]
        if exact:
            titles = [place.title for place in exact]
            raise Question(tr("“{}” names several places: {}.").format(name, "; ".join(titles)), "territory", titles)
    message = tr("There is no country, region or file named “{}”.").format(name[:100])
    if titles := _near_titles(name):
        message += " " + tr("Near names: {}.").format("; ".join(titles))
    raise IsocolError(message)


def territory_named(names: str) -> Territory:
    """One place, or several with + or ; between them."""
    return Territory.union([find(name).territory() for name in re.split("[+;]", names)])


def regions_of(territory: Territory) -> tuple[Territory, ...]:
    """The bundled regions of a territory that is a bundled country."""
    country = next((place.name for place in _countries().values() if territory.name in place.names), None)
    return tuple(place.territory() for place in places() if country and place.country == country)
