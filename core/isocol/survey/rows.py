"""Edits of the tuples in which a project keeps the rows of its tables."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

_T = TypeVar("_T")


def put(items: Sequence[_T], changed: Mapping[int, _T]) -> tuple[_T, ...]:
    """The items with some replaced; indices past the end append."""
    result = list(items)
    for index, item in sorted(changed.items()):
        result[index : index + 1] = [item]
    return tuple(result)


def without(items: Sequence[_T], indices: set[int]) -> tuple[_T, ...]:
    return tuple(item for index, item in enumerate(items) if index not in indices)
