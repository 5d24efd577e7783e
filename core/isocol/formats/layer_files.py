"""A project's isocols, outlines and figures as layers for a GIS or CAD."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.definitions.exporting import export_definition
from isocol.formats.filetypes.dxf import drawing_axes
from isocol.formats.gis.gdal_writer import ON_WGS84, Layer, save_layers
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import trimmed
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.survey.points import locate
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.crs import with_shift_kept
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import unchecked_system
from isocol.systems.operations import Operation
from isocol.territories.territory import Shape, Territory, polygons
from isocol.zones import isolines
from isocol.zones.distortion import statistics
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone

# Every layer that an export can have. In a split each is followed by its zone's number.
_LAYER_NAMES = r"(isocols|frame|territory|points|lines|parcels)(_\d+)?"


def _isocols(project: Project, zone: Zone) -> Layer:
    box, found = zone.bounds, statistics(project.system, project.surface)
    lat, lon = np.linspace(box.south, box.north, 400), box.west + np.linspace(0, box.width, 400)
    values = MapField("length", zone, project.surface).at(*np.meshgrid(lat, lon, indexing="ij"))
    own_step = project.view.step if project.view.field == "length" else None
    wanted = isolines.levels(
        found.minimum, found.maximum, own_step or isolines.round_step(found.maximum - found.minimum, 11)
    )
    lines = [(level, shapely.LineString(line)) for level, line in isolines.trace(lon, lat, values, wanted)]
    if project.split or zone.projection.confined:
        inside = shapely.affinity.translate(zone.region.shape, box.west - zone.region.unwrapped(box.west))
        lines = [
            (level, part)
            for level, line in lines
            for part in shapely.get_parts(line.intersection(inside))
            if part.length
        ]
    ppm = [round(level * 1e6, 6) for level, _ in lines]
    return Layer(
        "isocols",
        [line for _, line in lines],
        {"name": [trimmed(v, 6) for v in ppm], "ppm": ppm, "scale": [1 + v / 1e6 for v in ppm]},
    )


def _points(project: Project, zone: Zone) -> Layer:
    geodetic, plane = locate(project.points, project.system)
    good = np.isfinite(geodetic.a + plane.a)
    if plane.zones is not None:
        good &= plane.zones == project.number_of(zone)
    numbers = {"lat": geodetic.a, "lon": geodetic.b, "x_north": plane.a, "y_east": plane.b, "h": plane.c}
    fields: dict[str, list[Any]] = {"name": [p.name for p, keep in zip(project.points, good, strict=True) if keep]}
    fields |= {key: values[good].tolist() for key, values in numbers.items()}
    return Layer("points", list(shapely.points(geodetic.b[good], geodetic.a[good])), fields)


def _lines(project: Project, zone: Zone) -> Layer:
    layer = Layer("lines", [], {"name": [], "distance": [], "bearing": [], "geodesic": []})
    for line in project.lines:
        with suppress(IsocolError):
            solved = line.solve(project.system, project.named)
            if solved and line.grid(project.system, project.named) is zone:
                ends = (solved.start.x, solved.start.y), (solved.end.x, solved.end.y)
                chord = np.linspace(*ends, 2 + int(solved.distance / 20_000))
                path = shapely.LineString(np.column_stack(zone.projection.inverse(*chord.T)[::-1]))
                layer.add(path, line.title, solved.distance, solved.start.bearing, solved.geodesic_length)
    return layer


def _parcels(project: Project, zone: Zone) -> Layer:
    layer = Layer("parcels", [], {"name": [], "area": []})
    for parcel in project.parcels:
        with suppress(IsocolError):
            figure = parcel.figure(project.system)
            if parcel.grid(project.system) is zone:
                measures = figure.on_ellipsoid()
                shell, *holes = (r[:, ::-1] for r in (figure.corners if measures.perimeter < 1e5 else figure.outline))
                layer.add(shapely.Polygon(shell, holes), parcel.name, measures.area)
    return layer


def _geodetic_layers(project: Project, zone: Zone) -> list[Layer]:
    """All that belongs to one zone, as (longitude, latitude). Items that are unfinished or fail are left out."""
    frame = shapely.Polygon(np.column_stack(zone.bounds.frame()[::-1]))
    layers = [_isocols(project, zone), Layer("frame", [frame], {"name": [zone.name]})]
    if zone.territory:
        outline = zone.region.shape.segmentize(zone.bounds.width / 100)
        layers.append(Layer("territory", [outline], {"name": [zone.territory.name]}))
    layers += [_points(project, zone), _lines(project, zone), _parcels(project, zone)]
    return [layer for layer in layers if layer.shapes]


def _cut_at_180(shape: Shape) -> Shape:
    if shape.bounds[0] >= -180 and shape.bounds[2] <= 180:
        return shape
    sides = [
        shapely.affinity.translate(shape.intersection(shapely.box(turn - 180, -91, turn + 180, 91)), -turn)
        for turn in (-360, 0, 360)
    ]
    return shapely.union_all(
        [part for side in sides for part in shapely.get_parts(side) if part.geom_type in shape.geom_type]
    )


def _filed_system(zone: Zone, suffix: str) -> tuple[System, str, list[str]]:
    """The system that a zone's layers are written in, its definition, and notes."""
    if suffix in ON_WGS84:
        return Geodetic(WGS84_DATUM), WGS84_DATUM.definition, []
    if suffix == ".dxf":
        return zone, "", []
    kind, notes = "esri" if suffix == ".shp" else "wkt2", []
    try:
        definition = export_definition(zone, kind)
    except IsocolError:
        definition = export_definition(Geodetic(zone.datum, zone.datum.frame.prime_meridian), kind)
        notes = [tr("The format cannot hold this projection, so the layers are in longitude and latitude.")]
    text = with_shift_kept(definition.text) if kind == "wkt2" else definition.text
    return unchecked_system(text), text, notes + definition.notes


