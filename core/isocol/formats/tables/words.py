"""The words of a heading or a title, whatever their case and punctuation."""

import re

# degW, degreesN, ºS. A lower-case “degs” is only a plural.
_DEGREES_AND_LETTER = re.compile(r"(?<![^\W_])((?i:deg(?:rees?)?|град)|º)(?=(?:[NEWnew]|[СЮ]Ш|[ВЗ]Д)(?![^\W_]))")
_DEGREES_AND_SOUTH = re.compile(r"(?<![^\W_])([Dd]eg(?:rees?)?|º)(?=S(?![^\W_]))")


def with_hemisphere_apart(cell: str) -> str:
    """“deg W” for “degW”."""
    return _DEGREES_AND_SOUTH.sub(r"\1 ", _DEGREES_AND_LETTER.sub(r"\1 ", cell)).replace("º ", "° ")


def with_humps_apart(cell: str) -> str:
    """“Height Ft” for “HeightFt”."""
    return re.sub(r"(?<=[^\W\d_][a-zа-я])(?=[A-ZА-Я])", " ", cell)


def words_of(cell: str) -> str:
    """In lower case, with single spaces in place of punctuation."""
    return " ".join(re.findall(r"[^\W_]+", with_hemisphere_apart(cell).casefold()))


def mentions(cell: str, pattern: str) -> bool:
    return bool(re.search(rf"\b(?:{pattern})\b", words_of(cell)))
