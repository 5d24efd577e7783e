"""Conversion between systems, with a cause for each point that fails and a hint for each that looks wrong."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError, Question
from isocol.i18n import tr
from isocol.projections.base import PREFIX_UNIT, keep
from isocol.systems import operations, routes
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Grid, Planar, System, within
from isocol.systems.geoid import Geoid, LinkedGeoid
from isocol.systems.height_rule import HeightChoice, HeightRule, settle_heights
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL
from isocol.systems.operations import Helmert, Operation
from isocol.systems.shift_grid import ShiftGrid

_HIGHEST = 100_000.0  # metres; a point farther from the surface is computed and marked
_LEAST_HEIGHT_CHANGE = 5e-4  # metres
_NO_ANGLE = 1000.0  # a number beyond this is no slip in an angle, but a length

DatumChoice = str | Helmert | ShiftGrid
"""An operation's code, seven parameters or a grid. An empty code leaves the choice to the program."""

_Slip = tuple[Floats, Floats, str]
"""The coordinates that may have been meant, and what to say if they were."""


def _could_be_nmea(lat: float, lon: float) -> bool:
    """As ddmm.mmmm."""
    (lat_degrees, lat_minutes), (lon_degrees, lon_minutes) = divmod(abs(lat), 100), divmod(abs(lon), 100)
    return lat_degrees <= 90 and lon_degrees <= 180 and max(lat_minutes, lon_minutes) < 60


def _slips_of_angles(point: Coordinates) -> Iterator[_Slip]:
    lat, lon = point.horizontal
    yield lon, lat, tr("Latitude and longitude are probably swapped.")
    signs = tr("A sign is probably wrong: south and west are negative.")
    yield from ((-lat, lon, signs), (lat, -lon, signs), (-lat, -lon, signs))


