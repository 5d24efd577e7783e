"""Everything that a user works on at one time, as one immutable value."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np

from isocol.errors import IsocolError
from isocol.geodesy import sheets
from isocol.geodesy.numbers import UNITS
from isocol.i18n import tr
from isocol.projections.characteristic import DEGREES
from isocol.systems import operations
from isocol.systems.base import Coordinates, Geodetic, Planar, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import WGS84
from isocol.systems.state_zones import SCHEMES, StateZones
from isocol.zones.fields import FIELDS
from isocol.zones.items import Line, Parcel, Point, Traverse, locate, put
from isocol.zones.optimise import CRITERIA
from isocol.zones.surface import Surface
from isocol.zones.zone import Zone, ZoneSet


@dataclass(frozen=True)
class View:
    """How the work is shown. `step` is between isolines, in the field's own terms; None is automatic."""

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
    split: bool = False

    def __post_init__(self) -> None:
        if not 0 < self.tolerance < 1:
            raise IsocolError(tr("The tolerance must be greater than zero."))
        if self.step is not None and not 1e-13 < self.step < 1e3:
            raise IsocolError(tr("The step must be greater than zero."))
        choices = ((self.field, FIELDS), (self.unit, UNITS), (self.criterion, CRITERIA), (self.degree, DEGREES))
        for value, allowed in (*choices, (self.sheets, (0, *sheets.SCALES)), (self.state_zones, ("", *SCHEMES))):
            if value not in allowed:
                raise IsocolError(tr("“{}” is not one of the choices.").format(value))


@dataclass(frozen=True)
class Project:
    """`systems` are the user's other systems, in which lines and areas are shown too. `second` is the one beside the
    zone's in the table of points, reached by `operation` (a code, seven parameters, or empty for the best)."""

    zone: Zone
    points: tuple[Point, ...] = ()
    lines: tuple[Line, ...] = ()
    traverse: Traverse = field(default_factory=Traverse)
    parcels: tuple[Parcel, ...] = ()
    sheet: str = ""
    systems: tuple[Planar, ...] = ()
    second: System | None = None
    operation: str | operations.Helmert = ""
    surface: Surface = field(default_factory=Surface)
    split: ZoneSet | None = None
    view: View = field(default_factory=View)

    @property
    def system(self) -> Zone | ZoneSet:
        """The split while it is shown, and otherwise the zone."""
        return self.split if self.split and self.view.split else self.zone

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
        places = locate(self.points, self.zone)[0] if self.points else Coordinates.single(*self.zone.bounds.centre)
        return Conversion.plan(Geodetic(self.zone.datum), self.second, [places], self.operation)

    def with_points(self, changed: dict[int, Point]) -> dict[str, Any]:
        """The fields that change when some points do. A new point with no name gets a number, a renamed one takes
        its lines with it, and one that the zone cannot hold is an error."""
        old, given = self.points, list(changed.values())
        for point in given:
            if (
                not point.plane
                and (point.a is None or point.b is None)
                and max(abs(point.a or 0), abs(point.b or 0)) > 360
            ):
                raise IsocolError(tr("These look like metres, not degrees: is the source a plane system?"))
        geodetic, plane = locate(given, self.zone)
        for index in np.flatnonzero(np.isnan(geodetic.a + plane.a) | (np.abs(geodetic.b) > 360)):
            if (point := given[index]).a is not None and point.b is not None:
                source, target = (self.zone, Geodetic(self.zone.datum))[:: 1 if point.plane else -1]
                cause = Conversion(source, target, operations.Operation("")).explain(
                    Coordinates.single(point.a, point.b)
                )
                raise IsocolError(tr("line {}: {}").format(index + 1, cause) if len(given) > 1 else cause)
        taken = {point.name for point in given}
        free = (name for number in count(len(old) + 1) if (name := str(number)) not in self.named and name not in taken)
        changed = {i: replace(p, name=next(free)) if i >= len(old) and not p.name else p for i, p in changed.items()}
        renamed = {
            old[i].name: p.name
            for i, p in changed.items()
            if len(changed) == 1 and i < len(old) and p.name and self.named[old[i].name]
        }

        def follow(item: Any, *ends: str) -> Any:
            moved = {end: renamed[name] for end in ends if (name := getattr(item, end)) and name in renamed}
            return replace(item, **moved) if moved else item

        lines = tuple(follow(line, "start", "end") for line in self.lines)
        return {"points": put(old, changed), "lines": lines, "traverse": follow(self.traverse, "start", "close")}

    def systems_at(self, lat: float, lon: float) -> list[Planar]:
        """The systems to compare at a place: this zone, the state zone and its neighbour, UTM, and the user's."""
        found: list[Planar | None] = [self.zone, self.state_zones, self.state_zones.neighbour(lat, lon)]
        utm = StateZones(self.zone.datum, SCHEMES["utm"])
        with suppress(IsocolError):
            operations.choose(self.zone.datum, WGS84, [Coordinates.single(lat, lon)])
            utm = StateZones(WGS84, SCHEMES["utm"])
        return [system for system in (*found, utm, self.split, *self.systems) if system]
