"""Loads that are movements and not forces: settlements and changes of temperature."""

import cmath
import math

import numpy as np

from framekit.frame.loads import Settlement, TemperatureLoad
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.sheet import unit
from framekit.plot.styles import BLUE, PURPLE, RED, Pen
from framekit.plot.text import figures
from framekit.units import mm

_SETTLEMENT = Pen("settlements", PURPLE, 1.5, layer=6)
_FACE = Pen("temperatures", RED, 1.2, dashes="dashdot", layer=3)
# In points from the node, clear of its support.
_TAIL_AND_TIP = np.array([24.0, 50.0])


def draw_settlement(sheet: FrameSheet, load: Settlement) -> None:
    at, support = sheet.nodes[load.node], sheet.frame.supports.get(load.node)
    x_axis = cmath.rect(1, math.radians(support.angle_deg)) if support and load.axes == "local" else 1
    for value, direction in ((load.ux, x_axis), (load.uy, 1j * x_axis)):
        if value:
            way = unit(value * direction)
            line = at + way * _TAIL_AND_TIP * sheet.symbol_size * sheet.point
            sheet.arrow(_SETTLEMENT, line, 7 * sheet.symbol_size)
            sheet.detail(f"moves {figures(abs(value) / mm)} mm", line[-1], way, PURPLE)
    if load.rz:
        top = sheet.turning_arrow(_SETTLEMENT, at, 20 * sheet.symbol_size, load.rz)
        sheet.detail(f"turns {figures(abs(load.rz))} rad", top, top - at, PURPLE)


def draw_temperature(sheet: FrameSheet, load: TemperatureLoad) -> None:
    """A line beside each face, with the change there."""
    axis = sheet.members[load.member]
    for change, outwards in ((load.top, axis.across), (load.bottom, -axis.across)):
        colour, shift = RED if change > 0 else BLUE, 6 * sheet.symbol_size * sheet.point * outwards
        start, beside, end = (axis.at(share * axis.length) + shift for share in (0.08, 0.3, 0.92))
        sheet.draw(_FACE._replace(colour=colour), [start, end])
        sheet.detail(f"{'+' if change > 0 else ''}{figures(change)} °C", beside, outwards, colour)
