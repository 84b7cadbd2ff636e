"""One frame at several stiffnesses of its beam-column joints, side by side."""

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np
from attrs import evolve, field, frozen

from framekit.codes.nbr9062 import joint_class
from framekit.codes.protocol import Code
from framekit.design.joints import BeamEnd, beam_ends, fixity_of, with_joints
from framekit.design.results import FrameDesign
from framekit.errors import ConvergenceError, InputError, InstabilityError, MechanismError
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.model import Model, Outcome
from framekit.parallel import Progress, each
from framekit.studies import described
from framekit.validation import Names, items, not_negative, share


@frozen(kw_only=True, eq=False)
class Variant:
    """It has a `fixity` or a `stiffness`. If it cannot be solved, `error` says why, and it has no figures.

    The moments and the `drift`, the largest horizontal movement, are sizes. They are the greatest over the ultimate
    combinations, by the frame's own analysis; `gamma_z` and the `buckling_factor` are the worst.
    """

    fixity: float | None = None
    stiffness: float | None = None
    joint_class: str
    error: str | None = None
    beam_end_moment: float | None = None
    beam_span_moment: float | None = None
    column_moment: float | None = None
    drift: float | None = None
    gamma_z: float | None = None
    buckling_factor: float | None = None
    outcome: Outcome | None = field(default=None, repr=False)

    @property
    def design(self) -> FrameDesign | None:
        return self.outcome.design if self.outcome else None

    @property
    def steel_mass(self) -> float | None:
        return self.design.steel_mass if self.design is not None else None

    @property
    def cost(self) -> float | None:
        return self.design.cost if self.design is not None else None

    @property
    def needs_attention(self) -> bool:
        return self.outcome is None or self.outcome.needs_attention


@frozen(eq=False)
class JointStudy:
    """`joints` are the (member, "start" or "end") that were varied."""

    variants: tuple[Variant, ...]
    joints: tuple[tuple[str, str], ...] = field(repr=False)


def compare_joints(
    frame: Frame | Model,
    code: Code | None = None,
    *,
    fixity: Sequence[float] | None = None,
    stiffness: Sequence[float] | None = None,
    joints: Names | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
    **design: Any,
) -> JointStudy:
    """Solve a frame, and with a code design it, at each `fixity` (0 to 1) or each `stiffness` (kN.m/rad).

    `joints` names beams or nodes; by default it is every beam-column joint. Other keywords go to `design_frame`.
    A loaded model does all that its file asks for. With an `executor`, the variants run on it.
    """
    model = _model(frame, code, design)
    if model.frame is None or not model.frame.cases:
        raise InputError("a joint study needs a frame with loads; add one")
    if (fixity is None) == (stiffness is None):
        raise InputError("give either fixity, such as [1, 0.5, 0], or stiffness, in kN.m/rad")
    name, check = ("stiffness", not_negative) if fixity is None else ("fixity", share)
    values = [check(value, f"each {name}") for value in items(stiffness if fixity is None else fixity, name)]
    if not values:
        raise InputError(f"{name} is empty; give at least one value")
    ends = beam_ends(model.frame, joints)
    blanks = [_blank(model.frame, ends, **{name: value}) for value in values]
    solved = each(_solved, [(model, ends, blank) for blank in blanks], executor, progress)
    for error in (one for one in solved if isinstance(one, InputError)):  # it is the same for them all
        raise error
    variants = [
        evolve(blank, error=described(one)) if isinstance(one, Exception) else one
        for blank, one in zip(blanks, solved, strict=True)
    ]
    return JointStudy(tuple(variants), tuple((end.member, end.side) for end in ends))


def _model(frame: Frame | Model, code: Code | None, design: dict[str, Any]) -> Model:
    if isinstance(frame, Model):
        if code is not None or design:
            raise InputError("a model has its own code and design options; give neither")
        return frame
    if not isinstance(frame, Frame):
        raise InputError(f"frame must be a Frame, or a loaded model, not {frame!r}")
    if code is not None and not isinstance(code, Code):
        raise InputError(f"code must be one such as NBR6118(2026), not {code!r}")
    if code is None and design:
        raise InputError(f"'{next(iter(design))}' is an option of the design, which needs a code; give one")
    return Model(code=code, frame=frame, generates_combinations=code is not None, design=design if code else None)


def _blank(frame: Frame, ends: list[BeamEnd], fixity: float | None = None, stiffness: float | None = None) -> Variant:
    fixities = [fixity] if fixity is not None else sorted(fixity_of(frame, end, stiffness or 0.0) for end in ends)
    return Variant(
        fixity=fixity, stiffness=stiffness, joint_class=" to ".join(dict.fromkeys(map(joint_class, fixities)))
    )


def _solved(model: Model, ends: list[BeamEnd], blank: Variant) -> Variant:
    assert model.frame is not None
    frame = with_joints(model.frame, ends, blank.fixity, blank.stiffness)
    frame.analysis = evolve(frame.analysis, buckling=True)
    try:
        outcome = evolve(model, frame=frame).run()
    except (MechanismError, InstabilityError, ConvergenceError) as error:
        return evolve(blank, error=str(error))
    assert outcome.frame is not None
    return evolve(blank, outcome=outcome, **_figures(outcome.frame, ends))


def _figures(results: FrameResults, ends: list[BeamEnd]) -> dict[str, Any]:
    frame = results.frame
    every, index = (
        [results[name] for name in frame.combinations or results],
        {n: i for i, n in enumerate(frame.members)},
    )
    at_ends = np.array([result.end_forces[..., 2] for result in every])
    extremes = np.array([result.extremes("M") for result in every])
    is_column = np.array([member.kind == "column" for member in frame.members.values()])
    is_rightwards = np.array([frame.nodes[one.end][0] > frame.nodes[one.start][0] for one in frame.members.values()])
    sagging = np.where(is_rightwards, extremes[..., 1], -extremes[..., 0])
    return {
        "beam_end_moment": max(
            float(np.abs(at_ends[:, index[end.member], int(end.side == "end")]).max()) for end in ends
        ),
        "beam_span_moment": float(sagging[:, ~is_column].max(initial=0.0)),
        "column_moment": float(np.abs(extremes[:, is_column]).max()),
        "drift": max(float(np.abs(result.displacements[:, 0]).max()) for result in every),
        "gamma_z": max((result.gamma_z for result in every if result.gamma_z is not None), default=None),
        "buckling_factor": min(
            (factor for result in every if math.isfinite(factor := result.buckling_factor or math.inf)), default=None
        ),
    }
