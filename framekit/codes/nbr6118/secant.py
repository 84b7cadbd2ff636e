"""The code's moment-curvature diagram (15.3.1), and the standard column coupled to it (15.8.3.3.4)."""

import math
from typing import TYPE_CHECKING

import numpy as np
from attrs import evolve, field, frozen

from framekit.codes.nbr6118.column_options import CURVES, GAMMA_F3
from framekit.codes.nbr6118.slenderness import Bending
from framekit.errors import InputError
from framekit.section.curves import Deformability, Direction, MomentCurvature, direction_of
from framekit.section.section import Section
from framekit.verdicts import Step

if TYPE_CHECKING:
    from framekit.section.resistance import Resistance


def moment_curvature(section: Section, Nd: float, axis: str | float, points: int) -> MomentCurvature:
    """Figure 15.1: at Nd / 1.1 with a peak of 1.10 fcd, and its secant at M_Rd / 1.1."""
    M_Rd = resisting_moment(section._sized, Nd, direction_of(axis))
    if not M_Rd:
        raise InputError(f"the section cannot carry Nd = {Nd:g} kN even with no moment; give a smaller force")
    curve = section._curve(Nd / GAMMA_F3, axis, points, Deformability(CURVES["code"].peak))
    return evolve(curve, secant_moment=min(M_Rd / GAMMA_F3, curve.secant_moment))


@frozen(eq=False)
class BySecant:
    """The formula, for one section with its steel."""

    section: "Resistance"
    laws: Deformability
    _known: dict[tuple[float, Direction], float] = field(factory=dict)

    def __call__(self, plane: Bending, M1: float) -> Step:
        EI = self._stiffness(plane.Nd, plane.direction)
        spare = 1 - plane.Nd * plane.le**2 / (10 * EI) if EI else 0.0
        return Step(
            f"total moment about {plane.axis}, by the secant stiffness",
            "15.8.3.3.4",
            "(alpha_b M1 + M_added) / (1 - Nd le^2 / (10 EIsec)) >= M1",
            max(plane.equivalent(M1) / spare, M1) if spare > 0 else math.inf,
            "kNm",
            {"alpha_b": plane.alpha_b, "M1": M1, "M_added": plane.M_added, "Nd": plane.Nd, "le": plane.le, "EIsec": EI},
        )

    def _stiffness(self, Nd: float, direction: Direction) -> float:
        """The softer of the two senses; 0 if the section cannot carry Nd."""
        if (Nd, direction) not in self._known:
            senses = (direction, (-direction[0], -direction[1]))
            self._known[Nd, direction] = 1 / max(self._flexibility(Nd, sense) for sense in senses)
        return self._known[Nd, direction]

    def _flexibility(self, Nd: float, direction: Direction) -> float:
        deforming = self.section.deforming(self.laws)
        # With the block, M_Rd may lie a little past the end of the curve.
        M = min(resisting_moment(one, Nd, direction) for one in (self.section, deforming))
        if not M:
            return math.inf
        plane = deforming.planes_under(Nd, (M * direction[0], M * direction[1]), np.zeros((1, 3)))[0]
        return float(plane[1:3] @ direction) / (M / self.laws.divisor)


def resisting_moment(section: "Resistance", Nd: float, direction: Direction) -> float:
    state = section.state_towards(Nd, *direction) if section.utilisation(Nd, 0, 0) < 1 else None
    return math.hypot(state.Mx, state.My) if state else 0.0
