"""The forces that a frame is designed on: ultimate ones that allow for its sway, and those in service."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from attrs import evolve

from framekit.codes.protocol import Code, Factors, ServiceCombinations
from framekit.codes.stability import Stability
from framekit.design.analysis import analyse, modelled
from framekit.design.forces import Stacked
from framekit.design.job import ServiceResults
from framekit.errors import InstabilityError
from framekit.frame.frame_results import FrameResults
from framekit.frame.joints import RIGID
from framekit.frame.model import Frame
from framekit.frame.solving import Solver
from framekit.frame.storeys import Run, storeys
from framekit.verdicts import Verdict


class Basis(NamedTuple):
    """`instability` says why, if there are no forces to design on; `results` are then the frame's own."""

    results: FrameResults
    stability: Stability | None
    description: str
    instability: str | None = None


def ultimate(results: FrameResults, code: Code, bracing: str) -> Basis:
    frame = results._given
    levels = storeys(frame)
    if not levels:
        return Basis(results, None, _described(frame))
    stability = code._rules.sway(frame, bracing)
    if len(levels) == 1 and all(_is_clamped_cantilever(frame, column) for column in levels[0]):
        # Twice the length, in the column's own check, is the whole of its sway.
        return Basis(results, _covered(stability), _described(frame))
    if stability.sway_is_covered:
        return Basis(results, stability, _described(frame) + (", as the frame sways" if stability.sway else ""))
    try:
        swayed = analyse(frame, order=2, cracked=True, amplify=False)
    except InstabilityError as error:
        return Basis(results, stability, _described(frame), f"with cracked stiffness, {error}")
    return Basis(swayed, _covered(stability), f"{_described(swayed._given)}, as the frame sways")


def service_solver(given: Frame) -> Solver:
    frame = given.copy()
    frame.analysis = evolve(frame.analysis, order=1, cracked=False, tilt=False, amplify=False)
    return Solver.of(modelled(frame))


def combined(solver: Solver, rows: Mapping[str, Factors]) -> Stacked | None:
    factors = {name: np.array([row.get(case, 0.0) for case in solver.frame.cases]) for name, row in rows.items()}
    return Stacked(solver.results(solver.loading(), factors)) if rows else None


def in_service(given: Frame, combinations: ServiceCombinations) -> ServiceResults:
    live = {
        name: {case: factor for case, factor in row.items() if given.cases[case].kind != "permanent"}
        for name, row in combinations.rare.items()
    }
    rare = {name: row for name, row in combinations.rare.items() if live[name]}
    every = combinations.quasi_permanent, combinations.frequent, rare, {name: live[name] for name in rare}
    solver = service_solver(given)
    return ServiceResults(*(combined(solver, rows) for rows in every))


def _covered(stability: Stability) -> Stability:
    """Once the design has allowed for the sway, which is its first problem if it has that one."""
    if stability.sway_is_covered:
        return stability
    verdict = Verdict.FAILS if stability._drift_problems else Verdict.OK if stability.drifts else Verdict.PARTLY_CHECKED
    return evolve(stability, verdict=verdict, sway_is_covered=True, problems=stability.problems[1:])


def _described(frame: Frame) -> str:
    analysis = frame.analysis
    order = (
        "second-order forces"
        if analysis.order == 2
        else "amplified forces"
        if analysis.amplify
        else "first-order forces"
    )
    return order + (" with cracked stiffness" if analysis.cracked else "")


def _is_clamped_cantilever(frame: Frame, column: Run) -> bool:
    members, support = [frame.members[name] for name in column.members], frame.supports.get(column.base)
    is_clamped = support is not None and support.rz == "fixed"
    return column.cantilever and is_clamped and all(one.start_joint == one.end_joint == RIGID for one in members)
