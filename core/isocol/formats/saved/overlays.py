"""A project's own layers of the map as plain JSON values, and back."""

import numpy as np

from isocol.arrays import Floats
from isocol.formats.saved.values import Record, load, load_array, wrong_kind
from isocol.territories.overlays import Overlay


def dump_overlay(overlay: Overlay) -> Record:
    lines = [line.tolist() for line in overlay.lines]
    return {"title": overlay.title, "lines": lines, "points": overlay.points.tolist(), "names": overlay.names}


def _vertices(value: list[object]) -> Floats:
    vertices = load_array(value, 2) if value else np.empty((0, 2))
    if vertices.shape[1] != 2:
        raise wrong_kind("overlays")
    return vertices


def load_overlay(record: Record) -> Overlay:
    points, names = _vertices(record["points"]), load(tuple[str, ...], record["names"])
    if len(points) != len(names):
        raise wrong_kind("overlays")
    return Overlay(load(str, record["title"]), tuple(map(_vertices, record["lines"])), points, names)
