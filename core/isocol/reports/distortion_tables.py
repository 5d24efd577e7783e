"""Figures of distortion, as tables that the window and the passport share."""

import math

from isocol.errors import IsocolError
from isocol.geodesy.numbers import PPM, format_distortion
from isocol.i18n import localised, tr
from isocol.optimiser.compare import Candidate
from isocol.reports.document import Table
from isocol.territories.collar import collar_width
from isocol.territories.surface import Surface
from isocol.territories.territory import Territory
from isocol.zones.distortion import STANDARD_TOLERANCES, Statistics, statistics
from isocol.zones.zone import Zone


def shares_table(found: Statistics, tolerance: float) -> Table[str]:
    rows = []
    for bound in sorted({*STANDARD_TOLERANCES, round(tolerance, 12)}):
        shares = vars(found.within(bound)).values()
        rows.append(
            [f"±{bound * PPM:g} {tr('ppm')}", *(f"{share * 100:.1f} %" for share in shares if share is not None)]
        )
    return Table([tr("Within"), tr("Area"), tr("Places"), tr("People")][: len(rows[0])], rows)


def _collar_cell(worst: float | None, unit: str) -> str:
    if worst is None:
        return ""
    return f"±{format_distortion(worst, unit, signed=False)}" if math.isfinite(worst) else tr("fails")


def comparison_cells(row: Candidate, bound: float | None, tolerance: float, unit: str) -> list[str]:
    if not (found := row.statistics):
        return [row.title, *[""] * 7, row.message]
    figures = [format_distortion(value, unit) for value in (found.minimum, found.maximum, found.mean)]
    figures += [format_distortion(found.rms, unit, signed=False), f"{found.within(tolerance).area * 100:.1f} %"]
    return [
        row.title,
        *figures,
        f"{found.worst / bound:.2f}" if bound else "",
        _collar_cell(row.in_collar, unit),
        tr("zones: {}").format(row.zones) if row.zones > 1 else row.message,
    ]


def collar_remark(region: Territory, chosen: float | None) -> str:
    text = tr("The collar is a belt {:.3g} km wide round the territory.")
    return localised(text.format(collar_width(region, chosen) / 1000))


def comparison_header() -> list[str]:
    return [
        tr("Projection"),
        tr("Minimum"),
        tr("Maximum"),
        tr("Mean"),
        tr("RMS"),
        tr("In tolerance"),
        tr("× limit"),
        tr("In the collar"),
        tr("Note"),
    ]


def zones_table(zones: tuple[Zone, ...], surface: Surface, unit: str) -> Table[str]:
    """A zone that the heights do not reach has no figures."""
    rows = []
    for number, zone in enumerate(zones, 1):
        try:
            found = statistics(zone, surface)
            figures = [format_distortion(value, unit) for value in (found.minimum, found.maximum)]
            figures.append(format_distortion(found.rms, unit, signed=False))
        except IsocolError:
            figures = [""] * 3
        name = zone.region.name
        is_named = name and not name.endswith(f" {number}")  # bands are only numbered, and groups of districts named
        rows.append([str(number), zone.kind, *figures, name if is_named else str(zone.bounds)])
    return Table([tr("Zone"), tr("Projection"), tr("Minimum"), tr("Maximum"), tr("RMS"), tr("Territory")], rows)
