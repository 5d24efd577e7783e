"""Parcels as they are typed. `figures` measures them."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.survey.contours import find_contours, find_fault
from isocol.survey.figures import Figure, Measures, local_measures
from isocol.survey.points import Point, typed_grid
from isocol.systems.base import Geodetic, Grid, Planar
from isocol.systems.local import check_reference_height
from isocol.systems.zoned import Zoned

RING_RULE = QT_TR_NOOP(
    "The ring is a whole number from 1. A ring inside an outer border is a hole; one apart is another contour."
)


@dataclass(frozen=True)
class Vertex:
    """Whether its ring is a border or a hole follows from how the rings are nested."""

    a: float | None = None
    b: float | None = None
    ring: int = 1

    def __post_init__(self) -> None:
        if self.ring < 1:
            raise IsocolError(tr(RING_RULE))


def parse_ring(text: str) -> int:
    if not re.fullmatch(r"\d{1,4}", text):
        raise IsocolError(tr(RING_RULE))
    return int(text)


@dataclass(frozen=True)
class Parcel:
    """Its vertices are X, Y in `zone` if `plane`, and otherwise B, L. `local` ones have no place on the Earth."""

    name: str = ""
    vertices: tuple[Vertex, ...] = ()
    plane: bool = True
    height: float = 0.0
    zone: int = 0
    local: bool = False

    def __post_init__(self) -> None:
        check_reference_height(self.height)

    @property
    def rings(self) -> list[list[tuple[float, float]]]:
        rings: dict[int, list[tuple[float, float]]] = {}
        for vertex in self.vertices:
            if vertex.a is not None and vertex.b is not None:
                rings.setdefault(vertex.ring, []).append((vertex.a, vertex.b))
        return [rings[number] for number in sorted(rings)]

    @cached_property
    def crossing(self) -> tuple[float, float] | None:
        """Where its rings go wrong, in the coordinates that it is given in."""
        rings = [np.array(ring) for ring in self.rings]
        if not rings or min(map(len, rings)) < 3:
            return None
        fault = find_fault(rings, find_contours(rings))
        return fault.place if fault else None

    def grid(self, system: Planar) -> Grid:
        """The zone that it was typed in, or else the one that holds its first vertex."""
        if self.plane or isinstance(system, Grid):
            return typed_grid(system, self.zone, self.local)
        return Point(self.name, *self.rings[0][0]).grid(system) if self.rings else typed_grid(system, 1)

    def figure(self, system: Planar) -> Figure:
        return Figure(self.grid(system) if self.plane else Geodetic(system.datum), [np.array(r) for r in self.rings])

    def local_measures(self, system: Planar) -> Measures:
        return local_measures([np.array(ring) for ring in self.rings], system.unit)

    def given_in(self, system: Planar, plane: bool) -> "Parcel":
        """The same vertices as X, Y or as B, L. Unfinished ones are dropped."""
        if plane == self.plane:
            return self
        if not self.rings:
            return replace(self, vertices=(), plane=plane, zone=0, local=False)
        projection, zone = self.grid(system).projection, 0
        if plane and isinstance(system, Zoned):
            zone = int(system.zones_at(*np.array(self.rings[0][:1]).T)[0])

        def convert(a: float, b: float) -> tuple[float, float]:
            if not plane:
                return projection.inverse(a * system.unit, b * system.unit)
            x, y = projection.forward(a, b)
            return x / system.unit, y / system.unit

        vertices = (Vertex(*convert(v.a, v.b), v.ring) for v in self.vertices if v.a is not None and v.b is not None)
        return replace(self, vertices=tuple(vertices), plane=plane, zone=zone)
