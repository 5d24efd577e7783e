"""A minimal DXF (R12) of points, labels and polylines, which every CAD program reads.

GDAL's writer is not used because it passes a label through as MTEXT, whose braces and backslashes are markup.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import shapely

from isocol.formats.filetypes.base import LayerWriter, Placement
from isocol.formats.gis.layer import Layer
from isocol.territories.territory import Shape

# A drawing is a list of groups, each a code and a value. These are the codes.
_ENTITY, _TEXT, _LAYER, _TEXT_HEIGHT, _VERTICES_FOLLOW, _IS_CLOSED = 0, 1, 8, 40, 66, 70
_XYZ = (10, 20, 30)
_Groups = Iterator[tuple[int, object]]

_BEGINNING = (
    "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
)
_END = "0\nENDSEC\n0\nEOF\n"
_LONGEST_LABEL = 250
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


def _polyline(layer: str, vertices: list[list[float]], is_closed: bool) -> _Groups:
    yield from _entity("POLYLINE", layer, [])
    yield _VERTICES_FOLLOW, 1
    yield from _position([0, 0, 0])
    yield _IS_CLOSED, int(is_closed)
    for vertex in vertices[:-1] if is_closed else vertices:
        yield from _entity("VERTEX", layer, vertex)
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


class Dxf(LayerWriter):
    key = "dxf"
    title = "DXF"
    endings = (".dxf",)
    placement = Placement.DRAWING

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        with path.open("w", encoding="cp1251", newline="\r\n") as file:
            file.write(_BEGINNING)
            for layer in layers:
                for shape, label in zip(layer.shapes, layer.fields["name"], strict=True):
                    if shape is not None:
                        file.writelines(f"{code}\n{value}\n" for code, value in _labelled_shape(layer, shape, label))
            file.write(_END)
