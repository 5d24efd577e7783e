"""Where on the Earth a project's work lies."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.plane import Solution
from isocol.project.project import Project
from isocol.survey.points import locate
from isocol.survey.traverse_sheet import solved_sides
from isocol.systems.base import Coordinates, Grid
from isocol.zones.zone import Zone

MOST_FIGURES = 300  # lines or parcels that are looked at
_SLIVER = 4  # times as tall as wide, in degrees
_SLIVER_HEIGHT = 30  # degrees
_LEAST_HALF_HEIGHT = 0.35  # of a sliver's width

_Places = Iterator[tuple[Floats, ...]]


def solved_lines(project: Project) -> list[tuple[Grid, Solution]]:
    """Each with the zone that it is worked in. Those that cannot be solved are passed over."""
    found = []
    for line in project.lines[:MOST_FIGURES]:
        with suppress(IsocolError):
            if solved := line.solve(project.system, project.named):
                found.append((line.grid(project.system, project.named), solved))
    return found


def solved_legs(project: Project) -> list[tuple[Grid, Solution]]:
    found = []
    for traverse in project.traverses:
        with suppress(IsocolError):
            legs = solved_sides(traverse, project.system, project.named)[:MOST_FIGURES]
            found += [(traverse.grid(project.system, project.named), leg) for leg in legs]
    return found


def _ends(solved: list[tuple[Grid, Solution]]) -> _Places:
    for _, line in solved:
        yield np.array([line.start.lat, line.end.lat]), np.array([line.start.lon, line.end.lon])


def _points(project: Project) -> _Places:
    yield locate(project.points, project.system)[0].horizontal


def _parcels(project: Project) -> _Places:
    for parcel in project.parcels[:MOST_FIGURES]:
        with suppress(IsocolError):
            for ring in parcel.rings:
                a, b = np.array(ring).T
                if parcel.plane:
                    a, b = parcel.grid(project.system).to_geodetic(Coordinates(a, b, a * 0)).horizontal
                yield a, b


def _sheet(project: Project) -> _Places:
    with suppress(IsocolError):
        if sheet := project.map_sheet():
            yield sheet.bounds.frame(1)


_KINDS: dict[str, Callable[[Project], _Places]] = {
    "points": _points,
    "lines": lambda project: _ends(solved_lines(project)),
    "traverse": lambda project: _ends(solved_legs(project)),
    "parcels": _parcels,
    "sheet": _sheet,
}


def _joined(project: Project, kinds: list[str]) -> Floats:
    places = np.hstack([np.empty((2, 0)), *(pair for kind in kinds for pair in _KINDS[kind](project))])
    return places[:, np.isfinite(places).all(axis=0)]


def work_places(project: Project, kind: str = "") -> Floats:
    """Latitudes and longitudes: of one kind of work if there is any, or else of all of it, or else of the site."""
    places = _joined(project, [kind] if kind else [])
    if not places.size:
        places = _joined(project, list(_KINDS))
    return places if places.size else np.reshape(project.view.site, (2, -1))


def middle_of_work(project: Project) -> tuple[float, float]:
    """The place of it whose longitude is in the middle; with no work, the middle of the zone."""
    lat, lon = work_places(project)
    if not lat.size:
        return project.system.bounds.centre
    middle = np.argsort(lon)[len(lon) // 2]
    return float(lat[middle]), float(lon[middle])


def is_sliver(zone: Zone) -> bool:
    """As a state zone is, from pole to pole."""
    box = zone.bounds
    return not zone.territory and box.north - box.south > max(_SLIVER * box.width, _SLIVER_HEIGHT)


def part_with_work(project: Project) -> Bounds:
    """The stretch of a sliver that the work is in, or with no work the middle of its datum's area."""
    zone, lat = project.zone, work_places(project)[0]
    box = zone.bounds
    if not lat.size:
        lat = np.array([((zone.datum.area and box.overlap(zone.datum.area)) or box).centre[0]])
    room = _LEAST_HALF_HEIGHT * box.width
    return Bounds(max(lat.min() - room, -90), min(lat.max() + room, 90), box.west, box.east)
