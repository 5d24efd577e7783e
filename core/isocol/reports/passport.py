"""A zone's passport: all that is needed to approve it, and to reproduce it in other software."""

from contextlib import suppress

import numpy as np

from isocol.errors import IsocolError, Progress, unwatched
from isocol.formats.crs_export import export_definition
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import fixed, format_distortion
from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.base import Family
from isocol.projections.characteristic import Expandable
from isocol.projections.chebyshev import Chebyshev
from isocol.reports import projection_steps
from isocol.reports.document import Code, Equation, Picture, Report, Table
from isocol.reports.working import Working, dms, metres
from isocol.zones.compare import Row, compare
from isocol.zones.distortion import STANDARD_TOLERANCES, Statistics, statistics
from isocol.zones.gazetteer import local_name
from isocol.zones.limit import limit
from isocol.zones.optimise import CRITERIA
from isocol.zones.project import Project
from isocol.zones.sampling import sample
from isocol.zones.zone import Zone

_SPHERE = {
    "R": "sqrt(M_0 * N_0)",
    "c": "sqrt(1 + e2 * cos(B_0)**4 / (1 - e2))",
    "p": "tan(pi/4 - arcsin(sin(B_0) / c) / 2)",
    "s": "p * (1 - exp(-c * w)) / (1 + p**2 * exp(-c * w))",
}
_LAMBERT = "N_0 * cos(B_0) * (1 - exp(-w * sin(B_0))) / sin(B_0)"
_FORMULAS = {
    "gauss-kruger": {"z": "z_GK"},
    "roussilhe": {"R": "sqrt(M_0 * N_0)", "z": "2 * R * tan(z_GK / (2 * R))"},
    "lambert": {"z": _LAMBERT},
    "composite": {"z_L": _LAMBERT, "z": "k_1 * z_GK + (1 - k_1) * z_L"},
    "stereographic": _SPHERE | {"z": "2 * R * s"},
    "oblique-mercator": _SPHERE | {"z": "2 * R * arctan(s * exp(-i * A_0)) * exp(i * (A_0 + theta))"},
    "oblique-lambert": _SPHERE
    | {
        "v": "exp(i * (A_0 - pi/2))",
        "g": "tan(pi/4 - phi/2)",
        "W": "ln((1 + s * g / v) / (1 - s / (g * v)))",
        "z": "v * R * (1 - exp(-W * sin(phi))) / tan(phi)",
    },
    "chebyshev": _SPHERE | {"u": "2 * R * s / varrho"},
    "albers": {
        "S": projection_steps.BAND.format("B"),
        "alpha": "((N_1 * cos(B_1))**2 - (N_2 * cos(B_2))**2) / (2 * (S_2 - S_1))",
        "c": "(N_1 * cos(B_1))**2 / (2 * alpha) + S_1",
        "varrho": "sqrt(2 * alpha * (c - S)) / alpha",
        "z": "varrho_0 - varrho * exp(-i * alpha * (L - L_0))",
    },
}


def _parameters(work: Working, zone: Zone) -> None:
    shape, p = zone.datum.ellipsoid, zone.projection
    rows = [
        [tr("Projection"), zone.kind],
        [tr("Datum"), zone.datum.title],
        [tr("Ellipsoid"), f"{shape.name}: a = {shape.a:.10g} {tr('m')}, 1/f = {shape.inverse_flattening:.12g}"],
        [tr("Bounds"), str(zone.bounds)],
    ]
    if isinstance(p, Family):
        for name in families.parameter_names(type(p)):
            item, value = families.PARAMETERS[name], getattr(p, name)
            rows.append(
                [
                    f"{item.label}: {tr(item.meaning)}",
                    repr(value) + ("" if item.kind == "number" else f"° = {item.text(value)}"),
                ]
            )
        rows += [
            [tr("x0: northing of the principal point"), metres(p._origin.real, 6)],
            [tr("y0: easting of the principal point"), metres(p.y0, 6)],
        ]
    work.heading(tr("Parameters"), 2)
    work.table([], rows)
    work.say(tr("X is north and Y is east."))
    if not isinstance(p, Family):
        return
    work.heading(tr("Formulas"), 2)
    if p._conformal:
        work.state("q", projection_steps.ISOMETRIC.format("B"))
        work.state("w", "q - q_0 + i * (L - L_0)")
    for name, expression in _FORMULAS[p.family].items():
        work.state(name, expression)
    if isinstance(p, Chebyshev):
        work.blocks.append(
            Equation([["<i>z</i> = <i>ρ</i> · Σ <i>c</i><sub><i>j</i></sub> · <i>u</i><sup><i>j</i></sup>"]])
        )
    work.state("X", "x_0 + m_0 * Re(z)")
    work.state("Y", "y_0 + m_0 * Im(z)")
    work.say(
        tr(
            "M and N are the radii of curvature, and the index 0 marks the principal point. "
            "z(GK) is the Gauss-Krüger x + iy, counted from that point."
        )
    )


def shares_table(found: Statistics, tolerance: float) -> Table:
    rows = []
    for bound in sorted({*STANDARD_TOLERANCES, round(tolerance, 12)}):
        shares = vars(found.within(bound)).values()
        rows.append(
            [f"±{bound * 1e6:g} {tr('ppm')}", *(f"{share * 100:.1f} %" for share in shares if share is not None)]
        )
    return Table([tr("Within"), tr("Area"), tr("Places"), tr("People")][: len(rows[0])], rows)


