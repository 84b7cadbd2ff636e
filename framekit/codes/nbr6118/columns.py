"""The check of one column, from its forces to its verdict."""

import math
from functools import partial

from attrs import evolve, frozen

from framekit.codes.nbr6118 import column_detailing, slenderness, standard_column
from framekit.codes.nbr6118.column_demands import Formula, Planes
from framekit.column.column import Column
from framekit.column.results import AxisCheck, ColumnCheck
from framekit.section.demands import Demand, checked_demands, steel_for_all, worst_demand
from framekit.section.section import Section
from framekit.validation import checked, one_of
from framekit.verdicts import Findings, Step, Verdict

METHODS = ("auto", "curvature", "stiffness")


@frozen(kw_only=True)
class Options:
    method: str = checked(one_of(*METHODS), default="auto")
    minimum_moment: str = checked(one_of("envelope", "floor", "none"), default="envelope")


def check(column: Column, options: Options, edition: int) -> ColumnCheck:
    section, gamma_n = column.section, slenderness.gamma_n(column.section.polygon)
    x, y = slenderness.planes(column, gamma_n.value, edition)
    axes = Planes(x, y, options.minimum_moment)
    skew = slenderness.principal_planes(section.polygon, x, y)
    principal = Planes(*skew, options.minimum_moment) if skew else None
    method = "curvature" if options.method == "auto" else options.method

    every_plane = [x, y, *(skew or ())]
    obstacles = {
        name: standard_column.obstacle(name, section, every_plane, axes.magnified) for name in standard_column.FORMULAS
    }
    formulas: dict[str, Formula] = {
        name: partial(formula, section=section)
        for name, formula in standard_column.FORMULAS.items()
        if not obstacles[name]
    }
    findings = Findings(Verdict.SIZED if section.As is None else Verdict.OK)
    findings.record(gamma_n, *(step for plane in every_plane[:3] for step in plane.steps()))
    As_min = column_detailing.least_steel(section, x.Nd)

    demands: list[Demand] = []
    As_required = utilisation = failure = None
    if method in formulas:
        findings.record(*_total_steps(axes, formulas[method]))
        demands = _demands(axes, principal, formulas[method])
        As_required, demands = _size_and_check(section, demands, As_min, findings)
        if section.As is not None:
            utilisation = worst_demand(demands).utilisation
        failure = "rupture" if findings.verdict is Verdict.FAILS else None
    else:
        failure = "not checked"
        findings.add(Verdict.NOT_CHECKED, f"{obstacles[method]}; it needs the general method, or a larger section")

    findings.record(*column_detailing.steps(section, x.Nd))
    findings.record(column_detailing.wall_ratio(section), otherwise=Verdict.NOT_CHECKED)
    if options.minimum_moment == "none" and x.Nd > 0:
        findings.add(Verdict.PARTLY_CHECKED, "the compulsory minimum moment is turned off (11.3.3.4.3)")
    return ColumnCheck(
        verdict=findings.verdict,
        method=method,
        gamma_n=gamma_n.value,
        Nd=x.Nd,
        utilisation=utilisation,
        failure=failure,
        As_required=As_required,
        As_min=As_min,
        x=_axis_check(axes, x, formulas),
        y=_axis_check(axes, y, formulas),
        problems=tuple(findings.problems),
        notes=tuple(_notes(column, section.As or As_required)),
        column=column,
        demands=tuple(demands),
        steps=tuple(findings.steps),
    )


def _demands(axes: Planes, principal: Planes | None, formula: Formula) -> list[Demand]:
    demands = axes.ends() + axes.critical(formula)
    has_minimum = axes.minimum_moment != "none" and axes.first.Nd > 0
    if has_minimum and axes.minimum_moment == "envelope":
        demands.append(axes.ellipse(formula))
    if principal and principal.first.is_slender:
        demands += principal.critical(formula, "critical section, principal axes")
    if principal and has_minimum:
        demands.append(principal.ellipse(formula, "minimum ellipse, principal axes"))
    return demands


def _total_steps(axes: Planes, formula: Formula) -> list[Step]:
    steps = [axes.total(plane, formula) for plane in axes.both]
    if axes.minimum_moment == "envelope":
        least = [axes.minimum_total(plane, formula) for plane in axes.both]
        steps += [evolve(step, name=f"minimum {step.name}") for step in least]
    return steps


def _size_and_check(
    section: Section, demands: list[Demand], As_min: float, findings: Findings
) -> tuple[float | None, list[Demand]]:
    """The steel required, and the demands with their utilisations; a pattern's are at that steel."""
    As = max(steel_for_all(section, demands)[0], As_min)
    if section.As is not None:
        demands = checked_demands(section, demands)
        worst = worst_demand(demands)
        findings.record(
            Step(f"the utilisation at the {worst.name}", "17.2.2", "Sd / Rd", worst.utilisation or 0.0, most=1.0)
        )
    elif math.isinf(As):
        findings.add(Verdict.FAILS, "no amount of steel in this pattern resists; enlarge the section")
    else:
        demands = checked_demands(section.with_steel(As), demands)
        findings.record(column_detailing.most_steel(section, As))
    return (As if math.isfinite(As) else None), demands


def _axis_check(axes: Planes, plane: slenderness.Bending, formulas: dict[str, Formula]) -> AxisCheck:
    with_minimum = {} if axes.minimum_moment == "none" else formulas
    return AxisCheck(
        plane.slenderness,
        plane.slenderness_limit,
        plane.alpha_b,
        plane.M_min,
        axes.has_second_order(plane),
        {name: axes.total(plane, formula).value for name, formula in formulas.items()},
        {name: axes.minimum_total(plane, formula).value for name, formula in with_minimum.items()},
    )


def _notes(column: Column, As: float | None) -> list[str]:
    notes = []
    if column.Nd < 0:
        notes.append("Nd is negative, so this is a tie and was not checked for buckling; compression is positive")
    if column.cantilever:
        notes.append(f"as a cantilever, it is taken to be {min(column.le_x, column.le_y) / 2:g} m high: half its le")
    if As is not None and As > 0.04 * column.section.polygon.A:
        notes.append(
            "the steel is above 4 % of the section, so the bars cannot all be lapped at one level (17.3.5.3.2)"
        )
    return notes
