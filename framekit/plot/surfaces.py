"""The N-Mx-My failure surface of a section, in three dimensions."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.plot.pages import Page
from framekit.plot.resistance import Entry, draw_points, grouped
from framekit.plot.sections import a_section
from framekit.plot.styles import BLUE, GREY, INK, LABEL_SIZE, NOTE_SIZE, PALE_BLUE
from framekit.plot.text import add_heading, add_legend, figures
from framekit.section.demands import Demand, checked_demands, worst_demand
from framekit.section.section import Section
from framekit.validation import items, number
from framekit.verdicts import FULL_UTILISATION

_PAGE = Page(6.8, 6.0, left=0.4, top=0.8)
_LEVELS, _POINTS, _MERIDIANS = 21, 72, 12


def failure_surface(
    section: Section,
    demands: Iterable[Demand | tuple[float, float, float]] = (),
    *,
    name: str = "",
    ax: Axes | None = None,
) -> Axes:
    """The envelopes from pure tension to pure compression. Demands are (Nd, Mx, My), or `Demand` objects."""
    acting = checked_demands(a_section(section)._sized, [_a_demand(one) for one in items(demands, "demands")])
    space = _space(ax, 2 + len(grouped(acting)))
    tension, compression = section.axial_limits()
    rings = [_ring(section, Nd) for Nd in np.linspace(tension, compression, _LEVELS).tolist()]
    # The block leaves out the moments that it cannot reach at the highest forces.
    whole = np.array([ring for ring in rings if ring.shape[1] == _POINTS + 1])
    skin = space.plot_surface(*whole.transpose(1, 0, 2), rstride=1, cstride=2, shade=False)
    skin.set(facecolor=BLUE, alpha=0.07, linewidth=0, gid="surface")
    for ring in rings:
        space.plot(*ring, color=BLUE, linewidth=0.6, alpha=0.7, gid="ring")
    for meridian in whole.transpose(2, 1, 0)[: -1 : _POINTS // _MERIDIANS]:
        space.plot(*meridian, color=BLUE, linewidth=0.4, alpha=0.5)

    words = f"resistance, from Nd = {figures(tension)} to {figures(compression)} kN"
    entries: list[Entry] = [(Patch(facecolor=PALE_BLUE, edgecolor=BLUE), words)]
    entries += draw_points(space, acting, "Mx", "My", "Nd")
    worst = worst_demand(acting) if acting else None
    if worst and tension < worst.Nd < compression:
        # Depth is hard to judge on paper, so the worst demand gets its own ring, and a spoke from the Nd axis.
        (line,) = space.plot(*_ring(section, worst.Nd), color=INK, linewidth=1.3, gid="level")
        space.plot([0, worst.Mx], [0, worst.My], [worst.Nd] * 2, color=INK, linewidth=0.8, linestyle="dotted")
        entries.append((line, f"envelope at the worst demand's Nd = {figures(worst.Nd)} kN"))
    space.plot([0, 0], [0, 0], [tension, compression], color=GREY, linewidth=0.8, linestyle="dashdot")
    _rule(space)
    add_legend(space, entries)
    fails = worst is not None and (worst.utilisation or 0.0) > FULL_UTILISATION
    add_heading(space, f"Failure surface {name}".strip() + ": a demand FAILS" * fails, alarming=fails)
    return space


def _a_demand(demand: Any) -> Demand:
    if isinstance(demand, Demand):
        return demand
    forces = items(demand, "each demand (Nd, Mx, My)")
    if len(forces) != 3:
        raise InputError(f"each demand must be three numbers, (Nd, Mx, My), not {demand!r}")
    Nd, Mx, My = (number(force, "each demand (Nd, Mx, My)") for force in forces)
    return Demand("demand", Nd, Mx, My)


def _space(ax: Axes | None, legend_rows: int) -> Any:
    """Axes in three dimensions, which Matplotlib gives no types."""
    if ax is None:
        from matplotlib import pyplot

        return _PAGE.with_legend(legend_rows).axes_on(pyplot.figure(), "3d")
    if not isinstance(ax, Axes) or ax.name != "3d":
        raise InputError('ax must be axes in three dimensions; make them with figure.add_subplot(projection="3d")')
    return ax


def _ring(section: Section, Nd: float) -> Array:
    """Rows of Mx, My and Nd, closed."""
    limit = section.envelope(Nd, _POINTS)
    points = np.array([limit.Mx, limit.My, np.full_like(limit.Mx, Nd)])
    return np.hstack([points, points[:, :1]])


def _rule(space: Any) -> None:
    titles = ("Mx (kN.m)", "My (kN.m)", "Nd (kN), positive in compression")
    for axis, title in zip((space.xaxis, space.yaxis, space.zaxis), titles, strict=True):
        axis.set_label_text(title, fontsize=NOTE_SIZE)
        axis.set_major_locator(MaxNLocator(5))
        axis.set_pane_color("white")
    space.tick_params(labelsize=LABEL_SIZE, colors=GREY)
    space.set_box_aspect((1, 1, 1.15))
    space.view_init(elev=18, azim=-55)
