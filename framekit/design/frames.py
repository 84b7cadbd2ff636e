"""The design of a whole frame."""

from typing import Any

from attrs import evolve

from framekit.codes.protocol import Code
from framekit.design.analysis import analyse
from framekit.design.beams import design_beam
from framekit.design.columns import design_column
from framekit.design.options import DesignOptions
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.errors import InputError, concerning
from framekit.frame.frame_results import FrameResults
from framekit.frame.joints import RIGID
from framekit.frame.model import Frame
from framekit.frame.storeys import Run, runs, storeys
from framekit.validation import choice, from_keys
from framekit.verdicts import Verdict, worst


def design_frame(frame: Frame | FrameResults, code: Code, **options: Any) -> FrameDesign:
    """The steel of every concrete member, under the frame's combinations as they are written.

    Takes a frame, or the results of its analysis. Options: `cover` or `exposure`, and the columns' `method`.
    """
    if not isinstance(code, Code):
        raise InputError(f"code must be one such as NBR6118(2026), not {code!r}")
    with concerning("design"):
        settings = from_keys(DesignOptions, options)
        choice(settings.method, "method", code.column_methods)
    results = frame if isinstance(frame, FrameResults) else analyse(frame)
    frame = results.frame
    if not frame.combinations:
        raise InputError("design needs the ultimate combinations; add at least one, such as ULS = { G = 1.4 }")
    combinations = {name: results[name] for name in frame.combinations}
    concrete = {name: member for name, member in frame.members.items() if member.is_concrete}
    if not concrete:
        raise InputError("design found no concrete member; give a section's material a concrete grade")

    designs: dict[str, BeamDesign | ColumnDesign] = {}
    for storey in runs(frame, "column"):
        if any(name in concrete for name in storey.members):
            with concerning(f"design of member '{storey.members[0]}'"):
                designs |= dict.fromkeys(storey.members, design_column(frame, storey, combinations, code, settings))
    for span in runs(frame, "beam"):
        le = code.equivalent_length(span.length(frame), cantilever=span.cantilever)
        for name in filter(concrete.__contains__, span.members):
            with concerning(f"design of member '{name}'"):
                designs[name] = design_beam(name, concrete[name], le, combinations, code, settings)
    notices = [
        f"member '{name}' is not concrete, so it is not designed" for name in frame.members if name not in concrete
    ]
    sway = _unmet_sway(results, code)
    unchecked = (
        ("global imperfection",)
        if storeys(frame)
        and not any(case.has_tilt for case in frame.cases.values())
        and not results._given.analysis.tilt
        else ()
    )
    members = {
        name: evolve(
            designs[name],
            verdict=worst([designs[name].verdict, Verdict.NOT_CHECKED if sway else Verdict.OK]),
            problems=designs[name].problems + sway,
            unchecked=designs[name].unchecked + unchecked,
        )
        for name in concrete
    }
    return FrameDesign(members, results, tuple(notices))


def _unmet_sway(results: FrameResults, code: Code) -> tuple[str, ...]:
    """Why the frame's forces will not do, if it sways and they leave that out."""
    frame = results._given
    levels = storeys(frame)
    if len(levels) <= 1 and all(_is_clamped_cantilever(frame, column) for storey in levels for column in storey):
        return ()  # twice the length, in the column's own check, is the whole of its sway
    stability = code.check_stability(frame)
    return () if stability.sway_is_covered else stability.problems[:1]


def _is_clamped_cantilever(frame: Frame, column: Run) -> bool:
    members, support = [frame.members[name] for name in column.members], frame.supports.get(column.base)
    is_clamped = support is not None and support.rz == "fixed"
    return column.cantilever and is_clamped and all(one.start_joint == one.end_joint == RIGID for one in members)
