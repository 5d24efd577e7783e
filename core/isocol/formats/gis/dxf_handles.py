"""A DXF entity's handles: the points that are converted one by one, and how the entity is set on their images."""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from ezdxf.math import Vec2, Vec3

from isocol.arrays import Floats
from isocol.formats.gis import dxf_geometry as geometry
from isocol.formats.gis.dxf_document import Entity, block_content
from isocol.formats.gis.dxf_geometry import Places, places, rows, to_plane, to_world


@dataclass(frozen=True, slots=True)
class Handle:
    """`points` are rows of the drawing's X, Y and Z. `put` takes their images, once the entity as a whole has been
    moved. Where there is no `put`, the points only measure how well that has done."""

    points: Floats
    put: Callable[[Floats], None] | None = None


def _attributes(entity: Entity, keys: tuple[str, ...], in_plane: bool) -> Handle:
    keys = (keys[0], *(key for key in keys[1:] if entity.dxf.hasattr(key)))
    if "align_point" in keys and not (entity.dxf.get("halign") or entity.dxf.get("valign")):
        keys = keys[:1]  # it means nothing, and is often 0
    if entity.dxftype() in geometry.DIMENSIONS:
        keys = tuple(key for key in keys if any(entity.dxf.get(key, (0,))))  # those that its kind does not use are 0
    points = rows(getattr(entity.dxf, key) or (0, 0) for key in keys)

    def put(images: Floats) -> None:
        for key, image in zip(keys, to_plane(entity, images) if in_plane else images, strict=True):
            entity.dxf.set(key, Vec3(image))

    return Handle(to_world(entity, places(points), points[:, 2]) if in_plane else points, put)


def _listed(owner: Any, key: str) -> Handle:
    return Handle(rows(getattr(owner, key)), lambda images: setattr(owner, key, Vec3.list(images.tolist())))


def _flat(entity: Entity, own: Places, elevation: float, put: Callable[[Places, float], None]) -> Handle:
    """Places in the entity's plane. A tilted plane is only moved as a whole."""

    def put_in_plane(images: Floats) -> None:
        in_plane = to_plane(entity, images)
        put(places(in_plane), float(in_plane[:, 2].mean()))

    return Handle(to_world(entity, own, elevation), put_in_plane if geometry.is_level(entity) else None)


def _bulging(
    entity: Entity, corners: Places, bulges: Floats, elevation: float, put: Callable[[Places, Floats, float], None]
) -> Handle:
    """A polyline, each of whose arcs goes through the image of its middle."""
    if not bulges.any():
        return _flat(entity, corners, elevation, lambda images, level: put(images, bulges, level))
    curved = (bulges != 0) & (corners != np.roll(corners, -1))

    def put_through_middles(images: Places, level: float) -> None:
        ends, middles = images[: len(corners)], images[: len(corners)].copy()
        middles[curved] = images[len(corners) :]
        put(ends, np.where(curved, geometry.bulges_through(ends, middles), bulges), level)

    middles = geometry.bulge_middles(corners, bulges)[curved]
    return _flat(entity, np.append(corners, middles), elevation, put_through_middles)


def _polyline(entity: Entity) -> Handle:
    corners, bulges, elevation = geometry.polyline_of(entity)
    if not entity.is_closed:
        bulges[-1:] = 0

    def put(corners: Places, bulges: Floats, level: float) -> None:
        if entity.dxftype() == "LWPOLYLINE":
            values = entity.lwpoints.values
            values[:, 0], values[:, 1], values[:, 4] = corners.real, corners.imag, bulges
            entity.dxf.elevation = level
            return
        entity.dxf.elevation = Vec3(0, 0, level)
        for vertex, corner, bulge in zip(entity.vertices, corners.tolist(), bulges.tolist(), strict=True):
            vertex.dxf.location, vertex.dxf.bulge = Vec3(corner.real, corner.imag, level), bulge

    return _bulging(entity, corners, bulges, elevation, put)


def _solid_polyline(entity: Entity) -> Handle:
    vertices = [vertex for vertex in entity.vertices if not vertex.is_face_record]

    def put(images: Floats) -> None:
        for vertex, image in zip(vertices, images.tolist(), strict=True):
            vertex.dxf.location = image

    return Handle(rows(vertex.dxf.location for vertex in vertices), put)


def _circular(entity: Entity, arc: Any, elevation: float, sweep: float) -> Handle:
    """An arc goes through the images of its ends and its middle, and a circle through those of three of its points."""
    whole = sweep > 360 - 1e-6
    start, step = (0, 120) if whole else (arc.start_angle, sweep / 2)

    def put(images: Places, level: float) -> None:
        first, middle, last = images.tolist()
        centre = geometry.centre_through(first, middle, last)
        if centre is not None:
            arc.radius, arc.center = abs(first - centre), type(arc.center)(centre.real, centre.imag)
            if not whole:
                arc.start_angle, arc.end_angle = (
                    math.degrees(cmath.phase(end - centre)) % 360 for end in (first, last)
                )
        if isinstance(arc.center, Vec3):
            arc.center = arc.center.replace(z=level)

    return _flat(entity, geometry.on_circle(arc, start + step * np.arange(3)), elevation, put)


