"""The check of one column, from its forces to its verdict."""

import math
from collections.abc import Iterator, Mapping

from attrs import evolve

from framekit.codes.nbr6118 import approximate_envelope, column_detailing, column_ranges
from framekit.codes.nbr6118.assessment import Assessment, Method, Totals
from framekit.codes.nbr6118.column_options import METHODS, Options
from framekit.codes.nbr6118.column_planes import Setting
from framekit.codes.nbr6118.slender_methods import Slender
from framekit.codes.nbr6118.standard_methods import Approximate, Secant
from framekit.column.column import Column
from framekit.column.results import AxisCheck, ColumnCheck
from framekit.verdicts import Findings, Step, Verdict, tightest

_DEPEND_ON_STEEL = ("secant", "model-column", "general")


def check(column: Column, options: Options, edition: int, *, alone: bool = False) -> ColumnCheck:
    """`alone` leaves out what is only for comparison: the other methods, and the approximate envelope."""
    setting, section = Setting.of(column, options, edition), column.section
    name, reason = column_ranges.chosen(setting)
    findings = Findings(Verdict.SIZED if section.As is None else Verdict.OK)
    findings.record(setting.gamma_n, *[setting.gamma_n1] * (setting.gamma_n1.value > 1))
    findings.record(*(step for plane in setting.planes[:3] for step in plane.steps()))
    As_min = _least_steel(column, setting.Nd)

    if obstacle := column_ranges.obstacle(name, setting):
        findings.add(Verdict.NOT_CHECKED, f'{obstacle}; use method = "general", or a larger section')
        As_required, As, found = math.inf, section.As, None
    else:
        method = method_named(name, setting)
        As_required = method.least_steel(As_min)
        As = section.As or (As_required if math.isfinite(As_required) else None)
        found = method.assess(As) if As else None

    totals = _totals(setting, name, As, alone)
    if name in totals:
        minimum = totals[name].minimum if options.minimum_moment == "envelope" else []
        findings.record(*totals[name].real, *(evolve(step, name=f"minimum {step.name}") for step in minimum))
    failure = "not checked" if obstacle else _judge(setting, found, As_required, findings)
    if found and As and not failure and not options.coupled and name in ("model-column", "general"):
        _check_coupled(setting, name, As, findings)
    _check_rules(setting, findings)
    is_constant = len(column._sections) == 1
    return ColumnCheck(
        verdict=findings.verdict,
        method=name,
        reason=reason,
        gamma_n=setting.gamma_n.value,
        gamma_n1=setting.gamma_n1.value,
        Nd=setting.Nd,
        utilisation=found.utilisation if found and section.As else None,
        failure=failure,
        governing=found.governing if found else None,
        code_envelope=_code_envelope(setting, found, As) if is_constant and not alone else None,
        As_required=_finite(As_required),
        As_min=As_min,
        x=_axis_check(setting, 0, totals),
        y=_axis_check(setting, 1, totals),
        problems=tuple(findings.problems),
        notes=tuple(_notes(setting, name, As, As_required)),
        column=column,
        demands=found.demands if found else (),
        responses=dict(found.responses) if found and name == "general" else {},
        steps=tuple(findings.steps),
    )


def method_named(name: str, setting: Setting) -> Method:
    if name in ("model-column", "general"):
        return Slender.of(setting, is_model_column=name == "model-column")
    return Secant(setting, setting.column.section) if name == "secant" else Approximate.of(setting, name)


def _least_steel(column: Column, Nd: float) -> float:
    """At the base, such that every section has its own minimum."""
    base = column.section.As or 1.0
    return max(column_detailing.least_steel(one, Nd) * base / (one.As or 1.0) for one in column._sections)


def _totals(setting: Setting, chosen: str, As: float | None, alone: bool) -> dict[str, Totals]:
    """By the chosen method, and by every approximate one that covers the column."""
    is_skew_and_uncoupled = setting.principal is not None and not setting.options.coupled
    return {
        name: method_named(name, setting).totals(As or 0.0)
        for name in ([chosen] if alone else METHODS[1:])
        if (name == chosen or (name != "general" and not (name == "model-column" and is_skew_and_uncoupled)))
        and (As or name not in _DEPEND_ON_STEEL)
        and not column_ranges.obstacle(name, setting)
    }


