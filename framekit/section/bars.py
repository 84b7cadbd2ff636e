"""Reinforcing bars, and the rules that make a set of them fit an outline."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices
from framekit.errors import InputError
from framekit.section.polygon import Polygon
from framekit.units import cm, cm2, mm, mm2
from framekit.validation import checked, number, optional, plausible, positive

_TOUCHING = 1e-9
_FEW_BARS = 64


@frozen
class Bar:
    """A bar in the outline's own coordinates, with a `diameter`, an `area`, or neither (a pattern).

    A bar given by its area may stand for several, so it is a point: it takes no room.
    """

    x: float = checked(number)
    y: float = checked(number)
    diameter: float | None = checked(optional(positive), default=None)
    area: float | None = checked(optional(positive), default=None)

    def __attrs_post_init__(self) -> None:
        if self.diameter is not None and self.area is not None:
            raise InputError("a bar has both a diameter and an area; give only one")
        if self.diameter is not None:
            plausible(self.diameter, "diameter", "m", 3 * mm, 80 * mm, {"mm": mm, "cm": cm})
        if self.area is not None:
            plausible(self.area, "area", "m2", 0, 0.15, {"cm2": cm2} if self.area < 50 else {"mm2": mm2})

    @property
    def As(self) -> float | None:
        """The bar's area, however it was given; None in a pattern."""
        return self.area if self.diameter is None else math.pi * self.diameter**2 / 4


def positions(bars: Sequence[Bar]) -> Array:
    return np.array([(bar.x, bar.y) for bar in bars]).reshape(-1, 2)


def diameters(bars: Sequence[Bar]) -> Array:
    """Each bar's diameter, or that of a circle with its area; zero in a pattern."""
    return np.array([math.sqrt(4 * (bar.As or 0.0) / math.pi) for bar in bars])


def clear_gaps(centres: Array, sizes: Array, reach: float = 0.0) -> tuple[Indices, Indices, Array]:
    """Pairs of bars and their clear distance: at least those within `reach`, and a bar's size, of the least one."""
    if len(centres) <= _FEW_BARS:
        first, second = _all_pairs(len(centres))
    else:
        from scipy.spatial import KDTree  # slow to load

        tree = KDTree(centres)
        nearest = np.min(tree.query(centres, k=[2])[0])
        first, second = tree.query_pairs(nearest + 2 * sizes.max() + reach, output_type="ndarray").T
    return first, second, np.hypot(*(centres[first] - centres[second]).T) - (sizes[first] + sizes[second]) / 2


@cache
def _all_pairs(count: int) -> tuple[Indices, Indices]:
    return np.triu_indices(count, 1)


def require_fit(bars: Sequence[Bar], shape: Polygon) -> None:
    """Refuse bars that are outside the concrete, overlap, or are only partly sized."""

    def describe(index: int) -> str:
        return f"bar {index + 1} at ({bars[index].x:g}, {bars[index].y:g})"

    unsized = [index for index, bar in enumerate(bars) if bar.As is None]
    if 0 < len(unsized) < len(bars):
        raise InputError(f"{describe(unsized[0])} has no size but others have; size all of them, or none")

    centres = positions(bars)
    sizes = np.array([bar.diameter or 4 * _TOUCHING for bar in bars])
    outside = np.flatnonzero(shape._distance_inside(centres) < sizes / 2 - _TOUCHING)
    if outside.size:
        left, bottom, right, top = shape.bounds
        raise InputError(
            f"{describe(outside[0])} is wholly or partly outside the concrete, which spans x from {left:g} "
            f"to {right:g} m and y from {bottom:g} to {top:g} m; move it inside"
        )
    first, second, gaps = clear_gaps(centres, sizes)
    for pair in np.flatnonzero(gaps < -_TOUCHING):
        raise InputError(f"{describe(first[pair])} and {describe(second[pair])} overlap; move them apart")
