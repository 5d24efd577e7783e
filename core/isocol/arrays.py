"""Array types, and the one place where a caller's numbers become float64."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from isocol.errors import IsocolError
from isocol.i18n import tr

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Values = Any
"""A float where the caller gave scalars, and an array of the broadcast shape otherwise."""

_Array = TypeVar("_Array", Floats, Complexes)


def as_floats(*values: ArrayLike) -> tuple[Floats, ...]:
    try:
        if any(np.iscomplexobj(value) for value in values):
            raise TypeError("complex")
        filled = (np.ma.filled(v.astype(float), np.nan) if isinstance(v, np.ma.MaskedArray) else v for v in values)
        return tuple(np.broadcast_arrays(*(np.asarray(value, dtype=np.float64) for value in filled)))
    except (TypeError, ValueError, OverflowError) as error:
        raise IsocolError(tr("Coordinates must be numbers, or arrays of one shape ({}).").format(error)) from None


def unwrap(array: Floats) -> Values:
    return float(array) if array.ndim == 0 else array


def pair(real: Floats, imaginary: Floats) -> Complexes:
    """real + i·imaginary, without the temporaries and without NaN spreading from one part to the other."""
    z = np.empty(np.shape(real), dtype=np.complex128)
    z.real, z.imag = real, imaginary
    return z


def horner(coefficients: Sequence[Any] | NDArray[Any], x: _Array) -> _Array:
    """Σ c[j]·xʲ, in place: about twice as fast as numpy's polyval."""
    if len(coefficients) == 1:
        coefficients = (*coefficients, 0)
    total: _Array = x * coefficients[-1] + coefficients[-2]
    for coefficient in coefficients[-3::-1] if len(coefficients) > 2 else ():
        total *= x
        total += coefficient
    return total
