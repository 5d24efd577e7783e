"""The passport of a zone or a split: all that is needed to approve it, and to reproduce it in other software."""

from collections.abc import Sequence

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, unwatched
from isocol.formats.definitions.exporting import TOLERANCE, NeedsGrid, export_definition, grid_offer
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import PPM, format_distortion
from isocol.i18n import localised, tr
from isocol.optimiser.compare import compare, judged
from isocol.optimiser.goal import CRITERIA
from isocol.project.project import Project
from isocol.projections.family import Family
from isocol.reports import split_summary, zone_definition
from isocol.reports.distortion_tables import collar_remark, comparison_cells, comparison_header, shares_table
from isocol.reports.document import Block, Code, Form, Heading, Picture, Report, Table
from isocol.reports.measurements import plane_headings
from isocol.reports.numerals import decimal, dms
from isocol.reports.rivals import rival_row
from isocol.reports.steps import shared
from isocol.reports.working import Working
from isocol.systems.base import Coordinates
from isocol.territories.gazetteer import local_name
from isocol.territories.sampling import sample
from isocol.territories.territory import Territory
from isocol.zones.distortion import Statistics
from isocol.zones.limit import islands_remark, limit
from isocol.zones.scales import named_scales, statistics_remark
from isocol.zones.zone import Zone