def _placed_layers(project: Project, zone: Zone, suffix: str) -> tuple[list[Layer], list[str]]:
    layers, (filed, crs, notes) = _geodetic_layers(project, zone), _filed_system(zone, suffix)
    in_plane = not isinstance(filed, Geodetic)
    if in_plane and np.isnan(zone.projection.forward_or_nan(*zone.bounds.frame())[0]).any():
        layers = [layer for layer in layers if layer.name != "frame"]
        notes.append(tr("The frame is left out: the projection is not defined in its corners."))
    conversion = Conversion(Geodetic(zone.datum), zone if in_plane else Geodetic(zone.datum), Operation(""))
    if suffix in ON_WGS84:
        lat, lon = zone.bounds.frame(4)
        conversion = Conversion.rough(Geodetic(zone.datum), filed, [Coordinates(lat, wrap_longitude(lon), lat * 0)])
    box, axes = Territory.box(zone.bounds), filed.layer_axes
    if suffix == ".dxf":
        axes, axis_notes = drawing_axes(zone)
        notes += axis_notes

    def converted(vertices: Floats) -> Floats:
        given = Coordinates(vertices[:, 1], wrap_longitude(vertices[:, 0]), np.zeros(len(vertices)))
        a, b = conversion.run(given).points.horizontal
        if isinstance(filed, Geodetic):
            return np.column_stack([box.unwrapped(b) - filed.prime_meridian, a])
        return np.column_stack([b, a]) / getattr(filed, "unit", 1)

    def place(shape: Shape) -> Shape:
        moved = shapely.transform(shape, converted)
        if not np.isfinite(shapely.get_coordinates(moved)).all():
            return None
        moved = moved if in_plane else _cut_at_180(moved)
        moved = shapely.transform(moved, lambda vertices: axes.write(vertices[:, 1], vertices[:, 0]))
        return shapely.MultiPolygon(polygons(moved)) if polygons(moved) else moved

    ending = f"_{project.number_of(zone)}" if project.split else ""
    placed = [replace(l, name=l.name + ending, shapes=list(map(place, l.shapes)), crs=crs) for l in layers]
    return placed, notes + conversion.remarks


def export_layers(project: Project, path: Path) -> list[str]:
    """In each zone's plane where the format can say what that is, and otherwise in B and L. Returns notes."""
    layers, notes, box = list[Layer](), list[str](), project.system.bounds
    for zone in project.system.zones:
        own_layers, own_notes = _placed_layers(project, zone, path.suffix.lower())
        layers += own_layers
        notes += own_notes
    if project.split:
        notes.append(tr("Each zone of the split has layers of its own, whose names end in its number."))
    save_layers(path, layers, text_height=(box.north - box.south) * 1e3, older_layers=_LAYER_NAMES)
    return list(dict.fromkeys(notes))
