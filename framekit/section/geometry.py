"""Properties of a region from its edges: rows of (x0, y0, x1, y1), with the material on their left."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from framekit.arrays import Array, spans

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)


class AreaMoments(NamedTuple):
    """The area, its centroid, and second moments about the centroid."""

    area: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float


def edges_of(rings: Iterable[Sequence[Sequence[float]]]) -> Array:
    return np.array([(*start, *end) for ring in rings for start, end in pairwise([*ring, ring[0]])], dtype=float)


def area_moments(edges: Array) -> AreaMoments:
    # Measured from a vertex, so that a polygon drawn far from the origin loses no digits.
    origin = edges[0, :2]
    x0, y0, x1, y1 = (edges - edges[0, [0, 1, 0, 1]]).T
    cross = x0 * y1 - x1 * y0
    area = cross.sum() / 2
    x = cross @ (x0 + x1) / (6 * area)
    y = cross @ (y0 + y1) / (6 * area)
    Ix = cross @ (y0 * y0 + y0 * y1 + y1 * y1) / 12 - area * y * y
    Iy = cross @ (x0 * x0 + x0 * x1 + x1 * x1) / 12 - area * x * x
    Ixy = cross @ (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) / 24 - area * x * y
    return AreaMoments(*map(float, (area, x + origin[0], y + origin[1], Ix, Iy, Ixy)))


def shear_factor(edges: Array, moments: AreaMoments) -> float:
    """chi = A / I^2 times the integral of Q^2 / b over the depth: the energy of Jourawski's stresses."""
    x0, y0, x1, y1 = (edges - np.tile([moments.x, moments.y], 2)).T
    levels = np.unique(y0)
    middle, half = (levels[1:] + levels[:-1]) / 2, np.diff(levels) / 2

    # In each strip between two vertex levels the width is linear: width + flare * s, s from its middle.
    edge, strip = spans(np.searchsorted(levels, np.minimum(y0, y1)), np.searchsorted(levels, np.maximum(y0, y1)))
    side, slope = np.sign(y1 - y0)[edge], (x1 - x0)[edge] / (y1 - y0)[edge]
    width = np.bincount(strip, side * (x0[edge] + slope * (middle[strip] - y0[edge])))
    flare = np.bincount(strip, side * slope)

    def first_moment(s: Array) -> Array:
        return width * middle * s + (width + flare * middle) * s**2 / 2 + flare * s**3 / 3

    of_strip = first_moment(half) - first_moment(-half)
    s = np.outer(_NODES, half)
    Q = np.cumsum(of_strip) - first_moment(half) + first_moment(s)
    b = width + flare * s
    energy = _WEIGHTS @ np.divide(Q**2, b, out=np.zeros_like(b), where=b > 0) @ half
    return float(moments.area * energy / moments.Ix**2)


def turns(ring: ArrayLike) -> Array:
    """The angle through which a ring turns at each vertex, positive to the left."""
    leaving = np.roll(ring, -1, axis=0) - np.asarray(ring)
    arriving = np.roll(leaving, 1, axis=0)
    return np.arctan2(cross(arriving, leaving), (arriving * leaving).sum(axis=1))


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
