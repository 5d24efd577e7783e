"""A grid and its definitions, as PROJ and GDAL read them, against the zone itself."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Complexes, Floats, pair
from isocol.errors import IsocolError, Progress
from isocol.formats import files
from isocol.formats.definitions.ntv2.gsb import SECONDS, Subgrid
from isocol.formats.definitions.ntv2.shifts import Shifts
from isocol.formats.definitions.ntv2.texts import Texts
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.systems.crs import unbound
from isocol.systems.foreign import transform

_ALONG_EDGE = 20_000  # points
_EVERY = 10  # the WKT, which differs from the pipeline only in its wrapping, takes one point in so many


def hardest_places(shifts: Shifts, subgrids: Sequence[Subgrid]) -> tuple[Floats, Floats]:
    """The probes and the area's edge; and by each of those the middles of its cell and of that cell's sides.
    Also places that are shifted across a subgrid's western side."""
    shape = shifts.area.shape
    edge = shapely.get_coordinates(shape.segmentize(shape.length / _ALONG_EDGE))
    edge = edge[:: 1 + len(edge) // (2 * _ALONG_EDGE)]
    places = np.append(pair(shifts.lat, shifts.lon), pair(edge[:, 1], edge[:, 0]))
    lat, lon, middles = places.real * SECONDS, places.imag * SECONDS, []
    for grid in subgrids:
        within = (grid.south <= lat) & (lat < grid.north) & (grid.west <= lon) & (lon < grid.east)
        cells = np.unique(pair(lat[within] // grid.lat_step, lon[within] // grid.lon_step))
        for spot in (cells + 0.5, cells + 0.5j, cells + 0.5 + 0.5j):
            middles.append(pair(spot.real * grid.lat_step, spot.imag * grid.lon_step) / SECONDS)
        side = pair((grid.parallels[1:] + grid.parallels[:-1]) / 2, grid.meridians[:1])
        middles.append(side - 0.5j * np.nan_to_num(shifts.exact(side.real, side.imag).imag) / SECONDS)
    found = np.concatenate(middles)
    places = np.append(places, found[shifts.area.contains(found.real, found.imag)])
    return places.real, places.imag


def _through_proj(texts: Texts, path: Path, lat: Floats, lon: Floats, wanted: Complexes) -> Iterator[Floats]:
    """The misses in metres, forward and back, of the pipeline and then of the WKT."""
    from pyproj import CRS, Transformer

    zone, grid = texts.zone, f'"{path}"'
    shape, frame = zone.datum.ellipsoid, zone.datum.frame

    def on_ground(found: Sequence[Floats], b: Floats, l: Floats) -> Floats:
        north, east = np.radians(found[0] - b), np.radians(wrap_longitude(found[1] - l))
        return np.asarray(np.hypot(north * shape.meridian_radius(b), east * shape.parallel_radius(b)))

    east, north = wanted.imag / zone.unit, wanted.real / zone.unit
    pipeline = Transformer.from_pipeline(texts.pipeline(grid))
    yield np.abs(pair(*transform(pipeline, lon, lat)[::-1]) * zone.unit - wanted)
    yield on_ground(transform(pipeline, east, north, inverse=True)[::-1], lat, lon)
    lat, lon, east, north = (values[::_EVERY] for values in (lat, lon, east, north))
    defined = Transformer.from_crs(unbound(zone.datum.crs), unbound(CRS.from_wkt(texts.wkt(grid, path.name))))
    yield np.abs(pair(*transform(defined, *frame.to_native(lat, lon))[::-1]) * zone.unit - wanted[::_EVERY])
    yield on_ground(frame.from_native(*transform(defined, east, north, inverse=True)), lat, lon)


def _shifts_by_gdal(path: Path, count: int, lat: Floats, lon: Floats) -> Complexes:
    """In degrees. GDAL has an NTv2 reader of its own, which gives each subgrid as a raster."""
    import rasterio
    from scipy.ndimage import map_coordinates

    found = np.full(lat.shape, np.nan, dtype=complex)
    for number in range(count):
        with rasterio.open(f"NTv2:{number}:{path}", driver="NTv2") as raster:
            west, south, east, north = raster.bounds
            near = np.flatnonzero((south < lat) & (lat < north) & (west < lon) & (lon < east))
            row, column = (north - lat[near]) / raster.res[1] - 0.5, (lon[near] - west) / raster.res[0] - 0.5
            within = (np.minimum(row, raster.height - 1 - row) > -1e-6) & (
                np.minimum(column, raster.width - 1 - column) > -1e-6
            )
            northward, westward = (
                map_coordinates(band, [row[within], column[within]], output=float, order=1, mode="nearest")
                for band in raster.read((1, 2))
            )
            found[near[within]] = pair(northward, -westward) / SECONDS
    return found


def _through_gdal(texts: Texts, shifted: Complexes) -> Complexes:
    """X + iY in metres, by the .prj."""
    from rasterio import warp
    from rasterio.crs import CRS

    prj = texts.prj
    geographic = prj[prj.index("GEOGCS[") : prj.index(",PROJECTION[")]
    east, north = warp.transform(CRS.from_wkt(geographic), CRS.from_wkt(prj), shifted.imag, shifted.real)
    return pair(np.array(north), np.array(east)) * texts.zone.unit


def worst_miss(texts: Texts, shifts: Shifts, subgrids: Sequence[Subgrid], data: bytes, progress: Progress) -> float:
    """In metres; infinite if a point of the area fails."""
    from pyproj.exceptions import ProjError
    from rasterio import Env
    from rasterio.errors import RasterioError

    lat, lon = hardest_places(shifts, subgrids)
    progress(0)
    wanted = pair(*texts.zone.projection.forward_or_nan(lat, wrap_longitude(lon)))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, Env():
        path, misses = Path(folder, "grid.gsb"), []
        files.write_bytes(path, data)
        try:
            for miss in _through_proj(texts, path, lat, wrap_longitude(lon), wanted):
                misses.append(miss)
                progress(len(misses) / 5)
            shifted = pair(lat, lon) + _shifts_by_gdal(path, len(subgrids), lat, lon)
            if np.isnan(shifted).any():
                return np.inf
            misses.append(np.abs(_through_gdal(texts, shifted) - wanted))
        except (ProjError, RasterioError) as error:
            raise IsocolError(tr("The grid could not be checked, and is not written: {}").format(error)) from None
    return float(np.nan_to_num(np.concatenate(misses), nan=np.inf, posinf=np.inf).max())
