"""Lines and parcels measured on the ellipsoid and in any plane system."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy import geodesic
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.geodesy.plane import Solution, solve_inverse
from isocol.geodesy.sheets import Sheet
from isocol.i18n import tr
from isocol.systems import operations, routes
from isocol.systems.base import Coordinates, Geodetic, Grid, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.systems.local import check_reference_height


def _carry(datum: Datum, lat: Floats, lon: Floats, system: Planar) -> tuple[Grid, Floats, Floats, str]:
    """Points in the one grid that a system has at the first of them: x, y in metres, and the operation used."""
    points = Coordinates(lat, lon, np.zeros_like(lat))
    operation = routes.choose(datum, system.datum, [points])
    moved = operation.apply(points)
    grid = system.grid_at(*moved.first()[:2])
    return grid, *grid.projection.forward(moved.a, moved.b), str(operation)


@dataclass(frozen=True)
class LineInSystem:
    grid: Grid
    line: Solution
    operation: str

    @property
    def difference(self) -> float:
        """Plane distance less the geodesic on that system's ellipsoid, metres."""
        return self.line.distance - self.line.geodesic_length


def line_in(system: Planar, datum: Datum, line: Solution) -> LineInSystem:
    ends = np.array([(line.start.lat, line.start.lon), (line.end.lat, line.end.lon)]).T
    grid, x, y, operation = _carry(datum, ends[0], ends[1], system)
    return LineInSystem(grid, solve_inverse(grid.projection, x[0], y[0], x[1], y[1]), operation)


def offsets_from_chord(grid: Grid, line: Solution, steps: int = 64) -> tuple[Floats, Floats]:
    """The geodesic's image: metres along the chord, and metres to the right of it."""
    start, end = line.start, line.end
    x, y = grid.projection.forward_or_nan(
        *geodesic.trace(grid.datum.ellipsoid, start.lat, start.lon, end.lat, end.lon, steps)
    )
    turned = (x - start.x + 1j * (y - start.y)) * np.exp(-1j * math.radians(start.bearing))
    return turned.real, turned.imag


@dataclass(frozen=True)
class Measures:
    area: float
    perimeter: float


def plane_measures(rings: Sequence[Floats]) -> Measures:
    """Of a polygon with holes; the perimeter takes in the holes' borders."""
    shape = shapely.Polygon(rings[0] - rings[0][0], [ring - rings[0][0] for ring in rings[1:]])
    return Measures(shape.area, shape.length)


