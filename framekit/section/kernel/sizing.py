"""The least total steel, in the body's pattern, that resists a demand."""

import math

from framekit.section.kernel.body import Body, Forces, with_steel
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.rays import utilisation
from framekit.section.kernel.roots import MOST_STEPS, bracket, is_closed, narrowed, next_trial

# Plain concrete has the origin on its failure surface, which no ray can start from; a trace of steel mends it.
TRACE_RATIO = 1e-7
_AIM = 1e-10


@compiled
def least_steel(body: Body, demand: Forces, least: float, Ac: float) -> float:
    """No less than `least`; infinite if as much steel as concrete is not enough."""
    low = max(least, TRACE_RATIO * Ac)
    spare_low = _spare(body, demand, low)
    if not spare_low < -_AIM:
        return math.nan if math.isnan(spare_low) else least
    high, spare_high = low, spare_low
    while spare_high < 0:
        if high >= Ac:
            return math.inf
        low, spare_low = high, spare_high
        high = min(max(2 * high, 0.01 * Ac), Ac)
        spare_high = _spare(body, demand, high)

    span = bracket(low, spare_low, high, spare_high)
    for _ in range(MOST_STEPS):
        As = next_trial(span)
        spare = _spare(body, demand, As)
        if math.isnan(spare):
            break
        if abs(spare) <= _AIM:
            return As
        span = narrowed(span, As, spare)
        if is_closed(span):  # on a jump of the block's factor: take the side that resists
            return span.new if span.f_new > 0 else span.far
    return math.nan


@inner
def _spare(body: Body, demand: Forces, As: float) -> float:
    used = utilisation(with_steel(body, As), demand)
    return 1.0 if used == 0 else 1 / used - 1
