"""A layer's points as the rows of a table."""

import math
from collections.abc import Iterator

import numpy as np

from isocol.errors import IsocolError
from isocol.formats.gis.features import Features
from isocol.formats.gis.shape_lists import traits, vertices_of
from isocol.formats.tables.headings import heading_height_kind, heading_role
from isocol.formats.tables.text_tables import CHUNK, Chunk, InputTable
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geocentric, System

_SAME_PLACE = 1e-8  # degrees: about a millimetre


def overruled(features: Features, system: System) -> list[str]:
    """A note, if the user's word is not what the file says."""
    declared = features.declared
    if not isinstance(declared, System) or declared is system:
        return []
    if declared.datum == system.datum and declared.axes == system.axes:
        a, b = declared.layer_axes.read(vertices_of(features.shapes)[:1])
        point = Coordinates(a, b, np.zeros_like(a))
        by_file, by_user = declared.to_geodetic(point).horizontal, system.to_geodetic(point).horizontal
        if np.allclose(by_file, by_user, rtol=0, atol=_SAME_PLACE, equal_nan=True):
            return []
    return [tr("The file says that it is in {}, but it is read as {}.").format(declared.title, system.title)]


class FeatureTable(InputTable):
    """A row for each point, and an empty one for any other feature. A row's “line” is its feature's number, from 1."""

    def __init__(self, features: Features, system: System, axis_order: str) -> None:
        """`axis_order` is the user's word for what the file's first and second coordinates are, if there is one."""
        self.name, self._features = features.source, features
        found = traits(features.shapes)
        self._dimensions = np.where(found["vertices"] > 0, found["dimension"], -1)
        is_point = self._dimensions == 0
        if not is_point.any():
            raise IsocolError(tr("{} has no points.").format(self.name))
        self._has_z = bool(found["has_z"][is_point].any())

        axes, roles = features.axes(system, axis_order), ["name", *system.axes]
        if isinstance(system, Geocentric):
            if not self._has_z:
                raise IsocolError(tr("{} has no Z, which geocentric coordinates need.").format(self.name))
        elif self._has_z:
            roles.append("h")

        left_out = [features.name_field, *features.style_fields]
        fields = {key: values for key, values in features.fields.items() if any(values) and key not in left_out}
        height_field = None if self._has_z else next((key for key in fields if heading_role(key) == "h"), None)
        self.columns = ",".join(roles + ["h" if key == height_field else "-" for key in fields])
        if self._has_z:
            self.height_kind = features.z_kind
        elif height_field:
            self.height_kind = features.field_kinds.get(height_field) or heading_height_kind(height_field)
        self.notes = (*features.notes, *overruled(features, system))

        self._header, self._fields = roles + list(fields), list(fields.values())
        self._owners = np.repeat(np.arange(len(found)), np.where(is_point, found["vertices"], 1))
        vertices = vertices_of(features.shapes, self._has_z)[np.repeat(is_point, found["vertices"])]
        self._coordinates = np.full((len(self._owners), vertices.shape[1]), np.nan)
        self._coordinates[is_point[self._owners]] = np.column_stack([*axes.read(vertices), vertices[:, 2:]])

    def _row(self, index: int, coordinates: list[float]) -> list[str]:
        cells = ["" if math.isnan(value) else repr(value) for value in coordinates]
        return [self._features.names[index], *cells, *[values[index] or "" for values in self._fields]]

    def place(self, line: int) -> str:
        return self._features.place(line - 1)

    def refusal(self, line: int) -> str:
        match self._dimensions[line - 1]:
            case 0:
                return ""
            case 1:
                return tr("It is a line, not a point.")
            case 2:
                return tr("It is a polygon, not a point.")
        return tr("It has no geometry.")

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        count = len(self._owners)
        for start in range(-1, count, size):  # the header comes before row 0
            own = slice(max(start, 0), start + size)
            indices = self._owners[own].tolist()
            lines, rows = (
                [index + 1 for index in indices],
                list(map(self._row, indices, self._coordinates[own].tolist())),
            )
            self.share_read = min(own.stop / count, 1.0)
            yield ([0, *lines], [self._header, *rows]) if start < 0 else (lines, rows)
