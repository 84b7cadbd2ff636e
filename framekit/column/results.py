"""What a code's check of a column returns."""

from collections.abc import Mapping

from attrs import field, frozen

from framekit.column.column import Column
from framekit.column.response import ColumnResponse
from framekit.section.demands import Demand
from framekit.verdicts import Judged, Step, Verdict


@frozen
class AxisCheck:
    """Bending about one axis. The totals are sizes, by each method that applies; None where it is unstable.

    `deflection` is the general method's. `e_a` is the accidental eccentricity, and `e_cc` that of creep, if it counts.
    """

    slenderness: float
    slenderness_limit: float
    alpha_b: float
    M_min: float
    second_order: bool
    M_total: Mapping[str, float | None]
    M_min_total: Mapping[str, float | None]
    deflection: float | None
    e_a: float
    e_cc: float | None


@frozen(kw_only=True)
class ColumnCheck(Judged):
    """Forces here include `gamma_n`. `reason` says why this `method`, and `problems` why the verdict is not ok.

    It is `ok` if it resists, it meets the detailing rules, and no compulsory rule was turned off.
    `utilisation` is None for a pattern, and for a column outside the method's range.
    `As_required` is the total steel, all bars scaled alike, and no less than the code's `As_min`.
    `code_envelope` is the largest (Mx / MRd,xx)^a + (My / MRd,yy)^a; the verdict uses the real envelope instead.
    The general method's `responses` are those to the worst "real moments" and the worst "minimum moments".
    """

    verdict: Verdict
    method: str
    reason: str
    gamma_n: float
    gamma_n1: float
    Nd: float
    utilisation: float | None
    failure: str | None
    governing: str | None
    code_envelope: float | None
    As_required: float | None
    As_min: float
    x: AxisCheck
    y: AxisCheck
    problems: tuple[str, ...]
    notes: tuple[str, ...]
    column: Column = field(repr=False)
    demands: tuple[Demand, ...] = field(repr=False)
    responses: Mapping[str, ColumnResponse] = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)

    @property
    def As_provided(self) -> float | None:
        """At the base; None for a pattern."""
        return self.column.section.As

    @property
    def resists(self) -> bool:
        """Strength and stability."""
        return self.utilisation is not None and self.failure is None
