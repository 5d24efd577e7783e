"""A DXF's model space as layers of shapes: blocks drawn out, curves as chords, and texts as points."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.gis import dxf_geometry as geometry
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.dxf_document import Document, Entity, block_content, counted, is_xref, load, parsing, readable
from isocol.formats.gis.dxf_geometry import Places, places, rows, to_world
from isocol.formats.gis.dxf_writer import APPLICATION
from isocol.formats.gis.features import Features
from isocol.formats.gis.field_text import NULL
from isocol.formats.gis.fitting import free_name
from isocol.formats.gis.gdal_reader import check_layer_size
from isocol.i18n import tr
from isocol.territories.territory import MOST_VERTICES, Shape

_SAGS = (0.001, 0.01, 0.1)  # in the drawing's unit, how far a chord may be from its curve: the first within the limit
_TEXTS = ("TEXT", "MTEXT", "ATTRIB", "ATTDEF")
_OWN_FIELDS = ("entity", "handle", "block")


def _path(points: Floats, closed: bool = False) -> Shape:
    """A drawing has a Z everywhere, so one that is 0 throughout is no height."""
    if not np.isfinite(points).all():
        raise ValueError(tr("some coordinates are not numbers"))
    if not points[:, 2].any():
        points = points[:, :2]
    if len(points) < 2:
        return shapely.points(points[0]) if len(points) else None
    if closed and len(points) > 3:
        return shapely.polygons(np.vstack([points[:-1], points[:1]]))
    return shapely.linestrings(points)


def _arc(arc: Any, start: float, sweep: float, sag: float) -> Places:
    count = geometry.steps_round(arc.radius, math.radians(sweep), sag)
    return geometry.on_circle(arc, np.linspace(start, start + sweep, count + 1))


def _edge(edge: Any, sag: float) -> Places:
    kind = type(edge).__name__
    if kind == "LineEdge":
        return places(rows([edge.start, edge.end]))
    if kind == "ArcEdge":
        return _arc(edge, edge.start_angle, geometry.sweep(edge), sag)
    return places(rows(edge.construction_tool().flattening(sag)))


def _ring(path: Any, sag: float) -> Places:
    """A hatch's boundary. Its edges may each run either way."""
    if not hasattr(path, "edges"):
        vertices = rows(path.vertices)
        return geometry.flattened(places(vertices), vertices[:, 2], True, sag)
    edges = [points for edge in path.edges if len(points := _edge(edge, sag))]
    if (
        len(edges) > 1
        and np.abs(edges[1][[0, -1]] - edges[0][0]).min() < np.abs(edges[1][[0, -1]] - edges[0][-1]).min()
    ):
        edges[0] = edges[0][::-1]
    ring = edges[0][:1].tolist() if edges else []
    for points in edges:
        ring += (points if abs(points[0] - ring[-1]) <= abs(points[-1] - ring[-1]) else points[::-1])[1:].tolist()
    return np.array(ring if ring and abs(ring[-1] - ring[0]) < sag else ring + ring[:1], dtype=complex)


def _hatch(entity: Entity, sag: float) -> Shape:
    """A ring within another is a hole."""
    area = shapely.Polygon()
    for ring in (_ring(path, sag) for path in entity.paths):
        if len(ring) > 3:
            piece = _path(to_world(entity, ring, entity.dxf.elevation.z), closed=True)
            area = area.symmetric_difference(shapely.make_valid(piece, method="structure", keep_collapsed=False))
    return None if area.is_empty else area


def _polyline(entity: Entity, sag: float) -> Shape:
    if entity.dxftype() == "POLYLINE":
        drawn = [not vertex.dxf.flags & vertex.SPLINE_FRAME_CONTROL_POINT for vertex in entity.vertices]
        if entity.is_3d_polyline:
            points = rows(entity.points())[drawn]
            return _path(np.vstack([points, points[:1]]) if entity.is_closed else points, entity.is_closed)
    corners, bulges, elevation = geometry.polyline_of(entity)
    if entity.dxftype() == "POLYLINE":
        corners, bulges = corners[drawn], bulges[drawn]
    line = geometry.flattened(corners, bulges, entity.is_closed, sag)
    return _path(to_world(entity, line, elevation), len(line) > 1 and line[0] == line[-1])


def _in_plane(entity: Entity, points: Iterable[Any]) -> Floats:
    own = rows(points)
    return to_world(entity, places(own), own[:, 2])


def _shape(entity: Entity, sag: float) -> Shape:
    """None for a kind of entity that has no shape of its own."""
    kind, dxf = entity.dxftype(), entity.dxf
    if kind in ("POINT", "LINE", "MTEXT"):
        return _path(rows(getattr(dxf, key) for key in geometry.WORLD_POINTS[kind]))
    if kind in _TEXTS:
        return _path(_in_plane(entity, [entity.get_placement()[1]]))
    if kind == "INSERT":
        return _path(_in_plane(entity, [dxf.insert]))
    if kind == "LWPOLYLINE" or (kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline)):
        return _polyline(entity, sag)
    if kind in ("ARC", "CIRCLE"):
        arc = _arc(dxf, dxf.start_angle, geometry.sweep(dxf), sag) if kind == "ARC" else _arc(dxf, 0, 360, sag)
        return _path(to_world(entity, arc, dxf.center.z), kind == "CIRCLE")
    if kind in ("ELLIPSE", "SPLINE"):
        return _path(rows(entity.flattening(sag)))
    if kind in ("SOLID", "TRACE", "3DFACE"):
        return _path(rows(entity.wcs_vertices(close=True)), closed=True)
    if kind == "LEADER":
        return _path(rows(entity.vertices))
    return _hatch(entity, sag) if kind in ("HATCH", "MPOLYGON") else None


