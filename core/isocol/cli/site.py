"""The options that say what a zone is designed for: territory, datum, heights and weights."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from isocol.cli import common
from isocol.errors import Question
from isocol.formats.boundary_files import Selection
from isocol.formats.gis.rasters import HEIGHT_UNITS
from isocol.formats.names import system_named, territory_named
from isocol.formats.terrain_files import read_terrain
from isocol.formats.weight_files import read_weights
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import CRITERIA
from isocol.systems.datums import datum_named
from isocol.territories.surface import Surface, check_weights_apply, survey
from isocol.territories.terrain import Heights, LevelHeights
from isocol.zones.zone import Zone


def configure(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("territory")
    group.add_argument(
        "--territory", required=True, metavar="T", help="a country or region (several joined by +), or a file"
    )
    group.add_argument("--margin", type=common.number, default=0.0, metavar="KM")
    group.add_argument(
        "--bounds", nargs=4, type=common.angle, metavar=("S", "N", "W", "E"), help="leave out what lies beyond"
    )
    group.add_argument(
        "--feature",
        action="append",
        default=[],
        metavar="NAME",
        help="only this feature of the file, by name or as #3; repeatable",
    )
    group.add_argument(
        "--width", type=common.number, default=0.0, metavar="KM", help="make a corridor along the file's lines"
    )
    group.add_argument("--system", help="the file's coordinate system, if it states none")
    common.add_datum(parser)
    common.add_table_options(parser)
    ground = parser.add_argument_group("ground level and weights")
    heights = ground.add_mutually_exclusive_group()
    heights.add_argument(
        "--height", type=common.number, metavar="M", help="one height for the zone; ellipsoidal unless --geoid is given"
    )
    heights.add_argument(
        "--dem",
        type=Path,
        nargs="+",
        action="extend",
        metavar="FILE",
        help="terrain files, or a table of points with heights",
    )
    ground.add_argument(
        "--geoid",
        type=common.number,
        default=0.0,
        metavar="M",
        help="the geoid's height, added to --dem and --height (default 0)",
    )
    ground.add_argument("--height-unit", choices=HEIGHT_UNITS, default="", help="of --dem")
    ground.add_argument("--dem-system", metavar="SYSTEM", help="of --dem, if it states none")
    ground.add_argument(
        "--weights", type=Path, metavar="FILE", help="places with a population, or polygons with a priority"
    )
    ground.add_argument("--weights-system", metavar="SYSTEM", help="of --weights, if it states none")


def add_criterion(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--criterion", choices=CRITERIA, help="default: minimax, or airy with --weights")


def criterion(options: argparse.Namespace) -> str:
    """A command that has no --criterion always uses minimax."""
    return getattr(options, "criterion", "minimax") or ("airy" if options.weights else "minimax")


@contextmanager
def _asking_for(option: str) -> Iterator[None]:
    """Points a question about a file's coordinate system at that file's own option."""
    try:
        yield
    except Question as question:
        raise (Question(str(question), option) if question.option == "system" else question) from None


def load(options: argparse.Namespace) -> tuple[Zone, Surface]:
    """A zone over the territory, still to be optimised, and the surface to measure it against."""
    common.refuse_overwriting(getattr(options, "output", None), options.territory, options.weights, *options.dem or ())
    datum = datum_named(options.datum)
    system, dem_system, weights_system = (
        system_named(t) if t else None for t in (options.system, options.dem_system, options.weights_system)
    )
    selection = Selection(tuple(options.feature), system, options.width * 1000, common.table_options(options))
    territory, notes = territory_named(options.territory, selection, datum)
    common.note(notes)
    if options.bounds:
        territory = territory.within(Bounds(*options.bounds))
    zone = Zone.over(territory.with_margin(options.margin * 1000), datum)
    heights: Heights | None = None if options.height is None else LevelHeights(options.height)
    if options.dem:
        with _asking_for("dem-system"):
            heights, notes = read_terrain(options.dem, zone.region, datum, unit=options.height_unit, system=dem_system)
        common.note(notes)
    surface = Surface(heights is not None, heights, geoid=options.geoid)
    if options.weights:
        with _asking_for("weights-system"):
            weights, notes = read_weights(options.weights, datum, weights_system)
        check_weights_apply(zone.region, weights)
        common.note(notes)
        if criterion(options) != "airy":
            common.note(["Weights steer only --criterion airy."])
        surface = replace(surface, weights=weights)
    if options.geoid and not heights:
        common.note(["--geoid has no effect without --height or --dem."])
    if heights:
        common.note([f"Distortion is measured on the ground: {surface.heights_title}."])
        if (missing := 1 - survey(zone.region, datum.ellipsoid, surface).area.sum()) > 1e-9:
            common.note([f"{missing:.1%} of the territory has no heights, and is left out of the figures."])
    return zone, surface
