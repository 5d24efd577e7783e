"""Routes between the Russian datums as GOST 32453-2017 has them: each datum is tied to PZ-90.11.

Left to itself PROJ would take EPSG's null shift for GSK-2011 and the shifts of 2001 for PZ-90, which are 0.1 to 0.9 m
from these. The parameters are read from the EPSG register, and a route adds them up into one shift.
"""

import math
from functools import reduce
from typing import Any

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.numbers import PPM
from isocol.i18n import tr
from isocol.systems.crs import area_of
from isocol.systems.datums import Datum
from isocol.systems.operations import Helmert, Operation, helmert_step

# The EPSG operations that lead from each datum to PZ-90.11.
_TO_PZ90_11 = {
    "EPSG:4284": (15844, 7704),  # SK-42
    "EPSG:4200": (1257, 7704),  # SK-95
    "EPSG:4740": (7704,),  # PZ-90
    "EPSG:4326": (7961, 7703),  # WGS 84 (G1150)
    "EPSG:9474": (7703,),  # PZ-90.02
    "EPSG:7683": (7705,),  # GSK-2011
    "EPSG:9475": (),  # PZ-90.11
}
# Between SK-42, SK-95 and WGS 84 the register's own operations, EPSG:5044 and 5043, agree with the standard.
_SATELLITE_DATUMS = {"EPSG:4740", "EPSG:9474", "EPSG:7683", "EPSG:9475"}
_RHO = 3600 * math.degrees(1)  # seconds in a radian
_FROM_SI = (1.0, 1.0, 1.0, _RHO, _RHO, _RHO, PPM)  # to metres, seconds and ppm


def governs(datum: Datum) -> bool:
    """Whether every route to or from this datum should be the standard's."""
    return datum.definition in _SATELLITE_DATUMS


def route(source: Datum, target: Datum) -> Operation | None:
    from pyproj.crs import CoordinateOperation  # type: ignore[attr-defined]

    ends = source.definition, target.definition
    if not (set(ends) <= _TO_PZ90_11.keys() and (governs(source) or governs(target))):
        return None
    # One of the two directions is run as the other's inverse, so that a point comes back to where it was.
    first, last = sorted(ends, key=list(_TO_PZ90_11).index)
    legs = [(code, 1) for code in _TO_PZ90_11[first] if code not in _TO_PZ90_11[last]]
    legs += [(code, -1) for code in reversed(_TO_PZ90_11[last]) if code not in _TO_PZ90_11[first]]
    entries = [CoordinateOperation.from_epsg(code) for code, _ in legs]
    total = np.sum([sign * _parameters(entry) for entry, (_, sign) in zip(entries, legs, strict=True)], axis=0)
    shift = Helmert.of([round(float(value), 9) + 0.0 for value in total], "coordinate-frame")
    backwards = ends != (first, last)
    codes = [f"EPSG:{code}" for code, _ in legs]
    return Operation(
        tr("{} to {} by GOST 32453-2017").format(source.title, target.title),
        "+".join(reversed(codes) if backwards else codes),
        round(sum(entry.accuracy for entry in entries), 3),
        reduce(_shared, map(area_of, entries)),
        (helmert_step(shift, source, target, backwards=backwards),),
    )


def _parameters(entry: Any) -> Floats:
    """The seven of a registered shift, in metres, seconds and ppm. One that has only three gets zeros."""
    values = np.zeros(len(_FROM_SI))
    for index, (parameter, unit) in enumerate(zip(entry.params, _FROM_SI, strict=False)):
        values[index] = float(parameter.value) * parameter.unit_conversion_factor * unit
    return values


def _shared(first: Bounds | None, second: Bounds | None) -> Bounds | None:
    return first.overlap(second) if first and second else first or second