def _vectors(images: Places) -> list[Vec2]:
    return [Vec2(image.real, image.imag) for image in images.tolist()]


def _edge_handles(hatch: Entity, edge: Any, elevation: float) -> Iterator[Handle]:
    kind = type(edge).__name__
    if kind == "ArcEdge":
        yield _circular(hatch, edge, elevation, geometry.sweep(edge))
    elif kind == "EllipseEdge":
        ellipse = edge.construction_tool()
        yield Handle(to_world(hatch, places(rows(ellipse.vertices(ellipse.params(5)))), elevation))
    elif kind == "LineEdge":

        def put(images: Places, _level: float) -> None:
            edge.start, edge.end = _vectors(images)

        yield _flat(hatch, places(rows([edge.start, edge.end])), elevation, put)
    else:
        yield from (_listed_in_plane(hatch, edge, key, elevation) for key in ("control_points", "fit_points"))


def _listed_in_plane(entity: Entity, owner: Any, key: str, elevation: float) -> Handle:
    own = places(rows(getattr(owner, key)))
    return _flat(entity, own, elevation, lambda images, _: setattr(owner, key, _vectors(images)))


def _hatch_path(hatch: Entity, path: Any, elevation: float) -> Iterator[Handle]:
    if hasattr(path, "edges"):
        for edge in path.edges:
            yield from _edge_handles(hatch, edge, elevation)
        return

    def put(corners: Places, bulges: Floats, _level: float) -> None:
        path.vertices = list(zip(corners.real.tolist(), corners.imag.tolist(), bulges.tolist(), strict=True))

    vertices = rows(path.vertices)
    yield _bulging(hatch, places(vertices), vertices[:, 2], elevation, put)


def _leader_points(entity: Entity) -> Floats:
    context = entity.context
    ends = [leader.last_leader_point for leader in context.leaders]
    tips = [vertex for leader in context.leaders for line in leader.lines for vertex in line.vertices]
    return rows(tips + ends or [context.base_point])


class Handles:
    """Finds the handles of one drawing's entities."""

    def __init__(self) -> None:
        self._boxes: dict[str, Floats] = {}

    def _box(self, insert: Entity) -> Floats:
        """The corners of what a block holds, in its own coordinates."""
        if (name := insert.dxf.name) not in self._boxes:
            found = [handle.points for entity in block_content(insert) for handle in self.of(entity)]
            points = np.vstack([np.empty((0, 3)), *found])
            if len(points):
                (west, south, low), (east, north, _) = points.min(axis=0), points.max(axis=0)
                points = rows([(x, y, low) for x in (west, east) for y in (south, north)])
            self._boxes[name] = points
        return self._boxes[name]

    def _insert(self, entity: Entity) -> Handle:
        """Its base point comes first, unless that is far from what it draws."""
        base, box = entity.ocs().to_wcs(entity.dxf.insert), self._box(entity)
        if not len(box):
            return Handle(rows([base]))
        singles = entity.multi_insert() if entity.mcount > 1 else [entity]
        drawn = rows(point for single in singles for point in single.matrix44().transform_vertices(box.tolist()))
        middle, size = drawn.mean(axis=0), np.ptp(drawn, axis=0).max()
        is_near = np.abs(middle - tuple(base))[:2].max() <= max(2 * size, 100) and any(base)
        return Handle(np.vstack([tuple(base) if is_near else middle, drawn]))

    def _all(self, entity: Entity) -> Iterator[Handle]:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind in geometry.WORLD_POINTS:
            yield _attributes(entity, geometry.WORLD_POINTS[kind], in_plane=False)
        elif kind in geometry.PLANE_POINTS:
            yield _attributes(entity, geometry.PLANE_POINTS[kind], in_plane=True)
        elif kind == "LWPOLYLINE" or (kind == "POLYLINE" and entity.is_2d_polyline):
            yield _polyline(entity)
        elif kind == "POLYLINE":
            yield _solid_polyline(entity)
        elif kind in ("ARC", "CIRCLE"):
            yield _circular(entity, dxf, dxf.center.z, geometry.sweep(dxf) if kind == "ARC" else 360)
        elif kind == "ELLIPSE":
            yield Handle(rows(entity.vertices(entity.params(5))))
        elif kind in ("SPLINE", "HELIX"):
            yield from (_listed(entity, key) for key in ("control_points", "fit_points"))
        elif kind in ("LEADER", "MESH"):
            yield _listed(entity, "vertices")
        elif kind in ("HATCH", "MPOLYGON"):
            for path in entity.paths:
                yield from _hatch_path(entity, path, dxf.elevation.z)
        elif kind == "INSERT":
            yield self._insert(entity)
        elif kind == "MLINE":
            yield Handle(rows(entity.get_locations()))
        elif kind in ("MULTILEADER", "MLEADER"):
            yield Handle(_leader_points(entity))
        elif kind in ("IMAGE", "WIPEOUT"):
            yield Handle(rows(entity.boundary_path_wcs()))
        elif kind in ("PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY"):
            yield Handle(rows([entity.ocs().to_wcs(dxf.insert)]))

    def of(self, entity: Entity) -> list[Handle]:
        """None at all for an entity whose place we cannot tell."""
        return [handle for handle in self._all(entity) if len(handle.points)]
