"""A user's own vector layer, which the map shows and nothing is computed from."""

from dataclasses import dataclass

from isocol.arrays import Floats


@dataclass(frozen=True, eq=False)
class Overlay:
    """`lines` are runs of (longitude, latitude), and include the rings of polygons. `points` are such pairs too, with
    one of `names` each, which may be empty."""

    title: str
    lines: tuple[Floats, ...]
    points: Floats
    names: tuple[str, ...]
