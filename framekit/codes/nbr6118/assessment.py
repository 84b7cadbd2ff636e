"""What every column method finds, and the search for the steel that the slender ones share."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

from framekit.column.limits import Attempt, find_limit
from framekit.column.response import ColumnResponse
from framekit.section.demands import Demand
from framekit.section.section import Section
from framekit.verdicts import Step


class Assessment(NamedTuple):
    """Of one column with one amount of steel. `mode` is what its growing forces end in."""

    utilisation: float
    mode: str
    governing: str
    demands: tuple[Demand, ...]
    responses: Mapping[str, ColumnResponse] = {}


class Totals(NamedTuple):
    """About x and about y. Infinite without a stable equilibrium."""

    real: list[Step]
    minimum: list[Step]
    deflections: tuple[float | None, ...] = (None, None)


class Method(Protocol):
    """One method on one column. `As` is the total steel at the base."""

    def on(self, section: Section) -> "Method":
        """For other bars in the same constant outline."""

    def assess(self, As: float) -> Assessment: ...

    def holds(self, As: float, utilisation: float, *, with_minimum: bool) -> bool:
        """A quick test that the utilisation is no more than this. It may leave out the minimum moments."""

    def utilisation(self, As: float, *, with_minimum: bool) -> float: ...

    def totals(self, As: float) -> Totals: ...

    def least_steel(self, As_min: float) -> float:
        """Infinite if no amount is enough."""


def steel_to_hold(attempt: Callable[[float, Attempt], Attempt], As_min: float, Ac: float) -> float:
    """The least steel at which the attempt holds, coming down from as much steel as concrete."""
    if As_min >= Ac:
        return math.inf
    span = math.log(Ac / As_min)
    limit = find_limit(lambda share, start: attempt(Ac * math.exp(-span * share), start), most=1.0)
    if not limit.attempt.holds:
        return math.inf
    return As_min if limit.factor >= 1 else Ac * math.exp(-span * limit.factor)
