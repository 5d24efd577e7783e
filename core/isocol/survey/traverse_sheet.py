"""A traverse computed as on the sheet, and adjusted by the compass (Bowditch) rule.

Where it is adjusted, increments and corrections are rounded to three decimals, so that every column adds up.
"""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from isocol.errors import IsocolError
from isocol.geodesy.plane import Solution, check_length, solve_inverse
from isocol.geodesy.units import LengthUnit, unit_of
from isocol.i18n import tr
from isocol.survey.points import NamedPoints, resolve
from isocol.survey.traverse_angles import Angles, shared_out, work_angles
from isocol.survey.traverses import Traverse
from isocol.systems.base import Planar

DECIMALS = 3  # of the sheet's unit
_CLOSED = 5e-4  # a misclosure that prints as zero has no ratio
_ALONG = 3  # degrees between the misclosure and a side, within which that side's length is suspect


def _rounded(place: complex) -> complex:
    return complex(round(place.real, DECIMALS), round(place.imag, DECIMALS))


@dataclass(frozen=True)
class TraverseSheet:
    """Places and increments are x + iy, and they and the lengths are in `unit`.

    With a `fault` nothing is adjusted, and `corrections` is empty.
    """

    traverse: Traverse
    angles: Angles
    lengths: list[float]
    increments: list[complex]
    start: complex
    end: complex
    unit: LengthUnit

    @property
    def length(self) -> float:
        return math.fsum(self.lengths)

    @property
    def misclosure(self) -> complex:
        """Computed less known."""
        return _rounded(sum(self.increments) - (self.end - self.start))

    @property
    def ratio(self) -> float:
        """N in 1:N, rounded down."""
        gap = abs(self.misclosure)
        return max(math.floor(self.length / gap + 1e-9), 1) if gap > _CLOSED else math.inf

    @property
    def fault(self) -> str:
        if not self.traverse.adjusted:
            return ""
        if self.angles.fault or self.ratio >= self.traverse.length_tolerance:
            return self.angles.fault
        text = tr(
            "The linear misclosure of {}, or 1:{}, is over the tolerance of 1:{:g}, so the traverse is not adjusted."
        )
        gap = self._with_unit(abs(self.misclosure))
        return f"{text.format(gap, int(self.ratio), self.traverse.length_tolerance)} {self._slip()}"

    def _with_unit(self, length: float) -> str:
        return f"{length:z.{DECIMALS}f} {self.unit.symbol}"

    def _slip(self) -> str:
        """A wrong length moves the end along its own side."""
        names = self.traverse.names()
        along = math.degrees(math.atan2(self.misclosure.imag, self.misclosure.real))
        for index, bearing in enumerate(self.angles.bearings):
            if abs((bearing - along + 90) % 180 - 90) < _ALONG and abs(self.misclosure) < self.lengths[index]:
                return tr("It runs along the side {}–{}: check that length.").format(*names[index : index + 2])
        return tr("Check the lengths, the unit of the angles and the known points, and that no side is missing.")

    @property
    def corrections(self) -> list[complex]:
        if self.fault or not self.traverse.adjusted:
            return []
        parts = (shared_out(-part, self.lengths, DECIMALS) for part in (self.misclosure.real, self.misclosure.imag))
        return list(map(complex, *parts))

    @property
    def places(self) -> list[complex]:
        """Of the stations, with the last."""
        if not (corrections := self.corrections):
            return list(accumulate(self.increments, initial=self.start))
        steps = (step + correction for step, correction in zip(self.increments, corrections, strict=True))
        return list(map(_rounded, accumulate(steps, initial=self.start)))

    @property
    def summary(self) -> str:
        gap, closure, parts = self.misclosure, self.angles.closure, []
        if closure:
            text = tr("Angular misclosure: {:+z.1f}″, of ±{:.1f}″ allowed.")
            parts.append(text.format(closure.misclosure, closure.allowed))
        figures = map(self._with_unit, (gap.real, gap.imag, abs(gap), self.length))
        text = tr("Misclosure: fx = {}, fy = {}, f = {} over {}").format(*figures)
        ratio = f" (1:{int(self.ratio)})" if math.isfinite(self.ratio) else ""
        return " ".join([*parts, text + ratio + ".", *self.remarks])

    @property
    def remarks(self) -> list[str]:
        traverse, found = self.traverse, []
        if any(leg.length is not None for leg in traverse.legs[len(self.lengths) :]):
            found.append(tr("Row {} is unfinished, so the traverse stops there.").format(len(self.lengths) + 1))
        if traverse.adjusted and traverse.turning and not self.angles.closure:
            lacking = tr("The angles are not checked: that needs the angle at the end, and the bearing out of it.")
            found.append(
                tr("The angles are not checked: that needs the angle at the start.") if traverse.is_closed else lacking
            )
        return found


def traverse_sheet(traverse: Traverse, system: Planar, points: NamedPoints) -> TraverseSheet | None:
    """None until it has a start and a side."""
    if not (traverse.start and traverse.sides):
        return None
    lengths = [check_length(leg.length or 0.0) / system.unit for leg in traverse.sides]
    first = resolve(traverse.start, points)
    last = resolve(traverse.close or traverse.start, points)
    start, end = (complex(*place) / system.unit for place in (first.in_plane(system), last.in_plane_of(first, system)))
    angles = work_angles(traverse)
    radians = map(math.radians, angles.bearings)
    increments = [complex(d * math.cos(a), d * math.sin(a)) for d, a in zip(lengths, radians, strict=True)]
    if traverse.adjusted:
        start, end, increments = _rounded(start), _rounded(end), list(map(_rounded, increments))
    return TraverseSheet(traverse, angles, lengths, increments, start, end, unit_of(system.unit))


def solved_sides(traverse: Traverse, system: Planar, points: NamedPoints) -> list[Solution]:
    """Each side with its geodesic."""
    if not (sheet := traverse_sheet(traverse, system, points)):
        return []
    plane = traverse.grid(system, points).projection
    places = (place * system.unit for place in sheet.places)
    return [solve_inverse(plane, a.real, a.imag, b.real, b.imag) for a, b in pairwise(places)]


def finished_sheet(traverse: Traverse, system: Planar, points: NamedPoints) -> TraverseSheet:
    if not (sheet := traverse_sheet(traverse, system, points)):
        raise IsocolError(tr("The traverse needs a start and at least one leg."))
    return sheet
