"""Long lists in little memory. As objects, a million short texts take 70 MB, and a million points 220 MB."""

import pickle
import zlib
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, TypeVar, overload

Item = TypeVar("Item")

_RUN = 2_000  # items that are packed together


def runs(items: Iterable[Item], length: int = _RUN) -> Iterator[list[Item]]:
    """The items, so many at a time."""
    remaining = iter(items)
    while run := list(islice(remaining, length)):
        yield run


class Packed(Sequence[Item]):
    """A list that is kept compressed. Reading it in order is quick, since the run last asked for stays open."""

    def __init__(self, items: Iterable[Item] = ()) -> None:
        self._runs: list[bytes] = []
        self._starts = [0]
        self._open: tuple[int, list[Item]] = (0, [])
        self.extend(items)

    def _pack(self, run: list[Any]) -> bytes:
        return zlib.compress(pickle.dumps(run), zlib.Z_BEST_SPEED)

    def _unpack(self, run: bytes) -> list[Any]:
        return list(pickle.loads(zlib.decompress(run)))

    def extend(self, items: Iterable[Item]) -> None:
        for run in runs(items):
            self._runs.append(self._pack(run))
            self._starts.append(len(self) + len(run))

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[Item]:
        return chain.from_iterable(map(self._unpack, self._runs))

    @overload
    def __getitem__(self, index: int) -> Item: ...

    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...

    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        if isinstance(index, slice):
            return [self[row] for row in range(len(self))[index]]
        start, run = self._open
        if not start <= index < start + len(run):
            index = range(len(self))[index]
            number = bisect_right(self._starts, index) - 1
            start, run = self._open = self._starts[number], self._unpack(self._runs[number])
        return run[index - start]
