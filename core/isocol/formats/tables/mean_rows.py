"""A row of averages that has no label, and is known only by its numbers."""

from collections.abc import Sequence

import numpy as np

from isocol.arrays import Floats

# What a mean may have lost in rounding, to 0.1 of a unit of length or to 0.02″.
_LENGTH_ROUNDING, _ANGLE_ROUNDING = 0.051, 3e-6
_FEWEST_NAMED, _FEWEST_UNNAMED = 2, 3  # points above it


class MeanRows:
    """Follows one pass through a table, from the top. `places` have a row for each point, and NaN in a bad one."""

    def __init__(self, in_degrees: bool) -> None:
        self._rounding = _ANGLE_ROUNDING if in_degrees else _LENGTH_ROUNDING
        self._sum, self._count, self._all_named = np.zeros(2), 0, True

    def _add(self, places: Floats) -> None:
        is_good = np.isfinite(places[:, 0]) & np.isfinite(places[:, 1])
        self._sum += [places[is_good, 0].sum(), places[is_good, 1].sum()]
        self._count += int(is_good.sum())

    def _is_mean(self, place: Floats, fewest: int) -> bool:
        return self._count >= fewest and bool((abs(place - self._sum / self._count) <= self._rounding).all())

    def nameless_mean(self, names: Sequence[str], places: Floats) -> int | None:
        """The table's first row without a name, if it is among these and is the mean of those above."""
        if not self._all_named:
            return None
        self._all_named = all(map(str.strip, names))
        if self._all_named:
            self._add(places)
            return None
        row = [name.strip() for name in names].index("")
        self._add(places[:row])
        return row if self._is_mean(places[row], _FEWEST_NAMED) else None

    def ends_with_mean(self, places: Floats) -> bool:
        """Of a whole table. Where one point is measured over and over, any row is near the mean."""
        self._add(places[:-1])
        is_repeat = (abs(places[:-1] - places[-1]) <= self._rounding).all(axis=1).any()
        return not is_repeat and self._is_mean(places[-1], _FEWEST_UNNAMED)
