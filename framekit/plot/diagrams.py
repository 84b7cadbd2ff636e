"""Diagrams of N, V and M on the frame."""

from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes

from framekit.arrays import Array
from framekit.frame.results import CaseResult
from framekit.plot.frame_sheet import Axis, FrameSheet
from framekit.plot.frames import draw_members
from framekit.plot.restraints import draw_joints, draw_supports
from framekit.plot.styles import BLUE, GREEN, ORANGE, Pen
from framekit.plot.text import figures
from framekit.validation import choice, instance_of

# Below this share of a result's largest force, a value is rounding error.
_NOISE = 1e-8
_TINT = "26"  # the opacity of a diagram's fill, in hexadecimal


class _Kind(NamedTuple):
    title: str
    note: str
    colour: str
    side: int  # of local y, on which positive values are drawn


FORCES = {
    "N": _Kind("Axial force N (kN)", "Positive in tension.", GREEN, 1),
    "V": _Kind("Shear force V (kN)", "V = dM/dx; positive on the local +y side.", ORANGE, 1),
    "M": _Kind("Bending moment M (kN.m)", "Drawn on the tension side; positive stretches the local -y face.", BLUE, -1),
}


class _Mark(NamedTuple):
    """A value to label. `lean` is -1 or 1 where the label belongs before or after x."""

    x: float
    value: float
    lean: int


def diagram(result: CaseResult, force: str = "M", *, ax: Axes | None = None) -> Axes:
    """The diagram of "N", "V" or "M", labelled at ends, jumps and extremes. Moments are on the tension side."""
    force = choice(force, "force", FORCES)
    kind, sheet = FORCES[force], FrameSheet(one_result(result).frame, ax)
    draw_members(sheet)
    draw_supports(sheet)
    draw_joints(sheet)

    noise = _NOISE * max(result._largest_force, 0.1)
    curves = {}
    for name in sheet.members:
        x, values = getattr(result.member(name), force).points(15 if sheet.is_crowded else 41)
        if np.abs(values).max() > noise:
            curves[name] = x, np.where(np.abs(values) > noise, values, 0.0)
    if curves:
        sheet.notes.append(kind.note)
        _draw_curves(sheet, kind, curves, noise)
    else:
        sheet.notes.append(f"{force} is zero in every member.")
    return sheet.finish(f"{kind.title}, {result.name}")


def one_result(result: Any) -> CaseResult:
    return instance_of(CaseResult, 'that of one case or combination, such as results["ULS"]')(result, "result")


def _draw_curves(sheet: FrameSheet, kind: _Kind, curves: dict[str, tuple[Array, Array]], noise: float) -> None:
    scale = kind.side * sheet.reach / max(np.abs(values).max() for _, values in curves.values())
    pen = Pen("diagram", kind.colour, sheet.symbol_size, fill=kind.colour + _TINT)
    for name, (x, values) in curves.items():
        axis = sheet.members[name]
        tips = axis.start + axis.along * x + axis.across * scale * values
        sheet.draw(pen, [axis.start, *tips, axis.at(axis.length)])

    if sheet.is_crowded:
        sheet.notes.append(f"Only the extremes are labelled: {len(sheet.members)} members are too many to read.")
        marks = _overall_extremes(curves)
        sheet.notes.append("; ".join(f"{figures(mark.value)} in member {name}" for name, mark in marks) + ".")
    else:
        marks = [(name, mark) for name, curve in curves.items() for mark in _marks(*curve, noise)]
    for name, mark in sorted(marks, key=lambda named: -abs(named[1].value)):
        if mark.value:
            _label(sheet, sheet.members[name], mark, scale, kind.colour)


def _label(sheet: FrameSheet, axis: Axis, mark: _Mark, scale: float, colour: str) -> None:
    ordinate = scale * mark.value
    towards = axis.across * np.sign(ordinate) + axis.along * mark.lean
    sheet.label(figures(mark.value), axis.at(mark.x) + axis.across * ordinate, towards, colour)


def _marks(x: Array, values: Array, noise: float) -> list[_Mark]:
    """The ends, both sides of each jump, and the turning points. A level stretch has one mark, at its middle."""
    steps = np.diff(values)
    changes = np.flatnonzero(np.abs(steps) > noise)
    is_jump = np.diff(x) <= 1e-9 * x[-1]
    marks = []
    for first, last in zip([0, *(changes + 1)], [*changes, len(x) - 1], strict=True):
        opens, closes = first == 0 or is_jump[first - 1], last == len(x) - 1 or is_jump[last]
        if opens or closes or steps[first - 1] * steps[last] < 0:
            is_level = x[last] - x[first] > 1e-3 * x[-1]
            lean = 0 if is_level else int(opens) - int(closes)
            marks.append(_Mark((x[first] + x[last]) / 2, values[first], lean))
    return marks


def _overall_extremes(curves: dict[str, tuple[Array, Array]]) -> list[tuple[str, _Mark]]:
    marks = []
    for sign in (1, -1):
        _, name = max(((sign * values).max(), name) for name, (_, values) in curves.items())
        x, values = curves[name]
        index = (sign * values).argmax()
        marks.append((name, _Mark(x[index], values[index], 0)))
    return list(dict.fromkeys(marks))
