"""A catalogue that is laid out with spaces, where a side is known by its place on the page, or by its length."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from isocol.formats.tables.cells import Row
from isocol.formats.tables.text_tables import CHUNK, SAMPLE, Chunk, InputTable, SeparatedTable
from isocol.i18n import tr

_COORDINATE = r"-?(?:\d+[.,]\d+|\d{4,})"
_PAIR = re.compile(rf"(?<!\S)(?=({_COORDINATE} +{_COORDINATE})(?!\S))")
_SIDE_NAME = re.compile(r"\s*(\w+ ?[-–—] ?\w+|[-–—]+)(?!\S)")
_MEASURES = re.compile(r"(?:[-–—\s.,:°º˚'\"′″’”NSEWСЮВЗmм]|\d{1,5}+(?!\d)(?:[.,]\d+)?+)++")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_FEWEST_SIDES = 2
_LENGTH_ROUNDING, _LENGTH_SCALE = 0.1, 1e-3  # by which a stated length may differ from that in the grid
_COORDINATES_LEAD = 10  # times, by which a vertex's coordinates exceed a bearing and a length that look like a pair

_Point = tuple[float, ...]


class _Found(NamedTuple):
    sides: list[int]
    refusals: dict[int, str]
    """By line, the cause for each that is neither a side nor a vertex, but would pass for a point."""
    vertex_count: int


def without_lines(lines: list[int], rows: Sequence[Row], unwanted: frozenset[int]) -> Chunk:
    if not unwanted or unwanted.isdisjoint(lines):
        return lines, rows
    kept = [(line, row) for line, row in zip(lines, rows, strict=True) if line not in unwanted]
    return [line for line, _ in kept], [row for _, row in kept]


def _has_only_measures(text: str) -> bool:
    """After its first word."""
    return bool(_MEASURES.fullmatch(" ".join(text.split()[1:])))


def _coordinate_pair(text: str) -> re.Match[str] | None:
    return max(_PAIR.finditer(text), key=lambda found: sum(map(str.isdigit, found[1])), default=None)


def _without_side_name(text: str) -> str:
    name = _SIDE_NAME.match(text)
    return " " * name.end() + text[name.end() :] if name else text


def _taken_places(text: str) -> tuple[set[int], set[int]]:
    """The places on a vertex's line of its name and coordinates, and of the latter alone; or none, if it is not one."""
    pair = _coordinate_pair(text)
    if not pair:
        return set(), set()
    coordinates = set(range(*pair.span(1)))
    return coordinates.union(range(len(text) - len(text.lstrip()) + len(text.split()[0]))), coordinates


def _sides_by_place(lines: Iterable[str]) -> _Found:
    """A side is a bearing or a length, with nothing under the name or the coordinates of the vertex above it.

    Any other line whose measures stand only where the last side's do is refused.
    """
    sides, unplaced, vertices = [], [], 0
    taken, of_coordinates, of_side = set[int](), set[int](), set[int]()
    for line, raw in enumerate(lines, 1):
        text = raw.expandtabs().rstrip()
        rest = _without_side_name(text)
        places = {place for place, sign in enumerate(rest) if sign != " "}
        if taken and taken.isdisjoint(places) and _MEASURES.fullmatch(rest) and re.search(r"\d", rest):
            sides.append(line)
            taken, of_side = taken | places, places
        elif of_coordinates.isdisjoint(places) and not of_side.isdisjoint(places) and _has_only_measures(text):
            unplaced.append(line)
        elif text:
            taken, coordinates = _taken_places(text)
            of_coordinates, vertices = coordinates or of_coordinates, vertices + bool(taken)
    return _Found(
        sides, dict.fromkeys(unplaced, tr("The row has nothing in the columns of the coordinates.")), vertices
    )


def _measures_under(vertex: _Point, text: str) -> list[float]:
    """The numbers of a line that has only a bearing and a length, as far as its looks show; otherwise none."""
    rest = _without_side_name(text)
    if not _MEASURES.fullmatch(rest):
        return []
    numbers = [float(number.replace(",", ".")) for number in _NUMBER.findall(rest)]
    could_be_vertex = _coordinate_pair(rest) and max(numbers) * _COORDINATES_LEAD > max(map(abs, vertex))
    return [] if could_be_vertex else numbers


def _has_length(measures: list[float], start: _Point, end: _Point) -> bool:
    length = math.dist(start, end)
    return length > _LENGTH_ROUNDING and any(
        math.isclose(measure, length, rel_tol=_LENGTH_SCALE, abs_tol=_LENGTH_ROUNDING) for measure in measures
    )


def _sides_by_length(lines: Iterable[str]) -> _Found:
    """A side has the distance from the vertex above it to the next, or back to the first of its ring.

    Any other line of bare measures is refused.
    """
    vertices, measured = list[_Point](), dict[int, tuple[int, int, list[float]]]()
    ring_start, has_side = 0, False
    for line, text in enumerate(map(str.strip, lines), 1):
        if vertices and (measures := _measures_under(vertices[-1], text)):
            measured[line] = (ring_start, len(vertices) - 1, [] if has_side else measures)
            has_side = True
        elif pair := _coordinate_pair(text):
            vertices.append(tuple(map(float, pair[1].replace(",", ".").split())))
            has_side = False
        elif text:  # a caption
            ring_start = len(vertices)
    sides, refusals = [], {}
    for line, (first, above, measures) in measured.items():
        ends = vertices[above + 1 : above + 2] + vertices[first : first + 1]
        if any(_has_length(measures, vertices[above], end) for end in ends):
            sides.append(line)
        else:
            refusals[line] = tr("The row is neither a point, nor a side with the distance between its two vertices.")
    return _Found(sides, refusals, len(vertices))


class WithoutSides(InputTable):
    """Cut at its spaces, a side's bearing would fall into a coordinate's column. So its line is never cut."""

    def __init__(self, table: SeparatedTable, found: _Found) -> None:
        self._table, self.sides, self._refusals = table, frozenset(found.sides), found.refusals
        self.name, self.notes, self.separator = table.name, table.notes, table.separator

    def refusal(self, line: int) -> str:
        return self._refusals.get(line, "")

    def may_end_with(self, words: re.Pattern[str]) -> bool:
        return self._table.may_end_with(words)

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        for chunk in self._table.chunks(size):
            self.share_read = self._table.share_read
            lines, rows = without_lines(*chunk, self.sides)
            if not self._refusals.keys().isdisjoint(lines):
                rows = [row[:1] if line in self._refusals else row for line, row in zip(lines, rows, strict=True)]
            if lines:
                yield lines, rows


def without_spaced_sides(table: InputTable) -> InputTable:
    """The table itself, unless most of its first vertices have a side under them."""
    if not (isinstance(table, SeparatedTable) and table.spaced):
        return table
    for find in (_sides_by_place, _sides_by_length):
        sample = find(islice(table.lines(), SAMPLE))
        if len(sample.sides) >= max(_FEWEST_SIDES, sample.vertex_count / 2):
            return WithoutSides(table, find(table.lines()))
    return table
