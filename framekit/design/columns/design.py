"""The design of a storey's column, or of several that share their bars."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve

from framekit.codes.member_rules import ColumnDuty
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.design import quantities
from framekit.design.columns import choice
from framekit.design.columns.layouts import Layout
from framekit.design.columns.loadings import Storey
from framekit.design.columns.shear import ColumnShear
from framekit.design.columns.ties import TieSet, tie_set
from framekit.design.job import Job
from framekit.design.results import ColumnDesign, Ties
from framekit.section.bars import diameters
from framekit.section.profiles import Profile
from framekit.section.section import Section
from framekit.units import cm, cm2
from framekit.verdicts import Findings, Step, Verdict

_ROOMY, _TIGHT = 7 * cm, 4 * cm  # between ties
_MOST_ROUNDS = 12


class _Loaded(NamedTuple):
    storey: Storey
    duty: ColumnDuty
    rows: list[int]  # each loading's combination
    loadings: Sequence[Column]


class _Checked(NamedTuple):
    loaded: _Loaded
    check: ColumnCheck
    governing: int
    As_required: float
    sections: list[Section]  # at the storey's places
    shear: ColumnShear


def design_storeys(job: Job, storeys: Sequence[Storey]) -> dict[str, ColumnDesign]:
    stations = storeys[0].line.stations
    base = stations[0][1]
    start = choice.profile_of(stations) if base.bars else choice.any_bars(job, stations)
    if start is None:
        return _without_bars(
            storeys, Verdict.FAILS, "no bars fit in this section with its cover", "enlarge the section"
        )
    every = [_loaded(job, storey, start) for storey in storeys]
    if obstacle := next(filter(None, (one.duty.obstacle(start) for one in every)), None):
        return _without_bars(storeys, Verdict.NOT_CHECKED, obstacle, 'use method = "auto" or "general"')

    chosen, checked = None, []
    tie, above = job.bars.stirrups[0], 0.0
    for _ in range(_MOST_ROUNDS) if base.As is None else ():
        found = choice.lightest(job, stations, [one.duty for one in every], tie, above)
        if found is None or (base.bars and not found.resists):
            break
        chosen, checked = found, [_checked(one, found.profile) for one in every]
        if found.resists and any((one.check.utilisation or 0.0) > 1 + 1e-8 for one in checked):
            above = found.layout.area  # the full check is finer than the quick one
        elif (thicker := _ties(job, checked, found.layout.tie)[0].size) > found.layout.tie:
            tie = thicker
        else:
            break
    if chosen is None and not base.bars:
        return _without_bars(
            storeys, Verdict.FAILS, "no layout of bars in this section meets the rules", "enlarge the section"
        )
    checked = checked or [_checked(one, start) for one in every]
    thickest = float(max(diameters(section.bars).max() for _, section in stations)) if base.As else 0.0
    ties, spacing = _ties(job, checked, chosen.layout.tie if chosen else job.bars.thinnest_tie(thickest))
    return {name: design for one in checked for name, design in _members(job, one, chosen, ties, spacing)}


def _loaded(job: Job, storey: Storey, profile: Profile) -> _Loaded:
    depth = min(min(section.polygon.b, section.polygon.h) for _, section in storey.line.stations)
    rows, loadings = zip(*storey.loadings(profile, depth), strict=True)
    return _Loaded(storey, job.rules.column_duty(loadings, job.column_options), list(rows), loadings)


def _checked(loaded: _Loaded, profile: Profile) -> _Checked:
    storey, duty = loaded.storey, loaded.duty
    is_pattern = (profile if isinstance(profile, Section) else profile.section_at(0.0)).As is None
    worst = 0 if is_pattern else duty.worst(profile)
    check = duty.check(worst, profile)
    As, set_by = duty.least_steel(profile, check.As_required or math.inf, worst)
    if is_pattern and set_by != worst:
        check, worst = duty.check(set_by, profile), set_by
    at = storey.at.clip(1e-9, 1 - 1e-9) + np.where(np.diff(storey.at, append=2) == 0, -1e-9, 0.0)
    sections = [check.column.section_at(share) for share in at.tolist()]
    return _Checked(loaded, check, loaded.rows[worst], As, sections, ColumnShear.of(storey, sections, check.gamma_n))


def _ties(job: Job, checked: Sequence[_Checked], thinnest: float) -> tuple[TieSet, float]:
    """At the base, and their spacing: the thinnest that leave room, or else the thickest."""
    sections = checked[0].check.column._sections
    for size in (size for size in job.bars.stirrups if size >= thinnest):
        sets = [tie_set(section, job.bars, job.durability.cover, size) for section in sections]
        spacing = min(one.shear.spacing(ties) for one in checked for ties in sets)
        roomiest = min(_ROOMY, *(ties.spacing for ties in sets), *(_allowed(one.shear) for one in checked))
        if spacing >= roomiest - 1e-9:
            break
    return sets[0], spacing


def _allowed(shear: ColumnShear) -> float:
    """The spacing that even the thickest tie could not pass."""
    return math.floor(min(1.0, *(float(plane.most_spacing.min()) for plane in shear.planes)) / cm) * cm


def _members(
    job: Job, one: _Checked, chosen: choice.Choice | None, ties: TieSet, spacing: float
) -> Iterator[tuple[str, ColumnDesign]]:
    check, storey = one.check, one.loaded.storey
    section, line, name = check.column.section, storey.line, job.combinations[one.governing]
    findings = _judged(job, one, ties.size, spacing)
    has_bars = chosen is None or chosen.resists
    if not has_bars and check.resists:
        findings.add(Verdict.NOT_CHECKED, "it has no bars, since no layout serves every column of its group")
    elif not has_bars:
        problem = f"not even the heaviest layout allowed, of {(section.As or 0) / cm2:.1f} cm2, resists"
        findings.problems.insert(0, problem)
        findings.add(Verdict.FAILS)
    utilisation = None if check.utilisation is None else max(check.utilisation, one.shear.utilisation)
    if check.utilisation is not None and one.shear.utilisation > check.utilisation:
        name = job.combinations[max(one.shear.planes, key=lambda plane: plane.utilisation).governing]
    design = ColumnDesign(
        verdict=findings.verdict,
        members=line.names,
        utilisation=utilisation,
        governing=name,
        chosen=chosen is not None and has_bars,
        As_required=one.As_required if math.isfinite(one.As_required) else None,
        As_provided=section.As if has_bars else None,
        Asw=float(one.shear.planes[0].Asw.max()),
        bars=tuple(section.bars) if has_bars and section.As else (),
        ties=Ties(ties.size, spacing, ties.cross_ties) if has_bars and spacing >= _TIGHT else None,
        problems=tuple(findings.problems),
        advice=tuple(_advice(one, chosen)) if findings.verdict is Verdict.FAILS else (),
        notes=tuple(_notes(one)),
        section=section,
        steps=(*check.steps, *findings.steps),
        check=check,
        forces=_by_combination(job, one),
    )
    for index, member in enumerate(line.members):
        own = np.flatnonzero(storey.places.owner == index)
        steel = quantities.bars_along(storey.places.x[own].tolist(), [one.sections[place] for place in own])
        steel += [(None, (design.As_required or 0.0) * member.length)] * (section.As is None)
        steel += [(ties.size, ties.volume * math.ceil(member.length / spacing - 1e-6))] if design.ties else []
        profile = _own_profile(storey, index, chosen.layout) if chosen and has_bars else None
        counted = quantities.of_member(member, steel if has_bars else ())
        yield line.names[index], evolve(design, quantities=counted, profile=profile)


def _by_combination(job: Job, one: _Checked) -> dict[str, Column]:
    """The governing one first. Of a combination with two loadings, the heavier, unless the other governs."""
    found = {job.combinations[one.governing]: one.check.column}
    for row, column in zip(one.loaded.rows, one.loaded.loadings, strict=True):
        found.setdefault(job.combinations[row], column)
    return found


def _judged(job: Job, one: _Checked, tie: float, spacing: float) -> Findings:
    check, sections = one.check, one.check.column._sections
    findings = Findings(check.verdict)
    findings.add(
        check.verdict, *(f"under '{job.combinations[one.governing]}', {problem}" for problem in check.problems)
    )
    # The most used loading need not be the heaviest, which sets the least steel and brings in other rules.
    heaviest, rules = one.loaded.duty.rules_when_heaviest(check.column.profile)
    more, name = [problem for problem in rules.problems if problem not in check.problems], one.loaded.rows[heaviest]
    findings.add(rules.verdict, *(f"under '{job.combinations[name]}', {problem}" for problem in more))
    findings.steps += [step for step in rules.steps if not step.holds and step not in check.steps]
    for section in sections:
        known = " ".join(findings.problems)
        findings.record(*(step for step in job.bars.column_steps(section) if not step.holds and step.name not in known))
        findings.record(*job.durability.steps(section, tie if section.As else job.bars.stirrups[0]))
    findings.record(*one.shear.steps)
    if sections[0].As and one.loaded.storey.works_like_a_beam(sections[0]):
        problem = "it is bent or stretched by its lasting loads, and a column's deflection and cracks are not checked"
        findings.add(Verdict.PARTLY_CHECKED, problem)
    formula = "s <= 20 cm, b, 12 bar diameters, and what shear needs"
    most = min(tie_set(section, job.bars, job.durability.cover, tie).spacing for section in sections)
    findings.record(Step("the spacing of the ties", "18.4.3", formula, spacing, "cm", {"stirrup": tie}, _TIGHT, most))
    return findings


def _advice(one: _Checked, chosen: choice.Choice | None) -> Iterator[str]:
    check = one.check
    if check.resists and any(step.clause == "13.2.3" and not step.holds for step in check.steps):
        yield "enlarge the section"
    elif one.shear.utilisation > 1:
        yield "enlarge the section, or use a stronger concrete"
    elif chosen is None and check.column.section.As and math.isfinite(one.As_required):
        yield "change the bars, or take them out to have them chosen"
    elif max(check.x.slenderness, check.y.slenderness) > 90 or check.failure == "instability":
        side = "depth" if check.x.slenderness >= check.y.slenderness else "width"
        yield f"brace the column, or enlarge its {side}"
    else:
        yield "enlarge the section, or use a stronger concrete"


def _notes(one: _Checked) -> Iterator[str]:
    if one.loaded.storey.Nd.min() < 0:
        yield "it is in tension under some combination"
    yield from (note for note in one.check.notes if one.check.Nd >= 0)
    if one.check.column.section.As is None:
        yield "no one diameter in this pattern both resists and meets the rules, so its steel is counted by its area"


def _own_profile(storey: Storey, index: int, layout: Layout) -> Profile | None:
    member = storey.line.members[index]
    breaks = (0.0, 1.0) if isinstance(member.profile, Section) else sorted(set(member.profile.breaks))
    places = [(at, side) for at in breaks for side in (True, False)][1:-1]
    return choice.filled([(at, member.section_at(at, before=side)) for at, side in places], layout)


def _without_bars(storeys: Sequence[Storey], verdict: Verdict, problem: str, advice: str) -> dict[str, ColumnDesign]:
    return {
        name: ColumnDesign(
            verdict=verdict,
            members=storey.line.names,
            problems=(problem,),
            advice=(advice,),
            quantities=quantities.of_member(member),
        )
        for storey in storeys
        for name, member in zip(storey.line.names, storey.line.members, strict=True)
    }
