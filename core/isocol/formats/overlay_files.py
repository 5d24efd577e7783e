"""Any vector file as a layer for the map."""

from pathlib import Path

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.formats.feature_files import read_features
from isocol.formats.gis.features import own_system
from isocol.formats.gis.placing import Placing
from isocol.formats.tables.text_tables import Options
from isocol.i18n import tr
from isocol.systems.base import System
from isocol.systems.datums import Datum
from isocol.territories.overlays import Overlay
from isocol.territories.territory import MOST_VERTICES, Shape

_DECIMALS = 7  # of a degree, which is a centimetre


def _simple_parts(shape: Shape) -> list[Shape]:
    """Its points and lines, with each polygon as its rings."""
    if shape is None or shape.is_empty:
        return []
    if shape.geom_type == "Polygon":
        return list(shapely.get_rings(shape))
    if hasattr(shape, "geoms"):
        return [simple for part in shape.geoms for simple in _simple_parts(part)]
    return [shape]


def read_overlay(path: Path, datum: Datum, options: Options, system: System | None) -> tuple[Overlay, list[str]]:
    """The layer in B and L on `datum`, and notes for the user."""
    features = read_features(path, options)
    names = features.fields[features.name_field] if features.name_field else [""] * len(features.shapes)
    parts = [(name, part) for name, shape in zip(names, features.shapes, strict=True) for part in _simple_parts(shape)]
    if not parts:
        raise IsocolError(tr("{} has no features.").format(path.name))
    everything = shapely.GeometryCollection([part for _, part in parts])
    if shapely.get_num_coordinates(everything) > MOST_VERTICES:
        raise IsocolError(tr("{} has more than {} vertices. Simplify it first.").format(path.name, MOST_VERTICES))
    placing = Placing(features, own_system(path.name, features.declared, system), datum)
    placed = [shapely.get_coordinates(part).round(_DECIMALS) for part in placing.place(everything).geoms]
    is_point = [part.geom_type == "Point" for _, part in parts]
    overlay = Overlay(
        path.name,
        tuple(vertices for vertices, point in zip(placed, is_point, strict=True) if not point),
        np.reshape([vertices for vertices, point in zip(placed, is_point, strict=True) if point], (-1, 2)),
        tuple(name for (name, _), point in zip(parts, is_point, strict=True) if point),
    )
    return overlay, features.notes + placing.notes
