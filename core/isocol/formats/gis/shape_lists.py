"""A layer's shapes, packed; and what can be asked of all of them without having all as objects at once."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from isocol.arrays import Floats
from isocol.formats.gis.packed import Packed, runs
from isocol.territories.territory import Shape

_TRAITS = np.dtype([("type", "i1"), ("dimension", "i1"), ("has_z", "?"), ("has_holes", "?"), ("vertices", "i4")])


def _measured(shapes: Sequence[Shape]) -> NDArray[Any]:
    objects, found = np.fromiter(shapes, object), np.empty(len(shapes), _TRAITS)
    found["type"] = shapely.get_type_id(objects)
    found["dimension"] = shapely.get_dimensions(objects)
    found["has_z"] = shapely.has_z(objects)
    found["has_holes"] = shapely.get_num_interior_rings(objects) > 0
    found["vertices"] = shapely.get_num_coordinates(objects)
    return found


class PackedShapes(Packed[Shape]):
    """Kept as WKB, in which either all the parts of a shape have Z or none has."""

    def __init__(self, shapes: Iterable[Shape] = ()) -> None:
        self._traits = [_measured([])]
        super().__init__(shapes)

    def _pack(self, run: list[Any]) -> bytes:
        self._traits.append(_measured(run))
        return super()._pack(shapely.to_wkb(np.fromiter(run, object)).tolist())

    def _unpack(self, run: bytes) -> list[Any]:
        return list(shapely.from_wkb(np.fromiter(super()._unpack(run), object)))

    def wkb(self) -> Iterator[bytes | None]:
        return chain.from_iterable(map(super()._unpack, self._runs))

    def traits(self) -> NDArray[Any]:
        return np.concatenate(self._traits)


def _arrays(shapes: Iterable[Shape]) -> Iterator[NDArray[Any]]:
    return (np.fromiter(run, object) for run in runs(shapes))


def traits(shapes: Sequence[Shape]) -> NDArray[Any]:
    """A record for each shape: its `type` as shapely numbers them and its `dimension`, both -1 for a missing shape;
    `has_z`; `has_holes`, for a single polygon; and the count of its `vertices`."""
    return shapes.traits() if isinstance(shapes, PackedShapes) else _measured(shapes)


def wkb_of(shapes: Sequence[Shape]) -> NDArray[Any]:
    if isinstance(shapes, PackedShapes):
        return np.fromiter(shapes.wkb(), object, len(shapes))
    return np.asarray(shapely.to_wkb(np.fromiter(shapes, object)))


def type_names(shapes: Sequence[Shape]) -> set[str]:
    """Such as `MultiPolygon`."""
    examples = (shapes[index] for index in np.unique(traits(shapes)["type"], return_index=True)[1])
    return {shape.geom_type for shape in examples if shape is not None}


def vertices_of(shapes: Sequence[Shape], include_z: bool = False) -> Floats:
    """A row for each vertex, in the shapes' order. A missing Z is NaN."""
    vertices, start = np.empty((traits(shapes)["vertices"].sum(), 3 if include_z else 2)), 0
    for run in _arrays(shapes):
        own = shapely.get_coordinates(run, include_z=include_z)
        vertices[start : start + len(own)] = own
        start += len(own)
    return vertices


def with_vertices(shapes: Sequence[Shape], vertices: Floats, left_out: Iterable[int]) -> Sequence[Shape]:
    """Copies of the shapes with these rows of three coordinates, packed if they were. Those that have no Z get none."""
    moved: PackedShapes | list[Shape] = PackedShapes() if isinstance(shapes, PackedShapes) else []
    is_left_out, start = np.zeros(len(shapes), dtype=bool), 0
    is_left_out[list(left_out)] = True
    for run in _arrays(shapes):
        end = start + shapely.get_num_coordinates(run).sum()
        copies = shapely.set_coordinates(run, np.nan_to_num(vertices[start:end]))
        copies[is_left_out[len(moved) : len(moved) + len(run)]] = None
        moved.extend(copies)
        start = end
    return moved
