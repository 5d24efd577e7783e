"""Numbers as a report prints them: with a true minus, the language's decimal mark, and powers of ten."""

import math
import re
from functools import lru_cache

from isocol.geodesy.angles import format_dms, short_dms
from isocol.geodesy.numbers import fixed, trimmed
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr, uses_commas
from isocol.reports.notation import DOT, MINUS, NEGATIVE, PLUS, TIMES, Math, Node, Script, Token

NO_VALUE = "—"
SPACE = "\u00a0"
"""Between a number and its unit."""
_DIGITS, _RAISED = "0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_UP, _DOWN = str.maketrans(_DIGITS, _RAISED), str.maketrans(_RAISED, _DIGITS)


def raised(digits: str) -> str:
    return digits.translate(_UP)


def typeset(number: str) -> str:
    """From the way in which Python writes a number."""
    mantissa, _, power = number.partition("e")
    text = mantissa.replace("-", "−").replace(".", "," if uses_commas() else ".")
    return f"{text}·10{raised(typeset(str(int(power))))}" if power else text


def decimal(value: float, decimals: int) -> str:
    return typeset(fixed(value, decimals)) if math.isfinite(value) else NO_VALUE


def signed(value: float, decimals: int) -> str:
    return typeset(f"{value:+z.{decimals}f}") if round(value, decimals) else decimal(0, decimals)


def short(value: float, decimals: int) -> str:
    """With no zeros at the end."""
    return typeset(trimmed(value, decimals))


def significant(value: float, digits: int) -> str:
    return typeset(f"{value + 0.0:.{digits}g}")


def in_full(value: float) -> str:
    """With every digit that tells this float from the next."""
    return typeset(repr(float(value) + 0.0).removesuffix(".0"))


def complex_number(real: str, imaginary: str) -> str:
    return f"{real} − {imaginary[1:]}i" if imaginary.startswith("−") else f"{real} + {imaginary}i"


def dms(degrees: float, decimals: int = 4) -> str:
    return typeset(format_dms(degrees, decimals)) if math.isfinite(degrees) else NO_VALUE


def brief_dms(degrees: float, decimals: int = 4) -> str:
    return typeset(short_dms(degrees, decimals))


def metres(value: float, decimals: int = 3) -> str:
    return f"{decimal(value, decimals)}{SPACE}{tr('m')}"


def length(metres: float, unit: LengthUnit, decimals: int = 3) -> str:
    return f"{decimal(metres / unit.metres, decimals)}{SPACE}{unit.symbol}"


def rhumb(bearing: float, decimals: int) -> str:
    """The acute angle from the x axis, with its quarter."""
    quarters = tr("N {} E"), tr("S {} E"), tr("S {} W"), tr("N {} W")
    acute = min(bearing % 180, 180 - bearing % 180)
    return quarters[int(bearing // 90) % 4].format(dms(acute, decimals)).replace(" ", SPACE)


@lru_cache(maxsize=4096)
def as_math(text: str) -> Math:
    """A number that the functions above wrote, with its unit. Anything that is not a number stays as words."""
    number, _, unit = text.partition(SPACE)
    if not re.match(r"[+−]?\d", number):
        return (Token("unit", text),)
    nodes: list[Node] = []
    for part in re.findall(rf" [+−] |^[+−]|·10[{_RAISED}]+|i|[^ ·i]+", number):
        if part in (" + ", " − "):
            nodes.append(PLUS if part == " + " else MINUS)
        elif part in ("+", "−"):
            nodes.append(NEGATIVE if part == "−" else Token("mark", "+"))
        elif part.startswith("·"):
            nodes += [DOT, Script(Token("number", "10"), above=as_math(part[3:].translate(_DOWN)))]
        elif part == "i":
            nodes += [TIMES, Token("name", "i")]
        else:
            nodes.append(Token("number", part))
    return (*nodes, Token("unit", SPACE + unit)) if unit else tuple(nodes)
