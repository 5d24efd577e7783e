"""Finding a bundled country or region by its name, a part of its name, or one of its towns."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from isocol.errors import IsocolError, Question
from isocol.i18n import tr
from isocol.territories.outlines import Place, Town, countries, regions, towns
from isocol.territories.spelling import fold, names_a_kind, proper_words
from isocol.territories.territory import Territory

_SUGGESTIONS, _LEAST_LIKENESS = 4, 0.7  # for a name that is not found
_MOST_LISTED = 12  # of the places that share a name
_SHORTEST_TOWN_SEARCH, _SHORTEST_STEM = 3, 5  # letters
_SEPARATOR = re.compile("[+;]")

_Names = dict[str, list[Place]]
"""Places by their folded names."""


def local_name(name: str) -> str:
    """A bundled country's name in the current language; any other name as it is."""
    return next((place.title for place in countries().values() if name in (place.name, place.russian)), name)


def english_name(name: str) -> str:
    """For searching the EPSG register by a country's Russian name."""
    for place in countries().values():
        if fold(name) in map(fold, (place.russian, *place.other_names[1:])):
            return place.name
    return name


def _by_name(pairs: Iterable[tuple[str, Place]]) -> _Names:
    found: _Names = defaultdict(list)
    for name, place in pairs:
        found[fold(name)].append(place)
    return dict(found)


@cache
def _country_names() -> _Names:
    return _by_name((name, place) for place in countries().values() for name in place.names)


@cache
def _source_names() -> _Names:
    return _by_name((name, place) for place in regions().values() for name in place.other_names)


@cache
def _region_names() -> _Names:
    return _by_name((name, place) for place in regions().values() for name in place.names)


@cache
def _towns_by_name() -> dict[str, list[Town]]:
    found: dict[str, list[Town]] = defaultdict(list)
    for town in towns():
        for name in {fold(name) for name in (town.name, town.russian) if name}:
            found[name].append(town)
    return dict(found)


@cache
def _town_names() -> _Names:
    return {name: [regions()[town.region] for town in named] for name, named in _towns_by_name().items()}


def _is_in(place: Place, country: str) -> bool:
    return country in map(fold, place.country_names)


def _readings(folded: str) -> Iterator[tuple[str, str]]:
    """As a name alone, and as a name with a country after it."""
    yield folded, ""
    for gap in re.finditer(" ", folded):
        yield folded[: gap.start()], folded[gap.end() :]


def _named(names: _Names, folded: str) -> list[Place]:
    return [
        place
        for name, country in _readings(folded)
        for place in names.get(name, ())
        if not country or _is_in(place, country)
    ]


def _named_in_part(folded: str) -> list[Place]:
    """The regions that have every word in a name, words such as "oblast" aside."""
    found = []
    for part, country in _readings(folded):
        words = proper_words(part)
        if words and (not country or country in _country_names()):
            holders = (places for name, places in _region_names().items() if words.issubset(name.split()))
            found += [place for places in holders for place in places if not country or _is_in(place, country)]
    if names_a_kind(folded):  # Moscow Oblast is the province, and not the city
        return [place for place in found if names_a_kind(fold(" ".join(place.names)))] or found
    return found


def _starting_with(stem: str) -> list[Place]:
    """The regions with a name that starts so, as Ростовская does with Ростов."""
    if len(stem) < _SHORTEST_STEM:
        return []
    return [place for name, places in _region_names().items() if name.startswith(stem) for place in places]


def _candidates(folded: str) -> Iterator[list[Place]]:
    """From the surest kind of match to the least sure. Natural Earth's names come before the others, which thus never
    change what one of them means."""
    yield _country_names().get(folded, [])
    yield _named(_source_names(), folded)
    yield _named(_region_names(), folded)
    by_town, in_part = _named(_town_names(), folded), _named_in_part(folded)
    namesakes = [place for place in in_part if proper_words(folded) in (proper_words(fold(n)) for n in place.names)]
    yield by_town if len({*by_town, *namesakes}) == 1 and by_town else in_part + by_town
    yield _starting_with(folded)


