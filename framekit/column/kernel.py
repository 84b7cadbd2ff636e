"""The deflected shape of a column, by Newton's method on finite differences.

At each node the moment is M1 + N w, and w'' = -curvature. With v = w / length in each plane, that is
T v = length W curvature, where T is the second difference and W each node's share of the height. Its Jacobian is
symmetric, and an equilibrium is stable exactly where that Jacobian is positive definite.
Tension would only relieve the moments, and is not counted on to.
"""

import math
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array, Indices
from framekit.section.kernel.body import Body, Forces, Laws, Plane
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.equilibrium import plane_under
from framekit.section.kernel.ultimate import strain_utilisation

STABLE, UNSTABLE, STALLED = 0, 1, 2

_AIM, _MOST_STEPS = 1e-9, 60


class Stack(NamedTuple):
    """The different bodies of a column, padded to one size, and which of them each node has."""

    edges: Array
    bars: Array
    numbers: Array  # the laws, then b, h and As
    of_node: Indices


@compiled
def deflect(
    stack: Stack, at: Array, lengths: Array, is_cantilever: bool, N: float, M1: Array, w: Array, planes: Array
) -> int:
    """Updates `w` (node, 2) and `planes` (node, 3) from the values that they come with."""
    first, top = (0 if is_cantilever else 1), len(at) - 1
    length_x, length_y, push = lengths[0], lengths[1], max(N, 0.0)
    inverse, carried = np.zeros((top, 3)), np.zeros((top, 2))
    for _ in range(_MOST_STEPS):
        size = 0.0
        for node in range(first, top):
            body = _body(stack, node)
            size = max(size, body.b, body.h)
            plane, _, flexibility = plane_under(body, _forces(N, M1, w, node), _plane(planes, node), 0.0, 0.0)
            if math.isnan(plane.eps):
                return UNSTABLE
            planes[node, 0], planes[node, 1], planes[node, 2] = plane

            before = max(node - 1, 0)
            below, above = (1 / (at[node] - at[before]) if node else 0.0), 1 / (at[node + 1] - at[node])
            weight = (at[node + 1] - at[before]) / 2
            xx = below + above - push * weight * length_x * length_x * flexibility.xx
            xy = -push * weight * length_x * length_y * flexibility.xy
            yy = below + above - push * weight * length_y * length_y * flexibility.yy
            miss_x = length_x * weight * plane.kx - _kink(w, node, 0, below, above, length_x)
            miss_y = length_y * weight * plane.ky - _kink(w, node, 1, below, above, length_y)
            if node > first:  # block elimination, from the base up
                xx -= below**2 * inverse[before, 0]
                xy -= below**2 * inverse[before, 1]
                yy -= below**2 * inverse[before, 2]
                miss_x += below * carried[before, 0]
                miss_y += below * carried[before, 1]
            determinant = xx * yy - xy * xy
            if not (xx > 0 and determinant > 0):
                return UNSTABLE
            inverse[node, 0], inverse[node, 1], inverse[node, 2] = yy / determinant, -xy / determinant, xx / determinant
            carried[node, 0] = inverse[node, 0] * miss_x + inverse[node, 1] * miss_y
            carried[node, 1] = inverse[node, 1] * miss_x + inverse[node, 2] * miss_y

        step_x = step_y = moved = 0.0
        for node in range(top - 1, first - 1, -1):
            above = 1 / (at[node + 1] - at[node])
            step_x, step_y = (
                carried[node, 0] + above * (inverse[node, 0] * step_x + inverse[node, 1] * step_y),
                carried[node, 1] + above * (inverse[node, 1] * step_x + inverse[node, 2] * step_y),
            )
            w[node, 0] += length_x * step_x
            w[node, 1] += length_y * step_y
            moved = max(moved, abs(length_x * step_x), abs(length_y * step_y))
        if moved <= _AIM * size:
            return STABLE
    return STALLED


@compiled
def most_strained(stack: Stack, N: float, M1: Array, w: Array, planes: Array) -> int:
    """The node nearest to its ultimate strains, or furthest past them. Updates `planes`."""
    worst, most = 0, -1.0
    for node in range(len(w)):
        body = _body(stack, node)
        plane = plane_under(body, _forces(N, M1, w, node), _plane(planes, node), 0.0, 0.0)[0]
        if math.isnan(plane.eps):
            return node
        planes[node, 0], planes[node, 1], planes[node, 2] = plane
        used = strain_utilisation(body, plane)
        if used > most:
            worst, most = node, used
    return worst


@inner
def _body(stack: Stack, node: int) -> Body:
    index = stack.of_node[node]
    n = stack.numbers[index]
    laws = Laws(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10] > 0)
    return Body(stack.edges[index], stack.bars[index], laws, n[11], n[12], n[13], 1.0, False)


@inner
def _forces(N: float, M1: Array, w: Array, node: int) -> Forces:
    return Forces(N, M1[node, 0] + max(N, 0.0) * w[node, 0], M1[node, 1] + max(N, 0.0) * w[node, 1])


@inner
def _plane(planes: Array, node: int) -> Plane:
    return Plane(planes[node, 0], planes[node, 1], planes[node, 2])


@inner
def _kink(w: Array, node: int, plane: int, below: float, above: float, length: float) -> float:
    """T v at one node. A plane of no length does not deflect."""
    if length == 0:
        return 0.0
    here = w[node, plane]
    return (below * (here - w[max(node - 1, 0), plane]) + above * (here - w[node + 1, plane])) / length
