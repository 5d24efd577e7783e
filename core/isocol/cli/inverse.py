"""Solve the plane inverse problem: distance and bearing between two points."""

import argparse

from isocol.cli import common
from isocol.geodesy.plane import Solution, solve_inverse
from isocol.systems.base import Coordinates, Geodetic, Grid, Planar
from isocol.systems.conversion import Conversion
from isocol.systems.operations import Operation


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--system", required=True, help=common.SYSTEM_HELP)
    for name in ("X1", "Y1", "X2", "Y2"):
        parser.add_argument(name, type=common.number)
    common.add_json(parser)


def place(system: Planar, x: float, y: float, grid: Grid | None = None) -> tuple[Grid, float, float]:
    """The point in metres in one grid: its own, unless another is given."""
    point = Coordinates.single(x, y)
    conversion = Conversion(system, Geodetic(system.datum), Operation(""))
    lat, lon, _ = conversion.single(point).first()
    if conversion.run(point).outside[0]:
        common.note([conversion.explain(point)])
    own = system.grid_of(point)
    if grid and grid is not own:
        common.note([f"The second point is in {own.title}, and was carried into {grid.title}."])
    grid = grid or own
    x1, y1 = grid.projection.forward(lat, lon)
    if grid is not own:
        return grid, x1, y1
    return (
        grid,
        x * grid.unit,
        y * grid.unit + 1e6 * round((y1 - y * grid.unit) / 1e6),
    )  # with the prefix, if it had none


def figures(line: Solution) -> dict[str, float]:
    start = line.start
    lengths = {"distance": line.distance, "bearing": start.bearing, "geodesic_length": line.geodesic_length}
    return lengths | {"azimuth": start.azimuth, "convergence": start.convergence, "arc_to_chord": start.arc_to_chord}


def run(options: argparse.Namespace) -> None:
    system = common.plane_system(options.system)
    grid, x1, y1 = place(system, options.X1, options.Y1)
    _, x2, y2 = place(system, options.X2, options.Y2, grid)
    common.note(["Lengths are in metres."] * (grid.unit != 1))
    common.show(figures(solve_inverse(grid.projection, x1, y1, x2, y2)), options.json)