def _attributes(entity: Entity) -> dict[str, str]:
    kind, found = entity.dxftype(), {}
    if kind in _TEXTS:
        copy = entity.copy()
        if kind == "MTEXT":
            copy.text = readable(entity.text)
        found["text"] = copy.plain_text()
    elif kind == "INSERT":
        for attribute in entity.attribs:  # a tag may be repeated
            found[free_name(readable(attribute.dxf.tag), [*_OWN_FIELDS, *found])] = attribute.dxf.text
        found["block"] = entity.dxf.name
    if entity.has_xdata(APPLICATION):
        found |= dict(str(tag.value).partition("=")[::2] for tag in entity.get_xdata(APPLICATION))
    return {readable(key): readable(value) for key, value in found.items()}


def _foreign_data(entity: Entity) -> set[str]:
    """The other programs that have extended data on an entity, or on its attributes or vertices."""
    owners = [entity, *(entity.attribs if entity.dxftype() == "INSERT" else ())]
    owners += entity.vertices if entity.dxftype() == "POLYLINE" else ()
    return {readable(name) for owner in owners if owner.xdata for name in owner.xdata.data} - {APPLICATION}


def _on_sheets(document: Document) -> Counter[str]:
    sheets = (layout for layout in document.layouts if not layout.is_modelspace)
    return Counter(entity.dxftype() for sheet in sheets for entity in sheet if entity.dxftype() != "VIEWPORT")


class _Reading:
    def __init__(self, sag: float) -> None:
        self.sag, self.vertices = sag, 0
        self.layers: dict[str, list[tuple[Shape, dict[str, str]]]] = defaultdict(list)
        self.left_out: Counter[str] = Counter()
        self.foreign_data: Counter[str] = Counter()

    def _skipped(self, entity: Entity, _cause: str) -> None:
        self.left_out[entity.dxftype()] += 1

    def _parts(self, entity: Entity) -> Iterator[Entity]:
        """Of a block, a dimension or the like."""
        if entity.dxftype() != "INSERT":
            yield from (part for part in entity.virtual_entities() if part.dxf.layer.lower() != "defpoints")
        elif entity.block() is None or is_xref(entity):
            self.left_out["XREF"] += 1
        else:
            for single in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from single.virtual_entities(skipped_entity_callback=self._skipped)

    def take(self, entity: Entity, handle: str, outer_layer: str = "0") -> None:
        """The parts of a block that are on layer 0 are on the block's own."""
        kind = entity.dxftype()
        if self.vertices > MOST_VERTICES:
            return
        if not entity.dxf.is_supported("layer"):
            self.left_out[kind] += 1
            return
        layer = outer_layer if entity.dxf.layer == "0" else readable(entity.dxf.layer)
        shape = _shape(entity, self.sag)
        self.foreign_data.update(_foreign_data(entity))
        at_origin = kind == "INSERT" and not (entity.attribs or any(entity.dxf.insert.vec2))
        is_origin = at_origin and (is_xref(entity) or (not entity.dxf.insert.z and block_content(entity)))
        if shape is not None and not is_origin:  # a block at the origin is drawn in the drawing's own coordinates
            self.vertices += int(shapely.get_num_coordinates(shape))
            self.layers[layer].append((shape, _attributes(entity) | {"entity": kind, "handle": handle}))
        if kind == "INSERT" or (shape is None and kind in (*geometry.DIMENSIONS, "POLYLINE", "MLINE", "MULTILEADER")):
            for part in self._parts(entity):
                self.take(part, handle, layer)
        elif shape is None:
            self.left_out[kind] += 1


def _features(name: str, found: list[tuple[Shape, dict[str, str]]]) -> Features:
    keys = dict.fromkeys(key for _, attributes in found for key in attributes)
    fields = {key: [attributes.get(key, NULL) for _, attributes in found] for key in keys}
    return Features(name, None, [shape for shape, _ in found], fields, is_drawing=True)


def _unit_note(code: int) -> list[str]:
    """Most plans are drawn in metres on a template that says millimetres or inches, so the header is not followed."""
    from ezdxf.enums import InsertUnits

    if code in (InsertUnits.Unitless, InsertUnits.Meters) or code not in list(InsertUnits):
        return []
    text = tr("The drawing's header gives its unit as “{}”. Its coordinates were read in the system's own unit.")
    return [text.format(InsertUnits(code).name)]


def read_layers(dataset: Dataset) -> dict[str, Features]:
    document = load(dataset.path, dataset.name, dataset.encoding, dataset.notes)
    with parsing(dataset.name):
        for reading in map(_Reading, _SAGS):
            for entity in document.modelspace():
                reading.take(entity, entity.dxf.handle)
            if reading.vertices <= MOST_VERTICES:
                break
        check_layer_size(dataset.name, reading.vertices)
        on_sheets = _on_sheets(document)
        dataset.notes.extend(_unit_note(document.units))
    if reading.left_out and not reading.layers:
        text = tr("{} has no shapes of its own, only these, which are not read: {}.")
        raise IsocolError(text.format(dataset.name, counted(reading.left_out)))
    text = tr("Blocks are drawn out, curves become chords within {:g} of a unit, and texts become points.")
    dataset.omissions.append(text.format(reading.sag))
    if reading.left_out:
        dataset.omissions.append(tr("Not carried over: {}.").format(counted(reading.left_out)))
    if reading.foreign_data:
        text = tr("Other programs' extended data is not carried over. Entities that have it, by program: {}.")
        dataset.omissions.append(text.format(counted(reading.foreign_data)))
    if on_sheets:
        text = tr("Only the model is converted. Not carried over from the paper sheets: {}.")
        dataset.omissions.append(text.format(counted(on_sheets)))
    return {layer: _features(dataset.name, found) for layer, found in reading.layers.items()}
