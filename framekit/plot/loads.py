"""The loads of one case. A new kind of load needs one more function registered with `_draw`."""

from collections import defaultdict
from functools import singledispatch

import numpy as np
from numpy.polynomial import Polynomial

from framekit.frame.cases import LoadCase
from framekit.frame.loads import DistributedLoad, NodalLoad, PointLoad
from framekit.plot.frame_sheet import Axis, FrameSheet
from framekit.plot.sheet import unit
from framekit.plot.styles import BLUE, ORANGE, Pen
from framekit.plot.text import figures

_FORCE = Pen("forces", ORANGE, 1.5, layer=6)
_LINE_LOAD = Pen("line-loads", BLUE, 0.7, layer=3)
_ARC = np.exp(1j * np.radians(np.linspace(-60, 200, 30)))
# A load whose angle to its member has a smaller sine than this is drawn beside the member, not onto it.
_GLANCING = 0.35
_ARROW_SPACING = 14.0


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


def _draw_concentrated(sheet: FrameSheet, load: NodalLoad | PointLoad, at: complex, x_axis: complex) -> None:
    size = sheet.symbol_size
    for value, direction in ((load.fx, x_axis), (load.fy, 1j * x_axis)):
        if value:
            back = -unit(value * direction)
            tail = at + back * 46 * size * sheet.point
            sheet.arrow(_FORCE, [tail, at + back * 4 * sheet.point], 7 * size)
            sheet.detail(f"{figures(abs(value))} kN", tail, back, ORANGE)
    if load.mz:
        arc = at + 14 * size * sheet.point * (_ARC if load.mz > 0 else _ARC[::-1])
        sheet.arrow(_FORCE, arc, 5 * size)
        sheet.detail(f"{figures(abs(load.mz))} kN.m", arc[12], arc[12] - at, ORANGE)


def _draw_component(
    sheet: FrameSheet, stacks: _Stacks, load: DistributedLoad, values: tuple[float, float, float], direction: complex
) -> None:
    axis = sheet.members[load.member]
    spaces = max(2, round((load.to - load.from_) / sheet.point / _ARROW_SPACING))
    # Four points to each space between arrows keep a parabola smooth.
    share = np.linspace(0, 1, 4 * spaces + 1)
    start, middle, end = values
    q = Polynomial([start, 4 * middle - 3 * start - end, 2 * (start + end) - 4 * middle])(share)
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
    sheet.detail(_intensities(load, values, axis), outline[len(outline) // 2], outwards, BLUE)


def _upper_side(axis: Axis) -> complex:
    return axis.across if axis.along.real >= 0 else -axis.across


def _intensities(load: DistributedLoad, values: tuple[float, float, float], axis: Axis) -> str:
    """In one label, from left to right or upwards: labels at the ends would be taken for the next member's."""
    start, middle, end = values
    shown = [start] if start == middle == end else [start, end] if np.isclose(middle, (start + end) / 2) else [*values]
    if (axis.along * (1 - 1j)).real < 0:
        shown.reverse()
    sizes = " to ".join(figures(abs(value)) for value in shown)
    return f"{sizes} kN/m, projected" if load.axes == "projected" else f"{sizes} kN/m"
