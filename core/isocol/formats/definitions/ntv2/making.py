"""A zone's grid: as fine as a millimetre needs and its size allows, and checked."""

import math
from contextlib import suppress
from dataclasses import dataclass

from isocol.errors import IsocolError, Progress, part_of
from isocol.formats.definitions.exporting import as_zone
from isocol.formats.definitions.ntv2.checking import worst_miss
from isocol.formats.definitions.ntv2.gsb import Subgrid, file_size, gsb_bytes
from isocol.formats.definitions.ntv2.layout import Layout
from isocol.formats.definitions.ntv2.ordinary import ordinary_projection
from isocol.formats.definitions.ntv2.shifts import Shifts
from isocol.formats.definitions.ntv2.texts import Texts
from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.systems.base import Grid, System
from isocol.systems.foreign import ForeignProjection
from isocol.systems.zoned import Zoned
from isocol.territories.territory import Territory
from isocol.zones.zone import Zone

ACCURACY = 1e-3  # metres
MOST_BYTES = 60_000_000
_SPARE = 0.93  # of what the interpolation may miss, since its error is foreseen only at the probes
_ROUNDING = 1e-7  # of a shift: it is rounded to 32 bits in the file, and by PROJ again as radians
_ATTEMPTS = 6
_SMALL = 0.1  # of the size allowed: such a grid has its spacing halved if it misses
_SURPRISE = 10  # a miss so many times what was foreseen is not one of interpolation


@dataclass(frozen=True)
class ZoneGrid:
    """`miss` is the worst found over `area`, and `largest_shift` what is missed without the grid; both in metres."""

    texts: Texts
    area: Territory
    subgrids: list[Subgrid]
    data: bytes
    miss: float
    largest_shift: float
    bytes_wanted: int
    """For `ACCURACY`, if that is more than it may have; otherwise 0."""

    @property
    def too_long_for_32_bits(self) -> bool:
        return _ROUNDING * self.largest_shift > ACCURACY

    @property
    def whole_bounds(self) -> bool:
        return bool(self.area.shape.equals(Territory.box(self.texts.zone.bounds).shape))


def zone_for_grid(system: System) -> Zone:
    if isinstance(system, Zoned):
        text = tr("{} is several zones. Export one at a time: add its number after a colon.")
        raise IsocolError(text.format(system.title))
    if not isinstance(system, Grid):
        raise IsocolError(tr("An NTv2 grid is made for one plane zone, which {} is not.").format(system.title))
    if isinstance(system.projection, ForeignProjection) and system.projection.directions != ("north", "east"):
        raise IsocolError(tr("An NTv2 grid cannot turn the axes of {} to the north and east.").format(system.title))
    unit_of(system.unit)
    return as_zone(system).check()


def _layout(texts: Texts, most_bytes: int) -> Layout:
    """Over the bounds if the zone holds all over them and a millimetre fits, and otherwise over its area of use."""
    zone = texts.zone
    if zone.territory and not zone.projection.confined:
        with suppress(IsocolError):
            wide = Layout(Shifts(zone.projection, texts.ordinary, Territory.box(zone.bounds)))
            if file_size(wide.subgrids(_tolerance(wide.shifts), most_bytes)) < most_bytes / 2:
                return wide
    return Layout(Shifts(zone.projection, texts.ordinary, zone.area_of_use))


def _tolerance(shifts: Shifts) -> float:
    """What is left for interpolation, in metres."""
    return _SPARE * max(ACCURACY - _ROUNDING * shifts.largest, ACCURACY / 4)


def _fitting(layout: Layout, tolerance: float, most_bytes: int, progress: Progress) -> tuple[list[Subgrid], float]:
    """The subgrids for this tolerance, or for the least one that fits; and that tolerance."""
    while (size := file_size(subgrids := layout.subgrids(tolerance, most_bytes))) > most_bytes:
        progress(0)
        tolerance *= max(1.03, math.sqrt(size / most_bytes))
        if tolerance > layout.shifts.largest + 1:
            raise IsocolError(tr("No grid of this zone fits into {:g} MB.").format(most_bytes / 1e6))
    return subgrids, tolerance


def _checked(texts: Texts, layout: Layout, wanted: float, most_bytes: int, progress: Progress) -> ZoneGrid | None:
    """One attempt, for the `wanted` tolerance or the least that fits. None if it misses by far more than that."""

    def filling(share: float) -> None:
        progress(0.2 + 0.6 * share)

    filling(0)
    shifts, (subgrids, tolerance) = layout.shifts, _fitting(layout, wanted, most_bytes, filling)
    nodes = (shifts.at_nodes(item, part_of(filling, done, len(subgrids))) for done, item in enumerate(subgrids))
    data = gsb_bytes(texts.zone.datum, subgrids, nodes)
    miss = worst_miss(texts, shifts, subgrids, data, part_of(progress, 4, 5))
    if miss > _SURPRISE * max(tolerance + _ROUNDING * shifts.largest, ACCURACY):
        return None
    bytes_wanted = file_size(layout.subgrids(wanted, most_bytes)) if tolerance > wanted else 0
    return ZoneGrid(texts, shifts.area, subgrids, data, miss, shifts.largest, bytes_wanted)


def _refined(texts: Texts, layout: Layout, most_bytes: int, progress: Progress) -> ZoneGrid | None:
    """Finer and finer, while it misses a millimetre and has room to grow."""
    wanted = _tolerance(layout.shifts)
    for _ in range(_ATTEMPTS):
        grid = _checked(texts, layout, wanted, most_bytes, progress)
        if grid is None or grid.miss <= ACCURACY or grid.bytes_wanted:
            break
        is_small = len(grid.data) < _SMALL * most_bytes  # its cells may be too wide for the edge, whatever the sag
        wanted *= 1 / 4 if is_small else max(_SPARE * ACCURACY / grid.miss, 1 / 3)
    return grid


def make_grid(zone: Zone, name: str, progress: Progress, most_bytes: int = MOST_BYTES) -> ZoneGrid:
    progress(0)
    texts = Texts(name, zone, ordinary_projection(zone))
    progress(0.1)
    layout = _layout(texts, most_bytes)
    grid = _refined(texts, layout, most_bytes, progress)
    # With shifts of many kilometres, PROJ may use up its steps in passing from tile to tile on the way back.
    grid = grid or _refined(texts, Layout(layout.shifts, tiled=False), most_bytes, progress)
    if grid is None:
        text = tr(
            "The grid failed its check, and is not written. The zone is up to {:.0f} m from the nearest ordinary "
            "projection, and programs cannot follow such shifts there and back. Has it far islands to leave out?"
        )
        raise IsocolError(text.format(layout.shifts.largest))
    return grid
