"""Rosreestr's XML: extracts and cadastral plans of territory, in the older schemas and the newer."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import Question
from isocol.formats.filetypes.base import FeatureReader
from isocol.formats.filetypes.rosreestr_archives import ENDINGS, holds_any, read_register
from isocol.formats.filetypes.rosreestr_parcels import Group, group_parcels, joined, listed
from isocol.formats.filetypes.rosreestr_xml import OtherXml
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.features import Features
from isocol.formats.gis.rings import nested
from isocol.formats.saved.library_names import spelling
from isocol.formats.tables.text_tables import Options
from isocol.geodesy.numbers import trimmed
from isocol.i18n import QT_TR_NOOP, tr
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Coordinates, System
from isocol.systems.zoned import Zoned

PARCELS, VERTICES = "parcels", "vertices"


def layer_name(kind: str, group: Group) -> str:
    return f"{kind} ({group.title})" if group.title else kind


def read_groups(path: Path, options: Options, feature_endings: Collection[str]) -> tuple[list[Group], list[str]] | None:
    """A user's file with notes on it, or None if it is for another reader. An archive that also has other files of
    features is left to the choice of a layer, until the user has chosen the parcels."""
    if path.suffix.lower() not in ENDINGS:
        return None
    others = set(feature_endings).difference(ENDINGS)
    if path.suffix.lower() == ".zip" and not options.layer.startswith(PARCELS) and holds_any(path, others):
        return None
    try:
        return group_parcels(read_register([path], path.name, options.encoding), path.name)
    except OtherXml:
        if path.suffix.lower() == ".zip":
            return None
        raise


def groups_in_layer(name: str, groups: list[Group], layer: str) -> list[Group]:
    """All of them, unless the user has named a layer."""
    layers = {layer_name(PARCELS, group): group for group in groups}
    if layer and layer not in layers:
        raise Question(tr("{} has no layer “{}”.").format(name, layer), "layer", list(layers))
    return [layers[layer]] if layer else groups


def are_zones_of(groups: list[Group], system: System | None) -> bool:
    """Whether the system takes its zone from Y's prefix, and the names that the groups state are of one region."""
    if not isinstance(system, Zoned) or system.needs_zone_column:
        return False
    named = [(group.prefix, *spelling(group.stated)) for group in groups if group.stated]
    zones = {(prefix, zone) for prefix, _, zone in named if zone}
    x, y = np.array([group.parcels[0].rings[0].vertices[0] for group in groups]).T
    return (
        len({region for _, region, _ in named}) <= 1
        and len(zones) == len(dict(zones))
        and bool(system.zones_of(Coordinates(x, y, np.zeros_like(x))).all())
    )


def _as_one_system(groups: list[Group], dataset: Dataset) -> list[Group]:
    """One group, if they are zones of the user's system or of the file's own, and the user has named none of them."""
    if len(groups) == 1 or dataset.layer not in ("", PARCELS, VERTICES):
        return groups
    whole = joined(groups)
    system = dataset.system or whole.declared
    if not isinstance(system, System) or not are_zones_of(groups, system):
        return groups
    text = tr("These were read together as {}, each vertex in the zone that its Y begins with: {}.")
    dataset.notes.append(text.format(system.title, "; ".join(group.title for group in groups)))
    return [whole]


def check_one_answer(name: str, groups: list[Group], answer: System | None) -> None:
    """One system from the user cannot stand for several in the file, unless they are its zones, as Y shows."""
    known = all(isinstance(group.declared, System) for group in groups)
    if not (len(groups) == 1 or known or are_zones_of(groups, answer)):
        raise which_layer(name, groups)


def which_layer(name: str, groups: list[Group], layers: Sequence[str] = ()) -> Question:
    text = tr("{} mixes systems or zones: {}. Take one at a time, or name the region if they are its zones.")
    titles = "; ".join(group.title for group in groups)
    return Question(text.format(name, titles), "layer", layers or [layer_name(PARCELS, group) for group in groups])


def stated_note(group: Group) -> list[str]:
    if isinstance(group.declared, System):
        return [tr("The file states “{}”, which in your library is {}.").format(group.stated, group.declared.title)]
    return [str(group.declared)] if group.declared else []


def _laid_out(group: Group, vertices: Floats) -> Floats:
    axes = group.declared.layer_axes if isinstance(group.declared, System) else LayerAxes()
    return axes.write(vertices[:, 0], vertices[:, 1])


def parcel_features(group: Group, source: str) -> Features:
    shapes = [nested([_laid_out(group, ring.vertices) for ring in parcel.rings]) for parcel in group.parcels]
    fields = {
        "name": [parcel.number for parcel in group.parcels],
        "area": ["" if parcel.area is None else trimmed(parcel.area, 2) for parcel in group.parcels],
    }
    return Features(source, group.declared, shapes, fields, stated_note(group), fixed_axes=True)


def _vertex_features(group: Group, source: str) -> Features:
    fields: dict[str, list[str]] = {"name": [], "cad_number": [], "contour": [], "ring": []}
    for parcel in group.parcels:
        before = 0
        for ring_number, ring in enumerate(parcel.rings, 1):
            count = len(ring.numbers)
            fields["name"] += [number or str(place) for place, number in enumerate(ring.numbers, before + 1)]
            fields["cad_number"] += [parcel.number] * count
            fields["contour"] += [ring.contour] * count
            fields["ring"] += [str(ring_number)] * count
            before += count
    vertices = np.concatenate([ring.vertices for parcel in group.parcels for ring in parcel.rings])
    return Features(
        source,
        group.declared,
        list(shapely.points(_laid_out(group, vertices))),
        fields,
        stated_note(group),
        fixed_axes=True,
    )


def divided_parcels(groups: list[Group]) -> list[str]:
    """The numbers of those that have contours in several groups."""
    counts = Counter((parcel.index, parcel.number) for group in groups for parcel in group.parcels)
    return [number for (_, number), count in counts.items() if count > 1]


def division_note(groups: list[Group]) -> list[str]:
    text = tr("These parcels have contours in several systems or zones, and each layer holds only its own: {}.")
    divided = divided_parcels(groups)
    return [text.format(listed(divided))] if divided else []


class Rosreestr(FeatureReader):
    """Each system and zone has a layer of parcels and one of their vertices."""

    key = "rosreestr"
    title = QT_TR_NOOP("Rosreestr XML")
    endings = ENDINGS

    def layers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        """The documents of one archive are read together, with the first of them."""
        members = sorted(dataset.scratch.iterdir()) if dataset.path.parent == dataset.scratch else [dataset.path]
        own = [member for member in members if member.suffix.lower() in ENDINGS]
        if dataset.path != own[0]:
            return {}
        try:
            groups, notes = group_parcels(read_register(own, dataset.name, dataset.encoding), dataset.name)
        except OtherXml as refusal:
            if own == members:
                raise
            if refusal.known:  # and not, say, a Shapefile's metadata
                dataset.notes.append(str(refusal))
            return {}
        groups = _as_one_system(groups, dataset)
        dataset.notes.extend(notes + division_note(groups))
        taken: list[Group] = []
        names = {layer_name(kind, group): (kind, group) for kind in (PARCELS, VERTICES) for group in groups}

        def read(kind: str, group: Group) -> Features:
            """Only one group at a time, or a system that the user states for one would be applied to the others."""
            taken.append(group)
            if group is not taken[0]:
                raise which_layer(dataset.name, groups, list(names))
            return (parcel_features if kind == PARCELS else _vertex_features)(group, dataset.name)

        return {name: partial(read, *content) for name, content in names.items()}
