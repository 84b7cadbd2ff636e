"""Type names for the arrays that framekit passes around, and quick ways to make them."""

from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


def gathered(items: Collection[Any], name: str, width: int | None = None) -> Array:
    """One attribute of many objects: a number, or a tuple of `width` numbers. Much quicker than through a list."""
    values = map(attrgetter(name), items)
    if width is None:
        return np.fromiter(values, float, len(items))
    return rows_of(values, len(items), width)


def looked_up(index: Mapping[Any, int], items: Collection[Any], name: str) -> Indices:
    """The place in `index` of one attribute of many objects."""
    return np.fromiter(map(index.__getitem__, map(attrgetter(name), items)), np.intp, len(items))


def rows_of(rows: Iterable[Iterable[float]], count: int, width: int) -> Array:
    return np.fromiter(chain.from_iterable(rows), float, count * width).reshape(count, width)


def spans(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """Every index of each range from a start to its stop: which range, and the index."""
    counts = stops - starts
    which = np.repeat(np.arange(len(counts)), counts)
    return which, (stops - np.cumsum(counts))[which] + np.arange(counts.sum())


def sliced(indices: Indices) -> Indices | slice:
    """The same places as a slice, if they rise evenly: NumPy reads and writes that several times sooner."""
    steps = np.diff(indices)
    if steps.size and steps[0] > 0 and (steps == steps[0]).all():
        return slice(indices[0], indices[-1] + 1, steps[0])
    return indices
