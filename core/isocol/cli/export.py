"""Write a system's definition for another program."""

import argparse
from dataclasses import replace
from functools import partial
from pathlib import Path

from isocol.cli import common
from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.definitions.exporting import (
    DEFINITION_FORMATS,
    NTV2,
    CannotHold,
    Definition,
    NeedsGrid,
    export_definition,
    grid_offer,
    nearest,
)
from isocol.formats.names import system_named
from isocol.systems.base import Grid, System
from isocol.zones.zone import ZoneSet


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("system", metavar="SYSTEM", help=common.SYSTEM_HELP)
    parser.add_argument(
        "--format",
        choices=[*DEFINITION_FORMATS, NTV2],
        help="default: wkt2, or ntv2 for -o NAME.gsb. That is a grid which makes an ordinary projection give the zone; "
        "NAME.prj, other definitions, control points and a page on setting it up go beside it",
    )
    parser.add_argument(
        "--nearest", action="store_true", help="if the format cannot hold the zone, print the nearest that it can"
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="in UTF-8 (default: standard output); a split gives FILE_1, FILE_2, …",
    )


def _spare_the_source(name: str, *outputs: Path | None) -> None:
    """`name` may be a file, with or without a zone's number after a colon."""
    for output in outputs:
        files.refuse_overwriting(output, name, name.rpartition(":")[0])


def _export_zones(split: ZoneSet, kind: str, options: argparse.Namespace) -> None:
    from isocol.reports.ntv2_set import check_spares_prj
    from isocol.reports.zone_files import save_zones, zone_paths

    if options.output is None or not options.output.name:
        raise IsocolError(
            f"{split.title} is several zones. Give -o FILE to write a numbered file for each, "
            "or export one at a time: add its number after a colon."
        )
    paths = zone_paths(split, kind, options.output)
    _spare_the_source(options.system, *paths)
    if kind == NTV2:
        check_spares_prj(paths)
    saved = save_zones(split, kind, options.output, define=partial(_definition, or_nearest=options.nearest))
    common.note(saved.notes)
    print(*saved.paths, sep="\n")


def _export_grid(system: System, name: str, path: Path | None) -> None:
    from isocol.reports.ntv2_set import check_spares_prj, ntv2_paths, save_ntv2

    if path is None or not path.name:
        raise IsocolError("An NTv2 grid is a file. Name it: -o NAME.gsb.")
    paths = ntv2_paths(path)
    _spare_the_source(name, *paths)
    check_spares_prj(paths)
    saved = save_ntv2(system, path)
    common.note(saved.notes)
    print(*saved.paths, sep="\n")


def _definition(system: System, kind: str, *, or_nearest: bool) -> Definition:
    by_grid = f"{grid_offer()} Use --format ntv2 -o NAME.gsb."
    try:
        return export_definition(system, kind)
    except CannotHold as error:
        assert isinstance(system, Grid)
        zone, distance, definition = nearest(system, kind)
        offer = f"The nearest zone that it can hold ({zone.kind}) differs by up to {distance:.3f} m."
        if not or_nearest:
            raise IsocolError(f"{error} {offer} Add --nearest to get that one. {by_grid}") from None
        return replace(definition, notes=[f"This is not the zone itself. {offer}", by_grid, *definition.notes])
    except NeedsGrid as error:
        raise IsocolError(f"{error} {by_grid}") from None


def run(options: argparse.Namespace) -> None:
    named_as_grid = options.output and options.output.suffix.lower() == ".gsb"
    kind = options.format or (NTV2 if named_as_grid else "wkt2")
    system = system_named(options.system)
    if isinstance(system, ZoneSet):
        _export_zones(system, kind, options)
        return
    if kind == NTV2:
        _export_grid(system, options.system, options.output)
        return
    _spare_the_source(options.system, options.output)
    definition = _definition(system, kind, or_nearest=options.nearest)
    common.note(filter(None, [definition.check, *definition.notes]))
    if options.output:
        files.write_bytes(options.output, f"{definition.text}\n".encode())
    else:
        print(definition.text)
