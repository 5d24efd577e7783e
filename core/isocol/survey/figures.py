"""Parcels measured on the ellipsoid and in any plane system."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy import geodesic
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.survey.contours import Contours, as_polygons, find_contours, find_fault
from isocol.survey.planes import in_one_grid
from isocol.systems.base import Coordinates, Grid, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.local import check_reference_height

_STEP = 100.0  # metres between the points by which a side is followed
_MOST_STEPS = 512
_IN_PLANE = "X = {:.3f}, Y = {:.3f}"
_ON_ELLIPSOID = "B = {:.7f}°, L = {:.7f}°"
_SAME_NUMBER = 1.0  # metres: more than any rounding, and less than any change of zone


@dataclass(frozen=True)
class Measures:
    area: float
    perimeter: float

    @property
    def hectares(self) -> float:
        return self.area / 1e4


def plane_measures(rings: Sequence[Floats], contours: Contours) -> Measures:
    """The perimeter takes in the holes' borders."""
    polygons = as_polygons([ring - rings[0][0] for ring in rings], contours)
    return Measures(sum(polygon.area for polygon in polygons), sum(polygon.length for polygon in polygons))


def _check_vertices(rings: Sequence[Floats]) -> None:
    if not rings or any(len(np.unique(ring, axis=0)) < 3 for ring in rings):
        raise IsocolError(tr("Each ring of a parcel needs at least three different vertices."))


def local_measures(rings: Sequence[Floats], unit: float = 1.0) -> Measures:
    """Of a parcel in plain X, Y, which are in `unit` metres."""
    _check_vertices(rings)
    return plane_measures([ring * unit for ring in rings], _sound_contours(rings, rings, _IN_PLANE))


class Figure:
    """A parcel: the rings of its contours and their holes, each an array of vertices in `system`.

    Its sides are straight in the plane that it is given in, or geodesics if it is given by B and L. They are
    followed in short steps onto any other surface, so that every area is that of one and the same piece of ground.
    """

    def __init__(self, system: System, rings: Sequence[Floats]) -> None:
        self.datum = system.datum
        _check_vertices(rings)
        self.warnings: list[str] = []
        self.corners = [self._geodetic(system, ring) for ring in rings]
        """B, L of each ring's vertices."""
        self.grid = system.grid_of(Coordinates.single(*rings[0][0, :2])) if isinstance(system, Planar) else None
        self.plane_rings = self._in_plane(self.grid, rings) if self.grid else []
        """x, y of each ring's vertices in metres, if the parcel is given in a plane."""
        if self.grid:
            in_own_unit = [ring / self.grid.unit for ring in self.plane_rings]  # a fault is named by its X and Y
            contours = _sound_contours(in_own_unit, in_own_unit, _IN_PLANE)
            outline = [np.column_stack(self.grid.projection.inverse(*_subdivide(ring).T)) for ring in self.plane_rings]
        else:
            outline, middle = (
                [_along_geodesics(self.datum.ellipsoid, ring) for ring in self.corners],
                self.corners[0][0, 1],
            )
            contours = _sound_contours(_unwrapped(outline, middle), _unwrapped(self.corners, middle), _ON_ELLIPSOID)
        self.contours = contours
        self.outline = outline
        """B, L of each ring, in short steps."""

    @property
    def holes(self) -> list[int]:
        """The indices of the rings that are holes."""
        return [hole for _, *holes in self.contours for hole in holes]

    def _geodetic(self, system: System, ring: Floats) -> Floats:
        conversion = Conversion.to_geodetic(system)
        heights = ring[:, 2] if ring.shape[1] > 2 else np.zeros(len(ring))
        points = Coordinates(ring[:, 0], ring[:, 1], heights)
        result = conversion.run(points)
        if result.failed.any():
            index = int(result.failed.argmax())
            raise IsocolError(tr("Vertex {}: {}").format(index + 1, conversion.explain(points.row(index))))
        if result.outside.any() and not self.warnings:
            self.warnings.append(conversion.explain(points.row(int(result.outside.argmax()))))
        return np.column_stack(result.points.horizontal)

    def _in_plane(self, grid: Grid, rings: Sequence[Floats]) -> list[Floats]:
        """A vertex keeps its typed numbers, unless they lack the prefix or belong to another zone."""
        found = []
        for ring, corners in zip(rings, self.corners, strict=True):
            projected, given = np.column_stack(grid.projection.forward(*corners.T)), ring[:, :2] * grid.unit
            found.append(np.where(np.abs(projected - given) < _SAME_NUMBER, given, projected))
        return found

    def on_ellipsoid(self, height: float = 0.0) -> Measures:
        """On the ellipsoid, or on the parallel surface at a height above it."""
        check_reference_height(height)
        found = [geodesic.ring_measures(self.datum.ellipsoid, *ring.T) for ring in self.outline]
        lift = 1 + height / self.radius
        area = sum(found[border][0] for border, *_ in self.contours) - sum(found[hole][0] for hole in self.holes)
        return Measures(area * lift**2, sum(length for _, length in found) * lift)

    def at_ellipsoidal_height(self, height: float) -> Measures:
        """The height counts from the datum's parent ellipsoid, where its own is an enlarged one."""
        return self.on_ellipsoid(self.datum.ellipsoid.height_above(self.corners[0][0, 0], height))

    @property
    def radius(self) -> float:
        borders = np.concatenate([self.outline[border] for border, *_ in self.contours])
        return float(self.datum.ellipsoid.mean_radius(borders[:, 0].mean()))

    def in_system(self, system: Planar) -> tuple[Grid, Measures, str]:
        if system is self.grid and self.grid:
            return self.grid, plane_measures(self.plane_rings, self.contours), ""
        lat, lon = np.concatenate(self.outline).T
        grid, x, y, operation = in_one_grid(self.datum, lat, lon, system)
        cuts = np.cumsum([len(ring) for ring in self.outline])[:-1]
        return grid, plane_measures(np.split(np.column_stack([x, y]), cuts), self.contours), operation


