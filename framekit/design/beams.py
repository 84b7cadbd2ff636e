"""A beam's top and bottom steel along its span, under every combination."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from framekit.arrays import Array
from framekit.codes.protocol import Code
from framekit.design.faces import Faces
from framekit.design.forces import MemberForces, design_forces
from framekit.design.options import DesignOptions
from framekit.design.results import BeamDesign, SteelAlong
from framekit.frame.members import Member
from framekit.frame.results import CaseResult
from framekit.section.section import Section
from framekit.verdicts import Findings, Step, Verdict

UNCHECKED = ("shear", "deflection", "cracking", "detailing (width, bar spacing, skin steel)")
_FACES = ("top", "bottom")


def design_beam(
    name: str, member: Member, le: float, combinations: Mapping[str, CaseResult], code: Code, options: DesignOptions
) -> BeamDesign:
    """`le` is that of the whole span that the member is part of."""
    forces = design_forces(combinations, name)
    stations: dict[Section, list[int]] = defaultdict(list)
    for station, (x, before) in enumerate(zip(forces.x, forces.before, strict=True)):
        stations[member.section_at(min(x / member.length, 1.0), before=before)].append(station)
    if not all(section.bars for section in stations):
        reason = "it has no bars; give its section bars, or a pattern of bars without sizes"
        return BeamDesign(verdict=Verdict.NOT_CHECKED, problems=(reason,))

    is_pattern = any(section.As is None for section in stations)
    findings = Findings(Verdict.SIZED if is_pattern else Verdict.PARTLY_CHECKED)
    strength, least = np.zeros((2, *forces.Nd.shape, 2))
    used = np.zeros(forces.Nd.shape)
    steps: list[Step] = []
    for section, chosen in stations.items():
        faces = Faces(section, code.beam_rules(section))
        Nd, Mx = forces.Nd[:, chosen].ravel(), forces.Mx[:, chosen].ravel()
        strength[:, chosen], least[:, chosen] = (areas.reshape(-1, len(chosen), 2) for areas in faces.required(Nd, Mx))
        if section.As is None:
            steps += faces.rules.steps(
                float(np.maximum(strength, least)[:, chosen].max(axis=0).sum(axis=1).max()), None
            )
        else:
            utilisations = section._sized.utilisations(np.column_stack([Nd, Mx, np.zeros_like(Nd)]))
            used[:, chosen] = utilisations.reshape(-1, len(chosen))
            steps += _verify(faces, Nd, Mx, utilisations, least[:, chosen].max(axis=(0, 1)))
        steps += code.durability(section, options.cover, options.exposure)
        if obstacle := faces.rules.obstacle(float(Nd.max()), le):
            findings.add(Verdict.NOT_CHECKED, obstacle)

    needed = np.maximum(strength, least).max(axis=0)
    _report_unsized(needed, forces, findings)
    findings.record(*_tightest(step for step in steps if math.isfinite(step.value)))
    top, bottom = (float(area) if math.isfinite(area) else None for area in needed.max(axis=0))
    ranking = strength.max(axis=(1, 2)) if is_pattern else used.max(axis=1)
    return BeamDesign(
        verdict=findings.verdict,
        utilisation=None if is_pattern else float(used.max()),
        governing=forces.combinations[int(ranking.argmax())],
        problems=tuple(findings.problems),
        unchecked=UNCHECKED + options.unchecked,
        steps=tuple(findings.steps),
        As_top=top,
        As_bottom=bottom,
        along=SteelAlong(forces.x, *needed.T),
    )


def _verify(faces: Faces, Nd: Array, Mx: Array, utilisations: Array, least: Array) -> list[Step]:
    """Given bars: their strength, the least steel of each stretched face, and ductility at the worst section."""
    steps = [Step("the utilisation in bending", "", "Sd / Rd", float(utilisations.max()), most=1.0)]
    for face, provided, needed in zip(_FACES, faces.provided, least, strict=True):
        steps.append(Step(f"the {face} steel", "", "As >= As,min", float(provided), "cm2", least=float(needed)))
    worst_each_way = [
        np.where(sense * Mx > 0, utilisations, -1).argmax() for sense in (1, -1) if (sense * Mx > 0).any()
    ]
    ratios = [ratio for row in worst_each_way if (ratio := faces.depth_ratio(Nd[row], Mx[row])) is not None]
    return steps + faces.rules.steps(float(faces.provided.sum()), max(ratios, default=None))


def _report_unsized(needed: Array, forces: MemberForces, findings: Findings) -> None:
    for face, areas in zip(_FACES, needed.T, strict=True):
        for x in forces.x[np.isinf(areas)][:1]:
            findings.add(
                Verdict.FAILS,
                f"at x = {x:.2f} m the {face} face needs steel that these bars cannot give; "
                "add bars to that face, or enlarge the section",
            )


def _tightest(steps: Iterable[Step]) -> list[Step]:
    """Of the steps with one name, the one nearest to its limit, or furthest past it."""
    by_name: dict[str, list[Step]] = defaultdict(list)
    for step in steps:
        by_name[step.name].append(step)
    return [min(same, key=lambda step: step.margin) for same in by_name.values()]
