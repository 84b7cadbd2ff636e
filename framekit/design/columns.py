"""A storey's column under every combination, in and out of the frame's plane."""

import math
from collections.abc import Mapping

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.codes.protocol import Code
from framekit.column.column import Column
from framekit.column.moments import Moments
from framekit.column.results import ColumnCheck
from framekit.design.forces import design_forces
from framekit.design.options import DesignOptions
from framekit.design.results import ColumnDesign
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.frame.storeys import Run
from framekit.section.demands import Demand, steel_for_all
from framekit.section.section import Section
from framekit.verdicts import Findings, Step, Verdict

UNCHECKED = ("shear", "ties")
# A diagram this far from a straight line, as a share of its largest moment, has significant transverse load.
_BENT = 0.02


@frozen
class _Outcome:
    """Of one combination."""

    combination: str
    check: ColumnCheck
    As: float
    utilisation: float


def design_column(
    frame: Frame, storey: Run, combinations: Mapping[str, CaseResult], code: Code, options: DesignOptions
) -> ColumnDesign:
    section = _constant_section(frame, storey)
    if section is None or not section.bars:
        reason = "it has no bars; give its section bars, or a pattern of bars without sizes"
        if any(frame.members[name].section_at(0.5).bars for name in storey.members):
            reason = "its section or its steel varies along the storey, which the standard column does not cover"
        return ColumnDesign(verdict=Verdict.NOT_CHECKED, members=storey.members, problems=(reason,))

    findings = Findings(Verdict.SIZED if section.As is None else Verdict.PARTLY_CHECKED)
    le = code.equivalent_length(storey.length(frame), cantilever=storey.cantilever)
    outcomes = []
    for name, (at, Nd, Mx, Mx_first) in _forces_up_the_storey(frame, storey, combinations).items():
        # The column's own check adds second order between its ends, so only the ends take it from the frame (15.7.4).
        Mx_ends = Mx_first + _chord(at, Mx - Mx_first)
        checks = [code.check_column(_column(section, Nd.max(), le, at, Mx_ends, storey), options.method)]
        if (checks[0].x.second_order or checks[0].y.second_order) and not math.isclose(Nd.min(), Nd.max()):
            # Less compression is worse where the steel is in tension.
            checks.append(code.check_column(_column(section, Nd.min(), le, at, Mx_ends, storey), options.method))
        outcomes += [_with_own_forces(name, check, Nd, Mx) for check in checks]

    sizing = max(outcomes, key=lambda outcome: (outcome.As, outcome.utilisation))
    governing = sizing if section.As is None else max(outcomes, key=lambda outcome: outcome.utilisation)
    _judge(outcomes, governing, sizing.As, code, findings)
    findings.record(*code.durability(section, options.cover, options.exposure))
    is_checked = all(outcome.check.demands for outcome in outcomes)
    return ColumnDesign(
        verdict=findings.verdict,
        utilisation=governing.utilisation if is_checked and section.As else None,
        governing=governing.combination,
        problems=tuple(findings.problems),
        notes=tuple(note for note in governing.check.notes if governing.check.Nd >= 0),
        unchecked=UNCHECKED + options.unchecked,
        steps=(*governing.check.steps, *findings.steps),
        members=storey.members,
        As_required=sizing.As if math.isfinite(sizing.As) else None,
        As_provided=section.As,
        check=governing.check,
    )


def _judge(outcomes: list[_Outcome], governing: _Outcome, As: float, code: Code, findings: Findings) -> None:
    """One combination speaks for each kind of trouble, the governing one first."""
    spoken = set()
    for outcome in (governing, *outcomes):
        check = outcome.check
        if check.verdict.needs_attention and check.verdict not in spoken:
            spoken.add(check.verdict)
            findings.add(check.verdict, *(f"under '{outcome.combination}', {problem}" for problem in check.problems))
    if spoken:
        return
    section = governing.check.column.section
    if section.As is None:
        findings.record(code.column_steel_limit(section, As))
    else:
        findings.record(Step("the utilisation along the height", "", "Sd / Rd", governing.utilisation, most=1.0))


def _with_own_forces(combination: str, check: ColumnCheck, Nd: Array, Mx: Array) -> _Outcome:
    """The code's check has one axial force; each section must also resist the forces that act on it."""
    section = check.column.section
    if not check.demands:
        return _Outcome(combination, check, math.inf, math.inf)
    As, utilisation = check.As_required or math.inf, check.utilisation or 0.0
    rows = check.gamma_n * np.column_stack([Nd, Mx, np.zeros_like(Nd)])
    As = max(As, steel_for_all(section, [Demand("section", *row) for row in rows.tolist()])[0])
    if section.As is not None:
        utilisation = max(utilisation, float(section._sized.utilisations(rows).max()))
    return _Outcome(combination, check, As, utilisation)


def _chord(at: Array, M: Array) -> Array:
    return M[0] + (M[-1] - M[0]) * at


def _column(section: Section, Nd: float, le: float, at: Array, Mx: Array, storey: Run) -> Column:
    bow = np.abs(Mx - _chord(at, Mx)).max()
    between = np.column_stack([at, Mx])[1:-1].tolist() if bow > _BENT * np.abs(Mx).max() else []
    return Column(section, Nd, le, le, Mx=Moments(Mx[0], Mx[-1], tuple(between)), cantilever=storey.cantilever)


def _forces_up_the_storey(
    frame: Frame, storey: Run, combinations: Mapping[str, CaseResult]
) -> dict[str, tuple[Array, ...]]:
    """Shares of the height, Nd, Mx and first-order Mx, in the lowest member's axes."""
    heights, axial, moments, reached = [], [], [], 0.0
    for name, forwards in zip(storey.members, storey.forwards, strict=True):
        forces, length = design_forces(combinations, name), frame.members[name].length
        upwards = slice(None, None, 1 if forwards else -1)
        heights.append(reached + (forces.x if forwards else length - forces.x)[upwards])
        axial.append(forces.Nd[:, upwards])
        moments.append(
            np.stack([forces.Mx, forces.Mx_first_order], axis=1)[..., upwards]
            * (1 if forwards == storey.forwards[0] else -1)
        )
        reached += length
    at = np.maximum.accumulate(np.clip(np.concatenate(heights) / reached, 0, 1))
    return {
        name: (at, Nd, *Mx)
        for name, Nd, Mx in zip(combinations, np.hstack(axial), np.concatenate(moments, axis=2), strict=True)
    }


def _constant_section(frame: Frame, storey: Run) -> Section | None:
    profiles = {frame.members[name].profile for name in storey.members}
    section = profiles.pop()
    if profiles or not isinstance(section, Section):
        return None
    # A member drawn the other way has the section upside down.
    return section if len(set(storey.forwards)) == 1 or not section.bars or _is_same_upside_down(section) else None


def _is_same_upside_down(section: Section) -> bool:
    shape = section.polygon
    points = [(x, y, -1.0) for ring in (shape.outline, *shape.holes) for x, y in ring]
    points += [(bar.x, bar.y, bar.As or 0.0) for bar in section.bars]
    upright, flipped = (
        {(round(x, 6), round(sign * (y - shape.centroid[1]), 6), As) for x, y, As in points} for sign in (1, -1)
    )
    return upright == flipped
