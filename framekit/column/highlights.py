"""What any picture of a column's check must show, worked out once for the plots and the workbench."""

from collections.abc import Sequence

import numpy as np

from framekit.column.results import ColumnCheck
from framekit.section.demands import Demand, worst_demand
from framekit.section.section import Section
from framekit.units import mm2

REAL, MINIMUM, ELLIPSE = "real moments", "minimum moments", "minimum ellipse"
_PLACES = ("base", "critical section", "top")
_TRACE = 0.01 * mm2  # stands in for no steel at all, where the concrete is enough


def sized(section: Section, As_required: float | None) -> Section | None:
    """With its own bars; or a pattern at the steel required, if any is enough."""
    if section.As is not None:
        return section
    return None if As_required is None else section.with_steel(max(As_required, _TRACE))


def most_used(check: ColumnCheck, As_required: float | None) -> tuple[float, Section]:
    """The place, as a share of the height, and the section: under the governing loading, or at its limit."""
    response = check.responses[check.governing or REAL]
    is_limit = response.x.M is None
    x, y = response.at_limit if is_limit else (response.x, response.y)
    Nd = check.Nd / response.utilisation if is_limit else check.Nd
    found = []
    for at, Mx, My in zip(x.z / x.z[-1], *(one.M1 if one.M is None else one.M for one in (x, y)), strict=True):
        section = sized(check.column.section_at(float(at)), As_required)
        assert section is not None
        found.append((section.utilisation(Nd, Mx, My), float(at), section))
    return max(found, key=lambda one: one[0])[1:]


def demand_path(check: ColumnCheck, demands: Sequence[Demand]) -> list[list[float]]:
    """(Mx, My) from base to top: along the column by the general method, and at three places by the others."""
    if REAL in check.responses:
        Mx, My = check.responses[REAL].x.M, check.responses[REAL].y.M
        return [] if Mx is None or My is None else np.column_stack([Mx, My]).tolist()
    groups = [[one for one in demands if one.name == place] for place in _PLACES]
    return [[worst.Mx, worst.My] for worst in map(worst_demand, groups)] if all(groups) else []


def without_equilibrium(check: ColumnCheck) -> str | None:
    """The forces that have none. Their demands are missing, so all those drawn may lie inside the envelope."""
    names = {demand.name for demand in check.demands}
    if "critical section" not in names:
        return "its forces" if names else None
    if check.governing == MINIMUM and ELLIPSE not in names:
        return f"its {MINIMUM}"
    if check.failure != "instability":
        return None
    return f"its {MINIMUM}" if "minimum" in (check.governing or "") else "its forces"


def is_limited_by_instability(check: ColumnCheck) -> bool:
    """It holds, but growing forces would buckle it before they reach the envelope."""
    governing = check.responses.get(check.governing or "")
    return governing is not None and governing.mode == "instability" and not check.failure
