"""Sway or non-sway (15.5), the amplification of horizontal loads (15.7.2), and drifts (Table 13.3)."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from framekit.codes.nbr6118 import frame_model, tilt
from framekit.codes.stability import Drift, GlobalTilt, Stability
from framekit.errors import InputError
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.frame.solving import Solver
from framekit.frame.storeys import Run, height_of, runs, storeys
from framekit.frame.sway import sway_growth
from framekit.validation import choice
from framekit.verdicts import Findings, Step, Verdict

Levels = list[list[Run]]

ALPHA_LIMITS = {"frames": 0.5, "mixed": 0.6, "walls": 0.7}
_NON_SWAY, _MOST_AMPLIFIED = 1.1, 1.3
_FEWEST_STOREYS = 4
_FREQUENT_WIND = 0.3
# In a regular frame, sway grows by about 1.1 times what gamma_z adds. Past this, gamma_z no longer describes the frame.
_IRREGULAR = 1.3


class _Sway(NamedTuple):
    """Of one combination, with cracked stiffness."""

    gamma_z: float
    growth: float
    is_pushed: bool  # by any horizontal load

    @property
    def can_be_amplified(self) -> bool:
        if not self.is_pushed:
            return max(self.gamma_z, self.growth) <= _NON_SWAY
        return self.gamma_z <= _MOST_AMPLIFIED and self.growth <= max(_NON_SWAY, 1 + _IRREGULAR * (self.gamma_z - 1))


def modelled(frame: Frame, *, cracked: bool) -> Frame:
    """With the rules that its analysis options ask for, and cracked or not as asked here."""
    if frame.analysis.rigid_ends:
        frame = frame_model.with_rigid_ends(frame)
    if frame.analysis.tilt:
        frame = tilt.with_tilt(frame)
    return frame_model.cracked(frame) if cracked else frame


def check(frame: Frame, bracing: str, *, with_critical_load: bool = True) -> Stability:
    levels = storeys(frame)
    height = height_of(frame, levels)
    if not frame.combinations:
        raise InputError("stability needs the ultimate combinations; add at least one, such as ULS = { G = 1.4 }")
    gross, cracked = (Solver.of(modelled(frame, cracked=is_cracked)) for is_cracked in (False, True))
    results, cracked_results = gross.first_order(), cracked.first_order()
    sways = _sways(cracked, cracked_results)

    limit = ALPHA_LIMITS[choice(bracing, "bracing", ALPHA_LIMITS)]
    alpha = _alpha(gross, results, levels, height, limit if len(levels) >= _FEWEST_STOREYS else 0.2 + 0.1 * len(levels))
    measures = {"alpha": alpha}
    if by_gamma_z := len(levels) >= _FEWEST_STOREYS and any(sway.is_pushed for sway in sways.values()):
        name = max(sways, key=lambda name: sways[name].gamma_z)
        gamma_z, M1 = sways[name].gamma_z, abs(cracked_results[name]._totals.overturning)
        values = {"M1": M1, "dM": M1 * (1 - 1 / gamma_z)} if M1 and math.isfinite(gamma_z) else {}
        formula = "1 / (1 - dM / M1)"
        measures["gamma_z"] = Step(f"gamma_z under '{name}'", "15.5.3", formula, gamma_z, "", values, most=_NON_SWAY)
    name = max(sways, key=lambda name: sways[name].growth)
    measures["growth"] = Step(
        f"the growth of sway under '{name}'", "15.4.2", "1 / (1 - 1 / sway factor)", sways[name].growth, most=_NON_SWAY
    )
    basis = "gamma_z" if by_gamma_z else "alpha"
    if measures[basis].holds and not measures["growth"].holds:
        basis = "growth"
    decisive = measures[basis]

    findings = Findings(Verdict.OK, steps=list(measures.values()))
    is_covered = decisive.holds or _takes_sway(frame, sways, by_gamma_z)
    if not is_covered:
        findings.add(
            Verdict.NOT_CHECKED,
            f"the frame sways ({decisive.name} is {decisive.value:.3f}, above {decisive.most:g}), so these forces are "
            "too small; analyse it with order = 2 and cracked = true",
        )
    if with_critical_load:
        findings.record(*_critical_load(cracked, cracked_results))
    drifts = tuple(_drifts(frame, results, levels))
    findings.record(*(_drift_step(drift) for drift in drifts))
    if not drifts:
        findings.add(Verdict.PARTLY_CHECKED, "there is no wind case, so drifts were not checked")
    global_tilt = tilt.global_tilt(frame)
    return Stability(
        verdict=findings.verdict,
        sway=not decisive.holds,
        basis=basis,
        sway_is_covered=is_covered,
        storeys=len(levels),
        gamma_z={name: sway.gamma_z for name, sway in sways.items()},
        growth={name: sway.growth for name, sway in sways.items()},
        alpha=alpha.value,
        alpha_limit=alpha.most or 0.0,
        tilt=global_tilt,
        drifts=drifts,
        problems=tuple(findings.problems),
        notes=tuple(_notes(frame, global_tilt)),
        steps=tuple(findings.steps),
        drift_problems=tuple(str(step) for step in map(_drift_step, drifts) if not step.holds),
    )


def amplification(frame: Frame) -> dict[str, float]:
    """0.95 gamma_z, and no less than 1, for each combination with horizontal load."""
    cure = "analyse the frame with order = 2 and cracked = true instead"
    if len(storeys(frame)) < _FEWEST_STOREYS or not frame.combinations:
        raise InputError(f"amplify needs combinations and at least four storeys (15.5.3); {cure}")
    solver = Solver.of(modelled(frame, cracked=True))
    sways = _sways(solver, solver.first_order())
    for name, sway in sways.items():
        if sway.gamma_z > _MOST_AMPLIFIED:
            raise InputError(
                f"combination '{name}' has gamma_z = {sway.gamma_z:.3f}, and amplify ends at 1.3 (15.7.2); {cure}"
            )
    return {name: max(1.0, 0.95 * sway.gamma_z) for name, sway in sways.items() if sway.is_pushed}


def _sways(cracked: Solver, results: Mapping[str, CaseResult]) -> dict[str, _Sway]:
    """Sway under gravity counts only where it is adverse. Without horizontal load, weights turned sideways stand in."""
    columns, sways = list(runs(cracked.frame, "column")), {}
    for name in cracked.frame.combinations:
        result = results[name]
        by_weights = cracked.result(name, cracked.sideways(result, 0.0, -1.0))
        is_pushed = result.gamma_z is not None
        pushed = cracked.result(name, cracked.sideways(result, 1.0, 0.0)) if is_pushed else by_weights
        gamma_z = max(result.gamma_z or 1.0, result._gamma_z_under(pushed) or 1.0)
        sways[name] = _Sway(gamma_z, sway_growth(result, by_weights, columns), is_pushed)
    return sways


def _takes_sway(frame: Frame, sways: Mapping[str, _Sway], by_gamma_z: bool) -> bool:
    """Whether the frame's own analysis options do."""
    if frame.analysis.order == 2:
        return frame.analysis.cracked or all(map(frame_model.is_cracked, frame.members.values()))
    return frame.analysis.amplify and by_gamma_z and all(sway.can_be_amplified for sway in sways.values())


