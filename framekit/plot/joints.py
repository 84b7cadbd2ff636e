"""The symbols of joints. Each is given in points, with the member along x."""

import numpy as np

from framekit.frame.joints import Joint
from framekit.frame.model import Frame
from framekit.frame.supports import stiffness_of
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.restraints import SPIRAL, SPRING, ZIGZAG, is_spring
from framekit.plot.sheet import CIRCLE
from framekit.plot.styles import GREEN, INK, Pen
from framekit.plot.text import figures

_HINGE = Pen("hinges", INK, 1.0, fill="white", layer=5)
_SEMI_RIGID = Pen("semi-rigid-joints", "none", fill="white", layer=5)
_GAP = Pen("joint-gaps", "none", fill="white", layer=4.8)
_RELEASE = Pen("releases", INK, 1.3, layer=5)

# The way in which each kind of joint slides.
_SLIDES = {"axial": 1, "shear": 1j}
_RAIL = np.array([-6.5, 6.5]) + 2.5j
_BOX = np.concatenate([_RAIL, -_RAIL])
_COIL = ZIGZAG[1:-1] - ZIGZAG[1:-1].real.mean()
# From the face to the first symbol, and from each to the next.
_FIRST, _NEXT = 7.0, 15.0


def draw_joints(sheet: FrameSheet, *, with_values: bool = False) -> None:
    for name, member in sheet.frame.members.items():
        axis, (first, last) = sheet.members[name], member.rigid_ends
        for joint, face, inwards in ((member.start_joint, first, 1), (member.end_joint, axis.length - last, -1)):
            springs = _draw_joint(sheet, joint, axis.at(face), inwards * axis.along * sheet.symbol_size)
            for value, place in springs if with_values else ():
                sheet.detail(value, place, inwards * axis.along - axis.across * np.sign(axis.along.real), GREEN)


def joints_key(frame: Frame) -> list[str]:
    """A sentence for each kind of sliding joint that the frame has."""
    joints = {joint for member in frame.members.values() for joint in (member.start_joint, member.end_joint)}
    key = []
    for kind, way in zip(_SLIDES, ("along", "across"), strict=True):
        stiffnesses = {stiffness_of(getattr(joint, kind)) for joint in joints}
        if 0 in stiffnesses:
            key.append(f"Two bars {way}: {kind} release.")
        if any(map(is_spring, stiffnesses)):
            key.append(f"Zigzag {way}: {kind} spring.")
    return key


def _draw_joint(sheet: FrameSheet, joint: Joint, face: complex, inwards: complex) -> list[tuple[str, complex]]:
    """Its symbols in a row. Returns the value of each spring, with its place."""
    springs = []
    place, step = face + _FIRST * sheet.point * inwards, _NEXT * sheet.point * inwards
    if joint.is_pinned:
        sheet.stamp(_HINGE, 3.3 * CIRCLE, place, inwards)
    elif value := _turning_spring(joint):
        sheet.stamp(_SEMI_RIGID, 6 * CIRCLE, place, inwards)
        sheet.stamp(SPRING, 6 * SPIRAL, place, inwards)
        springs.append((value, place))
    for kind, way in _SLIDES.items():
        stiffness, turn = stiffness_of(getattr(joint, kind)), way * inwards
        if np.isinf(stiffness):
            continue
        place += step
        sheet.stamp(_GAP, _BOX, place, turn)
        if stiffness:
            sheet.stamp(SPRING, _COIL, place, turn)
            springs.append((f"{kind} {figures(stiffness)} kN/m", place))
        else:
            for rail in (_RAIL, -_RAIL):
                sheet.stamp(_RELEASE._replace(name=f"{kind}-releases"), rail, place, turn)
    return springs


def _turning_spring(joint: Joint) -> str | None:
    if joint.stiffness is not None:
        return f"{figures(joint.stiffness)} kN.m/rad"
    return None if joint.fixity in (None, 1) else f"fixity {joint.fixity:.3g}"
