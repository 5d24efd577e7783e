"""A raster file's place on the Earth, the unit of its heights, and its values at points."""

import math
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, Question
from isocol.formats import files
from isocol.formats.boundary_files import to_datum
from isocol.formats.gis.gdal_reader import Features, own_system
from isocol.formats.gis.layer_systems import raster_system
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.territories.territory import Territory, assemble, unwrap_polygon

SUFFIXES = {".tif": "GTiff", ".tiff": "GTiff", ".hgt": "SRTMHGT", ".asc": "AAIGrid"}
HEIGHT_UNITS = {"m": 1.0, "ft": 0.3048, "dm": 0.1, "cm": 0.01, "mm": 0.001}
VOIDS = (-9999, -32767, -32768, -99999)  # no-data values that files use without declaring them
_LARGEST_INTEGERS = (32767, 65535)  # and these, in rasters of 16 bits
_METRE = r"(m|met(re|er)s?|м|метр\w*)"
_SPELLINGS = {
    r".*(\bus\b|survey|ftus).*": 1200 / 3937,
    r"(int\w* )?(ft|f[eo]{2}t|фут\w*)\b.*": 0.3048,
    rf"{_METRE}\b.*|m\.?a\.?s\.?l\.?": 1.0,
    rf"(d|deci|д|деци){_METRE}": 0.1,
    rf"(c|centi|с|санти){_METRE}": 0.01,
    rf"(m|milli|м|милли){_METRE}": 0.001,
    rf"(k|kilo|к|кило){_METRE}": 1000.0,
    r"fathoms?": 1.8288,
}
# Left alone, GDAL drops a GeoTIFF's vertical system, and the datum shift that a file states for a datum that it knows.
WHOLE_DEFINITION = {"GTIFF_REPORT_COMPD_CS": "YES", "OSR_STRIP_TOWGS84": "NO"}


@dataclass(frozen=True)
class Raster:
    name: str
    dataset: Any
    system: System

    def outline(self, datum: Datum) -> tuple[Territory, list[str]]:
        width, height = self.dataset.width, self.dataset.height
        frame = shapely.Polygon(
            [self.dataset.transform * c for c in ((0, 0), (width, 0), (width, height), (0, height))]
        )
        if isinstance(self.system, Geodetic):  # its sides are parallels and meridians; the outer cells may pass a pole
            pole = 90 / abs(self.system.layer_axes.a_unit)
            frame = shapely.clip_by_rect(frame, -720, -pole, 720, pole)
        move, notes = to_datum(Features(self.name, None, [frame]), self.system, datum)
        moved = move(frame) if isinstance(self.system, Geodetic) else unwrap_polygon(move(frame))
        return Territory(self.name, assemble([shapely.make_valid(moved)]), self.name), notes

    def metres_per_unit(self, stated: str, notes: list[str]) -> float:
        """Negative for depths. What the user should know is added to `notes`."""
        tags, vertical = self.dataset.tags() | self.dataset.tags(1), self.system.vertical
        declared = (self.dataset.units[0] or tags.get("units") or "").strip().casefold().replace("_", " ")
        question = ""
        if stated:
            factor = HEIGHT_UNITS[stated]
        elif declared not in ("", "unknown", "none", "1"):
            factor = next((size for pattern, size in _SPELLINGS.items() if re.fullmatch(pattern, declared)), 0.0)
            question = "" if factor else tr("The values of {} are in “{}”. Which unit of height is that?")
        else:
            factor, declared = abs(vertical.unit), vertical.unit_name
            if not vertical.kind and math.isclose(getattr(self.system, "unit", 1), HEIGHT_UNITS["ft"], rel_tol=1e-4):
                question = tr("The grid of {} is in feet, and its heights may be too. Which unit are they in?")
        if question:
            raise Question(question.format(self.name, declared), "height-unit", list(HEIGHT_UNITS))
        if factor != 1 and not stated:
            notes.append(
                tr("The heights in {} were converted to metres from its unit, {}.").format(self.name, declared)
            )
        if vertical.unit < 0 or tags.get("positive", "").casefold() == "down":
            notes.append(tr("{} holds depths, which were turned into heights.").format(self.name))
            return -factor
        return factor

    def values_at(self, datum: Datum, lat: Floats, lon: Floats, progress: Progress) -> tuple[Floats, list[str]]:
        """The cell under each point, in the file's own unit, read a strip at a time; and notes on the datum."""
        dataset, axes = self.dataset, self.system.layer_axes
        points = Coordinates(lat, wrap_longitude(lon), np.zeros_like(lat))
        conversion = Conversion.rough(Geodetic(datum), self.system, [points])
        a, b = conversion.run(points).points.horizontal
        if isinstance(self.system, Geodetic):
            middle = axes.read(np.array([dataset.transform * (dataset.width / 2, dataset.height / 2)]))[1]
            b = middle + wrap_longitude(b - middle)
        (across, up), cell = axes.write(a, b).T, ~dataset.transform
        column, row = np.floor(cell.a * across + cell.b * up + cell.c), np.floor(cell.d * across + cell.e * up + cell.f)
        inside = np.flatnonzero((column >= 0) & (column < dataset.width) & (row >= 0) & (row < dataset.height))
        values = np.full(lat.shape, np.nan)
        values[inside] = self._cells(row[inside].astype(np.intp), column[inside].astype(np.intp), progress)
        values[np.isin(values, (*VOIDS, *_LARGEST_INTEGERS))] = np.nan
        return np.asarray(values * dataset.scales[0] + dataset.offsets[0]), conversion.operation.remarks

    def _cells(self, row: Any, column: Any, progress: Progress) -> Floats:
        values = np.empty(row.shape)
        tiles = row // 256 * 2**24 + column // 16384
        order = np.argsort(tiles, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if order.size else []
        for number, group in enumerate(groups):
            progress(number / len(groups))
            rows, columns = row[group], column[group]
            span = (rows.min(), rows.max() + 1), (columns.min(), columns.max() + 1)
            window = self.dataset.read(1, window=span, masked=True)
            values[group] = window[rows - rows.min(), columns - columns.min()].astype(float).filled(np.nan)
        return values


@contextmanager
def open_raster(path: Path, stated: System | None) -> Iterator[Raster]:
    import rasterio

    files.read_head(path, 1)
    if path.suffix.lower() not in SUFFIXES:
        raise files.unknown_format(path, SUFFIXES)
    try:
        with warnings.catch_warnings(), rasterio.Env(GDAL_CACHEMAX=32 << 20, **GDAL_OPTIONS, **WHOLE_DEFINITION):
            warnings.simplefilter("ignore")
            with rasterio.open(path.absolute(), driver=SUFFIXES[path.suffix.lower()]) as dataset:
                if dataset.transform.is_identity:
                    raise IsocolError(tr("{} is not placed on the Earth: it has no georeferencing.").format(path.name))
                if math.prod(dataset.block_shapes[0]) > 2e8:
                    raise IsocolError(tr("{} is stored in blocks too large to read. Save it tiled.").format(path.name))
                declared: System | IsocolError | None
                try:
                    declared = raster_system(path, dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else "")
                except IsocolError as refusal:
                    declared = refusal
                yield Raster(path.name, dataset, own_system(path.name, declared, stated))
    except rasterio.errors.RasterioError as error:
        raise IsocolError(tr("{} is damaged: {}").format(path.name, error.__cause__ or error)) from None


def footprint(path: Path, stated: System | None, datum: Datum) -> tuple[Territory, list[str]]:
    with open_raster(path, stated) as raster:
        outline, notes = raster.outline(datum)
    return Territory(path.stem, outline.shape, path.stem), notes
