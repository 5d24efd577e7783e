"""A table of points, converted batch by batch and written in any format."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, Question, unwatched
from isocol.formats import registry
from isocol.formats.filetypes.base import LayerWriter, Placement, TableWriter
from isocol.formats.gis.drawings import drawing_axes
from isocol.formats.gis.layer import Layer
from isocol.formats.tables.headings import heading_role
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import EAST_NORTH
from isocol.formats.tables.writers import OutputColumn, number_cells
from isocol.geodesy.angles import format_dms
from isocol.i18n import tr
from isocol.projections.base import Factors
from isocol.survey.points import Point
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Planar, System
from isocol.systems.conversion import Conversion, Converted
from isocol.systems.datums import WGS84_DATUM, Datum
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL, HeightRule
from isocol.systems.operations import Helmert, Operation
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned

_LABEL_DEGREES, _LABEL_METRES = 2e-5, 2.0  # the height of a point's name in a drawing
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
class ConvertedRows:
    """`faults` has the cause for each failed row of the batch."""

    batch: Batch
    result: Converted
    columns: list[OutputColumn]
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
        cls,
        reader: PointReader,
        target: System,
        choice: str | Helmert,
        style: Style,
        progress: Progress = unwatched,
        heights: str = "",
    ) -> "Job":
        """`heights` is their kind, if the user has stated it."""

        def points() -> Iterator[Coordinates]:
            for batch in reader.batches():
                progress(0.0)
                yield batch.points

        source = reader.system
        try:
            conversion = Conversion.plan(source, target, points(), choice)
        except Question as question:
            raise (not choice and _misplaced(reader)) or question from None
        if reader.has_heights:
            conversion = conversion.with_heights(heights, reader.height_kind)
        return cls(reader, conversion, style)

    @property
    def notes(self) -> list[str]:
        return self.reader.notes + self.conversion.remarks + self._height_notes()

    def _height_notes(self) -> list[str]:
        conversion, rule = self.conversion, self.conversion.heights
        target = conversion.target
        if not self.reader.has_heights:
            matters = conversion.operation.steps or isinstance(target, Geocentric)
            return [tr("There are no heights, so the ellipsoidal height was taken as 0.")] if matters else []
        if rule.kind == SEA_LEVEL:
            notes = [tr("Heights are above sea level, so the change of datum leaves them as they are.")]
        else:
            notes = [tr("Heights are ellipsoidal, not above sea level. An empty one counts as 0.")]
        if rule.assumed and (change := self.height_change()) is not None:
            text = tr(
                "The change of datum alters them by {:+.2f} m. If they are above sea level, give --heights sea-level "
                "to keep them."
            )
            notes.append(text.format(change))
        elif rule.assumed and isinstance(target, Geocentric):
            notes.append(tr("If they are above sea level, X, Y and Z are off by the geoid's height."))
        return notes + conversion.height_unit_remarks

    def height_change(self) -> float | None:
        return self.conversion.height_change(batch.points for batch in self.reader.batches())

    @property
    def summary(self) -> list[str]:
        more = self.outside - len(self.warnings)
        return self.warnings + [tr("Further points outside the area of use: {}.").format(more)] * (more > 0)

    def blocks(self, progress: Progress = unwatched) -> Iterator[ConvertedRows]:
        self.rows = self.failed = self.outside = 0
        self.warnings = []
        for batch in self.reader.batches():
            result, faults = self.conversion.run(batch.points), dict[int, str]()
            for row in np.flatnonzero(result.failed).tolist():
                why = self.conversion.explain if self.failed + len(faults) < _HINTS else self.conversion.cause
                faults[row] = batch.faults.get(row) or why(batch.points.row(row))
            outside = np.flatnonzero(result.outside).tolist()
            for row in outside[: 10 - len(self.warnings)]:
                place = self.reader.table.place(batch.lines[row])
                self.warnings.append(f"{place}: {self.conversion.explain(batch.points.row(row))}")
            self.rows, self.failed, self.outside = (
                self.rows + len(batch.lines),
                self.failed + len(faults),
                self.outside + len(outside),
            )
            yield ConvertedRows(batch, result, self._columns(batch, result), faults)
            progress(self.reader.table.share_read)
        if not self.rows:
            raise IsocolError(tr("{} has no rows of coordinates.").format(self.reader.table.name))

    def _columns(self, batch: Batch, result: Converted) -> list[OutputColumn]:
        layout, target, style, points = self.reader.layout, self.conversion.target, self.style, result.points

        def numbers(heading: str, values: Floats, decimals: int = style.decimals) -> OutputColumn:
            return OutputColumn(heading, number_cells(np.where(result.failed, np.nan, values), decimals), numeric=True)

        def angles(heading: str, values: Floats) -> OutputColumn:
            if not style.dms:
                return numbers(heading, values, style.decimals + 6)
            shown = np.where(result.failed, np.nan, values).tolist()
            return OutputColumn(heading, [format_dms(v, style.decimals + 2) if v == v else "" for v in shown])

        write: Callable[[str, Floats], OutputColumn] = angles if isinstance(target, Geodetic) else numbers
        columns = [OutputColumn("name", batch.names)] if "name" in layout.roles else []
        columns += [
            write(axis, values) for axis, values in zip(target.axes, (points.a, points.b, points.c), strict=False)
        ]
        if self.reader.has_heights and not isinstance(target, Geocentric):
            columns.append(numbers("h", np.where(batch.has_height, points.c, np.nan)))
        added = []
        if isinstance(target, Zoned) and target.needs_zone_column and points.zones is not None:
            added.append(OutputColumn("zone", [target.label(zone) if zone else "" for zone in points.zones.tolist()]))
        if style.factors:
            factors = self._factors(batch, result)
            added += [numbers("scale", factors.scale, style.decimals + 6), angles("convergence", factors.convergence)]
        if style.overlap:
            if not isinstance(target, StateZones):
                raise IsocolError(tr("The overlap is shown only for state zones that are chosen by longitude."))
            other = target.in_overlap(result.geodetic)
            added += [numbers("x_overlap", other.a), numbers("y_overlap", other.b)]
        headings = _kept_apart([layout.heading(index) for index in layout.others], columns + added)
        return [*columns, *map(OutputColumn, headings, batch.others), *added]

    def _factors(self, batch: Batch, result: Converted) -> Factors:
        source, target = self.conversion.source, self.conversion.target
        if isinstance(target, Planar):
            return target.factors(result.geodetic)
        if isinstance(source, Planar):
            return source.factors_of(batch.points)
        raise IsocolError(tr("Scale and convergence need a plane system at one end."))

    def as_points(self, blocks: Iterable[ConvertedRows], datum: Datum, geoid: float) -> tuple[list[Point], list[str]]:
        """The rows that did not fail, as B, L and ellipsoidal heights on a datum; and notes.

        `geoid` is the geoid's height, which those above sea level need."""
        blocks = list(blocks)
        parts, notes = self._on(blocks, datum)
        points, lift = [], 0.0
        if self.conversion.heights.kind == SEA_LEVEL:
            lift = geoid
            text = tr("A project's heights are ellipsoidal, so its geoid height, {:g} m, was added to these.")
            notes = [*notes, text.format(geoid)]
        for block, part in zip(blocks, parts, strict=True):
            heights = np.where(block.batch.has_height, part.c + lift, np.nan).tolist()
            rows = zip(block.batch.names, part.a.tolist(), part.b.tolist(), heights, block.result.failed, strict=True)
            points += [
                Point(name, lat, lon, h=None if h != h else h)
                for name, lat, lon, h, failed in rows
                if not failed and lat == lat
            ]
        return points, notes

    def _on(self, blocks: list[ConvertedRows], datum: Datum) -> tuple[list[Coordinates], list[str]]:
        """B, L, h on a datum: from the end of the job that is on it already, if either is."""
        source, target = self.conversion.source, self.conversion.target
        if source.datum == datum:
            return [self.conversion.from_source(block.batch.points) for block in blocks], []
        parts = [block.result.geodetic for block in blocks]
        onward = Conversion.plan(Geodetic(target.datum), Geodetic(datum), parts)
        onward = replace(onward, heights=HeightRule(self.conversion.heights.kind))
        return [onward.run(part).points for part in parts], onward.remarks

    def write(self, blocks: Iterable[ConvertedRows], path: Path, kind: str) -> list[str]:
        """`kind` is the key of a format. Returns notes for the user."""
        writer = registry.point_writers()[kind]
        if isinstance(writer, TableWriter):
            writer.save_table(path, (block.columns for block in blocks))
            return []
        return self._write_shapes(list(blocks), path, writer)

    def _write_shapes(self, blocks: list[ConvertedRows], path: Path, writer: LayerWriter) -> list[str]:
        target, is_drawing = self.conversion.target, writer.placement == Placement.DRAWING
        if is_drawing:
            parts = [block.result.points for block in blocks]
            axes, notes = drawing_axes(target)
        else:
            axes = LayerAxes()
            parts, notes = self._on(blocks, WGS84_DATUM)
            notes.insert(0, tr("This format places points by WGS 84; the converted coordinates are attributes."))
        if writer.height_kind == ELLIPSOIDAL and self.conversion.heights.kind == SEA_LEVEL:
            text = tr("The points' third coordinate is above sea level, where {} expects it ellipsoidal.")
            notes.append(text.format(writer.title))
        label_height = _LABEL_DEGREES if isinstance(target, Geodetic) else _LABEL_METRES
        layer = Layer("points", [], {}, WGS84_DATUM.definition, label_height)
        for block, part in zip(blocks, parts, strict=True):
            solid = block.batch.has_height & writer.holds_heights
            if is_drawing and isinstance(target, Geocentric):
                solid = np.ones_like(solid)
            vertices = np.nan_to_num(np.column_stack([axes.write(part.a, part.b), part.c]))
            shapes = np.where(solid, shapely.points(vertices), shapely.points(vertices[:, :2]))
            shapes[block.result.failed | np.isnan(part.a)] = None
            layer.shapes.extend(shapes)
            for key, column in self._attributes(block).items():
                values = [float(cell or "nan") for cell in column.cells] if column.numeric else column.cells
                layer.fields.setdefault(key, []).extend(values)
        writer.save_layers(path, [layer])
        return notes

    def _attributes(self, block: ConvertedRows) -> dict[str, OutputColumn]:
        """The columns under names that differ in more than their case; `name` is always one."""
        found: dict[str, OutputColumn] = {}
        names = [] if "name" in self.reader.layout.roles else [OutputColumn("name", block.batch.names)]
        for column in names + block.columns:
            key = column.heading or "column"
            while key.casefold() in map(str.casefold, found):
                key += "_"
            found[key] = column
        return found


