"""The zone that `design` and `load` give to a script."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from isocol.api.arguments import text_or_path
from isocol.api.given_points import GivenPoints, note_hidden_zones
from isocol.api.notes import Notes
from isocol.arrays import Values
from isocol.errors import IsocolError
from isocol.formats.definitions.exporting import NeedsGrid, export_definition, grid_offer
from isocol.formats.saved.project_file import is_project_file, open_project, save_project
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.projections.base import Factors
from isocol.systems.base import System
from isocol.systems.conversion import Conversion
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone


@dataclass(frozen=True)
class Distortion:
    """m - 1 in parts per million. The mean and RMS are weighted by area; the extremes take in the border."""

    min_ppm: float
    max_ppm: float
    mean_ppm: float
    rms_ppm: float


class ZoneDesign:
    """A zone with its territory and datum, or a split into several zones.

    Latitudes and longitudes are in degrees on that datum. x is north and y is east, in its `unit`.
    """

    def __init__(self, project: Project) -> None:
        self._project = project

    def __repr__(self) -> str:
        system = self._project.system
        return f"<{system.title}: {system.kind}, {system.datum.title}>"

    @property
    def unit(self) -> str:
        """Of x and y: "m", "ft" (international feet) or "us-ft" (US survey feet)."""
        return self._project.length_unit.key

    @property
    def zones(self) -> tuple["ZoneDesign", ...]:
        """Each zone of a split, or the one zone itself."""
        split, surface = self._project.split, self._project.surface
        return tuple(ZoneDesign(Project(zone, surface=surface)) for zone in split.zones) if split else (self,)

    def forward(self, lat: ArrayLike, lon: ArrayLike) -> tuple[Values, Values]:
        """x and y. In a split, each point goes into the zone that holds it."""
        system, given, notes = self._project.system, GivenPoints.of(lat, lon), Notes()
        plane = given.through(Conversion.from_geodetic(system), notes).points
        note_hidden_zones(system, plane, notes)
        notes.give()
        return given.shaped(plane.a), given.shaped(plane.b)

    def inverse(self, x: ArrayLike, y: ArrayLike) -> tuple[Values, Values]:
        """Latitude and longitude."""
        given, notes = GivenPoints.of(x, y), Notes()
        geodetic = given.through(Conversion.to_geodetic(self._one_zone()), notes).points
        notes.give()
        return given.shaped(geodetic.a), given.shaped(geodetic.b)

    def factors(self, lat: ArrayLike, lon: ArrayLike) -> Factors:
        """The scale from the ellipsoid to the plane, and the meridian convergence."""
        system, given, notes = self._project.system, GivenPoints.of(lat, lon), Notes()
        geodetic = given.through(Conversion.from_geodetic(system), notes).geodetic
        found = system.factors(geodetic)
        if np.isnan(found.scale).any():
            raise IsocolError(system.why_unwritable(geodetic.row(int(np.isnan(found.scale).argmax()))))
        notes.give()
        return Factors(*map(given.shaped, (found.scale, found.convergence, found.meridian_scale)))

    def distortion(self) -> Distortion:
        """Over the territory: on the ellipsoid, or on the ground if the project was saved so."""
        surface, notes = self._project.surface, Notes()
        found = statistics(self._project.system, surface)
        if surface.on_ground:
            notes.routine.append(tr("Distortion is measured on the ground: {}.").format(surface.heights_title))
        if found.without_heights:
            notes.cautions.append(without_heights_note(found.without_heights))
        notes.give()
        return Distortion(**found.as_ppm())

    def to_wkt(self) -> str:
        """WKT2 that gives the same coordinates in PROJ, to 0.1 mm."""
        try:
            definition = export_definition(self._one_zone(), "wkt2")
        except NeedsGrid as error:
            how = tr("Save the zone, and run: isocol export FILE -o NAME.gsb")
            raise IsocolError(f"{error} {grid_offer()} {how}") from None
        Notes(routine=[text for text in (definition.check, *definition.notes) if text]).give()
        return definition.text

    def save(self, path: str | os.PathLike[str]) -> None:
        """As a project, which the window and the command line open. A loaded project keeps its points and lines."""
        save_unless_foreign(self._project, Path(text_or_path("path", path, tr("a file's path"))))

    def _one_zone(self) -> Zone:
        if self._project.split:
            raise IsocolError(tr("{} is several zones. Take one of its .zones.").format(self._project.system.title))
        return self._project.zone


def system_of(design: ZoneDesign) -> System:
    """A function and not a member, so that the system stays out of the public interface."""
    return design._project.system  # noqa: SLF001 (of this module's own class)


def without_heights_note(share: float) -> str:
    return tr("{:.1%} of the territory has no heights, and is left out of the figures.").format(share)


def save_unless_foreign(project: Project, path: Path) -> None:
    """A slip in the name must not replace a file of another kind."""
    exists = os.path.isfile(path)  # noqa: PTH113 (Path.is_file raises on a name that is too long)
    if exists and path.suffix.lower() != ".isocol" and not is_project_file(path):
        raise IsocolError(tr("{} exists and is not a project. Choose another name.").format(path))
    save_project(project, path)


def load(path: str | os.PathLike[str]) -> ZoneDesign:
    """The zone of a project file, or of an example by its name."""
    project, _ = open_project(text_or_path("path", path, tr("a file's path")))
    return ZoneDesign(project)
