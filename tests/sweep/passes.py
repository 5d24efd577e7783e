"""One system through each format that we read and write.

Each pass gives a verdict: it `agrees` with PROJ and GDAL to 1 mm on WGS 84; or is `refused` with a cause; or agrees on
the system's own datum, and a note says that the shift is lost or is the file's own (`noted`); or there is nothing to
try, as when GDAL cannot write the input (`no input`). Anything else is a disagreement, which is described.
"""

import contextlib
import csv
import io
import math
import re
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
import pyogrio.raw
import pyproj
import rasterio
import shapely

from isocol import IsocolError
from isocol.cli import main
from isocol.formats import grid_files, layer_files
from isocol.formats.definitions.exporting import export_definition
from isocol.formats.definitions.importing import zone_from_system
from isocol.formats.gis.layer import Layer
from isocol.formats.names import system_named
from isocol.formats.raster_files import open_raster
from isocol.project.project import Project
from isocol.survey.points import Point
from isocol.systems.datums import WGS84_DATUM
from tests.support import write_points
from tests.sweep.oracle import near, peer_of, with_shift

VERDICTS = AGREES, NOTED, REFUSED, NO_INPUT = "agrees", "noted", "refused", "no input"
_SHIFT_LOST = re.compile("drops the datum shift|No datum shift|names no datum")
_GDAL_ERRORS = (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, pyproj.exceptions.ProjError)


class Case:
    """A system, and a point in the middle of its area."""

    def __init__(self, definition, area, folder):
        self.definition, self.folder, self.peer = definition, folder, peer_of(definition)
        width = (area.east - area.west) % 360 or 360
        self.place = (area.west + 0.47 * width + 180) % 360 - 180, area.south + 0.53 * (area.north - area.south)
        self.coordinates = self.peer.coordinates(*self.place)
        if not all(map(math.isfinite, self.coordinates)) or not near(
            self.peer.from_greenwich(self.coordinates), self.place
        ):
            raise pyproj.exceptions.ProjError("PROJ does not bring the point back")

    def path(self, name):
        for old in self.folder.iterdir():
            old.unlink()
        return self.folder / name


def _convert(*arguments):
    """The first row's numbers by heading, and the notes."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main(["convert", *map(str, arguments), "--decimals", "6"])
    if status:
        raise IsocolError(err.getvalue())
    row = next(csv.DictReader(out.getvalue().splitlines()))
    return {key: float(row[key]) for key in ("lat", "lon", "x", "y", "z") if key in row}, err.getvalue()


def _judge(found, wanted, notes=""):
    if any(near(found, point) for point in wanted):
        return AGREES
    return f"{tuple(found)} is not among {wanted[:3]}; {notes[:300]}"


def _table_columns(case):
    """The point as a table holds it: north before east, and angles in degrees."""
    crs, values = case.peer.plain, case.coordinates
    if crs.is_geocentric:
        return dict(zip("xyz", values, strict=True))
    if crs.is_geographic:
        return dict(zip(("lon", "lat"), case.peer.own(values), strict=True))
    directions = [axis.direction for axis in crs.axis_info[:2]]
    return dict(zip("xy" if directions in (["south", "west"], ["north", "west"]) else "yx", values, strict=True))


def read_table(case):
    columns, path = _table_columns(case), case.path("in.csv")
    path.write_text(",".join(columns) + "\n" + ",".join(f"{value:.12f}" for value in columns.values()))
    found, notes = _convert(path, "--from", case.definition, "--to", "wgs84")
    return _judge((found["lon"], found["lat"]), case.peer.on_wgs84(case.coordinates), notes)


def write_table(case):
    path, start = case.path("in.csv"), case.place
    path.write_text(f"lon,lat\n{start[0]!r},{start[1]!r}")
    found, notes = _convert(path, "--from", "wgs84", "--to", case.definition)
    order = list(_table_columns(case))
    values = [found[key] for key in order]
    own = values if "lat" in found else case.peer.own(values)
    wanted = [operation.transform(*start, direction="INVERSE") for operation in case.peer.best(*start)]
    return _judge(own, wanted, notes)


def _crs_by_gdal(path, layer=None):
    """As WKT2: the WKT1 that pyogrio would give loses parts of some systems."""
    pyogrio.set_gdal_config_options({"OSR_WKT_FORMAT": "WKT2_2019"})
    try:
        return pyogrio.read_info(path, layer)["crs"]
    finally:
        pyogrio.set_gdal_config_options({"OSR_WKT_FORMAT": None})


def _in_unit_of(peer, case, coordinates):
    """In MapInfo's files GDAL takes a projection in feet with UTM's parameters for UTM itself, in metres."""
    if not (peer.plain.utm_zone and case.peer.plain.is_projected):
        return coordinates
    own, other = (item.plain.axis_info[0].unit_conversion_factor for item in (case.peer, peer))
    return [value * own / other for value in coordinates]


def _as_in_mapinfo(case, crs, coordinates):
    """Where GDAL writes a datum's number, the shift that was attached to the datum is not in the file."""
    wanted = []
    with contextlib.suppress(*_GDAL_ERRORS, AttributeError):
        filed = peer_of(crs)
        wanted += filed.on_wgs84(_in_unit_of(filed, case, coordinates))
        if not filed.bound:
            wanted += peer_of(case.peer.plain.to_wkt()).on_wgs84(coordinates)
    return wanted


