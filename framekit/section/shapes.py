"""The usual outlines. Each has the middle of its width and of its depth at the origin."""

import math

import numpy as np

from framekit.errors import InputError
from framekit.section.polygon import Point, Polygon
from framekit.validation import positive

# With this many sides, and the circle's own area, I is right to 1e-7 and the depth to 1e-4.
_CIRCLE_SIDES = 128


def rectangle(b: float, h: float) -> Polygon:
    """Width `b` along x, depth `h` along y."""
    _require_positive(b=b, h=h)
    return Polygon(_mirrored((b, -h / 2), (b, h / 2)))


def trapezoid(bottom: float, top: float, h: float) -> Polygon:
    """Widths `bottom` and `top`, depth `h`."""
    _require_positive(bottom=bottom, top=top, h=h)
    return Polygon(_mirrored((bottom, -h / 2), (top, h / 2)))


def t_shape(b: float, h: float, web: float, flange: float) -> Polygon:
    """A flange `b` wide and `flange` thick, on top of a web `web` thick; `h` deep in all."""
    _require_walls(b, h, web, flange, webs=1, flanges=1)
    under = h / 2 - flange
    return Polygon(_mirrored((web, -h / 2), (web, under), (b, under), (b, h / 2)))


def i_shape(b: float, h: float, web: float, flange: float) -> Polygon:
    """Two flanges `b` wide and `flange` thick, and a web `web` thick; `h` deep in all."""
    _require_walls(b, h, web, flange, webs=1, flanges=2)
    inner = h / 2 - flange
    return Polygon(_mirrored((b, -h / 2), (b, -inner), (web, -inner), (web, inner), (b, inner), (b, h / 2)))


def l_shape(b: float, h: float, web: float, flange: float) -> Polygon:
    """The letter L: an upright leg `web` thick and `h` deep, a bottom leg `flange` thick and `b` wide."""
    _require_walls(b, h, web, flange, webs=1, flanges=1)
    corners = [(0, 0), (b, 0), (b, flange), (web, flange), (web, h), (0, h)]
    return Polygon(tuple((x - b / 2, y - h / 2) for x, y in corners))


def box(b: float, h: float, web: float, flange: float) -> Polygon:
    """A hollow rectangle: side walls `web` thick, top and bottom walls `flange` thick."""
    _require_walls(b, h, web, flange, webs=2, flanges=2)
    return Polygon(rectangle(b, h).outline, (rectangle(b - 2 * web, h - 2 * flange).outline,))


def circle(diameter: float) -> Polygon:
    """A regular polygon of 128 sides with the circle's area."""
    _require_positive(diameter=diameter)
    step = 2 * math.pi / _CIRCLE_SIDES
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    angles = (np.arange(_CIRCLE_SIDES // 2) + 0.5) * step
    return Polygon(_mirrored(*((2 * radius * math.sin(a), -radius * math.cos(a)) for a in angles)))


def ring(diameter: float, wall: float) -> Polygon:
    """A hollow circle with the outer `diameter`."""
    _require_positive(diameter=diameter, wall=wall)
    if 2 * wall >= diameter:
        raise InputError(f"a wall of {wall:g} m fills a diameter of {diameter:g} m; make the wall thinner")
    return Polygon(circle(diameter).outline, (circle(diameter - 2 * wall).outline,))


def _mirrored(*levels: tuple[float, float]) -> tuple[Point, ...]:
    """A symmetric outline from its (width, y), bottom to top, starting at the bottom left corner."""
    right = [(width / 2, y) for width, y in levels]
    left = [(-x, y) for x, y in right]
    return (left[0], *right, *left[:0:-1])


def _require_positive(**sizes: float) -> None:
    for name, size in sizes.items():
        positive(size, name)


def _require_walls(b: float, h: float, web: float, flange: float, *, webs: int, flanges: int) -> None:
    _require_positive(b=b, h=h, web=web, flange=flange)
    if webs * web >= b:
        raise InputError(f"a web of {web:g} m fills the width b = {b:g} m; make the web thinner")
    if flanges * flange >= h:
        raise InputError(f"a flange of {flange:g} m fills the depth h = {h:g} m; make the flange thinner")
