"""Attributes back from their text to their own types, as pyogrio writes them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from isocol.arrays import Mask
from isocol.formats.gis.field_text import NULL
from isocol.formats.tables.writers import printable

_TIME_ZONE = re.compile(r"(?<=:\d\d)(\.\d+)?(Z|([+-])(\d\d):?(\d\d)?)$")
_UTC = 100  # GDAL counts a time zone in quarters of an hour from this, and 0 is none


@dataclass(frozen=True)
class TypedColumn:
    values: NDArray[Any]
    missing: Mask | None = None
    time_zones: NDArray[Any] | None = None


def _time_zone(text: str) -> int:
    found = _TIME_ZONE.search(text)
    if not found:
        return 0
    quarters = int(found[4] or 0) * 4 + int(found[5] or 0) // 15
    return _UTC - quarters if found[3] == "-" else _UTC + quarters


def typed_column(values: Sequence[Any], dtype: str) -> TypedColumn:
    """With no `dtype`, the values are texts or floats as they stand."""
    if not dtype and not (values and isinstance(values[0], str)):
        return TypedColumn(np.fromiter(values, float, len(values)))
    if dtype in ("", "object"):
        return TypedColumn(
            np.fromiter((None if text is NULL else printable(text) for text in values), object, len(values))
        )
    missing = np.array([not text for text in values], dtype=bool)
    if dtype == "bool":
        return TypedColumn(np.array([text == "True" for text in values], dtype=bool), missing)
    if dtype.startswith("datetime"):
        local = np.fromiter((_TIME_ZONE.sub(r"\1", text) or "NaT" for text in values), dtype, len(values))
        return TypedColumn(local, missing, np.array([_time_zone(text) for text in values]))
    number = float if dtype.startswith("float") else int
    return TypedColumn(np.fromiter((number(text or 0) for text in values), dtype, len(values)), missing)
