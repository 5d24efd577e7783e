"""Traverses, and their misclosure."""

import math
from dataclasses import dataclass

from isocol.geodesy.plane import Solution, solve_direct
from isocol.i18n import tr
from isocol.survey.points import End, NamedPoints, resolve
from isocol.systems.base import Grid, Planar

_CLOSED = 5e-4  # metres: a misclosure that prints as zero has no ratio


@dataclass(frozen=True)
class Leg:
    length: float | None = None
    angle: float | None = None


@dataclass(frozen=True)
class Misclosure:
    """Computed less known, in metres."""

    x: float
    y: float
    length: float

    @property
    def text(self) -> str:
        linear = math.hypot(self.x, self.y)
        text = tr("Misclosure: fx = {:z.3f} m, fy = {:z.3f} m, f = {:.3f} m over {:.3f} m").format(
            self.x, self.y, linear, self.length
        )
        return text + (f" (1:{self.length / linear:.0f})" if linear > _CLOSED else "")


@dataclass(frozen=True)
class Traverse:
    """A chain of direct problems in the plane. Each leg has a bearing, or with `turning` every leg but the first has
    the angle on the left of the way, clockwise from the leg behind. It closes on `close`, or else on its start."""

    start: End = ""
    close: End = ""
    turning: bool = False
    legs: tuple[Leg, ...] = ()

    def grid(self, system: Planar, points: NamedPoints) -> Grid:
        """A traverse is worked in the zone of its start."""
        return resolve(self.start, points).grid(system)

    def solve(self, system: Planar, points: NamedPoints) -> list[Solution]:
        """As far as the legs are complete."""
        if not self.start:
            return []
        solved: list[Solution] = []
        for leg in self.legs:
            if leg.length is None or leg.angle is None:
                break
            x, y = (solved[-1].end.x, solved[-1].end.y) if solved else resolve(self.start, points).in_plane(system)
            bearing = (solved[-1].end.bearing + leg.angle) % 360 if solved and self.turning else leg.angle
            solved.append(solve_direct(self.grid(system, points).projection, x, y, leg.length, bearing))
        return solved

    def misclosure(self, system: Planar, points: NamedPoints) -> Misclosure | None:
        solved = self.solve(system, points)
        if not solved:
            return None
        x, y = resolve(self.close or self.start, points).in_plane(system, self.grid(system, points))
        return Misclosure(solved[-1].end.x - x, solved[-1].end.y - y, sum(leg.distance for leg in solved))
