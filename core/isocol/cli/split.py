"""Find a small set of zones that keeps a territory within a tolerance."""

import argparse
from dataclasses import asdict
from pathlib import Path
from typing import Any

from isocol.api.zone_design import save_unless_foreign
from isocol.cli import common, design, rounding, site
from isocol.geodesy.numbers import PPM
from isocol.geodesy.units import unit_of
from isocol.optimiser.goal import Goal
from isocol.optimiser.rounding import rounded_together
from isocol.optimiser.split import METHODS, default_method, ordinary_families, over_tolerance, split
from isocol.project.project import Project, View
from isocol.projections.families import FAMILIES
from isocol.territories.surface import Surface
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone

_MIXED = "mixed"


def _families(text: str) -> list[str]:
    names = []
    for name in map(str.strip, text.split(",")):
        if name not in (*FAMILIES, _MIXED):
            raise argparse.ArgumentTypeError(f"invalid choice: {name!r} (choose from {', '.join(FAMILIES)}, {_MIXED})")
        names += ordinary_families() if name == _MIXED else [name]
    return list(dict.fromkeys(names))


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--projection",
        required=True,
        type=_families,
        metavar="P[,P…]",
        help=f"{', '.join(FAMILIES)}. "
        f"Each zone takes the best of those given; {_MIXED} is {','.join(ordinary_families())}",
    )
    design.add_degree(parser)
    parser.add_argument("--tolerance", required=True, type=common.number, metavar="PPM")
    parser.add_argument("--by", choices=METHODS, help="default: what suits the projection and the territory")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="Z.isocol", help="as a SYSTEM it is all the zones, and Z.isocol:2 is one"
    )
    common.add_unit(parser)
    common.add_json(parser)
    rounding.configure(parser)
    site.configure(parser)


def _row(number: int, zone: Zone, surface: Surface, tolerance: float) -> dict[str, Any]:
    found, projection = statistics(zone, surface), zone.own_projection()
    row = {"zone": number, "territory": zone.region.name} | found.as_ppm() | asdict(zone.bounds)
    row |= {"projection": projection.family} | {item.name: value for item, value in projection.values().items()}
    row |= {"x0": round(projection.origin.real / zone.unit, 6), "y0": round(projection.y0 / zone.unit, 6)}
    return row | {"within_tolerance": found.worst <= tolerance}


def run(options: argparse.Namespace) -> None:
    view, steps = View(tolerance=options.tolerance / PPM, collar=site.collar(options)), rounding.steps(options)
    goals = [Goal(family, degree=options.degree, collar=view.collar) for family in options.projection]
    zone, surface = site.load(options)
    method = options.by or default_method(zone, goals)
    found = split(zone, goals, surface, view.tolerance, method)
    if steps:
        exact, found = found, rounded_together(found, surface, steps)
        rounding.note_cost(statistics(exact, surface), statistics(found, surface))
    if options.output:
        save_unless_foreign(Project(found, surface=surface, view=view), options.output)
    common.note(["The count is the best found; it is not proved to be the least."])
    common.note(over_tolerance(found, surface, view.tolerance))
    zones = [_row(number, item, surface, view.tolerance) for number, item in enumerate(found.zones, 1)]
    common.show({"count": len(zones), "by": method, "zones": zones, "unit": unit_of(found.unit).key}, options.json)
