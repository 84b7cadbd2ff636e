"""Whether the rectangular block must be weakened: the width shrinks towards the compressed edge.

The answer jumps with the neutral axis, so a search never asks it on the way. It solves with the full block,
asks once, and if need be solves again with the weaker one.
"""

import math

from framekit.section.kernel.body import Body, Plane
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.integral import reach

# Shares of the depth and of the width that do not count, so that rounding does not make a side skew.
_SLIVER = 1e-3


@compiled
def block_narrows(body: Body, plane: Plane) -> bool:
    if body.laws.block_depth == 0:
        return False
    curvature = math.hypot(plane.kx, plane.ky)
    if curvature > 0:
        return _narrows_above(body, plane.ky / curvature, plane.kx / curvature, -plane.eps / curvature)
    return plane.eps > 0 and (_narrows_above(body, 0.0, 1.0, -math.inf) or _narrows_above(body, 0.0, -1.0, -math.inf))


@inner
def _narrows_above(body: Body, cos: float, sin: float, neutral: float) -> bool:
    bottom, top = reach(body.edges, cos, sin)
    sliver = _SLIVER * (top - bottom)
    level = max(neutral, bottom + sliver)
    widest = 0.0
    while level < top - sliver:
        # The width is linear up to the next vertex, so its two ends there tell all.
        following = top
        for edge in range(len(body.edges)):
            vertex = cos * body.edges[edge, 0] + sin * body.edges[edge, 1]
            if level < vertex < following:
                following = vertex
        for probe in (level, max(level, following - sliver)):
            width = _width_at(body, cos, sin, probe)
            if width < widest * (1 - _SLIVER):
                return True
            widest = max(widest, width)
        level = following + sliver
    return False


@inner
def _width_at(body: Body, cos: float, sin: float, level: float) -> float:
    width = 0.0
    for edge in range(len(body.edges)):
        x0, y0, x1, y1 = body.edges[edge, 0], body.edges[edge, 1], body.edges[edge, 2], body.edges[edge, 3]
        v0, v1 = cos * x0 + sin * y0, cos * x1 + sin * y1
        if min(v0, v1) <= level < max(v0, v1):
            at = (level - v0) / (v1 - v0)
            u = sin * (x0 + at * (x1 - x0)) - cos * (y0 + at * (y1 - y0))
            width += u if v1 > v0 else -u
    return width
