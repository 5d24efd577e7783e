"""Bringing points into one plane, where the system has several zones or Y may lack its prefix."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.units import METRE, LengthUnit, unit_of
from isocol.projections.base import PREFIX_UNIT
from isocol.systems import routes
from isocol.systems.base import Coordinates, Grid, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.zones.zone import Zone, ZoneSet


def length_unit(system: System) -> LengthUnit:
    """Lengths in a project's zone are in its unit. In any other system they are in metres, whatever X and Y are in."""
    return unit_of(system.unit) if isinstance(system, Zone | ZoneSet) else METRE


def in_one_grid(datum: Datum, lat: Floats, lon: Floats, system: Planar) -> tuple[Grid, Floats, Floats, str]:
    """Points in the one grid that a system has at the first of them: x, y in metres, and the operation used."""
    points = Coordinates(lat, lon, np.zeros_like(lat))
    operation = routes.choose(datum, system.datum, [points])
    moved = operation.apply(points)
    grid = system.grid_at(*moved.first()[:2])
    return grid, *grid.projection.forward(moved.a, moved.b), str(operation)


@dataclass(frozen=True)
class Placed:
    """x, y in metres in `grid`, with what the user should be told of them."""

    grid: Grid
    x: float
    y: float
    notes: tuple[str, ...] = ()


def place(system: Planar, x: float, y: float) -> Placed:
    """X, Y in the system's own unit, in the grid that they belong to."""
    point, conversion = Coordinates.single(x, y), Conversion.to_geodetic(system)
    geodetic = conversion.single(point)
    notes = () if conversion.is_sound(point) else (conversion.explain(point),)
    grid = system.grid_of(point)
    x, y = x * grid.unit, y * grid.unit
    # The typed digits are kept. Y gets only the whole millions that it lacks, which are its zone prefix.
    full_y = grid.projection.forward(*geodetic.first()[:2])[1]
    return Placed(grid, x, y + PREFIX_UNIT * round((full_y - y) / PREFIX_UNIT), notes)


def moved_into(grid: Grid, point: Placed) -> Placed:
    """The same place in another grid on its datum."""
    x, y = grid.projection.forward(*point.grid.projection.inverse(point.x, point.y))
    return Placed(grid, x, y, point.notes)
