"""Numbers as people write them, and the units of distortion."""

import math
import re
import reprlib
from contextlib import suppress
from decimal import Decimal
from numbers import Real

import numpy as np

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr

_TIDY = str.maketrans(dict.fromkeys("−–", "-") | dict.fromkeys("\u00a0\u202f\u2009'’", " "))
_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ .,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?", re.ASCII)
TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
"""412,088: a fraction, or thousands?"""


def one_number(value: object, name: str) -> float:
    """A caller's argument as a finite float."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, float | Real | Decimal):
        with suppress(OverflowError, ValueError):
            if math.isfinite(value):
                return float(value)
    raise IsocolError(tr("{} must be a finite number, not {}.").format(name, reprlib.repr(value)))


def tidy_number(text: str) -> str:
    """With a plain minus, plain spaces between groups of digits, and no unit."""
    return text.translate(_TIDY).strip().removesuffix("m").removesuffix("м").strip()


def parse_number(text: str, decimal: str = "") -> float:
    """A finite number with a decimal point or comma, and perhaps grouped digits.

    One mark before three digits is the decimal mark, unless `decimal` says that the other one is.
    """
    plain = tidy_number(text)
    if not plain:
        raise IsocolError(tr("The number is empty."))
    value = math.nan
    if decimal and decimal not in plain and TWO_READINGS.fullmatch(plain):
        value = float(plain.replace(",", "").replace(".", ""))
    elif _PLAIN.fullmatch(plain):
        value = float(plain.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(plain):
        value = float(plain.replace(grouped[1], "").replace(",", "."))
    if not math.isfinite(value):
        raise IsocolError(tr("“{}” is not a number.").format(text.strip()[:60]))
    return value


def fixed(value: float, decimals: int) -> str:
    """Fixed-point text that never reads -0.000."""
    return f"{value:z.{decimals}f}"


def trimmed(value: float, decimals: int) -> str:
    """Fixed-point text without the zeros at the end."""
    text = fixed(value, decimals)
    return text.rstrip("0").rstrip(".") if decimals else text


UNITS = {"ppm": QT_TR_NOOP("ppm"), "percent": "%", "cm/km": QT_TR_NOOP("cm/km"), "ratio": "1:N"}
PPM = 1e6  # parts in the whole
PER_UNIT = {"ppm": PPM, "percent": 1e2, "cm/km": 1e5, "ratio": PPM}
SQUARE_KILOMETRE = 1e6  # square metres


_RESOLUTION = 1e-7  # of m - 1 as it is written: 0.1 ppm
_SMALL_DISTORTION = 1e-6  # under which it gets two more decimals
_NO_DISTORTION = 1e-12  # rounding error, which is no ratio
_ISOCOL_DECIMALS = 4  # more than usual, so that a label shows its level exactly


def _as_ratio(size: float) -> str:
    """1:N, with four significant digits in N."""
    denominator = float(f"{1 / size:.4g}")
    return "1:" + f"{denominator:,.10g}".replace(",", "\u202f")


def format_distortion(value: float, unit: str = "ppm", *, signed: bool = True, bare: bool = False) -> str:
    """m - 1 in one of `UNITS`. `bare` is the short form for isocol labels: no unit and no idle zeros."""
    size, sign = abs(value), "+" if signed else ""
    if value < 0:
        sign = "−"
    if unit == "ratio":
        return "0" if size < _NO_DISTORTION else sign + _as_ratio(size)
    decimals = round(-math.log10(_RESOLUTION * PER_UNIT[unit]))
    if size < _SMALL_DISTORTION:
        decimals += 2
    number = size * PER_UNIT[unit]
    text = trimmed(number, decimals + _ISOCOL_DECIMALS) if bare else fixed(number, decimals)
    if float(text):
        text = sign + text
    return text if bare else f"{text} {tr(UNITS[unit])}"
