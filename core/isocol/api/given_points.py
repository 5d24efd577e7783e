"""A caller's scalars or arrays, taken through a conversion and given back in their own shape."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from isocol.api.arguments import about_point, finite_arrays, is_whole_number, wrong_argument
from isocol.api.notes import Notes
from isocol.arrays import Floats, Indices, Values, unwrap
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.systems.base import Coordinates, System
from isocol.systems.conversion import Conversion, Converted
from isocol.systems.zoned import Zoned


@dataclass(frozen=True)
class GivenPoints:
    points: Coordinates
    shape: tuple[int, ...]

    @classmethod
    def of(cls, a: ArrayLike, b: ArrayLike, c: ArrayLike = 0.0) -> "GivenPoints":
        first, second, third = finite_arrays(a, b, c)
        return cls(Coordinates(first.flatten(), second.flatten(), third.flatten()), first.shape)

    def in_zones(self, system: System, zone: object) -> "GivenPoints":
        """With one zone's label for all the points, or a label for each."""
        if not isinstance(system, Zoned):
            raise IsocolError(tr("{} is one system, and has no zones to name.").format(system.title))
        expected = tr("one zone's label, or one for each point")
        try:
            labels = np.broadcast_to(np.asarray(zone, dtype=object), self.shape).ravel().tolist()
        except ValueError:
            raise wrong_argument("zone", zone, expected) from None
        if not all(isinstance(label, str) or is_whole_number(label) for label in labels):
            raise wrong_argument("zone", zone, expected)
        numbers = {label: system.parse_label(str(label)) for label in set(labels)}
        zones = np.array([numbers[label] for label in labels], dtype=np.intp)
        points = replace(self.points, zones=zones)
        if (system.zones_of(points) != zones).any():
            text = tr("In {}, the zone is the prefix of Y. If Y has none, name the zone in the system, after a colon.")
            raise IsocolError(text.format(system.title))
        return replace(self, points=points)

    def through(self, conversion: Conversion, notes: Notes) -> Converted:
        """Raises on the first point that fails, and adds a caution if any is outside an area of use."""
        result = conversion.run(self.points)
        if result.failed.any():
            raise IsocolError(self._explained(conversion, int(result.failed.argmax())))
        if result.outside.any():
            caution = self._explained(conversion, int(result.outside.argmax()))
            others = int(result.outside.sum()) - 1
            if others:
                caution += " " + tr("Further points outside the area of use: {}.").format(others)
            notes.cautions.append(caution)
        return result

    def _explained(self, conversion: Conversion, index: int) -> str:
        return about_point(conversion.explain(self.points.row(index)), index, self.points.a.size)

    def shaped(self, values: Floats) -> Values:
        return unwrap(values.reshape(self.shape))

    def zone_labels(self, system: Zoned, zones: Indices) -> Values:
        labels = np.array([system.label(zone) for zone in zones.tolist()], dtype=str).reshape(self.shape)
        return labels if self.shape else labels.item()


def note_hidden_zones(system: System, points: Coordinates, notes: Notes) -> None:
    """For results that go back without their zones, where x and y do not show them."""
    if not (isinstance(system, Zoned) and system.needs_zone_column):
        return
    labels = [system.label(zone) for zone in np.unique(system.zones_of(points)).tolist()]
    if len(labels) == 1:
        notes.routine.append(tr("x and y are in zone {}.").format(labels[0]))
    elif labels:
        text = tr("The points are in different zones ({}), which x and y do not show. Use convert(return_zone=True).")
        notes.cautions.append(text.format(", ".join(labels)))