def _judge(setting: Setting, found: Assessment | None, As_required: float, findings: Findings) -> str | None:
    """Records strength and stability, and returns the failure."""
    column, failure = setting.column, None
    if found is None:
        findings.add(Verdict.FAILS, "no amount of steel in this pattern resists; enlarge the section")
        failure = "rupture"
    elif column.section.As is None:
        steps = tightest(column_detailing.most_steel(section, As_required) for section in column._sections)
        findings.record(*steps)
        failure = None if all(step.holds for step in steps) else found.mode
    else:
        where = f"under the {found.governing}" if found.responses else f"at the {found.governing}"
        if found.mode == "instability":
            where += ", where the column becomes unstable,"
        used = Step(f"the utilisation {where}", "17.2.2", "Sd / Rd", found.utilisation, most=1.0)
        findings.record(used)
        failure = None if used.holds else found.mode
    limit = column_ranges.slenderness_limit(setting)
    findings.record(*limit)
    return failure or (None if all(step.holds for step in limit) else "slenderness")


def rules_alone(setting: Setting) -> Findings:
    """All that does not depend on the moments."""
    findings = Findings(Verdict.OK)
    findings.record(*column_ranges.slenderness_limit(setting))
    _check_rules(setting, findings)
    return findings


def _check_coupled(setting: Setting, name: str, As: float, findings: Findings) -> None:
    """Each plane alone leaves out the stiffness that the other takes away, so it cannot show that a column is safe."""
    together = method_named(name, evolve(setting, options=evolve(setting.options, coupled=True))).assess(As)
    step = Step("the utilisation with both planes coupled", "15.8.3.2", "Sd / Rd", together.utilisation, most=1.0)
    findings.record(step, otherwise=Verdict.NOT_CHECKED)


def _check_rules(setting: Setting, findings: Findings) -> None:
    sections = setting.column._sections
    findings.record(*tightest(step for section in sections for step in column_detailing.steps(section, setting.Nd)))
    findings.record(*tightest(map(column_detailing.wall_ratio, sections)), otherwise=Verdict.NOT_CHECKED)
    if setting.options.minimum_moment == "none" and setting.Nd > 0:
        findings.add(Verdict.PARTLY_CHECKED, "the compulsory minimum moment is turned off (11.3.3.4.3)")
    if setting.needs_creep and setting.options.creep is False:
        findings.add(
            Verdict.PARTLY_CHECKED, "creep is turned off, though compulsory above a slenderness of 90 (15.8.4)"
        )


def _code_envelope(setting: Setting, found: Assessment | None, As: float | None) -> float | None:
    if not (found and As) or not any(demand.name == "critical section" for demand in found.demands):
        return None
    return approximate_envelope.largest_sum(setting.column.section, As, found.demands)


def _axis_check(setting: Setting, index: int, totals: Mapping[str, Totals]) -> AxisCheck:
    plane = setting.axes.both[index]
    return AxisCheck(
        plane.slenderness,
        plane.slenderness_limit,
        plane.alpha_b,
        plane.M_min,
        setting.axes.has_second_order(plane),
        {name: _finite(found.real[index].value) for name, found in totals.items()},
        {name: _finite(found.minimum[index].value) for name, found in totals.items() if found.minimum},
        totals["general"].deflections[index] if "general" in totals else None,
        plane.e_a,
        plane.e_cc if plane.creep and plane.creep.share * plane.Nd < plane.creep.Ne else None,
    )


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _notes(setting: Setting, method: str, As: float | None, As_required: float) -> Iterator[str]:
    column, options = setting.column, setting.options
    if column.Nd < 0:
        yield "Nd is negative, so this is a tie and was not checked for buckling; compression is positive"
    if column.cantilever:
        yield f"as a cantilever, it is taken to be {min(column._heights):g} m high: half its le"
    if As is not None and As > 0.04 * column.section.polygon.A:
        yield "the steel is above 4 % of the section, so the bars cannot all be lapped at one level (17.3.5.3.2)"
    if column.section.As and 0.08 * column.section.polygon.A < As_required < math.inf:
        yield "the steel required is above the 8 % that is allowed, so the section must grow"
    for axis, loads, span in zip("xy", (column.transverse_x, column.transverse_y), column._spans, strict=True):
        if loads:
            yield f"the transverse loads about {axis} are taken to span {span:g} m"
    creep = next((plane.creep for plane in setting.planes if plane.creep), None)
    if creep and options.sustained_share is None:
        yield "creep takes all of the load as sustained, Nd / 1.4; give sustained_share if less of it is"
    if creep and options.creep_coefficient is None:
        yield (
            f"creep takes a coefficient of {creep.coefficient:g}, for loading at 30 days in air of 55 % humidity; "
            "give creep_coefficient for other conditions"
        )
    if not creep and (options.creep_coefficient, options.sustained_share) != (None, None):
        yield 'creep is not needed up to a slenderness of 90, so its data were not used; creep = "always" adds it'
    if method in ("curvature", "stiffness") and options.curve != "code":
        yield f"the {method} method uses no moment-curvature diagram, so `curve` changes only the other methods' totals"
    if method in ("curvature", "stiffness", "secant") and not options.coupled:
        yield f"the {method} method always takes each plane alone, so `coupled` does not change it"
