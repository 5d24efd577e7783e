"""What one picture of the map shows."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.geodesy.bounds import Bounds
from isocol.project.extent import is_sliver, part_with_work
from isocol.project.project import Project
from isocol.survey.points import locate
from isocol.systems.base import Coordinates, Planar
from isocol.territories.overlays import Overlay
from isocol.territories.surface import Places, Priorities
from isocol.territories.terrain import Heights, smoothed
from isocol.territories.territory import Territory
from isocol.zones import isolines
from isocol.zones.distortion import Statistics, statistics
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone, ZoneSet

_MOST_NODES = 3000  # at which a field's span is sought


@dataclass(frozen=True)
class Setting:
    """What stays the same on the map while a zone is dragged. `zones` are the parts of a split."""

    region: Territory | None = None
    zones: tuple[Territory, ...] = ()
    districts: tuple[Territory, ...] = ()
    heights: Heights | None = None
    weights: Places | Priorities | None = None
    overlays: tuple[Overlay, ...] = ()
    context: bool = True
    sheets: int = 0
    state_zones: str = ""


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

    @property
    def must_clip(self) -> bool:
        """Outside its territory a confined projection runs wild, and a split has no zone."""
        return isinstance(self._owner, ZoneSet) or self._owner.projection.confined

    @property
    def clipped(self) -> bool:
        """Whether the field stops at the territory."""
        return self.must_clip or self.project.view.clip

    @cached_property
    def subject(self) -> tuple[Floats, Floats]:
        """The latitudes and longitudes that a whole picture must hold."""
        if isinstance(self._owner, Zone) and is_sliver(self._owner):
            return part_with_work(self.project).frame()
        if not self.clipped:
            return self.bounds.frame()
        lon, lat = shapely.get_coordinates(self.region.coarse.segmentize(self.bounds.width / 16)).T
        return lat, lon

    @property
    def setting(self) -> Setting:
        project, view = self.project, self.project.view
        territory = self._owner.territory
        return Setting(
            region=self.region if territory or isinstance(self._owner, ZoneSet) else None,
            zones=tuple(zone.region for zone in self._owner.zones) if isinstance(self._owner, ZoneSet) else (),
            districts=territory.districts if territory else (),
            heights=project.surface.heights if view.relief else None,
            weights=project.surface.weights,
            overlays=project.overlays,
            context=view.context,
            sheets=view.sheets,
            state_zones=view.state_zones,
        )

    @cached_property
    def field(self) -> MapField:
        view, surface = self.project.view, self.project.surface
        return MapField(
            view.field, self.system, replace(surface, heights=smoothed(surface.heights)), view.unit, view.degree
        )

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
