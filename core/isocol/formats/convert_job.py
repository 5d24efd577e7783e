"""A table of points, converted batch by batch and written in any format."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

import numpy as np

from isocol.errors import IsocolError, Progress, Question, unwatched
from isocol.formats import registry
from isocol.formats.converted_places import defined_point_layer, point_layer, project_points
from isocol.formats.converted_rows import ConvertedRows, Style, output_columns
from isocol.formats.drawing_job import drawing_writers
from isocol.formats.filetypes.base import TableWriter
from isocol.formats.planning import height_notes, plan_conversion
from isocol.formats.tables.parcel_labels import lost_break_notes
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import EAST_NORTH
from isocol.i18n import tr
from isocol.survey.points import Point
from isocol.systems.base import Coordinates, System
from isocol.systems.conversion import Conversion, Converted, DatumChoice
from isocol.systems.datums import Datum
from isocol.systems.height_rule import UNSTATED, HeightChoice
from isocol.territories.surface import Surface

_WARNINGS = 10  # points outside an area of use that are named one by one
_HINTS = 200  # rows that get a hint, which costs a few conversions each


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
        cls,
        reader: PointReader,
        target: System,
        choice: DatumChoice,
        style: Style,
        progress: Progress = unwatched,
        heights: HeightChoice = UNSTATED,
    ) -> "Job":
        def points() -> Iterator[Coordinates]:
            for batch in reader.batches():
                progress(0.0)
                yield batch.points

        found = reader.height_kind if reader.has_heights else None
        try:
            conversion = plan_conversion(reader.system, target, points, choice, heights, found)
        except Question as question:
            slip = None if choice else _misplaced(reader)
            raise slip or question from None
        return cls(reader, conversion, style)

    @property
    def notes(self) -> list[str]:
        heights = height_notes(self.conversion, self.reader.has_heights, self.height_change)
        breaks = lost_break_notes(self.reader.table, self.reader.layout, self.reader.passed)
        return self.reader.notes + breaks + self.conversion.remarks + heights

    def height_change(self) -> float | None:
        return self.conversion.height_change(batch.points for batch in self.reader.batches())

    @property
    def summary(self) -> list[str]:
        return self.warnings + self.further_warnings

    @property
    def further_warnings(self) -> list[str]:
        """The count of the points that are outside, and not named."""
        more = self.outside - len(self.warnings)
        return [tr("Further points outside the area of use: {}.").format(more)] if more else []

    def _causes_of_failure(self, batch: Batch, result: Converted) -> dict[int, str]:
        faults: dict[int, str] = {}
        for row in np.flatnonzero(result.failed).tolist():
            why = self.conversion.explain if self.failed + len(faults) < _HINTS else self.conversion.cause
            faults[row] = batch.faults.get(row) or why(batch.points.row(row))
        return faults

    def _count_outside(self, batch: Batch, result: Converted) -> None:
        outside = np.flatnonzero(result.outside).tolist()
        for row in outside[: _WARNINGS - len(self.warnings)]:
            place = self.reader.table.place(batch.lines[row])
            self.warnings.append(f"{place}: {self.conversion.explain(batch.points.row(row))}")
        self.outside += len(outside)

    def blocks(self, progress: Progress = unwatched) -> Iterator[ConvertedRows]:
        """Converts the table from its start, and keeps the counts of its rows."""
        self.rows = self.failed = self.outside = 0
        self.warnings = []
        for batch in self.reader.batches():
            result = self.conversion.run(batch.points)
            faults = self._causes_of_failure(batch, result)
            self._count_outside(batch, result)
            self.rows += len(batch.lines)
            self.failed += len(faults)
            columns = output_columns(self.reader, self.conversion, self.style, batch, result)
            yield ConvertedRows(batch, result, columns, faults)
            progress(self.reader.table.share_read)
        if not self.rows:
            raise IsocolError(tr("{} has no rows of coordinates.").format(self.reader.table.name))

    def as_points(
        self, blocks: Iterable[ConvertedRows], datum: Datum, surface: Surface
    ) -> tuple[list[Point], list[str]]:
        """For a project on this datum and with this surface; and notes."""
        return project_points(self.conversion, list(blocks), datum, surface)

    def write(self, blocks: Iterable[ConvertedRows], path: Path, kind: str) -> list[str]:
        """`kind` is the key of a format. Returns notes for the user."""
        if kind not in registry.point_writers():
            gis = drawing_writers()[kind]
            layer, notes = defined_point_layer(self.conversion, blocks, gis)
            return notes + gis.save_drawing(path, [layer])
        writer = registry.point_writers()[kind]
        if isinstance(writer, TableWriter):
            writer.save_table(path, (block.columns for block in blocks))
            return []
        layer, notes = point_layer(self.conversion, blocks, writer, "name" in self.reader.layout.roles)
        writer.save_layers(path, [layer])
        return notes


def _misplaced(reader: PointReader) -> IsocolError | None:
    """The slip that puts the points outside their own system, if that is why no datum operation covers them."""
    within_source = Conversion.to_geodetic(reader.system)
    for batch in islice(reader.batches(), 1):
        row = within_source.stray_row(batch.points)
        if row is None:
            return None
        point = batch.points.row(row)
        cause = f"{reader.table.place(batch.lines[row])}: {within_source.explain(point)}"
        if within_source.is_sound(replace(point, a=point.b, b=point.a)):
            return Question(cause, "axes", [EAST_NORTH]) if reader.axes_assumed else IsocolError(cause)
        if within_source.hint(point):
            return IsocolError(cause)
    return None
