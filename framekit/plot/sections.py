"""The picture of a cross-section, in cm."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from framekit.plot.labels import Points
from framekit.plot.pages import SECTION_PAGE
from framekit.plot.sheet import CIRCLE, Sheet, unit
from framekit.plot.states import a_state_of, draw_state
from framekit.plot.styles import BLUE, CONCRETE, GREY, INK, ORANGE, Pen
from framekit.plot.text import figures
from framekit.section.bars import diameters
from framekit.section.results import StrainState
from framekit.section.section import Section
from framekit.units import cm, cm2, cm4, mm
from framekit.validation import instance_of

_OUTLINE = Pen("outline", INK, 1.4, fill=CONCRETE, layer=1)
_HOLE = Pen("holes", INK, 1.4, fill="white", layer=1.5)
_BAR = Pen("bars", "none", 0.0, fill=INK, layer=4)
_PATTERN = Pen("pattern", ORANGE, 1.4, layer=4)
_AXIS = Pen("axes", BLUE, 0.7)
_DIMENSION = Pen("dimensions", GREY, 0.7)
# In points.
_MARGIN, _STAND_OFF = 55.0, 24.0


def section(section: Section, state: StrainState | None = None, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The outline and the bars to scale, with the centroid's axes. Crosses are the bars of a pattern.

    A `state` adds its compressed zone, its neutral axis and each bar's force.
    """
    return section_sheet(section, state, ax).finish(f"Section {name}".strip())


def section_sheet(section: Section, state: StrainState | None, ax: Axes | None) -> Sheet:
    shape = a_section(section).polygon
    state = None if state is None else a_state_of(section, state)
    outline = in_cm(shape.outline)
    sheet = Sheet(SECTION_PAGE.axes(ax), outline, _MARGIN)
    sheet.draw(_OUTLINE, outline)
    for hole in shape.holes:
        sheet.draw(_HOLE, in_cm(hole))
    for centre, diameter in zip(in_cm((bar.x, bar.y) for bar in section.bars), diameters(section.bars), strict=True):
        if diameter:
            sheet.draw(_BAR, centre + diameter / 2 / cm * CIRCLE)
        else:
            sheet.stamp(_PATTERN, [-3 - 3j, 3 + 3j, 0, -3 + 3j, 3 - 3j], centre)

    low, high, centroid = in_cm([shape.bounds[:2], shape.bounds[2:], shape.centroid])
    _draw_axes(sheet, low, high, centroid)
    _draw_dimension(sheet, low, complex(high.real, low.imag), -1j)
    _draw_dimension(sheet, low, complex(low.real, high.imag), -1)
    if state is None:
        sheet.notes += [
            f"A = {figures(shape.A / cm2)} cm², Ix = {figures(shape.Ix / cm4)} cm⁴, Iy = {figures(shape.Iy / cm4)} cm⁴",
            _bar_summary(section),
        ]
    else:
        draw_state(sheet, shape, state)
    return sheet


def a_section(section: Any) -> Section:
    return instance_of(Section, "a Section(shape, material)")(section, "section")


def in_cm(points: Iterable[tuple[float, float]]) -> Points:
    return np.array([complex(*point) for point in points]) / cm


def _draw_axes(sheet: Sheet, low: complex, high: complex, centroid: complex) -> None:
    lines = {
        "x": (complex(low.real, centroid.imag), complex(high.real, centroid.imag), 1),
        "y": (complex(centroid.real, low.imag), complex(centroid.real, high.imag), 1j),
    }
    for name, (start, end, direction) in lines.items():
        tip = end + direction * _STAND_OFF * sheet.point
        sheet.draw(_AXIS._replace(name="centre-lines", dashes="dashdot"), [start, end])
        sheet.arrow(_AXIS, [end, tip])
        sheet.label(name, tip, direction, BLUE)
    sheet.stamp(_AXIS._replace(name="centroid", fill=BLUE), 2 * CIRCLE, centroid)


def _draw_dimension(sheet: Sheet, start: complex, end: complex, outwards: complex) -> None:
    shift = outwards * _STAND_OFF * sheet.point
    sheet.draw(_DIMENSION, [start + shift, end + shift])
    for corner in (start, end):
        sheet.stamp(_DIMENSION, [5, _STAND_OFF + 4], corner, outwards)
        sheet.stamp(_DIMENSION, [-3 - 3j, 3 + 3j], corner + shift, unit(end - start))
    sheet.label(f"{figures(abs(end - start))} cm", (start + end) / 2 + shift, outwards)


def _bar_summary(section: Section) -> str:
    if not section.bars:
        return "No bars"
    if section.As is None:
        return f"A pattern of {len(section.bars)} bars without sizes, marked by crosses"
    sizes = Counter(
        f"Ø{figures(bar.diameter / mm)} mm" if bar.diameter else f"of {figures((bar.area or 0.0) / cm2)} cm²"
        for bar in section.bars
    )
    bars = " + ".join(f"{count} {size}" for size, count in sizes.items())
    return f"As = {figures(section.As / cm2)} cm² ({100 * section.As / section.polygon.A:.2f} %): {bars}"
