"""The options that say what a zone is designed for: territory, datum, heights and weights."""

import argparse
from pathlib import Path

from isocol.api.site import Site
from isocol.cli import common
from isocol.formats import files
from isocol.formats.boundary_files import Selection
from isocol.formats.geoid_files import height_or_geoid
from isocol.formats.gis.rasters import HEIGHT_UNITS
from isocol.formats.names import system_named
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import ZONE_UNITS
from isocol.optimiser.goal import CRITERIA
from isocol.systems.base import System
from isocol.systems.datums import datum_named
from isocol.territories.collar import check_collar
from isocol.territories.surface import Surface
from isocol.zones.zone import Zone

_KM = 1000.0  # metres


def configure(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("territory")
    group.add_argument(
        "--territory",
        required=True,
        metavar="T",
        help="a country, a region or its town (several joined by +), or a file",
    )
    group.add_argument("--mainland", action="store_true", help="leave out far islands and overseas parts")
    group.add_argument("--margin", type=common.number, default=0.0, metavar="KM")
    group.add_argument(
        "--collar",
        type=common.number,
        metavar="KM",
        help="the belt round it that the rational family holds tame, and that compare reports (default 25 or less)",
    )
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
        default="",
        metavar="M|egm96|FILE",
        help="the geoid, added to --dem and --height: one height, the bundled model, or GTX or GeoTIFF (default 0)",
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


def collar(options: argparse.Namespace) -> float | None:
    width = None if options.collar is None else float(options.collar) * _KM
    check_collar(width)
    return width


def _system(text: str | None) -> System | None:
    return system_named(text) if text else None


def load(options: argparse.Namespace) -> tuple[Zone, Surface]:
    """A zone over the territory, still to be optimised, and the surface to measure it against."""
    dem = tuple(options.dem or ())
    files.refuse_overwriting(getattr(options, "output", None), options.territory, options.weights, options.geoid, *dem)
    site = Site(
        options.territory,
        datum_named(options.datum),
        Selection(tuple(options.feature), _system(options.system), options.width * _KM, common.table_options(options)),
        bounds=Bounds(*options.bounds) if options.bounds else None,
        mainland=options.mainland,
        margin=options.margin * _KM,
        height=options.height,
        dem=dem,
        dem_unit=options.height_unit,
        dem_system=_system(options.dem_system),
        geoid=height_or_geoid(options.geoid),
        weights=options.weights,
        weights_system=_system(options.weights_system),
    )
    zone, surface = site.load(common.note)
    if surface.weights and criterion(options) != "airy":
        common.note(["Weights steer only --criterion airy."])
    if (surface.geoid or surface.model) and not surface.heights:
        common.note(["--geoid has no effect without --height or --dem."])
    return zone.with_unit(ZONE_UNITS[getattr(options, "unit", "m")].metres), surface
