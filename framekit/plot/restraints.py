"""The symbols of supports. Each is given in points, and reaches from its node along +x."""

import cmath
import math

import numpy as np

from framekit.frame.supports import Support
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.sheet import CIRCLE
from framekit.plot.styles import GREEN, INK, Pen
from framekit.plot.text import figures

_SUPPORT = Pen("supports", INK, 0.9, layer=4)
SPRING = Pen("springs", GREEN, 1.0, layer=5.5)

_TRIANGLE = np.array([0, 13 + 8j, 13 - 8j])
_PLATE = np.array([11j, 2.5 + 11j, 2.5 - 11j, -11j])
_SQUARE = 4.5 * np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
ZIGZAG = np.array([0, 8, 9.5 + 4j, 12.5 - 4j, 15.5 + 4j, 18.5 - 4j, 21.5 + 4j, 23, 27])
SPIRAL = np.linspace(0.1, 1, 50) * np.exp(1j * np.linspace(0, 4 * np.pi, 50))
_WHEEL = 2.2


def draw_supports(sheet: FrameSheet, *, with_values: bool = False) -> None:
    for node, support in sheet.frame.supports.items():
        _draw_support(sheet, node, support)
        for row, text in enumerate(_values(support) if with_values else ()):
            sheet.detail(text, sheet.nodes[node] - 1j * (31 + 11 * row) * sheet.point, -1j, GREEN)


def _draw_support(sheet: FrameSheet, node: str, support: Support) -> None:
    at, turn = sheet.nodes[node], cmath.rect(sheet.symbol_size, math.radians(support.angle_deg))
    away = sheet.away_from_members(node) / turn
    side_x, side_y = turn * (1 if away.real > 0.1 else -1), turn * (1j if away.imag > 0.7 else -1j)
    holds_x, holds_y, is_clamped = (math.isinf(stiffness) for stiffness in support.stiffness)

    if holds_x or holds_y:
        is_wall = holds_x and is_clamped and abs(away.real) > 2 * abs(away.imag)
        side = side_y if holds_y and not is_wall else side_x
        _draw_bearing(sheet, at, side, is_clamped=is_clamped, slides=holds_x != holds_y)
    elif is_clamped:
        sheet.stamp(_SUPPORT.filled(INK), _SQUARE, at, turn)

    for stiffness, side in zip(support.stiffness[:2], (side_x, side_y), strict=True):
        if is_spring(stiffness):
            sheet.stamp(SPRING, ZIGZAG, at, side)
            _draw_ground(sheet, at, side, ZIGZAG[-1].real)
    if is_spring(support.stiffness[2]):
        sheet.stamp(SPRING, 11 * SPIRAL, at, side_y)


def _draw_bearing(sheet: FrameSheet, at: complex, side: complex, *, is_clamped: bool, slides: bool) -> None:
    body = _PLATE if is_clamped else _TRIANGLE
    sheet.stamp(_SUPPORT.filled(INK if is_clamped else "white"), body, at, side)
    depth = body.real.max()
    if slides:
        for offset in (-4.5j, 4.5j):
            sheet.stamp(_SUPPORT._replace(name="rollers"), depth + _WHEEL * (1 + CIRCLE) + offset, at, side)
        depth += 2 * _WHEEL
    _draw_ground(sheet, at, side, depth)


def _draw_ground(sheet: FrameSheet, at: complex, side: complex, depth: float) -> None:
    sheet.stamp(_SUPPORT, [depth - 11j, depth + 11j], at, side)
    for y in np.linspace(-7, 11, 5):
        sheet.stamp(_SUPPORT, depth + 1j * y + np.array([0, 4 - 4j]), at, side)


def is_spring(stiffness: float) -> bool:
    return 0 < stiffness < math.inf


def _values(support: Support) -> list[str]:
    ways = zip(("kx", "ky", "kr"), support.stiffness, ("kN/m", "kN/m", "kN.m/rad"), strict=True)
    springs = [f"{name} = {figures(stiffness)} {unit}" for name, stiffness, unit in ways if is_spring(stiffness)]
    return springs + ([f"turned {figures(support.angle_deg)}°"] if support.angle_deg else [])
