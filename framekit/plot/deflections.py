"""The deformed shape."""

import math

import numpy as np
from matplotlib.axes import Axes

from framekit.arrays import Array
from framekit.frame.results import CaseResult, MemberResult
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.labels import Points
from framekit.plot.restraints import draw_supports
from framekit.plot.sheet import CIRCLE
from framekit.plot.styles import BLUE, FAINT, ORANGE, Pen
from framekit.plot.subjects import one_result, subject_of
from framekit.plot.text import figures
from framekit.units import mm
from framekit.validation import optional, positive

# By member: lengths from its start, and the movements there.
Shape = dict[str, tuple[Array, Points]]

_AT_REST = Pen("members", FAINT, 0.8, dashes="dashed")
_DEFORMED = Pen("deformed", BLUE, 1.7, layer=4.5)
_LARGEST = Pen("largest", ORANGE, 1.2, fill="white", layer=6)
_NO_MOVEMENT = 1e-12


def deformed(result: CaseResult, scale: float | None = None, *, ax: Axes | None = None) -> Axes:
    """The members' true curves, with displacements `scale` times their size; by default a round number that fits."""
    scale = optional(positive)(scale, "scale")
    sheet = FrameSheet(one_result(result).frame, ax)
    shapes = sampled_shape(sheet, result)

    worst = max(shapes, key=lambda name: np.abs(shapes[name][1]).max())
    places, movements = _movements(result.member(worst), 2001)
    at, largest = places[np.abs(movements).argmax()], movements[np.abs(movements).argmax()]
    if abs(largest) < _NO_MOVEMENT:
        scale = 0.0
        sheet.notes.append("Nothing moves.")
    else:
        scale = scale or _round_down(visible_movement(sheet) / abs(largest))
        size = f"{figures(abs(largest) / mm)} mm"
        sheet.notes.append(f"Displacements are drawn {figures(scale)} times their size; dashed is the frame at rest.")
        sheet.notes.append(f"The largest is {size}, in member {worst} at {at:.2f} m from its start.")
        place = sheet.members[worst].at(at) + scale * largest
        sheet.stamp(_LARGEST, 3 * CIRCLE, place)
        sheet.label(size, place, largest, ORANGE)

    draw_shape(sheet, shapes, scale)
    return sheet.finish(f"Deformed shape, {subject_of(result)}")


def sampled_shape(sheet: FrameSheet, result: CaseResult) -> Shape:
    return {name: _movements(result.member(name), 13 if sheet.is_crowded else 61) for name in sheet.members}


def visible_movement(sheet: FrameSheet) -> float:
    """How large, in m, the largest movement may be drawn."""
    return max(sheet.reach, 35 * sheet.point)


def draw_shape(sheet: FrameSheet, shapes: Shape, scale: float) -> None:
    """The frame at rest, and moved."""
    draw_supports(sheet)
    pen = _DEFORMED._replace(width=_DEFORMED.width * sheet.symbol_size)
    for name, (x, movements) in shapes.items():
        axis = sheet.members[name]
        sheet.draw(_AT_REST, [axis.start, axis.at(axis.length)])
        sheet.draw(pen, axis.start + axis.along * x + scale * movements)


def _movements(member: MemberResult, count: int) -> tuple[Array, Points]:
    x = np.linspace(0, member.length, count)
    return x, member.ux(x) + 1j * member.uy(x)


def _round_down(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return power * max((step for step in (2, 3, 5) if step * power <= value), default=1)
