"""Changes of datum. One operation serves a whole job: left alone, PROJ would choose point by point."""

import math
import re
import warnings
from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from isocol.errors import IsocolError, Question
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.systems.base import Coordinates, within
from isocol.systems.datums import WGS84, Datum, area_of, bare, shape_terms
from isocol.systems.foreign import transform

if TYPE_CHECKING:
    from pyproj import Transformer

CONVENTIONS = ("coordinate-frame", "position-vector")
# EPSG's "time-specific" links, which PROJ lists but cannot run. They are plain shifts at their own epoch.
_TIME_SPECIFIC = {("EPSG:7683", "EPSG:9475"): 7705}


@dataclass(frozen=True)
class Helmert:
    """Shifts in metres, rotations in seconds, scale in ppm. GOST's rotations are coordinate-frame ones."""

    dx: float
    dy: float
    dz: float
    rx: float = 0.0
    ry: float = 0.0
    rz: float = 0.0
    ds: float = 0.0
    convention: str = "coordinate-frame"

    def __post_init__(self) -> None:
        if self.convention not in CONVENTIONS:
            raise IsocolError(tr("The rotation convention must be one of: {}.").format(", ".join(CONVENTIONS)))
        limits = (1e4,) * 3 + (600,) * 3 + (1e3,)
        if not all(abs(value) < limit for value, limit in zip(astuple(self), limits, strict=False)):
            raise IsocolError(tr("The seven parameters are too large: give metres, seconds of arc and ppm."))

    @property
    def towgs84(self) -> tuple[float, ...]:
        """The values with position-vector rotations, as `+towgs84` wants them."""
        sign = -1 if self.convention == "coordinate-frame" else 1
        return self.dx, self.dy, self.dz, sign * self.rx + 0.0, sign * self.ry + 0.0, sign * self.rz + 0.0, self.ds


@dataclass(frozen=True)
class Step:
    """A PROJ pipeline between the geographic CRSs of two datums."""

    pipeline: str
    source: Datum
    target: Datum

    def shifts(self) -> list[tuple[Helmert, bool]]:
        """Its seven-parameter shifts, each with whether it runs backwards; empty if it uses any other method."""
        if re.search(r"grid|molo|geogoffset|\bd[xyz]=|\bexact\b", self.pipeline):
            return []
        found = []
        for step in self.pipeline.replace("+", "").split("step"):
            if "proj=helmert" in step:
                terms = dict(re.findall(r"(\w+)=(\S+)", step))
                values: list[Any] = [
                    round(float(terms.get(name, 0)), 8) for name in ("x", "y", "z", "rx", "ry", "rz", "s")
                ]
                values.append(terms.get("convention", "coordinate_frame").replace("_", "-"))
                found.append((Helmert(*values), "inv" in step.split()))
        return found


@lru_cache(maxsize=32)
def _transformer(pipeline: str) -> "Transformer":
    from pyproj import Transformer

    return Transformer.from_pipeline(pipeline)


@dataclass(frozen=True)
class Operation:
    name: str
    code: str = ""
    accuracy: float | None = None
    area: Bounds | None = None
    steps: tuple[Step, ...] = ()
    remark: str = ""

    def __str__(self) -> str:
        accuracy = tr("accuracy not known") if self.accuracy is None else tr("accuracy {:g} m").format(self.accuracy)
        return f"{self.name} ({', '.join(filter(None, (self.code, accuracy)))})" if self.steps else self.name

    def apply(self, points: Coordinates) -> Coordinates:
        for step in self.steps:
            native = step.source.frame.to_native(points.a, points.b)
            first, second, h = transform(_transformer(step.pipeline), *native, points.c)
            points = Coordinates(*step.target.frame.from_native(first, second), h)
        return points


