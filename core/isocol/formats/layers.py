"""A project's isocols, outlines and figures for a GIS; the distortion as a raster; and a grid of points as a table."""

import math
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.crs_export import export_definition
from isocol.formats.table_writers import Column, number_cells, write_csv_file, write_xlsx
from isocol.formats.vector_writers import ON_WGS84, Layer, write_layers
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import trimmed
from isocol.i18n import tr
from isocol.projections.chebyshev import Chebyshev
from isocol.systems.base import Coordinates, Geodetic
from isocol.systems.conversion import Conversion
from isocol.systems.datums import WGS84, unbound
from isocol.zones import isolines
from isocol.zones.distortion import statistics
from isocol.zones.fields import Field
from isocol.zones.items import locate
from isocol.zones.project import Project
from isocol.zones.territory import Shape, Territory, polygons
from isocol.zones.zone import Zone

MOST_GRID_POINTS = 1_000_000


def _distortion(project: Project, lat: Floats, lon: Floats) -> Floats:
    """m - 1 on a grid, a row for each latitude."""
    return Field("length", project.zone, project.surface).at(*np.meshgrid(lat, lon, indexing="ij"))


def _isocols(project: Project) -> Layer:
    zone, box = project.zone, project.zone.bounds
    lat, lon = np.linspace(box.south, box.north, 400), box.west + np.linspace(0, box.width, 400)
    values, found = _distortion(project, lat, lon), statistics(zone, project.surface)
    own_step = project.view.step if project.view.field == "length" else None
    wanted = isolines.levels(
        found.minimum, found.maximum, own_step or isolines.round_step(found.maximum - found.minimum, 11)
    )
    lines = [(level, shapely.LineString(line)) for level, line in isolines.trace(lon, lat, values, wanted)]
    if isinstance(zone.projection, Chebyshev):
        inside = shapely.affinity.translate(zone.region.shape, box.west - zone.region.unwrapped(box.west))
        lines = [
            (level, part)
            for level, line in lines
            for part in shapely.get_parts(line.intersection(inside))
            if part.length
        ]
    ppm = [round(level * 1e6, 6) for level, _ in lines]
    return Layer(
        "isocols",
        [line for _, line in lines],
        {"name": [trimmed(v, 6) for v in ppm], "ppm": ppm, "scale": [1 + v / 1e6 for v in ppm]},
    )


def _geodetic_layers(project: Project) -> list[Layer]:
    """Everything as (longitude, latitude) on the zone's datum. Items that are unfinished or fail are left out."""
    zone = project.zone
    layers = [
        _isocols(project),
        Layer("frame", [shapely.Polygon(np.column_stack(zone.bounds.frame()[::-1]))], {"name": [zone.name]}),
    ]
    if zone.territory:
        layers.append(
            Layer("territory", [zone.region.shape.segmentize(zone.bounds.width / 100)], {"name": [zone.territory.name]})
        )
    geodetic, plane = locate(project.points, zone)
    good = np.isfinite(geodetic.a + plane.a)
    numbers = {"lat": geodetic.a, "lon": geodetic.b, "x_north": plane.a, "y_east": plane.b, "h": plane.c}
    names = [point.name for point, keep in zip(project.points, good, strict=True) if keep]
    points = list(shapely.points(geodetic.b[good], geodetic.a[good]))
    layers.append(
        Layer("points", points, {"name": names} | {key: values[good].tolist() for key, values in numbers.items()})
    )
    lines, parcels = (
        Layer("lines", [], {"name": [], "distance": [], "bearing": [], "geodesic": []}),
        Layer("parcels", [], {"name": [], "area": []}),
    )

    def add(layer: Layer, shape: Shape, *values: Any) -> None:
        layer.shapes.append(shape)
        for column, value in zip(layer.fields.values(), values, strict=True):
            column.append(value)

    for line in project.lines:
        with suppress(IsocolError):
            if solved := line.solve(zone, project.named):
                chord = np.linspace(
                    (solved.start.x, solved.start.y), (solved.end.x, solved.end.y), 2 + int(solved.distance / 20_000)
                )
                path = shapely.LineString(np.column_stack(zone.projection.inverse(*chord.T)[::-1]))
                add(lines, path, line.title, solved.distance, solved.start.bearing, solved.geodesic_length)
    for parcel in project.parcels:
        with suppress(IsocolError):
            figure = parcel.figure(zone)
            shell, *holes = (
                ring[:, ::-1] for ring in (figure.corners if figure.on_ellipsoid().perimeter < 1e5 else figure.outline)
            )
            add(parcels, shapely.Polygon(shell, holes), parcel.name, figure.on_ellipsoid().area)
    return [layer for layer in (*layers, lines, parcels) if layer.shapes]


def _cut_at_180(shape: Shape) -> Shape:
    if shape.bounds[2] <= 180:
        return shape
    sides = [
        shapely.affinity.translate(shape.intersection(shapely.box(turn - 180, -91, turn + 180, 91)), -turn)
        for turn in (0, 360)
    ]
    return shapely.union_all(
        [part for side in sides for part in shapely.get_parts(side) if part.geom_type in shape.geom_type]
    )


