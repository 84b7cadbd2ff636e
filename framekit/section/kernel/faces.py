"""Steel for the top and bottom faces of a beam, with a level neutral axis."""

import math

import numpy as np

from framekit.arrays import Array
from framekit.section.kernel.body import Body, with_narrowed_block, with_steel
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.integral import forces
from framekit.section.kernel.narrowing import block_narrows
from framekit.section.kernel.roots import MOST_STEPS, bracket, is_closed, narrowed, next_trial
from framekit.section.kernel.ultimate import PURE_TENSION, Direction, direction, ultimate_plane

Pair = tuple[float, float]


@compiled
def face_steel(top: Body, bottom: Body, demands: Array, depth_limit: float) -> Array:
    """Rows of (As_top, As_bottom) for rows of (Nd, Mx). Each body holds the bars of one face.

    The stretched face works alone until x / d reaches `depth_limit`; from there the other face helps.
    A negative area says that compression rules, and that this way of sizing does not apply.
    """
    areas = np.empty((len(demands), 2))
    for row in range(len(demands)):
        Nd, Mx = demands[row, 0], demands[row, 1]
        # The moments about each face's steel; a positive one compresses the opposite edge.
        about_bottom, about_top = Mx - Nd * _level(bottom), Nd * _level(top) - Mx
        if about_bottom > 0 and (Mx >= 0 or about_top <= 0):
            areas[row, 1], areas[row, 0] = _bent(bottom, top, math.pi / 2, Nd, Mx, depth_limit)
        elif about_top > 0:
            areas[row, 0], areas[row, 1] = _bent(top, bottom, -math.pi / 2, Nd, Mx, depth_limit)
        else:
            areas[row, 0], areas[row, 1] = _both(top, bottom, direction(top, 0.0), PURE_TENSION, Nd, Mx)
    return areas


@inner
def _level(face: Body) -> float:
    level = 0.0
    for bar in range(len(face.bars)):
        level += face.bars[bar, 1] * face.bars[bar, 2]
    return level


@inner
def _bent(stretched: Body, other: Body, angle: float, Nd: float, Mx: float, depth_limit: float) -> Pair:
    towards = direction(stretched, angle)
    limit = _stage_at_depth(stretched, towards, depth_limit)
    stage = _stage_alone(stretched, towards, limit, Nd, Mx)
    if block_narrows(stretched, ultimate_plane(stretched, towards, stage)):
        stretched, other = with_narrowed_block(stretched), with_narrowed_block(other)
        stage = _stage_alone(stretched, towards, limit, Nd, Mx)
    if stage == limit:
        return _both(stretched, other, towards, stage, Nd, Mx)
    (N_left, _), (N_unit, _) = _left_and_unit(stretched, towards, stage, Nd, Mx)
    return N_left / N_unit, 0.0


@inner
def _stage_at_depth(face: Body, towards: Direction, ratio: float) -> float:
    """The stage at which the neutral axis is at `ratio` times the depth of the face's steel."""
    laws = face.laws
    x = ratio * (towards.top - towards.along_y * _level(face))
    bar_depth = towards.top - towards.last_bar
    shallowest = bar_depth * laws.eps_cu / (laws.eps_cu + laws.eps_su)
    if x < shallowest:
        return 1 + laws.eps_su * x / (bar_depth - x) / laws.eps_cu
    return 2 + (x - shallowest) / (towards.top - towards.bottom - shallowest)


@inner
def _stage_alone(face: Body, towards: Direction, limit: float, Nd: float, Mx: float) -> float:
    """The stage at which this face's steel alone balances the demand, or `limit` if that comes first."""
    first, last = _unbalanced(face, towards, PURE_TENSION, Nd, Mx), _unbalanced(face, towards, limit, Nd, Mx)
    if first * last > 0:
        return limit
    span = bracket(PURE_TENSION, first, limit, last)
    for _ in range(MOST_STEPS):
        stage = next_trial(span)
        miss = _unbalanced(face, towards, stage, Nd, Mx)
        span = narrowed(span, stage, miss)
        if abs(miss) <= 1e-11 * abs(first) or is_closed(span):
            return stage
    return math.nan


@inner
def _unbalanced(face: Body, towards: Direction, stage: float, Nd: float, Mx: float) -> float:
    (N_left, M_left), (N_unit, M_unit) = _left_and_unit(face, towards, stage, Nd, Mx)
    return M_left - N_left * M_unit / N_unit


@inner
def _both(first: Body, second: Body, towards: Direction, stage: float, Nd: float, Mx: float) -> Pair:
    (N_left, M_left), (N_first, M_first) = _left_and_unit(first, towards, stage, Nd, Mx)
    _, (N_second, M_second) = _left_and_unit(second, towards, stage, Nd, Mx)
    determinant = N_first * M_second - N_second * M_first
    return (N_left * M_second - N_second * M_left) / determinant, (N_first * M_left - N_left * M_first) / determinant


@inner
def _left_and_unit(face: Body, towards: Direction, stage: float, Nd: float, Mx: float) -> tuple[Pair, Pair]:
    """(N, Mx) that the concrete leaves for the steel, and that a unit area of this face's steel gives."""
    plane = ultimate_plane(face, towards, stage)
    concrete, whole = forces(with_steel(face, 0.0), plane), forces(face, plane)
    return (Nd - concrete.N, Mx - concrete.Mx), ((whole.N - concrete.N) / face.As, (whole.Mx - concrete.Mx) / face.As)
