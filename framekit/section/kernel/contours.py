"""Ultimate states at a given axial force: the Mx-My envelope."""

import math

import numpy as np

from framekit.arrays import Array
from framekit.section.kernel.body import Body, with_narrowed_block
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.narrowing import block_narrows
from framekit.section.kernel.roots import MOST_STEPS, bracket, is_closed, narrowed, next_trial
from framekit.section.kernel.ultimate import State, direction, no_state, poles, ultimate_state

# Shares of the range of axial force.
_INNER_AIM, _OUTER_AIM, _ACCEPTED = 1e-14, 1e-12, 1e-9


@compiled
def contour(body: Body, Nd: float, points: int) -> Array:
    """Rows of (Mx, My), as the neutral axis turns once; NaN where the section cannot carry Nd."""
    moments = np.empty((points, 2))
    ends = poles(body)
    stage = 2.5
    for point in range(points):
        angle = 2 * math.pi * point / points
        state = _at_axial_force(body, Nd, angle, ends, stage)
        if block_narrows(body, state.plane):
            weaker = with_narrowed_block(body)
            state = _at_axial_force(weaker, Nd, angle, poles(weaker), stage)
        moments[point, 0], moments[point, 1] = state.forces.Mx, state.forces.My
        stage = stage if math.isnan(state.stage) else state.stage
    return moments


@compiled
def state_towards(body: Body, Nd: float, Mx: float, My: float) -> State:
    """The far crossing of the envelope with the line of (Mx, My); NaN if this quick search finds none."""
    state = _search_axis(body, Nd, Mx, My)
    return _search_axis(with_narrowed_block(body), Nd, Mx, My) if block_narrows(body, state.plane) else state


@inner
def _search_axis(body: Body, Nd: float, Mx: float, My: float) -> State:
    ends = poles(body)
    start = math.atan2(Mx / body.h, My / body.b)
    state = _at_axial_force(body, Nd, start, ends, 2.5)
    miss = _off_line(body, state, start, ends)
    if not abs(miss) > _OUTER_AIM:
        return state
    square = start - math.copysign(math.pi / 2, miss)
    miss_square = _off_line(body, _at_axial_force(body, Nd, square, ends, state.stage), start, ends)
    if not miss * miss_square < 0:
        return no_state()

    span = bracket(start, miss, square, miss_square)
    for _ in range(MOST_STEPS):
        angle = next_trial(span)
        state = _at_axial_force(body, Nd, angle, ends, state.stage)
        miss = _off_line(body, state, start, ends)
        span = narrowed(span, angle, miss)
        if not abs(miss) > _OUTER_AIM or is_closed(span):
            break
    return state if abs(miss) <= _ACCEPTED else no_state()


@inner
def _off_line(body: Body, state: State, angle: float, ends: tuple[State, State]) -> float:
    sideways = math.cos(angle) * state.forces.Mx / body.h - math.sin(angle) * state.forces.My / body.b
    return sideways / (ends[1].forces.N - ends[0].forces.N)


@inner
def _at_axial_force(body: Body, Nd: float, angle: float, ends: tuple[State, State], stage: float) -> State:
    tension, compression = ends
    if not tension.forces.N <= Nd <= compression.forces.N:
        return no_state()
    if Nd == tension.forces.N:
        return tension
    whole = compression.forces.N - tension.forces.N
    towards = direction(body, angle)
    span = bracket(tension.stage, tension.forces.N - Nd, compression.stage, compression.forces.N - Nd + 1e-300)
    state, miss = tension, math.inf
    for _ in range(MOST_STEPS):
        state = ultimate_state(body, towards, stage)
        miss = state.forces.N - Nd
        span = narrowed(span, stage, miss)
        if abs(miss) <= _INNER_AIM * whole or is_closed(span):
            break
        stage = next_trial(span)
    return state if abs(miss) <= _ACCEPTED * whole else no_state()