def export_layers(project: Project, path: Path) -> list[str]:
    """In the zone's plane where the format can say what that is, and otherwise in B and L. Returns notes."""
    zone, suffix, notes = project.zone, path.suffix.lower(), list[str]()
    layers, crs = _geodetic_layers(project), ""
    box = Territory.box(zone.bounds)
    in_plane = suffix not in ON_WGS84
    if in_plane and suffix != ".dxf":
        try:
            definition = export_definition(zone, "esri" if suffix == ".shp" else "wkt2")
            crs, notes = definition.text, definition.notes
        except IsocolError:
            in_plane, notes = (
                False,
                [tr("The format cannot hold this projection, so the layers are in longitude and latitude.")],
            )
    if in_plane and np.isnan(zone.projection._forward_or_nan(*zone.bounds.frame())[0]).any():
        layers = [layer for layer in layers if layer.name != "frame"]
        notes.append(tr("The frame is left out: the projection is not defined in its corners."))
    lat, lon = zone.bounds.frame(4)
    target = zone if in_plane else Geodetic(WGS84 if suffix in ON_WGS84 else zone.datum)
    conversion = Conversion.rough(Geodetic(zone.datum), target, [Coordinates(lat, wrap_longitude(lon), lat * 0)])

    def move(vertices: Floats) -> Floats:
        moved = conversion.run(Coordinates(vertices[:, 1], wrap_longitude(vertices[:, 0]), vertices[:, 0] * 0)).points
        return np.column_stack([moved.b if in_plane else box.unwrapped(moved.b), moved.a])

    def place(shape: Shape) -> Shape:
        moved = shapely.transform(shape, move)
        if not np.isfinite(shapely.get_coordinates(moved)).all():
            return None
        moved = moved if in_plane else _cut_at_180(moved)
        return shapely.MultiPolygon(polygons(moved)) if polygons(moved) else moved

    placed = [Layer(layer.name, list(map(place, layer.shapes)), layer.fields) for layer in layers]
    with files.writing(path) as scratch:
        write_layers(
            scratch, placed, crs or unbound(target.datum.crs).to_wkt(), (zone.bounds.north - zone.bounds.south) * 1e3
        )
    return notes + conversion.remarks


def export_raster(project: Project, path: Path, cells: int = 1000) -> None:
    """The distortion in ppm, as a GeoTIFF in longitude and latitude on the zone's datum."""
    from rasterio import Affine, MemoryFile

    box = project.zone.bounds
    step = max(box.north - box.south, box.width) / cells
    rows, columns = (max(round(span / step), 2) for span in (box.north - box.south, box.width))
    down, across = (box.north - box.south) / rows, box.width / columns
    values = _distortion(
        project, box.north - (np.arange(rows) + 0.5) * down, box.west + (np.arange(columns) + 0.5) * across
    )
    with MemoryFile() as memory:
        with memory.open(
            driver="GTiff",
            width=columns,
            height=rows,
            count=1,
            dtype="float32",
            nodata=np.nan,
            compress="deflate",
            predictor=3,
            crs=unbound(project.zone.datum.crs).to_wkt(),
            transform=Affine(across, 0, box.west, 0, -down, box.north),
        ) as dataset:
            dataset.write((values * 1e6).astype(np.float32), 1)
            dataset.set_band_description(1, Field("length", project.zone, project.surface).title)
            dataset.set_band_unit(1, "ppm")
        files.write_bytes(path, memory.read())


def grid_points(zone: Zone, step: float) -> tuple[Floats, Floats]:
    """The nodes inside the territory of a graticule with this step in degrees."""
    west, south, east, north = zone.region.shape.bounds
    if not step > 0 or (north - south) * (east - west) / step**2 > MOST_GRID_POINTS:
        raise IsocolError(tr("The step must be positive, and give at most {} points.").format(MOST_GRID_POINTS))
    axes = (
        np.arange(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1) * step
        for low, high in ((south, north), (west, east))
    )
    lat, lon = (grid.ravel().round(10) for grid in np.meshgrid(*axes, indexing="ij"))
    inside = zone.region.contains(lat, lon)
    return lat[inside], wrap_longitude(lon[inside])


def export_grid(zone: Zone, path: Path, step: float) -> None:
    lat, lon = grid_points(zone, step)
    if not lat.size:
        raise IsocolError(tr("No node of this grid is inside the territory. Take a smaller step."))
    (x, y), factors = zone.projection.forward(lat, lon), zone.projection.factors(lat, lon)
    values = {
        "lat": (lat, 10),
        "lon": (lon, 10),
        "x": (x, 4),
        "y": (y, 4),
        "scale": (factors.scale, 10),
        "convergence": (factors.convergence, 10),
    }
    columns = [Column(heading, number_cells(*item), numeric=True) for heading, item in values.items()]
    with files.writing(path) as scratch:
        (write_xlsx if path.suffix.lower() == ".xlsx" else write_csv_file)(scratch, [columns])
