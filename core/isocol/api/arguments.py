"""A caller's arguments, checked and turned into the program's own values."""

import os
import reprlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from numbers import Integral

import numpy as np
from numpy.typing import ArrayLike

from isocol.arrays import Floats, as_floats
from isocol.errors import IsocolError, Question
from isocol.i18n import tr

_NOT_NUMBERS = "bSUMm"  # numpy's kinds that it would turn into floats: truth values, text, dates and durations


def wrong_argument(name: str, value: object, expected: str) -> IsocolError:
    return IsocolError(tr("{} must be {}, not {}.").format(name, expected, reprlib.repr(value)))


def is_whole_number(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def one_of(name: str, value: object, choices: Collection[str]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    raise wrong_argument(name, value, tr("one of {}").format(", ".join(f'"{choice}"' for choice in choices)))


def text_or_path(name: str, value: object, expected: str) -> str:
    text = os.fspath(value) if isinstance(value, os.PathLike) else value
    if isinstance(text, str) and text.strip() and "\0" not in text:
        return text
    raise wrong_argument(name, value, expected)


def text_or_code(name: str, value: object, expected: str) -> str:
    """A whole number is an EPSG code."""
    return f"EPSG:{value}" if is_whole_number(value) else text_or_path(name, value, expected)


def about_point(message: str, index: int, count: int) -> str:
    """Says which of several points the message is about."""
    return message if count == 1 else f"{message} " + tr("It is point {} of {}.").format(index + 1, count)


def finite_arrays(*values: ArrayLike) -> tuple[Floats, ...]:
    """Coordinates as arrays of one shape."""
    arrays = as_floats(*values)
    for value, array in zip(values, arrays, strict=True):
        if value is None or np.asarray(value).dtype.kind in _NOT_NUMBERS:
            raise wrong_argument(tr("A coordinate"), value, tr("a number or an array of numbers"))
        unusable = ~np.isfinite(array)
        if unusable.any():
            message = tr("A coordinate is missing or infinite.")
            raise IsocolError(about_point(message, int(unusable.argmax()), array.size))
    return arrays


@contextmanager
def questions_as_errors(*arguments: str) -> Iterator[None]:
    """Tells the caller which of the function's `arguments` settles a question, or else which option of the command."""
    try:
        yield
    except Question as question:
        if question.option in arguments:
            settings = [f'{question.option}="{choice}"' for choice in question.choices]
            advice = tr("Settle it with {}.").format(" | ".join(settings) or f"{question.option}=None")
        else:
            advice = tr("The command line settles it with --{}.").format(question.option)
        raise IsocolError(f"{question} {advice}") from None
