"""A strain state on its section: the compressed zone, the neutral axis and the bars' forces."""

from typing import Any

import numpy as np
import shapely

from framekit.errors import InputError
from framekit.plot.labels import Points
from framekit.plot.sheet import Sheet, unit
from framekit.plot.styles import BLUE, INK, ORANGE, PALE_BLUE, Pen
from framekit.plot.text import figures, per_mille
from framekit.section.domains import crosses, is_uniform, uphill
from framekit.section.polygon import Polygon
from framekit.section.results import StrainState
from framekit.section.section import Section
from framekit.units import cm
from framekit.validation import instance_of

_ZONE = Pen("compressed", "#9cc3e4", 0.0, fill=PALE_BLUE, layer=1.2, hatch="//")
_EDGE = Pen("edge", INK, 1.4, layer=1.3)
_NEUTRAL = Pen("neutral-axis", INK, 1.4, dashes="dashed", layer=3)
_MOST_BARS_LABELLED = 40
_OVERHANG = 12.0  # of the neutral axis, in points


def a_state_of(section: Section, state: Any) -> StrainState:
    example = "a strain state, such as section.state_under(Nd, Mx, My), or the state of a check that has one"
    found = instance_of(StrainState, example)(state, "state")
    own, given = ([(bar.x, bar.y) for bar in one.bars] for one in (section, found))
    if len(own) != len(given) or not np.allclose(own, given):
        raise InputError("the state has other bars than this section; give the section that it came from")
    return found


def forces_of(state: StrainState) -> str:
    Nd, Mx, My = (figures(round(force, 3)) for force in (state.Nd, state.Mx, state.My))
    return f"Nd = {Nd} kN, Mx = {Mx} kN.m, My = {My} kN.m."


def neutral_axis_of(shape: Polygon, state: StrainState) -> str:
    if state.neutral_axis_depth is None or is_uniform(state):
        return "The strain is uniform, so there is no neutral axis."
    where = "" if crosses(shape, state) else ", outside the section"
    return f"Neutral axis at a depth of {figures(state.neutral_axis_depth / cm)} cm{where}."


def draw_state(sheet: Sheet, shape: Polygon, state: StrainState) -> None:
    """On a sheet in cm."""
    outline = np.array(shape.outline) @ [1, 1j] / cm
    if crosses(shape, state):
        _draw_cut(sheet, shape, state, outline)
    elif state.concrete_strain > 0:
        sheet.draw(_ZONE, outline)
    sheet.draw(_EDGE, np.append(outline, outline[0]))

    bars, centroid = sorted(state.bars, key=lambda bar: bar.force), complex(*shape.centroid) / cm
    is_crowded = len(bars) > _MOST_BARS_LABELLED
    for bar in (bars[0], bars[-1]) if is_crowded else bars:
        at = complex(bar.x, bar.y) / cm
        sheet.label(f"{bar.force:+z.1f}", at, unit(centroid - at), ORANGE if bar.force < 0 else BLUE)
    domain = f"Ultimate, in domain {state.domain}." if state.domain else "Short of the ultimate state."
    sheet.notes += [
        f"{forces_of(state)} {domain}",
        f"{neutral_axis_of(shape, state)} Greatest strain {per_mille(state.concrete_strain)}.",
        f"Hatched: compressed concrete, {figures(round(state.concrete_force, 3))} kN."
        if state.concrete_strain > 0
        else "No concrete is compressed.",
        f"{'The two extreme bar' if is_crowded else 'Bar'} forces in kN: + is compression, - is tension.",
    ]


def _draw_cut(sheet: Sheet, shape: Polygon, state: StrainState, outline: Points) -> None:
    up = uphill(state)
    origin = complex(*shape.centroid) / cm - up * state.strain / state.curvature / cm
    # Turned so that the neutral axis is the imaginary axis, with the compressed side to its right.
    local = (outline - origin) / up
    far = 2 * np.abs(local).max()
    zone = shapely.Polygon(np.column_stack([local.real, local.imag])).buffer(0) & shapely.box(0, -far, far, far)
    for part in shapely.get_parts(zone):
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            sheet.draw(_ZONE, origin + up * (np.array(part.exterior.coords) @ [1, 1j]))

    start, end = local, np.roll(local, 1)
    cut = (start.real > 0) != (end.real > 0)
    if cut.any():
        places = (start[cut] + (end - start)[cut] * start[cut].real / (start - end)[cut].real).imag
        reach = np.array([places.min(), places.max()]) + _OVERHANG * sheet.point * np.array([-1, 1])
        ends = origin + 1j * up * reach
        sheet.draw(_NEUTRAL, ends)
        # The dimensions stand to the left and below.
        other, free = sorted(ends, key=lambda end: end.real + end.imag)
        sheet.label("neutral axis", free, unit(free - other))
