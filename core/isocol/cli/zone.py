"""Make a zone from its bounds and principal point."""

import argparse
from pathlib import Path
from typing import Any

from isocol.cli import common
from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.project.project import Project
from isocol.projections import families
from isocol.projections.lambert import Lambert
from isocol.systems.datums import datum_named
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--projection", required=True, choices=families.FAMILIES, metavar="P", help=", ".join(families.FAMILIES)
    )
    parser.add_argument("--bounds", required=True, nargs=4, type=common.angle, metavar=("S", "N", "W", "E"))
    parser.add_argument(
        "--origin", nargs=2, type=common.angle, metavar=("B0", "L0"), help="the principal point (default: the centre)"
    )
    parser.add_argument("--scale", type=common.number, metavar="M0", help="scale at the principal point (default 1)")
    parser.add_argument("--x0", type=common.number, help="its northing (default: m0 × the meridian arc)")
    parser.add_argument("--y0", type=common.number, help="its easting (default 0)")
    parser.add_argument("--k1", type=common.number, help="composite: the share of Gauss-Krüger (default 0.5)")
    parser.add_argument(
        "--azimuth", type=common.angle, help="oblique families: azimuth of the centre line (default 45)"
    )
    parser.add_argument(
        "--parallels", nargs=2, type=common.latitude, metavar=("B1", "B2"), help="Lambert, Albers: standard parallels"
    )
    parser.add_argument("--name", help="the zone's name (default: the file's)")
    common.add_datum(parser)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="Z.isocol")


def run(options: argparse.Namespace) -> None:
    bounds, datum = Bounds(*options.bounds), datum_named(options.datum)
    if options.projection == "chebyshev":
        raise IsocolError("A Chebyshev projection is fitted to a territory: use “isocol design”.")
    values: dict[str, Any] = {
        k: v for k in ("scale", "x0", "y0", "k1", "azimuth") if (v := getattr(options, k)) is not None
    }
    values["lat0"], values["lon0"] = options.origin or bounds.centre
    if options.parallels and options.projection == "lambert":
        if values.keys() & {"scale", "k1", "azimuth"}:
            raise IsocolError("Lambert with two parallels takes no --scale, --k1 or --azimuth.")
        lat1, lat2 = options.parallels
        projection: Any = Lambert.from_parallels(lat1, lat2, ellipsoid=datum.ellipsoid, **values)
    else:
        values |= dict(zip(("lat1", "lat2"), options.parallels or (), strict=False))
        projection = families.create(options.projection, bounds, ellipsoid=datum.ellipsoid, **values)
    zone = Zone(options.name or options.output.stem, datum, projection, bounds).check()
    if bounds.west > bounds.east:
        common.note([f"The zone crosses 180° and is {bounds.width:g}° wide."])
    if not bounds.contains(values["lat0"], values["lon0"]):
        common.note(["The principal point is outside the bounds."])
    figures = statistics(zone).as_ppm()
    common.save(Project(zone), options.output)
    common.show(figures, as_json=False)
