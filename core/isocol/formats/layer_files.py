"""A project's isocols, outlines and figures as layers for a GIS or CAD."""

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import registry
from isocol.formats.definitions.exporting import Definition, difference, export_definition
from isocol.formats.filetypes.base import LayerWriter, Placement
from isocol.formats.gis.drawings import drawing_axes
from isocol.formats.gis.layer import Layer
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import PPM, trimmed
from isocol.geodesy.units import unit_of, zone_unit
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.survey.contours import as_polygons
from isocol.survey.points import locate
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.crs import with_shift_kept
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import ForeignProjection, unchecked_system
from isocol.systems.operations import Operation
from isocol.territories.territory import Shape, Territory, polygons
from isocol.zones import isolines
from isocol.zones.distortion import statistics
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone

# Every layer that an export can have. In a split each is followed by its zone's number.
_LAYER_NAMES = r"(isocols|frame|territory|points|lines|parcels)(_\d+)?"
_ISOCOL_NODES = 400  # along each side of the zone's box
_ISOCOL_COUNT = 11  # about, unless the user has set the step
_CHORD_STEP = 20_000  # metres: a line is drawn in such steps
_SMALL_PARCEL = 100_000  # metres round: its sides are drawn straight, and a larger one's follow their geodesics
_OUTLINE_STEPS = 100  # across the zone's box
_STORED_TOLERANCE = 5e-4  # metres: WKT1 rounds the parameters
_LABEL_HEIGHT = 1_000  # metres for each degree of the box's height: about a hundredth of the drawing


