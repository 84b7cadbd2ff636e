"""What a code's check of a column returns."""

from collections.abc import Mapping

from attrs import field, frozen

from framekit.column.column import Column
from framekit.section.demands import Demand, worst_demand
from framekit.verdicts import Step, Verdict


@frozen
class AxisCheck:
    """Bending about one axis. The totals are sizes, by each method that applies."""

    slenderness: float
    slenderness_limit: float
    alpha_b: float
    M_min: float
    second_order: bool
    M_total: Mapping[str, float]
    M_min_total: Mapping[str, float]


@frozen(kw_only=True)
class ColumnCheck:
    """Forces here include `gamma_n`. `problems` says why the verdict is not ok.

    `utilisation` is None for a pattern, and for a column outside the method's range.
    `As_required` is the total steel, all bars scaled alike, and no less than the code's `As_min`.
    """

    verdict: Verdict
    method: str
    gamma_n: float
    Nd: float
    utilisation: float | None
    failure: str | None
    As_required: float | None
    As_min: float
    x: AxisCheck
    y: AxisCheck
    problems: tuple[str, ...]
    notes: tuple[str, ...]
    column: Column = field(repr=False)
    demands: tuple[Demand, ...] = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)

    @property
    def resists(self) -> bool:
        """Strength and stability."""
        return self.utilisation is not None and self.failure is None

    @property
    def ok(self) -> bool:
        """It resists, it meets the detailing rules, and no compulsory rule was turned off."""
        return self.verdict is Verdict.OK

    @property
    def governing(self) -> str | None:
        """The name of the worst demand."""
        return worst_demand(self.demands).name if self.demands else None
