"""Conversion between systems, with a cause for each point that fails and a hint for each that looks wrong."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from isocol.arrays import Mask
from isocol.errors import IsocolError, Question
from isocol.i18n import tr
from isocol.systems import operations
from isocol.systems.base import Coordinates, Geodetic, Grid, Planar, System, within
from isocol.systems.operations import Helmert, Operation

_HIGHEST = 100_000.0  # metres; a point farther from the surface is computed and marked


@dataclass(frozen=True)
class Converted:
    points: Coordinates
    geodetic: Coordinates
    """On the target's datum."""
    outside: Mask
    """Computed, but beyond the area of a system or of the operation."""

    @property
    def failed(self) -> Mask:
        return np.isnan(self.points.a)


@dataclass(frozen=True)
class Conversion:
    source: System
    target: System
    operation: Operation

    @classmethod
    def plan(
        cls, source: System, target: System, points: Iterable[Coordinates], choice: str | Helmert = ""
    ) -> "Conversion":
        """Settles the datum operation for all of `points`, which are in the source system."""
        if isinstance(choice, Helmert):
            return cls(source, target, operations.typed(choice, source.datum, target.datum))
        geodetic = (source.to_geodetic(part) for part in points)
        return cls(source, target, operations.choose(source.datum, target.datum, geodetic, choice))

    @classmethod
    def rough(cls, source: System, target: System, points: Iterable[Coordinates]) -> "Conversion":
        """For outlines and terrain, where an unknown datum shift is worth a remark and not a refusal."""
        try:
            return cls.plan(source, target, points)
        except Question:
            return cls(source, target, operations.no_shift())

    @property
    def remarks(self) -> list[str]:
        notes = self.source.remarks + self.target.remarks
        notes += [tr("Datum: {}").format(self.operation)] if self.operation.name else []
        return list(dict.fromkeys(filter(None, [*notes, self.operation.remark])))

    def run(self, points: Coordinates) -> Converted:
        with np.errstate(all="ignore"):
            before = self.source.to_geodetic(points)
            after = self.operation.apply(before)
            result = self.target.from_geodetic(after)
            inside = self.source.inside(before, points) & self.target.inside(after, result)
            inside &= np.abs(before.c) < _HIGHEST
            return Converted(result, after, ~(inside & within(self.operation.area, before)) & np.isfinite(result.a))

    def cause(self, point: Coordinates) -> str:
        """Why one point failed, or why it is marked as outside."""
        with np.errstate(all="ignore"):
            before = self.source.to_geodetic(point)
            if np.isnan(before.a[0]):
                return self.source.why_unreadable(point)
            after = self.operation.apply(before)
            if np.isnan(after.a[0]):
                return tr("The datum operation fails at this point.")
            result = self.target.from_geodetic(after)
        if np.isnan(result.a[0]):
            return self.target.why_unwritable(after)
        if not abs(before.c[0]) < _HIGHEST:
            return tr("The point is {:.0f} km from the Earth's surface.").format(abs(before.c[0]) / 1000)
        if not self.source.inside(before, point)[0]:
            in_datum = isinstance(self.source, Planar) and within(self.source.datum.area, before)[0]
            owner = (
                self.source.grid_of(point).title if isinstance(self.source, Planar) and in_datum else self.source.title
            )
        else:
            owner = self.operation.name if self.target.inside(after, result)[0] else self.target.title
        return tr("The point, at B = {:.3f}°, L = {:.3f}°, is outside the area of {}.").format(
            *before.first()[:2], owner
        )

    def hint(self, point: Coordinates) -> str:
        """The classic slip that would explain a failed or outlying point, if there is one."""

        def sound(other: Coordinates) -> bool:
            result = self.run(other)
            return not (result.failed[0] or result.outside[0])

        a, b, _ = point.first()
        swapped = replace(point, a=point.b, b=point.a)
        if isinstance(self.source, Geodetic):
            if max(abs(a), abs(b)) > 1000:
                return tr("These look like metres, not degrees: is the source a plane system?")
            return tr("Latitude and longitude are probably swapped.") if sound(swapped) else ""
        if abs(a) <= 180 and abs(b) <= 360:
            return tr("These look like degrees, not metres: is the source a geodetic system?")
        if not isinstance(self.source, Planar):
            return ""
        if sound(swapped):
            return tr("X and Y are probably swapped: X is north and Y is east.")
        if isinstance(self.source, Grid) and self.source.bounds:
            prefix = float(self.source.projection._forward_or_nan(*self.source.bounds.centre)[1] // 1e6)
            if prefix >= 0 and b // 1e6 != prefix and sound(replace(point, b=point.b % 1e6 + prefix * 1e6)):
                if b < 1e6:
                    return tr("Y probably lacks the zone prefix {:.0f}.").format(prefix)
                return tr("The point probably belongs to zone {:.0f}, which is not this system.").format(b // 1e6)
        return ""

    def explain(self, point: Coordinates) -> str:
        return f"{self.cause(point)} {self.hint(point)}".rstrip()

    def single(self, point: Coordinates) -> Coordinates:
        result = self.run(point)
        if result.failed[0]:
            raise IsocolError(self.explain(point))
        return result.points