def search(text: str) -> list[Place]:
    """Places with the text in a name: those that start with it first, and countries before regions. Then the regions
    whose towns start with it."""
    wanted = fold(text)
    starting, containing, by_town = [], [], []
    for names in (_country_names(), _region_names()):
        for name, places in names.items():
            if name.startswith(wanted):
                starting += places
            elif wanted in name:
                containing += places
            elif wanted.startswith(f"{name} "):
                country = wanted.removeprefix(f"{name} ")
                starting += [p for p in places if any(fold(own).startswith(country) for own in p.country_names)]
    if len(wanted) >= _SHORTEST_TOWN_SEARCH:
        by_town = [place for name, places in _town_names().items() if name.startswith(wanted) for place in places]
    return list(dict.fromkeys(starting + containing + by_town + _named_in_part(wanted)))


def _near_titles(name: str) -> list[str]:
    """Of the places whose names have its stem, are spelt nearly so, or contain it."""
    by_name = _region_names() | _country_names()
    spellings = difflib.get_close_matches(fold(name), by_name, _SUGGESTIONS, _LEAST_LIKENESS)
    alike = _starting_with(fold(name)[:-2])[:_SUGGESTIONS] + [by_name[spelling][0] for spelling in spellings]
    return list(dict.fromkeys(place.title for place in alike + search(name)[:_SUGGESTIONS]))


def find(name: str) -> Place:
    """The one place with this name. A country wins over a region, and that over a town's region; `Region, Country`
    settles the rest."""
    found = list(dict.fromkeys(next(filter(None, _candidates(fold(name))), [])))
    if len(found) == 1:
        return found[0]
    if found:
        titles = [place.title for place in found]
        listed = "; ".join(titles[:_MOST_LISTED]) + ("; …" if len(titles) > _MOST_LISTED else "")
        raise Question(tr("“{}” names several places: {}.").format(name, listed), "territory", titles[:_MOST_LISTED])
    message = tr("There is no country, region or file named “{}”.").format(name[:100])
    if titles := _near_titles(name):
        message += " " + tr("Near names: {}.").format("; ".join(titles))
    raise IsocolError(message)


def _town_title(town: Town) -> str:
    return f"{town.local_name}, {regions()[town.region].title}"


def search_towns(text: str, most: int) -> list[str]:
    """The titles of the largest whose names start so. `find_town` takes each of them."""
    wanted = fold(text)
    found = {town for name, named in _towns_by_name().items() if name.startswith(wanted) for town in named}
    return [_town_title(town) for town in sorted(found, key=lambda town: -town.population)[:most]]


def find_town(text: str) -> tuple[Town, str]:
    """The largest of this name, and its title. A region or a country after the name chooses another."""
    for name, where in _readings(fold(text)):
        for town in _towns_by_name().get(name, ()):
            region = regions()[town.region]
            if set(where.split()) <= set(fold(" ".join((*region.names, *region.country_names))).split()):
                return town, _town_title(town)
    raise IsocolError(tr("There is no town “{}” among those of over 15,000 people. Type B and L.").format(text[:60]))


def territory_named(names: str) -> Territory:
    """One place, or several with + or ; between them."""
    return Territory.union([find(name).territory() for name in _SEPARATOR.split(names)])


def guess_notes(name: str, place: Place) -> list[str]:
    """That it was found by a town or by a part of its name, if it was."""
    if any(fold(own) == part for own in place.names for part, _ in _readings(fold(name))):
        return []
    return [tr("“{}” is taken to mean {}.").format(name.strip(), place.title)]


def guesses(names: str) -> list[str]:
    """The notes that go with `territory_named`."""
    return [note for name in _SEPARATOR.split(names) for note in guess_notes(name, find(name))]
