"""The rings that a table of vertices describes."""

import re
from itertools import groupby

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.formats.gis.catalogues import Catalogue
from isocol.formats.tables.parcel_labels import FEWEST_VERTICES, PARCEL_HEADING, RING_HEADING
from isocol.survey.contours import as_polygons, find_contours
from isocol.territories.territory import Shape


def _labels(catalogue: Catalogue, heading: re.Pattern[str]) -> list[list[str]]:
    """The columns with such a heading. A label that is written once holds until the next."""
    found = []
    for title, cells in catalogue.others:
        if heading.fullmatch(title.strip().casefold()):
            labels = [""]
            for cell in cells:
                labels.append(cell.strip() or labels[-1])
            found.append(labels[1:])
    return found


def _row_groups(catalogue: Catalogue, rows: list[int], ring_labels: list[list[str]]) -> list[list[int]]:
    """Rows are parted where a ring column changes; or with no such column at blank lines, if every part is a ring."""
    if ring_labels:
        return [list(run) for _, run in groupby(rows, key=lambda row: [labels[row] for labels in ring_labels])]
    after_blank_lines = np.flatnonzero(np.diff(catalogue.lines[rows]) > 1) + 1
    groups = [group.tolist() for group in np.split(np.array(rows), after_blank_lines)]
    return groups if min(map(len, groups)) >= FEWEST_VERTICES else [rows]


def closed_runs(vertices: Floats) -> list[slice]:
    """A ring ends where it comes back to its first vertex, which is not kept twice."""
    runs, start, places = [], 0, vertices[:, :2].tolist()
    for index, place in enumerate(places):
        if index - start >= FEWEST_VERTICES and place == places[start]:
            runs.append(slice(start, index))
            start = index + 1
    if start < len(places) and not (runs and places[start:] == [places[start - 1]]):  # or closed twice over
        runs.append(slice(start, len(places)))
    return runs


def parcel_rows(catalogue: Catalogue) -> dict[str, list[list[int]]]:
    """The rows of each ring, by the parcel's number; which is "" if no column or caption has it."""
    vertices, ring_labels = np.column_stack(catalogue.points.horizontal), _labels(catalogue, RING_HEADING)
    parcel_labels = _labels(catalogue, PARCEL_HEADING)
    rows: dict[str, list[int]] = {}
    for row in range(len(vertices)):
        rows.setdefault(parcel_labels[0][row] if parcel_labels else catalogue.parcels[row], []).append(row)
    found = {}
    for number, own in rows.items():
        groups = _row_groups(catalogue, own, ring_labels)
        found[number] = [group[run] for group in groups for run in closed_runs(vertices[group])]
    return found


def could_be_degrees(ring: Floats) -> bool:
    return bool(np.abs(ring[:, :2]).max() <= 360)


def nested(rings: list[Floats]) -> Shape:
    """A ring directly inside a border is its hole; any other is an island."""
    return shapely.MultiPolygon(as_polygons(rings, find_contours(rings)))
