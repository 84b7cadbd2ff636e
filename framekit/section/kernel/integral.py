"""The one section integral: a strain plane in; forces and their tangent out.

With v across the neutral axis and u along it, stress depends on v alone. Green's theorem then turns each
strip's area integral into integrals along the edges that bound it. Edges are cut where the stress law
changes, and each part is integrated by Gauss-Legendre.
"""

import math
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.section.kernel.body import Body, Forces, Laws, Plane, parabola_stress, steel_stress
from framekit.section.kernel.compiled import compiled, inner


def _rule(points: int, grading: int) -> Array:
    nodes, weights = np.polynomial.legendre.leggauss(points)
    s = (nodes + 1) / 2
    return np.column_stack([s**grading, weights / 2 * grading * s ** (grading - 1)])


# Three points are exact for the second-degree parabola. A fractional exponent (above C50) is not smooth
# at the peak, so its rule has more points, crowded there; its error is below 1e-8.
_EXACT_POINTS = 3
_RULES = np.vstack([_rule(_EXACT_POINTS, 1), _rule(10, 2)])


class Tangent(NamedTuple):
    """Integrals of the tangent modulus times 1, y, x, y^2, x y and x^2."""

    A: float
    y: float
    x: float
    yy: float
    xy: float
    xx: float


@compiled
def forces(body: Body, plane: Plane) -> Forces:
    return integrate(body, plane)[0]


@compiled
def integrate(body: Body, plane: Plane) -> tuple[Forces, Tangent]:
    """The tangent holds for the parabola-rectangle; the block describes ultimate states only."""
    laws = body.laws
    curvature = math.sqrt(plane.kx**2 + plane.ky**2)
    cos, sin = (plane.ky / curvature, plane.kx / curvature) if curvature > 0 else (0.0, 1.0)
    plateau = plateau_strain(body, plane)
    is_block = laws.block_depth > 0

    N = Mv = Mu = A = Sv = Su = Ivv = Iuv = Iuu = 0.0
    for edge in range(len(body.edges)):
        x0, y0, x1, y1 = body.edges[edge, 0], body.edges[edge, 1], body.edges[edge, 2], body.edges[edge, 3]
        u0, v0 = sin * x0 - cos * y0, cos * x0 + sin * y0
        du, dv = sin * (x1 - x0) - cos * (y1 - y0), cos * (x1 - x0) + sin * (y1 - y0)
        strain0, rise = plane.eps + curvature * v0, curvature * dv
        if dv == 0 or max(strain0, strain0 + rise) < 0:
            continue
        for low, high in ((plateau if is_block else 0.0, plateau), (plateau, math.inf)):
            first, last = _part_between(strain0, rise, low, high)
            if first == last:
                continue
            is_flat = high == math.inf
            is_exact = is_flat or laws.exponent == 2
            for point in range(0 if is_exact else _EXACT_POINTS, _EXACT_POINTS if is_exact else len(_RULES)):
                at = last + (first - last) * _RULES[point, 0]
                u, v = u0 + at * du, v0 + at * dv
                strip = u * dv * abs(last - first) * _RULES[point, 1] * body.concrete_factor
                stress, modulus = (laws.peak, 0.0) if is_flat else parabola_stress(laws, strain0 + at * rise)
                force, stiffness = stress * strip, modulus * strip
                N, Mv, Mu = N + force, Mv + force * v, Mu + force * u / 2
                A, Sv, Su = A + stiffness, Sv + stiffness * v, Su + stiffness * u / 2
                Ivv, Iuv, Iuu = Ivv + stiffness * v * v, Iuv + stiffness * u * v / 2, Iuu + stiffness * u * u / 3

    for bar in range(len(body.bars)):
        x, y, area = body.bars[bar, 0], body.bars[bar, 1], body.bars[bar, 2] * body.As
        u, v = sin * x - cos * y, cos * x + sin * y
        strain = plane.eps + curvature * v
        stress, modulus = steel_stress(laws, strain)
        if laws.bars_displace_concrete:
            lost_stress, lost_modulus = _displaced(laws, strain, plateau, curvature * math.sqrt(area))
            stress -= lost_stress * body.concrete_factor
            modulus -= lost_modulus * body.concrete_factor
        force, stiffness = stress * area, modulus * area
        N, Mv, Mu = N + force, Mv + force * v, Mu + force * u
        A, Sv, Su = A + stiffness, Sv + stiffness * v, Su + stiffness * u
        Ivv, Iuv, Iuu = Ivv + stiffness * v * v, Iuv + stiffness * u * v, Iuu + stiffness * u * u

    return Forces(N, sin * Mv - cos * Mu, cos * Mv + sin * Mu), Tangent(
        A,
        sin * Sv - cos * Su,
        cos * Sv + sin * Su,
        sin * sin * Ivv - 2 * sin * cos * Iuv + cos * cos * Iuu,
        sin * cos * (Ivv - Iuu) + (sin * sin - cos * cos) * Iuv,
        cos * cos * Ivv + 2 * sin * cos * Iuv + sin * sin * Iuu,
    )


@inner
def reach(points: Array, along_x: float, along_y: float) -> tuple[float, float]:
    """The least and greatest of along_x x + along_y y over the rows of `points`."""
    least, greatest = math.inf, -math.inf
    for row in range(len(points)):
        level = along_x * points[row, 0] + along_y * points[row, 1]
        least, greatest = min(least, level), max(greatest, level)
    return least, greatest


@inner
def plateau_strain(body: Body, plane: Plane) -> float:
    """The strain above which the concrete is at its peak stress."""
    if body.laws.block_depth == 0:
        return body.laws.eps_c2
    top = plane.eps + reach(body.edges, plane.ky, plane.kx)[1]
    return (1 - body.laws.block_depth) * top if top > 0 else math.inf


@inner
def _part_between(strain0: float, rise: float, low: float, high: float) -> tuple[float, float]:
    """Where along an edge, from 0 to 1, the strain is `low` and where it is `high`."""
    if rise == 0:
        return 0.0, (1.0 if low <= strain0 < high else 0.0)
    return min(max((low - strain0) / rise, 0.0), 1.0), min(max((high - strain0) / rise, 0.0), 1.0)


@inner
def _displaced(laws: Laws, strain: float, plateau: float, spread: float) -> tuple[float, float]:
    """The concrete stress and modulus at a bar, whose strain varies by `spread` across it."""
    if laws.block_depth == 0:
        return parabola_stress(laws, strain)
    # The bar enters the block gradually, or the forces would jump and no root could be found there.
    return laws.peak * min(max(0.5 + (strain - plateau) / (spread + 1e-300), 0.0), 1.0), 0.0
