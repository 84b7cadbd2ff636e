"""The standard column as a check: total moments by a formula, held against the section's envelope."""

import math
from functools import partial

from attrs import frozen

from framekit.arrays import Array
from framekit.codes.nbr6118.assessment import Assessment, Totals, steel_to_hold
from framekit.codes.nbr6118.column_demands import Formula
from framekit.codes.nbr6118.column_planes import Setting
from framekit.codes.nbr6118.secant import BySecant
from framekit.codes.nbr6118.standard_column import FORMULAS
from framekit.column.limits import UNLOADED, Attempt, Limit, find_limit
from framekit.section.demands import Demand, as_rows, checked_demands, steel_for_all, worst_demand
from framekit.section.section import Section


@frozen(eq=False)
class Approximate:
    """By curvature or by stiffness, whose moments do not depend on the steel."""

    setting: Setting
    formula: Formula
    demands: list[Demand]
    rows: Array
    section: Section

    @classmethod
    def of(cls, setting: Setting, name: str) -> "Approximate":
        formula = partial(FORMULAS[name], section=setting.column.section)
        demands = demands_of(setting, formula)
        return cls(setting, formula, demands, as_rows(demands), setting.column.section)

    def on(self, section: Section) -> "Approximate":
        return Approximate(self.setting, self.formula, self.demands, self.rows, section)

    def assess(self, As: float) -> Assessment:
        demands = checked_demands(self.section._resistance.with_steel(As), self.demands)
        worst = worst_demand(demands)
        return Assessment(worst.utilisation or 0.0, "rupture", worst.name, tuple(demands))

    def holds(self, As: float, utilisation: float, *, with_minimum: bool) -> bool:
        return self.section._resistance.with_steel(As).are_within(self.rows, utilisation)

    def utilisation(self, As: float, *, with_minimum: bool) -> float:
        return self.assess(As).utilisation

    def totals(self, As: float) -> Totals:
        return _totals(self.setting, self.formula)

    def least_steel(self, As_min: float) -> float:
        return (
            As_min
            if self.holds(As_min, 1.0, with_minimum=True)
            else steel_for_all(self.section, self.demands, As_min)[0]
        )


@frozen(eq=False)
class Secant:
    """The stiffness depends on the force and on the steel, so both the utilisation and the steel are searched for."""

    setting: Setting
    section: Section

    def on(self, section: Section) -> "Secant":
        return Secant(self.setting, section)

    def assess(self, As: float) -> Assessment:
        section, limit = self.section._resistance.with_steel(As), self._limit(As)
        every = demands_of(self.setting, self._formula(As))
        demands = checked_demands(section, list(filter(_is_finite, every)))
        buckles = len(demands) < len(every) and section.utilisation(self.setting.Nd, 0, 0) < 1
        governing = limit.attempt.state or "critical section"
        return Assessment(limit.utilisation, "instability" if buckles else limit.mode, governing, tuple(demands))

    def holds(self, As: float, utilisation: float, *, with_minimum: bool) -> bool:
        demands = demands_of(self.setting.scaled(1 / utilisation), self._formula(As))
        return all(map(_is_finite, demands)) and self.section._resistance.with_steel(As).are_within(
            as_rows(demands), 1.0
        )

    def utilisation(self, As: float, *, with_minimum: bool) -> float:
        return self._limit(As).utilisation

    def totals(self, As: float) -> Totals:
        return _totals(self.setting, self._formula(As))

    def least_steel(self, As_min: float) -> float:
        return steel_to_hold(lambda As, _: self._attempt(self.setting, As), As_min, self.section.polygon.A)

    def _limit(self, As: float) -> Limit:
        return find_limit(lambda factor, _: self._attempt(self.setting.scaled(factor), As) if factor else UNLOADED)

    def _attempt(self, setting: Setting, As: float) -> Attempt:
        demands = demands_of(setting, self._formula(As))
        if not all(map(_is_finite, demands)):
            return Attempt(math.inf)
        worst = worst_demand(checked_demands(self.section._resistance.with_steel(As), demands))
        return Attempt((worst.utilisation or 0.0) - 1, worst.name)

    def _formula(self, As: float) -> Formula:
        return BySecant(self.section._resistance.with_steel(As), self.setting.options.laws)


def demands_of(setting: Setting, formula: Formula) -> list[Demand]:
    axes, principal = setting.axes, setting.principal
    demands = axes.ends() + axes.critical(formula)
    if axes.has_minimum and (axes.minimum_moment == "envelope" or isinstance(formula, BySecant)):
        demands.append(axes.ellipse(formula))
    if principal and (principal.first.is_slender or principal.first.M_added):
        demands += principal.critical(formula, "critical section, principal axes")
    if principal and axes.has_minimum:
        demands.append(principal.ellipse(formula, "minimum ellipse, principal axes"))
    return demands


def _is_finite(demand: Demand) -> bool:
    return math.isfinite(demand.Mx + demand.My + sum(demand.ellipse or ()))


def _totals(setting: Setting, formula: Formula) -> Totals:
    axes = setting.axes
    return Totals(
        [axes.total(plane, formula) for plane in axes.both],
        [axes.minimum_total(plane, formula) for plane in axes.both if axes.minimum_moment in ("envelope", "floor")],
    )
