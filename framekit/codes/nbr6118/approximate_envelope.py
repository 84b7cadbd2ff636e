"""The code's stand-in for a section's Mx-My envelope (17.2.5)."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.section.demands import Demand
from framekit.section.results import MomentEnvelope
from framekit.section.section import Section

if TYPE_CHECKING:
    from framekit.section.resistance import Resistance


def exponent(section: Section) -> float:
    return 1.2 if section.polygon.is_rectangle else 1.0


def envelope(section: Section, Nd: float, points: int) -> MomentEnvelope:
    tips = _tips(section._sized, Nd)
    if tips is None:
        raise InputError(f"the section cannot carry Nd = {Nd:g} kN even with no moment; give a smaller force")
    angles = np.linspace(0, 2 * np.pi, points, endpoint=False)
    unit = np.column_stack([np.cos(angles), np.sin(angles)])
    moments = np.sign(unit) * np.abs(unit) ** (2 / exponent(section)) * np.where(unit > 0, *tips)
    return MomentEnvelope(Nd, *moments.T)


def largest_sum(section: Section, As: float, demands: Sequence[Demand]) -> float | None:
    """Of (Mx / MRd,xx)^a + (My / MRd,yy)^a, over demands at one axial force."""
    tips = _tips(section._resistance.with_steel(As), demands[0].Nd)
    if tips is None:
        return None
    moments = np.vstack([_moments(demand) for demand in demands])
    return float(((np.abs(moments) / np.where(moments > 0, *tips)) ** exponent(section)).sum(axis=1).max())


def _tips(section: "Resistance", Nd: float) -> Array | None:
    """Rows of the resisting (Mx, My): the positive ones, then the sizes of the negative ones."""
    if section.utilisation(Nd, 0, 0) >= 1:
        return None
    states = [section.state_towards(Nd, *towards) for towards in ((1, 0), (0, 1), (-1, 0), (0, -1))]
    sizes = [np.hypot(state.Mx, state.My) for state in states if state]
    return np.reshape(sizes, (2, 2)) if len(sizes) == 4 else None


def _moments(demand: Demand) -> Array:
    if demand.ellipse is None:
        return np.array([[demand.Mx, demand.My]])
    angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    points = (demand.ellipse[0] * np.cos(angles) + 1j * demand.ellipse[1] * np.sin(angles)) * np.exp(1j * demand.tilt)
    return np.column_stack([points.real, points.imag])
