"""Find a small set of zones that keeps a territory within a tolerance."""

import argparse
from dataclasses import asdict
from pathlib import Path

from isocol.api.zone_design import save_unless_foreign
from isocol.cli import common, design, site
from isocol.geodesy.numbers import PPM
from isocol.optimiser.goal import Goal
from isocol.optimiser.split import METHODS, default_method, split
from isocol.project.project import Project, View
from isocol.zones.distortion import statistics


def configure(parser: argparse.ArgumentParser) -> None:
    design.add_goal(parser)
    parser.add_argument("--tolerance", required=True, type=common.number, metavar="PPM")
    parser.add_argument("--by", choices=METHODS, help="default: what suits the projection and the territory")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="Z.isocol", help="as a SYSTEM it is all the zones, and Z.isocol:2 is one"
    )
    common.add_unit(parser)
    common.add_json(parser)
    site.configure(parser)


def run(options: argparse.Namespace) -> None:
    view = View(tolerance=options.tolerance / PPM)
    zone, surface = site.load(options)
    method = options.by or default_method(zone, options.projection)
    found = split(zone, Goal(options.projection, degree=options.degree), surface, view.tolerance, method)
    if options.output:
        save_unless_foreign(Project(found, surface=surface, view=view), options.output)
    common.note(["The count is the best found; it is not proved to be the least."])
    zones = [
        {"zone": n, "territory": z.region.name} | statistics(z, surface).as_ppm() | asdict(z.bounds)
        for n, z in enumerate(found.zones, 1)
    ]
    common.show({"count": len(zones), "by": method, "zones": zones}, options.json)
