"""Make a zone from its bounds and principal point."""

import argparse
from pathlib import Path
from typing import Any

from isocol.api.zone_design import save_unless_foreign
from isocol.cli import common
from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import ZONE_UNITS
from isocol.project.project import Project
from isocol.projections import families
from isocol.projections.parameters import Parameter
from isocol.systems.datums import datum_named
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone

_READERS = {"number": common.number, "latitude": common.latitude}


def _own_flags() -> dict[str, list[Parameter]]:
    """The families' own parameters, by the flag that gives them."""
    flags: dict[str, list[Parameter]] = {}
    for item in families.own_parameters():
        flags.setdefault(item.flag or item.name.replace("_", "-"), []).append(item)
    return flags


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--projection", required=True, choices=families.FAMILIES, metavar="P", help=", ".join(families.FAMILIES)
    )
    parser.add_argument("--bounds", required=True, nargs=4, type=common.angle, metavar=("S", "N", "W", "E"))
    parser.add_argument(
        "--origin", nargs=2, type=common.angle, metavar=("B0", "L0"), help="the principal point (default: the centre)"
    )
    parser.add_argument("--scale", type=common.number, metavar="M0", help="scale at the principal point (default 1)")
    parser.add_argument("--x0", type=common.number, help="its northing, in --unit (default: m0 × the meridian arc)")
    parser.add_argument("--y0", type=common.number, help="its easting, in --unit (default 0)")
    for flag, group in _own_flags().items():
        parser.add_argument(
            f"--{flag}",
            dest=flag,
            nargs=len(group),
            type=_READERS.get(group[0].kind, common.angle),
            metavar=tuple(item.symbol.replace("_", "").upper() for item in group),
            help=f"{', '.join(families.having(group[0]))}: {'; '.join(item.meaning for item in group)}",
        )
    parser.add_argument("--name", help="the zone's name (default: the file's)")
    common.add_datum(parser)
    common.add_unit(parser)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="Z.isocol")


def _given_values(options: argparse.Namespace) -> dict[str, Any]:
    values = {name: getattr(options, name) for name in ("scale", "x0", "y0") if getattr(options, name) is not None}
    for flag, group in _own_flags().items():
        if given := getattr(options, flag):
            values |= {item.name: value for item, value in zip(group, given, strict=True)}
    return values


def run(options: argparse.Namespace) -> None:
    bounds, datum = Bounds(*options.bounds), datum_named(options.datum)
    if families.family_named(options.projection).confined:
        name = families.title(options.projection)
        raise IsocolError(f"A {name} projection is fitted to a territory: use “isocol design”.")
    values = _given_values(options)
    values["lat0"], values["lon0"] = options.origin or bounds.centre
    unit = ZONE_UNITS[options.unit].metres
    values |= {name: values[name] * unit for name in ("x0", "y0") if name in values}
    projection = families.create(options.projection, bounds, ellipsoid=datum.ellipsoid, **values)
    zone = Zone(options.name or options.output.stem, datum, projection, bounds, unit=unit).check()
    if bounds.west > bounds.east:
        common.note([f"The zone crosses 180° and is {bounds.width:g}° wide."])
    if not bounds.contains(values["lat0"], values["lon0"]):
        common.note(["The principal point is outside the bounds."])
    figures = statistics(zone).as_ppm()
    save_unless_foreign(Project(zone), options.output)
    common.show(figures, as_json=False)
