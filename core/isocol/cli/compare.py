"""Compare every projection at its best for a territory, as CSV."""

import argparse
import csv
import sys
from itertools import chain

from isocol.cli import common, site
from isocol.formats.names import system_named
from isocol.geodesy.numbers import PPM
from isocol.optimiser.compare import Candidate, compare
from isocol.reports.rivals import rival_row
from isocol.zones.limit import islands_remark, limit

_HEADER = (
    "projection",
    "min_ppm",
    "max_ppm",
    "mean_ppm",
    "rms_ppm",
    "within_tolerance",
    "limit_ppm",
    "ratio_to_limit",
    "zones",
    "message",
    "collar_ppm",
)


def configure(parser: argparse.ArgumentParser) -> None:
    site.add_criterion(parser)
    parser.add_argument(
        "--tolerance",
        type=common.number,
        default=100.0,
        metavar="PPM",
        help="for the share of the area within it (default 100)",
    )
    parser.add_argument(
        "--with", dest="rivals", action="append", default=[], metavar="SYSTEM", help="an existing grid; repeatable"
    )
    site.configure(parser)


def run(options: argparse.Namespace) -> None:
    collar, systems = site.collar(options), {text: system_named(text) for text in options.rivals}
    zone, surface = site.load(options)
    bound = None if surface.on_ground else limit(zone.region, zone.datum.ellipsoid)
    if bound and (remark := islands_remark(zone.region)):
        common.note([remark])
    rivals = [rival_row(text, system, zone, surface, collar) for text, system in systems.items()]
    writer = csv.DictWriter(sys.stdout, _HEADER, lineterminator="\n")
    writer.writeheader()
    for row in chain(compare(zone, site.criterion(options), surface, collar=collar), rivals):
        writer.writerow(_cells(row, options.tolerance / PPM, bound))
        sys.stdout.flush()


def _cells(row: Candidate, tolerance: float, bound: float | None) -> dict[str, object]:
    cells: dict[str, object] = {"projection": row.key, "message": row.message}
    found = row.statistics
    if not found:
        return cells
    cells |= {key: f"{value:z.3f}" for key, value in found.as_ppm().items()}
    cells |= {"within_tolerance": f"{found.within(tolerance).area:.4f}", "zones": row.zones}
    if row.in_collar is not None:
        cells["collar_ppm"] = f"{row.in_collar * PPM:.3f}"
    if bound:
        cells |= {"limit_ppm": f"{bound * PPM:.3f}", "ratio_to_limit": f"{found.worst / bound:.3f}"}
    return cells
