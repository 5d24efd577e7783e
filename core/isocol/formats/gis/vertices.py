"""A layer's vertices through a conversion. A shape is converted whole, or not at all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import shapely

from isocol.arrays import Floats, Indices, Mask
from isocol.formats.gis.features import Features
from isocol.formats.gis.shape_lists import traits
from isocol.i18n import tr
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Coordinates, Geodetic
from isocol.systems.conversion import Conversion, Converted
from isocol.territories.territory import Shape

BLOCK = 65_536  # vertices that are converted at once
_HINTS = 50  # failures in a layer that get a hint, which costs a few conversions each
_MEASURED_SIDES = 2_000  # the longest of a layer
_TORN_LENGTH = 1e6  # metres: a longer side whose middle lands beside one end has jumped across the map
_TORN_SHARE = 0.05


def joined(parts: list[Coordinates]) -> Coordinates:
    a, b, c = (np.concatenate([getattr(part, axis) for part in parts]) for axis in "abc")
    zones = [part.zones for part in parts if part.zones is not None]
    return Coordinates(a, b, c, np.concatenate(zones) if zones else None)


def in_blocks(points: Coordinates) -> list[Coordinates]:
    return [points.rows(slice(start, start + BLOCK)) for start in range(0, len(points.a) or 1, BLOCK)]


def _blank(count: int, like: Coordinates) -> Coordinates:
    zones = None if like.zones is None else np.empty(count, like.zones.dtype)
    return Coordinates(np.empty(count), np.empty(count), np.empty(count), zones)


def _fill(whole: Coordinates, rows: slice, part: Coordinates) -> None:
    whole.a[rows], whole.b[rows], whole.c[rows] = part.a, part.b, part.c
    if whole.zones is not None and part.zones is not None:
        whole.zones[rows] = part.zones


def run_in_blocks(conversion: Conversion, points: Coordinates) -> Converted:
    """Each block's result goes straight to its place, so that no result is held twice."""
    count, parts = len(points.a), map(conversion.run, in_blocks(points))
    first = next(parts)
    whole = Converted(_blank(count, first.points), _blank(count, first.geodetic), np.empty(count, dtype=bool))
    for number, part in enumerate(chain([first], parts)):
        rows = slice(number * BLOCK, (number + 1) * BLOCK)
        _fill(whole.points, rows, part.points)
        _fill(whole.geodetic, rows, part.geodetic)
        whole.outside[rows] = part.outside
    return whole


def given_points(vertices: Floats, axes: LayerAxes) -> Coordinates:
    """From rows of a file's three coordinates. A missing height is 0."""
    return Coordinates(*axes.read(vertices), np.nan_to_num(vertices[:, 2]))


def _side_starts(shapes: Sequence[Shape]) -> Indices:
    """The vertices from which a side leads to the next one."""
    found = traits(shapes)
    dimensions, counts = found["dimension"], found["vertices"]
    starts, ends = np.repeat(dimensions > 0, counts), np.cumsum(counts)
    starts[ends[counts > 0] - 1] = False
    several = (found["type"] > shapely.GeometryType.POLYGON) | found["has_holes"]
    for index in np.flatnonzero(several & (dimensions > 0)).tolist():
        lengths = np.array([length for length in _piece_lengths(shapes[index]) if length], dtype=np.intp)
        starts[ends[index] - counts[index] + np.cumsum(lengths) - 1] = False
    return np.flatnonzero(starts)


def _piece_lengths(shape: Shape) -> list[int]:
    if shape.geom_type == "Polygon":
        return list(shapely.get_num_coordinates(shapely.get_rings(shape)))
    if hasattr(shape, "geoms"):
        return [length for part in shape.geoms for length in _piece_lengths(part)]
    return [len(shape.coords)]


@dataclass(frozen=True)
class ConvertedLayer:
    name: str
    features: Features
    points: Coordinates
    """All the vertices in the target system, in the shapes' order."""
    places: Coordinates
    """A sample of the sound ones, as B and L on the target's datum."""
    faults: dict[int, str]
    """The cause for each feature that failed."""
    outside: int
    warning: str
    """About the first of the features that are outside an area of use."""
    bow: float
    """In metres, the most that the true image of a side departs from the straight side that is written."""


