"""Layers made to fit an older format, with a note for all that it changes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, compress

import numpy as np
import shapely

from isocol.formats.gis.datasets import plain_name
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import PackedShapes, traits
from isocol.i18n import tr
from isocol.territories.territory import Shape

CODE_PAGES = ("cp1252", "cp1251")
_LONGEST_TEXT = 254  # bytes, in a dBASE or a MapInfo table
_KINDS = ("points", "lines", "polygons")  # by dimension
_MULTIPLES = (shapely.MultiPoint, shapely.MultiLineString, shapely.MultiPolygon)


def distinct(names: Iterable[str], most_bytes: int = 200, encoding: str = "utf-8") -> list[str]:
    """No longer than that, and different in more than their case."""
    taken: dict[str, str] = {}
    for name in names:
        made, number = _cut(name, most_bytes, encoding), 0
        while made.casefold() in taken:
            number += 1
            made = f"{_cut(name, most_bytes - len(str(number)) - 1, encoding)}_{number}"
        taken[made.casefold()] = made
    return list(taken.values())


def free_name(name: str, taken: Iterable[str]) -> str:
    """The name, with a number after it if it differs from one that is taken in no more than its case."""
    folded, made, number = {item.casefold() for item in taken}, name, 0
    while made.casefold() in folded:
        number += 1
        made = f"{name}_{number}"
    return made


def _cut(text: str, most_bytes: int, encoding: str) -> str:
    return text.encode(encoding, "replace")[:most_bytes].decode(encoding, "ignore")


def letters_of(layer: Layer) -> str:
    """Each sign beyond ASCII that a layer's text has, once, among some others."""
    letters = set("".join(layer.fields))
    for values in layer.fields.values():
        letters.update(chain.from_iterable(value for value in values if isinstance(value, str) and not value.isascii()))
    return "".join(sorted(letters))


def code_page(layer: Layer) -> str:
    """The Windows code page that holds all of a layer's text, or else UTF-8."""
    text = letters_of(layer)
    return next((page for page in CODE_PAGES if _cut(text, len(text), page) == text), "utf-8")


def with_short_fields(layer: Layer, longest_name: int, encoding: str, notes: list[str]) -> Layer:
    """For a table that limits the length of names and texts."""
    plain = (re.sub(r"\W", "_", key) or "_" for key in layer.fields)
    names = dict(zip(layer.fields, distinct(plain, longest_name, encoding), strict=True))
    if renamed := [f"{old} → {new}" for old, new in names.items() if old != new]:
        notes.append(tr("The format limits the names of fields: {}.").format(", ".join(renamed)))
    fields = {}
    for key, values in layer.fields.items():
        too_long = sum(
            isinstance(value, str) and len(value.encode(encoding, "replace")) > _LONGEST_TEXT for value in values
        )
        if too_long:
            notes.append(
                tr("Texts in the field “{}” that are cut to the format's 254 bytes: {}.").format(key, too_long)
            )
        fields[names[key]] = (
            Packed(value and _cut(value, _LONGEST_TEXT, encoding) for value in values) if too_long else values
        )
    return replace(layer, fields=fields, types={names[key]: kind for key, kind in layer.types.items() if key in names})


def simple_parts(shape: Shape) -> Iterator[Shape]:
    """The points, lines and polygons in any shape, however deep."""
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from simple_parts(part)
    elif shape is not None and not shape.is_empty:
        yield shape


def _share(shape: Shape, dimension: int) -> Shape:
    """What a layer of that dimension gets of a shape."""
    if shape is None or shape.is_empty:
        return None
    if shape.geom_type != "GeometryCollection":
        return shape
    return _MULTIPLES[dimension]([part for part in simple_parts(shape) if shapely.get_dimensions(part) == dimension])


def by_kind(layer: Layer) -> list[Layer]:
    """A layer for each of points, lines and polygons. A collection gives a feature to each that it has parts of."""
    found = traits(layer.shapes)
    dimensions, is_collection = found["dimension"], found["type"] == shapely.GeometryType.GEOMETRYCOLLECTION
    if len(np.unique(dimensions[dimensions >= 0])) <= 1 and not is_collection.any():
        return [layer]
    is_empty = found["vertices"] == 0
    members = np.array([(dimensions == dimension) & ~is_collection & ~is_empty for dimension in range(len(_KINDS))])
    members[max(dimensions.max(), 0), is_empty] = True
    for row in np.flatnonzero(is_collection & ~is_empty).tolist():
        members[shapely.get_dimensions(list(simple_parts(layer.shapes[row]))), row] = True
    return [
        replace(
            layer,
            name=f"{layer.name}_{_KINDS[dimension]}",
            shapes=PackedShapes(_share(shape, dimension) for shape in compress(layer.shapes, is_member)),
            fields={key: Packed(compress(values, is_member)) for key, values in layer.fields.items()},
        )
        for dimension, is_member in enumerate(members)
        if is_member.any()
    ]


def stem_endings(layers: list[Layer]) -> list[str]:
    """For a format of one layer to a file: what follows the output's stem in each file's name."""
    if len(layers) == 1:
        return [""]
    return distinct((f"_{plain_name(layer.name).replace('.', '_')}" for layer in layers), 100)
