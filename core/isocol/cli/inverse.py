"""Solve the plane inverse problem: distance and bearing between two points."""

import argparse

from isocol.cli import common
from isocol.geodesy.plane import Solution
from isocol.survey.lines import line_between


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--system", required=True, help=common.SYSTEM_HELP)
    for name in ("X1", "Y1", "X2", "Y2"):
        parser.add_argument(name, type=common.number)
    common.add_json(parser)


def figures(line: Solution) -> dict[str, float]:
    start = line.start
    lengths = {"distance": line.distance, "bearing": start.bearing, "geodesic_length": line.geodesic_length}
    return lengths | {"azimuth": start.azimuth, "convergence": start.convergence, "arc_to_chord": start.arc_to_chord}


def run(options: argparse.Namespace) -> None:
    solved = line_between(common.plane_system(options.system), options.X1, options.Y1, options.X2, options.Y2)
    common.note(solved.notes)
    common.show(figures(solved.line), options.json)