def _critical_load(cracked: Solver, results: Mapping[str, CaseResult]) -> Iterator[Step]:
    buckled = cracked.with_buckling({name: results[name] for name in cracked.frame.combinations})
    factor, name = min((result.buckling_factor or math.inf, name) for name, result in buckled.items())
    if math.isfinite(factor):
        yield Step(f"the cracked buckling factor under '{name}'", "15.2", "critical load / load", factor, least=1.0)


def _notes(frame: Frame, global_tilt: GlobalTilt) -> Iterator[str]:
    if elastic := [name for name, member in frame.members.items() if not member.is_concrete]:
        yield f"{len(elastic)} members, such as '{elastic[0]}', are not of a concrete grade, so they were not cracked"
    has_tilt = frame.analysis.tilt or any(case._has_tilt for case in frame.cases.values())
    if not has_tilt and any(rule.acts != "wind" for rule in global_tilt.combinations.values()):
        yield "the code asks for the tilt, which these combinations leave out; set tilt = true to add it"


def _alpha(gross: Solver, results: Mapping[str, CaseResult], levels: Levels, height: float, limit: float) -> Step:
    """The equivalent cantilever is the softer of two: under a force at the top, or equal forces at all floors."""
    frame, skeleton = gross.frame, gross.structure.skeleton
    characteristic = sum(
        max(results[name]._totals.weight, 0.0) for name, case in frame.cases.items() if case.kind != "wind"
    )
    Nk = max(characteristic, *(results[name]._totals.weight / 1.4 for name in frame.combinations))

    floors = [[skeleton.node_index[column.upper_end(frame)] for column in storey] for storey in levels]
    loading = Loading.none(2, skeleton, gross.structure.elements.pieces)
    for nodes in floors:
        loading.nodal[1, nodes, 0] = 1 / len(nodes)
    loading.nodal[0, floors[-1], 0] = 1 / len(floors[-1])
    sway = np.abs(gross.structure.solve(loading).displacements[:, floors[-1], 0]).max(axis=1)
    z = np.clip(height - (skeleton.positions[floors[-1], 1].max() - skeleton.positions[:, 1]), 0, height)
    flexibility = float((sway / (loading.nodal[..., 0] @ (z**2 * (3 * height - z) / 6))).max())
    values = {"H": height, "Nk": Nk, "1/EI": flexibility}
    return Step(
        "alpha", "15.5.2", "H sqrt(Nk / EI)", height * math.sqrt(Nk * flexibility), values=values, most=round(limit, 9)
    )


def _drifts(frame: Frame, results: Mapping[str, CaseResult], levels: Levels) -> Iterator[Drift]:
    columns = [column for storey in levels for column in storey]
    feet = {min(column.base, column.top, key=lambda node: frame.nodes[node][1]) for column in columns}
    ground = min(frame.nodes[node][1] for node in feet)
    roofs = {top: frame.nodes[top][1] - ground for column in columns if (top := column.upper_end(frame)) not in feet}
    for name in (name for name, case in frame.cases.items() if case.kind == "wind"):
        node = results[name].node
        for number, storey in enumerate(levels, 1):
            moves = [
                (abs(node(one.top).ux - node(one.base).ux), abs(frame.nodes[one.top][1] - frame.nodes[one.base][1]))
                for one in storey
            ]
            drift, rise = max(moves, key=lambda move: move[0] / move[1])
            yield Drift(name, number, rise, _FREQUENT_WIND * drift, rise / 850)
        roof = max(roofs, key=lambda top: abs(node(top).ux) / roofs[top])
        yield Drift(name, None, roofs[roof], _FREQUENT_WIND * abs(node(roof).ux), roofs[roof] / 1700)


def _drift_step(drift: Drift) -> Step:
    where, formula = (f"storey {drift.storey}", "Hi / 850") if drift.storey else ("the top", "H / 1700")
    return Step(
        f"the drift of {where} under 0.3 '{drift.case}'", "Table 13.3", formula, drift.drift, "mm", most=drift.limit
    )
