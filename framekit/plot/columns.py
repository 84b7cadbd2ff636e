"""The picture of a column's check."""

from collections.abc import Sequence

import numpy as np
from attrs import evolve
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from framekit.codes.nbr6118 import approximate_envelope
from framekit.column import highlights
from framekit.column.highlights import ELLIPSE, REAL
from framekit.column.results import ColumnCheck
from framekit.design.results import ColumnDesign
from framekit.errors import InputError
from framekit.plot.column_shapes import no_equilibrium
from framekit.plot.pages import COLUMN_PAGE
from framekit.plot.resistance import ENVELOPE_POINTS, Entry, draw_ellipse, envelope_entries
from framekit.plot.styles import GREEN, ORANGE
from framekit.plot.text import add_banner, add_legend, add_warning, figures
from framekit.plot.verdicts import NO_STEEL, add_verdict, as_drawn
from framekit.section.demands import Demand, checked_demands
from framekit.section.section import Section


def column(check: ColumnCheck | ColumnDesign, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The real and the code's envelope at the column's Nd, with its moments from base to top and its minimum ones.

    A column designed in a frame shows its governing combination, under the verdict of the whole design.
    """
    if not isinstance(check, ColumnCheck | ColumnDesign):
        raise InputError(f"check must be what check_column returns, or a column of a frame's design, not {check!r}")
    ax = COLUMN_PAGE.axes(ax)
    shown = check if isinstance(check, ColumnCheck) else check.check
    notes = []
    if shown is None or shown.failure == "not checked":
        add_warning(ax, "This column was not checked. Nothing here shows that it is safe.")
    else:
        under = f" under {check.governing}" if isinstance(check, ColumnDesign) else ""
        factors = f"gamma_n = {shown.gamma_n:.3g}" + f" and gamma_n1 = {shown.gamma_n1:.3g}" * (shown.gamma_n1 > 1)
        notes.append(f"Nd = {figures(shown.Nd)} kN{under}, with {factors}; {shown.method} method.")
        notes += _draw_check(ax, shown, check.As_required)
    add_verdict(ax, f"Column {name}", check.verdict, check.utilisation, [*notes, *check.problems])
    return ax


def _draw_check(ax: Axes, check: ColumnCheck, As_required: float | None) -> list[str]:
    """Returns notes on what was drawn."""
    section, notes = as_drawn(check.column.section, As_required)
    if section is None or not check.demands:
        add_warning(ax, NO_STEEL)
        return notes
    demands = [_renamed(one) for one in check.demands]
    if len(check.column._sections) == 1:
        demands = checked_demands(section._sized, demands)
    else:
        at, section = highlights.most_used(check, As_required)
        notes.append(
            f"The section varies: the envelope is that of the most used one, at {at:.2f} of the height. "
            "Each point's utilisation is that of its own section."
        )
    if highlights.is_limited_by_instability(check):
        notes.append(f"Instability under the {check.governing} sets the limit, before the envelope is reached.")
    entries = envelope_entries(ax, section, check.Nd, demands)
    if entries:
        entries[1:1] = _draw_approximate(ax, section, check.Nd)
        add_legend(ax, [*entries, *_draw_minimum(ax, check), *_draw_path(ax, check, demands)])
        if forces := highlights.without_equilibrium(check):
            warning = no_equilibrium(check.failure or "instability", forces)
            add_banner(ax, warning, "Points inside the envelope do NOT mean that it is safe.")
    return notes


def _renamed(demand: Demand) -> Demand:
    if demand.ellipse:
        return evolve(demand, name=f"{demand.name}, with second order")
    # The slender methods try the ellipse point by point, and keep the worst.
    return evolve(demand, name="worst minimum moment, total") if demand.name == ELLIPSE else demand


def _draw_approximate(ax: Axes, section: Section, Nd: float) -> list[Entry]:
    if section.concrete.code is None:
        return []
    try:
        # Not through the code's name, which would bring its default partial factors and refuse any others.
        limit = approximate_envelope.envelope(section, Nd, ENVELOPE_POINTS)
    except InputError:  # the real envelope does not hold the origin, so the code's has no tips
        return []
    closed = (np.append(moments, moments[0]) for moments in (limit.Mx, limit.My))
    (line,) = ax.plot(*closed, color=GREEN, linestyle=(0, (7, 2, 1, 2, 1, 2)), linewidth=1.1, gid="approximate")
    exponent = approximate_envelope.exponent(section)
    return [(line, f"the code's approximate envelope, exponent {exponent:g}; not used in the verdict")]


def _draw_minimum(ax: Axes, check: ColumnCheck) -> list[Entry]:
    """The ellipses that are not among the demands."""
    if check.Nd <= 0:
        return []
    first = Demand(f"{ELLIPSE}, first order", check.Nd, ellipse=(check.x.M_min, check.y.M_min))
    if check.method not in check.x.M_min_total:
        return [draw_ellipse(ax, evolve(first, name=f"{first.name} (not used in this check)"), "dotted")]
    entries: list[Entry] = []
    name = f"{ELLIPSE}, with second order"
    Mx, My = (axis.M_min_total[check.method] for axis in (check.x, check.y))
    if Mx is None or My is None:
        entries.append((Line2D([], [], linestyle="none"), f"{name}: none, for it has NO EQUILIBRIUM"))
    elif not any(demand.ellipse and demand.name == ELLIPSE for demand in check.demands):
        entries.append(draw_ellipse(ax, Demand(name, check.Nd, ellipse=(Mx, My)), "dashed"))
    return [*entries, draw_ellipse(ax, first, "dotted")]


def _draw_path(ax: Axes, check: ColumnCheck, demands: Sequence[Demand]) -> list[Entry]:
    if not (points := highlights.demand_path(check, demands)):
        return []
    (line,) = ax.plot(*np.transpose(points), color=ORANGE, linewidth=1.6, zorder=3, gid="path")
    if REAL in check.responses:
        return [(line, "total moments along the column, from base to top")]
    return [(line, "from the base through the critical section to the top, in straight lines")]
