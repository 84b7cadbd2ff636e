"""A strain state among the domains of the ultimate limit state. Strains are in per mille, and depths in cm."""

import numpy as np
from matplotlib.axes import Axes

from framekit.plot.pages import CHART_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.sections import a_section
from framekit.plot.states import a_state_of, forces_of, neutral_axis_of
from framekit.plot.styles import BLUE, FAINT, GREY, INK, NOTE_SIZE, PALE_BLUE, TITLE_SIZE
from framekit.plot.text import add_heading, add_legend, figures, per_mille
from framekit.section.domains import crosses, depths, pivots_and_domains
from framekit.section.results import StrainState
from framekit.section.section import Section
from framekit.units import cm

_PAGE = CHART_PAGE.with_legend(6)
_PER_MILLE = 1000


def strain_domains(section: Section, state: StrainState, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The strains across the neutral axis, among the domains 1 to 5 and the pivots A, B and C."""
    state = a_state_of(a_section(section), state)
    ax = _PAGE.axes(ax)
    shape = section.polygon
    h = float(depths(shape, state, shape.outline).max())
    of_bars = depths(shape, state, [(bar.x, bar.y) for bar in state.bars])
    d = float(of_bars.max())
    rule_chart(ax, "Strain (‰), positive in compression", "Depth below the most compressed fibre (cm)")
    ax.grid(visible=False)

    top, bottom = state.concrete_strain, state.concrete_strain - state.curvature * h
    (line,) = ax.plot([top * _PER_MILLE, bottom * _PER_MILLE], [0, h / cm], color=BLUE, linewidth=2.4, gid="strains")
    strains = np.array([bar.strain for bar in state.bars])
    (bars,) = ax.plot(strains * _PER_MILLE, of_bars / cm, "o", color=BLUE, markerfacecolor="white", gid="bars")
    bars.set_zorder(4)
    entries: list[Entry] = [
        (line, f"strains: from {per_mille(top)} to {per_mille(bottom)}, over h = {figures(h / cm)} cm"),
        (bars, f"bars: the deepest has {per_mille(strains.min())}, at d = {figures(d / cm)} cm"),
    ]
    x = state.neutral_axis_depth
    if x is not None and crosses(shape, state):
        neutral = ax.axhline(x / cm, color=INK, linestyle="dashed", linewidth=0.9, gid="neutral-axis")
        entries.append((neutral, f"neutral axis: x / d = {x / d:.3f}"))
    entries += _draw_domains(ax, section, h / cm, d / cm, state.domain)
    ax.margins(x=0.07)
    ax.set_ylim(1.1 * h / cm, -0.1 * h / cm)
    add_legend(ax, entries)
    where = f"domain {state.domain}" if state.domain else "short of the ultimate state, so in no domain"
    add_heading(ax, f"{f'Strains {name}'.strip()}: {where}", [forces_of(state), neutral_axis_of(shape, state)])
    return ax


def _draw_domains(ax: Axes, section: Section, h: float, d: float, own: str | None) -> list[Entry]:
    """Points are strain + i depth."""
    by_letter, triangles = pivots_and_domains(section, h, d)
    A, B, C = (complex(_PER_MILLE * strain, depth) for strain, depth in by_letter.values())
    su, yd, c2, cu = -A.real, -_PER_MILLE * triangles["3"][2][0], C.real, B.real
    for domain, corners in triangles.items():
        points, is_own = np.array(corners) @ [_PER_MILLE, 1j], domain == own
        face = PALE_BLUE if is_own else "none"
        ax.fill(points.real, points.imag, facecolor=face, edgecolor=FAINT, linewidth=0.9, gid=f"domain-{domain}")
        # Towards the wide end, where there is room. Domain 4a has none, so its name stands beside it.
        at = points @ ([0.3, 0.35, 0.35] if domain == "2" else [0.16, 0.42, 0.42])
        leader = {"arrowstyle": "-", "color": GREY, "linewidth": 0.6, "shrinkB": 0} if domain == "4a" else None
        place = complex(-0.09 * su, 1.05 * h) if leader else at
        at = points @ [0.02, 0.49, 0.49] if leader else at
        text = ax.annotate(domain, (at.real, at.imag), (place.real, place.imag), arrowprops=leader, gid="label")
        text.set(ha="center", va="center", fontsize=TITLE_SIZE, color=BLUE if is_own else GREY)
        text.set(fontweight="bold" if is_own else "normal")
    ax.plot([c2, c2], [0, C.imag], color=FAINT, linewidth=0.9, zorder=1)
    for edge in (0, h):
        ax.axhline(edge, color=GREY, linewidth=0.7, zorder=1.5)

    # C is on B for the strongest concretes, so their letters go different ways.
    pivots = {
        "A": (A, (-9, 7), f"the deepest bar at {figures(-su)} ‰; it yields at {figures(-yd)} ‰"),
        "B": (B, (7, 9), f"the compressed edge at {figures(cu)} ‰"),
        "C": (C, (10, -8), f"{figures(c2)} ‰ at a depth of {figures(round(C.imag, 2))} cm"),
    }
    entries: list[Entry] = []
    for letter, (pivot, shift, words) in pivots.items():
        (dot,) = ax.plot(pivot.real, pivot.imag, "D", color=INK, markersize=4, zorder=5, gid=f"pivot-{letter}")
        text = ax.annotate(letter, (pivot.real, pivot.imag), shift, textcoords="offset points", gid="label")
        text.set(ha="center", va="center", fontsize=NOTE_SIZE + 1, fontweight="bold", color=INK)
        entries.append((dot, f"pivot {letter}: {words}"))
    return entries
