"""Argument types and output that the commands share."""

import argparse
import json
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from isocol.errors import IsocolError
from isocol.formats.names import system_named
from isocol.formats.tables.separators import SEPARATORS
from isocol.formats.tables.text_tables import INPUT_ANGLES, Options
from isocol.geodesy.angles import format_dms, parse_angle, parse_latitude, parse_longitude
from isocol.geodesy.numbers import parse_number
from isocol.geodesy.units import ZONE_UNITS
from isocol.systems.base import Planar

_T = TypeVar("_T")
SYSTEM_HELP = (
    "a datum (wgs84, sk42, sk95, gsk2011, pz90.11, kyrg06, lgd2006), alone or with -xyz, -gk, -gk:N, -gk3, -utm, -ltm; "
    "EPSG:n; a PROJ string; a WKT, .prj or .isocol file; an example; or a name in your library"
)
_LARGEST_IN_FULL = 360  # scales and angles keep twelve digits; anything larger is a length or an area
_ANGLES = {"bearing", "azimuth", "back_azimuth", "convergence", "lat", "lon", "south", "north", "west", "east"}


class Parser(argparse.ArgumentParser):
    """Takes -8°30′ for a value and not for an option. Options cannot be abbreviated, so new ones break no script."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)
        self._negative_number_matcher = re.compile(r"-[\d.,]")


def _argument(parse: Callable[[str], _T]) -> Callable[[str], _T]:
    def convert(text: str) -> _T:
        try:
            return parse(text)
        except IsocolError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


angle, latitude, longitude, number = map(_argument, (parse_angle, parse_latitude, parse_longitude, parse_number))


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object, with angles in degrees")


def add_datum(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--datum", default="wgs84", metavar="D", help="a datum's name or EPSG code (default wgs84)")


def add_unit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--unit",
        choices=ZONE_UNITS,
        default="m",
        help="of X and Y: metres (default), international feet, US survey feet",
    )


def add_table_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the table (detected unless given)")
    group.add_argument(
        "--columns", default="", help="each column's role, as name,lat,lon,-,h; or as lat=2,lon=Longitude"
    )
    group.add_argument("--encoding", default="", help="such as utf-8, cp1251 or cp866")
    group.add_argument("--separator", default="", help=f"one character, or: {', '.join(SEPARATORS)}")
    group.add_argument("--decimal", default="", choices=[".", ","], metavar="MARK", help="the decimal mark: . or ,")
    group.add_argument(
        "--input-angles",
        choices=INPUT_ANGLES,
        default="",
        help="what bare latitudes and longitudes are: 51°40′19.5″ is 51.40195 in dd.mmss, and 5140.325 in nmea",
    )
    group.add_argument("--layer", default="", help="the sheet of a workbook, or the layer of a vector file")


def table_options(options: argparse.Namespace) -> Options:
    return Options(
        options.encoding,
        options.separator,
        options.decimal,
        options.columns,
        options.layer,
        angles=options.input_angles,
    )


def plane_system(text: str) -> Planar:
    system = system_named(text)
    if not isinstance(system, Planar):
        raise IsocolError(f"{system.title} is not a plane system. Name a zone, such as sk42-gk or algeria.")
    note(system.remarks)
    return system


def note(notes: Iterable[str]) -> None:
    for text in notes:
        print(f"note: {text}", file=sys.stderr)


def show(values: Mapping[str, Any], as_json: bool) -> None:
    if as_json:
        print(json.dumps(values, ensure_ascii=False, allow_nan=False))
        return
    for key, value in values.items():
        if isinstance(value, list):
            for item in value:
                print(f"{key:21}" + "  ".join(f"{k} {_text(k, v)}" for k, v in item.items()))
        elif value is not None:
            print(f"{key:20} {_text(key, value)}")


def _text(key: str, value: Any) -> str:
    if not isinstance(value, float):
        return str(value)
    if key in _ANGLES:
        return f"{format_dms(value, 4)} ({value:z.9f}°)"
    if key == "arc_to_chord":
        return f"{value:z.4f}″"
    if key.endswith("_ppm"):
        return f"{value:z.1f}"
    if abs(value) > _LARGEST_IN_FULL or not value:
        return f"{value:z.4f}"
    return f"{value:.12g}"
