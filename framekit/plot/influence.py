"""An influence line, along its path on the frame."""

import numpy as np
from matplotlib.axes import Axes

from framekit.frame.influence import InfluenceLine
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.frames import draw_structure
from framekit.plot.labels import Points
from framekit.plot.marks import NOISE, denoised, marks_of
from framekit.plot.sheet import CIRCLE
from framekit.plot.styles import ORANGE, PURPLE, TINT, Pen
from framekit.plot.text import figures
from framekit.validation import instance_of

_LINE = Pen("influence", PURPLE, 1.2, fill=PURPLE + TINT)
_TARGET = Pen("target", ORANGE, 1.5, layer=6)


def influence_line(line: InfluenceLine, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The effect of 1 kN, drawn vertically at the load's place. A ring marks the section or the support."""
    instance_of(InfluenceLine, "what framekit.influence_line returns")(line, "line")
    sheet = FrameSheet(line.frame, ax)
    draw_structure(sheet)
    units = "kN.m" if line.force in ("M", "mz") else "kN"
    sheet.notes.append(f"In {units}, for 1 kN acting downwards at that place. Positive is drawn above the path.")
    _draw_line(sheet, line)
    subject = _mark_target(sheet, line)
    return sheet.finish(f"Influence line {name}".strip() + f": {subject}")


def _draw_line(sheet: FrameSheet, line: InfluenceLine) -> None:
    s, values = line.line.points(121)
    noise = NOISE * max(np.abs(values).max(), 1.0)
    values = denoised(values, noise)
    if not values.any():
        sheet.notes.append("It is zero along the whole path.")
        return
    corners = _corners(sheet, line)
    distances = np.cumsum([0.0, *(leg.length for leg in line.path)])
    lift = 1j * sheet.reach / np.abs(values).max()
    sheet.draw(_LINE, [*(np.interp(s, distances, corners) + lift * values), *corners[::-1]])

    heading = np.sign((corners[-1] - corners[0]).real)
    for mark in sorted(marks_of(s, values, noise), key=lambda mark: -abs(mark.value)):
        # The far spans of a long path have peaks too small to see.
        if abs(mark.value) > 1e-3 * np.abs(values).max():
            tip = complex(np.interp(mark.x, distances, corners)) + lift * mark.value
            sheet.label(figures(mark.value), tip, 1j * np.sign(mark.value) + heading * mark.lean, PURPLE)


def _corners(sheet: FrameSheet, line: InfluenceLine) -> Points:
    """The nodes of the path, in order."""
    ends = []
    for leg in line.path:
        member = line.frame.members[leg.member]
        ends.append((member.start, member.end) if leg.forwards else (member.end, member.start))
    return np.array([sheet.nodes[node] for node in (ends[0][0], *(last for _, last in ends))])


def _mark_target(sheet: FrameSheet, line: InfluenceLine) -> str:
    """Returns the words for it."""
    if line.node is not None:
        place, label, subject = sheet.nodes[line.node], f"support {line.node}", f"reaction {line.force} at {line.node}"
    else:
        assert line.member is not None
        assert line.at is not None
        axis = sheet.members[line.member]
        place, label = axis.at(line.at), "section"
        subject = f"{line.force} in {line.member} at {figures(line.at)} m"
        sheet.stamp(_TARGET, [-10j, 10j], place, axis.along)
    sheet.stamp(_TARGET, 5 * CIRCLE, place)
    sheet.label(label, place + (5 - 5j) * sheet.point, 1 - 1j, ORANGE)
    return subject
