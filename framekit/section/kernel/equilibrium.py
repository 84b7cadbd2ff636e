"""The strain plane under given forces.

No stress falls as its strain grows, so that plane is the lowest point of a convex energy, and Newton's method with
a line search finds it from any start. The laws run on flat past the ultimate strains: the caller judges rupture.
"""

import math
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.section.kernel.body import Body, Forces, Plane
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.integral import Tangent, integrate
from framekit.section.kernel.roots import bracket, narrowed, next_trial

_AIM, _MOST_STEPS, _MOST_CUTS = 1e-11, 80, 40
# A share of the uncracked stiffness, which keeps a cracked and yielded section's tangent invertible.
_TRACE_STIFFNESS = 1e-11
_FIRST_STRIDE, _RUNAWAY_STRAIN = 0.005, 5.0
_FLAT_ENOUGH = 0.2


class Flexibility(NamedTuple):
    """Curvatures per unit moment, at constant axial force."""

    xx: float
    xy: float
    yy: float


@inner
def plane_under(
    body: Body, demand: Forces, plane: Plane, held_x: float, held_y: float
) -> tuple[Plane, Forces, Flexibility]:
    """Starts from `plane`, and returns NaN if no plane carries the demand.

    Where (held_x, held_y) is a unit vector, the curvature along it stays as it is, and the moment along it is free.
    """
    found, tangent = integrate(body, plane)
    for _ in range(_MOST_STEPS):
        missing = _missing(demand, found, held_x, held_y)
        step, flexibility = _newton_step(body, tangent, missing, held_x, held_y)
        if _force_size(body, missing) <= _AIM * (_force_size(body, found) + 1e-3 * body.laws.peak * body.b * body.h):
            return plane, found, flexibility
        reached = _strain_size(body, plane)
        if not reached < _RUNAWAY_STRAIN:
            break

        start, slope = plane, _work(missing, step)
        share = min(1.0, max(_FIRST_STRIDE, reached) / _strain_size(body, step))
        span = bracket(0.0, slope, 0.0, slope)
        for cut in range(_MOST_CUTS):
            plane = Plane(start.eps + share * step.eps, start.kx + share * step.kx, start.ky + share * step.ky)
            found, tangent = integrate(body, plane)
            slope_here = _work(_missing(demand, found, held_x, held_y), step)
            if abs(slope_here) <= _FLAT_ENOUGH * slope or (cut == 0 and slope_here > 0):
                break
            span = narrowed(span, share, slope_here)
            share = next_trial(span)
    return Plane(math.nan, math.nan, math.nan), found, Flexibility(math.nan, math.nan, math.nan)


@compiled
def planes_under(body: Body, demand: Forces, starts: Array, held_x: float, held_y: float) -> Array:
    """Rows of (eps, kx, ky, Mx, My), one for each starting plane."""
    rows = np.empty((len(starts), 5))
    for row in range(len(starts)):
        plane, found, _ = plane_under(
            body, demand, Plane(starts[row, 0], starts[row, 1], starts[row, 2]), held_x, held_y
        )
        rows[row, 0], rows[row, 1], rows[row, 2] = plane
        rows[row, 3], rows[row, 4] = found.Mx, found.My
    return rows


@inner
def _missing(demand: Forces, found: Forces, held_x: float, held_y: float) -> Forces:
    Mx, My = demand.Mx - found.Mx, demand.My - found.My
    free = Mx * held_x + My * held_y
    return Forces(demand.N - found.N, Mx - free * held_x, My - free * held_y)


@inner
def _newton_step(
    body: Body, tangent: Tangent, missing: Forces, held_x: float, held_y: float
) -> tuple[Plane, Flexibility]:
    """Moments are taken about the tangent's own centroid, which parts them from the axial force."""
    trace = _TRACE_STIFFNESS * (body.laws.Es * body.As + body.laws.peak / body.laws.eps_c2 * body.b * body.h)
    EA = tangent.A + trace
    centre_y, centre_x = tangent.y / EA, tangent.x / EA
    EI_x = tangent.yy - centre_y * tangent.y + trace * body.h**2
    EI_y = tangent.xx - centre_x * tangent.x + trace * body.b**2
    EI_xy = tangent.xy - centre_y * tangent.x
    determinant = EI_x * EI_y - EI_xy**2
    flexibility = Flexibility(EI_y / determinant, -EI_xy / determinant, EI_x / determinant)

    Mx, My = missing.Mx - centre_y * missing.N, missing.My - centre_x * missing.N
    if held_x == 0 and held_y == 0:
        kx, ky = flexibility.xx * Mx + flexibility.xy * My, flexibility.xy * Mx + flexibility.yy * My
    else:
        across = (held_x * My - held_y * Mx) / (EI_x * held_y**2 - 2 * EI_xy * held_x * held_y + EI_y * held_x**2)
        kx, ky = -held_y * across, held_x * across
    return Plane(missing.N / EA - centre_y * kx - centre_x * ky, kx, ky), flexibility


@inner
def _work(forces: Forces, plane: Plane) -> float:
    return forces.N * plane.eps + forces.Mx * plane.kx + forces.My * plane.ky


@inner
def _force_size(body: Body, forces: Forces) -> float:
    return abs(forces.N) + abs(forces.Mx) / body.h + abs(forces.My) / body.b


@inner
def _strain_size(body: Body, plane: Plane) -> float:
    return abs(plane.eps) + abs(plane.kx) * body.h + abs(plane.ky) * body.b
