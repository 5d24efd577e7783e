"""The features of one layer of a file, as any format's reader gives them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from isocol.errors import IsocolError, Question
from isocol.formats.gis.drawings import drawing_axes
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import type_names
from isocol.formats.tables.text_tables import NORTH_EAST
from isocol.i18n import tr
from isocol.systems.axes import LayerAxes
from isocol.systems.base import Geocentric, System
from isocol.territories.territory import Shape

_NAME_FIELDS = ("name", "имя", "название", "наименование", "name_ru", "name_en", "title", "label")
_LETTER = re.compile(r"[^\W\d]")
_SAMPLED_VALUES = 20

Declared = System | IsocolError | None
"""A file's own system, or why its definition is refused, or None if it has none."""


@dataclass(frozen=True)
class Features:
    """Shapes are as the file holds them: their `axes` read them."""

    source: str
    declared: Declared
    shapes: Sequence[Shape]
    fields: Mapping[str, Sequence[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    z_kind: str = ""
    """The kind of height that the shapes' Z is, if the format defines that."""
    field_kinds: dict[str, str] = field(default_factory=dict)
    """Likewise for fields that hold heights."""
    style_fields: tuple[str, ...] = ()
    """Fields that only say how a viewer draws the features."""
    field_types: dict[str, str] = field(default_factory=dict)
    """numpy's name for the type of each field that is not text."""
    omissions: list[str] = field(default_factory=list)
    """Notes on what the layer has and these features lack."""
    is_drawing: bool = False
    """Whether X is to the east and Y to the north, whatever the system's own axes are."""
    fixed_axes: bool = False
    """Whether the format itself says which coordinate is which, so that the user's word does not count."""
    id_field: str = ""
    """The field that holds the features' own identifiers, where the format keeps those apart from the attributes."""
    text_field: str = ""
    """The field that holds what a text object shows."""

    def axes(self, system: System, order: str = "") -> LayerAxes:
        """`order` is the user's word for what the file's first and second coordinates are, if there is one."""
        axes = drawing_axes(system)[0] if self.is_drawing else system.layer_axes
        if not order or self.fixed_axes or isinstance(system, Geocentric):
            return axes
        return replace(axes, b_first=order != NORTH_EAST)

    @property
    def own_fields(self) -> Mapping[str, Sequence[str]]:
        """Without those that a format with styles adds to every layer."""
        if not self.style_fields:
            return self.fields
        return {
            key: values
            for key, values in self.fields.items()
            if any(values) and (key == "id" or key not in self.style_fields)
        }

    @cached_property
    def name_field(self) -> str | None:
        """One with a usual name; or else one with “name” in its name; or else the first that holds words."""
        filled = [key for key, values in self.fields.items() if any(values)]
        ranked = [key for wanted in _NAME_FIELDS for key in filled if key.casefold() == wanted]
        ranked += [key for key in filled if "name" in key.casefold()]
        if self.is_drawing:
            filled = [key for key in filled if key not in ("entity", "handle", "block")]
        ranked += [key for key in filled if _LETTER.search("".join(self.fields[key][:_SAMPLED_VALUES]))]
        return ranked[0] if ranked else None

    @cached_property
    def names(self) -> Sequence[str]:
        """A feature with no name goes by its number."""
        names = self.fields[self.name_field] if self.name_field else [""] * len(self.shapes)
        return Packed(name or str(number) for number, name in enumerate(names, 1))

    def place(self, index: int) -> str:
        """Which feature it is, as a message says it."""
        if self.is_drawing:
            return f"{self.fields['entity'][index]} #{self.fields['handle'][index]}"
        if self.name_field and (name := self.fields[self.name_field][index]):
            return tr("feature {} (“{}”)").format(index + 1, name)
        return tr("feature {}").format(index + 1)

    def has(self, kind: str) -> bool:
        return any(kind in name for name in type_names(self.shapes))


def no_system(name: str) -> Question:
    return Question(tr("{} does not say which coordinate system it is in.").format(name), "system")


def own_system(name: str, declared: Declared, stated: System | None) -> System:
    """The system that the user states for a file, or else the one that it declares."""
    if stated:
        return stated
    if isinstance(declared, IsocolError):
        raise Question(f"{name}: {declared}", "system")
    if not declared:
        raise no_system(name)
    return declared
