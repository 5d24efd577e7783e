"""The parcel and the contour of each vertex in a catalogue, as columns that can stand in for its captions."""

import re
from collections.abc import Iterable

import numpy as np

from isocol.formats.tables.catalogue_rows import CatalogueRows
from isocol.formats.tables.columns import Layout
from isocol.formats.tables.header_rows import is_data
from isocol.formats.tables.text_tables import InputTable
from isocol.i18n import tr

FEWEST_VERTICES = 3  # of a ring
RING_HEADING = re.compile(r"(№ ?|номер )?(ring|part|contour|контура?|кольц[оа]|част[ьи])")
PARCEL_HEADING = re.compile(
    r"parcel|cad(astral)?[ _]?num(ber)?|участок|(№ ?|номер )участка|кад(астровый|\.) ?(номер|№)( участка)?"
)


def _has_column(layout: Layout, heading: re.Pattern[str]) -> bool:
    return any(heading.fullmatch(layout.heading(index).strip().casefold()) for index in layout.others)


def _contours(lines: list[int], passed: CatalogueRows) -> list[list[int]]:
    """One parcel's lines, parted at captions and blank lines if every part is a ring."""
    without_sides = np.array(lines) - np.searchsorted(sorted(passed.sides), lines)
    parts = [part.tolist() for part in np.split(np.array(lines), np.flatnonzero(np.diff(without_sides) > 1) + 1)]
    return parts if min(map(len, parts)) >= FEWEST_VERTICES else [lines]


def caption_labels(layout: Layout, passed: CatalogueRows, vertex_lines: Iterable[int]) -> dict[str, dict[int, str]]:
    """By heading and then by line. Empty, and no line is read, unless captions name parcels or contours."""
    if not (passed.parcels or passed.names_contours):
        return {}
    lines, numbers = list(vertex_lines), ["", *passed.parcels.values()]
    places = np.searchsorted(list(passed.parcels), lines).tolist()
    parcels = {line: numbers[place] for line, place in zip(lines, places, strict=True)}
    labels = {"parcel": parcels} if passed.parcels and not _has_column(layout, PARCEL_HEADING) else {}
    if not _has_column(layout, RING_HEADING):
        by_parcel: dict[str, list[int]] = {}
        for line, number in parcels.items():
            by_parcel.setdefault(number, []).append(line)
        labels["contour"] = {
            line: str(count)
            for own in by_parcel.values()
            for count, contour in enumerate(_contours(own, passed), 1)
            for line in contour
        }
    return labels


def lost_break_notes(table: InputTable, layout: Layout, passed: CatalogueRows) -> list[str]:
    """If nothing but blank lines ends the rings among a table's first rows. A closed ring shows its own end."""
    if table.columns or passed.parcels or passed.names_contours or _has_column(layout, RING_HEADING):
        return []
    columns = [index for index, role in enumerate(layout.roles) if role in ("x", "y", "lat", "lon")]
    places = {
        line: [row[index].strip() for index in columns if index < len(row)]
        for line, row in zip(*table.head(), strict=True)
        if line >= layout.top.first_line and line not in passed.lines and is_data(row)
    }
    if not places or all(places[part[0]] == places[part[-1]] for part in _contours(list(places), passed)[:-1]):
        return []
    text = tr(
        "The gaps between groups of points are not kept. "
        "If the groups are contours, put a caption such as “Contour 1” over each."
    )
    return [text]
