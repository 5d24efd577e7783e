"""Test data, and distortion measured without the product's own sampling."""

import csv
import io
import os
import warnings
from functools import cache
from pathlib import Path

import numpy as np
import pyogrio.raw
import pyproj
import pytest
import shapely

from isocol.formats.saved.library import entries
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.systems.datums import DATUMS
from isocol.territories import gazetteer
from isocol.zones.zone import Zone

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
INPUTS = DATA / "inputs"
FAULTS = DATA / "faults"
OUTSIDE = Path(os.environ.get("ISOCOL_OUTSIDE_DATA", ROOT.parent / "shared" / "outside"))
needs_outside = pytest.mark.skipif(not OUTSIDE.is_dir(), reason="other people's test files are not here")


def rows(source):
    return list(csv.DictReader(io.StringIO(source.read_text("utf-8") if isinstance(source, Path) else source)))


@cache
def country(name, datum="wgs84"):
    return Zone.over(gazetteer.territory_named(name), DATUMS[datum])


@cache
def designed(name, family, degree=6):
    return optimise(country(name), Goal(family, degree=degree))


def dense_distortion(zone, cells=900):
    """Minimum, maximum and RMS in ppm: a plain grid, with the scale along parallels by differences of coordinates."""
    shape, ellipsoid = zone.region.shape, zone.datum.ellipsoid
    nodes = []
    for part in shape.geoms:
        (west, south, east, north), count = part.bounds, max(round(cells * (part.area / shape.area) ** 0.5), 40)
        middles = (np.arange(count) + 0.5) / count
        lon, lat = np.meshgrid(west + middles * (east - west), south + middles * (north - south))
        inside = shapely.contains_xy(part, lon, lat)
        nodes.append([lon[inside], lat[inside], np.full(inside.sum(), part.envelope.area / count**2)])
    border = shapely.get_coordinates(shape.segmentize(zone.bounds.width / 3000))
    lon, lat, size = np.hstack([*nodes, [*border.T, np.zeros(len(border))]])
    (x1, y1), (x2, y2) = (zone.projection.forward(lat, lon + step) for step in (-1e-3, 1e-3))
    w2 = 1 - ellipsoid.e2 * np.sin(np.radians(lat)) ** 2
    ppm = (
        np.hypot(x2 - x1, y2 - y1) / (np.radians(2e-3) * ellipsoid.a * np.cos(np.radians(lat)) / np.sqrt(w2)) - 1
    ) * 1e6
    return ppm.min(), ppm.max(), np.sqrt(np.average(ppm**2, weights=size * np.cos(np.radians(lat)) / w2**2))


def through_proj(definition, lat, lon, h=0.0):
    """North and east (or B and L) of a WGS 84 point, by PROJ alone."""
    east, north, _ = pyproj.Transformer.from_crs(4326, definition.strip(), always_xy=True).transform(lon, lat, h)
    return north, east


def write_shapes(name, crs, shapes, names=None, **options):
    """A GIS file, by GDAL alone."""
    with warnings.catch_warnings(action="ignore"):
        pyogrio.raw.write(
            str(name),
            shapely.to_wkb(np.array(shapes, dtype=object)),
            [np.array(names or ["p"] * len(shapes), dtype=object)],
            ["name"],
            driver="MapInfo File" if str(name).endswith((".mif", ".tab")) else None,
            geometry_type=shapes[0].geom_type + (" Z" if shapes[0].has_z else ""),
            crs=crs,
            **options,
        )


def write_points(name, crs, coordinates, **options):
    write_shapes(name, crs, list(map(shapely.Point, coordinates)), **options)


def load_library():
    return [entry.system for entry in entries()]
