"""The design of a whole frame."""

from typing import Any

from framekit.codes.protocol import Code
from framekit.design.beams import design_beam
from framekit.design.columns import design_column
from framekit.design.options import DesignOptions
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.design.storeys import storey_columns
from framekit.errors import InputError, concerning
from framekit.frame.analysis import analyse
from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.frame.results import FrameResults
from framekit.materials import Concrete
from framekit.validation import choice, from_keys


def design_frame(frame: Frame | FrameResults, code: Code, **options: Any) -> FrameDesign:
    """The steel of every concrete member, under the frame's combinations as they are written.

    Takes a frame, or the results of its analysis. Options: `cover` or `exposure`, and the columns' `method`.
    """
    with concerning("design"):
        settings = from_keys(DesignOptions, options)
        choice(settings.method, "method", code.column_methods)
    results = frame if isinstance(frame, FrameResults) else analyse(frame)
    frame = results.frame
    if not frame.combinations:
        raise InputError("design needs the ultimate combinations; add at least one, such as ULS = { G = 1.4 }")
    combinations = {name: results[name] for name in frame.combinations}
    concrete = {name: member for name, member in frame.members.items() if _has_concrete(member)}
    if not concrete:
        raise InputError("design found no concrete member; give a section's material a concrete grade")

    designs: dict[str, BeamDesign | ColumnDesign] = {}
    for storey in storey_columns(frame):
        if any(name in concrete for name in storey.members):
            with concerning(f"design of member '{storey.members[0]}'"):
                designs |= dict.fromkeys(storey.members, design_column(frame, storey, combinations, code, settings))
    for name, member in concrete.items():
        if member.kind == "beam":
            with concerning(f"design of member '{name}'"):
                designs[name] = design_beam(name, member, combinations, code, settings)
    notices = [
        f"member '{name}' is not concrete, so it is not designed" for name in frame.members if name not in concrete
    ]
    return FrameDesign({name: designs[name] for name in concrete}, results, tuple(notices))


def _has_concrete(member: Member) -> bool:
    return any(isinstance(member.section_at(at).material, Concrete) for at in (0.0, 0.5, 1.0))
