"""The rings that a table of vertices describes."""

from itertools import groupby

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.territories.territory import Shape

FEWEST_VERTICES = 3  # of a ring
_RING_HEADINGS = ("ring", "part", "contour", "контур", "кольцо", "часть")


def _row_groups(reader: PointReader, batch: Batch) -> list[list[int]]:
    """Rows are parted where a ring column changes; or with no such column at blank lines, if every part is a ring."""
    rows = list(range(len(batch.lines)))
    for index, labels in zip(reader.layout.others, batch.others, strict=True):
        if reader.layout.heading(index).casefold() in _RING_HEADINGS:
            runs = groupby(enumerate(labels), key=lambda item: item[1].strip())
            return [[row for row, _ in run] for _, run in runs]
    after_blank_lines = np.flatnonzero(np.diff(batch.lines) > 1) + 1
    groups = [group.tolist() for group in np.split(np.array(rows), after_blank_lines)]
    return groups if min(map(len, groups)) >= FEWEST_VERTICES else [rows]


def _cut_where_closed(vertices: Floats) -> list[Floats]:
    """A ring ends where it comes back to its first vertex, which is not kept twice."""
    rings, start = [], 0
    for index in range(len(vertices)):
        if index - start >= FEWEST_VERTICES and (vertices[index, :2] == vertices[start, :2]).all():
            rings.append(vertices[start:index])
            start = index + 1
    if start < len(vertices):
        rings.append(vertices[start:])
    return rings


def vertex_rings(reader: PointReader, batch: Batch) -> list[Floats]:
    """Each ring as rows of a vertex's three coordinates."""
    vertices = np.column_stack([batch.points.a, batch.points.b, batch.points.c])
    return [ring for rows in _row_groups(reader, batch) for ring in _cut_where_closed(vertices[rows])]


def could_be_degrees(ring: Floats) -> bool:
    return bool(np.abs(ring[:, :2]).max() <= 360)


def nested(rings: list[Floats]) -> Shape:
    """A ring inside an earlier one is its hole; any other is an island."""
    islands: list[tuple[Shape, Floats, list[Floats]]] = []
    for ring in rings:
        area = shapely.make_valid(shapely.Polygon(ring))
        for island_area, _, holes in islands:
            if island_area.contains(area):
                holes.append(ring)
                break
        else:
            islands.append((area, ring, []))
    return shapely.MultiPolygon([shapely.Polygon(shell, holes) for _, shell, holes in islands])
