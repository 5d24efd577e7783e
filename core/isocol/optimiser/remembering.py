"""Results of fits, kept as long as their nodes are. A comparison asks for many twice, since a family's fit tries
the simpler families and the lower degrees."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from isocol.optimiser.goal import Goal
from isocol.projections.family import Family
from isocol.territories.sampling import Samples

_Result = TypeVar("_Result")
_FOUND: WeakKeyDictionary[Samples, dict[Hashable, Any]] = WeakKeyDictionary()


def remembered(start: Family, samples: Samples, goal: Goal, fit: Callable[[], _Result]) -> _Result:
    known: dict[Hashable, _Result] = _FOUND.setdefault(samples, {})
    key = (start, goal.criterion, goal.collar, frozenset(goal.locked.items()))
    if key not in known:
        known[key] = fit()
    return known[key]
