"""Reinforcing bars, and the rules that make a set of them fit an outline."""

import math
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.section.polygon import Polygon
from framekit.units import cm, cm2, mm, mm2
from framekit.validation import checked, number, optional, plausible, positive

_TOUCHING = 1e-9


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


def clear_gaps(centres: Array, sizes: Array) -> Array:
    """The clear distance between every two bars; infinite from a bar to itself."""
    gaps = np.linalg.norm(centres[:, None] - centres, axis=2) - (sizes[:, None] + sizes) / 2
    np.fill_diagonal(gaps, np.inf)
    return gaps


def require_fit(bars: Sequence[Bar], shape: Polygon) -> None:
    """Refuse bars that are outside the concrete, overlap, or are only partly sized."""

    def describe(index: int) -> str:
        return f"bar {index + 1} at ({bars[index].x:g}, {bars[index].y:g})"

    unsized = [index for index, bar in enumerate(bars) if bar.As is None]
    if 0 < len(unsized) < len(bars):
        raise InputError(f"{describe(unsized[0])} has no size but others have; size all of them, or none")

    centres = positions(bars)
    sizes = np.array([bar.diameter or 4 * _TOUCHING for bar in bars])
    outside = np.flatnonzero(shape.distance_inside(centres) < sizes / 2 - _TOUCHING)
    if outside.size:
        left, bottom, right, top = shape.bounds
        raise InputError(
            f"{describe(outside[0])} is wholly or partly outside the concrete, which spans x from {left:g} "
            f"to {right:g} m and y from {bottom:g} to {top:g} m; move it inside"
        )
    overlaps = np.argwhere(clear_gaps(centres, sizes) < -_TOUCHING)
    if overlaps.size:
        raise InputError(f"{describe(overlaps[0, 0])} and {describe(overlaps[0, 1])} overlap; move them apart")
