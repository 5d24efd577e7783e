"""A table of points, converted batch by batch and written in any format."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, unwatched
from isocol.formats import files, vector_writers
from isocol.formats.point_reader import Batch, PointReader
from isocol.formats.table_writers import Column, number_cells, write_csv_file, write_xlsx
from isocol.geodesy.angles import format_dms
from isocol.i18n import QT_TR_NOOP, tr
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Planar, System
from isocol.systems.conversion import Conversion, Converted
from isocol.systems.datums import WGS84, Datum
from isocol.systems.operations import Helmert
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned
from isocol.zones.items import Point

FORMATS = {
    "csv": QT_TR_NOOP("CSV, UTF-8 (*.csv)"),
    "excel-ru": QT_TR_NOOP("CSV for Russian Excel (*.csv)"),
    "xlsx": QT_TR_NOOP("Excel workbook (*.xlsx)"),
    "geojson": "GeoJSON (*.geojson)",
    "kml": "KML (*.kml)",
    "dxf": "DXF (*.dxf)",
}
_HINTS = 200  # rows that get a hint, which costs a few conversions each


@dataclass(frozen=True)
class Style:
    """`decimals` are for metres; degrees get six more. `overlap` adds the neighbouring state zone's coordinates."""

    decimals: int = 4
    dms: bool = False
    factors: bool = False
    overlap: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.decimals <= 9:
            raise IsocolError(tr("The number of decimals must be from 0 to 9."))


@dataclass(frozen=True)
class Block:
    """`faults` has the cause for each failed row of the batch."""

    batch: Batch
    result: Converted
    columns: list[Column]
    faults: dict[int, str]


