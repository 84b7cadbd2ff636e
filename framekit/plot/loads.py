"""The loads of one case. A new kind of load needs one more function registered with `_draw`."""

from collections import defaultdict
from functools import singledispatch

import numpy as np
from numpy.polynomial import Polynomial

from framekit.arrays import Array
from framekit.frame.cases import LoadCase
from framekit.frame.loads import DistributedLoad, NodalLoad, PointLoad, Settlement, TemperatureLoad, Tilt
from framekit.plot.frame_sheet import Axis, FrameSheet
from framekit.plot.imposed import draw_settlement, draw_temperature
from framekit.plot.sheet import unit
from framekit.plot.styles import BLUE, ORANGE, Pen
from framekit.plot.text import figures

_FORCE = Pen("forces", ORANGE, 1.5, layer=6)
_LINE_LOAD = Pen("line-loads", BLUE, 0.7, layer=3)
_LINE_COUPLE = Pen("line-couples", BLUE, 0.9, layer=6)
# A load whose angle to its member has a smaller sine than this is drawn beside the member, not onto it.
_GLANCING = 0.35
_ARROW_SPACING, _COUPLE_SPACING = 14.0, 26.0


class _Stacks:
    """Draws line loads to one scale, and lifts each clear of those that it overlaps."""

    def __init__(self, sheet: FrameSheet, case: LoadCase) -> None:
        lines = [load for load in case.loads if isinstance(load, DistributedLoad)]
        self.greatest = max((abs(value) for load in lines for value in (*load.qx, *load.qy)), default=0.0)
        self._tallest, self._gap = 0.6 * sheet.reach, 3 * sheet.symbol_size * sheet.point
        self._taken: dict[tuple[str, bool], list[tuple[DistributedLoad, float]]] = defaultdict(list)

    def height(self, peak: float) -> float:
        """In proportion to the load, except that a small one stays visible."""
        return self._tallest * max(peak / self.greatest, 0.3)

    def lift(self, load: DistributedLoad, height: float, *, is_above: bool) -> float:
        taken = self._taken[load.member, is_above]
        lift = self._gap + max(
            (top for other, top in taken if other.from_ < load.to and load.from_ < other.to), default=0
        )
        taken.append((load, lift + height))
        return lift


def draw_loads(sheet: FrameSheet, case: LoadCase) -> None:
    stacks = _Stacks(sheet, case)
    for load in case.loads:
        _draw(load, sheet, stacks)
    if case.self_weight:
        sheet.notes.append("Self weight acts too, and is not drawn.")
    elif not case.loads:
        sheet.notes.append("This case has no loads.")


@singledispatch
def _draw(load: object, sheet: FrameSheet, stacks: _Stacks) -> None:
    sheet.notes.append(f"Not drawn: {load!r}")


@_draw.register
def _draw_nodal(load: NodalLoad, sheet: FrameSheet, stacks: _Stacks) -> None:
    _draw_concentrated(sheet, load, sheet.nodes[load.node], 1)


@_draw.register
def _draw_point(load: PointLoad, sheet: FrameSheet, stacks: _Stacks) -> None:
    axis = sheet.members[load.member]
    _draw_concentrated(sheet, load, axis.at(load.at), axis.along if load.axes == "local" else 1)


@_draw.register
def _draw_distributed(load: DistributedLoad, sheet: FrameSheet, stacks: _Stacks) -> None:
    x_axis = sheet.members[load.member].along if load.axes == "local" else 1
    for values, direction in ((load.qy, 1j * x_axis), (load.qx, x_axis)):
        if any(values):
            _draw_component(sheet, stacks, load, values, direction)
    if any(load.qm):
        _draw_couples(sheet, load)


@_draw.register
def _draw_settlement(load: Settlement, sheet: FrameSheet, stacks: _Stacks) -> None:
    draw_settlement(sheet, load)


@_draw.register
def _draw_temperature(load: TemperatureLoad, sheet: FrameSheet, stacks: _Stacks) -> None:
    draw_temperature(sheet, load)


