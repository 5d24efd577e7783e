"""A raster file's place on the Earth, the unit of its heights, and its values at points."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats, Indices
from isocol.errors import Progress, Question
from isocol.formats.gis.features import Features
from isocol.formats.gis.placing import Placing
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.territories.territory import Territory, assemble, unwrap_polygon

HEIGHT_UNITS = {"m": 1.0, "ft": 0.3048, "dm": 0.1, "cm": 0.01, "mm": 0.001}
VOIDS = (-9999, -32767, -32768, -99999)  # no-data values that files use without declaring them
_LARGEST_INTEGERS = (32767, 65535)  # and these, in rasters of 16 bits
_STRIP_ROWS, _STRIP_COLUMNS = 256, 16384
_NO_UNIT = ("", "unknown", "none", "1")
_METRE = r"(m|met(re|er)s?|м|метр\w*)"
# How files spell a unit, and the metres in it.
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
    """As rasterio has opened it."""
    system: System

    def outline(self, datum: Datum) -> tuple[Territory, list[str]]:
        width, height = self.dataset.width, self.dataset.height
        corners = (0, 0), (width, 0), (width, height), (0, height)
        frame = shapely.Polygon([self.dataset.transform * corner for corner in corners])
        if isinstance(self.system, Geodetic):  # its sides are parallels and meridians; the outer cells may pass a pole
            pole = 90 / abs(self.system.layer_axes.a_unit)
            frame = shapely.clip_by_rect(frame, -720, -pole, 720, pole)
        placing = Placing(Features(self.name, None, [frame]), self.system, datum)
        placed = placing.place(frame)
        if not isinstance(self.system, Geodetic):
            placed = unwrap_polygon(placed)
        return Territory(self.name, assemble([shapely.make_valid(placed)]), self.name), placing.notes

    def _declared_unit(self) -> tuple[float, str]:
        """The metres in the unit of the heights, and its name: by the band, or else by the vertical system."""
        name = (self.dataset.units[0] or self._tags.get("units") or "").strip().casefold().replace("_", " ")
        if name not in _NO_UNIT:
            for pattern, metres in _SPELLINGS.items():
                if re.fullmatch(pattern, name):
                    return metres, name
            text = tr("The values of {} are in “{}”. Which unit of height is that?")
            raise Question(text.format(self.name, name), "height-unit", list(HEIGHT_UNITS))
        vertical = self.system.vertical
        in_any_foot = math.isclose(getattr(self.system, "unit", 1), HEIGHT_UNITS["ft"], rel_tol=1e-4)
        if in_any_foot and not vertical.kind:
            text = tr("The grid of {} is in feet, and its heights may be too. Which unit are they in?")
            raise Question(text.format(self.name), "height-unit", list(HEIGHT_UNITS))
        return abs(vertical.unit), vertical.unit_name

    @property
    def _tags(self) -> dict[str, str]:
        return dict(self.dataset.tags() | self.dataset.tags(1))

    def metres_per_unit(self, stated: str, notes: list[str]) -> float:
        """Negative for depths. What the user should know is added to `notes`."""
        if stated:
            metres = HEIGHT_UNITS[stated]
        else:
            metres, unit_name = self._declared_unit()
            if metres != 1:
                text = tr("The heights in {} were converted to metres from its unit, {}.")
                notes.append(text.format(self.name, unit_name))
        if self.system.vertical.unit < 0 or self._tags.get("positive", "").casefold() == "down":
            notes.append(tr("{} holds depths, which were turned into heights.").format(self.name))
            return -metres
        return metres

    def values_at(self, datum: Datum, lat: Floats, lon: Floats, progress: Progress) -> tuple[Floats, list[str]]:
        """The cell under each point, in the file's own unit; and notes on the datum."""
        dataset = self.dataset
        points = Coordinates(lat, wrap_longitude(lon), np.zeros_like(lat))
        conversion = Conversion.rough(Geodetic(datum), self.system, [points])
        row, column = self._row_and_column(*conversion.run(points).points.horizontal)
        inside = (column >= 0) & (column < dataset.width) & (row >= 0) & (row < dataset.height)
        values = np.full(lat.shape, np.nan)
        values[inside] = self._cells(row[inside].astype(np.intp), column[inside].astype(np.intp), progress)
        values[np.isin(values, (*VOIDS, *_LARGEST_INTEGERS))] = np.nan
        return np.asarray(values * dataset.scales[0] + dataset.offsets[0]), conversion.operation.remarks

    def _row_and_column(self, a: Floats, b: Floats) -> tuple[Floats, Floats]:
        dataset, axes = self.dataset, self.system.layer_axes
        if isinstance(self.system, Geodetic):  # the file's longitudes may run past 180°
            _, middle = axes.read(np.array([dataset.transform * (dataset.width / 2, dataset.height / 2)]))
            b = middle + wrap_longitude(b - middle)
        across, up = axes.write(a, b).T
        to_cell = ~dataset.transform
        column = to_cell.a * across + to_cell.b * up + to_cell.c
        row = to_cell.d * across + to_cell.e * up + to_cell.f
        return np.floor(row), np.floor(column)

    def _cells(self, row: Indices, column: Indices, progress: Progress) -> Floats:
        """The file is read a strip at a time, and only where it has points, so that a large one needs little memory."""
        values = np.empty(row.shape)
        strips_across = self.dataset.width // _STRIP_COLUMNS + 1
        strip = row // _STRIP_ROWS * strips_across + column // _STRIP_COLUMNS
        by_strip = np.argsort(strip, kind="stable")
        groups = np.split(by_strip, np.flatnonzero(np.diff(strip[by_strip])) + 1) if by_strip.size else []
        for number, group in enumerate(groups):
            progress(number / len(groups))
            rows, columns = row[group], column[group]
            span = (rows.min(), rows.max() + 1), (columns.min(), columns.max() + 1)
            window = self.dataset.read(1, window=span, masked=True)
            values[group] = window[rows - rows.min(), columns - columns.min()].astype(float).filled(np.nan)
        return values


def cell_centres(box: Bounds, rows: int, columns: int) -> tuple[Floats, Floats]:
    """The latitude and the longitude in each cell of a raster that fills a box, in rows from the north."""
    lat = box.north - (np.arange(rows) + 0.5) * (box.north - box.south) / rows
    lon = box.west + (np.arange(columns) + 0.5) * box.width / columns
    lat_in_cells, lon_in_cells = np.meshgrid(lat, lon, indexing="ij")
    return lat_in_cells, lon_in_cells


def gdal_definition(dataset: Any) -> str:
    return str(dataset.crs.to_wkt(version="WKT2_2019")) if dataset.crs else ""
