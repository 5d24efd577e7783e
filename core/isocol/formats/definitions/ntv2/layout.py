"""Where a grid's nodes go: one grid if that is small, and otherwise tiles, each as fine as its own place needs.

The tiles lie side by side in strips along the parallels. They have no parent, so a point far from the zone fails
instead of passing. PROJ 9 reverses a shift by iteration, and stops at the second step if that crosses a meridian
between two tiles. So a strip is cut only where the second step is good enough.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from isocol.arrays import Floats, Indices
from isocol.errors import IsocolError
from isocol.formats.definitions.ntv2.gsb import SECONDS, Subgrid, file_size
from isocol.formats.definitions.ntv2.shifts import Shifts
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.i18n import tr
from isocol.territories.territory import Shape, polygons

_SMALL = 16e6  # bytes: below this one grid is kept, since not every program reads several
_STRIPS = 100  # about so many make the area's size
_WORTH_A_CUT = 3000  # nodes saved
_FEWEST_CELLS = 64  # across the area, so that a cell on its edge reaches but little beyond
_MARGIN, _WIDEST_MARGIN = 1 / 50, 0.05  # of the area's size, and in degrees
_NEAREST_POLE = 89.5  # degrees
# A strip's width is 1° times a power of two. Divided by one of these it is exact, both as a float and in decimals.
_PARTS = np.unique(np.outer([1, 3, 5, 9, 15, 25, 45, 75, 225], 2 ** np.arange(24)))


@dataclass(frozen=True)
class _Strip:
    """A row of squares. `meridians` are their sides, and `shortfalls` what PROJ's second step misses at each of those,
    in metres. Each square has its `probes`, and the greatest of their `sags`."""

    shape: Shape
    meridians: Floats
    shortfalls: Floats
    probes: list[Indices]
    sags: Floats


def _cheapest_cuts(squares: Floats, sides: Floats) -> list[int]:
    """The sides to cut at, with the first and the last. A tile takes, for each of its squares, the most nodes that
    any of them or either of its own sides asks for."""
    costs, starts = np.zeros(len(sides)), np.zeros(len(sides), dtype=int)
    for end in range(1, len(sides)):
        most = np.maximum.accumulate(squares[end - 1 :: -1])[::-1]
        totals = costs[:end] + np.maximum(most, np.maximum(sides[:end], sides[end])) * np.arange(end, 0, -1)
        starts[end], costs[end] = totals.argmin(), totals.min() + _WORTH_A_CUT
    cuts = [len(squares)]
    while cuts[0]:
        cuts.insert(0, int(starts[cuts[0]]))
    return cuts


class Layout:
    def __init__(self, shifts: Shifts, *, tiled: bool = True) -> None:
        self.shifts = shifts
        self._covered = self._with_margin()
        self._side = SECONDS * 2.0 ** round(math.log2(shifts.size / _STRIPS))
        self._probes = shapely.STRtree(shapely.points(shifts.lon, shifts.lat))
        self._strips = list(self._cut()) if tiled else []

    def _with_margin(self) -> Shape:
        """The way back starts at the shifted point, which must be within the grid too. An area with no collar
        gets a little to spare, since a border is uncertain."""
        shifts, box = self.shifts, self.shifts.area.bounds
        spare = min(_MARGIN * shifts.size, _WIDEST_MARGIN)
        margin = 1.2 * shifts.largest / METRES_PER_DEGREE + (spare / 20 if shifts.zone.collar_held else spare)
        highest = max(-box.south, box.north) + margin
        if highest > _NEAREST_POLE:
            raise IsocolError(tr("The zone comes too near a pole for a grid of latitudes and longitudes."))
        stretch = np.array([1 / math.cos(math.radians(highest)), 1])
        squeezed = shapely.transform(shifts.area.shape, lambda points: points / stretch)
        return shapely.transform(squeezed.simplify(margin / 10).buffer(1.1 * margin), lambda points: points * stretch)

    def _cut(self) -> Iterator[_Strip]:
        """A wide gap breaks a strip in two."""
        side = self._side / SECONDS
        west, south, east, north = self._covered.bounds
        for number in range(math.floor(south / side), math.ceil(north / side)):
            band = self._covered & shapely.box(west, number * side, east, (number + 1) * side)
            spans = [shapely.box(part.bounds[0] - side, -90, part.bounds[2] + side, 90) for part in polygons(band)]
            yield from (self._strip(band & span) for span in polygons(shapely.union_all(spans)))

    def _strip(self, shape: Shape) -> _Strip:
        side, (west, south, east, north) = self._side / SECONDS, shape.bounds
        meridians = np.arange(math.floor(west / side), math.ceil(east / side) + 1) * side
        squares = shapely.box(meridians[:-1] - side / 8, south - side / 8, meridians[1:] + side / 8, north + side / 8)
        probes = [np.append(self._probes.query(item), self._probes.nearest(item)) for item in squares]
        along_b, along_l = self.shifts.sags
        sags = np.array([np.sqrt(np.abs(along_b[near] * along_l[near])).max() for near in probes])
        misses = self.shifts.second_step_miss(np.linspace(south, north, 5)[:, None], meridians)
        return _Strip(shape, meridians, np.nan_to_num(misses).max(axis=0), probes, sags)

    def _tiles(self, strip: _Strip, tolerance: float) -> Iterator[Subgrid]:
        """Beside a cut, interpolation gets only what PROJ's shortfall leaves of the tolerance."""
        nodes = strip.sags / tolerance * self._side**2 + 1
        left = 1 - strip.shortfalls[1:-1] / tolerance
        at_sides = np.pad(np.where(left > 0.2, np.maximum(nodes[:-1], nodes[1:]) / np.maximum(left, 0.2), np.inf), 1)
        for start, end in pairwise(_cheapest_cuts(nodes, at_sides)):
            piece = strip.shape & shapely.box(strip.meridians[start], -90, strip.meridians[end], 90)
            share = 1 / max(1, at_sides[[start, end]].max() / nodes[start:end].max())
            if piece.area:
                yield self._subgrid(piece, np.concatenate(strip.probes[start:end]), share * tolerance)

    def _subgrid(self, piece: Shape, probes: Indices | slice, tolerance: float) -> Subgrid:
        """Bilinear interpolation errs most in the middle of a cell's side, or in its centre, where the two sags add."""
        along_b, along_l = (sags[probes] for sags in self.shifts.sags)
        longest = self.shifts.size * SECONDS / _FEWEST_CELLS
        squares = [tolerance / max(np.abs(sags).max(), tolerance / longest**2) for sags in (along_b, along_l)]
        excess = max(1, np.abs(squares[0] * along_b + squares[1] * along_l).max() / tolerance)
        parts = _PARTS[np.searchsorted(_PARTS, self._side / np.sqrt(np.array(squares) / excess))]
        lat_step, lon_step = (self._side / parts).tolist()
        # The rounding keeps a piece that ends on its tile's edge from spilling a row into the next tile.
        west, south, east, north = np.round(np.array(piece.bounds) * SECONDS / ([lon_step, lat_step] * 2), 6)
        row, column = math.floor(south), math.floor(west)
        rows, columns = max(math.ceil(north) - row, 1) + 1, max(math.ceil(east) - column, 1) + 1
        return Subgrid(row * lat_step, column * lon_step, lat_step, lon_step, rows, columns)

    def subgrids(self, tolerance: float, most_bytes: float) -> list[Subgrid]:
        """That interpolate to so many metres. They are larger than `most_bytes` only if nothing smaller does."""
        whole = [self._subgrid(self._covered, slice(None), tolerance)]
        if not self._strips:
            return whole
        tiles = [tile for strip in self._strips for tile in self._tiles(strip, tolerance)]
        worth_keeping = max(min(max(_SMALL, 2 * file_size(tiles)), most_bytes), file_size(tiles))
        return whole if file_size(whole) <= worth_keeping else tiles
