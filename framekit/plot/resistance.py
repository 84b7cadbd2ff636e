"""What a section resists, with the demands on it: the Mx-My envelope and the N-M diagram."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import cycle

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.plot.pages import CHART_PAGE, rule_chart
from framekit.plot.sections import a_section
from framekit.plot.styles import BLUE, INK, MARKERS, PALE_BLUE, PURPLE, RED
from framekit.plot.text import add_heading, add_legend, add_warning, figures
from framekit.section.demands import Demand, checked_demands, worst_demand
from framekit.section.section import Section
from framekit.validation import choice, items, number, pair
from framekit.verdicts import FULL_UTILISATION

DemandLike = Demand | tuple[float, float]
Entry = tuple[Artist, str]

ENVELOPE_POINTS = 144


def envelope(section: Section, Nd: float, demands: Iterable[DemandLike] = (), *, ax: Axes | None = None) -> Axes:
    """The moments that the section resists at `Nd`. Demands are (Mx, My), or `Demand` objects at that force."""
    Nd = number(Nd, "Nd")
    acting = [
        one if isinstance(one, Demand) else Demand("demand", Nd, *pair(one, "each demand (Mx, My)"))
        for one in items(demands, "demands")
    ]
    for demand in acting:
        if not math.isclose(demand.Nd, Nd, rel_tol=1e-6, abs_tol=1e-6):
            raise InputError(
                f"the demand '{demand.name}' has Nd = {demand.Nd:g} kN, but the envelope is at {Nd:g} kN; "
                "draw it on an envelope at its own Nd"
            )
    acting = checked_demands(a_section(section)._sized, acting)
    ax = CHART_PAGE.with_legend(1 + len(grouped(acting))).axes(ax)
    draw_envelope(ax, section, Nd, acting)
    add_heading(ax, f"Mx-My envelope at Nd = {figures(Nd)} kN")
    return ax


def interaction(
    section: Section, axis: str = "x", demands: Iterable[DemandLike] = (), *, ax: Axes | None = None
) -> Axes:
    """The N-M diagram for bending about `axis` alone. Demands are (Nd, M), or `Demand` objects."""
    axis = choice(axis, "axis", ("x", "y"))
    acting = checked_demands(a_section(section)._sized, [_on_axis(one, axis) for one in items(demands, "demands")])
    ax = CHART_PAGE.with_legend(1 + len(grouped(acting))).axes(ax)
    draw_interaction(ax, section, axis, acting)
    add_heading(ax, f"N-M diagram about {axis}", hidden_moments(axis, acting))
    return ax


def draw_envelope(ax: Axes, section: Section, Nd: float, demands: Sequence[Demand]) -> None:
    """`demands` have been checked."""
    if entries := envelope_entries(ax, section, Nd, demands):
        add_legend(ax, entries)


def envelope_entries(ax: Axes, section: Section, Nd: float, demands: Sequence[Demand]) -> list[Entry]:
    """Draws all but the legend, and returns its entries: none where a warning stands in for the chart."""
    tension, compression = section.axial_limits()
    limit = section.envelope(Nd, ENVELOPE_POINTS) if tension <= Nd <= compression else None
    if limit is None or not len(limit.Mx):
        add_warning(
            ax,
            f"The section does not resist Nd = {figures(Nd)} kN, so it has no envelope. "
            f"Its axial limits are {figures(tension)} and {figures(compression)} kN.",
        )
        return []
    rule_chart(ax, "Mx (kN.m)", "My (kN.m)")
    entries = [_draw_limit(ax, limit.Mx, limit.My, f"resistance at Nd = {figures(Nd)} kN")]
    entries += draw_points(ax, [demand for demand in demands if not demand.ellipse], "Mx", "My")
    entries += [
        draw_ellipse(ax, demand, "dashdot" if demand.tilt else "dashed") for demand in demands if demand.ellipse
    ]
    return entries


def draw_interaction(ax: Axes, section: Section, axis: str, demands: Sequence[Demand]) -> None:
    """`demands` have been checked."""
    limit = section.interaction(axis)
    rule_chart(ax, f"M{axis} (kN.m)", "Nd (kN), positive in compression")
    boundary = _draw_limit(ax, limit.M, limit.Nd, f"resistance, with M{_other(axis)} = 0")
    add_legend(ax, [boundary, *draw_points(ax, demands, f"M{axis}", "Nd")])


def hidden_moments(axis: str, demands: Sequence[Demand]) -> list[str]:
    """A note, if the demands have moments that the N-M diagram about `axis` does not show."""
    other = f"M{_other(axis)}"
    if not any(getattr(demand, other) for demand in demands):
        return []
    return [f"{other} acts too and is not shown, so a point inside the curve may still fail."]


def _other(axis: str) -> str:
    return "y" if axis == "x" else "x"


def _on_axis(demand: DemandLike, axis: str) -> Demand:
    if isinstance(demand, Demand):
        return demand
    Nd, M = pair(demand, "each demand (Nd, M)")
    return Demand("demand", Nd, Mx=M) if axis == "x" else Demand("demand", Nd, My=M)


def _draw_limit(ax: Axes, x: Array, y: Array, words: str) -> Entry:
    (patch,) = ax.fill(x, y, facecolor=PALE_BLUE, edgecolor=BLUE, linewidth=1.6, gid="resistance")
    return patch, words


def draw_points(ax: Axes, demands: Sequence[Demand], *along: str) -> list[Entry]:
    """One kind of marker for each name: hollow where the section resists, and solid red where it does not."""
    entries: list[Entry] = []
    for ((name, fails), group), marker in zip(grouped(demands).items(), cycle(MARKERS)):
        places = ([getattr(demand, force) for demand in group] for force in along)
        edge, face = (RED, RED) if fails else (INK, "white")
        (line,) = ax.plot(*places, marker, color=edge, markerfacecolor=face, markersize=7, zorder=4, gid="demands")
        worst = worst_demand(group)
        forces = ", ".join(f"{force} = {figures(round(getattr(worst, force), 6))}" for force in along)
        among = f" (worst of {len(group)})" if len(group) > 1 else ""
        entries.append((line, f"{name}{among}: {forces}{_usage(worst)}"))
    return entries


def grouped(demands: Sequence[Demand]) -> dict[tuple[str, bool], list[Demand]]:
    """By name, and by whether they fail."""
    groups = defaultdict(list)
    for demand in demands:
        groups[demand.name, _fails(demand)].append(demand)
    return groups


def draw_ellipse(ax: Axes, demand: Demand, dashes: str) -> Entry:
    assert demand.ellipse is not None
    first, second = demand.ellipse
    angles = np.linspace(0, 2 * np.pi, ENVELOPE_POINTS + 1)
    moments = (first * np.cos(angles) + 1j * second * np.sin(angles)) * np.exp(1j * demand.tilt)
    colour = RED if _fails(demand) else PURPLE
    (line,) = ax.plot(moments.real, moments.imag, color=colour, linestyle=dashes, gid="ellipse")
    return line, f"{demand.name}: {figures(first)} by {figures(second)}{_usage(demand)}"


def _fails(demand: Demand) -> bool:
    return demand.utilisation is not None and demand.utilisation > FULL_UTILISATION


def _usage(demand: Demand) -> str:
    if demand.utilisation is None:
        return ""
    return f"; utilisation {demand.utilisation:.3f}" + (", FAILS" if _fails(demand) else "")