def _as_filed(case, crs, coordinates):
    """On WGS 84 by the original system, and by what is left of it in the file."""
    wanted = case.peer.on_wgs84(coordinates)
    if (
        prj := case.folder / "in.prj"
    ).exists():  # PROJ and GDAL can take one text for different entries of the register
        with contextlib.suppress(*_GDAL_ERRORS, AttributeError):
            wanted += peer_of(prj.read_text()).on_wgs84(coordinates)
    with contextlib.suppress(*_GDAL_ERRORS, AttributeError):
        filed = peer_of(crs)
        wanted += filed.on_wgs84(coordinates)
        # In MapInfo's files GDAL garbles some projections, and gives some datums names that PROJ does not know.
        wanted += [item.transform(*filed.own(coordinates)) for item in case.peer.best(*case.place)]
        wanted += [item.transform(*case.peer.own(coordinates)) for item in filed.best(*case.place)]
    return wanted


def read_layer(case, suffix):
    path = case.path(f"in.{suffix}")
    try:
        write_points(path, case.definition, [case.coordinates])
        meta, _, shapes, _ = pyogrio.raw.read(path)
    except _GDAL_ERRORS:
        return NO_INPUT
    coordinates = shapely.from_wkb(shapes[0]).coords[0]
    found, notes = _convert(path, "--to", "wgs84")
    found = found["lon"], found["lat"]
    wanted = _as_filed(case, meta["crs"], coordinates)
    if suffix in ("mif", "tab"):
        wanted += _as_in_mapinfo(case, meta["crs"], coordinates)
    verdict = _judge(found, wanted, notes)
    if verdict != AGREES and (stated := re.search(r"own shift, \+towgs84=(\S+)", notes)):
        for peer in (case.peer, peer_of(meta["crs"])):  # GDAL drops the shift of a numbered MapInfo datum
            if near(found, with_shift(peer.plain.ellipsoid, stated[1]).transform(*peer.from_greenwich(coordinates))):
                return NOTED
    return verdict


