"""The datum shift that goes into an exported definition, and what to tell the user of it."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.systems import routes
from isocol.systems.base import Coordinates, Geocentric
from isocol.systems.datums import WGS84_DATUM, Datum, shape_terms
from isocol.systems.operations import Helmert, Operation, typed
from isocol.zones.zone import Zone

_TOLERANCE = 1e-3  # metres


@dataclass(frozen=True)
class ExportedShift:
    """`values` are those of `+towgs84`, and are empty if the datum needs none or has none of that form."""

    datum: Datum
    values: tuple[float, ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return ",".join(f"{value:.15g}" for value in self.values)

    @property
    def proj_terms(self) -> str:
        if self.datum == WGS84_DATUM:
            return "+datum=WGS84"
        return shape_terms(self.datum.ellipsoid) + (f" +towgs84={self.text}" if self.values else "")

    @property
    def notes(self) -> list[str]:
        return list(self.remarks) if self.values else dropped(self.datum)


def dropped(datum: Datum) -> list[str]:
    text = tr("This format drops the datum shift: the other program must be told how {} relates to WGS 84.")
    return [] if datum == WGS84_DATUM or datum.anonymous else [text.format(datum.title)]


def _nodes(datum: Datum, area: Bounds | None) -> Coordinates:
    """Over the part of the area that the datum serves: a state zone runs from pole to pole."""
    box = (area and datum.area and area.overlap(datum.area)) or area or datum.area
    if not box:
        return Coordinates(*np.empty((3, 0)))
    steps = (np.arange(8) + 0.5) / 8
    lat, lon = np.meshgrid(box.south + steps * (box.north - box.south), wrap_longitude(box.west + steps * box.width))
    return Coordinates(lat.ravel(), lon.ravel(), np.zeros(lat.size))


def _miss(datum: Datum, operation: Operation, nodes: Coordinates) -> float:
    """How far the operation is from being one seven-parameter shift, in metres."""
    if (values := operation.towgs84) is None:
        return math.inf
    as_one, solid = typed(Helmert.of(values, "position-vector"), datum, WGS84_DATUM), Geocentric(WGS84_DATUM)
    first, second = (solid.from_geodetic(way.apply(nodes)) for way in (operation, as_one))
    return float(np.max(np.hypot(np.hypot(first.a - second.a, first.b - second.b), first.c - second.c), initial=0))


def shift_for(datum: Datum, area: Bounds | None, *, whole_area: bool = False) -> ExportedShift:
    """Of the operations that have this form, the most accurate that serves most of the area, or with `whole_area`
    as much of it as any does."""
    nodes = _nodes(datum, area)
    known = [item for item in routes.candidates(datum, WGS84_DATUM) if _miss(datum, item, nodes) < _TOLERANCE]
    covered, total = routes.coverage(known, [nodes])
    if not known or (total and not covered.any()):
        return ExportedShift(datum)
    operation = known[int(covered.argmax()) if whole_area else routes.usual(covered)]
    return ExportedShift(datum, operation.towgs84 or (), tuple(operation.remarks))


def has_several_shifts(datum: Datum) -> bool:
    """To choose among a datum's shifts, PROJ projects the outline of the area that each serves. A definition that holds
    only within its zone fails at that, and PROJ then drops the shift, and may be left with none."""
    return not datum.crs.is_bound and len(routes.candidates(datum, WGS84_DATUM)) > 1


def with_one_shift(crs: Any, zone: Zone) -> Any:
    """Bound to WGS 84 by the seven parameters that suit the zone, if PROJ would otherwise have to choose."""
    import pyproj

    if not has_several_shifts(zone.datum) or not (shift := shift_for(zone.datum, zone.bounds, whole_area=True)).values:
        return crs
    operation = pyproj.crs.coordinate_operation.ToWGS84Transformation(zone.datum.crs, *shift.values)
    return pyproj.crs.BoundCRS(crs, "EPSG:4326", operation)
