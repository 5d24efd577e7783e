"""Where a grid's nodes go: one grid if that is small, and otherwise strips, each as fine as its own place needs.

The strips run along parallels, and have no parent. PROJ reverses a shift within the grid where it starts, so a coarse
parent would spoil the way back; and with none, a point far from the zone fails instead of passing. Square tiles would
be smaller, but PROJ 9 stops iterating once the way back crosses a meridian between two, and misses by centimetres.
"""

import math

import numpy as np
import shapely

from isocol.arrays import Indices
from isocol.errors import IsocolError
from isocol.formats.definitions.ntv2.gsb import SECONDS, Subgrid, file_size
from isocol.formats.definitions.ntv2.shifts import Shifts
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.i18n import tr
from isocol.territories.territory import Shape, polygons

_SMALL = 16e6  # bytes: below this one grid is kept, since not every program reads several
_STRIPS = 50  # about so many make the area's size
_FEWEST_CELLS = 100  # across the area, so that a cell on its edge reaches but little beyond
_MARGIN, _WIDEST_MARGIN = 1 / 50, 0.05  # of the area's size, and in degrees
_NEAREST_POLE = 89.5  # degrees
# A strip's width is 1° times a power of two. Divided by one of these it is exact, both as a float and in decimals.
_PARTS = np.unique(np.outer([1, 3, 5, 9, 15, 25, 45, 75, 225], 2 ** np.arange(24)))


class Layout:
    def __init__(self, shifts: Shifts) -> None:
        self.shifts = shifts
        self._covered = self._with_margin()
        self._side = SECONDS * 2.0 ** round(math.log2(shifts.size / _STRIPS))
        self._strips = self._cut()

    def _with_margin(self) -> Shape:
        """The way back starts at the shifted point, which must be within the grid too."""
        shifts, box = self.shifts, self.shifts.area.bounds
        margin = 1.2 * shifts.largest / METRES_PER_DEGREE + min(_MARGIN * shifts.size, _WIDEST_MARGIN)
        highest = max(-box.south, box.north) + margin
        if highest > _NEAREST_POLE:
            raise IsocolError(tr("The zone comes too near a pole for a grid of latitudes and longitudes."))
        stretch = np.array([1 / math.cos(math.radians(highest)), 1])
        squeezed = shapely.transform(shifts.area.shape, lambda points: points / stretch)
        return shapely.transform(squeezed.simplify(margin / 10).buffer(1.1 * margin), lambda points: points * stretch)

    def _cut(self) -> list[tuple[Shape, Indices]]:
        """What each strip must cover, and the probes that settle its steps. A wide gap breaks a strip in two."""
        side, probes = self._side / SECONDS, shapely.STRtree(shapely.points(self.shifts.lon, self.shifts.lat))
        west, south, east, north = self._covered.bounds
        pieces = []
        for number in range(math.floor(south / side), math.ceil(north / side)):
            band = self._covered & shapely.box(west, number * side, east, (number + 1) * side)
            spans = [shapely.box(part.bounds[0] - side, -90, part.bounds[2] + side, 90) for part in polygons(band)]
            pieces += [band & span for span in polygons(shapely.union_all(spans))]
        return [
            (piece, np.append(probes.query(piece.envelope.buffer(side / 4)), probes.nearest(piece)))
            for piece in pieces
            if piece.area
        ]

    def _subgrid(self, piece: Shape, probes: Indices | slice, tolerance: float) -> Subgrid:
        """Bilinear interpolation errs most in the middle of a cell's side, or in its centre, where the two sags add."""
        along_b, along_l = (sags[probes] for sags in self.shifts.sags)
        longest = self.shifts.size * SECONDS / _FEWEST_CELLS
        squares = [tolerance / max(np.abs(sags).max(), tolerance / longest**2) for sags in (along_b, along_l)]
        excess = max(1, np.abs(squares[0] * along_b + squares[1] * along_l).max() / tolerance)
        parts = _PARTS[np.searchsorted(_PARTS, self._side / np.sqrt(np.array(squares) / excess))]
        lat_step, lon_step = (self._side / parts).tolist()
        # The rounding keeps a piece that ends on its strip's edge from spilling a row into the next strip.
        west, south, east, north = np.round(np.array(piece.bounds) * SECONDS / ([lon_step, lat_step] * 2), 6)
        row, column = math.floor(south), math.floor(west)
        rows, columns = max(math.ceil(north) - row, 1) + 1, max(math.ceil(east) - column, 1) + 1
        return Subgrid(row * lat_step, column * lon_step, lat_step, lon_step, rows, columns)

    def subgrids(self, tolerance: float, most_bytes: float) -> list[Subgrid]:
        """That interpolate to so many metres. They are larger than `most_bytes` only if nothing smaller does."""
        whole = [self._subgrid(self._covered, slice(None), tolerance)]
        strips = [self._subgrid(piece, probes, tolerance) for piece, probes in self._strips]
        worth_keeping = max(min(max(_SMALL, 1.5 * file_size(strips)), most_bytes), file_size(strips))
        return whole if file_size(whole) <= worth_keeping else strips