def _kept_apart(headings: list[str], ours: list[OutputColumn]) -> list[str]:
    """The file's other headings, with `source_` before each that could be taken for a column of ours."""
    taken = {column.heading for column in ours}
    in_file = {heading.casefold() for heading in headings}
    renamed = []
    for heading in headings:
        if heading.casefold() in taken or ("zone" in taken and heading_role(heading) == "zone"):
            heading = f"source_{heading}"
            while heading.casefold() in in_file:
                heading = f"source_{heading}"
        renamed.append(heading)
    return renamed


def _misplaced(reader: PointReader) -> IsocolError | None:
    """The slip that puts the points outside their own system, if that is why no datum operation covers them."""
    within_source = Conversion(reader.system, Geodetic(reader.system.datum), Operation(""))
    for batch in islice(reader.batches(), 1):
        result = within_source.run(batch.points)
        if not result.outside.any() or not (result.outside | result.failed).all():
            return None
        row = int(result.outside.argmax())
        point = batch.points.row(row)
        cause = f"{reader.table.place(batch.lines[row])}: {within_source.explain(point)}"
        if within_source.is_sound(replace(point, a=point.b, b=point.a)):
            return Question(cause, "axes", [EAST_NORTH]) if reader.axes_assumed else IsocolError(cause)
        if within_source.hint(point):
            return IsocolError(cause)
    return None
