"""A frame with other joints between its beams and its columns."""

from collections import defaultdict
from typing import NamedTuple

from attrs import evolve

from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.frame.storeys import runs
from framekit.section.properties import Properties
from framekit.validation import Names, matching

_SIDES = ("start", "end")


class BeamEnd(NamedTuple):
    member: str
    side: str
    span: float  # of all the members that the beam is made of


def beam_ends(frame: Frame, joints: Names | None) -> list[BeamEnd]:
    """Those that meet a column: all of them, or those of the named beams and at the named nodes."""
    kinds = defaultdict(set)
    for member in frame.members.values():
        kinds[member.start].add(member.kind)
        kinds[member.end].add(member.kind)
    every = [
        BeamEnd(name, side, run.length(frame))
        for run in runs(frame, "beam")
        for name in run.members
        for side in _SIDES
        if "column" in kinds[getattr(frame.members[name], side)] and not frame.members[name].truss
    ]
    if joints is None:
        if not every:
            raise InputError("no beam meets a column, so there is no joint to vary")
        return every
    at = defaultdict(list)
    for end in every:
        at[end.member].append(end)
        at[getattr(frame.members[end.member], end.side)].append(end)
    return list(dict.fromkeys(end for name in matching(dict(at), joints, "beam-column joint at") for end in at[name]))


def with_joints(frame: Frame, ends: list[BeamEnd], fixity: float | None, stiffness: float | None) -> Frame:
    """A fixity is that of the whole span, however many members it has."""
    changes: dict[str, dict[str, object]] = defaultdict(dict)
    for name, side, span in ends:
        member, own = frame.members[name], fixity
        if fixity is not None:
            own = fixity / (fixity + (1 - fixity) * span / member.length)
        changes[name][f"{side}_joint"] = evolve(getattr(member, f"{side}_joint"), fixity=own, stiffness=stiffness)
    return frame._with_members(changes)


def fixity_of(frame: Frame, end: BeamEnd, stiffness: float) -> float:
    """With the section at the middle of the member."""
    member = frame.members[end.member]
    section = member.section_at(0.5, bars=False)
    I = (section.shape.I or 0.0) if isinstance(section.shape, Properties) else section.shape.Ix
    EI = member.stiffness_factor * section.material.E * I
    return stiffness / (stiffness + 3 * EI / (end.span - sum(member.rigid_ends)))