@dataclass
class Job:
    reader: PointReader
    conversion: Conversion
    style: Style = field(default_factory=Style)
    rows: int = 0
    failed: int = 0
    outside: int = 0
    warnings: list[str] = field(default_factory=list)
    """About the first few points that are outside an area of use."""

    @classmethod
    def plan(
        cls, reader: PointReader, target: System, choice: str | Helmert, style: Style, progress: Progress = unwatched
    ) -> "Job":
        def points() -> Iterator[Coordinates]:
            for batch in reader.batches():
                progress(0.0)
                yield batch.points

        return cls(reader, Conversion.plan(reader.system, target, points(), choice), style)

    @property
    def notes(self) -> list[str]:
        notes = self.reader.notes + self.conversion.remarks
        if self.reader.has_heights:
            notes.append(tr("Heights are ellipsoidal, not above sea level. An empty one counts as 0."))
        elif self.conversion.operation.steps or isinstance(self.conversion.target, Geocentric):
            notes.append(tr("There are no heights, so the ellipsoidal height was taken as 0."))
        return notes

    @property
    def summary(self) -> list[str]:
        more = self.outside - len(self.warnings)
        return self.warnings + [tr("Further points outside the area of use: {}.").format(more)] * (more > 0)

    def blocks(self, progress: Progress = unwatched) -> Iterator[Block]:
        self.rows = self.failed = self.outside = 0
        self.warnings = []
        for batch in self.reader.batches():
            result, faults = self.conversion.run(batch.points), dict[int, str]()
            for row in np.flatnonzero(result.failed).tolist():
                why = self.conversion.explain if self.failed + len(faults) < _HINTS else self.conversion.cause
                faults[row] = batch.faults.get(row) or why(batch.points.row(row))
            outside = np.flatnonzero(result.outside).tolist()
            for row in outside[: 10 - len(self.warnings)]:
                self.warnings.append(
                    tr("line {}: {}").format(batch.lines[row], self.conversion.explain(batch.points.row(row)))
                )
            self.rows, self.failed, self.outside = (
                self.rows + len(batch.lines),
                self.failed + len(faults),
                self.outside + len(outside),
            )
            yield Block(batch, result, self._columns(batch, result), faults)
            progress(self.reader.table.share_read)
        if not self.rows:
            raise IsocolError(tr("{} has no rows of coordinates.").format(self.reader.table.name))

    def _columns(self, batch: Batch, result: Converted) -> list[Column]:
        layout, target, style, points = self.reader.layout, self.conversion.target, self.style, result.points

        def numbers(heading: str, values: Floats, decimals: int = style.decimals) -> Column:
            return Column(heading, number_cells(np.where(result.failed, np.nan, values), decimals), numeric=True)

        def angles(heading: str, values: Floats) -> Column:
            if not style.dms:
                return numbers(heading, values, style.decimals + 6)
            shown = np.where(result.failed, np.nan, values).tolist()
            return Column(heading, [format_dms(v, style.decimals + 2) if v == v else "" for v in shown])

        write: Callable[[str, Floats], Column] = angles if isinstance(target, Geodetic) else numbers
        columns = [Column("name", batch.names)] if "name" in layout.roles else []
        columns += [
            write(axis, values) for axis, values in zip(target.axes, (points.a, points.b, points.c), strict=False)
        ]
        if self.reader.has_heights and not isinstance(target, Geocentric):
            columns.append(numbers("h", np.where(batch.has_height, points.c, np.nan)))
        taken = {column.heading for column in columns}
        for index, cells in zip(layout.others, batch.others, strict=True):
            heading = layout.heading(index)
            columns.append(Column(f"source_{heading}" if heading.casefold() in taken else heading, cells))
        if isinstance(target, Zoned) and target.needs_zone_column and points.zones is not None:
            columns.append(Column("zone", [target.label(zone) if zone else "" for zone in points.zones.tolist()]))
        if style.factors:
            source = self.conversion.source
            if isinstance(target, Planar):
                factors = target.factors(result.geodetic)
            elif isinstance(source, Planar):
                factors = source.factors_of(batch.points)
            else:
                raise IsocolError(tr("Scale and convergence need a plane system at one end."))
            columns += [numbers("scale", factors.scale, style.decimals + 6), angles("convergence", factors.convergence)]
        if style.overlap:
            if not isinstance(target, StateZones):
                raise IsocolError(tr("The overlap is shown only for state zones that are chosen by longitude."))
            other = target.in_overlap(result.geodetic)
            columns += [numbers("x_overlap", other.a), numbers("y_overlap", other.b)]
        return columns

    def as_points(self, blocks: Iterable[Block], datum: Datum) -> tuple[list[Point], list[str]]:
        """The rows that did not fail, as B, L on a datum; and notes on the change of datum."""
        blocks = list(blocks)
        parts, notes = self._on(blocks, datum)
        points = []
        for block, part in zip(blocks, parts, strict=True):
            heights = np.where(block.batch.has_height, part.c, np.nan).tolist()
            rows = zip(block.batch.names, part.a.tolist(), part.b.tolist(), heights, block.result.failed, strict=True)
            points += [
                Point(name, lat, lon, h=None if h != h else h)
                for name, lat, lon, h, failed in rows
                if not failed and lat == lat
            ]
        return points, notes

    def _on(self, blocks: list[Block], datum: Datum) -> tuple[list[Coordinates], list[str]]:
        """B, L, h on a datum: from the end of the job that is on it already, if either is."""
        source, target = self.conversion.source, self.conversion.target
        if source.datum == datum:
            return [source.to_geodetic(block.batch.points) for block in blocks], []
        parts = [block.result.geodetic for block in blocks]
        onward = Conversion.plan(Geodetic(target.datum), Geodetic(datum), parts)
        return [onward.run(part).points for part in parts], onward.remarks

    def write(self, blocks: Iterable[Block], path: Path, kind: str) -> list[str]:
        """Returns notes for the user."""
        with files.writing(path) as scratch:
            if kind in ("csv", "excel-ru"):
                write_csv_file(scratch, (block.columns for block in blocks), russian=kind != "csv")
            elif kind == "xlsx":
                write_xlsx(scratch, (block.columns for block in blocks))
            else:
                return self._write_shapes(list(blocks), scratch, kind)
        return []

    def _write_shapes(self, blocks: list[Block], path: Path, kind: str) -> list[str]:
        target, parts, notes = self.conversion.target, [block.result.points for block in blocks], list[str]()
        if kind != "dxf":
            parts, notes = self._on(blocks, WGS84)
            notes.insert(0, tr("This format places points by WGS 84; the converted coordinates are attributes."))
        shapes, fields = [], dict[str, list[object]]()
        for block, part in zip(blocks, parts, strict=True):
            order = (
                (part.a, part.b, part.c)
                if isinstance(target, Geocentric) and kind == "dxf"
                else (part.b, part.a, part.c)
            )
            solid = kind != "kml" and (self.reader.has_heights or order[0] is part.a)  # KML's heights are above the sea
            found = shapely.points(np.nan_to_num(np.column_stack(order[: 2 + solid])))
            shapes += [None if failed else shape for shape, failed in zip(found, block.result.failed, strict=True)]
            seen: set[str] = set()
            for column in (
                block.columns
                if "name" in self.reader.layout.roles
                else [Column("name", block.batch.names), *block.columns]
            ):
                key = column.heading or "column"
                while key.casefold() in seen:
                    key += "_"
                seen.add(key.casefold())
                fields.setdefault(key, []).extend(
                    [float(c or "nan") for c in column.cells] if column.numeric else column.cells
                )
        layer = vector_writers.Layer("points", shapes, fields)
        vector_writers.write_layers(
            path, [layer], WGS84.definition, 2e-5 if isinstance(target, Geodetic) else 2.0, f".{kind}"
        )
        return notes


def format_for(path: Path) -> str:
    kind = {"txt": "csv", "json": "geojson", "": "csv"}.get(suffix := path.suffix.lower().lstrip("."), suffix)
    if kind not in FORMATS:
        raise files.unknown_format(path, (".csv", ".xlsx", ".geojson", ".kml", ".dxf"))
    return kind
