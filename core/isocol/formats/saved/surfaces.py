"""A project's heights and weights as plain JSON values, and back."""

import base64
import zlib
from dataclasses import asdict

import numpy as np

from isocol.formats.saved.records import dump_territory, load_territory
from isocol.formats.saved.values import Record, load, load_array, wrong_kind
from isocol.geodesy.bounds import Bounds
from isocol.territories.surface import Places, Priorities, Surface
from isocol.territories.terrain import GridHeights, Heights, LevelHeights, PointHeights

_MOST_CELLS = 4_000_000
_CELL = np.dtype("<f4")
_FASTEST = 1  # zlib's level


def _dump_heights(heights: Heights) -> Record:
    if isinstance(heights, LevelHeights):
        return {"kind": "level", "height": heights.height}
    if isinstance(heights, PointHeights):
        return {
            "kind": "points",
            "source": heights.source,
            "lat": heights.lat.tolist(),
            "lon": heights.lon.tolist(),
            "heights": heights.heights.tolist(),
        }
    packed = base64.b64encode(zlib.compress(heights.heights.astype(_CELL).tobytes(), _FASTEST)).decode()
    rows, columns = heights.heights.shape
    return {
        "kind": "grid",
        "source": heights.source,
        "bounds": asdict(heights.bounds),
        "rows": rows,
        "columns": columns,
        "heights": packed,
    }


def _load_heights(record: Record) -> Heights:
    if record["kind"] == "level":
        return LevelHeights(load(float, record["height"]))
    source = load(str, record["source"])
    if record["kind"] == "points":
        return PointHeights(source, *(load_array(record[key]) for key in ("lat", "lon", "heights")))
    data = zlib.decompressobj().decompress(base64.b64decode(record["heights"]), _CELL.itemsize * _MOST_CELLS)
    grid = np.frombuffer(data, _CELL).reshape(load(int, record["rows"]), load(int, record["columns"]))
    return GridHeights(source, load(Bounds, record["bounds"]), grid.astype(float))


def _dump_weights(weights: Places | Priorities) -> Record:
    if isinstance(weights, Places):
        return {
            "kind": "places",
            "source": weights.source,
            "lat": weights.lat.tolist(),
            "lon": weights.lon.tolist(),
            "population": weights.population.tolist(),
        }
    return {
        "kind": "priorities",
        "source": weights.source,
        "weights": weights.weights.tolist(),
        "areas": [dump_territory(area) for area in weights.areas],
    }


def _load_weights(record: Record) -> Places | Priorities:
    source = load(str, record["source"])
    if record["kind"] == "places":
        lat, lon, population = load_array([record["lat"], record["lon"], record["population"]], 2)
        return Places(source, lat, lon, population)
    areas, weights = tuple(map(load_territory, record["areas"])), load_array(record["weights"])
    if not areas or len(areas) != len(weights):
        raise wrong_kind("weights")
    return Priorities(source, areas, weights)


def dump_surface(surface: Surface) -> Record:
    return {
        "on_ground": surface.on_ground,
        "heights": _dump_heights(surface.heights) if surface.heights else None,
        "weights": _dump_weights(surface.weights) if surface.weights else None,
        "geoid": surface.geoid,
    }


def load_surface(record: Record) -> Surface:
    heights = _load_heights(record["heights"]) if record["heights"] else None
    weights = _load_weights(record["weights"]) if record["weights"] else None
    return Surface(load(bool, record["on_ground"]), heights, weights, load(float, record.get("geoid", 0.0)))
