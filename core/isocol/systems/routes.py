"""Finding the way from one datum to another. One operation serves a whole job: PROJ would choose point by point."""

import math
import re
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from isocol.arrays import Floats
from isocol.errors import Question
from isocol.geodesy.ellipsoid import GRS80
from isocol.i18n import tr
from isocol.systems import gost
from isocol.systems.base import Coordinates, within
from isocol.systems.crs import area_of, unbound
from isocol.systems.datums import DATUMS, WGS84_DATUM, Datum, datum_of
from isocol.systems.operations import Helmert, Operation, OperationStep, helmert_step, no_shift

if TYPE_CHECKING:
    from pyproj import Transformer
    from pyproj.transformer import TransformerGroup

_AXIS_SWAPS = (15498, 15499)  # EPSG's codes for them, which PROJ lists among an operation's steps
# Shifts in wide use that the register lacks, as +towgs84 values: MapInfo's datum 1001, and those from SK-42 and SK-95
# to PZ-90.11 and to GSK-2011, which lists of local systems give in place of the ones to WGS 84.
_UNREGISTERED_SHIFTS = {
    "sk42": (
        (24, -123, -94, 0.02, -0.25, -0.13, 1.1),
        (23.557, -140.844, -79.778, 0.0023, 0.34646, 0.79421, -0.228),
        (23.557, -140.858, -79.77, 0.001738, 0.346441, 0.794263, -0.2274),
    ),
    "sk95": (
        (24.457, -130.784, -81.538, 0.0023, -0.00354, 0.13421, -0.228),
        (24.457, -130.798, -81.53, 0.001738, -0.003559, 0.134263, -0.2274),
        (24.83, -130.97, -81.74, 0, 0, 0.13, -0.22),  # to PZ-90.02
    ),
}
_AS_PRINTED = 0.006  # metres, seconds or ppm: two printings of one shift differ by rounding to two decimals


def _from_proj(transformer: "Transformer", source: Datum, target: Datum) -> Operation:
    described = transformer.to_json_dict()
    parts = [part for part in described.get("steps", [described]) if part["type"] != "Conversion"]
    ids = [described["id"]] if "id" in described else [part["id"] for part in parts if "id" in part]
    codes = [f"EPSG:{item['code']}" for item in ids if "EPSG" in item["authority"] and item["code"] not in _AXIS_SWAPS]
    # The registered operations are two-dimensional and carry the height past the shift; ours are ellipsoidal.
    pipeline = re.sub(r"step proj=(push|pop) v_3 ?", "", transformer.definition)
    accuracy = transformer.accuracy if transformer.accuracy >= 0 else None
    name = " + ".join(part["name"] for part in parts if "axis order" not in part["name"]) or transformer.description
    return Operation(name, "+".join(codes), accuracy, area_of(transformer), (OperationStep(pipeline, source, target),))


def _proj_group(source: Datum, target: Datum, superseded: bool = False) -> "TransformerGroup | None":
    from pyproj.exceptions import ProjError
    from pyproj.transformer import TransformerGroup

    try:
        with warnings.catch_warnings(action="ignore"):  # that a better operation needs a grid file that we lack
            return TransformerGroup(source.crs, target.crs, allow_ballpark=False, allow_superseded=superseded)
    except (IndexError, ProjError):  # pyproj, when an operation is one that PROJ cannot run
        return None


def _by_accuracy(operations: Iterable[Operation]) -> list[Operation]:
    return sorted(operations, key=lambda item: math.inf if item.accuracy is None else item.accuracy)


def _registered(source: Datum, target: Datum, superseded: bool = False) -> list[Operation]:
    """PROJ is asked in one direction only: of equally accurate operations it may prefer another on the way back."""
    if source == WGS84_DATUM or (target != WGS84_DATUM and source.definition > target.definition):
        return [operation.reversed() for operation in _registered(target, source, superseded)]
    group = _proj_group(source, target, superseded)
    # A chain of two operations whose areas only touch holds no point. It must not pass for one that holds everywhere.
    usable = [item for item in (group.transformers if group else ()) if area_of(item) or not item.area_of_use]
    return _by_accuracy(_from_proj(item, source, target) for item in usable)


def _stated(source: Datum, target: Datum) -> list[Operation]:
    """The shift that a definition carries, between its own datum and WGS 84 in either direction."""
    backwards = source == WGS84_DATUM
    values = (target if backwards else source).stated_shift
    if not values:  # a grid, or a shift to some other datum
        return _registered(source, target)
    name = tr("The definition's own shift, +towgs84={}").format(",".join(f"{value:.12g}" for value in values))
    shift = Helmert.of(values, "position-vector")
    return [Operation(name, steps=(helmert_step(shift, source, target, backwards=backwards),))]


def _chained(first: Operation, second: Operation) -> Operation | None:
    area = first.area or second.area
    if first.area and second.area and not (area := first.area.overlap(second.area)):
        return None
    accuracy = None
    if first.accuracy is not None and second.accuracy is not None:
        accuracy = round(first.accuracy + second.accuracy, 3)
    code = "+".join(filter(None, (first.code, second.code)))
    return Operation(f"{first.name} + {second.name}", code, accuracy, area, first.steps + second.steps)


def _through_wgs84(source: Datum, target: Datum, superseded: bool) -> list[Operation]:
    """In the order in which each half would be chosen alone."""
    if WGS84_DATUM in (source, target):
        return []
    halves = candidates(source, WGS84_DATUM, superseded), candidates(WGS84_DATUM, target, superseded)
    return [chain for first in halves[0] for second in halves[1] if (chain := _chained(first, second))]


