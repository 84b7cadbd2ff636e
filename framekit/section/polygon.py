"""The concrete outline of a section."""

import math
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from attrs import frozen

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.limits import require_within
from framekit.section import geometry, widths
from framekit.validation import checked, items, pair

Point = tuple[float, float]
Ring = tuple[Point, ...]

_SMALLEST_SIZE = 1e-6


def _ring(value: Any, name: str, *, counter_clockwise: bool = True) -> Ring:
    given = items(value, name)
    require_within(len(given), "vertices in a section")
    points = [pair(point, f"each vertex of the {name}") for point in given]
    ring = [point for point, after in zip(points, points[1:] + points[:1], strict=True) if point != after]
    if len(ring) < 3 or (line := shapely.linearrings(ring)).convex_hull.area < _SMALLEST_SIZE**2:
        raise InputError(f"the {name} has no area; give at least three vertices that are not in line")
    if not line.is_simple:
        raise InputError(f"the {name} intersects itself; list its vertices in order around it")
    return tuple(ring if line.is_ccw == counter_clockwise else ring[:1] + ring[:0:-1])


def _holes(value: Any, name: str) -> tuple[Ring, ...]:
    return tuple(_ring(hole, "hole", counter_clockwise=False) for hole in items(value, name))


@frozen(cache_hash=True)
class Polygon:
    """An outline with optional holes, each a list of (x, y), drawn anywhere and either way round."""

    outline: Ring = checked(_ring)
    holes: tuple[Ring, ...] = checked(_holes, default=())

    def __attrs_post_init__(self) -> None:
        require_within(len(self.outline) + sum(map(len, self.holes)), "vertices in a section")
        if not self.holes or (self._region.is_valid and self._region.boundary.is_simple):
            return
        inside = shapely.Polygon(self.outline)
        for count, hole in enumerate(self.holes, 1):
            if not inside.contains_properly(shapely.Polygon(hole)):
                raise InputError(
                    f"hole {count} lies outside the concrete, or touches the outline or another hole; move it inside"
                )
            inside = shapely.Polygon(self.outline, self.holes[:count])

    @cached_property
    def _edges(self) -> Array:
        return geometry.edges_of([self.outline, *self.holes])

    @cached_property
    def _moments(self) -> geometry.AreaMoments:
        return geometry.area_moments(self._edges)

    @cached_property
    def _region(self) -> shapely.Polygon:
        return shapely.Polygon(np.array(self.outline), self.holes)

    @property
    def A(self) -> float:
        return self._moments.area

    @property
    def centroid(self) -> Point:
        return self._moments.x, self._moments.y

    @property
    def Ix(self) -> float:
        """Second moment about the centroid's x axis: the I of a frame member."""
        return self._moments.Ix

    @property
    def Iy(self) -> float:
        return self._moments.Iy

    @property
    def Ixy(self) -> float:
        return self._moments.Ixy

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least x, least y, greatest x, greatest y."""
        x, y = zip(*self.outline, strict=True)
        return min(x), min(y), max(x), max(y)

    @property
    def b(self) -> float:
        """The extent along x."""
        return self.bounds[2] - self.bounds[0]

    @property
    def h(self) -> float:
        """The extent along y."""
        return self.bounds[3] - self.bounds[1]

    @cached_property
    def shear_factor(self) -> float:
        """The area over the shear area, for shear along y: 1.2 for a rectangle."""
        return geometry.shear_factor(self._edges, self._moments)

    @cached_property
    def least_width(self) -> float:
        """The least side of a convex outline; the thinnest leg or wall of any other."""
        if self._is_convex:
            return widths.caliper_width(self._edges)
        return widths.thinnest_leg(self._edges)

    @cached_property
    def _is_convex(self) -> bool:
        return self.is_rectangle or math.isclose(self.A, self._region.convex_hull.area, rel_tol=1e-6)

    @property
    def _is_skew(self) -> bool:
        """Whether x and y are clearly not its principal axes."""
        return abs(self.Ixy) > 0.01 * (self.Ix * self.Iy) ** 0.5

    @cached_property
    def is_rectangle(self) -> bool:
        """Whether it is a solid rectangle with its sides along x and y."""
        return math.isclose(self.A, self.b * self.h, rel_tol=1e-6)

    def _distance_inside(self, points: Array) -> Array:
        """How far each (x, y) is from the nearest face: negative outside the concrete."""
        where = shapely.points(points)
        distance = shapely.distance(self._region.boundary, where)
        return np.where(shapely.contains(self._region, where), distance, -distance)