def typed(helmert: Helmert, source: Datum, target: Datum, *, backwards: bool = False) -> Operation:
    terms = " ".join(
        f"+{k}={v!r}" for k, v in zip(("x", "y", "z", "rx", "ry", "rz", "s"), astuple(helmert), strict=False)
    )
    pipeline = (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart "
        f"{shape_terms(source.ellipsoid)}"
        f" +step {'+inv' * backwards} +proj=helmert {terms} +convention={helmert.convention.replace('-', '_')}"
        f" +step +inv +proj=cart {shape_terms(target.ellipsoid)} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    name = tr("Seven parameters as typed, {} rotations").format(helmert.convention)
    return Operation(name, steps=(Step(pipeline, bare(source.ellipsoid), bare(target.ellipsoid)),))


def no_shift() -> Operation:
    return Operation(tr("No datum shift: B and L are carried over unchanged, which may be hundreds of metres off"))


def _from_proj(transformer: "Transformer", source: Datum, target: Datum) -> Operation:
    described = transformer.to_json_dict()
    parts = [part for part in described.get("steps", [described]) if part["type"] != "Conversion"]
    ids = [described["id"]] if "id" in described else [part["id"] for part in parts if "id" in part]
    codes = [
        f"EPSG:{item['code']}" for item in ids if "EPSG" in item["authority"] and item["code"] not in (15498, 15499)
    ]
    # The registered operations are two-dimensional and carry the height past the shift; ours are ellipsoidal.
    pipeline = re.sub(r"step proj=(push|pop) v_3 ?", "", transformer.definition)
    accuracy = transformer.accuracy if transformer.accuracy >= 0 else None
    name = " + ".join(part["name"] for part in parts if "axis order" not in part["name"]) or transformer.description
    return Operation(name, "+".join(codes), accuracy, area_of(transformer), (Step(pipeline, source, target),))


def _time_specific(source: Datum, target: Datum) -> list[Operation]:
    from pyproj.crs import CoordinateOperation  # type: ignore[attr-defined]

    ends = source.definition, target.definition
    if not (code := _TIME_SPECIFIC.get(ends) or _TIME_SPECIFIC.get(ends[::-1])):
        return []
    entry = CoordinateOperation.from_epsg(code)
    units = (1.0,) * 3 + (math.degrees(3600),) * 3 + (1e6,)
    values: list[Any] = [
        round(float(p.value) * p.unit_conversion_factor * unit, 12)
        for p, unit in zip(entry.params, units, strict=False)
    ]
    steps = typed(Helmert(*values), source, target, backwards=ends not in _TIME_SPECIFIC).steps
    return [Operation(entry.name, f"EPSG:{code}", entry.accuracy, area_of(entry), steps)]


def _chained(first: Operation, second: Operation) -> Operation | None:
    area = first.area and second.area and first.area.overlap(second.area)
    if not area or first.accuracy is None or second.accuracy is None:
        return None
    name, accuracy = f"{first.name} + {second.name}", round(first.accuracy + second.accuracy, 3)
    return Operation(name, f"{first.code}+{second.code}", accuracy, area, first.steps + second.steps)


@lru_cache(maxsize=64)
def candidates(source: Datum, target: Datum, superseded: bool = False) -> tuple[Operation, ...]:
    """The operations that work offline, the most accurate first."""
    from pyproj.transformer import TransformerGroup

    if source.anonymous or target.anonymous:
        return ()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that a better operation needs a grid file which is not installed
        try:
            found = TransformerGroup(
                source.crs, target.crs, allow_ballpark=False, allow_superseded=superseded
            ).transformers
        except IndexError:  # pyproj, when the best operation is one that PROJ cannot run
            found = []
    operations = _time_specific(source, target) + [_from_proj(item, source, target) for item in found]
    if not operations and WGS84 not in (source, target):  # PROJ looks no further than one datum in between
        pairs = ((a, b) for a in candidates(source, WGS84) for b in candidates(WGS84, target))
        operations = [chain for a, b in pairs if (chain := _chained(a, b))]
    return tuple(sorted(operations, key=lambda item: math.inf if item.accuracy is None else item.accuracy))


def shift_to_wgs84(datum: Datum, operation: Operation) -> tuple[float, ...] | None:
    """The operation from `datum` to WGS 84 as `+towgs84` values, if it has that form."""
    shifts = operation.steps[0].shifts()
    if not shifts and not re.search(r"grid|molo|geogoffset|helmert", operation.steps[0].pipeline):
        return (0.0,) * 7
    return shifts[0][0].towgs84 if len(shifts) == 1 and not shifts[0][1] and not datum.frame.prime_meridian else None


def _same(source: Datum, target: Datum) -> Operation | None:
    """No operation at all, where the two are one datum under different descriptions."""
    if source == target:
        return Operation("")
    if source.ellipsoid != target.ellipsoid:
        return None
    if source.anonymous or target.anonymous:
        return Operation(tr("One system names no datum. The ellipsoids are the same, so both are taken to share one."))
    if source.crs.is_bound or target.crs.is_bound:
        ours, theirs = ({shift_to_wgs84(d, op) for op in candidates(d, WGS84)} - {None} for d in (source, target))
        if ours & theirs:
            return Operation("")
    return None


def choose(source: Datum, target: Datum, points: Iterable[Coordinates], code: str = "") -> Operation:
    """The operation with this code, or else the most accurate of those that cover the most points.

    The code `none` accepts having no shift. `points` are geodetic, and are read only if there is a choice.
    """
    if code.lower() == "none":
        return no_shift() if source != target else Operation("")
    same = _same(source, target)
    if same and not code:
        return same
    known = () if source == target else candidates(source, target, bool(code))
    codes = [operation.code for operation in known if operation.code]
    if code:
        wanted = re.findall(r"[0-9]+", code)
        exact = [op for op in known if re.findall(r"[0-9]+", op.code) == wanted]
        partial = [op for op in known if set(wanted) <= set(re.findall(r"[0-9]+", op.code))]
        if wanted and (exact or partial):
            return (exact or partial)[0]
        raise Question(
            tr("The operation {} does not lead from {} to {}.").format(code, source.title, target.title),
            "operation",
            codes,
        )
    covered, total = np.zeros(len(known)), 0
    for part in points if known else ():
        covered += [within(operation.area, part).sum() for operation in known]
        total += int(np.isfinite(part.a).sum())
    if known and (covered.any() or not total):
        best, usual = int(covered.argmax()), int((covered >= covered.max() / 2).argmax())
        if known[usual].accuracy == known[best].accuracy:
            return known[best]
        text = tr(
            "{} is more accurate, but does not cover {:.0f} of the points. If they are mistakes, "
            "mend them or choose it."
        )
        return replace(known[best], remark=text.format(known[usual].code, covered[best] - covered[usual]))
    raise Question(
        tr(
            "No operation from {} to {} is known for these points. Without one they may be hundreds of metres off."
        ).format(source.title, target.title),
        "operation",
        [*codes, "none"],
    )
