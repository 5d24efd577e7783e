"""The least distortion that any conformal projection of a territory can have.

By the theorem of Chebyshev and Grave, the best one has constant scale on the border. So u = ln m solves
Δu = K·N²·cos²B in the plane of q and l, with u = 0 on the border, and no projection beats ± max|u| / 2.
Holes are filled first: a zone has to be defined across an enclave or a lake.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats, Indices
from isocol.errors import IsocolError
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.territories.sampling import edges, runs, scan
from isocol.territories.territory import Shape, Territory, polygons

_NODES = 30_000
_SCATTERED = 1.1  # the hull of all the parts, over that of the largest
_SHORTEST_ARM = 1e-6  # of a step: a node on the very border would divide by zero


@lru_cache(maxsize=16)
def limit(region: Territory, ellipsoid: Ellipsoid) -> float:
    """± this is the bound; for several islands, the worst island's."""
    if region.holds_pole:
        raise IsocolError(tr("The territory holds a pole, which none of these projections can be centred on."))
    deepest = 0.0
    islands = [shapely.Polygon(part.exterior) for part in polygons(region.shape)]
    for island in sorted(islands, key=lambda part: -part.area):
        # Of all shapes with one area a cap has the deepest u, about area / 4πR²; so small islands cannot matter.
        if island.area * math.radians(1) ** 2 / (4 * math.pi) * 1.5 > deepest:
            deepest = max(deepest, _depth(island, ellipsoid))
    return math.tanh(deepest / 2)


def islands_remark(region: Territory) -> str:
    """Empty for a territory that is one piece, or all but."""
    parts = polygons(region.shape)
    largest = max(parts, key=lambda part: part.area)
    if region.shape.convex_hull.area < _SCATTERED * largest.convex_hull.area:
        return ""
    return tr("The territory is in separate parts, so the limit is only a lower bound, which may be out of reach.")


@dataclass(frozen=True)
class _Arms:
    """The grid's nodes inside an island, with their arms in one direction, backward and forward.

    An arm is one step long, unless the border cuts it short.
    """

    line: Indices
    place: Indices
    backward: Floats
    forward: Floats

    def __getitem__(self, chosen: Indices) -> "_Arms":
        return _Arms(self.line[chosen], self.place[chosen], self.backward[chosen], self.forward[chosen])


def _arms(start: Floats, end: Floats) -> _Arms:
    """Along the first coordinate. The border's edges run from `start` to `end`, in steps of the grid."""
    line, entry, leave = scan(start, end)
    first = np.floor(entry).astype(np.intp) + 1
    stretch, offset = runs(np.maximum(np.ceil(leave).astype(np.intp) - first, 0))
    place = first[stretch] + offset
    backward, forward = place - entry[stretch], leave[stretch] - place
    return _Arms(line[stretch], place, np.clip(backward, _SHORTEST_ARM, 1), np.clip(forward, _SHORTEST_ARM, 1))


def _second_difference(arms: _Arms) -> Any:
    """The sparse matrix of -u″ in the arms' direction, with u = 0 where an arm ends on the border.

    With arms h and k, -u″ = 2u / hk - 2·u(behind) / h(h + k) - 2·u(ahead) / k(h + k): Shortley and Weller (1938).
    """
    from scipy import sparse

    order = np.lexsort((arms.place, arms.line))
    behind, ahead = order[:-1], order[1:]
    adjacent = (arms.line[behind] == arms.line[ahead]) & (arms.place[behind] + 1 == arms.place[ahead])
    linked = adjacent & (arms.forward[behind] == 1) & (arms.backward[ahead] == 1)
    nodes, neighbours = np.append(behind[linked], ahead[linked]), np.append(ahead[linked], behind[linked])
    diagonal = sparse.diags_array(2 / (arms.backward * arms.forward))
    links = -2 / (arms.backward + arms.forward)[nodes]
    return diagonal + sparse.csc_array((links, (nodes, neighbours)), shape=diagonal.shape)


def _depth(island: Shape, ellipsoid: Ellipsoid) -> float:
    """max|u|, by five-point differences on a square grid in the plane of l and q."""
    from scipy.sparse.linalg import spsolve

    def to_mercator(points: Floats) -> Floats:
        return np.column_stack([np.radians(points[:, 0]), ellipsoid.isometric_latitude(points[:, 1])])

    mercator = shapely.transform(island.segmentize(0.25), to_mercator)
    step = math.sqrt(mercator.area / _NODES)
    origin = np.array(mercator.bounds[:2]) - step * 0.618  # so that no line of the grid runs along a straight border
    start, end = ((points - origin) / step for points in edges(mercator))
    rows, columns = _arms(start, end), _arms(start[:, ::-1], end[:, ::-1])

    # Rounding can put a node inside for its row and outside for its column. Keep those that both have, in one order.
    width = int(start[:, 0].max()) + 2
    _, in_rows, in_columns = np.intersect1d(
        rows.line * width + rows.place, columns.place * width + columns.line, return_indices=True
    )
    rows, columns = rows[in_rows], columns[in_columns]

    q = origin[1] + rows.line * step
    lat = np.degrees(np.arctan(ellipsoid.geodetic_tangent(np.sinh(q))))
    curvature = (ellipsoid.parallel_radius(lat) / ellipsoid.mean_radius(lat)) ** 2
    laplacian = (_second_difference(rows) + _second_difference(columns)).tocsc()
    return float(spsolve(laplacian, curvature * step**2, permc_spec="MMD_AT_PLUS_A").max())
