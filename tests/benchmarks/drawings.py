import json
from itertools import product

import numpy as np
import pyogrio
import shapely

from tests.benchmarks.timing import ISOCOL, process

ZONES = ("--from", "sk42-gk:7", "--to", "sk42-gk:6")
GIS_INPUTS = ("parcels.shp", "parcels.kml", "parcels.geojson", "lines.gpkg", "points.gpkg", "points.shp")
OUTPUTS = ("gpkg", "shp", "mif", "tab", "geojson", "kml", "dxf")


def _rings(count, corners):
    centres = np.random.default_rng(1).uniform((7_300_000, 6_100_000), (7_350_000, 6_150_000), (count, 1, 2))
    angles = np.linspace(0, 2 * np.pi, corners, endpoint=False)
    return centres + 20 * np.column_stack([np.cos(angles), np.sin(angles)])


def _write_layer(path, shapes):
    numbers = np.arange(len(shapes))
    columns = [np.array([f"50:01:{number}" for number in numbers], dtype=object), numbers]
    kind = shapes[0].geom_type
    pyogrio.raw.write(path, shapely.to_wkb(shapes), columns, ["name", "number"], geometry_type=kind, crs="EPSG:28407")


def _write_dxf(path, rings):
    import ezdxf

    drawing = ezdxf.new("R2000")
    for ring in rings.tolist():
        drawing.modelspace().add_lwpolyline(ring)
    drawing.saveas(path)


def _add_ids(path):
    collection = json.loads(path.read_text("utf-8"))
    for number, feature in enumerate(collection["features"]):
        feature["id"] = number
    path.write_text(json.dumps(collection), "utf-8")


def _write_inputs(folder):
    """Each has a million vertices."""
    _write_layer(folder / "parcels.shp", shapely.polygons(_rings(100_000, 9)))
    for name in ("parcels.kml", "parcels.geojson"):
        process(*ISOCOL, "convert", folder / "parcels.shp", "--to", "wgs84", "-o", folder / name)
    _add_ids(folder / "parcels.geojson")
    _write_layer(folder / "lines.gpkg", shapely.linestrings(_rings(500_000, 2)))
    for name in ("points.gpkg", "points.shp"):
        _write_layer(folder / name, shapely.points(_rings(10**6, 1)[:, 0]))
    _write_dxf(folder / "plan.dxf", _rings(100_000, 10))


def run(folder):
    _write_inputs(folder)
    for name, ending in [*product(GIS_INPUTS, OUTPUTS), ("plan.dxf", "dxf"), ("plan.dxf", "gpkg")]:
        systems = ZONES if name == "plan.dxf" else ZONES[2:]
        seconds, memory = process(*ISOCOL, "convert", folder / name, *systems, "-o", folder / f"out.{ending}")
        title = f"`isocol convert`, 10⁶ vertices, {name} to .{ending}"
        yield title, f"{seconds:.1f} s, {memory:.0f} MB", "", "500 MB", memory < 500
