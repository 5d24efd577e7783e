"""Give a parcel's area and perimeter in the plane and on the ellipsoid."""

import argparse
import sys
from pathlib import Path
from typing import Any

from isocol.cli import common
from isocol.errors import IsocolError
from isocol.formats.names import system_named
from isocol.formats.parcel_files import ALL, FiledParcel, Request, read_filed_parcels, wants_all
from isocol.survey.figures import Figure, plane_measures
from isocol.survey.planes import length_unit
from isocol.systems.base import Planar
from isocol.systems.local import check_reference_height

_MOST_NOTES = 10  # about single parcels


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="a table of vertices (further contours and holes follow a closed ring), a vector file, or Rosreestr's XML",
    )
    parser.add_argument("--system", help=common.SYSTEM_HELP + " (default: the one that the file states)")
    parser.add_argument(
        "--parcel",
        action="append",
        default=[],
        metavar="NUMBER",
        help=f"which of the file's parcels: by its cadastral number or name, as #3, or “{ALL}”; repeatable",
    )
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


def run(options: argparse.Namespace) -> int:
    system = system_named(options.system) if options.system else None
    request = Request(system, system, tuple(options.parcel), common.table_options(options))
    parcels, notes = read_filed_parcels(options.file, request)
    common.note(dict.fromkeys(notes + [remark for parcel in parcels for remark in parcel.system.remarks]))
    others = [common.plane_system(name) for name in options.others]
    check_reference_height(options.height or 0.0)
    if len(parcels) == 1 and not wants_all(options.parcel):
        values, notes = _measured(parcels[0], options.height, others)
        common.note(notes)
        common.show(values, options.json)
        return 0
    return _show_several(parcels, options, others)


def _show_several(parcels: list[FiledParcel], options: argparse.Namespace, others: list[Planar]) -> int:
    """A parcel that cannot be measured keeps its place, with the cause."""
    results, notes = list[dict[str, Any]](), list[str]()
    for parcel in parcels:
        try:
            values, own_notes = _measured(parcel, options.height, others)
        except IsocolError as error:
            values, own_notes = {"parcel": parcel.name, "error": str(error)}, []
        results.append(values)
        notes += own_notes
    common.note(list(dict.fromkeys(notes))[:_MOST_NOTES])
    if options.json:
        common.show({"parcels": results}, as_json=True)
    else:
        for values in results:
            common.show(values, as_json=False)
            print()
    if failed := sum("error" in values for values in results):
        print(f"{failed} of {len(results)} parcels failed.", file=sys.stderr)
    return 1 if failed else 0


def _measured(parcel: FiledParcel, height: float | None, others: list[Planar]) -> tuple[dict[str, Any], list[str]]:
    figure = Figure(parcel.system, parcel.rings)
    curved, notes = figure.on_ellipsoid(), list(figure.warnings)
    plane = plane_measures(figure.plane_rings, figure.contours) if figure.grid else None
    unit = length_unit(parcel.system)
    square = unit.metres**2
    if parcel.system.unit != 1:
        notes.append(f"Perimeters are in {unit.title}, and areas in square {unit.title}.")
    values: dict[str, Any] = {"parcel": parcel.name} if parcel.name else {}
    values |= {
        "plane_area": plane.area / square if plane else None,
        "ellipsoid_area": curved.area / square,
        "hectares": curved.hectares,
        "plane_perimeter": plane.perimeter / unit.metres if plane else None,
        "ellipsoid_perimeter": curved.perimeter / unit.metres,
        "holes": len(figure.holes),
        "contours": len(figure.contours),
    }
    if parcel.stated_area is not None:
        values["stated_area"] = parcel.stated_area / square
    if height is not None:
        values["height_area"] = figure.at_ellipsoidal_height(height).area / square
    for system in others:
        grid, measures, operation = figure.in_system(system)
        if operation:
            notes.append(operation)
        found = {
            "system": grid.title,
            "area": measures.area / square,
            "difference": (measures.area - curved.area) / square,
        }
        values.setdefault("systems", []).append(found)
    return values, notes
