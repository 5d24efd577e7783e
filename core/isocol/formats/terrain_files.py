"""Heights from terrain files and tables."""

import math
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, Question, part_of, unwatched
from isocol.formats import files
from isocol.formats.boundaries import own_system, points_table, to_datum
from isocol.formats.point_reader import Batch, PointReader
from isocol.formats.tables import Options
from isocol.formats.vector_reader import Features
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.zones.terrain import HIGHEST, LOWEST, GridHeights, PointHeights
from isocol.zones.territory import Territory, assemble, unwrap_polygon

SUFFIXES = {".tif": "GTiff", ".tiff": "GTiff", ".hgt": "SRTMHGT", ".asc": "AAIGrid"}
HEIGHT_UNITS = {"m": 1.0, "ft": 0.3048}
_CELLS = 400_000  # that a project keeps
_VOIDS = (-9999, -32767, -32768, -99999)  # no-data values that files use without declaring them


@contextmanager
def _raster(path: Path, stated: System | None) -> Iterator[tuple[Any, System]]:
    import rasterio

    files.read_head(path, 1)
    if path.suffix.lower() not in SUFFIXES:
        raise files.unknown_format(path, SUFFIXES)
    try:
        with warnings.catch_warnings(), rasterio.Env(GDAL_CACHEMAX=32 << 20, **GDAL_OPTIONS):
            warnings.simplefilter("ignore")
            with rasterio.open(path.absolute(), driver=SUFFIXES[path.suffix.lower()]) as dataset:
                if dataset.transform.is_identity:
                    raise IsocolError(tr("{} is not placed on the Earth: it has no georeferencing.").format(path.name))
                if math.prod(dataset.block_shapes[0]) > 2e8:
                    raise IsocolError(tr("{} is stored in blocks too large to read. Save it tiled.").format(path.name))
                crs = dataset.crs.to_wkt() if dataset.crs and not dataset.crs.to_wkt().startswith("LOCAL_CS") else ""
                yield dataset, own_system(Features(path.name, crs, [], {}, []), stated)
    except rasterio.errors.RasterioError as error:
        raise IsocolError(tr("{} is damaged: {}").format(path.name, error.__cause__ or error)) from None


def _outline(dataset: Any, system: System, datum: Datum, name: str) -> Territory:
    corners = [
        dataset.transform * corner
        for corner in ((0, 0), (dataset.width, 0), (dataset.width, dataset.height), (0, dataset.height))
    ]
    frame = shapely.Polygon(corners)
    if isinstance(system, Geodetic):
        return Territory(name, assemble([shapely.clip_by_rect(frame, -720, -90, 720, 90)]), name)
    move, _ = to_datum(Features(name, "", [frame], {}, []), system, datum)
    return Territory(name, assemble([shapely.make_valid(unwrap_polygon(move(frame)))]), name)


def footprint(path: Path, stated: System | None, datum: Datum) -> Territory:
    with _raster(path, stated) as (dataset, system):
        return _outline(dataset, system, datum, path.stem)


def _metres_per_unit(dataset: Any, name: str, unit: str, notes: list[str]) -> float:
    if unit:
        return HEIGHT_UNITS[unit]
    wkt = dataset.crs.to_wkt() if dataset.crs else ""
    declared = (
        dataset.units[0] or dataset.tags(1).get("units") or dataset.tags().get("units") or wkt.partition("VERT")[2]
    )
    if re.search(r"(?i)\bft|f[eo]{2}t", declared):
        notes.append(tr("The heights in {} are in feet, and were converted to metres.").format(name))
        return 1200 / 3937 if re.search(r"(?i)\bus\b|survey|ftus", declared) else HEIGHT_UNITS["ft"]
    if not declared and re.search(r"(?i)f[eo]{2}t", wkt):
        raise Question(
            tr("The grid of {} is in feet, and its heights may be too. Which unit are they in?").format(name),
            "height-unit",
            list(HEIGHT_UNITS),
        )
    return 1.0