class Figure:
    """A parcel: an outer ring and its holes, each an array of vertices in `system`.

    Its sides are straight in the plane that it is given in, or geodesics if it is given by B and L. They are
    followed in short steps onto any other surface, so that every area is that of one and the same piece of ground.
    """

    def __init__(self, system: System, rings: Sequence[Floats]) -> None:
        self.datum = system.datum
        if not rings or any(len(np.unique(ring, axis=0)) < 3 for ring in rings):
            raise IsocolError(tr("Each ring of a parcel needs at least three different vertices."))
        to_geodetic = Conversion(system, Geodetic(self.datum), operations.Operation(""))
        self.corners: list[Floats] = []
        """B, L of each ring's vertices."""
        self.warnings: list[str] = []
        for ring in rings:
            points = Coordinates(ring[:, 0], ring[:, 1], ring[:, 2] if ring.shape[1] > 2 else np.zeros(len(ring)))
            result = to_geodetic.run(points)
            for index in np.flatnonzero(result.failed):
                raise IsocolError(tr("Vertex {}: {}").format(index + 1, to_geodetic.explain(points.row(int(index)))))
            self.warnings += [to_geodetic.explain(points.row(int(i))) for i in np.flatnonzero(result.outside)[:1]]
            self.corners.append(np.column_stack([result.points.a, result.points.b]))
        self.grid = system.grid_of(Coordinates.single(*rings[0][0, :2])) if isinstance(system, Planar) else None
        self.plane_rings: list[Floats] = []
        """x, y of each ring's vertices in metres, if the parcel is given in a plane."""
        if grid := self.grid:
            for ring, corners in zip(rings, self.corners, strict=True):
                projected, given = np.column_stack(grid.projection.forward(*corners.T)), ring[:, :2] * grid.unit
                self.plane_rings.append(np.where(np.abs(projected - given) < 1, given, projected))
            _check_simple(self.plane_rings, self.plane_rings, "X = {:.3f}, Y = {:.3f}")
            self.outline = [np.column_stack(grid.projection.inverse(*_subdivide(ring).T)) for ring in self.plane_rings]
        else:
            self.outline = [_along_geodesics(self.datum.ellipsoid, ring) for ring in self.corners]
            middle = self.corners[0][0, 1]
            unwrapped = [
                [np.column_stack([r[:, 0], middle + wrap_longitude(r[:, 1] - middle)]) for r in group]
                for group in (self.outline, self.corners)
            ]
            _check_simple(unwrapped[0], unwrapped[1], "B = {:.7f}°, L = {:.7f}°")

    def on_ellipsoid(self, height: float = 0.0) -> Measures:
        """On the ellipsoid, or on the parallel surface at a height above it."""
        check_reference_height(height)
        found = [geodesic.ring_measures(self.datum.ellipsoid, *ring.T) for ring in self.outline]
        lift = 1 + height / self.radius
        area = found[0][0] - sum(hole for hole, _ in found[1:])
        return Measures(area * lift**2, sum(length for _, length in found) * lift)

    @property
    def radius(self) -> float:
        return float(self.datum.ellipsoid.mean_radius(self.outline[0][:, 0].mean()))

    def in_system(self, system: Planar) -> tuple[Grid, Measures, str]:
        if system is self.grid and self.grid:
            return self.grid, plane_measures(self.plane_rings), ""
        lat, lon = np.concatenate(self.outline).T
        grid, x, y, operation = _carry(self.datum, lat, lon, system)
        cuts = np.cumsum([len(ring) for ring in self.outline])[:-1]
        return grid, plane_measures(np.split(np.column_stack([x, y]), cuts)), operation


def _steps(length: float) -> int:
    return min(1 + int(length / 100), 512)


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


def find_fault(rings: Sequence[Floats]) -> tuple[str, tuple[float, float] | None]:
    """GEOS's verdict on a polygon, and the place that it objects to."""
    reason = shapely.is_valid_reason(shapely.Polygon(rings[0], rings[1:]))
    found = re.search(r"\[(\S+) (\S+)\]", reason)
    return reason, (float(found[1]), float(found[2])) if found else None


def _check_simple(rings: Sequence[Floats], corners: Sequence[Floats], pattern: str) -> None:
    reason, place = find_fault(rings)
    if place:
        if "intersection" in reason:
            vertices = np.concatenate(corners)
            nearest = int(np.hypot(*(vertices - place).T).argmin()) + 1
            message = tr("The parcel's border crosses itself at {}, near vertex {}.").format(
                pattern.format(*place), nearest
            )
        else:
            message = tr("A hole is not wholly inside the parcel, or lies in another hole, at {}.").format(
                pattern.format(*place)
            )
        raise IsocolError(message)


@dataclass(frozen=True)
class SheetFrame:
    """`corners` are x, y from the south-west, clockwise. The sides and the area are on the ellipsoid."""

    grid: Grid
    corners: list[tuple[float, float]]
    south_side: float
    north_side: float
    meridian_side: float
    area: float


def sheet_frame(sheet: Sheet, system: Planar) -> SheetFrame:
    box, shape = sheet.bounds, system.datum.ellipsoid
    grid = system.grid_at(box.centre[0], box.centre[1] - 1e-9)  # a joined sheet on two zones goes with the western
    x, y = grid.projection.forward(*(values[:4] for values in box.frame(1)))
    width = math.radians(box.width)
    south, north = (width * float(shape.parallel_radius(lat)) for lat in (box.south, box.north))
    area = width * float(np.diff(shape.band_area(np.sin(np.radians([box.south, box.north]))))[0])
    corners = list(zip((x / grid.unit).tolist(), (y / grid.unit).tolist(), strict=True))
    return SheetFrame(grid, corners, south, north, shape.meridian_arc(box.north) - shape.meridian_arc(box.south), area)
