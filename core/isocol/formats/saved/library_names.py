"""The names of local systems in the form in which they are compared: МСК-50 зона 2, msk50 z2 and 50.2 are one."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from isocol.systems.regions import region_and_zone

_WORD = re.compile(r"[^\W\d_]+|\d+")
_LATIN = str.maketrans(
    dict(zip("абвгдеёзийклмнопрстуфхыэ", "abvgdeeziiklmnoprstufhye", strict=True))
    | {"ж": "zh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "sch", "ю": "yu", "я": "ya", "ъ": "", "ь": ""}
)
# What МСК and СК become when they are typed, wholly or in part, in the Latin letters that look the same.
_SPELLINGS = {"mck": "msk", "ck": "sk"}
# The districts of СК-63 have Latin letters, which are often typed in Cyrillic: a lone Р is P, where it sounds as R.
_LOOKS = dict(zip("внрсух", "bhpcyx", strict=True))
_LONE_LETTERS = _LOOKS | {letter: letter for letter in "бпы"}  # those sound as three of the others look
_LOCAL = "msk"

_Key = tuple[tuple[str, ...], int]
"""The words of a name without its zone, and the zone's number or 0."""


@cache
def _key(name: str) -> _Key:
    region, zone = region_and_zone(name)
    typed = _WORD.findall(region.casefold())
    words = (_LONE_LETTERS.get(word) or word.translate(_LATIN) for word in typed)
    return tuple(_SPELLINGS.get(word, word.lstrip("0") or "0") for word in words), zone


def _readings(name: str) -> list[_Key]:
    """As it stands; and with its last number for the zone, as in the cadastre's code 50.2."""
    words, zone = _key(name)
    if words and words[0].isdigit():
        words = (_LOCAL, *words)
    found = [(words, zone)]
    if not zone and len(words) > 2 and words[-1].isdigit() and words[-2].isdigit():
        found.append((words[:-1], int(words[-1])))
    return found


def spelling(name: str) -> _Key:
    """The same for МСК-50, зона 2 and for 50.2, which one file may use side by side."""
    return _readings(name)[-1]


def _runs_through(part: tuple[str, ...], whole: tuple[str, ...]) -> bool:
    return any(whole[start : start + len(part)] == part for start in range(len(whole)))


def matching(name: str, titles: Sequence[str]) -> list[str]:
    """The titles that a name may mean. The sound of a lone letter raises a doubt, but never settles one."""
    if same := [title for title in titles if title.casefold() == name.strip().casefold()]:
        return same
    by_sound = _WORD.sub(lambda word: word[0].translate(_LATIN) if word[0] in _LOOKS else word[0], name.casefold())
    found = _alike(name, titles)
    return list(dict.fromkeys(found + _alike(by_sound, titles))) if found else []


def _alike(name: str, titles: Sequence[str]) -> list[str]:
    """A name with a number may leave out words that stand before or after it."""
    keys, readings = {title: _key(title) for title in titles}, _readings(name)
    if readings[0][0] and (alike := [title for title, key in keys.items() if key in readings]):
        return alike
    for words, zone in readings:
        fuller = [title for title, key in keys.items() if key[1] == zone and _runs_through(words, key[0])]
        if fuller and len(words) > 1 and any(word.isdigit() for word in words):
            return fuller
    return []


def spelt_as_known(name: str, titles: Iterable[str]) -> str:
    """The name with its region spelt as among the titles, so that one name never stands for two systems."""
    words, zone = _key(name)
    namesakes = {_key(title)[1]: title for title in titles if _key(title)[0] == words}
    if zone in namesakes or not namesakes:
        return namesakes.get(zone, name)
    region, known = region_and_zone(name)[0], region_and_zone(next(iter(namesakes.values())))[0]
    if region == known:
        return name
    return f"{known} зона {zone}" if zone else known
