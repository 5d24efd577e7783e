"""Shapes with attributes, as any format's writer takes them."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from isocol.territories.territory import Shape


@dataclass(frozen=True)
class Layer:
    """Shapes are laid out as a GIS file in `crs` holds them. Each field is a list of texts or of floats; the one called
    `name` labels the shapes."""

    name: str
    shapes: list[Shape]
    fields: dict[str, list[Any]]
    crs: str = ""
    label_height: float = 1.0
    """In the shapes' unit, for a format that draws the labels."""

    def add(self, shape: Shape, *values: Any) -> None:
        self.shapes.append(shape)
        for column, value in zip(self.fields.values(), values, strict=True):
            column.append(value)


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
