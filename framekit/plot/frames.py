"""The picture of the model."""

import numpy as np
from matplotlib.axes import Axes

from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.plot.frame_sheet import Axis, FrameSheet
from framekit.plot.insets import Inset
from framekit.plot.joints import draw_joints, joints_key
from framekit.plot.loads import draw_loads
from framekit.plot.restraints import draw_supports
from framekit.plot.sheet import CIRCLE
from framekit.plot.styles import CONCRETE, FAINT, GREY, INK, Pen
from framekit.plot.ties import draw_ties
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.validation import instance_of, look_up

_MEMBER = Pen("members", INK, 1.4, layer=3.5)
_RIGID_END = Pen("rigid-ends", INK, 4.5, layer=3.5)
_TRUSS = Pen("trusses", INK, 1.4, dashes="dashed", layer=3.5)
_INEXTENSIBLE = Pen("inextensible", INK, 0.6, layer=3.5)
_DEPTH = Pen("depths", FAINT, 0.4, fill=CONCRETE, layer=1)
_NODE = Pen("nodes", INK, 0.5, fill=INK, layer=4.5)
_DIRECTION = Pen("directions", INK, 1.0, layer=3.5)


def frame(frame: Frame, case: str | None = None, *, ax: Axes | None = None) -> Axes:
    """The model with its names, supports and joints; or, given the name of a `case`, with that case's loads."""
    instance_of(Frame, "a Frame, such as model.frame")(frame, "frame")
    loads = None if case is None else look_up(frame.cases, case, "case")
    sheet = FrameSheet(frame, ax)
    _draw_members(sheet)
    if loads is None:
        sheet.notes.append("Members are shaded to their depth, and thick where rigid. Chevrons point along local x.")
        for name, member in frame.members.items():
            _draw_depth(sheet, member, sheet.members[name])
    else:
        draw_loads(sheet, loads)
    draw_ties(sheet)
    if key := _key(frame):
        sheet.notes.append(key)
    if sheet.is_crowded:
        sheet.notes.append(f"Labels are left out: {len(frame.members)} members are too many to read.")
    elif loads is None or not isinstance(sheet.ax.figure, Inset):  # a document has the model's names nearby
        _draw_names(sheet)
    draw_supports(sheet, with_values=loads is None)
    draw_joints(sheet, with_values=loads is None)
    return sheet.finish("Model" if loads is None else f"Loads of case {loads.name} ({loads.kind})")


def draw_structure(sheet: FrameSheet) -> None:
    """What lies under a result: members, supports and joints, without words."""
    _draw_members(sheet)
    draw_supports(sheet)
    draw_joints(sheet)


def _draw_members(sheet: FrameSheet) -> None:
    for name, member in sheet.frame.members.items():
        axis, pen = sheet.members[name], _TRUSS if member.truss else _MEMBER
        ends = np.array([axis.start, axis.at(axis.length)])
        sheet.draw(pen._replace(width=pen.width * sheet.symbol_size), ends)
        for side in (-1, 1) if member.inextensible and not member.rigid else ():
            sheet.draw(_INEXTENSIBLE, ends + side * 2.2 * sheet.symbol_size * sheet.point * axis.across)
        first, last = (axis.length, 0.0) if member.rigid else member.rigid_ends
        for start, end in ((0, first), (axis.length - last, axis.length)):
            if end > start:
                sheet.draw(_RIGID_END, [axis.at(start), axis.at(end)])


def _key(frame: Frame) -> str:
    """Of the less usual symbols, those that this frame has."""
    members = frame.members.values()
    symbols = {
        "Thick: rigid member.": any(member.rigid for member in members),
        "Dashed: truss member.": any(member.truss for member in members),
        "Triple line: inextensible.": any(member.inextensible and not member.rigid for member in members),
        "Dotted: tied nodes.": bool(frame.ties),
    }
    return " ".join([*(words for words, is_used in symbols.items() if is_used), *joints_key(frame)])


def _draw_depth(sheet: FrameSheet, member: Member, axis: Axis) -> None:
    breaks = (0.0, 1.0) if isinstance(member.profile, Section) else sorted(set(member.profile.breaks))
    sides = [(at, before) for at in breaks for before in (True, False)][1:-1]
    faces = np.array([_faces(member.section_at(at, before=before)) for at, before in sides])
    if faces.any():
        centres = np.array([axis.at(at * axis.length) for at, _ in sides])
        bottom, top = centres + axis.across * faces.T
        sheet.draw(_DEPTH, [*bottom, *top[::-1]])


def _faces(section: Section) -> tuple[float, float]:
    """The local y of the bottom and of the top."""
    shape = section.shape
    if isinstance(shape, Polygon):
        return shape.bounds[1] - shape.centroid[1], shape.bounds[3] - shape.centroid[1]
    half = (shape.h or 0.0) / 2
    return -half, half


def _draw_names(sheet: FrameSheet) -> None:
    for name, place in sheet.nodes.items():
        sheet.stamp(_NODE, 2 * CIRCLE, place)
        is_held = name in sheet.frame.supports
        sheet.label(name, place, -1 + 1j if is_held else sheet.away_from_members(name) + 0.3 + 0.3j, is_name=True)
    for name, axis in sheet.members.items():
        middle = axis.at(axis.length / 2)
        sheet.stamp(_DIRECTION, [-3 + 3j, 2, -3 - 3j], middle, axis.along)
        below_or_right = axis.across if (axis.across * (1 + 1j)).real > 0 else -axis.across
        sheet.label(name, middle, below_or_right, GREY, is_name=True)
