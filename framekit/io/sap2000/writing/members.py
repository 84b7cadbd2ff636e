"""The tables of frames: connectivity, sections, modifiers, offsets and releases."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from framekit.frame.elements import Elements
from framekit.frame.loads import DistributedLoad, parabola
from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.io.sap2000.axes import XZ
from framekit.io.sap2000.labels import labels_for
from framekit.io.sap2000.stretching import axial_flexibility
from framekit.io.sap2000.writing.definitions import Definitions
from framekit.io.sap2000.writing.output import Output
from framekit.io.sap2000.writing.segments import Segment, segments_of, sizes_of
from framekit.section.section import Section

_STIFF = 1e5
_RELEASES = [f"{force}{end}" for end in "IJ" for force in ("P", "V2", "V3", "T", "M2", "M3")]
_IN_PLANE = [f"{force}{end}" for end in "IJ" for force in ("P", "V2", "M3")]


class Written(NamedTuple):
    """`sense` is 1 if axis 2 is the member's local y, and -1 if it is opposite.

    An end offset has the section of its face, so where the member varies there it lacks some `weight`.
    """

    label: str
    cos: float
    sin: float
    sense: float
    weight: list[DistributedLoad]


def write_members(
    output: Output, frame: Frame, elements: Elements, joints: Mapping[str, str], definitions: Definitions
) -> dict[str, Written]:
    labels, written = labels_for(frame.members), {}
    springs = dict(zip(elements.joints.members.tolist(), elements.joints.stiffness.tolist(), strict=True))
    for index, (name, member) in enumerate(frame.members.items()):
        label, (first, last) = labels[name], member.rigid_ends
        segments = segments_of(member, first, member.length - last)
        section = definitions.section_for(label, segments)
        output.add(
            "CONNECTIVITY - FRAME", Frame=label, JointI=joints[member.start], JointJ=joints[member.end], IsCurved=False
        )
        output.add("FRAME SECTION ASSIGNMENTS", Frame=label, AutoSelect="N.A.", AnalSect=section, MatProp="Default")
        output.add("FRAME AUTO MESH ASSIGNMENTS", Frame=label, AutoMesh=False, AtJoints=False, AtFrames=False)
        _write_modifiers(output, label, member, segments, frame.analysis.shear_deformation)
        _write_releases(output, label, springs.get(index, [math.inf] * 6))
        if first or last:
            fields = {"LengthI": first, "LengthJ": last, "RigidFactor": 1.0}
            output.add("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", Frame=label, Type="User", **fields)
            output.notices.add(
                "rigid ends are end offsets, which stretch in SAP2000; an area modifier and a smaller change of "
                "temperature make up for that, but only approximately under axial loads in the span",
                "member",
                name,
            )
            if len(segments) > 1 or segments[0].first != segments[0].last:
                output.notices.warn("SAP2000 is taken to vary a section only between the end offsets", "member", name)
        if not all(segment.is_exact for segment in segments):
            output.notices.add("the varying section is approximated by nonprismatic segments", "member", name)
        if member.rigid or member.inextensible:
            output.notices.add(f"rigid or inextensible, approximated by modifiers of {_STIFF:g}", "member", name)
        (x0, y0), (x1, y1) = frame.nodes[member.start], frame.nodes[member.end]
        cos, sin = (x1 - x0) / member.length, (y1 - y0) / member.length
        written[name] = Written(label, cos, sin, XZ.frame_axes(cos, sin)[1][1], _lacking_weight(name, member, segments))
    return written


def _write_modifiers(output: Output, label: str, member: Member, segments: list[Segment], usual_shear: bool) -> None:
    has_shear = usual_shear if member.shear_deformation is None else member.shear_deformation
    shear = float(has_shear and not member.rigid and all(sizes_of(one.first).shear_area for one in segments))
    span = sum(axial_flexibility(one.high - one.low, _EA(one.first), _EA(one.last)) for one in segments)
    arms = member.rigid_ends[0] / _EA(segments[0].first) + member.rigid_ends[1] / _EA(segments[-1].last)
    modifiers = {
        "AMod": (1 + arms / span) * (_STIFF if member.rigid or member.inextensible else 1.0),
        "AS2Mod": shear,
        "AS3Mod": shear,
        "JMod": 1.0,
        "I22Mod": 1.0,
        "I33Mod": member.stiffness_factor * (_STIFF if member.rigid else 1.0),
        "MassMod": 1.0,
        "WeightMod": 1.0,
    }
    if set(modifiers.values()) != {1.0}:
        output.add("FRAME PROPERTY MODIFIERS", Frame=label, **modifiers)


def _write_releases(output: Output, label: str, springs: list[float]) -> None:
    released = {field: spring for field, spring in zip(_IN_PLANE, springs, strict=True) if spring < math.inf}
    if released:
        output.add("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", Frame=label, **{one: one in released for one in _RELEASES})
    if partial := {field: spring for field, spring in released.items() if spring}:
        output.add("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY", Frame=label, **partial)


def _lacking_weight(name: str, member: Member, segments: list[Segment]) -> list[DistributedLoad]:
    arms = (0.0, segments[0].low, segments[0].first), (segments[-1].high, member.length, segments[-1].last)
    loads = []
    for low, high, face in arms:
        for one in segments_of(member, low, high) if high - low > 1e-5 * member.length else ():
            lacking = [_weight(face) - _weight(end) for end in (one.first, one.last)]
            if any(lacking):
                loads.append(
                    DistributedLoad(name, (0.0, 0.0, 0.0), parabola(lacking, "qy"), one.low, one.high, "global")
                )
    return loads


def _EA(section: Section) -> float:
    return section.material.E * section.shape.A


def _weight(section: Section) -> float:
    return (section.material.unit_weight or 0.0) * section.shape.A
