"""A whole file of shapes, with every layer and attribute, converted and written in any format that holds shapes."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from isocol.errors import IsocolError, Progress, Question, unwatched
from isocol.formats import files, registry
from isocol.formats.feature_files import Drawing
from isocol.formats.filetypes.base import DrawingWriter, FileFormat, Placement
from isocol.formats.filetypes.dxf import Dxf
from isocol.formats.filing import Filing, filing_for, is_wgs84, one_plane
from isocol.formats.gis.feature_table import overruled
from isocol.formats.gis.features import Features, own_system
from isocol.formats.gis.layer import Layer, label_height
from isocol.formats.gis.shape_lists import vertices_of, with_vertices
from isocol.formats.gis.vertices import ConvertedLayer, convert_layer, given_points, in_blocks, joined
from isocol.formats.planning import height_notes, plan_conversion
from isocol.formats.tables.headings import heading_role
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Planar, System
from isocol.systems.conversion import Conversion, DatumChoice
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.height_rule import UNSTATED, HeightChoice, HeightRule, height_question
from isocol.systems.heights import SEA_LEVEL
from isocol.systems.zoned import Zoned

_LEAST_BOW = 0.001  # metres


def drawing_writers() -> dict[str, DrawingWriter]:
    return {writer.key: writer for writer in registry.listed(DrawingWriter)}  # type: ignore[type-abstract]


def output_formats() -> dict[str, FileFormat]:
    """All that converted points can be saved as, by key."""
    return {**registry.point_writers(), **drawing_writers()}


def output_format(path: Path, chosen: str = "") -> str:
    """The key of the format that an output's name asks for. `chosen` settles a name that suits several."""
    writers = output_formats()
    if chosen and writers[chosen].is_written_to(path):
        return chosen
    return registry.writer_for(path, list(writers.values())).key


def drawing_system(drawing: Drawing, stated: System | None) -> System:
    """The one that the user states, or else the one that all the layers declare."""
    systems = [own_system(drawing.path.name, layer.declared, stated) for layer in drawing.layers.values()]
    if len({(system.title, system.definition) for system in systems}) > 1:
        text = tr("The layers of {} are in different systems. Convert one at a time.")
        raise Question(text.format(drawing.path.name), "layer", list(drawing.layers))
    return systems[0]


def _in_one_plane(conversion: Conversion, blocks: list[Coordinates]) -> Conversion:
    """A stray vertex has no say in the choice of the zone, unless all are stray."""
    zones = None
    if isinstance(conversion.target, Zoned):
        sound, stray = [], []
        for result in map(conversion.run, blocks):
            assert result.points.zones is not None
            sound.append(np.unique(result.points.zones[~(result.failed | result.outside)]))
            stray.append(np.unique(result.points.zones[result.outside]))
        zones = np.concatenate(sound if any(map(len, sound)) else stray)
    return replace(conversion, target=one_plane(conversion.target, zones))


def _stale_fields(drawing: Drawing) -> list[str]:
    keys = dict.fromkeys(key for layer in drawing.layers.values() for key in layer.own_fields)
    stale = [key for key in keys if heading_role(key) in ("lat", "lon", "x", "y", "z", "h")]
    text = tr("These fields look like coordinates or heights, and are copied without conversion: {}.")
    return [text.format(", ".join(stale))] if stale else []


