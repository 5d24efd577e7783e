"""What a user is told of an NTv2 grid: how well it holds, how to set it up, and the points to check it by."""

import math
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.formats.definitions.ntv2.making import ACCURACY, MOST_BYTES, ZoneGrid
from isocol.geodesy.units import unit_of
from isocol.i18n import localised, tr
from isocol.reports.document import Block, Code, Heading, Paragraph, Report, Table
from isocol.reports.measurements import plane_headings
from isocol.reports.numerals import decimal, dms
from isocol.reports.passport import spread_places
from isocol.reports.zone_definition import constants_table
from isocol.systems.datums import WGS84_DATUM
from isocol.zones.zone import Zone

ENDINGS = {
    "prj": ".prj",
    "wkt": "-ntv2.wkt",
    "proj": "-proj.txt",
    "mapinfo": "-mapinfo.txt",
    "points": "-control.csv",
    "page": "-setup.html",
}
"""Of the files beside the grid, after its own name."""
_POINTS = 9
_MEGABYTE = 1e6


@dataclass(frozen=True)
class ControlPoints:
    """X and Y are the zone's own, in its unit. The grid leads to `moved_lat` and `moved_lon`."""

    zone: Zone
    lat: Floats
    lon: Floats
    x: Floats
    y: Floats
    moved_lat: Floats
    moved_lon: Floats


def control_points(grid: ZoneGrid) -> ControlPoints:
    zone = grid.texts.zone
    lat, lon = spread_places(zone, _POINTS)
    x, y = zone.projection.forward(lat, lon)
    return ControlPoints(zone, lat, lon, x / zone.unit, y / zone.unit, *grid.texts.ordinary.inverse(x, y))


def as_csv(points: ControlPoints) -> str:
    unit = "m" if points.zone.unit == 1 else unit_of(points.zone.unit).symbol  # in ASCII, whatever the language
    rows = enumerate(zip(points.lat, points.lon, points.x, points.y, strict=True), 1)
    lines = (f"{number},{lat:.10f},{lon:.10f},{x:.4f},{y:.4f}" for number, (lat, lon, x, y) in rows)
    return "\n".join([f"Point,Latitude,Longitude,Northing ({unit}),Easting ({unit})", *lines])


def _millimetres(grid: ZoneGrid) -> str:
    """Rounded up."""
    return f"{math.ceil(grid.miss * 1e5) / 100:.2f}"


def wkt_remark(grid: ZoneGrid, file: str) -> str:
    return f"Needs the NTv2 grid {file}. Within the zone's area of use it holds to {_millimetres(grid)} mm."


def _accuracy(grid: ZoneGrid) -> list[Paragraph]:
    text = tr("Checked through PROJ, forward and back, and through GDAL: the worst difference is {} mm.")
    said = [Paragraph(text.format(_millimetres(grid)))]
    if grid.miss <= ACCURACY:
        return said
    text = tr("The grid holds to {} mm, and not to 1 mm.").format(_millimetres(grid))
    if grid.bytes_wanted:
        cause = tr("It is kept within {:.0f} MB, and 1 mm would take about {:.0f} MB.")
        text += " " + cause.format(MOST_BYTES / _MEGABYTE, grid.bytes_wanted / _MEGABYTE)
    if grid.too_long_for_32_bits:
        text += " " + tr("Its shifts reach {:.0f} m, and NTv2 keeps seven digits.").format(grid.largest_shift)
    return [*said, Paragraph(text, warning=True)]


def _without_grid(grid: ZoneGrid) -> str:
    if grid.largest_shift < ACCURACY:
        return tr("This zone is an ordinary projection, so its shifts are zero and it needs no grid.")
    text = tr("Without the grid, the .prj and the MapInfo line are not the zone: they miss it by up to {:.3f} m.")
    if grid.texts.zone.datum != WGS84_DATUM:
        text += " " + tr("That is besides the datum's shift from WGS 84, which neither holds.")
    return text.format(grid.largest_shift)


def _no_mapinfo(grid: ZoneGrid) -> list[str]:
    return [] if grid.texts.mapinfo else [tr("There is no MapInfo line, since MapInfo lacks this ellipsoid.")]


