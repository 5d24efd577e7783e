"""Solve the plane direct problem: the end of a line from its start, length and bearing."""

import argparse

from isocol.cli import common
from isocol.cli.inverse import figures, place
from isocol.geodesy.plane import solve_direct
from isocol.systems.base import Coordinates


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--system", required=True, help=common.SYSTEM_HELP)
    for name in ("X", "Y", "DISTANCE"):
        parser.add_argument(name, type=common.number)
    parser.add_argument("BEARING", type=common.angle)
    parser.add_argument(
        "--geodesic", action="store_true", help="DISTANCE and BEARING are a length and an azimuth on the ellipsoid"
    )
    common.add_json(parser)


def run(options: argparse.Namespace) -> None:
    grid, x, y = place(common.plane_system(options.system), options.X, options.Y)
    line = solve_direct(grid.projection, x, y, options.DISTANCE, options.BEARING, options.geodesic)
    end = Coordinates.single(line.end.lat, line.end.lon)
    common.note(["Lengths are in metres."] * (grid.unit != 1))
    if not grid.inside(end, end)[0]:
        common.note(
            [f"The end is outside the area of {grid.title}; its x and y are in that zone's plane all the same."]
        )
    found = {"x": line.end.x / grid.unit, "y": line.end.y / grid.unit, "lat": line.end.lat, "lon": line.end.lon}
    common.show(found | figures(line), options.json)