def _figures(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    """With the language's decimal mark."""
    return [list(map(localised, row)) for row in rows]


def _limit(work: Working, project: Project, found: Statistics) -> float | None:
    """What no single conformal zone can beat, where that is known."""
    if project.surface.on_ground:
        work.say(tr("The Chebyshev limit applies on the ellipsoid only."))
        return None
    try:
        bound = limit(project.whole.region, project.system.datum.ellipsoid)
    except IsocolError:
        return None
    shown = format_distortion(bound, project.view.unit, signed=False)
    if project.split:
        work.say(localised(tr("The limit for any conformal projection in one zone: ±{}.").format(shown)))
    else:
        text = tr(
            "No conformal projection of this territory can do better than ±{}. "
            "This zone's worst distortion is {:.2f} times that limit."
        )
        work.say(localised(text.format(shown, found.worst / bound)))
    if remark := islands_remark(project.whole.region):
        work.say(remark)
    return bound


def _distortion(work: Working, project: Project, progress: Progress) -> None:
    system, view, surface = project.system, project.view, project.surface
    own = judged("", tr("This split") if project.split else tr("This zone"), system, surface, view.collar)
    if not (found := own.statistics):
        raise IsocolError(own.message)
    work.heading(localised(tr("Distortion {}").format(surface.title)), 2)
    work.blocks.append(Picture("map", 0.8))
    work.table(comparison_header()[1:5], _figures([comparison_cells(own, None, view.tolerance, view.unit)[1:5]]))
    work.say(tr("The mean and the RMS are weighted by area on the ellipsoid, and the extremes include the border."))
    if remark := statistics_remark(system):
        work.say(remark)
    if surface.on_ground:
        text = tr("Heights: {}. Territory without heights: {:.1f} %.")
        work.say(localised(text.format(surface.heights_title, found.without_heights * 100)))
        shared.say_if_enlarged(work, system.datum.ellipsoid, system.bounds.centre[0])
    bound = _limit(work, project, found)
    shares = shares_table(found, view.tolerance)
    work.blocks += [Picture("histogram", 0.25), Table(shares.header, _figures(shares.rows))]
    work.heading(tr("Comparison {}").format(surface.title), 2)
    work.say(f"{tr(CRITERIA[view.criterion])}. " + localised(tr("Tolerance: ±{:g} ppm.").format(view.tolerance * PPM)))
    work.say(collar_remark(project.whole.region, view.collar))
    rivals = [rival_row("", rival, project.whole, surface, view.collar) for rival in project.rivals]
    rows = [own, *rivals, *compare(project.whole, view.criterion, surface, progress, view.collar)]
    work.table(comparison_header(), _figures([comparison_cells(row, bound, view.tolerance, view.unit) for row in rows]))


def spread_places(zone: Zone, count: int) -> tuple[Floats, Floats]:
    """Places in whole minutes or seconds inside the territory, as far apart as it allows."""
    nodes = sample(zone.region, zone.datum.ellipsoid)
    parts = 60 if zone.region.bounds.north - zone.region.bounds.south > 0.5 else 3600
    lat, lon = (np.rint(values[nodes.area > 0] * parts) / parts for values in (nodes.lat, nodes.lon))
    if (inside := zone.region.contains(lat, lon)).any():
        lat, lon = lat[inside], lon[inside]
    x, y = zone.projection.forward(lat, lon)
    chosen = [int(np.hypot(x - x.mean(), y - y.mean()).argmin())]
    apart = np.full(len(x), np.inf)
    while len(chosen) < count:
        apart = np.minimum(apart, np.hypot(x - x[chosen[-1]], y - y[chosen[-1]]))
        chosen.append(int(apart.argmax()))
    different = list(dict.fromkeys(chosen))
    return lat[different], wrap_longitude(lon[different])


def _control_points(work: Working, zone: Zone, level: int) -> None:
    lat, lon = spread_places(zone, 9)
    places = Coordinates(lat, lon, np.zeros_like(lat))
    (x, y), factors = zone.from_geodetic(places).horizontal, zone.factors(places)
    scales, rows = named_scales(zone, factors), []
    for i in range(len(lat)):
        place = [dms(lat[i], 0), dms(lon[i], 0), decimal(x[i], 4), decimal(y[i], 4)]
        rows.append([*place, *(decimal(scale.values[i], 10) for scale in scales), dms(factors.convergence[i])])
    work.heading(tr("Control points"), level)
    work.table(["B", "L", *plane_headings(zone), *(scale.symbol for scale in scales), "γ"], rows)
    if isinstance(zone.projection, Family):
        x_printed, y_printed = zone_definition.by_the_formulas(zone, lat, lon)
        miss = float(np.hypot(x_printed - x, y_printed - y).max()) * zone.unit
        text = tr("The formulas above, evaluated as they are printed, give these points to {:.2f} mm, before rounding.")
        work.say(localised(text.format(np.ceil(miss * 1e5 + 1e-9) / 100)), warning=not miss < TOLERANCE)


def _for_reproducing(work: Working, zone: Zone, degree: int, level: int) -> None:
    zone_definition.coefficients(work, zone, degree, level)
    _control_points(work, zone, level)
    work.heading(tr("Definition for a GIS (WKT2)"), level)
    try:
        definition = export_definition(zone, "wkt2")
        work.say(localised(definition.check))
        work.blocks.append(Code(definition.text))
    except NeedsGrid as error:
        work.say(localised(f"{error} {grid_offer()}"))
    except IsocolError as error:
        work.say(localised(str(error)), warning=True)


def _source(work: Working, territory: Territory | None) -> None:
    work.heading(tr("Source of the outline"), 2)
    if territory:
        work.say(f"{local_name(territory.name)}: {tr(territory.source) or tr('drawn by the designer')}")
    else:
        work.say(tr("There is no outline: the figures are over the zone's bounds."))


def passport_body(project: Project, progress: Progress = unwatched) -> list[Block]:
    """All but the title and the signatures."""
    work, degree = Working(), project.view.degree
    if split := project.split:
        split_summary.summary(work, project, split)
        _distortion(work, project, progress)
        for number, zone in enumerate(split.zones, 1):
            progress(number / len(split.zones))
            work.heading(tr("Zone {} of {}: {}").format(number, len(split.zones), zone.name), 2)
            zone_definition.parameters(work, zone, 3, split.zones[: number - 1])
            _for_reproducing(work, zone, degree, 3)
    else:
        zone_definition.parameters(work, project.zone, 2)
        _distortion(work, project, progress)
        _for_reproducing(work, project.zone, degree, 2)
    _source(work, project.whole.territory)
    return work.blocks


def signed(project: Project, body: list[Block]) -> Report:
    paper = project.paperwork
    signers = [[tr("Designed by"), paper.designer, "", ""], [tr("Approved by"), paper.approver, "", ""]]
    blocks = [*body, Heading(tr("Signatures")), Form(signers, [tr("post and name"), tr("signature"), tr("date")])]
    title = tr("Passport of a system of zones: {}") if project.split else tr("Zone passport: {}")
    return Report(title.format(project.system.name), blocks, paper.agency)


def passport(project: Project, progress: Progress = unwatched) -> Report:
    return signed(project, passport_body(project, progress))