def _isocols(project: Project, zone: Zone) -> Layer:
    box, found = zone.bounds, statistics(project.system, project.surface)
    lat = np.linspace(box.south, box.north, _ISOCOL_NODES)
    lon = box.west + np.linspace(0, box.width, _ISOCOL_NODES)
    values = MapField("length", zone, project.surface).at(*np.meshgrid(lat, lon, indexing="ij"))
    own_step = project.view.step if project.view.field == "length" else None
    step = own_step or isolines.round_step(found.maximum - found.minimum, _ISOCOL_COUNT)
    wanted = isolines.levels(found.minimum, found.maximum, step)
    lines = [(level, shapely.LineString(line)) for level, line in isolines.trace(lon, lat, values, wanted)]
    if project.split or zone.projection.confined:
        inside = shapely.affinity.translate(zone.region.shape, box.west - zone.region.unwrapped(box.west))
        lines = [
            (level, part)
            for level, line in lines
            for part in shapely.get_parts(line.intersection(inside))
            if part.length
        ]
    ppm = [round(level * PPM, 6) for level, _ in lines]
    return Layer(
        "isocols",
        [line for _, line in lines],
        {"name": [trimmed(v, 6) for v in ppm], "ppm": ppm, "scale": [1 + v / PPM for v in ppm]},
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
    rows = []
    for line in project.lines:
        with suppress(IsocolError):
            solved = line.solve(project.system, project.named)
            if solved and line.grid(project.system, project.named) is zone:
                ends = (solved.start.x, solved.start.y), (solved.end.x, solved.end.y)
                x, y = np.linspace(*ends, 2 + int(solved.distance / _CHORD_STEP)).T
                lat, lon = zone.projection.inverse(x, y)
                path = shapely.LineString(np.column_stack([lon, lat]))
                distance, geodesic = solved.distance / zone.unit, solved.geodesic_length / zone.unit
                rows.append((path, line.title, distance, solved.start.bearing, geodesic))
    return Layer.of_rows("lines", ["name", "distance", "bearing", "geodesic"], rows)


def _parcels(project: Project, zone: Zone) -> Layer:
    rows = []
    for parcel in project.parcels:
        with suppress(IsocolError):
            figure = parcel.figure(project.system)
            if parcel.grid(project.system) is zone:
                measures = figure.on_ellipsoid()
                rings = figure.corners if measures.perimeter < _SMALL_PARCEL else figure.outline
                parts = as_polygons([np.fliplr(ring) for ring in rings], figure.contours)  # longitude first
                rows.append((shapely.MultiPolygon(parts), parcel.name, measures.area / zone.unit**2))
    return Layer.of_rows("parcels", ["name", "area"], rows)


def _geodetic_layers(project: Project, zone: Zone) -> list[Layer]:
    """All that belongs to one zone, as (longitude, latitude). Items that are unfinished or fail are left out."""
    lat, lon = zone.bounds.frame()
    frame = shapely.Polygon(np.column_stack([lon, lat]))
    layers = [_isocols(project, zone), Layer("frame", [frame], {"name": [zone.name]})]
    if zone.territory:
        outline = zone.region.shape.segmentize(zone.bounds.width / _OUTLINE_STEPS)
        layers.append(Layer("territory", [outline], {"name": [zone.territory.name]}))
    layers += [_points(project, zone), _lines(project, zone), _parcels(project, zone)]
    return [_with_unit_field(layer, zone) for layer in layers if layer.shapes]


def _with_unit_field(layer: Layer, zone: Zone) -> Layer:
    """Attributes in feet say so, since their names cannot."""
    if zone.unit == 1 or layer.name not in ("points", "lines", "parcels"):
        return layer
    return replace(layer, fields={**layer.fields, "xy_unit": [unit_of(zone.unit).name] * len(layer.shapes)})


def _cut_at_180(shape: Shape) -> Shape:
    west, _, east, _ = shape.bounds
    if west >= -180 and east <= 180:
        return shape
    parts = []
    for turn in (-360, 0, 360):
        side = shape.intersection(shapely.box(turn - 180, -91, turn + 180, 91))
        parts += list(shapely.get_parts(shapely.affinity.translate(side, -turn)))
    return shapely.union_all([part for part in parts if part.geom_type in shape.geom_type])


@dataclass(frozen=True)
class _Filing:
    """How one zone's shapes go into a file: in which system, under what definition, and by what conversion."""

    zone: Zone
    system: System
    definition: str
    axes: LayerAxes
    conversion: Conversion
    notes: list[str]

    def _converted(self, vertices: Floats) -> Floats:
        """East before north, in the system's unit and from its prime meridian."""
        given = Coordinates(vertices[:, 1], wrap_longitude(vertices[:, 0]), np.zeros(len(vertices)))
        a, b = self.conversion.run(given).points.horizontal
        if isinstance(self.system, Geodetic):
            return np.column_stack([Territory.box(self.zone.bounds).unwrapped(b) - self.system.prime_meridian, a])
        return np.column_stack([b, a])

    def place(self, shape: Shape) -> Shape:
        """None for a shape that the system does not cover."""
        placed = shapely.transform(shape, self._converted)
        if not np.isfinite(shapely.get_coordinates(placed)).all():
            return None
        if isinstance(self.system, Geodetic):
            placed = _cut_at_180(placed)
        placed = shapely.transform(placed, lambda vertices: self.axes.write(vertices[:, 1], vertices[:, 0]))
        return shapely.MultiPolygon(polygons(placed)) if polygons(placed) else placed


def _on_wgs84(zone: Zone) -> _Filing:
    system, (lat, lon) = Geodetic(WGS84_DATUM), zone.bounds.frame(4)
    frame = Coordinates(lat, wrap_longitude(lon), np.zeros_like(lat))
    conversion = Conversion.rough(Geodetic(zone.datum), system, [frame])
    return _Filing(zone, system, WGS84_DATUM.definition, system.layer_axes, conversion, [])


def _as_drawing(zone: Zone) -> _Filing:
    axes, notes = drawing_axes(zone)
    return _Filing(zone, zone, "", axes, Conversion(Geodetic(zone.datum), zone, Operation("")), notes)


def _definition_for(system: System, writer: LayerWriter) -> Definition:
    definition = export_definition(system, writer.definition_kind)
    if writer.definition_kind == "wkt2":
        return replace(definition, text=with_shift_kept(definition.text))
    return definition


def _plane_definition(zone: Zone, writer: LayerWriter) -> Definition | None:
    """None unless the file will say what the zone's projection is."""
    with suppress(IsocolError):
        definition = _definition_for(zone, writer)
        stored = writer.stored(definition.text)
        if stored == definition.text:
            return definition
        held = ForeignProjection(stored)
        if zone_unit(held.unit) == zone_unit(zone.unit) and difference(zone, held) <= _STORED_TOLERANCE:
            return definition
    return None


def _with_definition(zone: Zone, writer: LayerWriter) -> _Filing:
    """In the zone's plane if the format can say what that is, and otherwise in B and L."""
    target: System = zone
    notes = []
    definition = _plane_definition(zone, writer)
    if not definition:
        target = Geodetic(zone.datum)
        definition = _definition_for(Geodetic(zone.datum, zone.datum.frame.prime_meridian), writer)
        notes.append(tr("The format cannot hold this projection, so the layers are in longitude and latitude."))
    text = definition.text
    system, conversion = unchecked_system(text), Conversion(Geodetic(zone.datum), target, Operation(""))
    return _Filing(zone, system, text, system.layer_axes, conversion, notes + definition.notes)


def _filing(zone: Zone, writer: LayerWriter) -> _Filing:
    if writer.placement == Placement.WGS84:
        return _on_wgs84(zone)
    if writer.placement == Placement.DRAWING:
        return _as_drawing(zone)
    return _with_definition(zone, writer)


def _placed_layers(project: Project, zone: Zone, writer: LayerWriter) -> tuple[list[Layer], list[str]]:
    layers, filing = _geodetic_layers(project, zone), _filing(zone, writer)
    notes = list(filing.notes)
    frame_x, _ = zone.projection.forward_or_nan(*zone.bounds.frame())
    if not isinstance(filing.system, Geodetic) and np.isnan(frame_x).any():
        layers = [layer for layer in layers if layer.name != "frame"]
        notes.append(tr("The frame is left out: the projection is not defined in its corners."))
    box = project.system.bounds
    placed = [
        replace(
            layer,
            name=f"{layer.name}_{project.number_of(zone)}" if project.split else layer.name,
            shapes=[filing.place(shape) for shape in layer.shapes],
            crs=filing.definition,
            label_height=(box.north - box.south) * _LABEL_HEIGHT / zone.unit,
        )
        for layer in layers
    ]
    return placed, notes + filing.conversion.remarks


def export_layers(project: Project, path: Path) -> list[str]:
    """In the format that the name asks for. Returns notes."""
    writer = registry.writer_for(path, registry.layer_writers())
    layers, notes = list[Layer](), list[str]()
    for zone in project.system.zones:
        own_layers, own_notes = _placed_layers(project, zone, writer)
        layers += own_layers
        notes += own_notes
    if project.system.unit != 1:
        text = tr("X, Y, lengths and areas are in {}, and heights in metres.")
        notes.append(text.format(project.length_unit.title))
    if project.split:
        notes.append(tr("Each zone of the split has layers of its own, whose names end in its number."))
    writer.save_layers(path, layers, _LAYER_NAMES)
    return list(dict.fromkeys(notes))
