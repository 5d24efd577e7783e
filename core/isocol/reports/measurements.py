"""Points, and the sizes of a line, a parcel and a sheet, as tables that the window and the reports share."""

from collections.abc import Sequence

from isocol.errors import IsocolError
from isocol.geodesy.numbers import PPM, SQUARE_KILOMETRE
from isocol.geodesy.plane import Solution
from isocol.geodesy.sheets import Sheet
from isocol.geodesy.units import unit_of
from isocol.i18n import localised, tr
from isocol.project.project import Project
from isocol.reports.document import Table
from isocol.reports.numerals import SPACE, brief_dms, decimal, dms, metres, short, signed
from isocol.survey.figures import Measures
from isocol.survey.lines import line_in
from isocol.survey.parcels import Parcel
from isocol.survey.points import Point, locate
from isocol.survey.sheet_frames import SheetFrame
from isocol.systems.base import Grid, Planar
from isocol.zones.zone import Zone, ZoneSet


def line_table(project: Project, own: Grid, line: Solution) -> Table[str]:
    """`own` is the project's zone that the line was solved in."""
    unit = project.length_unit
    rows = [[tr("Geodesic on the ellipsoid"), decimal(line.geodesic_length / unit.metres, 4), "", "", ""]]
    for system in project.systems_at(line.start.lat, line.start.lon, own):
        try:
            found = line_in(system, project.zone.datum, line)
        except IsocolError as error:
            rows.append([system.title, "", "", "", localised(str(error))])
            continue
        ppm = found.difference / found.line.geodesic_length * PPM
        rows.append(
            [
                found.grid.title,
                decimal(found.line.distance / unit.metres, 4),
                signed(found.difference / unit.metres * 1000, 1),
                signed(ppm, 2),
                found.operation,
            ]
        )
    lengths = tr("Length, {}").format(unit.symbol), f"Δ, {unit.thousandth_symbol}"
    return Table([tr("System"), *lengths, tr("Δ, ppm"), tr("Note")], rows)


def area_table(project: Project, parcel: Parcel) -> Table[str]:
    unit = project.length_unit
    square, (land_name, land) = unit.metres**2, unit.land_measure
    first_titles = [tr("Surface"), *(tr("Area, {}").format(name) for name in (unit.square_symbol, land_name))]
    perimeter_title = tr("Perimeter, {}").format(unit.symbol)

    def areas(found: Measures) -> list[str]:
        return [decimal(found.area / square, 2), decimal(found.area / square / land, 4)]

    def perimeter(found: Measures) -> str:
        return decimal(found.perimeter / unit.metres, 3)

    if parcel.local:
        plain = parcel.local_measures(project.system)
        return Table([*first_titles, perimeter_title], [[tr("Plain X, Y"), *areas(plain), perimeter(plain)]])
    figure, height = parcel.figure(project.system), parcel.height
    base, (lat, lon) = figure.on_ellipsoid(), figure.corners[0][0]

    def row(title: str, found: Measures, note: str = "") -> list[str]:
        difference = found.area - base.area
        differences = signed(difference / square, 2), signed(difference / base.area * PPM, 1)
        return [title, *areas(found), *differences, perimeter(found), note]

    rows = [
        row(tr("On the ellipsoid"), base),
        row(
            tr("At a height of {} m").format(short(height, 3)),
            figure.at_ellipsoidal_height(height),
        ),
    ]
    for system in project.systems_at(lat, lon, parcel.grid(project.system)):
        try:
            grid, measures, operation = figure.in_system(system)
            rows.append(row(grid.title, measures, operation))
        except IsocolError as error:
            rows.append([system.title, *[""] * 5, localised(str(error))])
    return Table([*first_titles, f"Δ, {unit.square_symbol}", tr("Δ, ppm"), perimeter_title, tr("Note")], rows)


def axes_remark(system: Zone | ZoneSet) -> str:
    """A system that counts south and west, as South Africa's do, has its x axis half a turn from north."""
    zone = system.zones[0]
    if not abs(zone.projection.factors_or_nan(*zone.bounds.centre).convergence) > 90:
        return tr("X is north and Y is east.")
    return tr(
        "X and Y are this system's own axes, and X does not point north. "
        "Bearings, rhumbs and sketches count from that X axis."
    )


def plane_headings(system: Planar) -> list[str]:
    return [f"{axis}, {unit_of(system.unit).symbol}" for axis in "XY"]


def points_table(points: Sequence[Point], system: Planar) -> Table[str]:
    geodetic, plane = locate(points, system)
    header, rows = [tr("Point"), "B", "L", *plane_headings(system), tr("h, m")], []
    for point, lat, lon, x, y, h in zip(points, geodetic.a, geodetic.b, plane.a, plane.b, plane.c, strict=True):
        rows.append([point.name, dms(lat), dms(lon), decimal(x, 3), decimal(y, 3), decimal(h, 3)])
    if plane.zones is not None:
        header.append(tr("Zone"))
        for row, zone in zip(rows, plane.zones, strict=True):
            row.append(str(zone) if zone else "—")
    return Table(header, rows)


def sheet_corners(sheet: Sheet, frame: SheetFrame) -> Table[str]:
    names = [tr("South-west"), tr("North-west"), tr("North-east"), tr("South-east")]
    places = zip(names, *sheet.bounds.frame(1), frame.corners, strict=False)
    rows = [[name, brief_dms(lat), brief_dms(lon), decimal(x, 3), decimal(y, 3)] for name, lat, lon, (x, y) in places]
    return Table([tr("Corner"), "B", "L", *plane_headings(frame.grid)], rows)


def sheet_sizes(sheet: Sheet, frame: SheetFrame) -> Table[str]:
    sides = {
        tr("South side"): frame.south_side,
        tr("North side"): frame.north_side,
        tr("West and east sides"): frame.meridian_side,
        tr("Diagonal"): frame.diagonal,
    }
    rows = [
        [name, metres(length, 2), f"{decimal(length * 100 / sheet.scale, 2)}{SPACE}{tr('cm')}"]
        for name, length in sides.items()
    ]
    area = [tr("Area"), f"{decimal(frame.area / SQUARE_KILOMETRE, 4)}{SPACE}{tr('km²')}", ""]
    return Table(["", tr("On the ellipsoid"), tr("On paper")], [*rows, area])
