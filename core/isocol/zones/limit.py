"""The least distortion that any conformal projection of a territory can have.

By the theorem of Chebyshev and Grave, the best one has constant scale on the border. So u = ln m solves
Δu = K·N²·cos²B in the plane of q and l, with u = 0 on the border, and no projection beats ± max|u| / 2.
Holes are filled first: a zone has to be defined across an enclave or a lake.
"""

import math
from functools import lru_cache

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.territories.sampling import edges, runs, scan
from isocol.territories.territory import Shape, Territory, polygons

_NODES = 30_000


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


def _depth(island: Shape, ellipsoid: Ellipsoid) -> float:
    """max|u|, by five-point differences whose arms end on the true border (Shortley and Weller)."""
    from scipy import sparse
    from scipy.sparse.linalg import spsolve

    mercator = shapely.transform(
        island.segmentize(0.25), lambda v: np.column_stack([np.radians(v[:, 0]), ellipsoid.isometric_latitude(v[:, 1])])
    )
    step = math.sqrt(mercator.area / _NODES)
    origin = np.array(mercator.bounds[:2]) - step * 0.618
    start, end = ((points - origin) / step for points in edges(mercator))

    found = []
    for axes in ([0, 1], [1, 0]):  # along the rows, then along the columns
        line, entry, leave = scan(start[:, axes], end[:, axes])
        first = np.floor(entry).astype(np.intp) + 1
        owner, place = runs(np.maximum(np.ceil(leave).astype(np.intp) - first, 0))
        along = first[owner] + place
        column, row = (along, line[owner]) if axes[0] == 0 else (line[owner], along)
        found.append((row * 2**31 + column, along - entry[owner], leave[owner] - along))
    keys, *picks = np.intersect1d(found[0][0], found[1][0], return_indices=True)

    nodes, matrix = np.arange(len(keys)), sparse.csc_array((len(keys), len(keys)))
    for (_, back, ahead), pick, stride in zip(found, picks, (1, 2**31), strict=True):
        back, ahead = np.clip(back[pick], 1e-6, 1), np.clip(ahead[pick], 1e-6, 1)
        matrix = matrix + sparse.diags_array(2 / (back * ahead))
        for arm, wanted in ((back, keys - stride), (ahead, keys + stride)):
            neighbour = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
            linked = (arm == 1) & (keys[neighbour] == wanted)
            links = -2 / (back + ahead)[linked], (nodes[linked], neighbour[linked])
            matrix = matrix + sparse.csc_array(links, shape=matrix.shape)
    lat = np.degrees(np.arctan(ellipsoid.geodetic_tangent(np.sinh(origin[1] + keys // 2**31 * step))))
    curvature = (ellipsoid.parallel_radius(lat) / ellipsoid.mean_radius(lat)) ** 2
    return float(spsolve(matrix.tocsc(), curvature * step**2, permc_spec="MMD_AT_PLUS_A").max())
