"""Solve the plane inverse problem: distance and bearing between two points."""

import argparse

from isocol.cli import common
from isocol.survey.lines import TypedLine, line_between


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--system", required=True, help=common.SYSTEM_HELP)
    for name in ("X1", "Y1", "X2", "Y2"):
        parser.add_argument(name, type=common.number)
    common.add_json(parser)


def figures(solved: TypedLine) -> dict[str, float]:
    line, start, unit = solved.line, solved.line.start, solved.unit.metres
    lengths = {
        "distance": line.distance / unit,
        "bearing": start.bearing,
        "geodesic_length": line.geodesic_length / unit,
    }
    return lengths | {"azimuth": start.azimuth, "convergence": start.convergence, "arc_to_chord": start.arc_to_chord}


def run(options: argparse.Namespace) -> None:
    solved = line_between(common.plane_system(options.system), options.X1, options.Y1, options.X2, options.Y2)
    common.note(solved.notes)
    common.show(figures(solved), options.json)