def _unbroken_longitudes(conversion: Conversion, given: Coordinates, lon: Floats, owners: Indices) -> Floats:
    """A shape across 180° stays in one piece: its longitudes run on past 180°, or keep the side that the file has."""
    source, target = conversion.source, conversion.target
    if isinstance(source, Geodetic) and isinstance(target, Geodetic):
        as_filed = given.b + source.prime_meridian - target.prime_meridian
        return np.asarray(lon + 360 * np.rint((as_filed - lon) / 360))
    jumps = (np.abs(np.diff(lon)) > 180) & (np.diff(owners) == 0)
    return np.where(np.isin(owners, owners[1:][jumps]) & (lon < 0), lon + 360, lon)


def _bows(
    conversion: Conversion, given: Coordinates, points: Coordinates, sides: Indices
) -> tuple[Indices, Floats, Mask]:
    """The longest sides; how far the image of each one's middle is from it, in metres; and which of them are torn."""
    lengths = np.nan_to_num(np.hypot(np.diff(points.a), np.diff(points.b))[sides])
    sides = sides[np.argsort(lengths)[-_MEASURED_SIDES:]]
    a, b, c = ((values[sides] + values[sides + 1]) / 2 for values in (given.a, given.b, given.c))
    middle = conversion.run(Coordinates(a, b, c)).points
    north = np.array([points.a[sides], points.a[sides + 1]]) - middle.a
    east = np.array([points.b[sides], points.b[sides + 1]]) - middle.b
    if isinstance(conversion.target, Geodetic):
        degree = np.radians(conversion.target.datum.ellipsoid.a)
        start, end = (north + 1j * ((east + 180) % 360 - 180) * np.cos(np.radians(middle.a))) * degree
    else:
        start, end = (north + 1j * east) * conversion.target.unit
    length = np.maximum(np.abs(end - start), 1e-9)
    torn = (length > _TORN_LENGTH) & (np.minimum(np.abs(start), np.abs(end)) < _TORN_SHARE * length)
    torn &= not isinstance(conversion.target, Geodetic)
    return sides, np.nan_to_num(np.abs((start * end.conjugate()).imag) / length), torn


def convert_layer(name: str, features: Features, given: Coordinates, conversion: Conversion) -> ConvertedLayer:
    """`given` are the layer's vertices."""
    counts = traits(features.shapes)["vertices"]
    owners, firsts = np.repeat(np.arange(len(counts)), counts), np.cumsum(counts) - counts
    result = run_in_blocks(conversion, given)
    points, failed = result.points, np.flatnonzero(result.failed | np.isnan(result.points.c))
    if isinstance(conversion.target, Geodetic):
        points = replace(points, b=_unbroken_longitudes(conversion, given, points.b, owners))

    faults: dict[int, str] = {}
    for row in failed[np.unique(owners[failed], return_index=True)[1]].tolist():
        owner, why = int(owners[row]), conversion.explain if len(faults) < _HINTS else conversion.cause
        cause = why(given.row(row))
        faults[owner] = tr("vertex {}: {}").format(row - firsts[owner] + 1, cause) if counts[owner] > 1 else cause
    sides, bows, torn = _bows(conversion, given, points, _side_starts(features.shapes))
    for owner in owners[sides[torn]].tolist():
        faults.setdefault(owner, tr("It crosses the edge of the target's map, and would be torn."))

    sound = ~np.isin(owners, list(faults))
    outside, warning = np.flatnonzero(result.outside & sound), ""
    if outside.size:
        warning = f"{features.place(owners[outside[0]])}: {conversion.explain(given.row(outside[0]))}"
    kept = np.flatnonzero(sound)
    places = result.geodetic.rows(kept[:: 1 + len(kept) // _MEASURED_SIDES])
    bow = float(bows[sound[sides]].max(initial=0))
    return ConvertedLayer(
        name, features, points, places, dict(sorted(faults.items())), len(np.unique(owners[outside])), warning, bow
    )
