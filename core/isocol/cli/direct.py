"""Solve the plane direct problem: the end of a line from its start, length and bearing."""

import argparse

from isocol.cli import common
from isocol.cli.inverse import figures
from isocol.survey.lines import line_from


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
    system = common.plane_system(options.system)
    solved = line_from(system, options.X, options.Y, options.DISTANCE, options.BEARING, options.geodesic)
    common.note(solved.notes)
    (x, y), end = solved.end, solved.line.end
    common.show({"x": x, "y": y, "lat": end.lat, "lon": end.lon} | figures(solved), options.json)
