"""`isocol.design`."""

import os
from collections.abc import Iterable

import numpy as np
import shapely

from isocol.api.arguments import (
    is_whole_number,
    one_of,
    questions_as_errors,
    text_or_code,
    text_or_path,
    wrong_argument,
)
from isocol.api.notes import LOG
from isocol.api.site import Site
from isocol.api.zone_design import ZoneDesign
from isocol.errors import IsocolError
from isocol.geodesy.numbers import one_number
from isocol.geodesy.units import ZONE_UNITS
from isocol.i18n import tr
from isocol.optimiser.goal import USUAL_DEGREE, Goal
from isocol.optimiser.optimise import optimise
from isocol.project.project import Project, View
from isocol.projections.families import FAMILIES
from isocol.systems.datums import datum_named
from isocol.territories.territory import Shape, Territory, assemble, has_doubtful_edge, polygons, unwrap_polygon


def design(
    territory: str | os.PathLike[str] | Shape,
    projection: str,
    *,
    degree: int = USUAL_DEGREE,
    criterion: str = "minimax",
    datum: str | int = "wgs84",
    unit: str = "m",
    collar: float | None = None,
) -> ZoneDesign:
    """The zone of one family that has the least distortion over a territory.

    `territory` is a country or region, a boundary file, or a shapely polygon of (longitude, latitude) on the datum.
    `degree` is that of a polynomial family. `criterion` is "minimax" (least worst case) or "airy" (least RMS).
    `unit` is that of x and y: "m", "ft" (international feet) or "us-ft" (US survey feet).
    `collar` is the width in km of the belt round the territory that the rational family holds tame.
    """
    if not is_whole_number(degree):
        raise wrong_argument("degree", degree, tr("a whole number"))
    width = None if collar is None else one_number(collar, "collar") * 1000
    goal = Goal(one_of("projection", projection, FAMILIES), criterion, int(degree), collar=width)
    size = ZONE_UNITS[one_of("unit", unit, ZONE_UNITS)].metres
    site = Site(_territory(territory), datum_named(text_or_code("datum", datum, tr("a datum's name or EPSG code"))))
    with questions_as_errors():
        zone, surface = site.load(_log)
    zone = optimise(zone.with_unit(size), goal, surface)
    return ZoneDesign(Project(zone, surface=surface, view=View(criterion=goal.criterion, collar=width)))


def _log(notes: Iterable[str]) -> None:
    """What was assumed or mended in a file is shown even where logging has not been set up."""
    for text in notes:
        LOG.warning("%s", text)


def _territory(value: object) -> str | Territory:
    if isinstance(value, shapely.Geometry):
        return _of_shape(value)
    return text_or_path("territory", value, tr("a place's name, a file's path or a shapely polygon"))


def _of_shape(shape: Shape) -> Territory:
    if shape.is_empty:
        raise IsocolError(tr("The territory is empty: it has no polygon with an area."))
    parts = polygons(shapely.force_2d(shape))
    if not parts or shapely.get_num_coordinates(parts).sum() != shapely.get_num_coordinates(shape):
        raise IsocolError(tr("A territory must consist of polygons, and this is a {}.").format(shape.geom_type))
    lon, lat = shapely.get_coordinates(parts).T
    if not ((np.abs(lat) <= 90) & (np.abs(lon) <= 360)).all():
        raise IsocolError(tr("A shape's vertices must be (longitude, latitude) in degrees, in that order."))
    if any(map(has_doubtful_edge, parts)):
        raise IsocolError(
            tr("An edge spans over 180° of longitude, and could run either way round the Earth. Add vertices along it.")
        )
    parts = [unwrap_polygon(part) for part in parts]
    for part in parts:
        if not part.is_valid:
            raise IsocolError(tr("The shape is not a valid polygon: {}.").format(shapely.is_valid_reason(part)))
    return Territory(tr("New zone"), assemble(parts))