def notes(grid: ZoneGrid, file: str) -> list[str]:
    further = tr("The grid holds only within the zone's area of use. {} tells how to set it up.")
    page = file.rpartition(".")[0] + ENDINGS["page"]
    axes = tr("Every definition gives the easting first, and then the northing.")
    checked = [item.text for item in _accuracy(grid)]
    return [*checked, _without_grid(grid), *_no_mapinfo(grid), axes, further.format(page)]


def _area(grid: ZoneGrid) -> str:
    zone = grid.texts.zone
    if grid.whole_bounds:
        return tr("the zone's bounds, {}").format(zone.bounds)
    if collar := zone.projection.collar_held:
        return tr("the territory and {:.3g} km round it, within {}").format(collar / 1000, grid.area.bounds)
    return tr("the territory, within {}").format(grid.area.bounds)


def _spacing(grid: ZoneGrid) -> str:
    steps = [step for item in grid.subgrids for step in (item.lat_step, item.lon_step)]
    if len(grid.subgrids) == 1:
        return tr("{:g}″ in B and {:g}″ in L").format(*steps)
    return tr("{:g}″ to {:g}″, in subgrids that lie side by side: {}").format(min(steps), max(steps), len(steps) // 2)


def _about(grid: ZoneGrid) -> list[Block]:
    zone = grid.texts.zone
    facts = {
        tr("Projection"): zone.kind,
        tr("Datum"): zone.datum.title,
        tr("Unit of X and Y"): unit_of(zone.unit).title,
        tr("Area of use"): localised(_area(grid)),
        tr("Spacing"): localised(_spacing(grid)),
        tr("Size"): localised(tr("{:.1f} MB").format(len(grid.data) / _MEGABYTE)),
    }
    idea = tr(
        "The grid shifts B and L on {} so that an ordinary projection gives the zone's X and Y. "
        "It is no change of datum, and the shifted B′ and L′ serve nothing else. X is north and Y is east."
    )
    limit = tr(
        "The grid holds only within the area of use. Outside it a program may still give coordinates, "
        "with no warning, and they are not the zone's."
    )
    said = [*_accuracy(grid), Paragraph(limit, warning=True), Paragraph(_without_grid(grid), warning=True)]
    return [
        Paragraph(idea.format(zone.datum.title)),
        Table([], list(facts.items())),
        *(Paragraph(localised(item.text), item.warning) for item in said),
    ]


def _files(grid: ZoneGrid, file: str) -> list[Block]:
    contents = {
        "prj": tr("The ordinary projection alone, as ESRI's WKT"),
        "wkt": tr("The whole zone as WKT2: its datum, the grid and the ordinary projection"),
        "proj": tr("The whole zone as a PROJ pipeline, from longitude and latitude on its own datum"),
        "mapinfo": tr("The ordinary projection alone, as MapInfo's CoordSys"),
        "points": tr("The control points"),
    }
    if not grid.texts.mapinfo:
        del contents["mapinfo"]
    rows = [[file, tr("The grid")], *([grid.texts.name + ENDINGS[key], text] for key, text in contents.items())]
    return [Heading(tr("Files")), Table([], rows), *map(Paragraph, _no_mapinfo(grid))]


def _for_proj(grid: ZoneGrid, file: str, points: ControlPoints) -> list[Block]:
    wkt, datum = grid.texts.name + ENDINGS["wkt"], grid.texts.zone.datum
    place = f"{points.lon[0]:.10f} {points.lat[0]:.10f}"
    lines = [f'echo "{place} 0 0" | cct -d 4 $(cat {grid.texts.name}{ENDINGS["proj"]})']
    if datum.is_registered and np.allclose(datum.frame.to_native(points.lat, points.lon), (points.lat, points.lon)):
        lines = [
            f'echo "{points.lat[0]:.10f} {points.lon[0]:.10f}" | cs2cs -d 4 {datum.definition} "$(cat {wkt})"',
            f'echo "{place}" | gdaltransform -s_srs {datum.definition} -t_srs {wkt}',
            *lines,
        ]
    finding = tr(
        "Copy {} into a folder that “projinfo --searchpaths” lists, or work in the folder that holds it. "
        "Each of these commands gives the easting and the northing of control point 1:"
    )
    qgis = tr(
        "In QGIS, copy {} into the folder “proj” of your profile (Settings → User Profiles → Open Active Profile "
        "Folder; make “proj” if it is not there), and restart. Then open Settings → Custom Projections, add an "
        "entry in the WKT format, and paste the text of {}."
    )
    return [
        Heading(tr("PROJ, GDAL and QGIS")),
        Paragraph(finding.format(file)),
        Code("\n".join(lines)),
        Paragraph(qgis.format(file, wkt)),
    ]


def _for_others(grid: ZoneGrid, file: str) -> list[Block]:
    texts, zone = grid.texts, grid.texts.zone
    datum, prj = zone.datum.title, texts.name + ENDINGS["prj"]
    steps = [
        tr(
            "Define the ordinary projection, from {} or from the table below. It stands on a made-up datum, {}, "
            "with the ellipsoid of {}. Give that datum no shift of its own."
        ).format(prj, texts.datum_name, datum),
        tr(
            "Define a datum transformation by the NTv2 method, with the file {}, from {} to {}. "
            "It leads in that direction."
        ).format(file, datum, texts.datum_name),
        tr("Convert the control points. If they miss by metres, the grid is not applied, or is applied backwards."),
    ]
    if zone.datum != WGS84_DATUM:
        text = tr(
            "The grid holds no shift between {0} and WGS 84. Bring GNSS coordinates and other data to {0} first, "
            "by the transformation that you always use, and apply the grid after it."
        )
        steps.insert(2, text.format(datum))
    if any(item.east > 180 * 3600 or item.west < -180 * 3600 for item in grid.subgrids):
        steps.append(tr("The grid runs across 180°, which not every program allows. Check points on both sides."))
    base = Zone(zone.name, zone.datum, texts.ordinary, zone.bounds, unit=zone.unit)
    return [
        Heading(tr("ArcGIS, MapInfo, CAD programs and GNSS controllers")),
        *(Paragraph(text, lead=f"{number}.") for number, text in enumerate(steps, 1)),
        Heading(tr("The ordinary projection: {}").format(base.kind), 3),
        constants_table(base),
        Paragraph(tr("Its method is “{}” in EPSG's register. In PROJ's terms it is:").format(texts.method_name)),
        Code(texts.ordinary_proj),
    ]


def _points_table(points: ControlPoints) -> Table[str]:
    columns = points.lat, points.lon, points.moved_lat, points.moved_lon, points.x, points.y
    rows = [
        [str(number), dms(lat, 0), dms(lon, 0), dms(moved_lat, 5), dms(moved_lon, 5), decimal(x, 4), decimal(y, 4)]
        for number, (lat, lon, moved_lat, moved_lon, x, y) in enumerate(np.column_stack(columns), 1)
    ]
    return Table([tr("Point"), "B", "L", "B′", "L′", *plane_headings(points.zone)], rows)


def setup_page(grid: ZoneGrid, file: str, points: ControlPoints) -> Report:
    zone = grid.texts.zone
    meaning = tr("B and L are on {}, from Greenwich. X and Y come from the zone's own formulas, and not from the grid.")
    tried = tr(
        "Grids like this one were tried in PROJ 9.1 and 9.5, GDAL 3.6 and 3.10, and QGIS 3.22. They were not tried "
        "in ArcGIS, MapInfo, any CAD program or any GNSS controller: trust those only after the control points agree."
    )
    blocks = [
        *_about(grid),
        *_files(grid, file),
        *_for_proj(grid, file, points),
        *_for_others(grid, file),
        Heading(tr("Control points")),
        Paragraph(meaning.format(zone.datum.title)),
        _points_table(points),
        Heading(tr("What was tried")),
        Paragraph(tried),
    ]
    return Report(tr("Setting up the NTv2 grid: {}").format(zone.name), blocks)
