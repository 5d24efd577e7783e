"""Territories from users' files."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Question
from isocol.formats import registry
from isocol.formats.feature_files import LINES, POLYGONS, read_features
from isocol.formats.filetypes import rosreestr
from isocol.formats.filetypes.rosreestr_parcels import Group
from isocol.formats.gis.catalogues import read_catalogue
from isocol.formats.gis.features import Features, no_system, own_system
from isocol.formats.gis.placing import Placing
from isocol.formats.gis.rings import could_be_degrees, nested, parcel_rows
from isocol.formats.tables.parcel_labels import FEWEST_VERTICES
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import InputTable, Options
from isocol.i18n import tr
from isocol.systems.base import Geodetic, System
from isocol.systems.datums import Datum
from isocol.territories.territory import Shape, Territory, assemble, has_doubtful_edge, polygons, unwrap_polygon

_MOST_OFFERED, _MOST_REPORTED = 30, 10  # names in a message


@dataclass(frozen=True)
class Selection:
    """What the user has settled about a boundary file. `width` is in metres, and makes lines a corridor."""

    features: tuple[str, ...] = ()
    system: System | None = None
    width: float = 0.0
    options: Options = field(default_factory=Options)


def _table_features(table: InputTable, selection: Selection, datum: Datum) -> tuple[Features, System]:
    """With no system stated, the table is tried as B and L on `datum`."""
    system = selection.system or Geodetic(datum)
    try:
        reader = PointReader(table, system, selection.options)
    except Question as question:
        if question.option == "columns" and not question.choices and not selection.system:
            raise no_system(table.name) from None
        raise
    catalogue = read_catalogue(reader)
    vertices = system.layer_axes.write(*catalogue.points.horizontal)
    parcels = {name: [vertices[rows] for rows in rings] for name, rings in parcel_rows(catalogue).items()}
    rings, notes = [ring for own in parcels.values() for ring in own], list(catalogue.notes)
    if not selection.system:
        if not all(map(could_be_degrees, rings)):
            raise no_system(table.name)
        notes.append(tr("B and L were taken to be on {}.").format(datum.title))
    if min(map(len, rings)) < (2 if selection.width else FEWEST_VERTICES):
        raise IsocolError(tr("A polygon needs at least three vertices."))
    shapes = [shapely.MultiLineString(own) if selection.width else nested(own) for own in parcels.values()]
    return Features(table.name, None, shapes, {"name": list(parcels)}, notes), system


def _register_features(
    name: str, groups: list[Group], notes: list[str], selection: Selection, datum: Datum
) -> tuple[Features, System]:
    """Parcels in several systems or zones are brought together as B and L."""
    offered = rosreestr.groups_in_layer(name, groups, selection.options.layer)
    if len(offered) == 1:
        features = rosreestr.parcel_features(offered[0], name)
        system = own_system(name, features.declared, selection.system)
        said = [] if selection.system and isinstance(features.declared, System) else features.notes
        return replace(features, notes=notes + rosreestr.division_note(groups) + said), system
    if selection.system and not rosreestr.are_zones_of(offered, selection.system):
        raise rosreestr.which_layer(name, offered)
    rosreestr.check_one_answer(name, offered, selection.system)
    shapes, names, notes = list[Shape](), list[str](), list(notes)
    for group in offered:
        features = rosreestr.parcel_features(group, name)
        placing = Placing(features, own_system(name, features.declared, selection.system), datum)
        shapes += map(placing.place, features.shapes)
        names += features.names
        notes += features.notes + placing.notes
    return Features(name, None, shapes, {"name": names}, list(dict.fromkeys(notes))), Geodetic(datum)


def open_features(path: Path, selection: Selection, datum: Datum) -> tuple[Features, System]:
    if register := rosreestr.read_groups(path, selection.options, registry.feature_endings()):
        return _register_features(path.name, *register, selection, datum)
    if not registry.holds_features(path):
        return _table_features(registry.table_reader(path).read_table(path, selection.options), selection, datum)
    preferred = (LINES, POLYGONS) if selection.width else (POLYGONS, LINES)
    features = read_features(path, selection.options, *preferred)
    return features, own_system(path.name, features.declared, selection.system)


def _chosen(features: Features, wanted: Sequence[str]) -> list[tuple[str, Shape]]:
    """Those that are wanted by name or as `#number`; or all. Features with no shape are left out."""
    wanted_keys = {item.casefold() for item in wanted}
    own_keys = [{name.casefold(), f"#{number}"} for number, name in enumerate(features.names, 1)]
    if missing := wanted_keys.difference(*own_keys):
        offered = ", ".join(features.names[:_MOST_OFFERED])
        raise IsocolError(tr("{} has no feature “{}”. It has: {}.").format(features.source, min(missing), offered))
    return [
        (name, shape)
        for name, shape, keys in zip(features.names, features.shapes, own_keys, strict=True)
        if (not wanted or keys & wanted_keys) and shape is not None and not shape.is_empty
    ]


def _lines(shape: Shape) -> list[Floats]:
    if shape.geom_type in ("LineString", "LinearRing"):
        return [shapely.get_coordinates(shape)] if len(shape.coords) > 1 else []
    return [line for part in getattr(shape, "geoms", ()) for line in _lines(part)]


def _areas(named_shapes: list[tuple[str, Shape]], notes: list[str]) -> list[Territory]:
    """A territory for each feature that has an area. Invalid rings are repaired, with a note."""
    areas, repaired = [], []
    for name, shape in named_shapes:
        if any(map(has_doubtful_edge, polygons(shape))):
            notes.append(tr("An edge of {} spans over 180° of longitude, and was taken the short way.").format(name))
        pieces = [unwrap_polygon(piece) for piece in polygons(shape)]
        if not shapely.is_valid(pieces).all():
            repaired.append(name)
            valid = shapely.make_valid(pieces, method="structure", keep_collapsed=False)
            pieces = [polygon for piece in valid for polygon in polygons(piece)]
        if pieces:
            areas.append(Territory(name, assemble(pieces)))
    if repaired:
        notes.append(tr("Invalid rings were repaired in: {}.").format(", ".join(repaired[:_MOST_REPORTED])))
    return areas


def read_territory(path: Path, selection: Selection, datum: Datum) -> tuple[Territory, list[str]]:
    """The territory in B and L on `datum`, and notes for the user."""
    features, system = open_features(path, selection, datum)
    placing = Placing(features, system, datum)
    chosen = [(name, placing.place(shape)) for name, shape in _chosen(features, selection.features)]
    notes = features.notes + placing.notes
    title = chosen[0][0] if len(chosen) == 1 and features.name_field else path.stem

    lines = [line for _, shape in chosen for line in _lines(shape)]
    if lines and selection.width:
        return replace(Territory.corridor(title, lines, selection.width), source=path.name), notes
    if areas := _areas(chosen, notes):
        return replace(Territory.union(areas), name=title, source=path.name), notes
    if lines:
        text = tr("{} has lines but no polygons. Give the width of a corridor along them.")
        raise Question(text.format(path.name), "width")
    raise IsocolError(tr("{} has no polygons: only points, or nothing with an area.").format(path.name))
