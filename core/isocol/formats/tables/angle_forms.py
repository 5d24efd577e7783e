"""What headings say of a column of angles: its hemisphere, and whether it is packed as DD.MMSS."""

import re
from dataclasses import dataclass

from isocol.formats.tables.headings import mentions, words_of
from isocol.geodesy.angles import parse_latitude, parse_longitude, read_angle

_LETTER = {"lat": "S", "lon": "W"}
_OWN_SIDE = {"lat": r"south|southern|ю ?ш|южн?|южн\w+|югу", "lon": r"west|western|westwards?|з ?д|зап|запад\w*"}
_OTHER_SIDE = {"lat": r"north\w*|n|с ?ш|сев|север\w*", "lon": r"east\w*|e|в ?д|вост|восто[кч]\w*"}
_AXIS_WORD = {"lat": r"lat|latitudes?|шир|широт\w+|b", "lon": r"lon|long|longitudes?|долг|долгот\w+|l"}
_SAYS_NEGATIVE = re.compile(r"(?i)neg|minus|минус|отриц|[-−](?!\s*\w)|(?<!\w)[-−]\w")
_SAYS_POSITIVE = re.compile(r"(?i)posit|плюс|положит|\+")
_PACKED = re.compile(r"(?i)d[.,]mm\.?ss|г[.,]ммсс")


@dataclass(frozen=True)
class AngleForm:
    """`letter` is the hemisphere of an angle that has none; if `signed`, a minus then means the opposite one."""

    axis: str
    packed: bool = False
    letter: str = ""
    signed: bool = False

    @property
    def is_plain(self) -> bool:
        return not (self.packed or self.letter)

    def parse(self, text: str) -> float:
        plain = re.fullmatch(r"\s*(-?\d{1,30})(?:[.,](\d{0,30}))?\s*", text)
        if plain and self.is_plain:  # left to the system's range check, whose hints need the number
            return float(text.replace(",", "."))
        if plain and self.packed:
            digits = (plain[2] or "").ljust(4, "0")
            text = f"{plain[1]} {digits[:2]} {digits[2:4]}.{digits[4:]}"
        parse = parse_latitude if self.axis == "lat" else parse_longitude
        if not self.letter or read_angle(text)[1]:
            return parse(text)
        return -parse(text) if self.signed else parse(f"{text} {self.letter}")


def _form(axis: str, text: str, names_side: bool) -> AngleForm:
    packed = bool(_PACKED.search(text))
    if not names_side or mentions(text, _OTHER_SIDE[axis]) or _SAYS_NEGATIVE.search(text):
        return AngleForm(axis, packed)
    return AngleForm(axis, packed, _LETTER[axis], signed=bool(_SAYS_POSITIVE.search(text)))


def _lone_letters(caption: str) -> set[str]:
    """Without the s of seconds in “d m s”."""
    return set(re.sub(r"\b(m|mm|min) s\b", "", words_of(caption)).upper().split())


def forms_by_captions(captions: dict[str, list[str]]) -> dict[str, AngleForm]:
    """From the captions of the latitude's columns and of the longitude's."""
    letters = {axis: _lone_letters(cells[0]) for axis, cells in captions.items()}
    shared = letters["lat"] & letters["lon"]  # as in lat_s, lon_s, where it is no hemisphere
    forms = {}
    for axis, cells in captions.items():
        text = " ".join(cells)
        forms[axis] = _form(axis, text, _LETTER[axis] in letters[axis] - shared or mentions(text, _OWN_SIDE[axis]))
    return forms


def forms_by_phrases(text: str) -> dict[str, AngleForm]:
    """From a header whose words cannot be matched with the columns: a side counts if it stands by its axis."""
    forms = {}
    for axis, word in _AXIS_WORD.items():
        side = _OWN_SIDE[axis]
        phrase = rf"(?:{side}) (?:{word})|(?:{word}) (?:deg |град )?(?:{side}|{_LETTER[axis].lower()})"
        forms[axis] = _form(axis, text, mentions(text, phrase))
    return forms