def _slips_in_plane(point: Coordinates, system: Planar) -> Iterator[_Slip]:
    x, y = point.horizontal
    yield y, x, tr("X and Y are probably swapped: X is north and Y is east.")
    # A drawing in a system that counts south and west is commonly kept with both signs reversed, to have north up.
    yield -x, -y, tr("The signs of X and Y are probably reversed.")
    yield -y, -x, tr("X and Y are probably swapped, and their signs reversed.")
    if system.unit != 1:
        yield x / system.unit, y / system.unit, tr("X and Y are probably in metres, which is not the system's unit.")
    elif isinstance(system, Grid) and system.bounds:
        prefix = float(system.projection.forward_or_nan(*system.bounds.centre)[1] // PREFIX_UNIT)
        given = float(y[0] // PREFIX_UNIT)
        if prefix >= 0 and given != prefix:
            if given <= 0:
                text = tr("Y probably lacks the zone prefix {:.0f}.").format(prefix)
            else:
                text = tr("The point probably belongs to zone {:.0f}, which is not this system.").format(given)
            yield x, y % PREFIX_UNIT + prefix * PREFIX_UNIT, text


@dataclass(frozen=True)
class Converted:
    points: Coordinates
    geodetic: Coordinates
    """On the target's datum, with the height in metres."""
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
    heights: HeightRule = field(default_factory=HeightRule)

    @classmethod
    def plan(
        cls, source: System, target: System, points: Iterable[Coordinates], choice: DatumChoice = ""
    ) -> "Conversion":
        """Settles the datum operation for all of `points`, which are in the source system."""
        if isinstance(choice, Helmert):
            return cls(source, target, operations.typed(choice, source.datum, target.datum))
        if isinstance(choice, ShiftGrid):
            return cls(source, target, choice.operation(source.datum, target.datum))
        seen: list[Coordinates] = []

        def geodetic() -> Iterator[Coordinates]:
            for part in points:
                if not seen:
                    seen.append(part)
                yield source.to_geodetic(part)

        try:
            return cls(source, target, routes.choose(source.datum, target.datum, geodetic(), choice))
        except Question as question:
            within_source = cls.to_geodetic(source)
            row = within_source.stray_row(seen[0]) if seen else None
            if row is None:
                raise
            cause = within_source.explain(seen[0].row(row))
            raise Question(f"{cause} {question}", question.option, question.choices) from None

    @classmethod
    def to_geodetic(cls, system: System) -> "Conversion":
        """To B and L on the system's own datum."""
        return cls(system, Geodetic(system.datum), Operation(""))

    @classmethod
    def from_geodetic(cls, system: System) -> "Conversion":
        """From B and L on the system's own datum."""
        return cls(Geodetic(system.datum), system, Operation(""))

    @classmethod
    def rough(cls, source: System, target: System, points: Iterable[Coordinates]) -> "Conversion":
        """For outlines and terrain, where an unknown datum shift is worth a remark and not a refusal."""
        try:
            return cls.plan(source, target, points)
        except Question:
            return cls(source, target, operations.no_shift())

    @property
    def remarks(self) -> list[str]:
        return list(dict.fromkeys(self.source.remarks + self.target.remarks + self.operation.remarks))

    def with_heights(self, choice: HeightChoice, found: str = "", points: Iterable[Coordinates] = ()) -> "Conversion":
        """For points that have heights. `found` is their kind as a file shows it. Only a geoid needs the `points`."""
        for system, kind in ((self.source, choice.given), (self.target, choice.wanted)):
            if isinstance(system, Geocentric) and kind == SEA_LEVEL:
                raise IsocolError(tr("Geocentric coordinates have no heights above sea level."))
        rule, geoid = settle_heights(self.source.vertical, self.target.vertical, choice, found)
        return replace(self, heights=replace(rule, geoid=self._linked(geoid, rule.kind, points) if geoid else None))

    def _linked(self, geoid: Geoid, kind: str, points: Iterable[Coordinates]) -> LinkedGeoid:
        """To the end whose heights are ellipsoidal; by this conversion's own shift, if that leads to the geoid."""
        own, other = (self.source, self.target) if kind == ELLIPSOIDAL else (self.target, self.source)
        if other.datum == geoid.datum != own.datum and self.operation.shifts:
            return LinkedGeoid(geoid, self.operation if kind == ELLIPSOIDAL else self.operation.reversed())
        return LinkedGeoid.of(geoid, own.datum, map(self.source.to_geodetic, points))

    @property
    def height_unit_remarks(self) -> list[str]:
        """Wherever any unit is not the metre, since heights need not share that of x and y."""
        source, target = self.source, self.target
        if {self.heights.source_unit, self.heights.target_unit, source.unit, target.unit} == {1}:
            return []
        return [tr("The third coordinate is read as {}, and written as {}.").format(source.vertical, target.vertical)]

    def height_change(self, points: Iterable[Coordinates]) -> float | None:
        """What the datum shift adds to the first point's ellipsoidal height; None if it leaves heights alone."""
        if not self.operation.steps or isinstance(self.target, Geocentric):
            return None
        for part in points:
            before = self.from_source(part)
            changes = self.operation.apply(before).c - before.c
            known = changes[np.isfinite(changes + before.a)]
            if known.size:
                return float(known[0]) if np.abs(known).max() >= _LEAST_HEIGHT_CHANGE else None
        return None

    def from_source(self, points: Coordinates) -> Coordinates:
        """B, L and the height in metres, on the source's datum."""
        geodetic = self.source.to_geodetic(points)
        return replace(geodetic, c=geodetic.c * self.heights.source_unit)

    def shift(self, before: Coordinates) -> Coordinates:
        """A height above sea level stands in for the ellipsoidal one, which moves B and L by a millimetre or so."""
        after, geoid = self.operation.apply(before), self.heights.geoid
        if not geoid:
            return replace(after, c=before.c) if self.heights.kind == SEA_LEVEL else after
        if self.heights.kind == ELLIPSOIDAL:
            height = before.c - geoid.height(before)
        else:  # shifted again from the true height, so that the way back ends where this one began
            height = before.c + geoid.height(after)
            after = self.operation.apply(replace(before, c=before.c + height - after.c))
        lat, lon = keep(np.isfinite(height), after.a, after.b)
        return Coordinates(lat, lon, height)

    def to_target(self, after: Coordinates) -> Coordinates:
        return self.target.from_geodetic(replace(after, c=after.c / self.heights.target_unit))

    def run(self, points: Coordinates) -> Converted:
        with np.errstate(all="ignore"):
            before = self.from_source(points)
            after = self.shift(before)
            result = self.to_target(after)
            inside = self.source.inside(before, points) & self.target.inside(after, result)
            inside &= np.abs(before.c) < _HIGHEST
            inside &= within(self.operation.area, before)
            if self.heights.geoid:
                inside &= within(self.heights.geoid.link.area, before)
            return Converted(result, after, ~inside & np.isfinite(result.a))

    def cause(self, point: Coordinates) -> str:
        """Why one point failed, or why it is marked as outside."""
        with np.errstate(all="ignore"):
            before = self.from_source(point)
            if np.isnan(before.a[0]):
                return self.source.why_unreadable(point)
            after = self.shift(before)
            if np.isnan(after.a[0]):
                if self.heights.geoid and np.isfinite(self.operation.apply(before).a[0]):
                    return tr("The geoid {} has no value at this point.").format(self.heights.geoid.geoid.name)
                return self.operation.failure or tr("The datum operation fails at this point.")
            result = self.to_target(after)
        if np.isnan(result.a[0]):
            return self.target.why_unwritable(after)
        if not abs(before.c[0]) < _HIGHEST:
            return tr("The point is {:.0f} km from the Earth's surface.").format(abs(before.c[0]) / 1000)
        outside = tr("The point, at B = {:.3f}°, L = {:.3f}°, is outside the area of {}.")
        lat, lon, _ = before.first()
        if not self.source.inside(before, point)[0]:
            owner = self.source
            if isinstance(owner, Planar) and within(owner.datum.area, before)[0]:
                owner = owner.grid_of(point)
        elif not self.target.inside(after, result)[0]:
            owner = self.target
        elif self.heights.geoid and within(self.operation.area, before)[0]:
            return outside.format(lat, lon, self.heights.geoid.link.title)
        else:
            return outside.format(lat, lon, self.operation.title)
        return f"{outside.format(lat, lon, owner.title)} {owner.outside_remark}".rstrip()

    def is_sound(self, point: Coordinates) -> bool:
        result = self.run(point)
        return not (result.failed[0] or result.outside[0])

    def hint(self, point: Coordinates) -> str:
        """The classic slip that would explain a failed or outlying point, if there is one."""
        a, b, _ = point.first()
        if isinstance(self.source, Geodetic):
            if max(abs(a), abs(b)) > _NO_ANGLE:
                metres = tr("These look like metres, not degrees: is the source a plane system?")
                if _could_be_nmea(a, b):
                    nmea = tr("If they are ddmm.mmmm, as in NMEA, set the form so (--input-angles nmea).")
                    return f"{metres} {nmea}"
                return metres
            return self._first_that_mends(point, _slips_of_angles(point))
        if abs(a) <= 180 and abs(b) <= 360:
            return tr("These look like degrees, not metres: is the source a geodetic system?")
        if not isinstance(self.source, Planar):
            return ""
        return self._first_that_mends(point, _slips_in_plane(point, self.source))

    def _first_that_mends(self, point: Coordinates, slips: Iterable[_Slip]) -> str:
        return next((text for a, b, text in slips if self.is_sound(replace(point, a=a, b=b))), "")

    def explain(self, point: Coordinates) -> str:
        return f"{self.cause(point)} {self.hint(point)}".rstrip()

    def stray_row(self, points: Coordinates) -> int | None:
        """Of the first point that is outside, if none of them is where it should be."""
        result = self.run(points)
        if not result.outside.any() or not (result.outside | result.failed).all():
            return None
        return int(result.outside.argmax())

    def single(self, point: Coordinates) -> Coordinates:
        result = self.run(point)
        if result.failed[0]:
            raise IsocolError(self.explain(point))
        return result.points