def read_raster(case, suffix):
    if case.peer.plain.is_geocentric:
        return NO_INPUT
    path, (across, up) = case.path(f"in.{suffix}"), case.coordinates
    cell = 1e-5 if case.peer.plain.is_geographic else 1 / case.peer.plain.axis_info[0].unit_conversion_factor
    place = rasterio.Affine(cell, 0, across - 1.5 * cell, 0, -cell, up + 1.5 * cell)
    size = {"width": 3, "height": 3, "count": 1, "dtype": "float32"}
    try:
        with rasterio.open(path, "w", crs=case.definition, transform=place, **size) as dataset:
            dataset.write(np.arange(9, dtype="float32").reshape(3, 3), 1)
        with rasterio.open(path) as dataset:
            crs = dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else case.definition
            middle = dataset.xy(1, 1)
    except (rasterio.errors.RasterioError, rasterio.errors.CRSError):
        return NO_INPUT
    with open_raster(path, None) as raster:
        outline, notes = raster.outline(WGS84_DATUM)
        lon, lat = shapely.get_coordinates(outline.shape)[:-1].mean(axis=0)
        values, _ = raster.values_at(WGS84_DATUM, np.array([lat]), np.array([lon]), lambda _: None)
    if values[0] != 4:
        return f"the middle of the footprint has the value {values[0]}"
    if _SHIFT_LOST.search(" ".join(notes)):
        on_own_datum = [case.peer.from_greenwich(middle), peer_of(crs).from_greenwich(middle)]
        return _judge((lon, lat), on_own_datum).replace(AGREES, NOTED)
    return _judge((lon, lat), _as_filed(case, crs, middle), " ".join(notes))


def _judge_written(case, peer, coordinates, notes, operations=None):
    """A written definition holds one shift for a whole area, so any of the register's for that datum is right."""
    on_own_datum = _judge(peer.from_greenwich(coordinates), [case.place], notes)
    wanted = case.peer.on_wgs84(case.coordinates, case.peer.operations())
    found = peer.on_wgs84(coordinates, operations)
    if on_own_datum != AGREES or not case.peer.best(*case.place):  # with no shift known here, there is none to lose
        return on_own_datum
    if not found and peer.is_from_a_newer_register:
        return NO_INPUT
    if any(near(point, other) for point in found for other in wanted):
        return AGREES
    return NOTED if _SHIFT_LOST.search(notes) else f"on WGS 84 {found[:3]} is not among {wanted[:3]}; {notes[:300]}"


def _mapinfo_peer(case, line):
    """The projection as GDAL reads it, and the shift from the line's own numbers, whose rotations are reversed."""
    path = case.path("line.mif")
    path.write_text(f'Version 300\nCharset "Neutral"\n{line}\nColumns 1\n id Integer\nData\nPoint 0 0\n')
    path.with_suffix(".mid").write_text("1\n")
    peer = peer_of(pyogrio.read_info(path)["crs"])
    if not (datum := re.search(r"\d+, 9999, \d+, ([^\"]*)", line)):
        return peer, None
    dx, dy, dz, rx, ry, rz, ds, meridian = map(float, datum[1].strip(", ").split(","))
    return peer, [with_shift(peer.plain.ellipsoid, f"{dx},{dy},{dz},{-rx},{-ry},{-rz},{ds}", meridian)]


def write_definition(case, kind):
    definition = export_definition(system_named(case.definition), kind)
    notes, coordinates = " ".join(definition.notes), case.coordinates
    if definition.text.startswith("+proj=pipeline"):
        found = pyproj.Transformer.from_pipeline(definition.text).transform(*coordinates, direction="INVERSE")
        return _judge(found, [case.place]).replace(AGREES, NOTED)
    peer, operations = _mapinfo_peer(case, definition.text) if kind == "mapinfo" else (peer_of(definition.text), None)
    if "+f=0 " in definition.text and "+datum=WGS84" in definition.text:  # PROJ lists no operations, and shifts nothing
        operations = peer_of("EPSG:4326").operations()
    if kind == "mapinfo":
        coordinates = _in_unit_of(peer, case, coordinates)
    if "unlike the system's own" in notes:
        coordinates = case.peer.own(coordinates)
    return _judge_written(case, peer, coordinates, notes, operations)


def _project(case):
    if not hasattr(case, "project"):
        zone, _ = zone_from_system(system_named(case.definition), None)
        case.project = Project(zone, points=(Point("p", case.place[1], case.place[0]),))
    return case.project


