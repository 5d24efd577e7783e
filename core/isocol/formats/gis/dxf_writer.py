"""A minimal DXF (R12) of points, labels and polylines, which every CAD program reads.

GDAL's writer is not used because it passes a label through as MTEXT, whose braces and backslashes are markup.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import shapely

from isocol.formats.gis.field_text import NULL
from isocol.formats.gis.fitting import distinct, simple_parts
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.shape_lists import traits
from isocol.i18n import tr
from isocol.territories.territory import Shape

# A drawing is a list of groups, each a code and a value. These are the codes.
_ENTITY, _TEXT, _LAYER, _TEXT_HEIGHT, _VERTICES_FOLLOW, _FLAGS = 0, 1, 8, 40, 66, 70
_NAME, _LINE_TYPE, _COLOUR, _DATA_TEXT, _DATA_OWNER = 2, 6, 62, 1000, 1001
_IN_SPACE, _VERTEX_IN_SPACE = 8, 32  # flags of a polyline that has heights
_BLACK_OR_WHITE = 7
_XYZ = (10, 20, 30)
_Groups = Iterator[tuple[int, object]]

APPLICATION = "ISOCOL"
"""The owner of the extended data that holds a feature's attributes."""
_HEADER = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n"
_ENTITIES = "0\nSECTION\n2\nENTITIES\n"
_END = "0\nENDSEC\n0\nEOF\n"
_LONGEST_LABEL = 250
_LONGEST_NAME = 24  # of a layer, which leaves room for “_labels” within the 31 that R12 allows
_NOT_IN_NAMES = re.compile(r"[^A-Za-z0-9А-яЁё$_-]")
# What is beyond the file's code page, and the signs that start DXF's control codes.
_TO_ESCAPE = re.compile(r"[^ -~А-яЁё№°«»]|[\\^]|%(?=%)")
_REPLACEMENT_CHARACTER = 0xFFFD  # also stands for whatever four digits cannot say


def _escaped(text: str) -> str:
    one_line = re.sub(r"\s", " ", text)[:_LONGEST_LABEL]
    return _TO_ESCAPE.sub(lambda found: f"\\U+{min(ord(found[0]), _REPLACEMENT_CHARACTER):04X}", one_line)


def _position(vertex: list[float]) -> _Groups:
    for code, value in zip(_XYZ, vertex, strict=False):
        yield code, f"{value:.10f}"


def _entity(kind: str, layer: str, vertex: list[float]) -> _Groups:
    yield _ENTITY, kind
    yield _LAYER, layer
    yield from _position(vertex)


def _polyline(
    layer: str, vertices: list[list[float]], is_closed: bool, data: Iterable[tuple[int, object]] = ()
) -> _Groups:
    in_space = len(vertices[0]) > 2
    yield from _entity("POLYLINE", layer, [])
    yield _VERTICES_FOLLOW, 1
    yield from _position([0, 0, 0])
    yield _FLAGS, int(is_closed) | (_IN_SPACE if in_space else 0)
    yield from data
    for vertex in vertices[:-1] if is_closed else vertices:
        yield from _entity("VERTEX", layer, vertex)
        if in_space:
            yield _FLAGS, _VERTEX_IN_SPACE
    yield from _entity("SEQEND", layer, [])


def _labelled_shape(layer: Layer, shape: Shape, label: str) -> _Groups:
    """The label stands at the middle vertex of the last part."""
    vertices: list[list[float]] = []
    for part in shapely.get_parts(shape):
        for piece in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
            vertices = shapely.get_coordinates(piece, include_z=piece.has_z).tolist()
            if piece.geom_type == "Point":
                yield from _entity("POINT", layer.name, vertices[0])
            else:
                yield from _polyline(layer.name, vertices, piece.is_closed)
    if label and vertices:
        yield from _entity("TEXT", f"{layer.name}_labels", vertices[len(vertices) // 2])
        yield _TEXT_HEIGHT, layer.label_height
        yield _TEXT, _escaped(label)


def write_labelled(path: Path, layers: list[Layer]) -> None:
    with path.open("w", encoding="cp1251", newline="\r\n") as file:
        file.write(_HEADER + _ENTITIES)
        for layer in layers:
            for shape, label in zip(layer.shapes, layer.fields["name"], strict=True):
                if shape is not None:
                    file.writelines(f"{code}\n{value}\n" for code, value in _labelled_shape(layer, shape, label))
        file.write(_END)


def _tables(layer_names: list[str]) -> _Groups:
    tables = {"LAYER": [*layer_names, *(f"{name}_labels" for name in layer_names)], "APPID": [APPLICATION]}
    yield from ((_ENTITY, "SECTION"), (_NAME, "TABLES"))
    for table, names in tables.items():
        yield from ((_ENTITY, "TABLE"), (_NAME, table), (_FLAGS, len(names)))
        for name in names:
            yield from ((_ENTITY, table), (_NAME, name), (_FLAGS, 0))
            if table == "LAYER":
                yield from ((_COLOUR, _BLACK_OR_WHITE), (_LINE_TYPE, "CONTINUOUS"))
        yield _ENTITY, "ENDTAB"
    yield _ENTITY, "ENDSEC"


def _feature(layer: Layer, name: str, row: int) -> _Groups:
    """Each part and ring has the feature's attributes as extended data. `name` is the layer's in the drawing."""
    data: list[tuple[int, object]] = [
        (_DATA_TEXT, _escaped(f"{key}={values[row]}"))
        for key, values in layer.fields.items()
        if values[row] is not NULL
    ]
    data = [(_DATA_OWNER, APPLICATION), *data] if data else []
    vertices: list[list[float]] = []
    for part in simple_parts(layer.shapes[row]):
        for piece in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
            vertices = shapely.get_coordinates(piece, include_z=piece.has_z).tolist()
            if piece.geom_type == "Point":
                yield from (*_entity("POINT", name, vertices[0]), *data)
            else:
                yield from _polyline(name, vertices, piece.is_closed, data)
    labels = (layer.fields[key][row] for key in (layer.text_field, layer.label_field) if key in layer.fields)
    if vertices and (label := next(filter(None, labels), "")):
        yield from _entity("TEXT", f"{name}_labels", vertices[len(vertices) // 2])
        yield from ((_TEXT_HEIGHT, layer.label_height), (_TEXT, _escaped(label)))


def write_features(path: Path, layers: list[Layer]) -> list[str]:
    """Returns notes."""
    names = distinct((_NOT_IN_NAMES.sub("_", layer.name) or "0" for layer in layers), _LONGEST_NAME, "cp1251")
    with path.open("w", encoding="cp1251", newline="\r\n") as file:
        file.write(_HEADER)
        file.writelines(f"{code}\n{value}\n" for code, value in _tables(names))
        file.write(_ENTITIES)
        for layer, name in zip(layers, names, strict=True):
            for row in range(len(layer.shapes)):
                file.writelines(f"{code}\n{value}\n" for code, value in _feature(layer, name, row))
        file.write(_END)
    notes = []
    if any(layer.fields for layer in layers):
        notes.append(tr("DXF has no fields: attributes are extended data, as texts of up to 250 characters."))
    if any((traits(layer.shapes)["dimension"] == 2).any() for layer in layers):
        notes.append(tr("Each outline and each hole of a polygon is a closed polyline."))
    return notes
