"""The code's rules for modelling a frame: cracked stiffness (15.7.3) and rigid joints (14.6.2.1)."""

import math
from collections import defaultdict

import numpy as np

from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.section.polygon import Polygon

_CRACKED = {"beam": 0.4, "column": 0.8}
# A beam with equal steel on both faces may keep 0.5.
_STIFFEST_CRACKED = {"beam": 0.5, "column": 0.8}
# Members that meet at less than 30 degrees continue each other rather than cross.
_CROSSING = 0.5


def is_cracked(member: Member) -> bool:
    return not member.is_concrete or member.stiffness_factor <= _STIFFEST_CRACKED[member.kind]


def cracked(frame: Frame) -> Frame:
    """A member's own factor stays if the code would allow it."""
    return frame._with_members(
        {name: {"stiffness_factor": _CRACKED[one.kind]} for name, one in frame.members.items() if not is_cracked(one)}
    )


def with_rigid_ends(frame: Frame) -> Frame:
    """Each end is rigid up to 0.3 of its own depth short of the joint's face.

    Pinned ends neither get a rigid end nor give one, and rigid ends that were given stay.
    """
    ends_at: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for name, member in frame.members.items():
        for side, (node, joint) in enumerate(((member.start, member.start_joint), (member.end, member.end_joint))):
            if not joint.is_pinned and isinstance(member.section_at(side, bars=False).shape, Polygon):
                ends_at[node].append((name, side))

    arms: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
    for ends in ends_at.values():
        for name, side in ends:
            if frame.members[name].is_concrete and not any(frame.members[name].rigid_ends):
                to_face = max(_distance_to_face(frame, (name, side), other) for other in ends)
                arms[name][side] = max(0.0, to_face - 0.3 * frame.members[name].section_at(side, bars=False).polygon.h)
    return frame._with_members({name: {"rigid_ends": tuple(lengths)} for name, lengths in arms.items()})


def _distance_to_face(frame: Frame, end: tuple[str, int], crossing: tuple[str, int]) -> float:
    """From the node, along one member, to the face of another."""
    heading, other = _angle(frame, end[0]) + math.pi * end[1], _angle(frame, crossing[0])
    towards_top = math.sin(heading - other)
    if abs(towards_top) < _CROSSING:
        return 0.0
    shape = frame.members[crossing[0]].section_at(crossing[1], bars=False).polygon
    return (shape.bounds[3 if towards_top > 0 else 1] - shape.centroid[1]) / towards_top


def _angle(frame: Frame, name: str) -> float:
    dx, dy = np.subtract(frame.nodes[frame.members[name].end], frame.nodes[frame.members[name].start])
    return math.atan2(dy, dx)
