"""Give a parcel's area and perimeter in the plane and on the ellipsoid."""

import argparse
from pathlib import Path
from typing import Any

from isocol.cli import common
from isocol.formats.boundary_files import read_parcel_rings
from isocol.formats.names import system_named
from isocol.survey.figures import Figure, plane_measures


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a table of vertices (holes follow a closed ring), or a vector file"
    )
    parser.add_argument("--system", required=True, help=common.SYSTEM_HELP)
    parser.add_argument(
        "--height", type=common.number, metavar="M", help="also give the area at this ellipsoidal height"
    )
    parser.add_argument(
        "--in",
        dest="others",
        action="append",
        default=[],
        metavar="SYSTEM",
        help="also give the area in this system; repeatable",
    )
    common.add_json(parser)
    common.add_table_options(parser)


def run(options: argparse.Namespace) -> None:
    rings, system, notes = read_parcel_rings(options.file, system_named(options.system), common.table_options(options))
    figure = Figure(system, rings)
    common.note(notes + system.remarks + figure.warnings)
    curved, plane = figure.on_ellipsoid(), plane_measures(figure.plane_rings) if figure.grid else None
    values: dict[str, Any] = {
        "plane_area": plane and plane.area,
        "ellipsoid_area": curved.area,
        "hectares": curved.area / 1e4,
    }
    values |= {
        "plane_perimeter": plane and plane.perimeter,
        "ellipsoid_perimeter": curved.perimeter,
        "holes": len(rings) - 1,
    }
    if options.height is not None:
        height = figure.datum.ellipsoid.height_above(figure.corners[0][0, 0], options.height)
        values["height_area"] = figure.on_ellipsoid(height).area
    for grid, measures, operation in (figure.in_system(common.plane_system(name)) for name in options.others):
        common.note([operation] * bool(operation))
        values.setdefault("systems", []).append(
            {"system": grid.title, "area": measures.area, "difference": measures.area - curved.area}
        )
    common.show(values, options.json)
