"""The forces that a column's section must resist, by one of the standard-column methods (15.8.3.3.5)."""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import product

from attrs import frozen

from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.demands import Demand
from framekit.verdicts import Step

Formula = Callable[[Bending, float], Step]


@frozen
class Planes:
    """Two planes at right angles."""

    first: Bending
    second: Bending

    @property
    def minimum_moment(self) -> str:
        return self.first.minimum_moment

    @property
    def has_minimum(self) -> bool:
        return self.minimum_moment in ("envelope", "floor") and self.first.Nd > 0

    @property
    def is_biaxial(self) -> bool:
        return all(1e-9 * abs(one.Nd) * one.h < one.M_A for one in self.both)

    def scaled(self, factor: float) -> "Planes":
        return Planes(self.first.scaled(factor), self.second.scaled(factor))

    @property
    def both(self) -> tuple[Bending, Bending]:
        return self.first, self.second

    @cached_property
    def magnified(self) -> list[Bending]:
        """The planes whose real moments, or whose minimum moment, get second-order effects."""
        return [
            plane
            for plane in self.both
            if self.has_second_order(plane) or (self.has_minimum and plane.under_minimum().is_slender)
        ]

    def has_second_order(self, plane: Bending) -> bool:
        """Under moments about both axes, second order in one plane brings it in both."""
        return plane.is_slender or (self.is_biaxial and any(one.is_slender for one in self.both))

    def total(self, plane: Bending, formula: Formula, M1: float | None = None) -> Step:
        """From the first-order moment M1; by default the largest."""
        M1 = max(plane.M_A if M1 is None else M1, plane.M_min if self.minimum_moment == "floor" else 0.0)
        return formula(plane, M1) if self.has_second_order(plane) else _first_order(plane, M1)

    def minimum_total(self, plane: Bending, formula: Formula) -> Step:
        least = plane.under_minimum()
        return formula(least, plane.M_min) if least.is_slender else _first_order(least, plane.M_min)

    def ends(self) -> list[Demand]:
        """Base and top, under their first-order moments."""
        return [
            self._demand(end, *moments)
            for end in ("base", "top")
            for moments in product(*(self._raised(plane, getattr(plane.moments, end)) for plane in self.both))
        ]

    def critical(self, formula: Formula, name: str = "critical section") -> list[Demand]:
        """The section between the ends, under both total moments at once."""
        totals = [[sense * self.total(plane, formula, M1).value for sense, M1 in plane.peaks] for plane in self.both]
        return list(dict.fromkeys(self._demand(name, *moments) for moments in product(*totals)))

    def ellipse(self, formula: Formula, name: str = "minimum ellipse") -> Demand:
        """With second order, so it holds the first-order ellipse inside it."""
        first, second = (self.minimum_total(plane, formula).value for plane in self.both)
        return Demand(name, self.first.Nd, ellipse=(first, second), tilt=math.atan2(*self.first.direction[::-1]))

    def _raised(self, plane: Bending, moment: float) -> list[float]:
        if self.minimum_moment == "floor" and abs(moment) < plane.M_min:
            return [math.copysign(plane.M_min, moment), -math.copysign(plane.M_min, moment)]
        return [moment]

    def _demand(self, name: str, in_first: float, in_second: float) -> Demand:
        (first_x, first_y), (second_x, second_y) = self.first.direction, self.second.direction
        return Demand(
            name, self.first.Nd, in_first * first_x + in_second * second_x, in_first * first_y + in_second * second_y
        )


def _first_order(plane: Bending, M1: float) -> Step:
    values = {"slenderness": plane.slenderness, "M1": M1}
    total = max(M1, plane.equivalent(M1))
    return Step(f"total moment about {plane.axis}", "15.8.2", "M1: second order is negligible", total, "kNm", values)