def comparison_cells(row: Row, bound: float | None, tolerance: float, unit: str) -> list[str]:
    if not (found := row.statistics):
        return [row.title, *[""] * 6, row.message]
    figures = [format_distortion(value, unit) for value in (found.minimum, found.maximum, found.mean)]
    figures += [format_distortion(found.rms, unit, signed=False), f"{found.within(tolerance).area * 100:.1f} %"]
    return [
        row.title,
        *figures,
        f"{found.worst / bound:.2f}" if bound else "",
        tr("zones: {}").format(row.zones) if row.zones > 1 else "",
    ]


def comparison_header() -> list[str]:
    return [
        tr("Projection"),
        tr("Minimum"),
        tr("Maximum"),
        tr("Mean"),
        tr("RMS"),
        tr("In tolerance"),
        tr("× limit"),
        tr("Note"),
    ]


def _distortion(work: Working, project: Project, progress: Progress) -> None:
    zone, view, surface = project.zone, project.view, project.surface
    found, bound = statistics(zone, surface), None
    work.heading(tr("Distortion {}").format(surface.title), 2)
    work.blocks.append(Picture("map", 0.8))
    own = Row("", tr("This zone"), zone, found)
    work.table(comparison_header()[1:5], [comparison_cells(own, None, view.tolerance, view.unit)[1:5]])
    work.say(tr("The mean and the RMS are weighted by area on the ellipsoid, and the extremes include the border."))
    if surface.on_ground and surface.heights:
        work.say(
            tr("Heights: {}. Territory without heights: {:.1f} %.").format(
                surface.heights.title, found.without_heights * 100
            )
        )
        work.say(tr("The Chebyshev limit applies on the ellipsoid only."))
    else:
        with suppress(IsocolError):
            bound = limit(zone.region, zone.datum.ellipsoid)
            text = tr(
                "No conformal projection of this territory can do better than ±{}. "
                "This zone's worst distortion is {:.2f} times that limit."
            )
            work.say(text.format(format_distortion(bound, view.unit, signed=False), found.worst / bound))
    work.blocks += [Picture("histogram", 0.25), shares_table(found, view.tolerance)]
    work.heading(tr("Comparison {}").format(surface.title), 2)
    work.say(f"{tr(CRITERIA[view.criterion])}. " + tr("Tolerance: ±{:g} ppm.").format(view.tolerance * 1e6))
    rows = [own, *compare(zone, view.criterion, surface, progress)]
    work.table(comparison_header(), [comparison_cells(row, bound, view.tolerance, view.unit) for row in rows])


def _coefficients(work: Working, project: Project) -> None:
    p = project.zone.projection
    if isinstance(p, Chebyshev):
        work.heading(tr("Coefficients"), 2)
        work.say(f"ρ = {metres(p.radius, 0)}")
        work.table(
            ["j", "Re cj", "Im cj"],
            [[str(j), repr(c.real), repr(c.imag)] for j, c in enumerate((1 + 0j, *p.coefficients), 1)],
        )
    elif isinstance(p, Expandable):
        series = p.series(project.view.degree)
        work.heading(tr("Coefficients"), 2)
        work.blocks.append(Equation([[projection_steps.FORWARD_SERIES], [projection_steps.REVERSED_SERIES]]))
        pairs = zip(series.coefficients, series.inverse_coefficients, strict=True)
        work.table(["j", "Cj", "C′j"], [[str(j), repr(a), repr(b)] for j, (a, b) in enumerate(pairs, 1)])


def _control_points(work: Working, zone: Zone) -> None:
    """Round places inside the territory, spread as widely as it allows."""
    nodes = sample(zone.region, zone.datum.ellipsoid)
    parts = 60 if zone.region.bounds.north - zone.region.bounds.south > 0.5 else 3600
    lat, lon = (np.rint(values[nodes.area > 0] * parts) / parts for values in (nodes.lat, nodes.lon))
    inside = zone.region.contains(lat, lon)
    lat, lon = (lat[inside], lon[inside]) if inside.any() else (nodes.lat, nodes.lon)
    x, y = zone.projection.forward(lat, lon)
    chosen, apart = [], -np.hypot(x - x.mean(), y - y.mean())
    for number in range(9):
        chosen.append(index := int(apart.argmax()))
        distance = np.hypot(x - x[index], y - y[index])
        apart = np.minimum(apart, distance) if number else distance
    rows = []
    for i in dict.fromkeys(chosen):
        factors = zone.projection.factors(lat[i], lon[i])
        rows.append(
            [
                dms(lat[i], 0),
                dms(wrap_longitude(lon[i]), 0),
                fixed(x[i], 4),
                fixed(y[i], 4),
                fixed(factors.scale, 10),
                dms(factors.convergence),
            ]
        )
    work.heading(tr("Control points"), 2)
    work.table(["B", "L", tr("X north, m"), tr("Y east, m"), "m", "γ"], rows)


def passport(project: Project, progress: Progress = unwatched) -> Report:
    work, zone = Working(), project.zone
    _parameters(work, zone)
    _distortion(work, project, progress)
    _coefficients(work, project)
    _control_points(work, zone)
    work.heading(tr("Definition for a GIS (WKT2)"), 2)
    try:
        definition = export_definition(zone, "wkt2")
        work.say(definition.check)
        work.blocks.append(Code(definition.text))
    except IsocolError as error:
        work.say(str(error), warning=True)
    work.heading(tr("Source of the outline"), 2)
    territory = zone.territory
    work.say(
        local_name(territory.name) + ": " + (tr(territory.source) or tr("drawn by the designer"))
        if territory
        else tr("There is no outline: the figures are over the zone's bounds.")
    )
    return Report(tr("Zone passport: {}").format(zone.name), work.blocks)
