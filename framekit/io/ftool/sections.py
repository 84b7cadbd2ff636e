"""Ftool's section templates."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from framekit.errors import InputError
from framekit.io.ftool.records import Named
from framekit.section import shapes
from framekit.section.polygon import Polygon
from framekit.section.properties import Properties

GENERIC, RECTANGLE, ANGLE, CIRCLE, RING, DOUBLE_ANGLE = 0, 1, 3, 7, 8, 9
# The others' parameters are known only from other people's notes.
CONFIRMED = (GENERIC, RECTANGLE, CIRCLE, RING)
_CATALOGUES = range(12, 18)


class Shape(NamedTuple):
    """`bare` has Ftool's own shear area. `centroid` is the height of that point, as a share of the depth."""

    outline: Polygon | None
    bare: Properties
    centroid: float


class _Template(NamedTuple):
    count: int  # type: ignore[assignment]
    outline: Callable[..., Polygon]
    shear_area: Callable[..., float]
    turned_shear_area: Callable[..., float]


def _channel(d: float, b: float, tw: float, tf: float) -> Polygon:
    return Polygon(((0, 0), (b, 0), (b, tf), (tw, tf), (tw, d - tf), (b, d - tf), (b, d), (0, d)))


def _zed(d: float, b: float, t: float) -> Polygon:
    return Polygon(((0, 0), (b, 0), (b, t), (t, t), (t, d), (t - b, d), (t - b, d - t), (0, d - t)))


def _girder(*sizes: float) -> Polygon:
    *depths, top, bottom, web = sizes
    levels = -np.cumsum([0, *depths])
    right = [(width / 2, y) for width, y in zip((top, top, web, web, bottom, bottom), levels.tolist(), strict=True)]
    return Polygon((*right, *((-x, y) for x, y in reversed(right))))


def _ring_area(d: float, t: float) -> float:
    return math.pi * t * (d - t)


_TEMPLATES = {
    RECTANGLE: _Template(2, lambda d, b: shapes.rectangle(b, d), *[lambda d, b: d * b / 1.2] * 2),
    2: _Template(
        4, lambda d, b, w, f: shapes.i_shape(b, d, w, f), lambda d, b, w, f: w * d, lambda d, b, w, f: 2 * b * f
    ),
    ANGLE: _Template(3, lambda d, b, t: shapes.l_shape(b, d, t, t), *[lambda d, b, t: t * d] * 2),
    4: _Template(4, lambda d, b, w, f: shapes.t_shape(b, d, w, f), lambda d, b, w, f: w * d, lambda d, b, w, f: b * f),
    5: _Template(4, _channel, lambda d, b, w, f: w * d, lambda d, b, w, f: 2 * b * f),
    6: _Template(3, _zed, lambda d, b, t: t * d, lambda d, b, t: 2 * b * t),
    CIRCLE: _Template(1, shapes.circle, *[lambda d: math.pi * d**2 / 8] * 2),
    RING: _Template(2, shapes.ring, *[lambda d, t: 0.9 * _ring_area(d, t)] * 2),
    DOUBLE_ANGLE: _Template(
        4,
        lambda d, b, t, gap: shapes.t_shape(2 * b, d, 2 * t, t),
        lambda d, b, t, _: 2 * t * d,
        lambda d, b, t, _: 2 * b * t,
    ),
    10: _Template(8, _girder, lambda *s: s[7] * sum(s[:5]), lambda *s: s[5] * s[0] + s[6] * s[4]),
    11: _Template(
        4, lambda d, b, w, f: shapes.box(b, d, w, f), lambda d, b, w, f: 2 * w * d, lambda d, b, w, f: 2 * f * b
    ),
}


def shape_of(entry: Named) -> Shape:
    (kind, orientation), sizes = map(int, entry.after[:2]), entry.values
    if kind in _CATALOGUES:
        raise InputError("it is from a catalogue inside Ftool, which the file does not hold; make it a generic section")
    if kind == GENERIC and len(sizes) >= 3:
        A, shear_area, I, _, h, centroid = (*sizes, 0, 0, 0)[:6]
        return Shape(
            None, Properties(A, I or None, shear_area or None, h or None), centroid / h if h and centroid else 0.5
        )
    if kind not in _TEMPLATES or len(sizes) < _TEMPLATES[kind].count:
        raise InputError(f"its type ({kind}) or its sizes are not known; make it a generic section in Ftool")
    template = _TEMPLATES[kind]
    sizes = sizes[: template.count]
    quarters = orientation % 4 if kind != ANGLE else 2 * (orientation % 4 == 3)
    if kind == DOUBLE_ANGLE and quarters % 2:
        raise InputError("a double angle on its side cannot be read; make it a generic section in Ftool")
    outline = _turned(template.outline(*sizes), quarters)
    shear_area = (template.turned_shear_area if quarters % 2 else template.shear_area)(*sizes)
    h = sizes[0] if kind in (CIRCLE, RING) else outline.h
    centroid = (outline.centroid[1] - outline.bounds[1]) / outline.h
    return Shape(None if kind == DOUBLE_ANGLE else outline, Properties(outline.A, outline.Ix, shear_area, h), centroid)


def _turned(shape: Polygon, quarters: int) -> Polygon:
    """Counter-clockwise. Ftool's left-right mirror changes nothing in the frame's plane."""
    outline, *holes = (
        tuple((z.real + 0.0, z.imag + 0.0) for z in (complex(*point) * 1j**quarters for point in ring))
        for ring in (shape.outline, *shape.holes)
    )
    return Polygon(outline, tuple(holes))
