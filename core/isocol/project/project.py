"""Everything that a user works on at one time, as one immutable value."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import Any, TypeVar

import numpy as np

from isocol.errors import IsocolError
from isocol.geodesy import sheets
from isocol.geodesy.numbers import UNITS
from isocol.geodesy.units import LengthUnit, unit_of
from isocol.i18n import tr
from isocol.optimiser.goal import CRITERIA
from isocol.project.paperwork import Paperwork
from isocol.projections.characteristic import SERIES_DEGREES
from isocol.survey.exercises import Exercises
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel
from isocol.survey.points import End, Point, locate, parse_end
from isocol.survey.rows import put
from isocol.survey.sheet_frames import SheetAt
from isocol.survey.traverses import Traverse
from isocol.systems import operations, routes
from isocol.systems.base import Coordinates, Geodetic, Grid, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.state_zones import SCHEMES, StateZones
from isocol.territories.collar import check_collar
from isocol.territories.overlays import Overlay
from isocol.territories.surface import Surface
from isocol.zones.fields import FIELDS
from isocol.zones.zone import Zone, ZoneSet

_Typed = TypeVar("_Typed", Point, Parcel)
_LARGEST_LOCAL, _FAR = 100e3, 500e3  # metres


@dataclass(frozen=True)
class View:
    """How the work is shown. `step` is between isolines, in the field's own terms; None is automatic.

    `zone` is the number of the zone in hand, where the system has several. With `clip` the field stops just outside
    the territory, and `context` is towns, regions and countries' names. `site` is empty, or the B and L of the place
    where the work is to be, which the map shows until there is some. With `local`, new X and Y are plain numbers.
    `collar` is its width in metres; None is the usual one for the territory.
    """

    field: str = "length"
    unit: str = "ppm"
    step: float | None = None
    tolerance: float = 100e-6
    criterion: str = "minimax"
    degree: int = 12
    sheets: int = 0
    state_zones: str = ""
    tissot: bool = False
    extremes: bool = True
    zone: int = 1
    clip: bool = False
    context: bool = True
    relief: bool = True
    site: tuple[float, ...] = ()
    local: bool = False
    collar: float | None = None

    def __post_init__(self) -> None:
        check_collar(self.collar)
        if self.site and not (len(self.site) == 2 and abs(self.site[0]) <= 90 and abs(self.site[1]) <= 180):
            raise IsocolError(tr("“{}” is not one of the choices.").format(self.site))
        if not 0 < self.tolerance < 1:
            raise IsocolError(tr("The tolerance must be greater than zero."))
        if self.step is not None and not 1e-13 < self.step < 1e3:
            raise IsocolError(tr("The step must be greater than zero."))
        choices = (
            (self.field, FIELDS),
            (self.unit, UNITS),
            (self.criterion, CRITERIA),
            (self.degree, SERIES_DEGREES),
            (self.sheets, (0, *sheets.SCALES)),
            (self.state_zones, ("", *SCHEMES)),
        )
        for value, allowed in choices:
            if value not in allowed:
                raise IsocolError(tr("“{}” is not one of the choices.").format(value))


@dataclass(frozen=True)
class Project:
    """`system` is the project's one coordinate system. `systems` are the user's others, in which lines and areas are
    shown too. `second` is the one beside it in the table of points, reached by `operation` (a code, seven
    parameters, or empty for the best). `sheet_choice` is a map sheet's name, or the place that it follows.
    `rivals` are the existing grids that stand in the comparison."""

    system: Zone | ZoneSet
    points: tuple[Point, ...] = ()
    lines: tuple[Line, ...] = ()
    traverses: tuple[Traverse, ...] = ()
    parcels: tuple[Parcel, ...] = ()
    sheet_choice: str | SheetAt = ""
    systems: tuple[Planar, ...] = ()
    second: System | None = None
    operation: str | operations.Helmert = ""
    surface: Surface = field(default_factory=Surface)
    view: View = field(default_factory=View)
    rivals: tuple[System, ...] = ()
    overlays: tuple[Overlay, ...] = ()
    exercises: Exercises = field(default_factory=Exercises)
    paperwork: Paperwork = field(default_factory=Paperwork)

    def __post_init__(self) -> None:
        self._check_zone_number(self.view.zone, range(1, len(self.system.zones) + 1))
        for system in self.systems:
            require_plane(system)

    def _check_zone_number(self, number: int, allowed: range) -> None:
        if number not in allowed:
            raise IsocolError(
                tr("There is no zone “{}” in {}: its zones are {} to {}.").format(
                    number, self.system.name, 1, len(self.system.zones)
                )
            )

    def check(self) -> "Project":
        """The project itself, if every zone covers its territory and all X, Y are in zones that it has."""
        for zone in self.system.zones:
            zone.check()
        for item in self.placed():
            last = len(self.split.zones) if self.split and item.plane else 0
            self._check_zone_number(item.zone, range(last + 1))
        return self

    @property
    def split(self) -> ZoneSet | None:
        """The system, if it is a set of zones."""
        return self.system if isinstance(self.system, ZoneSet) else None

    @property
    def zone(self) -> Zone:
        """The single zone, or the split's zone in hand."""
        return self.system.zones[self.view.zone - 1]

    @property
    def whole(self) -> Zone:
        """One zone over all the territory: the project's own, or one in place of its split."""
        return self.split.whole if self.split else self.zone

    def placed(self) -> list[Point | Parcel]:
        """Everything that holds typed coordinates."""
        ends = [end for line in self.lines for end in (line.start, line.end)]
        ends += [end for traverse in self.traverses for end in (traverse.start, traverse.close)]
        ends += self.exercises.ends()
        if isinstance(self.sheet_choice, SheetAt):
            ends.append(self.sheet_choice.place)
        typed_ends = (end for end in ends if isinstance(end, Point))
        return [*self.points, *typed_ends, *(parcel for parcel in self.parcels if parcel.vertices)]

    @property
    def is_on_the_earth(self) -> bool:
        """Whether it has any coordinates that are not plain X, Y."""
        return any(not item.local for item in self.placed())

    @property
    def length_unit(self) -> LengthUnit:
        """That of X and Y, and that in which lines, traverses, triangles and parcels are typed and shown.

        X and Y are kept in it, as they were typed. Lengths are kept in metres.
        """
        return unit_of(self.system.unit)

    @property
    def has_typed_in_plane(self) -> bool:
        """Whether anything is given by X, Y in the zone in hand."""
        number = self.number_of(self.zone)
        return any(item.plane and not item.local and item.zone == number for item in self.placed())

    def number_of(self, grid: Grid) -> int:
        """What X, Y in one of the system's zones must hold as their `zone`."""
        if not self.split:
            return 0
        return next(number for number, zone in enumerate(self.split.zones, 1) if zone is grid)

    def in_hand(self, item: _Typed) -> _Typed:
        """X, Y that came with no zone's number are in the zone in hand."""
        if self.split and item.plane and not (item.zone or item.local):
            return replace(item, zone=self.view.zone)
        return item

    def are_local(self, places: Sequence[Sequence[float | None]]) -> bool:
        """Whether new X, Y are plain numbers: as the user has said, or because they are small and far from the zone."""
        if self.view.local:
            return True
        typed = np.array(places, dtype=float).reshape(-1, 2)
        if not (typed.size and (np.abs(typed) * self.system.unit < _LARGEST_LOCAL).all()):
            return False
        zone, plane = self.zone, Coordinates.single(*typed[0])
        middle = zone.projection.forward(*zone.bounds.centre)
        return math.dist(typed[0] * zone.unit, middle) > _FAR and not zone.inside(zone.to_geodetic(plane), plane)[0]

    def as_typed(self, item: _Typed) -> _Typed:
        """For an item whose coordinates have just been typed."""
        places = [(item.a, item.b)] if isinstance(item, Point) else [place for ring in item.rings for place in ring]
        local = item.plane and self.are_local(places)
        if local != item.local:
            item = replace(item, local=local, zone=0)
        return self.in_hand(item)

    def parse_end(self, text: str, *, on_the_earth: bool = False) -> End:
        """A point's name or coordinates. In a split, X and Y may be followed by their zone's number in brackets.

        While X, Y are local, two small numbers are not B and L, unless the end must be `on_the_earth`.
        """
        numbered = re.fullmatch(r"(.+)\((\d+)\)", text.strip())
        if self.split and numbered and text.strip() not in self.named:
            end = parse_end(numbered[1], {})
            if isinstance(end, Point) and end.plane:
                self._check_unit(text)
                return replace(end, zone=self.split.parse_label(numbered[2]))
        end = parse_end(text, self.named, plane_first=self.view.local and not on_the_earth)
        if not isinstance(end, Point):
            return end
        if end.plane:
            self._check_unit(text)
        return self.in_hand(end) if on_the_earth else self.as_typed(end)

    def _check_unit(self, end: str) -> None:
        _, _, coordinates = end.rpartition(": ")
        self.length_unit.check_typed(coordinates)

    def map_sheet(self) -> sheets.Sheet | None:
        if isinstance(self.sheet_choice, SheetAt):
            return self.sheet_choice.sheet(self.system, self.named)
        return sheets.sheet_named(self.sheet_choice) if self.sheet_choice else None

    @property
    def sheet(self) -> str:
        """The map sheet's name; empty if there is none, or its point is gone."""
        with suppress(IsocolError):
            if found := self.map_sheet():
                return found.name
        return ""

    @cached_property
    def named(self) -> dict[str, Point | None]:
        """Points by name; None for a name that several share."""
        found: dict[str, Point | None] = {}
        for point in self.points:
            found[point.name] = None if point.name in found else point
        return found

    @property
    def state_zones(self) -> StateZones:
        return StateZones(self.zone.datum, SCHEMES["gk"])

    def to_second(self) -> Conversion:
        """From B, L to the second system, by one operation for all the points."""
        assert self.second
        middle = Coordinates.single(*self.system.bounds.centre)
        places = locate(self.points, self.system)[0] if self.points else middle
        return Conversion.plan(Geodetic(self.system.datum), self.second, [places], self.operation)

    def _check_points(self, given: list[Point]) -> None:
        for point in given:
            unfinished = point.a is None or point.b is None
            if unfinished and not point.plane and max(abs(point.a or 0), abs(point.b or 0)) > 360:
                raise IsocolError(tr("These look like metres, not degrees: is the source a plane system?"))
        geodetic, plane = locate(given, self.system)
        for index in np.flatnonzero(np.isnan(geodetic.a + plane.a) | (np.abs(geodetic.b) > 360)):
            point = given[index]
            if point.a is None or point.b is None or point.local:
                continue
            if point.plane:
                conversion = Conversion.to_geodetic(point.grid(self.system))
            else:
                conversion = Conversion.from_geodetic(self.system)
            cause = conversion.explain(Coordinates.single(point.a, point.b))
            raise IsocolError(tr("line {}: {}").format(index + 1, cause) if len(given) > 1 else cause)

    def _numbered(self, changed: dict[int, Point]) -> dict[int, Point]:
        """With a free number as the name of each new point that has none."""
        taken = self.named.keys() | {point.name for point in changed.values()}
        free = (name for name in map(str, count(len(self.points) + 1)) if name not in taken)
        return {
            index: replace(point, name=next(free)) if index >= len(self.points) and not point.name else point
            for index, point in changed.items()
        }

    def _renaming(self, changed: dict[int, Point]) -> dict[str, str]:
        """The new name by the old, if the change is to one point whose old name was its alone."""
        if len(changed) != 1:
            return {}
        ((index, point),) = changed.items()
        if index >= len(self.points) or not point.name:
            return {}
        old_name = self.points[index].name
        return {old_name: point.name} if self.named[old_name] else {}

    def _taken(self, index: int, point: Point) -> Point:
        """A point whose coordinates are unchanged stays local, or on the Earth, as it was."""
        old = self.points[index] if index < len(self.points) else None
        is_in_place = old is not None and (old.a, old.b, old.plane) == (point.a, point.b, point.plane)
        return self.in_hand(point) if is_in_place else self.as_typed(point)

    def with_points(self, changed: dict[int, Point], *, computed: bool = False) -> dict[str, Any]:
        """The fields that change when some points do. A new point with no name gets a number, a renamed one takes
        its lines and its sheet with it, and one that the system cannot hold is an error. `computed` points
        stay as local, or as much on the Earth, as they are."""
        changed = {index: self.in_hand(p) if computed else self._taken(index, p) for index, p in changed.items()}
        self._check_points(list(changed.values()))
        changed = self._numbered(changed)
        renamed = self._renaming(changed)

        def follow(item: Any, *ends: str) -> Any:
            names = {end: getattr(item, end) for end in ends}
            moved = {end: renamed[name] for end, name in names.items() if name and name in renamed}
            return replace(item, **moved) if moved else item

        sheet = self.sheet_choice
        return {
            "points": put(self.points, changed),
            "lines": tuple(follow(line, "start", "end") for line in self.lines),
            "traverses": tuple(follow(traverse, "start", "close") for traverse in self.traverses),
            "exercises": self.exercises.with_ends(
                lambda end: renamed.get(end, end) if isinstance(end, str) and end else end
            ),
            "sheet_choice": follow(sheet, "place") if isinstance(sheet, SheetAt) else sheet,
        }

    def systems_at(self, lat: float, lon: float, own: Grid) -> list[Planar]:
        """The systems to compare at a place, each once: the project's `own` zone there, the state zone and its
        neighbour, UTM, and the user's."""
        datum = self.system.datum
        utm = StateZones(datum, SCHEMES["utm"])
        with suppress(IsocolError):
            routes.choose(datum, WGS84_DATUM, [Coordinates.single(lat, lon)])
            utm = StateZones(WGS84_DATUM, SCHEMES["utm"])
        found: list[Planar] = []
        for system in (own, self.state_zones, self.state_zones.neighbour(lat, lon), utm, *self.systems):
            if system and not any(_coincide(system, listed, lat, lon) for listed in found):
                found.append(system)
        return found


def require_plane(system: System) -> Planar:
    if not isinstance(system, Planar):
        raise IsocolError(tr("{} is not a plane system.").format(system.title))
    return system


def _coincide(one: Planar, other: Planar, lat: float, lon: float) -> bool:
    """Whether two systems give the same coordinates round a place, to 0.1 mm, whatever they are called."""
    if one.datum != other.datum:
        return False
    around = np.array([lat, lat - 0.1, lat]), np.array([lon, lon, lon + 0.1])
    try:
        first, second = (system.grid_at(lat, lon).projection.forward(*around) for system in (one, other))
    except IsocolError:
        return False
    return bool(np.abs(np.subtract(first, second)).max() < 1e-4)