@_draw.register
def _note_tilt(load: Tilt, sheet: FrameSheet, stacks: _Stacks) -> None:
    lean = f"1/{figures(1 / abs(load.angle))} towards {'+' if load.angle > 0 else '-'}X" if load.angle else "zero"
    cases = " + ".join(f"{figures(factor)} {case}" for case, factor in load.of)
    sheet.notes.append(f"A tilt of {lean} acts on the downward loads of {cases}, and is not drawn.")


def _draw_concentrated(sheet: FrameSheet, load: NodalLoad | PointLoad, at: complex, x_axis: complex) -> None:
    size = sheet.symbol_size
    for value, direction in ((load.fx, x_axis), (load.fy, 1j * x_axis)):
        if value:
            back = -unit(value * direction)
            tail = at + back * 46 * size * sheet.point
            sheet.arrow(_FORCE, [tail, at + back * 4 * sheet.point], 7 * size)
            sheet.detail(f"{figures(abs(value))} kN", tail, back, ORANGE)
    if load.mz:
        top = sheet.turning_arrow(_FORCE, at, 14 * size, load.mz)
        sheet.detail(f"{figures(abs(load.mz))} kN.m", top, top - at, ORANGE)


def _draw_couples(sheet: FrameSheet, load: DistributedLoad) -> None:
    axis, length = sheet.members[load.member], load.to - load.from_
    count = max(2, round(length / sheet.point / _COUPLE_SPACING))
    share = (np.arange(count) + 0.5) / count
    for x, value in zip(load.from_ + share * length, _parabola(load.qm, share), strict=True):
        if value:
            sheet.turning_arrow(_LINE_COUPLE, axis.at(x), 8 * sheet.symbol_size, value)
    below = -_upper_side(axis)
    place = axis.at(load.from_ + length / 2) + 8 * sheet.point * below
    sheet.detail(f"{_sizes(load.qm, axis)} kN.m/m", place, below, BLUE)


def _draw_component(
    sheet: FrameSheet, stacks: _Stacks, load: DistributedLoad, values: tuple[float, float, float], direction: complex
) -> None:
    axis = sheet.members[load.member]
    spaces = max(2, round((load.to - load.from_) / sheet.point / _ARROW_SPACING))
    # Four points to each space between arrows keep a parabola smooth.
    share = np.linspace(0, 1, 4 * spaces + 1)
    q = _parabola(values, share)
    peak = q[np.abs(q).argmax()]
    height = stacks.height(abs(peak))

    is_glancing = abs((direction / axis.along).imag) < _GLANCING
    outwards = _upper_side(axis) if is_glancing else -unit(peak * direction)
    lift = stacks.lift(load, height, is_above=(outwards / axis.along).imag > 0)
    base = axis.start + axis.along * (load.from_ + share * (load.to - load.from_)) + lift * outwards
    outline = base + outwards * height * np.abs(q / peak)
    sheet.draw(_LINE_LOAD._replace(name="line-load-outlines"), [base[0], *outline, base[-1]])

    head = 4 * sheet.symbol_size
    for foot, top, value in zip(base[::4], outline[::4], q[::4], strict=True):
        if abs(top - foot) < head * sheet.point:
            continue
        half = unit(value * direction) * (5 * sheet.point if is_glancing else abs(top - foot) / 2)
        sheet.arrow(_LINE_LOAD, (foot + top) / 2 + np.array([-half, half]), head)
    units = "kN/m, projected" if load.axes == "projected" else "kN/m"
    sheet.detail(f"{_sizes(values, axis)} {units}", outline[len(outline) // 2], outwards, BLUE)


def _parabola(values: tuple[float, float, float], share: Array) -> Array:
    start, middle, end = values
    return np.asarray(Polynomial([start, 4 * middle - 3 * start - end, 2 * (start + end) - 4 * middle])(share))


def _upper_side(axis: Axis) -> complex:
    return axis.across if axis.along.real >= 0 else -axis.across


def _sizes(values: tuple[float, float, float], axis: Axis) -> str:
    """In one label, from left to right or upwards: labels at the ends would be taken for the next member's."""
    start, middle, end = values
    shown = [start] if start == middle == end else [start, end] if np.isclose(middle, (start + end) / 2) else [*values]
    if (axis.along * (1 - 1j)).real < 0:
        shown.reverse()
    return " to ".join(figures(abs(value)) for value in shown)
