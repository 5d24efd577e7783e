"""Leica GSI-8 and GSI-16.

A line is a row of words such as `81..10+00005387`: an index of two digits, four signs of which the last is the unit,
a sign, and 8 or 16 characters of data.
"""

import re
from collections.abc import Iterator

from isocol.errors import IsocolError
from isocol.formats.filetypes.instrument import InstrumentFile, Record
from isocol.formats.tables.text_tables import Options
from isocol.i18n import tr

_WORD = re.compile(r"(\d\d)[\d.]{3}([\d.])([+-])(\S{16}|\S{8}|[^\t]{16}|[^\t]{8})(?:\s+|$)", re.ASCII)
_COORDINATE_WORD = re.compile(r"(?:^|[\s*])8[1245][\d.]{4}[+-]")
_TARGET, _STATION = ("81", "82", "83"), ("84", "85", "86")  # east, north, height
_POINT_NAME, _STATION_NAME, _CODE = "11", "16", "71"
_UNITS = {"0": ("m", 3), "1": ("ft", 3), "6": ("m", 4), "7": ("ft", 4), "8": ("m", 5)}
"""With the decimals of the data. Codes 2 to 5 are for angles."""

_Word = tuple[str, str, str]  # unit code, sign, data


def _words(line: str) -> dict[str, _Word]:
    """By index. They are all of one length, so a word that was cut short is not taken for a smaller number."""
    words: dict[str, _Word] = {}
    position, lengths = 0, set()
    while position < len(line):
        word = _WORD.match(line, position)
        if word:
            lengths.add(len(word[4]))
        if not word or len(lengths) > 1 or (word[1] in words and word[1] in _TARGET + _STATION):
            raise IsocolError(
                tr("“{}” is not a whole GSI word, or is repeated.").format(line[position:].split()[0][:30])
            )
        words[word[1]] = (word[2], word[3], word[4])
        position = word.end()
    return words


def _length(word: _Word) -> tuple[str, str]:
    """The number and its unit."""
    code, sign, data = word
    if code not in _UNITS:
        raise IsocolError(tr("The GSI unit code “{}” is not that of a length.").format(code))
    if not (data.isascii() and data.isdigit()):
        raise IsocolError(tr("“{}” is not a number.").format(data))
    unit, decimals = _UNITS[code]
    return f"{sign.strip('+')}{int(data[:-decimals])}.{data[-decimals:]}", unit


def _text(word: _Word | None) -> str:
    return word[2].lstrip("0").strip() if word else ""


def _record(number: int, line: str) -> Record:
    words = _words(line.removeprefix("*").strip())
    is_target = _TARGET[0] in words or _TARGET[1] in words
    east, north, height = (words.get(index) for index in (_TARGET if is_target else _STATION))
    if not (east and north):
        raise IsocolError(tr("The value is missing."))
    has_height = height and not re.fullmatch("0*-+", height[2])  # dashes stand for no value
    numbers, units = zip(*map(_length, [north, east, height] if height and has_height else [north, east]), strict=True)
    if len(set(units)) > 1:
        raise IsocolError(tr("The record mixes metres and feet."))
    name = words.get(_POINT_NAME) if is_target else words.get(_STATION_NAME) or words.get(_POINT_NAME)
    return Record(
        number,
        (_text(name) or "0") if name else "",
        numbers[0],
        numbers[1],
        numbers[2] if has_height else "",
        _text(words.get(_CODE)),
        units[0],
    )


class Gsi(InstrumentFile):
    key = "gsi"
    title = "Leica GSI"
    endings = (".gsi",)
    signature = rb"\*?\d\d[\d.]{4}[+-](\S{8}|\S{16})[ \t]+\d\d[\d.]{4}[+-]\S{8}"

    def records(self, lines: list[str], options: Options, notes: list[str]) -> Iterator[Record]:
        for number, line in enumerate(lines, 1):
            if _COORDINATE_WORD.search(line):
                try:
                    yield _record(number, line)
                except IsocolError as error:
                    yield Record(number, fault=str(error))