def _judge_drawn(case, coordinates, notes):
    """A drawing is in the zone's unit, with X to the east and Y to the north. A note tells of any change of sign."""
    columns, axes = _table_columns(case), case.peer.plain.axis_info[:2]
    directions, unit = {axis.direction for axis in axes}, axes[0].unit_conversion_factor
    by_a_pole = directions <= {"north", "south"}  # both axes run along meridians, and are an easting and a northing
    westing, southing = "west" in directions, "south" in directions and not by_a_pole
    east = -columns["y"] if westing else columns["y"]
    north = -columns["x"] if southing else columns["x"]
    if ("-westing" in notes, "-southing" in notes) != (westing, southing):
        return f"the notes do not tell the signs: {notes[:300]}"
    if min(abs(unit / foot - 1) for foot in (0.3048, 1200 / 3937)) < 1e-9:  # a zone keeps these, and no other
        coordinates = [value * unit for value in coordinates]
    miss = math.dist(coordinates, (east * unit, north * unit))
    return AGREES if miss < 1e-3 else f"{miss} m off"


def write_layer(case, suffix):
    if not case.peer.plain.is_projected:
        return NO_INPUT
    path = case.path(f"out.{suffix}")
    with mock.patch.object(layer_files, "_isocols", lambda *_: Layer("isocols", [], {})):  # they take most of the time
        notes = " ".join(layer_files.export_layers(_project(case), path))
    source = path.with_stem("out_points") if suffix == "shp" else path
    layer = "points" if suffix == "gpkg" else None
    _, _, shapes, fields = pyogrio.raw.read(source, layer)
    shapes = shapely.from_wkb(shapes[fields[0] == "points"] if suffix == "dxf" else shapes)
    coordinates = next(shape for shape in shapes if shape and shape.geom_type == "Point").coords[0][:2]
    if suffix == "dxf":
        return _judge_drawn(case, coordinates, notes)
    if suffix in ("gpkg", "shp"):
        return _judge_written(case, peer_of(_crs_by_gdal(source, layer)), coordinates, notes)
    if _SHIFT_LOST.search(notes):
        return _judge(coordinates, [case.place]).replace(AGREES, NOTED)
    return _judge(coordinates, case.peer.on_wgs84(case.coordinates, case.peer.operations()), notes)


def write_raster(case):
    if not case.peer.plain.is_projected:
        return NO_INPUT
    path, box = case.path("out.tif"), _project(case).zone.bounds
    notes = " ".join(grid_files.export_raster(_project(case), path, 4))
    with rasterio.open(path) as dataset:
        peer = peer_of(dataset.crs.to_wkt(version="WKT2_2019"))
        column = (case.place[0] - box.west) % 360 / box.width * dataset.width
        coordinates = dataset.transform * (
            column,
            (box.north - case.place[1]) / (box.north - box.south) * dataset.height,
        )
    if "so the raster is on WGS 84" in notes:
        return NOTED if peer.plain.equals(pyproj.CRS(4326), ignore_axis_order=True) else "it is not on WGS 84"
    return _judge_written(case, peer, coordinates, notes)


PASSES = {"read table": (read_table,), "write table": (write_table,)}
PASSES |= {f"read {suffix}": (read_layer, suffix) for suffix in ("gpkg", "shp", "geojson", "mif", "tab")}
PASSES |= {f"read {suffix}": (read_raster, suffix) for suffix in ("tif", "asc")}
PASSES |= {f"write {kind}": (write_definition, kind) for kind in ("wkt2", "proj", "esri", "mapinfo")}
PASSES |= {f"write {suffix}": (write_layer, suffix) for suffix in ("gpkg", "shp", "geojson", "kml", "dxf")}
PASSES |= {"write tif": (write_raster,)}


def sweep(definition, area, folder: Path):
    """Each pass's verdict, with the cause after a refusal; nothing if PROJ itself cannot compute in the system."""
    with warnings.catch_warnings(action="ignore"):
        try:
            case = Case(definition, area, folder)
        except pyproj.exceptions.ProjError:
            return {}
        verdicts = {}
        for name, (function, *arguments) in PASSES.items():
            try:
                verdicts[name] = function(case, *arguments)
            except IsocolError as error:
                verdicts[name] = f"{REFUSED}: {error}"
        return verdicts


def disagreements(verdicts):
    return {name: verdict for name, verdict in verdicts.items() if verdict.partition(":")[0] not in VERDICTS}
