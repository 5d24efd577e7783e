"""The points that fix a DXF entity, and the arcs between them. A place in a plane is the complex number X + iY."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from isocol.arrays import Floats
from isocol.formats.gis.dxf_document import Entity

Places = NDArray[np.complex128]

_WORLD_AXES = np.eye(3)
_CORNERS = ("vtx0", "vtx1", "vtx2", "vtx3")
_DEFINING = ("defpoint", "defpoint2", "defpoint3", "defpoint4")
DIMENSIONS = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
WORLD_POINTS = {
    "POINT": ("location",),
    "LINE": ("start", "end"),
    "3DFACE": _CORNERS,
    "MTEXT": ("insert",),
    "TOLERANCE": ("insert",),
    "RAY": ("start",),
    "XLINE": ("start",),
    **dict.fromkeys(DIMENSIONS, _DEFINING),
}
"""By an entity's type, the attributes that hold points in the drawing's own coordinates."""
PLANE_POINTS = {
    "TEXT": ("insert", "align_point"),
    "ATTRIB": ("insert", "align_point"),
    "ATTDEF": ("insert", "align_point"),
    "SHAPE": ("insert",),
    "SOLID": _CORNERS,
    "TRACE": _CORNERS,
}
"""Likewise those in the entity's own plane (OCS)."""


def rows(points: Iterable[Any]) -> Floats:
    """Of X, Y and Z, from ezdxf's vectors."""
    return np.array([(*point, 0.0)[:3] for point in points], dtype=float).reshape(-1, 3)


def places(points: Floats) -> Places:
    return np.asarray(points[:, 0] + 1j * points[:, 1])


def _plane_axes(entity: Entity) -> Floats:
    ocs = entity.ocs()
    return rows([ocs.ux, ocs.uy, ocs.uz]) if ocs.transform else _WORLD_AXES


def to_world(entity: Entity, own: Places, elevation: float | Floats) -> Floats:
    """Rows of X, Y and Z, from places in the entity's plane."""
    points = np.empty((len(own), 3))
    points[:, 0], points[:, 1], points[:, 2] = own.real, own.imag, elevation
    return points @ _plane_axes(entity)


def to_plane(entity: Entity, world: Floats) -> Floats:
    return world @ _plane_axes(entity).T


def is_level(entity: Entity) -> bool:
    """Whether its plane is the drawing's, seen from above or from below."""
    return bool(abs(_plane_axes(entity)[2, 2]) > 1 - 1e-12)


def on_circle(arc: Any, degrees: Iterable[float]) -> Places:
    """`arc` has a `center` and a `radius`."""
    centre = complex(arc.center[0], arc.center[1])
    return np.asarray(centre + arc.radius * np.exp(1j * np.radians(np.fromiter(degrees, float))))


def sweep(arc: Any) -> float:
    """In degrees, anticlockwise from its `start_angle` to its `end_angle`."""
    return float((arc.end_angle - arc.start_angle) % 360 or (360 if arc.end_angle != arc.start_angle else 0))


def centre_through(first: complex, second: complex, third: complex) -> complex | None:
    """Of the circle through three places; None if they are in line."""
    u, v = first - second, third - second
    twice_area = (u.conjugate() * v).imag
    if abs(twice_area) <= 1e-9 * abs(u) * abs(v):
        return None
    return second + (abs(u) ** 2 * v - abs(v) ** 2 * u) / (2j * twice_area)


def bulge_middles(corners: Places, bulges: Floats) -> Places:
    """The middle of the arc from each corner to the next. A bulge is the tangent of a quarter of the arc's angle."""
    chords = np.roll(corners, -1) - corners
    return np.asarray(corners + chords * (1 - 1j * bulges) / 2)


def bulges_through(corners: Places, middles: Places) -> Floats:
    """The way from a corner to the next turns at any point of the arc by half of the arc's angle."""
    return np.tan(np.angle((np.roll(corners, -1) - middles) * (middles - corners).conjugate()) / 2)


def steps_round(radius: float, angle: float, sag: float) -> int:
    """The number of chords that follow an arc of `angle` radians to within `sag`, and no coarser than 15° each."""
    step = min(math.sqrt(8 * sag / max(abs(radius), sag)), math.radians(15))
    return min(max(math.ceil(abs(angle) / step), 1), 10_000)


def flattened(corners: Places, bulges: Floats, closed: bool, sag: float) -> Places:
    """A polyline with chords in place of its arcs."""
    if closed:
        corners = np.append(corners, corners[:1])
    pieces, done = [], 0
    for index in np.flatnonzero(bulges[: len(corners) - 1]).tolist():
        start, chord, angle = corners[index], corners[index + 1] - corners[index], 4 * math.atan(bulges[index])
        count = steps_round(abs(chord) / (2 * math.sin(angle / 2)), angle, sag)
        turns = np.expm1(1j * angle * np.arange(1, count) / count) / np.expm1(1j * angle)
        pieces += [corners[done : index + 1], start + chord * turns]
        done = index + 1
    return np.concatenate([*pieces, corners[done:]])


def polyline_of(entity: Entity) -> tuple[Places, Floats, float]:
    """The corners, bulges and elevation of a flat polyline of the old or the new kind."""
    if entity.dxftype() == "LWPOLYLINE":
        values = np.array(entity.lwpoints.values, dtype=float).reshape(-1, 5)
        return places(values), values[:, 4], float(entity.dxf.elevation)
    points = rows(entity.points())
    elevation = entity.dxf.elevation.z or (points[0, 2] if len(points) else 0.0)
    return places(points), np.array([vertex.dxf.bulge for vertex in entity.vertices], dtype=float), float(elevation)
