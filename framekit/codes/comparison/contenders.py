"""Every method behind one pair of questions: the total moment, and the largest first-order moment that it accepts."""

import math
from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np
from attrs import evolve, frozen

from framekit.codes.historic import aci, din, nb1
from framekit.codes.nbr6118 import column_ranges
from framekit.codes.nbr6118.column_actions import Loadings
from framekit.codes.nbr6118.column_demands import Formula, Planes
from framekit.codes.nbr6118.column_options import CURVES, Options
from framekit.codes.nbr6118.column_planes import Setting, axes_of
from framekit.codes.nbr6118.secant import BySecant, resisting_moment
from framekit.codes.nbr6118.slenderness import Bending
from framekit.codes.nbr6118.standard_column import FORMULAS
from framekit.column.actions import Actions
from framekit.column.column import Column
from framekit.column.limits import find_limit
from framekit.column.methods import SEGMENTS
from framekit.column.moments import Moments
from framekit.column.response import ColumnResponse
from framekit.errors import InputError
from framekit.section.curves import Deformability
from framekit.units import MPa
from framekit.validation import choice

if TYPE_CHECKING:
    from framekit.column.strut import Strut

ACI_BAND = {"ACI 318-77, upper": (1.4, 15 * MPa), "ACI 318-77, lower": (1.7, 30 * MPa)}
_HISTORIC: dict[str, tuple[Callable[..., float], float]] = {
    "NB-1/78": (nb1.total_moment, nb1.MOST_SLENDER),
    "ACI 318-77": (aci.total_moment, aci.MOST_SLENDER),
    "DIN 1045/78": (din.total_moment, din.MOST_SLENDER),
} | {
    name: (partial(aci.total_moment, load_factor=factor, fck=fck), aci.MOST_SLENDER)
    for name, (factor, fck) in ACI_BAND.items()
}
REFERENCES = ("general", "model-column")
METHODS = (*REFERENCES, "secant", "stiffness", "curvature", *_HISTORIC)

_HELD = 1e-4  # the length of the other plane
_SCAN = 16


@frozen(eq=False)
class Contest:
    """A column that bends about one axis only, with no factor on its forces and no creep."""

    column: Column
    index: int
    laws: Deformability  # of the general method and the model column

    @classmethod
    def of(cls, column: Column, axis: str, curve: str) -> "Contest":
        if len(column._sections) > 1 or column.Nd < 0:
            raise InputError("the methods are compared on a constant section in compression; give one, and Nd >= 0")
        _ = column.section._sized
        other = "y" if axis == "x" else "x"
        held: dict[str, object] = {
            f"le_{other}": _HELD,
            f"M{other}": (0, 0),
            f"transverse_{other}": (),
            f"bow_{other}": 0,
        }
        return cls(evolve(column, **held), "xy".index(axis), CURVES[choice(curve, "curve", CURVES)])  # type: ignore[arg-type]

    @cached_property
    def plane(self) -> Bending:
        return self._planes[self.index]

    @cached_property
    def M_Rd(self) -> float:
        """In the sense of the largest first-order moment; 0 if the section cannot carry Nd."""
        sense = math.copysign(1, max(self._unit.ordinates, key=abs))
        of_x, of_y = self.plane.direction
        return resisting_moment(self.column.section._sized, self.column.Nd, (sense * of_x, sense * of_y))

    def obstacle(self, method: str) -> str | None:
        if method in _HISTORIC:
            if self.plane.exceeds(most := _HISTORIC[method][1]):
                return f"the slenderness is {self.plane.slenderness:.1f}, above its {most:g}"
            is_symmetric = method != "NB-1/78" or column_ranges.has_equal_sides(self.column.section, self.plane)
            return None if is_symmetric else "it needs equal steel on the two sides"
        return column_ranges.obstacle(method, self._setting(self.plane))

    def total(self, method: str, *, imperfect: bool = False, M1: float | None = None) -> float:
        """Under the column's moments, or those scaled to a largest of M1. Infinite where it is unstable."""
        plane = self.plane if M1 is None else evolve(self.plane, moments=self._unit.scaled(M1))
        if method in _HISTORIC:
            return _HISTORIC[method][0](plane, self.column.section, imperfect)
        plane = evolve(plane, minimum_moment="floor") if imperfect else plane
        if method not in REFERENCES:
            return Planes(plane, self._planes[1 - self.index]).total(plane, self._formula(method)).value
        strut = self._strut(method)
        responses = [ColumnResponse(strut, actions) for actions in self._actions(method, strut, plane)]
        totals = [(one.x, one.y)[self.index].M_total for one in responses]
        return max(math.inf if total is None else total for total in totals)

    def largest_first_order(self, method: str) -> float:
        """With the column's own shape of diagram, at its Nd."""
        if not self.M_Rd:
            return 0.0
        if method in REFERENCES:
            strut, plane = self._strut(method), evolve(self.plane, moments=self._unit.scaled(self.M_Rd))
            trials = map(strut.growing_eccentricity, self._actions(method, strut, plane))
            return self.M_Rd * min(find_limit(trial).factor for trial in trials)
        # A threshold can make a method accept a moment above one that it refuses, so the search comes from the top.
        refused = None
        for M1 in np.linspace(self.M_Rd, 0, _SCAN + 1).tolist():
            if self.total(method, M1=M1) <= self.M_Rd * (1 + 1e-12):
                return M1 if refused is None else self._crossing(method, M1, refused)
            refused = M1
        return 0.0

    def _crossing(self, method: str, accepted: float, refused: float) -> float:
        from scipy.optimize import brentq

        return brentq(
            lambda M1: min(self.total(method, M1=M1) / self.M_Rd, 2.0) - 1 - 1e-12,
            accepted,
            refused,
            xtol=1e-9 * refused,
        )

    def _actions(self, method: str, strut: "Strut", plane: Bending) -> list[Actions]:
        diagrams = Loadings(self._setting(plane), strut.at, method == "model-column").diagrams(plane)
        return [Actions(self.column.Nd, np.outer(diagram, plane.direction)) for diagram in diagrams]

    def _setting(self, plane: Bending) -> Setting:
        return Setting.plain(self.column, Options(), Planes(plane, self._planes[1 - self.index]))

    def _strut(self, method: str) -> "Strut":
        from framekit.column.strut import Strut  # loads Numba

        if method == "general":
            return Strut.of(self.column, SEGMENTS, self.laws, coupled=True)
        return Strut.model_column(self.column, self.laws, coupled=True)

    def _formula(self, method: str) -> Formula:
        return self._secant if method == "secant" else partial(FORMULAS[method], section=self.column.section)

    @cached_property
    def _secant(self) -> BySecant:
        return BySecant(self.column.section._sized, CURVES["code"])

    @cached_property
    def _planes(self) -> list[Bending]:
        edition = 2014 if (self.column.section.concrete.code or "").endswith("2014") else 2026
        return axes_of(self.column, "none", edition)

    @cached_property
    def _unit(self) -> Moments:
        return self.plane.moments.scaled(1 / self.plane.M_A) if self.plane.M_A else Moments(1, 1)
