"""A line and a parcel in several systems side by side, as tables that the window and the reports share."""

from isocol.errors import IsocolError
from isocol.geodesy.numbers import PPM, fixed
from isocol.geodesy.plane import Solution
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports.document import Table
from isocol.survey.figures import Measures
from isocol.survey.lines import line_in
from isocol.survey.parcels import Parcel
from isocol.systems.base import Grid


def line_table(project: Project, own: Grid, line: Solution) -> Table:
    """`own` is the project's zone that the line was solved in."""
    rows = [[tr("Geodesic on the ellipsoid"), fixed(line.geodesic_length, 4), "", "", ""]]
    for system in project.systems_at(line.start.lat, line.start.lon, own):
        try:
            found = line_in(system, project.zone.datum, line)
        except IsocolError as error:
            rows.append([system.title, "", "", "", str(error)])
            continue
        ppm = found.difference / found.line.geodesic_length * PPM
        rows.append(
            [
                found.grid.title,
                fixed(found.line.distance, 4),
                f"{found.difference * 1000:+z.1f}",
                f"{ppm:+z.2f}",
                found.operation,
            ]
        )
    return Table([tr("System"), tr("Length, m"), tr("Δ, mm"), tr("Δ, ppm"), tr("Note")], rows)


def area_table(project: Project, parcel: Parcel) -> Table:
    figure, height = parcel.figure(project.system), parcel.height
    base, (lat, lon) = figure.on_ellipsoid(), figure.corners[0][0]

    def row(title: str, found: Measures, note: str = "") -> list[str]:
        difference = found.area - base.area
        sizes = [
            fixed(found.area, 2),
            fixed(found.area / 1e4, 4),
            f"{difference:+z.2f}",
            f"{difference / base.area * PPM:+z.1f}",
        ]
        return [title, *sizes, fixed(found.perimeter, 3), note]

    rows = [
        row(tr("On the ellipsoid"), base),
        row(
            tr("At a height of {:g} m").format(height),
            figure.on_ellipsoid(figure.datum.ellipsoid.height_above(lat, height)),
        ),
    ]
    for system in project.systems_at(lat, lon, parcel.grid(project.system)):
        try:
            grid, measures, operation = figure.in_system(system)
            rows.append(row(grid.title, measures, operation))
        except IsocolError as error:
            rows.append([system.title, *[""] * 5, str(error)])
    return Table(
        [tr("Surface"), tr("Area, m²"), tr("Area, ha"), tr("Δ, m²"), tr("Δ, ppm"), tr("Perimeter, m"), tr("Note")], rows
    )
