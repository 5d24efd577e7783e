"""A register's parcels as rings, in groups that each have one coordinate system and one zone."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError, Question
from isocol.formats.filetypes.rosreestr_xml import Outline, Record, Register
from isocol.formats.gis.features import Declared
from isocol.formats.gis.rings import closed_runs
from isocol.formats.saved.library import find_in_library
from isocol.formats.saved.library_names import spelling
from isocol.formats.tables.parcel_labels import FEWEST_VERTICES
from isocol.i18n import tr
from isocol.projections.base import PREFIX_UNIT
from isocol.systems.base import Coordinates, Planar
from isocol.systems.conversion import Conversion

_MOST_REPORTED = 10  # numbers in a message


class Ring(NamedTuple):
    contour: str
    vertices: Floats
    """X (north) and Y (east). The first is not repeated."""
    numbers: list[str]


@dataclass
class LandParcel:
    """The rings that a parcel has in one group. `index` is the same in every group that it has rings in."""

    index: int
    number: str
    area: float | None
    rings: list[Ring] = field(default_factory=list)


@dataclass
class Group:
    stated: str
    """The system's name as the file has it, if it has one."""
    prefix: int
    """The millions of Y, which most local systems use for the zone's number."""
    parcels: list[LandParcel] = field(default_factory=list)
    title: str = ""
    """What tells it from the file's other groups, if there are any."""

    @cached_property
    def declared(self) -> Declared:
        """The stated system, if the library has it and the coordinates can be in it."""
        if not self.stated:
            return None
        states = tr("The file states the system “{}”.").format(self.stated)
        try:
            system = find_in_library(self.stated)
        except Question as question:
            return IsocolError(f"{states} {question}")
        if not isinstance(system, Planar):
            return IsocolError(tr("The file states the system “{}”, which is not in your library.").format(self.stated))
        x, y = np.array([parcel.rings[0].vertices[0] for parcel in self.parcels]).T
        points, conversion = Coordinates(x, y, np.zeros_like(x)), Conversion.to_geodetic(system)
        result = conversion.run(points)
        if (result.failed | result.outside).all():
            cause = conversion.explain(points.row(0))
            return IsocolError(f"{states} {tr('Its coordinates do not fit that system.')} {cause}")
        return system


def listed(numbers: Collection[str]) -> str:
    return ", ".join(list(numbers)[:_MOST_REPORTED]) + (" …" if len(numbers) > _MOST_REPORTED else "")


def joined(groups: list[Group]) -> Group:
    """For a system that takes each vertex's zone from its Y. It has a stated name if they all have that one."""
    parcels: dict[int, LandParcel] = {}
    for part in sorted((parcel for group in groups for parcel in group.parcels), key=lambda parcel: parcel.index):
        parcels.setdefault(part.index, LandParcel(part.index, part.number, part.area)).rings.extend(part.rings)
    one_name = len({spelling(group.stated) for group in groups}) == 1
    return Group(groups[0].stated if one_name else "", 0, list(parcels.values()))


def _rings(outline: Outline, ordinal: int) -> list[Ring]:
    rings = []
    for element in outline.elements:
        vertices = np.array([vertex[:2] for vertex in element]).reshape(-1, 2)
        for run in closed_runs(vertices):
            rings.append(Ring(outline.contour or str(ordinal), vertices[run], [number for *_, number in element[run]]))
    return rings


def _placed_rings(record: Record) -> list[tuple[str, Ring]] | None:
    """Each with its system's name; or None if any is no polygon, since a parcel is taken whole or not at all."""
    found = [(outline.system, ring) for n, outline in enumerate(record.outlines, 1) for ring in _rings(outline, n)]
    too_short = any(len(np.unique(ring.vertices, axis=0)) < FEWEST_VERTICES for _, ring in found)
    return None if too_short or any(outline.has_circle for outline in record.outlines) else found


def _distinct(records: Iterable[Record]) -> list[Record]:
    """An archive may hold the same parcel in two documents."""
    by_content = {
        (record.number, *(tuple(map(tuple, outline.elements)) for outline in record.outlines)): record
        for record in records
    }
    return list(by_content.values())


def _name_groups(groups: list[Group]) -> None:
    spellings = Counter(spelling(group.stated) for group in groups)
    for group in groups:
        group.title = group.stated or tr("no stated system")
        if spellings[spelling(group.stated)] > 1:
            group.title += f", Y = {group.prefix}…"


def group_parcels(register: Register, name: str) -> tuple[list[Group], list[str]]:
    """With notes on all that is left out."""
    groups: dict[tuple[tuple[str, ...], int, int], Group] = {}
    unsurveyed, unusable = [], []
    for index, record in enumerate(_distinct(register.parcels)):
        number, rings = record.number or f"#{index + 1}", _placed_rings(record)
        if rings is None:
            unusable.append(number)
        elif not rings:
            unsurveyed.append(number)
        for system, ring in rings or ():
            prefix = max(int(ring.vertices[0, 1] // PREFIX_UNIT), 0)
            region, zone = spelling(system)
            group = groups.setdefault((region, zone or prefix, prefix), Group(system, prefix))
            if not group.parcels or group.parcels[-1].index != index:
                group.parcels.append(LandParcel(index, number, record.area))
            group.parcels[-1].rings.append(ring)

    notes = list(register.unread)
    if unsurveyed:
        notes.append(
            tr("Parcels with no coordinates in the file: {} ({}).").format(len(unsurveyed), listed(unsurveyed))
        )
    if unusable:
        text = tr("Parcels left out because a contour is a circle or has under three vertices: {} ({}).")
        notes.append(text.format(len(unusable), listed(unusable)))
    if register.other_outlines:
        text = tr("Outlines of parts, buildings, blocks and zones, which are not read: {}.")
        notes.append(text.format(register.other_outlines))
    if not groups:
        raise IsocolError(" ".join([tr("{} is from Rosreestr, but has no land parcel's border.").format(name), *notes]))
    if len(groups) > 1:
        _name_groups(list(groups.values()))
    return list(groups.values()), notes
