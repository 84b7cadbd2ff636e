"""Where a demand, grown in proportion, meets the failure surface.

Two nested searches, each with a bracket that always exists. Seen along a trial neutral axis, the ultimate
states form a closed curve round the origin, so the inner search finds the one in line with the demand.
What is left over, the moment about the other axis, changes sign when the axis turns by half a circle,
so the outer search finds the axis that leaves none.
"""

import math

import numpy as np

from framekit.arrays import Array
from framekit.section.kernel.body import Body, Forces, with_narrowed_block
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.narrowing import block_narrows
from framekit.section.kernel.roots import MOST_STEPS, Bracket, bracket, is_closed, narrowed, next_trial
from framekit.section.kernel.ultimate import State, direction, no_state, poles, ultimate_state

# Angles between demand and resistance, in radians: aimed for by each search, and accepted at the end.
_INNER_AIM, _OUTER_AIM, _ACCEPTED = 1e-13, 1e-11, 1e-7
_PROBE_STEP, _MOST_PROBES, _CLEAR_MISS = 0.03, 25, 0.02


@compiled
def utilisation(body: Body, demand: Forces) -> float:
    size = _size(body, demand)
    return size / _size(body, state_on_ray(body, demand).forces) if size > 0 else 0.0


@compiled
def utilisations(body: Body, demands: Array) -> Array:
    found = np.empty(len(demands))
    for row in range(len(demands)):
        found[row] = utilisation(body, Forces(demands[row, 0], demands[row, 1], demands[row, 2]))
    return found


@compiled
def state_on_ray(body: Body, demand: Forces) -> State:
    state = _search_axis(body, demand)
    return _search_axis(with_narrowed_block(body), demand) if block_narrows(body, state.plane) else state


@inner
def _search_axis(body: Body, demand: Forces) -> State:
    ends = poles(body)
    start = math.atan2(demand.Mx / body.h, demand.My / body.b)
    state = _search_stage(body, demand, start, ends, 2.5)
    miss = _sideways_miss(body, demand, state.forces, start)
    if abs(miss) > _OUTER_AIM:
        span = bracket(start, miss, start - math.copysign(math.pi, miss), -miss)
        trial = start - math.copysign(min(2 * abs(miss), 1.0), miss)
        state, angle = _close_in(body, demand, ends, span, trial, state)
        if not body.is_symmetric:
            state = _nearest_crossing(body, demand, ends, angle, state)
    return state if _misalignment(body, demand, state.forces) <= _ACCEPTED else no_state()


@inner
def _close_in(
    body: Body, demand: Forces, ends: tuple[State, State], span: Bracket, angle: float, state: State
) -> tuple[State, float]:
    for _ in range(MOST_STEPS):
        state = _search_stage(body, demand, angle, ends, state.stage)
        miss = _sideways_miss(body, demand, state.forces, angle)
        span = narrowed(span, angle, miss)
        if abs(miss) <= _OUTER_AIM or is_closed(span):
            break
        angle = next_trial(span)
    return state, angle


@inner
def _nearest_crossing(body: Body, demand: Forces, ends: tuple[State, State], found: float, state: State) -> State:
    """The surface of an L, or of lopsided steel, can have a horn that the ray leaves and enters again.

    So the axis is turned each way until the ray is clearly missed, and the first exit on the ray is kept.
    """
    _, Mx, My = _comparable(body, demand)
    clear = _CLEAR_MISS * math.hypot(Mx, My) / _size(body, demand)
    nearest = state
    for step in (_PROBE_STEP, -_PROBE_STEP):
        probe, last_angle, last_miss = state, found, math.copysign(1e-300, step)
        for _ in range(_MOST_PROBES):
            angle = last_angle + step
            probe = _search_stage(body, demand, angle, ends, probe.stage)
            miss = _sideways_miss(body, demand, probe.forces, angle)
            if (miss > 0) != (last_miss > 0):
                span = bracket(last_angle, last_miss, angle, miss)
                other = _close_in(body, demand, ends, span, next_trial(span), probe)[0]
                is_nearer = _size(body, other.forces) < _size(body, nearest.forces)
                if is_nearer and _misalignment(body, demand, other.forces) <= _ACCEPTED:
                    nearest = other
            if abs(miss) >= clear:
                break
            last_angle, last_miss = angle, miss
    return nearest


@inner
def _search_stage(body: Body, demand: Forces, angle: float, ends: tuple[State, State], stage: float) -> State:
    """The state, with this neutral axis and either side compressed, that looks in line with the demand."""
    tension, compression = ends
    towards = direction(body, angle)
    x, y = towards.along_x, towards.along_y
    if not _elevation(tension.forces, x, y) <= _elevation(demand, x, y) <= _elevation(compression.forces, x, y):
        towards = direction(body, angle + math.pi)
        x, y = towards.along_x, towards.along_y
    target = _elevation(demand, x, y)
    below, above = _elevation(tension.forces, x, y) - target, _elevation(compression.forces, x, y) - target
    if below >= -_INNER_AIM:
        return tension
    if above <= _INNER_AIM:
        return compression

    span = bracket(tension.stage, below, compression.stage, above)
    state = tension
    for _ in range(MOST_STEPS):
        state = ultimate_state(body, towards, stage)
        miss = _elevation(state.forces, x, y) - target
        span = narrowed(span, stage, miss)
        if abs(miss) <= _INNER_AIM or is_closed(span):
            break
        stage = next_trial(span)
    return state


@inner
def _elevation(forces: Forces, along_x: float, along_y: float) -> float:
    """The polar angle in the plane of axial force and moment about the neutral axis."""
    return math.atan2(forces.N, 4 * (along_x * forces.My + along_y * forces.Mx))


@inner
def _sideways_miss(body: Body, demand: Forces, resistance: Forces, angle: float) -> float:
    return _sideways_angle(body, resistance, angle) - _sideways_angle(body, demand, angle)


@inner
def _sideways_angle(body: Body, forces: Forces, angle: float) -> float:
    N, Mx, My = _comparable(body, forces)
    cos, sin = math.cos(angle), math.sin(angle)
    return math.atan2(cos * Mx - sin * My, math.hypot(N, cos * My + sin * Mx))


@inner
def _comparable(body: Body, forces: Forces) -> Forces:
    """Moments over a quarter of the section's size, which makes the failure surface roughly round."""
    return Forces(forces.N, 4 * forces.Mx / body.h, 4 * forces.My / body.b)


@inner
def _size(body: Body, forces: Forces) -> float:
    N, Mx, My = _comparable(body, forces)
    return math.hypot(N, math.hypot(Mx, My))


@inner
def _misalignment(body: Body, a: Forces, b: Forces) -> float:
    size_a, size_b = _size(body, a), _size(body, b)
    return _size(
        body, Forces(a.N / size_a - b.N / size_b, a.Mx / size_a - b.Mx / size_b, a.My / size_a - b.My / size_b)
    )