def _unwrapped(rings: Sequence[Floats], middle: float) -> list[Floats]:
    """Without a jump at 180°: every longitude within half a turn of `middle`."""
    return [np.column_stack([ring[:, 0], middle + wrap_longitude(ring[:, 1] - middle)]) for ring in rings]


def _steps(length: float) -> int:
    return min(1 + int(length / _STEP), _MOST_STEPS)


def _subdivide(ring: Floats) -> Floats:
    sides = pairwise([*ring, ring[0]])
    return np.concatenate([np.linspace(a, b, _steps(math.dist(a, b)), endpoint=False) for a, b in sides])


def _along_geodesics(ellipsoid: Ellipsoid, ring: Floats) -> Floats:
    parts: list[Floats] = []
    for (lat1, lon1), (lat2, lon2) in pairwise([*ring, ring[0]]):
        steps = _steps(geodesic.inverse(ellipsoid, lat1, lon1, lat2, lon2)[0])
        parts += [
            np.array([(lat1, lon1)]),
            np.column_stack(geodesic.trace(ellipsoid, lat1, lon1, lat2, lon2, steps))[1:-1],
        ]
    return np.concatenate(parts)


def _sound_contours(rings: Sequence[Floats], corners: Sequence[Floats], pattern: str) -> Contours:
    contours = find_contours(rings)
    fault = find_fault(rings, contours)
    if not fault:
        return contours
    where = pattern.format(*fault.place)
    if fault.between_rings:
        text = tr(
            "Two rings of the parcel overlap at {}. A hole lies wholly inside its contour, and contours lie apart."
        )
        raise IsocolError(text.format(where))
    nearest = int(np.hypot(*(np.concatenate(corners) - fault.place).T).argmin()) + 1
    raise IsocolError(tr("The parcel's border crosses itself at {}, near vertex {}.").format(where, nearest))
