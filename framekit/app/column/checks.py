"""What the page shows of a check: its verdict, its numbers, and its demands on the chart."""

from collections.abc import Sequence

from framekit import units
from framekit.app.endpoints import Json
from framekit.column import highlights
from framekit.column.highlights import ELLIPSE
from framekit.column.results import AxisCheck, ColumnCheck
from framekit.report.language import translate
from framekit.section.demands import Demand
from framekit.verdicts import Step, Verdict


def worst_of(checks: Sequence[ColumnCheck]) -> int:
    """By verdict, then by utilisation; a pattern has none, so by its steel."""

    def rank(check: ColumnCheck) -> tuple[int, bool, float]:
        size = check.As_required if check.utilisation is None else check.utilisation
        return list(Verdict).index(check.verdict), check.failure is not None, float("inf") if size is None else size

    return max(range(len(checks)), key=lambda index: rank(checks[index]))


def verdict_of(check: ColumnCheck, lang: str) -> Json:
    return {
        "verdict": check.verdict,
        # A low utilisation beside "not checked" would read as reassurance.
        "utilisation": None if check.verdict is Verdict.NOT_CHECKED else check.utilisation,
        "method": check.method,
        "reason": translate(check.reason, lang),
        "governing": check.governing and translate(check.governing, lang),
        "problems": [translate(problem, lang) for problem in check.problems],
        "As_required": check.As_required,
    }


def by_method(check: ColumnCheck, lang: str) -> Json:
    """One line of the methods' table, and one layer of the chart."""
    axes, method = (check.x, check.y), check.method
    minimum = [axis.M_min_total.get(method) for axis in axes]
    ellipses = [{"axes": one.ellipse, "tilt": one.tilt} for one in check.demands if one.ellipse]
    if None not in minimum and check.Nd > 0 and not any(one.ellipse and one.name == ELLIPSE for one in check.demands):
        ellipses.append({"axes": minimum, "tilt": 0.0})
    return verdict_of(check, lang) | {
        "is_in_range": check.failure != "not checked",
        "lacks_equilibrium": highlights.without_equilibrium(check) is not None,
        "is_limited_by_instability": highlights.is_limited_by_instability(check),
        "M_total": [axis.M_total.get(method) for axis in axes],
        "M_min_total": minimum,
        "ellipses": ellipses,
        "demands": [_demand(one, lang) for one in check.demands],
        "path": highlights.demand_path(check, check.demands),
    }


def calculation(check: ColumnCheck, lang: str) -> Json:
    return {
        "Nd": check.Nd,
        "gamma_n": check.gamma_n,
        "gamma_n1": check.gamma_n1,
        "As_min": check.As_min,
        "code_envelope": check.code_envelope,
        "axes": [_axis(check.x), _axis(check.y)],
        "notes": [translate(note, lang) for note in check.notes],
        "steps": [_step(step, lang) for step in check.steps],
    }


def _axis(axis: AxisCheck) -> Json:
    return {key: getattr(axis, key) for key in ("slenderness", "slenderness_limit", "alpha_b", "M_min", "second_order")}


def _demand(demand: Demand, lang: str) -> Json:
    return {
        "name": translate(demand.name, lang),
        "is_minimum": demand.name.startswith(ELLIPSE),
        "at": (demand.Mx, demand.My),
        "utilisation": demand.utilisation,
    }


def _step(step: Step, lang: str) -> Json:
    size = getattr(units, step.unit, 1.0)
    sizes = {key: getattr(step, key) for key in ("value", "least", "most")}
    return {key: None if value is None else value / size for key, value in sizes.items()} | {
        "name": translate(step.name.rstrip(","), lang),
        "clause": translate(step.clause, lang) if step.clause.startswith("Table") else step.clause,
        "formula": translate(step.formula, lang),
        "unit": step.unit.replace("_per_", "/").replace("kNm", "kN.m").replace("2", "²"),
        "holds": bool(step.holds),
    }
