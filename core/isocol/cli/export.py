"""Write a system's definition for another program."""

import argparse
from pathlib import Path

from isocol.cli import common
from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.definitions.exporting import DEFINITION_FORMATS, CannotHold, export_definition, nearest
from isocol.formats.names import system_named
from isocol.systems.base import Grid


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("system", metavar="SYSTEM", help=common.SYSTEM_HELP)
    parser.add_argument("--format", choices=DEFINITION_FORMATS, default="wkt2")
    parser.add_argument(
        "--nearest", action="store_true", help="if the format cannot hold the zone, print the nearest that it can"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="in UTF-8 (default: standard output)")


def run(options: argparse.Namespace) -> None:
    files.refuse_overwriting(options.output, options.system, options.system.rpartition(":")[0])
    system = system_named(options.system)
    try:
        definition = export_definition(system, options.format)
    except CannotHold as error:
        assert isinstance(system, Grid)
        zone, distance, definition = nearest(system, options.format)
        offer = f"The nearest zone that it can hold ({zone.kind}) differs by up to {distance:.3f} m."
        if not options.nearest:
            raise IsocolError(f"{error} {offer} Add --nearest to get that one.") from None
        common.note([f"This is not the zone itself. {offer}"])
    common.note(filter(None, [definition.check, *definition.notes]))
    if options.output:
        files.write_bytes(options.output, f"{definition.text}\n".encode())
    else:
        print(definition.text)