def _pick(dataset: Any, system: System, datum: Datum, lat: Floats, lon: Floats, progress: Progress) -> Floats:
    """The cell under each point, read a strip at a time."""
    points = Coordinates(lat, wrap_longitude(lon), np.zeros_like(lat))
    there = Conversion.rough(Geodetic(datum), system, [points]).run(points).points
    east = there.b
    if isinstance(system, Geodetic):
        middle = (dataset.bounds.left + dataset.bounds.right) / 2
        east = middle + wrap_longitude(east - middle)
    a = ~dataset.transform
    column, row = np.floor(a.a * east + a.b * there.a + a.c), np.floor(a.d * east + a.e * there.a + a.f)
    inside = np.flatnonzero((column >= 0) & (column < dataset.width) & (row >= 0) & (row < dataset.height))
    column, row = column[inside].astype(np.intp), row[inside].astype(np.intp)
    values = np.full(lat.shape, np.nan)
    tiles = row // 256 * 2**24 + column // 16384
    order = np.argsort(tiles, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if order.size else []
    for number, group in enumerate(groups):
        progress(number / len(groups))
        rows, columns = row[group], column[group]
        window = dataset.read(1, window=((rows.min(), rows.max() + 1), (columns.min(), columns.max() + 1)), masked=True)
        values[inside[group]] = window[rows - rows.min(), columns - columns.min()].astype(float).filled(np.nan)
    values[np.isin(values, _VOIDS) | (np.abs(values) > 1e6) | (values == 65535) | (values == 32767)] = np.nan
    return np.asarray(values * dataset.scales[0] + dataset.offsets[0])


def _grid_over(box: Bounds, dataset: Any, system: System) -> tuple[Bounds, int, int]:
    """Cells no finer than the file's; and the file's own cells, if it is in B and L and small enough."""
    stretch = 1 / max(math.cos(math.radians(box.centre[0])), 0.05)
    finest = math.sqrt((box.north - box.south) * box.width / stretch / _CELLS)
    across, down = dataset.res
    if not isinstance(system, Geodetic):
        down = min(dataset.res) * getattr(system, "unit", 1) / 111e3
        across = down * stretch
    if across * down < finest**2 * stretch:
        down, across = finest, finest * stretch
    left, top = (dataset.transform.c, dataset.transform.f) if isinstance(system, Geodetic) else (0, 0)
    west, north = (
        left + across * math.floor((box.west - left) / across - 0.01),
        min(top + down * math.ceil((box.north - top) / down + 0.01), 90),
    )
    rows, columns = (
        math.ceil((north - box.south) / down + 0.01),
        math.ceil((box.west + box.width - west) / across + 0.01),
    )
    west, east = (west, west + columns * across) if columns * across < 360 else (-180, 180)
    return Bounds(max(north - rows * down, -90), north, west, east), rows, columns


def read_terrain(
    paths: Sequence[Path],
    region: Territory,
    datum: Datum,
    *,
    geoid: float = 0.0,
    unit: str = "",
    system: System | None = None,
    progress: Progress = unwatched,
) -> tuple[GridHeights | PointHeights, list[str]]:
    """Ellipsoidal heights over a region, from terrain files or one table of points, with notes for the user."""
    if not abs(geoid) <= 200:
        raise IsocolError(tr("The geoid height must lie within ±200 m."))
    notes = [
        tr("Heights in the file are taken as above sea level, and the geoid as {:g} m above the ellipsoid.").format(
            geoid
        )
    ]
    source = ", ".join(path.name for path in paths[:3]) + ("…" if len(paths) > 3 else "")
    if len(paths) == 1 and paths[0].suffix.lower() not in SUFFIXES:
        reader, batch, points = located_points(paths[0], system, datum, unit)
        known = batch.has_height & ~np.isin(points.c, _VOIDS)
        if not known.any():
            raise IsocolError(tr("{} has no column of heights. Head it h or height.").format(source))
        heights = _in_metres(points.c[known] * HEIGHT_UNITS[unit or "m"], source, unit)
        return PointHeights(source, points.a[known], points.b[known], heights + geoid), reader.notes + notes
    with _raster(paths[0], system) as (dataset, own):
        box, rows, columns = _grid_over(region.bounds, dataset, own)
    lat = np.repeat(box.north - (np.arange(rows) + 0.5) * (box.north - box.south) / rows, columns)
    lon = np.tile(box.west + (np.arange(columns) + 0.5) * box.width / columns, rows)
    heights, covered = np.full(lat.shape, np.nan), []
    for number, path in enumerate(paths):
        with _raster(path, system) as (dataset, own):
            empty, factor = np.isnan(heights), _metres_per_unit(dataset, path.name, unit, notes)
            if empty.any():
                picked = _pick(dataset, own, datum, lat[empty], lon[empty], part_of(progress, number, len(paths)))
                heights[empty] = _in_metres(picked * factor, path.name, unit)
            covered.append(_outline(dataset, own, datum, path.stem).bounds) if np.isnan(heights).all() else None
    if not (np.isfinite(heights) & region.contains(lat, lon)).any():
        raise IsocolError(
            tr("{} has no heights in the territory. The territory lies in {}; the file covers {}.").format(
                source, region.bounds, covered[0] if covered else box
            )
        )
    return GridHeights(source, box, (heights + geoid).astype(np.float32).astype(float).reshape(rows, columns)), notes


def _in_metres(heights: Floats, name: str, unit: str) -> Floats:
    if (heights > HIGHEST).any() and not unit:
        raise Question(
            tr("{} has heights up to {:.0f}, above any mountain in metres. Are they in feet?").format(
                name, np.nanmax(heights)
            ),
            "height-unit",
            ["ft"],
        )
    return np.where(heights < LOWEST, np.nan, heights)


def located_points(
    path: Path, stated: System | None, datum: Datum, unit: str = ""
) -> tuple[PointReader, Batch, Coordinates]:
    table, known = points_table(path, Options(), stated)
    system = known or Geodetic(datum)
    try:
        reader = PointReader(table, system, Options(any_height_unit=bool(unit)))
    except Question as question:
        if question.option != "columns":
            raise
        if question.choices or stated:
            raise IsocolError(
                f"{question} " + tr("Give the table a header, such as name, lat, lon, h, population.")
            ) from None
        feet = re.search(r"(?i)\b(ft|feet|foot)\b", str(question))
        raise Question(str(question), "height-unit" if feet else "system", ["ft"] if feet else []) from None
    batch = reader.whole()
    conversion = Conversion.rough(system, Geodetic(datum), [batch.points])
    result = conversion.run(batch.points)
    for row in np.flatnonzero(result.failed).tolist():
        raise IsocolError(
            tr("{}, line {}: {}").format(path.name, batch.lines[row], conversion.explain(batch.points.row(row)))
        )
    return reader, batch, Coordinates(result.points.a, result.points.b, batch.points.c)
