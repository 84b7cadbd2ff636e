"""The frame, coloured by how much of each member's strength is used."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from framekit.design.results import FrameDesign, MemberDesign
from framekit.frame.model import Frame
from framekit.plot.frame_sheet import FrameSheet, frame_page
from framekit.plot.insets import said
from framekit.plot.joints import draw_joints
from framekit.plot.pages import Page
from framekit.plot.restraints import draw_supports
from framekit.plot.styles import FAINT, INK, ORANGE, PURPLE, RED, Pen
from framekit.plot.text import add_legend
from framekit.validation import instance_of
from framekit.verdicts import Verdict


class _Look(NamedTuple):
    words: str
    pen: Pen
    marker: str = ""


# Wider as well as darker, so that the order survives a grey print.
_BANDS = {
    0.5: _Look("ok, up to 0.50", Pen("up-to-50", "#8fd0c0", 2.0)),
    0.75: _Look("ok, 0.50 to 0.75", Pen("up-to-75", "#41b6c4", 2.8)),
    0.9: _Look("ok, 0.75 to 0.90", Pen("up-to-90", "#2c7fb8", 3.6)),
    np.inf: _Look("ok, 0.90 to 1.00", Pen("up-to-100", "#253494", 4.4)),
}
_NOT_OK = {
    Verdict.PARTLY_CHECKED: _Look("partly checked", Pen("partly-checked", ORANGE, 2.5, dashes="dashdot")),
    Verdict.SIZED: _Look("sized, not verified", Pen("sized", ORANGE, 2.5, dashes="dotted")),
    Verdict.NOT_CHECKED: _Look("NOT CHECKED", Pen("not-checked", PURPLE, 4.0, dashes="dashed", layer=3), "D"),
    Verdict.FAILS: _Look("FAILS", Pen("fails", RED, 5.5, layer=3), "X"),
}
_NOT_DESIGNED = _Look("not designed", Pen("not-designed", FAINT, 1.2, dashes="dashed"))


def utilisation(design: FrameDesign, *, ax: Axes | None = None) -> Axes:
    """Each member that is ok has its utilisation, as a figure and a colour. Any other has its verdict instead."""
    instance_of(FrameDesign, "what design_frame returns")(design, "design")
    frame = design.results.frame
    sheet = FrameSheet(frame, utilisation_page(frame).axes(ax))
    looks = {name: _look(design.members.get(name)) for name in frame.members}
    for name, look in sorted(looks.items(), key=lambda named: not named[1].marker):
        _draw_member(sheet, name, look, design.members.get(name))
    draw_supports(sheet)
    draw_joints(sheet)

    shown = [look for look in (*_BANDS.values(), *_NOT_OK.values(), _NOT_DESIGNED) if look in looks.values()]
    add_legend(sheet.ax, [(_sample(look), look.words) for look in shown], columns=2, drop=-40.0)
    if design.problems:
        sheet.notes.append("The frame as a whole FAILS, whatever its members show.")
    sheet.notes.append("Utilisation is of strength alone; a member may fail by another rule.")
    if sheet.is_crowded:
        sheet.notes.append("Only the members that need attention are labelled.")
    alarming = design.verdict.needs_attention
    return sheet.finish(f"Utilisation: {design.verdict.upper() if alarming else design.verdict}", alarming=alarming)


def utilisation_page(frame: Frame) -> Page:
    return frame_page(frame)._replace(bottom=0.6)


def _look(member: MemberDesign | None) -> _Look:
    if member is None:
        return _NOT_DESIGNED
    if not member.ok:
        return _NOT_OK[member.verdict]
    return next(look for most, look in _BANDS.items() if (member.utilisation or 0.0) <= most)


def _draw_member(sheet: FrameSheet, name: str, look: _Look, member: MemberDesign | None) -> None:
    axis = sheet.members[name]
    sheet.draw(look.pen, [axis.start, axis.at(axis.length)])
    middle = axis.at(axis.length / 2)
    if look.marker:
        sheet.ax.plot(middle.real, middle.imag, look.marker, color=look.pen.colour, mec="white", ms=12, zorder=6)
    elif sheet.is_crowded:
        return
    # A low figure beside a member that is not ok would read as reassurance.
    words = "not designed" if member is None else f"{member.utilisation or 0.0:.2f}" if member.ok else member.verdict
    words = said(sheet.ax, words.upper() if look.marker else str(words))
    side = axis.across if (axis.across * (1 - 1j)).real > 0 else -axis.across
    colour = INK if member is not None and member.ok else look.pen.colour
    clear = (5 if look.marker else 1) * sheet.point * side
    sheet.label(f"{name} {words}", middle + clear, side, colour, is_name=True)


def _sample(look: _Look) -> Line2D:
    pen = look.pen
    return Line2D([], [], color=pen.colour, lw=pen.width, ls=pen.dashes, marker=look.marker, mec="white", ms=11)
