"""From a span's checks to its verdict, its problems and what would help."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from framekit.design.beams.examination import Examination
from framekit.design.beams.stirrups import narrowest_web
from framekit.design.quantities import bar_area
from framekit.design.results import Stirrups
from framekit.section.web import FACES, face_bars
from framekit.units import cm
from framekit.verdicts import Findings, Step, Verdict, tightest

_ENLARGE = "enlarge the section, or use a stronger concrete"


def judge(found: Examination, stirrups: Sequence[Stirrups], is_chosen: bool) -> tuple[Findings, list[str]]:
    """The findings, and the advice."""
    job, findings = found.span.job, Findings(Verdict.SIZED if found.is_pattern else Verdict.OK)
    if found.is_pattern and is_chosen:
        findings.add(Verdict.FAILS, "no bars that fit in this section can carry its forces")
    elif found.is_pattern:
        _report_unsized(found, findings)
    findings.record(*tightest(step for step in _steps(found, stirrups, is_chosen) if math.isfinite(step.value)))
    if not stirrups and found.shear.utilisation <= 1:
        findings.add(Verdict.FAILS, "no stirrups that fit in this web can carry its shear")
    if not found.is_pattern and not all(bar.diameter for section in found.different for bar in section.bars):
        findings.add(Verdict.PARTLY_CHECKED, "bars given by their area were not checked for their gaps; give diameters")
    if not found.is_pattern and any(member.rigid for member in found.span.line.members):
        findings.add(Verdict.PARTLY_CHECKED, "it is modelled as rigid, so its deflection was not checked")
    for section in found.different:
        if obstacle := job.rules.beam(section).obstacle(float(found.span.Nd.max()), found.span.le):
            findings.add(Verdict.NOT_CHECKED, obstacle)
    return findings, list(
        dict.fromkeys(_advice(found, findings, is_chosen))
    ) if findings.verdict is Verdict.FAILS else []


def notes(found: Examination) -> Iterator[str]:
    if found.is_pattern:
        yield "a pattern has no deflection or crack width, and its steel is counted by the areas that it needs"
    elif any(face_bars(section).sum(axis=1).min() < 2 for section in found.different):
        yield "a face has fewer than two bars, so add some to hold the stirrups"


def _steps(found: Examination, stirrups: Sequence[Stirrups], is_chosen: bool) -> Iterator[Step]:
    job = found.span.job
    if found.is_pattern:
        total = float(found.needs.both.sum(axis=1).max())
        yield from job.rules.beam(found.sections[int(found.needs.both.sum(axis=1).argmax())]).steps(total, None)
    else:
        yield from (*found.bending.steps, *found.curtailment)
    yield from found.shear.steps
    if stirrups:
        given = max(one.legs * bar_area(one.diameter) / one.spacing for one in stirrups)
        least = float(found.shear.Asw.max())
        yield Step("the stirrups given", "17.4.2", "legs x area / spacing", given, "cm2_per_m", least=least)
    if not found.is_pattern:
        yield from (sag.step for sag in found.deflections)
        yield from found.cracks[0]
    stirrup = stirrups[0].diameter if stirrups and not found.is_pattern else job.bars.stirrups[0]
    for section in found.different:
        yield from job.bars.beam_steps(section, narrowest_web([section]))
        yield from job.durability.steps(section, stirrup) if not (found.is_pattern and is_chosen) else ()


def _advice(found: Examination, findings: Findings, is_chosen: bool) -> Iterator[str]:
    if found.shear.utilisation > 1:
        bw = narrowest_web(found.different).bw * found.shear.utilisation
        yield f"widen the web to {math.ceil(bw / cm)} cm, deepen the section, or use a stronger concrete"
    if found.is_pattern:
        yield _ENLARGE
        return
    if sags := [1 - sag.step.margin for sag in found.deflections if not sag.step.holds]:
        h = max(section.polygon.h for section in found.different) * max(sags) ** (1 / 3)
        yield f"deepen the section to about {math.ceil(h / cm)} cm, or shorten the span"
    if not is_chosen:
        yield "change the bars, or take them out to have them chosen"
    elif not sags and found.shear.utilisation <= 1:
        yield _ENLARGE


def _report_unsized(found: Examination, findings: Findings) -> None:
    for face, areas in zip(FACES, found.needs.both.T, strict=True):
        for x in found.span.x[np.isinf(areas)][:1]:
            findings.add(
                Verdict.FAILS,
                f"at x = {x:.2f} m the {face} face needs steel that these bars cannot give; "
                "add bars to that face, or enlarge the section",
            )
