"""A foreign definition as a zone: editable where it is one of our families, and computed by PROJ otherwise."""

from contextlib import suppress
from dataclasses import replace

from isocol.errors import IsocolError
from isocol.formats.definitions.exporting import export_definition
from isocol.formats.definitions.recognising import area_for, in_unit, off_the_poles, own_family
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import METRE, names_a_unit, zone_unit
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.projections.family import Family
from isocol.systems import routes
from isocol.systems.base import Grid, System
from isocol.systems.foreign import ForeignGrid, foreign_system
from isocol.territories.territory import Territory
from isocol.zones.zone import Zone

_POLE_TO_POLE = 60  # degrees of latitude: taller bounds are a state zone's, and are cut to the territory


def _imported(grid: ForeignGrid, box: Bounds) -> tuple[Zone, list[str]]:
    """The zone over a box, and notes. It keeps a unit that a zone can have, and otherwise is in metres."""
    if missing := routes.defining_grid(grid.datum):
        text = tr("{} is defined by the grid file {}, which is not installed. Its projection alone would mislead.")
        raise IsocolError(text.format(grid.title, missing))
    projection: Projection | None = own_family(grid.projection, box)
    name, datum, notes = grid.name, grid.datum, []
    unit = zone_unit(grid.unit) or METRE
    if not projection:
        projection = in_unit(grid.projection, unit)
        datum = projection.datum
        notes.append(tr("This projection is computed by PROJ: its isocols can be seen, but it cannot be edited."))
        notes += grid.direction_remarks
    if not zone_unit(grid.unit):
        name = METRE.renamed(name) if names_a_unit(name) else name + METRE.in_names
        notes.append(tr("The zone is shown in metres, where the definition has another unit."))
    zone = Zone(name, datum, projection, box, published=True, unit=unit.metres)
    return zone, notes + zone.remarks


def import_zone(definition: str, territory: Territory | None = None) -> tuple[Zone, list[str]]:
    """The zone, and notes for the user. It keeps `territory` if that reaches into the definition's area."""
    return zone_from_system(foreign_system(definition), territory)


def _bounds_for(territory: Territory, box: Bounds, *, stated: bool) -> Bounds:
    """Raises if the territory does not reach into the box. A box that was only guessed gives way."""
    inside = territory.within(box).proposed_bounds()
    if not stated:
        return territory.proposed_bounds()
    if box.north - box.south > _POLE_TO_POLE:
        return replace(box, south=inside.south, north=inside.north)
    return box


def _shrunk(box: Bounds, share: float) -> Bounds:
    (lat, lon), up, across = box.centre, (box.north - box.south) * share / 2, box.width * share / 2
    return Bounds(lat - up, lat + up, lon - across, lon + across)


def _over(zone: Zone, territory: Territory | None, *, stated: bool) -> Zone:
    """The zone with the territory, if that reaches into its bounds."""
    if territory:
        with suppress(IsocolError):
            return replace(zone, territory=territory, bounds=_bounds_for(territory, zone.bounds, stated=stated)).check()
    with suppress(IsocolError):
        return zone.check()
    # A polynomial is tame only over its own territory, which a definition does not carry: keep the part that works.
    for share in (0.8, 0.6, 0.4, 0.2):
        with suppress(IsocolError):
            return replace(zone, bounds=_shrunk(zone.bounds, share)).check()
    return zone.check()


def _as_foreign(system: System) -> ForeignGrid:
    """A plane system that is neither a zone nor of one of our families."""
    if isinstance(system, ForeignGrid):
        return system
    if not isinstance(system, Grid):
        raise IsocolError(tr("{} is not one plane system, so it has no isocols of its own.").format(system.title))
    return ForeignGrid(export_definition(system, "wkt2").text)


def zone_from_system(system: System, territory: Territory | None) -> tuple[Zone, list[str]]:
    """Any single plane system as a zone."""
    if isinstance(system, Zone):
        return system, []
    if isinstance(system, Grid) and isinstance(system.projection, Family) and system.bounds:
        zone = Zone(system.title, system.datum, system.projection, off_the_poles(system.bounds, 84), published=True)
        return _over(zone, territory, stated=True), []
    grid = _as_foreign(system)
    zone, notes = _imported(grid, off_the_poles(grid.bounds or area_for(grid.projection), 89))
    return _over(zone, territory, stated=grid.bounds is not None), notes


def existing_grid(system: System, like: Zone) -> Zone:
    """A system over all of another zone's region, whatever its own area of use."""
    zone = _imported(system, like.bounds)[0] if isinstance(system, ForeignGrid) else zone_from_system(system, None)[0]
    return replace(zone, bounds=like.bounds, territory=like.territory).check()
