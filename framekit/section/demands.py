"""Several demands on one section: the worst of them, and the steel that resists them all."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.errors import ConvergenceError
from framekit.section.section import Section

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


def as_rows(demands: Sequence[Demand]) -> Array:
    """For `Resistance.are_within`."""
    rows = [(one.Nd, *one.ellipse, one.tilt, 1) if one.ellipse else (one.Nd, one.Mx, one.My, 0, 0) for one in demands]
    return np.array(rows, dtype=float)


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
    return Demand(
        demand.name, demand.Nd, Mx, My, demand.ellipse, resistance.utilisation(demand.Nd, Mx, My), demand.tilt
    )
