"""The least width of a region, from its edges: rows of (x0, y0, x1, y1), with the material on their left."""

import numpy as np
import shapely

from framekit.arrays import Array, Indices
from framekit.section.geometry import cross

_FEW_EDGES = 32
_NEAR_AN_END = 1e-7  # of an edge's length


def caliper_width(edges: Array) -> float:
    """The least distance between two parallel lines that hold a convex outline."""
    normals = _inward_normals(edges)
    angles = np.maximum.accumulate(np.unwrap(np.arctan2(normals[:, 1], normals[:, 0])))
    # Furthest from an edge is the vertex where the outline has turned by half a circle.
    opposite = np.searchsorted(np.append(angles, angles + 2 * np.pi), angles + np.pi)
    around = edges[(opposite + np.arange(-1, 2)[:, None]) % len(edges), :2]
    return float(((around - edges[:, :2]) * normals).sum(axis=2).max(axis=0).min())


def thinnest_leg(edges: Array) -> float:
    """The shortest way through the material: square to an edge at its middle or its ends, or from an inner corner."""
    walls, every = _Walls(edges), np.arange(len(edges))
    # A few edges give a bound, and then each edge need only be held against those that it can reach.
    bound = walls.shortest(*(one.ravel() for one in np.meshgrid(every[:: 1 + len(edges) // _FEW_EDGES], every)))
    if len(edges) < _FEW_EDGES:
        return bound
    tree = shapely.STRtree(np.asarray(shapely.linestrings(edges.reshape(-1, 2, 2))))
    return min(bound, walls.shortest(*tree.query(walls.reaches(bound), "dwithin", 1e-9)))


class _Walls:
    """Each edge stands for itself and for the corner at its start."""

    def __init__(self, edges: Array) -> None:
        self._start, self._along, self._normal = edges[:, :2], edges[:, 2:] - edges[:, :2], _inward_normals(edges)
        ending_at = {tuple(end): index for index, end in enumerate(edges[:, 2:].tolist())}
        self._before = np.array([ending_at[tuple(start)] for start in self._start.tolist()])
        self._is_inner = cross(self._along[self._before], self._along) < 0

    def shortest(self, source: Indices, target: Indices) -> float:
        is_other = source != target
        # A sharp corner is no leg, so near an edge's end its neighbours do not count.
        is_apart = is_other & (self._before[source] != target) & (self._before[target] != source)
        ways = (
            self._across(source, target, 0.5)[is_other],
            *(self._across(source, target, at)[is_apart] for at in (_NEAR_AN_END, 1 - _NEAR_AN_END)),
            self._from_corner(source, target)[is_other & (self._before[source] != target) & self._is_inner[source]],
        )
        return float(np.concatenate(ways).min(initial=np.inf))

    def reaches(self, length: float) -> Array:
        """For each edge, a shape that holds all its ways of up to this length."""
        start, end, normal = self._start, self._start + self._along, self._normal
        other = np.where(self._is_inner[:, None], normal[self._before], normal)
        between = (normal + other) / np.linalg.norm(normal + other, axis=1, keepdims=True)
        far = [start + 1.5 * length * way for way in (normal, between, other)]
        corners = np.stack([start, end, end + length * normal, *far], axis=1)
        return np.asarray(shapely.convex_hull(shapely.linestrings(corners)))

    def _across(self, source: Indices, target: Indices, at: float) -> Array:
        gap = self._start[target] - self._start[source] - at * self._along[source]
        normal, along = self._normal[source], self._along[target]
        with np.errstate(divide="ignore", invalid="ignore"):
            distance, position = cross(gap, along) / cross(normal, along), cross(gap, normal) / cross(normal, along)
        leaves = (normal * self._normal[target]).sum(axis=1) < 0  # the material, and not a gap, ends there
        return np.where((np.abs(position - 0.5) <= 0.5 + 1e-9) & (distance > 0) & leaves, distance, np.inf)

    def _from_corner(self, source: Indices, target: Indices) -> Array:
        """To the edge's nearest point, if that lies between the normals of the corner's two sides."""
        gap, along = self._start[target] - self._start[source], self._along[target]
        way = gap + np.clip(-(gap * along).sum(axis=1) / (along**2).sum(axis=1), 0, 1)[:, None] * along
        first, second = self._normal[self._before[source]], self._normal[source]
        is_between = (cross(way, first) >= 0) & (cross(second, way) >= 0) & ((way * (first + second)).sum(axis=1) > 0)
        return np.where(is_between, np.hypot(*way.T), np.inf)


def _inward_normals(edges: Array) -> Array:
    dx, dy = (edges[:, 2:] - edges[:, :2]).T
    return np.column_stack([-dy, dx]) / np.hypot(dx, dy)[:, None]
