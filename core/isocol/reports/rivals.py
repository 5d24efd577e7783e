"""Existing grids as rows of a comparison."""

from dataclasses import replace

from isocol.errors import IsocolError
from isocol.formats.definitions.importing import existing_grid
from isocol.i18n import tr
from isocol.optimiser.compare import Candidate, judged, state_zones_row
from isocol.systems.base import Grid, System
from isocol.systems.state_zones import StateZones
from isocol.territories.surface import Surface
from isocol.zones.zone import Zone


def rival_row(key: str, system: System, like: Zone, surface: Surface, collar: float | None) -> Candidate:
    """The system judged over the region of the zone `like`."""
    try:
        if isinstance(system, StateZones):
            return replace(state_zones_row(key, system, like.region, surface, collar), title=system.title)
        row = judged(key, system.title, existing_grid(system, like), surface, collar)
    except IsocolError as error:
        return Candidate(key, system.title, message=str(error))
    if row.statistics and isinstance(system, Grid) and system.bounds and not system.bounds.overlap(like.bounds):
        return replace(row, message=tr("The territory is outside its area of use."))
    return row
