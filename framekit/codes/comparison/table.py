"""One column by every method."""

import math
from collections.abc import Mapping

from attrs import frozen

from framekit.codes.comparison.contenders import ACI_BAND, METHODS, REFERENCES, Contest
from framekit.column.column import Column
from framekit.validation import choice, instance_of

# A method within this of the reference agrees with it, as far as the reference itself is known.
SAME = 1e-3


@frozen
class MethodResult:
    """`M_total` is under the given moments, and `M_design` adds the method's own imperfection; None if unstable.

    `M1_max` is the largest first-order moment that the method accepts at this Nd, and `error` its excess over the
    reference's, as a share: None where that is zero. Outside its range, for the `obstacle`, a method is only stretched.
    """

    M_total: float | None
    M_design: float | None
    M1_max: float
    error: float | None
    safe: bool
    obstacle: str | None


@frozen
class MethodComparison:
    axis: str
    reference: str
    slenderness: float
    M1: float
    M_Rd: float
    methods: Mapping[str, MethodResult]


def compare_methods(
    column: Column, axis: str = "x", *, reference: str = "general", curve: str = "design"
) -> MethodComparison:
    """Bending about one axis by each method of NBR 6118 and of three historic codes. It is a study, not a check."""
    axis, reference = choice(axis, "axis", ("x", "y")), choice(reference, "reference", REFERENCES)
    contest = Contest.of(instance_of(Column, "a Column")(column, "column"), axis, curve)
    largest = {method: contest.largest_first_order(method) for method in METHODS if method not in ACI_BAND}

    def result(method: str, M1_max: float) -> MethodResult:
        plain, imperfect = (contest.total(method, imperfect=one) for one in (False, True))
        return MethodResult(
            plain if math.isfinite(plain) else None,
            imperfect if math.isfinite(imperfect) else None,
            M1_max,
            M1_max / largest[reference] - 1 if largest[reference] else None,
            M1_max <= largest[reference] * (1 + SAME),
            contest.obstacle(method),
        )

    results = {method: result(method, M1_max) for method, M1_max in largest.items()}
    return MethodComparison(axis, reference, contest.plane.slenderness, contest.plane.M_A, contest.M_Rd, results)
