"""Find the best zone of one family for a territory."""

import argparse
import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from isocol.api.zone_design import save_unless_foreign
from isocol.cli import common, rounding, site
from isocol.errors import IsocolError
from isocol.geodesy.numbers import PPM
from isocol.optimiser.goal import USUAL_DEGREE, Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.rounding import rounded
from isocol.project.project import Project, View
from isocol.projections import families
from isocol.territories.collar import collar_width
from isocol.territories.surface import Surface
from isocol.zones.distortion import STANDARD_TOLERANCES, Statistics, statistics, worst_in_collar
from isocol.zones.limit import islands_remark, limit
from isocol.zones.zone import Zone


def add_degree(parser: argparse.ArgumentParser) -> None:
    ranges = [
        f"{key}: {kind.degrees[0]} to {kind.degrees[-1]}" for key, kind in families.FAMILIES.items() if kind.degrees
    ]
    parser.add_argument(
        "--degree", type=int, default=USUAL_DEGREE, metavar="N", help=f"{'; '.join(ranges)} (default {USUAL_DEGREE})"
    )


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--projection", required=True, choices=families.FAMILIES, metavar="P", help=", ".join(families.FAMILIES)
    )
    add_degree(parser)
    site.add_criterion(parser)
    common.add_unit(parser)
    parser.add_argument(
        "--lock",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=f"hold a parameter: {', '.join(families.parameters())}",
    )
    parser.add_argument("--tolerance", type=common.number, metavar="PPM", help="also report the share within this")
    parser.add_argument("-o", "--output", type=Path, metavar="Z.isocol")
    common.add_json(parser)
    rounding.configure(parser)
    site.configure(parser)


def _locks(items: list[str]) -> dict[str, float]:
    locks = {}
    for name, _, text in (item.partition("=") for item in items):
        if name not in families.parameters():
            raise IsocolError(f"Cannot lock “{name}”. The parameters are: {', '.join(families.parameters())}.")
        locks[name] = families.parameters()[name].parse(text)
    return locks


def run(options: argparse.Namespace) -> None:
    goal = Goal(options.projection, site.criterion(options), options.degree, _locks(options.lock), site.collar(options))
    view, steps = View(criterion=goal.criterion, collar=goal.collar), rounding.steps(options)
    if options.tolerance is not None:
        view = replace(view, tolerance=options.tolerance / PPM)
    zone, surface = site.load(options)
    zone = optimise(zone, goal, surface)
    found = statistics(zone, surface)
    if steps:
        exact, zone = found, rounded(zone, goal, surface, steps)
        found = statistics(zone, surface)
        rounding.note_cost(exact, found)
    values: dict[str, Any] = {"projection": goal.family, "criterion": goal.criterion} | _figures(zone, surface, found)
    values |= {item.name: value for item, value in zone.own_projection().values().items()}
    values["within"] = [_within(found, tolerance) for tolerance in sorted({*STANDARD_TOLERANCES, view.tolerance})]
    values["collar_km"] = round(collar_width(zone.region, goal.collar) / 1000, 6)
    in_collar = worst_in_collar(zone, surface, goal.collar)
    values["collar_ppm"] = round(in_collar * PPM, 4) if in_collar is not None and math.isfinite(in_collar) else None
    if in_collar == math.inf:
        common.note(["The projection fails in part of the territory's collar. The rational family holds there."])
    if goal.kind.holds_collar and (goal.collar or 0) > collar_width(zone.region):
        common.note(["A wide collar costs accuracy inside, since it is held to four times the worst value there."])
    if not surface.on_ground and (remark := islands_remark(zone.region)):
        common.note([remark])
    if options.output:
        save_unless_foreign(Project(zone, surface=surface, view=view), options.output)
    common.show(values, options.json)


def _figures(zone: Zone, surface: Surface, found: Statistics) -> dict[str, Any]:
    figures: dict[str, Any] = {"surface": "ground" if surface.on_ground else "ellipsoid", **found.as_ppm()}
    figures["limit_ppm"] = None if surface.on_ground else round(limit(zone.region, zone.datum.ellipsoid) * PPM, 4)
    if surface.weights:
        figures["weighted_rms_ppm"] = round(found.weighted_rms * PPM, 4)
    if surface.on_ground:
        figures["share_without_heights"] = found.without_heights
    return figures


def _within(found: Statistics, tolerance: float) -> dict[str, float]:
    shares = {name: round(share, 5) for name, share in asdict(found.within(tolerance)).items() if share is not None}
    return {"tolerance_ppm": round(tolerance * PPM, 6), **shares}
