"""The shifts of B and L that make an ordinary projection give a zone's X and Y."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from isocol.arrays import Complexes, Floats, pair
from isocol.errors import IsocolError, Progress
from isocol.formats.definitions.ntv2.gsb import SECONDS, Subgrid
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.territories.sampling import NODES, sample
from isocol.territories.territory import Territory

_STENCIL = 1 / 2000  # of the area's size, for second differences
_ANCHORS, _LATTICE = 300, 48  # of the trend: the points that it passes through, and its nodes along a side
_TAME = 1e-4  # of the area's size: how much farther from the trend a shift may be outside the area than inside
_FADING = 1 / 50  # of the area's size
_NODES_AT_ONCE = 200_000


class Shifts:
    """A shift is ΔB + iΔL in seconds. `lat` and `lon` are probes all over the area and along its edge."""

    def __init__(self, zone: Projection, ordinary: Projection, area: Territory) -> None:
        self.zone, self.ordinary, self.area = zone, ordinary, area
        nodes = sample(area, zone.ellipsoid)
        edge = np.flatnonzero(nodes.area == 0)
        nodes = nodes[nodes.area > 0] + nodes[edge[:: 1 + len(edge) // NODES]]
        self.lat, self.lon = nodes.lat, nodes.lon
        self._probed = self.exact(self.lat, self.lon)
        if np.isnan(self._probed).any():
            index = np.isnan(self._probed).argmax()
            text = tr("The zone cannot be put into a grid: no shift can be found at B = {:.4f}°, L = {:.4f}°.")
            raise IsocolError(text.format(self.lat[index], wrap_longitude(self.lon[index])))
        self.largest = float(np.abs(self._in_metres(self._probed, self.lat)).max())
        """In metres."""
        box = area.bounds
        self.cosine = math.cos(math.radians(box.centre[0]))
        self.size = max(box.north - box.south, box.width * self.cosine)
        """The area's, in degrees of latitude."""

    def exact(self, lat: Floats, lon: Floats) -> Complexes:
        """NaN where the zone has no coordinates."""
        moved_lat, moved_lon = self.ordinary.inverse_or_nan(*self.zone.forward_or_nan(lat, wrap_longitude(lon)))
        return pair(moved_lat - lat, wrap_longitude(moved_lon - lon)) * SECONDS

    def _in_metres(self, shifts: Complexes, lat: Floats) -> Complexes:
        shape, radians = self.zone.ellipsoid, shifts * math.radians(1 / SECONDS)
        return pair(radians.real * shape.meridian_radius(lat), radians.imag * shape.parallel_radius(lat))

    def second_step_miss(self, lat: Floats, lon: Floats) -> Floats:
        """In metres, on the way back to these places by iteration; NaN if that leaves the zone."""
        shift = away = self.exact(lat, lon)
        for _ in range(2):
            away = shift - self.exact(lat + away.real / SECONDS, lon + away.imag / SECONDS)
        return np.asarray(np.abs(self._in_metres(away, lat)))

    @cached_property
    def sags(self) -> tuple[Complexes, Complexes]:
        """At the probes, in metres: what a straight line misses halfway along a step of 1″ in B, and of 1″ in L.
        Over a step h that is h²·s″/8."""
        h = self.size * _STENCIL
        sags = []
        for up, across in ((h, 0.0), (0.0, h)):
            sides = self.exact(self.lat + up, self.lon + across) + self.exact(self.lat - up, self.lon - across)
            second = np.nan_to_num(sides - 2 * self._probed) / (h * SECONDS) ** 2
            sags.append(self._in_metres(second / 8, self.lat))
        return sags[0], sags[1]

    @cached_property
    def _splines(self) -> list[Any]:
        """Of ΔB and ΔL: a smooth surface through some of the probes, which goes on gently however far out."""
        from scipy.interpolate import RBFInterpolator, RectBivariateSpline

        places = np.column_stack([self.lat, self.lon * self.cosine])
        _, chosen = np.unique(np.rint(places / self.size * _LATTICE), axis=0, return_index=True)
        chosen = chosen[:: 1 + len(chosen) // _ANCHORS]
        surface = RBFInterpolator(places[chosen], self._probed[chosen], kernel="linear")
        sides = np.linspace(places.min(axis=0) - self.size / 8, places.max(axis=0) + self.size / 8, _LATTICE).T
        values = surface(np.stack(np.meshgrid(*sides, indexing="ij"), axis=-1).reshape(-1, 2)).reshape(_LATTICE, -1)
        return [RectBivariateSpline(sides[0], sides[1] / self.cosine, part) for part in (values.real, values.imag)]

    def _trend(self, lat: Floats, lon: Floats, *, grid: bool) -> Complexes:
        return pair(*(spline(lat, lon, grid=grid) for spline in self._splines))

    @cached_property
    def _wildest(self) -> float:
        """How far from the trend, in seconds, a shift is still taken as it is."""
        inside = np.abs(self._probed - self._trend(self.lat, self.lon, grid=False)).max()
        return float(3 * inside + _TAME * self.size * SECONDS)

    def at_nodes(self, subgrid: Subgrid, progress: Progress) -> Complexes:
        """Exact wherever the zone is tame. Where it runs wild or has no coordinates, they fade into the trend:
        programs reverse a grid by iteration, which starts as far outside the area as the shift is long."""
        from scipy.ndimage import distance_transform_edt

        lat, lon = subgrid.parallels, subgrid.meridians
        shifts = np.empty((subgrid.rows, subgrid.columns), dtype=complex)
        rows = 1 + _NODES_AT_ONCE // subgrid.columns
        for start in range(0, subgrid.rows, rows):
            progress(start / subgrid.rows)
            shifts[start : start + rows] = self.exact(lat[start : start + rows, None], lon)
        trend = self._trend(lat, lon, grid=True)
        wild = ~(np.abs(shifts - trend) <= self._wildest)
        if wild.all():
            return trend
        if wild.any():
            steps = subgrid.lat_step, subgrid.lon_step * self.cosine
            away, (row, column) = distance_transform_edt(wild, steps, return_indices=True)
            # Mirrored through the nearest tame node, they go on along their slope, and a cell on the brink holds too.
            here, nearest = np.array(np.nonzero(wild)), np.array([row[wild], column[wild]])
            opposite = np.clip(2 * nearest - here, 0, np.array(wild.shape)[:, None] - 1)
            opposite = np.where(wild[tuple(opposite)], nearest, opposite)
            rest = shifts - trend
            fading = np.exp(-((away[wild] / (_FADING * self.size * SECONDS)) ** 2))
            shifts[wild] = trend[wild] + (2 * rest[tuple(nearest)] - rest[tuple(opposite)]) * fading
        return shifts
