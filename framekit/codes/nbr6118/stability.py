"""Sway or non-sway (15.5), the amplification of horizontal loads (15.7.2), and drifts (Table 13.3)."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from framekit.codes.nbr6118 import frame_model, tilt
from framekit.codes.stability import Drift, Stability
from framekit.errors import InputError
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.frame.solving import Solver
from framekit.frame.storeys import Run, height_of, storeys
from framekit.validation import choice
from framekit.verdicts import Findings, Step, Verdict

Levels = list[list[Run]]

ALPHA_LIMITS = {"frames": 0.5, "mixed": 0.6, "walls": 0.7}
_NON_SWAY, _MOST_AMPLIFIED = 1.1, 1.3
_FEWEST_STOREYS = 4
_FREQUENT_WIND = 0.3


def modelled(frame: Frame, *, cracked: bool) -> Frame:
    """With the rules that its analysis options ask for, and cracked or not as asked here."""
    if frame.analysis.rigid_ends:
        frame = frame_model.with_rigid_ends(frame)
    if frame.analysis.tilt:
        frame = tilt.with_tilt(frame)
    return frame_model.cracked(frame) if cracked else frame


def check(frame: Frame, bracing: str) -> Stability:
    levels, analysis = storeys(frame), frame.analysis
    height = height_of(frame, levels)
    if not frame.combinations:
        raise InputError("stability needs the ultimate combinations; add at least one, such as ULS = { G = 1.4 }")
    gross = Solver.of(modelled(frame, cracked=False))
    results = gross.first_order()
    gamma_z, is_pushed = _gamma_z(frame_model.cracked(gross.frame))

    limit = ALPHA_LIMITS[choice(bracing, "bracing", ALPHA_LIMITS)]
    alpha = _alpha(gross, results, levels, height, limit if len(levels) >= _FEWEST_STOREYS else 0.2 + 0.1 * len(levels))
    by_gamma_z = len(levels) >= _FEWEST_STOREYS and any(is_pushed.values())
    basis = alpha
    if by_gamma_z:
        worst = max(gamma_z, key=gamma_z.__getitem__)
        basis = Step(f"gamma_z under '{worst}'", "15.5.3", "1 / (1 - dM / M1)", gamma_z[worst], most=_NON_SWAY)

    has_cracked = analysis.cracked or all(map(frame_model.is_cracked, frame.members.values()))
    is_amplified = all(value <= (_MOST_AMPLIFIED if is_pushed[name] else _NON_SWAY) for name, value in gamma_z.items())
    is_covered = (
        basis.holds or (analysis.order == 2 and has_cracked) or (analysis.amplify and by_gamma_z and is_amplified)
    )

    findings = Findings(Verdict.OK, steps=[alpha, basis] if by_gamma_z else [alpha])
    if not is_covered:
        findings.add(
            Verdict.NOT_CHECKED,
            f"the frame sways ({basis.name} is {basis.value:.3f}, above {basis.most:g}), so these forces are too "
            "small; analyse it with order = 2 and cracked = true",
        )
    drifts = tuple(_drifts(frame, results, levels, height))
    findings.record(*(_drift_step(drift) for drift in drifts))
    if not drifts:
        findings.add(Verdict.PARTLY_CHECKED, "there is no wind case, so drifts were not checked")
    return Stability(
        verdict=findings.verdict,
        sway=not basis.holds,
        basis="gamma_z" if by_gamma_z else "alpha",
        sway_is_covered=is_covered,
        storeys=len(levels),
        gamma_z=gamma_z,
        alpha=alpha.value,
        alpha_limit=alpha.most or 0.0,
        tilt=tilt.global_tilt(frame),
        drifts=drifts,
        problems=tuple(findings.problems),
        steps=tuple(findings.steps),
    )


def amplification(frame: Frame) -> dict[str, float]:
    """0.95 gamma_z, and no less than 1, for each combination with horizontal load."""
    cure = "analyse the frame with order = 2 and cracked = true instead"
    if len(storeys(frame)) < _FEWEST_STOREYS or not frame.combinations:
        raise InputError(f"amplify needs combinations and at least four storeys (15.5.3); {cure}")
    gamma_z, is_pushed = _gamma_z(modelled(frame, cracked=True))
    for name, value in gamma_z.items():
        if value > _MOST_AMPLIFIED:
            raise InputError(
                f"combination '{name}' has gamma_z = {value:.3f}, and amplify ends at 1.3 (15.7.2); {cure}"
            )
    return {name: max(1.0, 0.95 * value) for name, value in gamma_z.items() if is_pushed[name]}


def _gamma_z(cracked: Frame) -> tuple[dict[str, float], dict[str, bool]]:
    """Of each combination, and whether it has horizontal load.

    Sway under gravity counts only where it is adverse. Without horizontal load, the weights turned sideways stand in.
    """
    solver = Solver.of(cracked)
    results = solver.first_order()
    gamma_z, is_pushed = {}, {}
    for name in cracked.combinations:
        result = results[name]
        is_pushed[name] = result.gamma_z is not None
        push = solver.sideways(result, *((1.0, 0.0) if is_pushed[name] else (0.0, -1.0)))
        gamma_z[name] = max(result.gamma_z or 1.0, result._gamma_z_under(solver.result(name, push)) or 1.0)
    return gamma_z, is_pushed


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


def _drifts(frame: Frame, results: Mapping[str, CaseResult], levels: Levels, height: float) -> Iterator[Drift]:
    for name in (name for name, case in frame.cases.items() if case.kind == "wind"):
        node = results[name].node
        for number, storey in enumerate(levels, 1):
            moves = [
                (abs(node(one.top).ux - node(one.base).ux), abs(frame.nodes[one.top][1] - frame.nodes[one.base][1]))
                for one in storey
            ]
            drift, rise = max(moves, key=lambda move: move[0] / max(move[1], 1e-9))
            yield Drift(name, number, rise, _FREQUENT_WIND * drift, rise / 850)
        top = max(abs(node(column.upper_end(frame)).ux) for column in levels[-1])
        yield Drift(name, None, height, _FREQUENT_WIND * top, height / 1700)


def _drift_step(drift: Drift) -> Step:
    where, formula = (f"storey {drift.storey}", "Hi / 850") if drift.storey else ("the top", "H / 1700")
    return Step(
        f"the drift of {where} under 0.3 '{drift.case}'", "Table 13.3", formula, drift.drift, "mm", most=drift.limit
    )
