"""Converted rows as places: the points of a project, or a layer of a GIS file or a drawing."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from isocol.arrays import Floats, Mask
from isocol.formats.converted_rows import ConvertedRows
from isocol.formats.filetypes.base import DrawingWriter, LayerWriter, Placement
from isocol.formats.filing import filing_for, one_plane
from isocol.formats.gis.drawings import drawing_axes
from isocol.formats.gis.layer import Layer, label_height
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import PackedShapes
from isocol.formats.gis.vertices import joined
from isocol.formats.tables.writers import OutputColumn
from isocol.i18n import tr
from isocol.survey.points import Point
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Coordinates, Geocentric, Geodetic
from isocol.systems.conversion import Conversion, Converted
from isocol.systems.datums import WGS84_DATUM, Datum
from isocol.systems.geoid import LinkedGeoid
from isocol.systems.height_rule import HeightRule
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL
from isocol.territories.surface import Surface


@dataclass(frozen=True)
class _Places:
    """A block of converted rows without its texts, which take most of its memory."""

    given: Coordinates
    has_height: Mask
    result: Converted

    @classmethod
    def of(cls, block: ConvertedRows) -> "_Places":
        return cls(block.batch.points, block.batch.has_height, block.result)


def _on_source_datum(conversion: Conversion, block: _Places) -> Coordinates:
    """With the kind of height that the conversion gives."""
    before, height = conversion.from_source(block.given), block.result.geodetic.c
    if not conversion.heights.geoid:
        return before
    if conversion.heights.written_kind == ELLIPSOIDAL:
        height = height - (conversion.operation.apply(before).c - before.c)
    return replace(before, c=height)


def _on_datum(conversion: Conversion, blocks: list[_Places], datum: Datum) -> tuple[list[Coordinates], list[str]]:
    """B, L, h on a datum, from the end of the conversion that is on it already, if either is; and notes."""
    if conversion.source.datum == datum:
        return [_on_source_datum(conversion, block) for block in blocks], []
    parts = [block.result.geodetic for block in blocks]
    onward = Conversion.plan(Geodetic(conversion.target.datum), Geodetic(datum), parts)
    onward = replace(onward, heights=HeightRule(conversion.heights.written_kind))
    return [onward.run(part).points for part in parts], onward.remarks


def project_points(
    conversion: Conversion, blocks: list[ConvertedRows], datum: Datum, surface: Surface
) -> tuple[list[Point], list[str]]:
    """The rows that did not fail, as B, L and ellipsoidal heights on a datum; and notes.

    Those above sea level are raised by the conversion's own geoid, or else by that of `surface`."""
    parts, notes = _on_datum(conversion, list(map(_Places.of, blocks)), datum)
    points, rule = [], conversion.heights
    if rule.geoid and rule.written_kind == SEA_LEVEL:
        surface = replace(surface, model=LinkedGeoid.of(rule.geoid.geoid, datum, parts))
    if rule.written_kind == SEA_LEVEL:
        parts = [replace(part, c=part.c + surface.geoid_at(part.a, part.b)) for part in parts]
        if surface.model:
            text = tr("A project's heights are ellipsoidal, so the geoid {} was added to these.")
            notes = [*notes, text.format(surface.model.geoid.name)]
        else:
            text = tr("A project's heights are ellipsoidal, so its geoid height, {:g} m, was added to these.")
            notes = [*notes, text.format(surface.geoid)]
    for block, part in zip(blocks, parts, strict=True):
        heights = np.where(block.batch.has_height, part.c, np.nan).tolist()
        rows = zip(block.batch.names, part.a.tolist(), part.b.tolist(), heights, block.result.failed, strict=True)
        points += [
            Point(name, lat, lon, h=None if math.isnan(h) else h)
            for name, lat, lon, h, failed in rows
            if not (failed or math.isnan(lat))
        ]
    return points, notes


def _add_attributes(fields: dict[str, Packed[Any]], columns: list[OutputColumn]) -> None:
    """Under names that differ in more than their case."""
    taken: set[str] = set()
    for column in columns:
        key = column.heading or "column"
        while key.casefold() in taken:
            key += "_"
        taken.add(key.casefold())
        values = [float(cell or "nan") for cell in column.cells] if column.numeric else column.cells
        fields.setdefault(key, Packed()).extend(values)


def _gathered(rows: Iterable[ConvertedRows], add_names: bool) -> tuple[list[_Places], dict[str, Packed[Any]]]:
    """The places, and the attributes."""
    blocks, fields = list[_Places](), dict[str, Packed[Any]]()
    for block in rows:
        blocks.append(_Places.of(block))
        _add_attributes(
            fields, [OutputColumn("name", block.batch.names), *block.columns] if add_names else block.columns
        )
    return blocks, fields


def _points(vertices: Floats, has_z: Mask, failed: Mask) -> NDArray[Any]:
    vertices = np.nan_to_num(vertices)
    shapes: NDArray[Any] = np.where(has_z, shapely.points(vertices), shapely.points(vertices[:, :2]))
    shapes[failed] = None
    return shapes


def point_layer(
    conversion: Conversion, rows: Iterable[ConvertedRows], writer: LayerWriter, has_names: bool
) -> tuple[Layer, list[str]]:
    """A feature for each row, with no shape if the row failed; and notes. `name` is always an attribute."""
    blocks, fields = _gathered(rows, add_names=not has_names)
    target, is_drawing = conversion.target, writer.placement == Placement.DRAWING
    if is_drawing:
        parts = [block.result.points for block in blocks]
        axes, notes = drawing_axes(target)
        text = tr("{} gets only the points and their names: no other columns, and not the name of the system.")
        notes.append(text.format(writer.title))
    else:
        axes = LayerAxes()
        parts, notes = _on_datum(conversion, blocks, WGS84_DATUM)
        notes.insert(0, tr("This format places points by WGS 84; the converted coordinates are attributes."))
    if writer.height_kind == ELLIPSOIDAL and conversion.heights.written_kind == SEA_LEVEL:
        text = tr("The points' third coordinate is above sea level, where {} expects it ellipsoidal.")
        notes.append(text.format(writer.title))

    shapes, always_has_z = PackedShapes(), is_drawing and isinstance(target, Geocentric)
    for block, part in zip(blocks, parts, strict=True):
        has_z = (block.has_height & writer.holds_heights) | always_has_z
        vertices = np.column_stack([axes.write(part.a, part.b), part.c])
        shapes.extend(_points(vertices, has_z, block.result.failed | np.isnan(part.a)))
    return Layer("points", shapes, fields, WGS84_DATUM.definition, label_height(target)), notes


def defined_point_layer(
    conversion: Conversion, rows: Iterable[ConvertedRows], writer: DrawingWriter
) -> tuple[Layer, list[str]]:
    """As `point_layer`, for a format that holds the target's own coordinates and says what they are."""
    blocks, fields = _gathered(rows, add_names=False)
    points = joined([block.result.points for block in blocks])
    failed = np.isnan(points.a)
    target = one_plane(conversion.target, None if points.zones is None else points.zones[~failed])
    filing = filing_for(target, writer, joined([block.result.geodetic for block in blocks]))
    shapes = PackedShapes()
    for block in blocks:
        own = block.result.points
        shapes.extend(_points(filing.vertices(own), block.has_height, np.isnan(own.a)))
    return Layer("points", shapes, fields, filing.definition), filing.notes
