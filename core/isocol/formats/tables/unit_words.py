"""The names of units, and the phrases in which a table states them."""

import math
import re
from dataclasses import dataclass

from isocol.formats.tables.words import mentions, with_humps_apart, words_of

PLANE, HEIGHT, ANGLES = "plane", "height", "angles"
"""What a unit may be stated for."""


@dataclass(frozen=True)
class NamedUnit:
    """`size` is in metres or in degrees. A name that is not `definite`, such as “ft”, stands for several units.

    A system's own unit goes by this name if its size is within `spread` of it, as Clarke's foot is of “ft”.
    """

    symbol: str
    pattern: str
    size: float
    definite: bool = True
    spread: float = 1e-4

    def names(self, size: float) -> bool:
        return math.isclose(self.size, size, rel_tol=self.spread)


_FEET = r"(?:ft|feet|foot)"
METRE = NamedUnit("m", r"m|м|met(?:re|er)s?|метр(?:ы|ов|ах)?|ma?sl|maod", 1.0)
# A longer name stands before any that is a part of it.
LENGTH_UNITS = (
    NamedUnit("ftUS", rf"u ?s ?(?:survey )?{_FEET}|{_FEET} ?us|survey {_FEET}|(?:us)?sft", 1200 / 3937, spread=1e-9),
    NamedUnit("ift", rf"ift|int(?:l|ernational)? {_FEET}|{_FEET} int(?:l|ernational)?", 0.3048, spread=1e-9),
    NamedUnit("ft", rf"{_FEET}|fta?msl|фут(?:ы|ов|ах)?", 0.3048, definite=False),
    NamedUnit("yd", r"yds?|yards?|ярд(?:ы|ов|ах)?", 0.9144, definite=False),
    NamedUnit("link", r"links", 0.201168, definite=False),
    NamedUnit("chain", r"chains", 20.1168, definite=False),
    NamedUnit("mile", r"miles|мил(?:и|ях)", 1609.344, definite=False),
    NamedUnit("fathom", r"fathoms?", 1.8288),
    NamedUnit("in", r"inch(?:es)?|in$|дюйм\w*", 0.0254),
    NamedUnit("km", r"km|км|kilomet(?:re|er)s?|километр\w*", 1000.0),
    NamedUnit("dm", r"dm|дм|decimet(?:re|er)s?|дециметр\w*", 0.1),
    NamedUnit("cm", r"cm|см|centimet(?:re|er)s?|сантиметр\w*", 0.01),
    NamedUnit("mm", r"mm|мм|millimet(?:re|er)s?|миллиметр\w*", 0.001),
    METRE,
)
ANGLE_UNITS = (
    NamedUnit("gon", r"gons?|grads|grades|gradians?|гон(?:ы|ов|ах)?|град(?:ы|ах)", 0.9),
    NamedUnit("grad", r"grad|gr", 0.9, definite=False),  # or the German and the Russian for a degree
    NamedUnit("rad", r"rad|radians?|рад|радиан\w*", math.degrees(1)),
    NamedUnit("deg", r"degs?|degrees?|dd|dms|град|градус\w*", 1.0),
)
ANY_LENGTH = "|".join(unit.pattern for unit in LENGTH_UNITS)
ANY_UNIT = "|".join(unit.pattern for unit in (*LENGTH_UNITS, *ANGLE_UNITS))

UNIT_WORD = r"units?|uom|ед(?: изм\w*)?|единиц[аы](?: измерени[яй])?"
_SUBJECTS = {
    PLANE: r"horizontal|horiz|plane|grid|xy|x|y|en|coord\w*|eastings?|northings?|координат\w*|планов\w+",
    HEIGHT: r"vertical|vert|z|h|heights?|elev\w*|altitudes?|levels|высот\w*|отмет\w+",
    ANGLES: r"angles?|angular|lat|lon|latitudes?|longitudes?|coord\w*|угл\w+|широт\w*|долгот\w*|координат\w*",
}
_FILLERS = (
    r"all|and|are|is|in|of|the|given|expressed|measure\w*|linear|length|distances?|project|map|values|note|decimal"
    r"|все|и|в|даны|указаны|приведены|линейн\w+|длины|примечание"
)
_SUBJECT_WORD = "|".join((UNIT_WORD, *_SUBJECTS.values()))
_LEAD = rf"(?:(?:{_SUBJECT_WORD}|{_FILLERS}) )"
# “Units: feet”, “All heights are in metres”: nothing but such words from the start of a clause up to the unit.
_STATEMENT = re.compile(rf"({_LEAD}{{1,8}})({ANY_UNIT})\b ?")


def units_in(text: str, units: tuple[NamedUnit, ...]) -> list[NamedUnit]:
    words, found = words_of(with_humps_apart(text)), []
    for unit in units:
        words, count = re.subn(rf"\b(?:{unit.pattern})\b", "_", words)
        if count:
            found.append(unit)
    return found


def units_for(subject: str) -> tuple[NamedUnit, ...]:
    return ANGLE_UNITS if subject == ANGLES else LENGTH_UNITS


def _subjects_of(words: str) -> list[str]:
    """A bare “Units” speaks of everything."""
    return [subject for subject, pattern in _SUBJECTS.items() if mentions(words, pattern)] or list(_SUBJECTS)


def units_in_title(title: str) -> list[tuple[str, NamedUnit]]:
    """Each unit that a line of text states, with what it is stated for."""
    found = []
    for clause in re.split(r"[;,(]|\. |\s{2,}| - ", title[:500]):
        words, position = words_of(clause), 0
        while statement := _STATEMENT.match(words, position):
            lead, name = statement.groups()
            position = statement.end()
            if mentions(lead, _SUBJECT_WORD) and name != "in":
                found += [(s, unit) for s in _subjects_of(lead) for unit in units_in(name, units_for(s))]
    return found


def subjects_of_units_column(heading: str) -> list[str]:
    """What a column headed “Units” or “Height unit” speaks of; nothing for any other heading."""
    words = words_of(with_humps_apart(heading))
    if len(words) < 60 and mentions(words, UNIT_WORD) and re.fullmatch(f"{_LEAD}{{1,4}}", words + " "):
        return _subjects_of(words)
    return []
