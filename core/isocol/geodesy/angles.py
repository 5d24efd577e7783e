"""Angles as people write them."""

import math
import re
from numbers import Integral
from typing import Literal

import numpy as np

from isocol.arrays import Values
from isocol.errors import IsocolError
from isocol.geodesy.numbers import one_number
from isocol.i18n import tr

Axis = Literal["lat", "lon"]
SECONDS_PER_DEGREE = 3600

_LONGEST_ANGLE = 100  # characters
_MOST_DECIMALS = 12  # of a second
_LARGEST_WRITTEN = 1e200  # degrees: more would overflow when counted in the last decimal of a second
# What may stand between a latitude and a longitude, the surest first. A space or a bare comma may also be inside one.
_SPACES, _BARE_COMMA = r"\s+", ","
_POSITION_SEPARATORS = (r"\s*[;\t/]\s*", r",\s+", _SPACES, _BARE_COMMA, r"(?<=[NSEW])(?=\d)")

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("º˚⁰*^", "°")
    | dict.fromkeys("′’‘´`ʹʼ", "'")
    | dict.fromkeys("″”“ʺ˝", '"')
    | dict.fromkeys("\u00a0\u202f\u2009\t", " ")
)
_HEMISPHERES: dict[str, tuple[Axis, int]] = {
    r"n|north|[сc]\.? ?(?:ш\.?)?": ("lat", 1),
    r"s|south|ю\.? ?(?:ш\.?)?": ("lat", -1),
    r"e|е|east|в\.? ?(?:д\.?)?": ("lon", 1),
    r"w|west|з\.? ?(?:д\.?)?": ("lon", -1),
}
_LETTERS = "|".join(_HEMISPHERES)
_WHOLE = re.compile(rf"({_LETTERS})? ?([+-])? ?([\d.,].*?) ?({_LETTERS})?", re.ASCII)
_PART = re.compile(r"""(\d+(?:[.,]\d*)?|[.,]\d+)(?: ?([°'"]) ?|( ?[:-] ?| )(?=\d)|$)""", re.ASCII)
_EXPONENT = re.compile(r"[+-]?\d+([.,]\d*)?e[+-]?\d{1,3}", re.ASCII)
_WORDS = re.compile(
    r"(?<=\d) ?(?:deg|d|град\.?|гр\.?)(?: ?([\d.,]+) ?(?:min|m|мин\.?)(?: ?([\d.,]+) ?(?:sec|s|сек\.?))?)?"
)


def _normalise(text: str) -> str:
    """In lower case, with one sign each for degrees, minutes and seconds, however they were typed or spelt."""
    text = " ".join(text.translate(_SIGNS).lower().replace("''", '"').split())
    text = _WORDS.sub(lambda m: "°" + (f"{m[1]}'" if m[1] else "") + (f'{m[2]}"' if m[2] else ""), text)
    return re.sub(r"""(?<=\d)([°'"])([.,]\d+)(?![\d°'"])""", r"\2\1", text)  # 19″.5 is 19.5″


def _parts(body: str, text: str) -> dict[int, str]:
    """The numbers of an angle by their place: 0 degrees, 1 minutes, 2 seconds."""
    parts: dict[int, str] = {}
    position, place = 0, -1
    while position < len(body):
        match = _PART.match(body, position)
        following = "°'\"".index(match[2]) if match and match[2] else place + 1
        if not match or not place < following <= 2:
            raise _not_an_angle(text)
        place, position = following, match.end()
        parts[place] = match[1].replace(",", ".")
    return parts


def _not_an_angle(text: str) -> IsocolError:
    return IsocolError(tr("“{}” is not an angle. Write it like 51.6719 or 51°40′19″.").format(text[:60]))


def _magnitude(body: str, text: str) -> float:
    """Degrees from the numbers of an angle. `text` is the whole of it, for messages."""
    parts = _parts(body, text)
    if any("." in part for part in list(parts.values())[:-1]):
        raise IsocolError(tr("In “{}”, only the last part may have a fraction.").format(text))
    degrees, minutes, seconds = (float(parts.get(place, 0)) for place in range(3))
    if minutes >= 60:
        raise IsocolError(tr("In “{}”, minutes must be under 60.").format(text))
    if seconds >= 60:
        raise IsocolError(tr("In “{}”, seconds must be under 60.").format(text))
    return degrees + (minutes + seconds / 60) / 60


