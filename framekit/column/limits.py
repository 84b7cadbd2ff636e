"""The search for the largest factor at which something still holds."""

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from framekit.errors import ConvergenceError

# Rupture is found to within the first; a loss of stability, which gives no warning, to within the second.
_AIM, _WIDTH = 1e-7, 1e-5
_LEAST, _MOST_TRIALS = 1e-12, 300
# A section this near to its resistance at the limit is what set the limit.
_BROKEN = -1e-4


class Attempt(NamedTuple):
    """`excess` is the worst section's utilisation less 1, and infinite without a stable equilibrium."""

    excess: float
    state: Any = None
    stalled: bool = False

    @property
    def holds(self) -> bool:
        return self.excess <= 0


UNLOADED = Attempt(-1.0)
Trial = Callable[[float, Attempt], Attempt]  # from a factor, and an attempt that held at a smaller one


class Limit(NamedTuple):
    """The attempt holds at the factor, unless the factor is 0."""

    factor: float
    attempt: Attempt

    @property
    def mode(self) -> str:
        return "rupture" if _BROKEN < self.attempt.excess < math.inf else "instability"

    @property
    def utilisation(self) -> float:
        return 1 / self.factor if self.factor else math.inf


def find_limit(trial: Trial, first: float = 1.0, most: float = math.inf) -> Limit:
    """Regula falsi where the failing side tells how far it is, and bisection where it does not."""
    low, held = 0.0, trial(0.0, UNLOADED)
    if not held.holds:
        return Limit(0.0, held)
    factor, high, growth = min(first, most), math.inf, 0.05
    under, over, last_held = held.excess, math.inf, None
    for _ in range(_MOST_TRIALS):
        found = trial(factor, held)
        # Illinois: a side that stays put twice running counts for half.
        shrink = 0.5 if found.holds == last_held else 1.0
        last_held = found.holds
        if found.holds:
            low, held, under, over = factor, found, found.excess, over * shrink
            if factor >= most or found.excess >= -_AIM:
                return Limit(low, held)
            if factor > 1 / _LEAST:  # there is no load to grow
                return Limit(math.inf, held)
            high = high if high > low else math.inf
        elif factor <= low * (1 + _WIDTH) + _LEAST and (math.isinf(found.excess) or factor <= low * (1 + _AIM**1.5)):
            if found.stalled:
                raise ConvergenceError("the column's deflections did not converge, so it has no result")
            return Limit(low, held)
        else:
            high, over, under = factor, found.excess, under * shrink

        if math.isinf(high):
            growth *= 2
            factor = min(most, low * max(1 + growth, 1.01 / max(1 + held.excess, 1e-3)))
        elif math.isfinite(over) and high > low * (1 + _AIM**1.5):
            factor = low + (high - low) * min(max((under + _AIM / 2) / (under - over), 1e-6), 1 - 1e-6)
        elif high > low * (1 + _WIDTH) + _LEAST:
            factor = (low + high) / 2
        else:  # it may have failed only for starting too far away
            factor = high
    raise ConvergenceError("the search for the column's capacity did not converge, so it has no result")


def least_limit(trials: Iterable[Trial], lowest: Limit | None = None) -> tuple[int, Limit]:
    """Which trial has the lowest limit (-1 if none is below the one given), and that limit.

    Each is searched only if it fails at the lowest so far.
    """
    worst = -1
    for index, trial in enumerate(trials):
        if lowest is None or math.isinf(lowest.factor):
            worst, lowest = index, find_limit(trial)
        elif lowest.factor and not trial(lowest.factor, UNLOADED).holds:
            found = find_limit(trial, first=lowest.factor * (1 - _WIDTH), most=lowest.factor)
            if found.factor < lowest.factor:
                worst, lowest = index, found
    assert lowest is not None
    return worst, lowest
