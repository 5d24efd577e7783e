"""The binary NTv2 file. It counts in seconds of arc, with longitude growing westward, from the south-east corner."""

import re
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes, Floats
from isocol.systems.datums import Datum

SECONDS = 3600
_RECORD, _RECORDS = 16, 11  # a key or a node takes 16 bytes, and a header has 11 keys
_LETTERS = 8


@dataclass(frozen=True)
class Subgrid:
    """In seconds, with longitude growing eastward. It runs on past 180° where the zone does."""

    south: float
    west: float
    lat_step: float
    lon_step: float
    rows: int
    columns: int

    @property
    def north(self) -> float:
        return self.south + (self.rows - 1) * self.lat_step

    @property
    def east(self) -> float:
        return self.west + (self.columns - 1) * self.lon_step

    @property
    def parallels(self) -> Floats:
        """In degrees, from the south."""
        return np.linspace(self.south, self.north, self.rows) / SECONDS

    @property
    def meridians(self) -> Floats:
        """In degrees, from the west."""
        return np.linspace(self.west, self.east, self.columns) / SECONDS


def file_size(subgrids: Sequence[Subgrid]) -> int:
    return _RECORD * (_RECORDS + sum(_RECORDS + item.rows * item.columns for item in subgrids) + 1)


def _value(value: str | int | float) -> bytes:
    if isinstance(value, str):
        return value.ljust(_LETTERS).encode("ascii")
    return struct.pack("<i4x" if isinstance(value, int) else "<d", value)


def _header(**values: str | int | float) -> bytes:
    return b"".join(_value(key) + _value(value) for key, value in values.items())


def _short_name(datum: Datum) -> str:
    """A year that is cut short would name another datum, so a long name keeps only its letters."""
    name = re.sub(r"[^A-Z0-9]", "", datum.name.upper())
    return name if len(name) <= _LETTERS else re.sub(r"\d", "", name)[:_LETTERS]


def _nodes(shifts: Complexes) -> bytes:
    """Each has two shifts and their two accuracies, which are left at 0."""
    nodes = np.zeros((*shifts.shape, 4), dtype="<f4")
    nodes[..., 0], nodes[..., 1] = shifts.real, -shifts.imag
    return nodes[:, ::-1].tobytes()


def gsb_bytes(datum: Datum, subgrids: Sequence[Subgrid], shifts: Iterable[Complexes]) -> bytes:
    """`shifts` are each subgrid's ΔB + iΔL in seconds, by its `parallels` and `meridians`. None has a parent."""
    a, b = float(datum.ellipsoid.a), float(datum.ellipsoid.b)
    parts = [
        _header(NUM_OREC=_RECORDS, NUM_SREC=_RECORDS, NUM_FILE=len(subgrids), GS_TYPE="SECONDS", VERSION="NTv2.0"),
        _header(SYSTEM_F=_short_name(datum), SYSTEM_T="ISOCOL", MAJOR_F=a, MINOR_F=b, MAJOR_T=a, MINOR_T=b),
    ]
    for number, (grid, values) in enumerate(zip(subgrids, shifts, strict=True), 1):
        parts += [
            _header(SUB_NAME=f"PART{number:04}", PARENT="NONE", CREATED="", UPDATED=""),
            _header(S_LAT=grid.south, N_LAT=grid.north, E_LONG=-grid.east, W_LONG=-grid.west),
            _header(LAT_INC=grid.lat_step, LONG_INC=grid.lon_step, GS_COUNT=grid.rows * grid.columns),
            _nodes(values),
        ]
    return b"".join([*parts, _header(END=0.0)])
