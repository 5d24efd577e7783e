"""What one picture of the map shows."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.bounds import Bounds
from isocol.project.project import Project
from isocol.survey.points import locate
from isocol.systems.base import Coordinates, Planar
from isocol.territories.territory import Territory
from isocol.zones import isolines
from isocol.zones.distortion import Statistics, statistics
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone, ZoneSet

_MOST_NODES = 3000  # at which a field's span is sought


@dataclass(frozen=True, eq=False)
class Scene:
    """`system` is the one whose distortion is shown: the project's own, or one that is being previewed."""

    project: Project
    system: Planar
    statistics: Statistics
    points: Coordinates

    @classmethod
    def of(cls, project: Project) -> "Scene":
        return cls(
            project,
            project.system,
            statistics(project.system, project.surface),
            locate(project.points, project.system)[0],
        )

    @property
    def _owner(self) -> Zone | ZoneSet:
        return self.system if isinstance(self.system, Zone | ZoneSet) else self.project.zone

    @property
    def zone(self) -> Zone:
        """The zone whose plane the map is drawn in."""
        return self.system if isinstance(self.system, Zone) else self.project.zone

    @property
    def bounds(self) -> Bounds:
        return self._owner.bounds

    @property
    def region(self) -> Territory:
        return self._owner.region

    @cached_property
    def field(self) -> MapField:
        view = self.project.view
        return MapField(view.field, self.system, self.project.surface, view.unit, view.degree)

    @cached_property
    def span(self) -> tuple[float, float]:
        """The field's least and greatest value over the territory."""
        if self.field.kind in ("length", "tolerance"):
            return self.statistics.minimum, self.statistics.maximum
        nodes = self.statistics.samples
        every = 1 + len(nodes) // _MOST_NODES
        values = self.field.at(nodes.lat[::every], nodes.lon[::every])
        values = values[np.isfinite(values)]
        return (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)

    @property
    def uniform(self) -> bool:
        """Whether the field is the same everywhere, but for rounding."""
        low, high = self.span
        return high - low <= 1e-13

    @cached_property
    def step(self) -> float:
        return self.project.view.step or self.field.step(*self.span)

    def levels(self, low: float, high: float) -> list[float]:
        if self.field.kind == "tolerance":
            return [-self.project.view.tolerance, self.project.view.tolerance]
        return [] if self.uniform else isolines.levels(low, high, self.step)

    def shade(self, values: Floats) -> Floats:
        """Places on the colour ramp, from -1 to 1."""
        low, high = self.span
        if self.field.kind == "series":
            return (values - low) / max(high - low, 1)
        return values / max(-low, high, 1e-12)