def read_angle(text: str) -> tuple[float, Axis | None]:
    """Degrees, and the axis if the text names a hemisphere."""
    if not isinstance(text, str) or len(text) > _LONGEST_ANGLE:
        raise _not_an_angle(str(text))
    plain = _normalise(text)
    if not plain:
        raise IsocolError(tr("The angle is empty."))
    if _EXPONENT.fullmatch(plain) and math.isfinite(value := float(plain.replace(",", "."))):
        return value, None
    match = _WHOLE.fullmatch(plain)
    if not match:
        raise _not_an_angle(text)
    letters_before, written_sign, body, letters_after = match.groups()
    if letters_before and letters_after:
        raise _not_an_angle(text)
    magnitude, sign = _magnitude(body, text), -1 if written_sign == "-" else 1
    letters = letters_before or letters_after
    if not letters:
        return sign * magnitude, None
    axis, side = next(value for pattern, value in _HEMISPHERES.items() if re.fullmatch(pattern, letters))
    if written_sign and side != sign:
        raise IsocolError(tr("In “{}”, the sign and the hemisphere disagree.").format(text))
    return side * magnitude, axis


def parse_angle(text: str) -> float:
    """Degrees from decimal or sexagesimal text, with a sign or an English or Russian hemisphere.

    >>> parse_angle("8°30′ з.д.")
    -8.5
    """
    return read_angle(text)[0]


def parse_latitude(text: str) -> float:
    value, axis = read_angle(text)
    if axis == "lon":
        raise IsocolError(tr("“{}” is a longitude, where a latitude belongs. Are the two swapped?").format(text))
    if abs(value) > 90:
        raise IsocolError(tr("Latitude {} is beyond ±90°.").format(text.strip()))
    return value


def parse_longitude(text: str) -> float:
    value, axis = read_angle(text)
    if axis == "lat":
        raise IsocolError(tr("“{}” is a latitude, where a longitude belongs. Are the two swapped?").format(text))
    if not -180 <= value <= 360:
        raise IsocolError(tr("Longitude {} is outside -180° to 360°.").format(text.strip()))
    return value - 360 if value > 180 else value


def _position(first: str, second: str, must_look_alike: bool) -> tuple[float, float] | None:
    """If both halves name a hemisphere, or neither does. Those that look alike have as many numbers each."""
    try:
        first_axis, second_axis = read_angle(first)[1], read_angle(second)[1]
        if (first_axis is None) != (second_axis is None):
            return None
        first_count, second_count = (len(re.findall(r"[\d.,]*\d", half)) for half in (first, second))
        if must_look_alike and first_axis is None and first_count != second_count:
            return None
        lat, lon = (second, first) if first_axis == "lon" else (first, second)
        return parse_latitude(lat), parse_longitude(lon)
    except IsocolError:
        return None


def parse_position(text: str) -> tuple[float, float]:
    """Latitude and longitude from one string, such as `59,8480011, 30,0122868`, if it splits in one way only."""
    text = text.strip().strip("()")
    if len(text) <= 2 * _LONGEST_ANGLE:
        for separator in _POSITION_SEPARATORS:
            cuts = ((text[: gap.start()], text[gap.end() :]) for gap in re.finditer(separator, text))
            found = [_position(*halves, must_look_alike=separator in (_SPACES, _BARE_COMMA)) for halves in cuts]
            positions = {position for position in found if position}
            if len(positions) == 1:
                return positions.pop()
    raise IsocolError(tr("“{}” is not a latitude and a longitude.").format(text[:60]))


def format_dms(degrees: float, decimals: int = 4) -> str:
    """Degrees, minutes and seconds, with `decimals` places in the seconds. What rounds up to 360° is 0°.

    >>> format_dms(321.0333055, decimals=0)
    '321°02′00″'
    """
    degrees = one_number(degrees, "degrees")
    if not (abs(degrees) < _LARGEST_WRITTEN and isinstance(decimals, Integral) and 0 <= decimals <= _MOST_DECIMALS):
        raise IsocolError(tr("Cannot write {} as an angle with {} decimals.").format(degrees, decimals))
    decimals = int(decimals)
    ticks_per_second = 10**decimals
    ticks = math.floor(abs(degrees) * SECONDS_PER_DEGREE * ticks_per_second + 0.5)
    if 0 < degrees < 360:
        ticks %= 360 * SECONDS_PER_DEGREE * ticks_per_second
    seconds, fraction = divmod(ticks, ticks_per_second)
    sign = "-" if degrees < 0 and ticks else ""
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    return f"{sign}{seconds // 3600}°{seconds // 60 % 60:02d}′{seconds % 60:02d}{tail}″"


def short_dms(degrees: float, decimals: int = 4) -> str:
    """Like `format_dms`, without the zeros at the end: 1°30′."""
    text = re.sub(r"(\.\d*?[1-9])0+″|\.0+″", lambda m: (m[1] or "") + "″", format_dms(degrees, decimals))
    return text.replace("′00″", "′").removesuffix("00′")


def wrap_longitude(lon: Values) -> Values:
    """The same meridian in [-180°, 180°]; values in that range are untouched."""
    return lon - 360 * np.rint(lon / 360)


def wrap_bearing(degrees: float) -> float:
    """The same direction in [0°, 360°)."""
    return float(degrees % 360 % 360)  # a tiny negative number gives 360.0 the first time
