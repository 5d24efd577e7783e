"""A minimal DXF (R12) of points, labels and polylines, which every CAD program reads.

GDAL's writer is not used because it passes a label through as MTEXT, whose braces and backslashes are markup.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import shapely

from isocol.territories.territory import Shape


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
