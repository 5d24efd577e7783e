"""Loading a DXF in little memory.

ezdxf holds every tag of a file before it makes any entity, at some 300 bytes to a vertex. So each LWPOLYLINE reaches it
with one vertex, whose X is the polyline's number, and gets its own vertices afterwards. Tags that say the
same thing are one object.
"""

from array import array
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import ascii_tags_loader, tag_compiler
from ezdxf.lldxf.types import DXFVertex

_ENTITY, _VERTEX = 0, 10  # group codes
_WIDTHS_AND_BULGE = {40: -3, 41: -2, 42: -1}  # by group code, the place among a vertex's five numbers
_REPEATED = {0, 2, 6, 7, 8, 62, 66, 67, 70, 71, 72, 73, 90, 100, 330, 370, 1001}  # codes of kinds, layers and flags


def _shared(tags: Iterable[Any]) -> Iterator[Any]:
    seen: dict[tuple[int, Any], Any] = {}
    for tag in tags:
        yield seen.setdefault((tag.code, tag.value), tag) if tag.code in _REPEATED else tag


def _without_vertices(tags: Iterable[Any], packed: "array[float]", starts: "array[int]") -> Iterator[Any]:
    """`packed` gets the numbers of all the vertices, and `starts` the place where each polyline's begin."""
    in_polyline = has_vertex = False
    for tag in tags:
        if tag.code == _ENTITY:
            in_polyline, has_vertex = tag.value == "LWPOLYLINE", False
        elif in_polyline and tag.code == _VERTEX:
            if not has_vertex:
                yield DXFVertex(_VERTEX, (len(starts), 0))
                starts.append(len(packed))
                has_vertex = True
            packed.extend((*tag.value[:2], 0, 0, 0))
            continue
        elif has_vertex and tag.code in _WIDTHS_AND_BULGE:
            packed[_WIDTHS_AND_BULGE[tag.code]] = tag.value
            continue
        yield tag


def read_packed(file: TextIO) -> Any:
    packed, starts = array("d"), array("q")
    tags = _shared(tag_compiler(ascii_tags_loader(file)))
    document = Drawing.from_tags(_without_vertices(tags, packed, starts))
    starts.append(len(packed))
    numbers = np.frombuffer(packed)
    entities: Iterable[Any] = (entity for block in document.blocks for entity in block)
    for entity in entities:
        if entity.dxftype() == "LWPOLYLINE" and len(entity):
            index = int(entity[0][0])
            entity.lwpoints.values = numbers[starts[index] : starts[index + 1]].reshape(-1, 5)
    return document
