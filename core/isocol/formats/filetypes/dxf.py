"""A minimal DXF (R12) of points, labels and polylines, which every CAD program reads.

GDAL's writer is not used because it passes a label through as MTEXT, whose braces and backslashes are markup.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import shapely

from isocol.i18n import tr
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Geocentric, Grid, System
from isocol.systems.foreign import ForeignProjection
from isocol.territories.territory import Shape


def drawing_axes(system: System) -> tuple[LayerAxes, list[str]]:
    """How a drawing lays out a system's coordinates, and notes.

    A drawing's X grows to the east and its Y to the north. A coordinate that grows the other way changes its sign, as
    in Czech and South African practice; left as it is, it would give a mirrored or upside-down plan.
    """
    if isinstance(system, Geocentric):
        return system.layer_axes, []
    if not (isinstance(system, Grid) and isinstance(system.projection, ForeignProjection)):
        return LayerAxes(), []
    x_grows, y_grows = system.projection.directions
    axes = LayerAxes(a_unit=-1 if x_grows == "south" else 1, b_unit=-1 if y_grows == "west" else 1)
    if axes == LayerAxes():
        return axes, []
    note = tr("So that north is up and east is to the right, the drawing has X = {} and Y = {}.")
    across = tr("-westing") if y_grows == "west" else tr("easting")
    up = tr("-southing") if x_grows == "south" else tr("northing")
    return axes, [note.format(across, up)]


def _text(text: str) -> str:
    """Beyond the file's code page, and for the signs that start DXF's control codes, the \\U+ form."""
    plain = re.sub(r"\s", " ", text)[:250]
    return re.sub(r"[^ -~А-яЁё№°«»]|[\\^]|%(?=%)", lambda found: f"\\U+{min(ord(found[0]), 0xFFFD):04X}", plain)


def _entities(layer: str, label: str, shape: Shape, size: float) -> Iterator[tuple[int, object]]:
    def at(vertex: list[float]) -> Iterator[tuple[int, object]]:
        return ((code, f"{value:.10f}") for code, value in zip((10, 20, 30), vertex, strict=False))

    vertices: list[list[float]] = []
    for part in shapely.get_parts(shape):
        for line in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
            vertices = shapely.get_coordinates(line, include_z=line.has_z).tolist()
            if part.geom_type == "Point":
                yield from ((0, "POINT"), (8, layer), *at(vertices[0]))
                continue
            yield from ((0, "POLYLINE"), (8, layer), (66, 1), *at([0, 0, 0]), (70, int(line.is_closed)))
            for vertex in vertices[: -1 if line.is_closed else None]:
                yield from ((0, "VERTEX"), (8, layer), *at(vertex))
            yield from ((0, "SEQEND"), (8, layer))
    if label and vertices:
        yield from (
            (0, "TEXT"),
            (8, layer + "_labels"),
            *at(vertices[len(vertices) // 2]),
            (40, size),
            (1, _text(label)),
        )


def write_dxf(path: Path, items: Iterable[tuple[str, str, Shape]], text_height: float) -> None:
    """Items are layer, label and shape. DXF's X is east, so the shapes are (east, north)."""
    with path.open("w", encoding="cp1251", newline="\r\n") as file:
        file.write("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n")
        file.write("0\nSECTION\n2\nENTITIES\n")
        for layer, label, shape in items:
            file.writelines(f"{code}\n{value}\n" for code, value in _entities(layer, label, shape, text_height))
        file.write("0\nENDSEC\n0\nEOF\n")