@dataclass(frozen=True)
class Outcome:
    """Of `total` features or entities, each that failed has a line in `faults`."""

    total: int
    faults: list[str]
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class DrawingJob:
    drawing: Drawing
    conversion: Conversion
    layers: list[ConvertedLayer]
    has_heights: bool
    height_change: float | None
    axis_order: str
    notes: list[str]

    @classmethod
    def plan(
        cls,
        drawing: Drawing,
        source: System,
        target: System,
        choice: DatumChoice = "",
        progress: Progress = unwatched,
        heights: HeightChoice = UNSTATED,
        axis_order: str = "",
    ) -> "DrawingJob":
        """`axis_order` is the order of the file's coordinates, if the user has stated it."""
        given = {
            name: given_points(vertices_of(layer.shapes, include_z=True), layer.axes(source, axis_order))
            for name, layer in drawing.layers.items()
        }
        blocks = [block for points in given.values() for block in in_blocks(points)]
        raised = [name for name, points in given.items() if points.c.any()]
        found = drawing.layers[raised[0]].z_kind if raised else None
        if isinstance(source, Geocentric) and not raised:
            raise IsocolError(tr("{} has no Z, which geocentric coordinates need.").format(drawing.path.name))
        conversion = _in_one_plane(plan_conversion(source, target, lambda: blocks, choice, heights, found), blocks)
        layers = []
        for number, (name, features) in enumerate(drawing.layers.items()):
            progress(number / len(given))
            layer = convert_layer(name, features, given[name], conversion)
            layers.append(layer if raised else replace(layer, points=replace(layer.points, c=given[name].c)))

        change = conversion.height_change(blocks) if raised else None
        notes = drawing.notes + overruled(layers[0].features, source) + conversion.remarks
        if conversion.target is not target:
            notes += [*target.remarks, tr("Everything is in one zone: {}.").format(conversion.target.title)]
        notes += height_notes(conversion, bool(raised), lambda: change)
        if (bow := max(layer.bow for layer in layers)) >= _LEAST_BOW:
            text = tr("No vertices are added: a long side stays straight, up to {:.3f} m from its true course.")
            notes.append(text.format(bow))
        notes += _stale_fields(drawing)
        job = cls(drawing, conversion, layers, bool(raised), change, axis_order, list(dict.fromkeys(notes)))
        if not job.places.a.size:
            cause = next(iter(job.outcome.faults), tr("It has no geometry."))
            raise IsocolError(tr("Nothing in {} could be converted. {}").format(drawing.path.name, cause))
        return job

    def check_plan_heights(self) -> None:
        """A CAD plan's Z is nearly always above sea level, so it is not shifted on the usual assumption."""
        is_plan = self.layers[0].features.is_drawing
        if is_plan and self.conversion.heights.assumed and self.height_change is not None:
            raise height_question(self.height_change)

    @property
    def places(self) -> Coordinates:
        return joined([layer.places for layer in self.layers])

    @property
    def formats(self) -> dict[str, FileFormat]:
        """By key, with the drawing's own first."""
        own, writers = registry.feature_reader(self.drawing.path), drawing_writers().values()
        return {item.key: item for item in sorted(writers, key=lambda item: not (own and own.key == item.key))}

    def _within(self, layer: ConvertedLayer, text: str) -> str:
        return tr("layer “{}”, {}").format(layer.name, text) if len(self.layers) > 1 else text

    @property
    def outcome(self) -> Outcome:
        faults = [
            self._within(layer, f"{layer.features.place(index)}: {cause}")
            for layer in self.layers
            for index, cause in layer.faults.items()
        ]
        return Outcome(sum(len(layer.features.shapes) for layer in self.layers), faults)

    @property
    def warnings(self) -> list[str]:
        named = [self._within(layer, layer.warning) for layer in self.layers if layer.warning][:1]
        more = sum(layer.outside for layer in self.layers) - len(named)
        return [*named, tr("Further features outside the area of use: {}.").format(more)] if more else named

    def _filed(self, layer: ConvertedLayer, filing: Filing) -> Layer:
        features: Features = layer.features
        return Layer(
            layer.name,
            with_vertices(features.shapes, filing.vertices(layer.points), layer.faults),
            features.own_fields,
            filing.definition,
            label_height(self.conversion.target),
            types=features.field_types,
            label_field=features.name_field or "",
            height_kind=self.conversion.heights.written_kind if self.has_heights else "",
            text_field=features.text_field,
            id_field=features.id_field,
        )

    def _on_wgs84(self) -> tuple["DrawingJob", list[str]]:
        """The result carried on to WGS 84, and notes. If it came from there, it goes back by the same operation."""
        done, wgs84 = self.conversion, Geodetic(WGS84_DATUM)
        if done.source.datum == WGS84_DATUM and done.operation.steps:
            onward = Conversion(done.target, wgs84, done.operation.reversed())
        else:
            onward = Conversion.plan(done.target, wgs84, (layer.points for layer in self.layers))
        kind = done.heights.written_kind if self.has_heights else SEA_LEVEL  # which no shift alters
        onward = replace(onward, heights=HeightRule(kind, done.heights.target_unit))
        layers = []
        for layer in self.layers:
            moved = convert_layer(layer.name, layer.features, layer.points, onward)
            layers.append(replace(moved, faults=moved.faults | layer.faults))
        return replace(self, conversion=onward, layers=layers), onward.operation.remarks

    def _keeps_entities(self) -> bool:
        """Whether a DXF can be moved as it is: text and arcs need a plane at both ends, and no mirror between them."""
        source, target, first = self.conversion.source, self.conversion.target, self.layers[0].features
        in_planes = isinstance(source, Planar) and isinstance(target, Planar)
        return in_planes and first.axes(source, self.axis_order) == first.axes(source)

    def write(self, path: Path, kind: str, progress: Progress = unwatched) -> Outcome:
        """`kind` is the key of a format."""
        if kind not in drawing_writers():
            raise files.unknown_format(path, (writer.endings[0] for writer in drawing_writers().values()))
        writer, drawing = drawing_writers()[kind], self.drawing
        if writer.placement == Placement.WGS84 and not is_wgs84(self.conversion.target):
            text = tr(
                "By its standard, {} holds only WGS 84 longitude and latitude, so the file is in those and not in {}. "
                "GeoPackage, Shapefile, MapInfo and DXF take that system's own coordinates."
            )
            job, remarks = self._on_wgs84()
            outcome = job.write(path, kind, progress)
            return replace(
                outcome, notes=[text.format(writer.title, self.conversion.target.title), *remarks, *outcome.notes]
            )
        filing = filing_for(self.conversion.target, writer, self.places)
        notes = list(filing.notes)
        if isinstance(writer, Dxf) and isinstance(registry.feature_reader(drawing.path), Dxf):
            if self._keeps_entities():
                from isocol.formats.gis.dxf_moving import move_drawing

                total, faults, said = move_drawing(drawing.path, path, self.conversion, drawing.options, progress)
                return Outcome(total, faults, notes + said)
            text = tr(
                "Text, arcs and blocks cannot keep their form in degrees or in a mirror: only shapes are written."
            )
            notes.append(text)
        progress(0.0)
        layers = [self._filed(layer, filing) for layer in self.layers]
        notes += drawing.omissions + writer.save_drawing(path, layers, drawing.path)
        outcome = self.outcome
        if outcome.faults and writer.placement != Placement.DRAWING:
            notes.append(tr("A feature that failed keeps its attributes, and has no shape."))
        return replace(outcome, notes=list(dict.fromkeys(notes)))
