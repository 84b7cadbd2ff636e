"""Several demands on one section: the worst of them, and the steel that resists them all."""

import cmath
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from attrs import evolve, frozen

from framekit.errors import ConvergenceError
from framekit.section.section import Section
from framekit.verdicts import FULL_UTILISATION

if TYPE_CHECKING:
    from framekit.section.resistance import Resistance

_MOST_ROUNDS = 50


@frozen
class Demand:
    """Design forces at a named place. With `ellipse`, every moment on the ellipse of those semi-axes.

    Once checked, it has its `utilisation`, and for an ellipse Mx and My are the worst point.
    """

    name: str
    Nd: float
    Mx: float = 0.0
    My: float = 0.0
    ellipse: tuple[float, float] | None = None
    utilisation: float | None = None
    tilt: float = 0.0  # of the ellipse, from Mx towards My


def checked_demands(section: "Resistance", demands: Sequence[Demand]) -> list[Demand]:
    return [_checked(section, demand) for demand in demands]


def are_within(section: "Resistance", demands: Sequence[Demand], utilisation: float) -> bool:
    """Whether none is above this utilisation. An ellipse is searched only if the rectangle round it is not within."""
    most = utilisation * FULL_UTILISATION
    if any(section.utilisation(one.Nd, one.Mx, one.My) > most for one in demands if not one.ellipse):
        return False
    return all(
        all(section.utilisation(one.Nd, corner.real, corner.imag) <= most for corner in _corners(one))
        or (_checked(section, one).utilisation or 0.0) <= most
        for one in demands
        if one.ellipse
    )


def worst_demand(demands: Sequence[Demand]) -> Demand:
    """Of checked demands; the first, where they tie."""
    return max(demands, key=lambda demand: round(demand.utilisation or 0.0, 9))


def steel_for_all(section: Section, demands: Sequence[Demand], least: float = 0.0) -> tuple[float, Demand]:
    """The least total steel in the section's pattern, infinite if none is enough, and the demand that sets it."""
    pattern, As = section._resistance, least
    governing = None
    for _ in range(_MOST_ROUNDS):
        trial = pattern.with_steel(As)
        worst = worst_demand([_checked(trial, demand) for demand in demands])
        needed = pattern.least_steel(worst.Nd, worst.Mx, worst.My, least=As)
        if needed == As or math.isinf(needed):
            return needed, worst if governing is None or math.isinf(needed) else governing
        As, governing = needed, worst
    raise ConvergenceError("the steel did not settle on one area; check the bar pattern")


def _checked(resistance: "Resistance", demand: Demand) -> Demand:
    Mx, My = demand.Mx, demand.My
    if demand.ellipse:
        Mx, My = resistance.worst_on_ellipse(demand.Nd, demand.ellipse, demand.tilt)
    return evolve(demand, Mx=Mx, My=My, utilisation=resistance.utilisation(demand.Nd, Mx, My))


def _corners(demand: Demand) -> list[complex]:
    (first, second), turn = demand.ellipse or (0.0, 0.0), cmath.exp(1j * demand.tilt)
    return [complex(a, b) * turn for a in (first, -first) for b in (second, -second)]
