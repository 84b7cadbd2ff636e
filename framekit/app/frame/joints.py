"""The fixity slider: every joint between a beam and a column at once."""

import math
from bisect import bisect_left

from framekit.app.endpoints import Json
from framekit.app.frame.requests import frame_of, read_model, text_in
from framekit.design.joints import BeamEnd, beam_ends, with_joints
from framekit.errors import InputError
from framekit.frame.joints import Joint
from framekit.frame.model import Frame
from framekit.validation import share

_POSITIONS = [step / 100 for step in range(101)]


def joints_at(asked: Json, lang: str) -> Json:
    """[member, key, its own fixity] for each joint, which the page writes into its document."""
    frame, fixity = frame_of(read_model(text_in(asked, "document"))), share(asked.get("fixity"), "fixity")
    ends = beam_ends(frame, None)
    members = with_joints(frame, ends, fixity, None).members
    keys = [(end.member, f"{end.side}_joint") for end in ends]
    return {"joints": [[name, key, getattr(members[name], key).fixity] for name, key in keys]}


def common_fixity(frame: Frame) -> float | str:
    """Where the slider stands: a number, "mixed" if no position of it gives these joints, or "none" without any."""
    try:
        ends = beam_ends(frame, None)
    except InputError:
        return "none"
    given = _fixities(frame, ends)

    def first_at(position: float) -> float:
        return _fixities(with_joints(frame, ends[:1], position, None), ends[:1])[0]

    # In a span of several members, a joint's own fixity is not the span's.
    position = _POSITIONS[bisect_left(_POSITIONS, given[0] - 1e-9, key=first_at)]
    is_common = all(map(math.isclose, given, _fixities(with_joints(frame, ends, position, None), ends)))
    return position if is_common else "mixed"


def _fixities(frame: Frame, ends: list[BeamEnd]) -> list[float]:
    return [_fixity(getattr(frame.members[end.member], f"{end.side}_joint")) for end in ends]


def _fixity(joint: Joint) -> float:
    if joint.stiffness:
        return math.nan
    return 0.0 if joint.is_pinned else joint.fixity or 1.0
