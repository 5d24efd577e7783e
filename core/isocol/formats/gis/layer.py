"""Shapes with attributes, as any format's writer takes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from isocol.formats.gis.field_text import NULL
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import PackedShapes
from isocol.systems.base import Geodetic, System
from isocol.territories.territory import Shape

_LABEL_DEGREES, _LABEL_METRES = 2e-5, 2.0


def label_height(system: System) -> float:
    """That of a converted shape's name in a drawing."""
    return _LABEL_DEGREES if isinstance(system, Geodetic) else _LABEL_METRES / system.unit


@dataclass(frozen=True)
class Layer:
    """Shapes are laid out as a GIS file in `crs` holds them. Each field is a list of texts or of floats; the one called
    `name` labels the shapes."""

    name: str
    shapes: Sequence[Shape]
    fields: Mapping[str, Sequence[Any]]
    crs: str = ""
    label_height: float = 1.0
    """In the shapes' unit, for a format that draws the labels."""
    types: dict[str, str] = field(default_factory=dict)
    """For a field of texts that stand for numbers or dates, numpy's name for their type."""
    label_field: str = "name"
    text_field: str = ""
    """Where a feature has a value in it, that is drawn in place of its label."""
    height_kind: str = ""
    """The kind of the shapes' Z, where that is known."""
    id_field: str = ""
    """The field that holds the features' own identifiers, for a format that keeps those apart."""

    @classmethod
    def of_rows(cls, name: str, keys: list[str], rows: list[tuple[Any, ...]]) -> "Layer":
        """Each row is a shape, and then its value for each of the keys."""
        fields = {key: [row[column] for row in rows] for column, key in enumerate(keys, 1)}
        return cls(name, [row[0] for row in rows], fields)


def merged(layers: list[Layer]) -> Layer:
    """One layer for formats that hold no more, with a field that says where each shape is from."""
    if len(layers) == 1:
        return layers[0]
    blanks = {
        key: "" if isinstance(values[0], str) else np.nan for layer in layers for key, values in layer.fields.items()
    }
    fields: dict[str, list[Any]] = {key: [] for key in blanks}
    for layer in layers:
        for key, blank in blanks.items():
            fields[key] += layer.fields.get(key, [blank] * len(layer.shapes))
    fields["layer"] = [layer.name for layer in layers for _ in layer.shapes]
    return Layer("isocol", [shape for layer in layers for shape in layer.shapes], fields, layers[0].crs)


def united(layers: list[Layer]) -> Layer:
    """As `merged`, for fields that are all texts. One that has different types in two layers stays text."""
    if len(layers) == 1:
        return layers[0]
    keys = dict.fromkeys(key for layer in layers for key in layer.fields)
    fields = {
        key: Packed(value for layer in layers for value in layer.fields.get(key, [NULL] * len(layer.shapes)))
        for key in keys
    }
    kinds = {key: {layer.types.get(key, "") for layer in layers if key in layer.fields} for key in keys}
    origin = "layer"
    while origin in map(str.lower, fields):
        origin += "_"
    fields[origin] = Packed(layer.name for layer in layers for _ in range(len(layer.shapes)))
    shapes = PackedShapes(shape for layer in layers for shape in layer.shapes)
    types = {key: found.pop() for key, found in kinds.items() if len(found) == 1}
    return Layer("isocol", shapes, fields, layers[0].crs, types=types)
