"""The standard column as a check: total moments by a formula, held against the section's envelope."""

import math
from functools import partial

from attrs import frozen

from framekit.codes.nbr6118.assessment import Assessment, Totals, steel_to_hold
from framekit.codes.nbr6118.column_demands import Formula
from framekit.codes.nbr6118.column_planes import Setting
from framekit.codes.nbr6118.secant import BySecant
from framekit.codes.nbr6118.standard_column import FORMULAS
from framekit.column.limits import UNLOADED, Attempt, find_limit
from framekit.section.demands import Demand, checked_demands, steel_for_all, worst_demand


@frozen
class Approximate:
    """By curvature or by stiffness, whose moments do not depend on the steel."""

    setting: Setting
    name: str

    def assess(self, As: float) -> Assessment:
        demands = _checked(self.setting, self._formula, As)
        worst = worst_demand(demands)
        return Assessment(worst.utilisation or 0.0, "rupture", worst.name, tuple(demands))

    def totals(self, As: float) -> Totals:
        return _totals(self.setting, self._formula)

    def least_steel(self, As_min: float) -> float:
        return max(steel_for_all(self.setting.column.section, demands_of(self.setting, self._formula))[0], As_min)

    @property
    def _formula(self) -> Formula:
        return partial(FORMULAS[self.name], section=self.setting.column.section)


@frozen
class Secant:
    """The stiffness depends on the force and on the steel, so both the utilisation and the steel are searched for."""

    setting: Setting

    def assess(self, As: float) -> Assessment:
        demands = _checked(self.setting, self._formula(As), As)
        limit = find_limit(lambda factor, _: self._attempt(self.setting.scaled(factor), As) if factor else UNLOADED)
        carries_Nd = self.setting.column.section._resistance.with_steel(As).utilisation(self.setting.Nd, 0, 0) < 1
        buckles = carries_Nd and not all(map(_is_finite, demands_of(self.setting, self._formula(As))))
        governing = limit.attempt.state or "critical section"
        return Assessment(limit.utilisation, "instability" if buckles else limit.mode, governing, tuple(demands))

    def totals(self, As: float) -> Totals:
        return _totals(self.setting, self._formula(As))

    def least_steel(self, As_min: float) -> float:
        return steel_to_hold(
            lambda As, _: self._attempt(self.setting, As), As_min, self.setting.column.section.polygon.A
        )

    def _attempt(self, setting: Setting, As: float) -> Attempt:
        demands = demands_of(setting, self._formula(As))
        if not all(map(_is_finite, demands)):
            return Attempt(math.inf)
        worst = worst_demand(checked_demands(setting.column.section._resistance.with_steel(As), demands))
        return Attempt((worst.utilisation or 0.0) - 1, worst.name)

    def _formula(self, As: float) -> Formula:
        return BySecant(self.setting.column.section._resistance.with_steel(As), self.setting.options.laws)


def demands_of(setting: Setting, formula: Formula) -> list[Demand]:
    axes, principal = setting.axes, setting.principal
    demands = axes.ends() + axes.critical(formula)
    if axes.minimum_moment == "envelope" and axes.has_minimum:
        demands.append(axes.ellipse(formula))
    if principal and (principal.first.is_slender or principal.first.M_added):
        demands += principal.critical(formula, "critical section, principal axes")
    if principal and axes.has_minimum:
        demands.append(principal.ellipse(formula, "minimum ellipse, principal axes"))
    return demands


def _checked(setting: Setting, formula: Formula, As: float) -> list[Demand]:
    section = setting.column.section._resistance.with_steel(As)
    return checked_demands(section, list(filter(_is_finite, demands_of(setting, formula))))


def _is_finite(demand: Demand) -> bool:
    return math.isfinite(demand.Mx + demand.My + sum(demand.ellipse or ()))


def _totals(setting: Setting, formula: Formula) -> Totals:
    axes = setting.axes
    return Totals(
        [axes.total(plane, formula) for plane in axes.both],
        [axes.minimum_total(plane, formula) for plane in axes.both if axes.minimum_moment in ("envelope", "floor")],
    )
