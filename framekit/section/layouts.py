"""Helpers that lay out bars. `inset` is the distance from the concrete's face to a bar's centre.

Each returns a list, so layouts add up with `+`. Without a `diameter` the bars are a pattern.
"""

import math
from collections.abc import Iterable

import numpy as np
import shapely

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.section.bars import Bar
from framekit.section.geometry import turns
from framekit.section.polygon import Polygon
from framekit.units import cm, mm
from framekit.validation import instance_of, number, plausible, positive, whole_number

CORNER_TURN = math.radians(25)
_MOST_BARS = 1000


def rectangle_bars(shape: Polygon, inset: float, nx: int = 2, ny: int = 2, diameter: float | None = None) -> list[Bar]:
    """Bars round a rectangle: `nx` on each face that runs along x, `ny` along y, corners included."""
    whole_number(nx, "nx", 2, _MOST_BARS)
    whole_number(ny, "ny", 2, _MOST_BARS)
    left, bottom, right, top = _core(shape, inset, solid=True).bounds
    grid = [
        (x, y)
        for row, y in enumerate(np.linspace(bottom, top, ny))
        for column, x in enumerate(np.linspace(left, right, nx))
        if row in (0, ny - 1) or column in (0, nx - 1)
    ]
    return _bars(grid, diameter)


def circle_bars(shape: Polygon, inset: float, count: int, diameter: float | None = None) -> list[Bar]:
    """`count` bars evenly spaced on a circle, the first at the top."""
    whole_number(count, "count", 1, _MOST_BARS)
    left, bottom, right, top = _core(shape, inset, solid=True).bounds
    radius = min(right - left, top - bottom) / 2
    angles = np.linspace(0, 2 * math.pi, count, endpoint=False)
    x, y = (left + right) / 2 - radius * np.sin(angles), (bottom + top) / 2 + radius * np.cos(angles)
    return _bars(zip(x, y, strict=True), diameter)


def layer_bars(shape: Polygon, inset: float, y: float, count: int, diameter: float | None = None) -> list[Bar]:
    """`count` bars evenly spaced across the concrete at the level `y`; across each web, if there are several."""
    whole_number(count, "count", 1, _MOST_BARS)
    # Grown by a hair, so that a layer exactly `inset` from the top or bottom face is still inside.
    core = _core(shape, inset).buffer(1e-11, join_style="mitre")
    level = shapely.LineString([(shape.bounds[0], number(y, "y")), (shape.bounds[2], y)])
    stretches = [part.bounds for part in shapely.get_parts(level.intersection(core)) if part.length > 0]
    if not stretches:
        raise InputError(f"no concrete at y = {y:g} m is {inset:g} m from the faces; move the layer inwards")
    shares = np.linspace(0, 1, count) if count > 1 else [0.5]
    return _bars([(x0 + (x1 - x0) * at, y) for x0, _, x1, _ in sorted(stretches) for at in shares], diameter)


def perimeter_bars(shape: Polygon, inset: float, *, spacing: float = 0.4, diameter: float | None = None) -> list[Bar]:
    """A bar at each corner of any outline, and enough between to keep them at most `spacing` apart."""
    plausible(positive(spacing, "spacing"), "spacing", "m", 0.01, 5, {"cm": cm, "mm": mm})
    core = _core(shape, inset, solid=True)
    points = [point for part in shapely.get_parts(core) for point in _around(part.exterior, spacing)]
    return _bars(points, diameter)


def _around(loop: shapely.LinearRing, spacing: float) -> Array:
    vertices = np.array(loop.coords)
    reached = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1))])
    corners = reached[:-1][np.abs(turns(vertices[:-1])) > CORNER_TURN]
    starts = corners if corners.size else np.zeros(1)
    ends = np.append(starts[1:], starts[0] + loop.length)
    least = 1 if corners.size else 6
    along = [
        np.linspace(start, end, max(least, math.ceil((end - start) / spacing - 1e-9)), endpoint=False)
        for start, end in zip(starts, ends, strict=True)
    ]
    return shapely.get_coordinates(shapely.line_interpolate_point(loop, np.concatenate(along) % loop.length))


def _core(shape: Polygon, inset: float, *, solid: bool = False) -> shapely.Polygon:
    """Where bar centres may lie; if `solid`, as though there were no holes."""
    instance_of(Polygon, "an outline, such as rectangle(b, h)")(shape, "shape")
    plausible(positive(inset, "inset"), "inset", "m", 0, 1, {"cm": cm} if inset < 15 else {"mm": mm})
    core = (shapely.Polygon(shape.outline) if solid else shape._region).buffer(-inset, join_style="mitre")
    if core.is_empty:
        raise InputError(f"an inset of {inset:g} m leaves no room for bars; make it smaller")
    return core


def _bars(points: Iterable[Iterable[float]], diameter: float | None) -> list[Bar]:
    return [Bar(round(x, 10), round(y, 10), diameter) for x, y in points]
