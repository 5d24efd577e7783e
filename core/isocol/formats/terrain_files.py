"""Heights over a territory, from terrain files or a table of points."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, Question, part_of, unwatched
from isocol.formats import registry
from isocol.formats.gis.rasters import HEIGHT_UNITS, VOIDS, Raster, cell_centres
from isocol.formats.point_files import located_points
from isocol.formats.raster_files import open_raster
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.i18n import tr
from isocol.systems.base import Geodetic, System
from isocol.systems.datums import Datum
from isocol.systems.heights import ELLIPSOIDAL
from isocol.territories.sea_floor import without_sea_floor
from isocol.territories.terrain import HIGHEST, LOWEST, GridHeights, PointHeights
from isocol.territories.territory import Territory

_MOST_KEPT_CELLS = 400_000  # in a project
_MOST_STRETCH = 20  # of a cell's width in degrees over its height, reached at 87°
_SPARE = 0.01  # of a cell, so that a border that lies on a cell's edge is inside the grid
_MOST_NAMED_FILES = 3
_NO_DATA_BEYOND = 1e6  # metres: such a value marks a void, whatever the file's unit was meant to be


def _own_cells(raster: Raster, stretch: float) -> tuple[float, float, float, float]:
    """The width and the height of a file's cells in degrees; and the longitude and latitude of a corner of one,
    if they run along meridians and parallels."""
    dataset, system, axes = raster.dataset, raster.system, raster.system.layer_axes
    if isinstance(system, Geodetic):
        across, down = (size * abs(axes.a_unit) for size in dataset.res)
        top, left = axes.read(np.array([[dataset.transform.c, dataset.transform.f]]))
        return across, down, float(left[0]) + system.prime_meridian, float(top[0])
    down = min(dataset.res) * getattr(system, "unit", 1) / METRES_PER_DEGREE
    return down * stretch, down, 0.0, 0.0


def _grid_over(box: Bounds, raster: Raster) -> tuple[Bounds, int, int]:
    """Cells no finer than the file's; and the file's own cells, if it is in B and L and small enough."""
    stretch = 1 / max(math.cos(math.radians(box.centre[0])), 1 / _MOST_STRETCH)  # makes cells square on the ground
    finest = math.sqrt((box.north - box.south) * box.width / stretch / _MOST_KEPT_CELLS)
    across, down, left, top = _own_cells(raster, stretch)
    if across * down < finest**2 * stretch:
        down, across = finest, finest * stretch
    west = left + across * math.floor((box.west - left) / across - _SPARE)
    north = min(top + down * math.ceil((box.north - top) / down + _SPARE), 90)
    rows = math.ceil((north - box.south) / down + _SPARE)
    columns = math.ceil((box.west + box.width - west) / across + _SPARE)
    east = west + columns * across
    if columns * across >= 360:
        west, east = -180, 180
    return Bounds(max(north - rows * down, -90), north, west, east), rows, columns


def _plausible(heights: Floats, name: str, unit: str) -> Floats:
    heights = np.where((heights < LOWEST) | (heights > _NO_DATA_BEYOND), np.nan, heights)
    if (heights > HIGHEST).any() and not unit:
        text = tr("{} has heights up to {:.0f}, above any mountain in metres. Are they in feet?")
        raise Question(
            text.format(name, np.nanmax(heights)), "height-unit", [other for other in HEIGHT_UNITS if other != "m"]
        )
    return heights


def _kind_note(kind: str) -> str:
    if kind == ELLIPSOIDAL:
        return tr("The file's heights are ellipsoidal already, so the geoid's height must be left at 0.")
    return tr("The file's heights are taken as above sea level: the geoid's height is added to them.")


def _from_points(path: Path, datum: Datum, unit: str, system: System | None) -> tuple[PointHeights, list[str]]:
    reader, batch, points, notes = located_points(path, system, datum, unit)
    known, vertical = batch.has_height & ~np.isin(points.c, VOIDS), reader.system.vertical
    if not known.any() or "h" not in reader.layout.roles:
        raise IsocolError(tr("{} has no column of heights. Head it h or height.").format(path.name))
    factor = math.copysign(HEIGHT_UNITS[unit], vertical.unit) if unit else vertical.unit
    heights = _plausible(points.c[known] * factor, path.name, unit)
    notes.append(_kind_note(vertical.kind or reader.height_kind))
    return PointHeights(path.name, points.a[known], points.b[known], heights), notes


def _mosaic(
    paths: Sequence[Path], system: System | None, unit: str, datum: Datum, lat: Floats, lon: Floats, progress: Progress
) -> tuple[Floats, list[str]]:
    """At each point, the height in metres from the first file that has one; and notes."""
    heights, notes = np.full(lat.shape, np.nan), list[str]()
    for number, path in enumerate(paths):
        with open_raster(path, system) as raster:
            empty, metres = np.isnan(heights), raster.metres_per_unit(unit, notes)
            if empty.any():
                values, remarks = raster.values_at(datum, lat[empty], lon[empty], part_of(progress, number, len(paths)))
                heights[empty] = _plausible(values * metres, path.name, unit)
                notes += remarks
    return heights, notes


def _source_name(paths: Sequence[Path]) -> str:
    names = ", ".join(path.name for path in paths[:_MOST_NAMED_FILES])
    return f"{names}…" if len(paths) > _MOST_NAMED_FILES else names


def read_terrain(
    paths: Sequence[Path],
    region: Territory,
    datum: Datum,
    *,
    unit: str = "",
    system: System | None = None,
    progress: Progress = unwatched,
) -> tuple[GridHeights | PointHeights, list[str]]:
    """The heights of the ground over a region, in metres, with notes for the user."""
    if len(paths) == 1 and not registry.raster_reader(paths[0]):
        return _from_points(paths[0], datum, unit, system)
    source = _source_name(paths)
    with open_raster(paths[0], system) as raster:
        box, rows, columns = _grid_over(region.bounds, raster)
        kind = raster.system.vertical.kind
    lat, lon = (values.ravel() for values in cell_centres(box, rows, columns))
    heights, notes = _mosaic(paths, system, unit, datum, lat, lon, progress)

    inside = region.contains(lat, lon)
    if not np.isfinite(heights[inside]).any():
        with open_raster(paths[0], system) as raster:
            covered, _ = raster.outline(datum)
        text = tr("{} has no heights in the territory. The territory lies in {}; the file covers {}.")
        raise IsocolError(text.format(source, region.bounds, covered.bounds))

    ground = heights.reshape(rows, columns)
    if kind != ELLIPSOIDAL:  # otherwise the sea itself is not at 0
        ground, under_water = without_sea_floor(box, ground)
        if share := under_water.ravel()[inside].mean():
            text = tr("In {:.1f} % of the territory the file gives the sea floor. The water's surface is used there.")
            notes.append(text.format(share * 100))
    as_saved = ground.astype(np.float32).astype(float)
    return GridHeights(source, box, as_saved), list(dict.fromkeys([_kind_note(kind), *notes]))