@lru_cache(maxsize=64)
def candidates(source: Datum, target: Datum, superseded: bool = False) -> tuple[Operation, ...]:
    """The operations that work offline. A shift that a definition states comes first, or one that a standard lays
    down; the register's follow, the most accurate first."""
    if source.anonymous or target.anonymous or source == target:
        return ()
    if source.crs.is_bound or target.crs.is_bound:
        if WGS84_DATUM not in (source, target):
            return tuple(_through_wgs84(source, target, superseded))
        plain = recognised(source), recognised(target)
        others = candidates(*plain, superseded) if plain != (source, target) else ()
        return *_stated(source, target), *others
    registered = _registered(source, target, superseded)
    if standard := gost.route(source, target):
        return standard, *registered
    if gost.governs(source) or gost.governs(target):
        return *_through_wgs84(source, target, superseded), *registered
    # PROJ looks no further than one datum in between.
    return tuple(registered or _by_accuracy(_through_wgs84(source, target, superseded)))


def _publishes(datum: Datum, shift: Sequence[float]) -> bool:
    """Whether the shift is one of those that are known to lead from this datum to WGS 84."""
    known = [operation.towgs84 for operation in candidates(datum, WGS84_DATUM, superseded=True)]
    known += _UNREGISTERED_SHIFTS.get(datum.key, ())
    return any(values and np.allclose(values, shift, rtol=0, atol=_AS_PRINTED) for values in known)


@lru_cache(maxsize=64)
def recognised(datum: Datum, likely: Datum | None = None) -> Datum:
    """The registered datum behind one with a stated shift: by its name, or as the owner of that shift, which is sought
    among the built-in datums and the `likely` one. Any other datum comes back as it is."""
    if datum.anonymous or not datum.crs.is_bound:
        return datum
    if (named := datum_of(unbound(datum.crs))).is_registered and named != WGS84_DATUM:
        return named
    if not (shift := datum.stated_shift):
        return datum
    suspects = [likely] if likely and likely.is_registered else []
    if any(shift):  # a null shift fits many datums, and so points to none
        suspects += DATUMS.values()
    return next((other for other in suspects if other.ellipsoid == datum.ellipsoid and _publishes(other, shift)), datum)


def _same(source: Datum, target: Datum) -> Operation | None:
    """No operation at all, where the two are one datum under different descriptions."""
    if source == target:
        return Operation("")
    if source.ellipsoid != target.ellipsoid:
        return None
    if source.anonymous or target.anonymous:
        return Operation(tr("One system names no datum. The ellipsoids are the same, so both are taken to share one."))
    if source.stated_shift and source.stated_shift == target.stated_shift:
        return Operation("")
    shared = recognised(source, recognised(target))
    if shared == recognised(target, recognised(source)):
        return Operation("", remark=tr("Both systems are on {}, so no datum shift is applied.").format(shared.title))
    return None


def _with_code(source: Datum, target: Datum, code: str) -> Operation:
    known = candidates(source, target, superseded=True)
    wanted = re.findall(r"[0-9]+", code)
    exact = [op for op in known if re.findall(r"[0-9]+", op.code) == wanted]
    partial = [op for op in known if set(wanted) <= set(re.findall(r"[0-9]+", op.code))]
    if wanted and (exact or partial):
        return (exact or partial)[0]
    text = tr("The operation {} does not lead from {} to {}.").format(code, source.title, target.title)
    raise Question(text, "operation", _codes(known))


def _codes(operations: Iterable[Operation]) -> list[str]:
    return list(dict.fromkeys(operation.code for operation in operations if operation.code))


def coverage(known: Sequence[Operation], points: Iterable[Coordinates]) -> tuple[Floats, int]:
    """How many of the geodetic points each operation's area holds, and how many there are."""
    covered, total = np.zeros(len(known)), 0
    for part in points if known else ():
        sound = np.isfinite(part.a)
        covered += [(within(operation.area, part) & sound).sum() for operation in known]
        total += int(sound.sum())
    return covered, total


def usual(covered: Floats) -> int:
    """The first operation that covers at least half as many points as any."""
    return int((covered >= covered.max() / 2).argmax())


def choose(source: Datum, target: Datum, points: Iterable[Coordinates], code: str = "") -> Operation:
    """The operation with this code, or else the first of those that cover the most points.

    The code `none` accepts having no shift. `points` are geodetic, and are read only if there is a choice.
    """
    if code.lower() == "none":
        return no_shift() if source != target else Operation("")
    if code:
        return _with_code(source, target, code)
    if same := _same(source, target):
        return same
    known = candidates(source, target)
    covered, total = coverage(known, points)
    if not known or (total and not covered.any()):
        text = tr(
            "No operation from {} to {} is known for these points. Without one they may be hundreds of metres off."
        )
        raise Question(text.format(source.title, target.title), "operation", [*_codes(known), "none"])
    best, better = int(covered.argmax()), usual(covered)
    if known[better].accuracy == known[best].accuracy:
        return known[best]
    text = tr(
        "{} is more accurate, but does not cover {:.0f} of the points. If they are mistakes, mend them or choose it."
    )
    return replace(known[best], remark=text.format(known[better].code, covered[best] - covered[better]))


def defining_grid(datum: Datum) -> str:
    """The grid file that a datum consists of, if we lack it. A railway's "snake" grid is made so: the datum is
    warped until a plain projection of it has no distortion along the line."""
    etrs89 = Datum("EPSG:4258", "ETRS89", GRS80)
    if datum.ellipsoid != GRS80 or not datum.is_registered or datum == etrs89:
        return ""
    group = _proj_group(datum, etrs89)
    missing = group.unavailable_operations if group and not group.transformers else []
    return next((grid.short_name for item in missing if item.accuracy == 0 for grid in item.grids), "")
