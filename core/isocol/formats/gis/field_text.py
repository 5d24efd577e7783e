"""A layer's attributes as text, with whole numbers kept whole and to their last digit."""

import json
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from isocol.formats.gis.packed import Packed
from isocol.i18n import tr

_EXACT_IN_A_FLOAT = 2**53

_CLAMPED = (-(2**63), 2**63 - 1)  # what GDAL before 3.12 makes of a whole number that is longer still
FieldValues = NDArray[Any]


class _Null(str):
    """An empty text that can be told from one which a file holds."""

    def __reduce__(self) -> str:
        return "NULL"  # so that it is still this very object once it is unpacked


NULL = _Null()


def _text(value: Any) -> str:
    if isinstance(value, np.ndarray):  # a list field
        return json.dumps(value.tolist(), ensure_ascii=False)
    if value is None or (isinstance(value, float | np.floating) and np.isnan(value)):
        return NULL
    return str(value)


def field_text(
    name: str, values: FieldValues, dtype: str, read_filled: Callable[[], FieldValues], notes: list[str]
) -> Packed[str]:
    """`dtype` is the field's own. Where a whole or logical field has empty cells, pyogrio gives `values` as floats;
    `read_filled` then reads the other cells again, as they are."""
    lost_digits = tr("The numbers in the field “{}” are too long to keep all their digits.").format(name)
    if values.dtype == np.int64 and np.isin(values, _CLAMPED).any():
        notes.append(lost_digits)
    if values.dtype.kind != "f":
        return Packed(map(_text, values))
    filled = ~np.isnan(values)
    too_long = np.abs(values[filled]) >= _EXACT_IN_A_FLOAT
    if np.dtype(dtype).kind == "f":
        if too_long.any():
            notes.append(lost_digits)
        return Packed(map(_text, values))
    exact = iter(read_filled() if too_long.any() else values[filled].astype(dtype))
    return Packed(str(next(exact)) if is_filled else NULL for is_filled in filled)
