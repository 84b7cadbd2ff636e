"""Moment-curvature diagrams, with their secants."""

import math
from collections.abc import Mapping
from itertools import cycle

from matplotlib.axes import Axes

from framekit.plot.labelled import labelled
from framekit.plot.pages import CHART_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import COLOURS, MARKERS
from framekit.plot.text import add_heading, add_legend, figures
from framekit.section.curves import Direction, MomentCurvature

_PER_KM = 1000
_MOMENTS = {(1.0, 0.0): "Mx", (0.0, 1.0): "My", (-1.0, 0.0): "-Mx", (0.0, -1.0): "-My"}


def moment_curvature(
    curves: MomentCurvature | Mapping[str, MomentCurvature], *, name: str = "", ax: Axes | None = None
) -> Axes:
    """One curve, or several by their labels, each with its ultimate point and its secant."""
    given = labelled(curves, MomentCurvature, "curves", "section.moment_curvature(Nd)")
    ax = CHART_PAGE.with_legend(2 * len(given)).axes(ax)
    moments = {_moment(curve.direction) for _, curve in given}
    is_mixed = len(moments) > 1
    rule_chart(ax, "Curvature (1/km)", f"{'M' if is_mixed else moments.pop()} (kN.m)")
    entries = []
    for (label, curve), colour, marker in zip(given, cycle(COLOURS), cycle(MARKERS)):
        parts = [label, _moment(curve.direction) if is_mixed else "", f"Nd = {figures(curve.Nd)} kN"]
        entries += _draw_curve(ax, curve, ", ".join(filter(None, parts)), colour, marker)
    ax.set_ylim(bottom=0)
    ax.set_xlim(left=min(0, *(curve.curvature[0] * _PER_KM for _, curve in given)))
    add_legend(ax, entries)
    add_heading(
        ax, f"Moment-curvature {name}".strip(), ["A solid marker is the ultimate state; a hollow one ends a secant."]
    )
    return ax


def _draw_curve(ax: Axes, curve: MomentCurvature, subject: str, colour: str, marker: str) -> list[Entry]:
    curvature, M, EI = curve.curvature * _PER_KM, curve.secant_moment, curve.secant_stiffness
    (line,) = ax.plot(curvature, curve.M, color=colour, marker=marker, markevery=[-1], zorder=3, gid="curve")
    (secant,) = ax.plot([0, M / EI * _PER_KM], [0, M], color=colour, marker=marker, markevery=[-1], gid="secant")
    secant.set(linestyle="dashed", linewidth=0.9, markerfacecolor="white", markersize=10)
    return [
        (line, f"{subject}: ultimate {figures(curve.M[-1])} kN.m at {figures(curvature[-1])} /km"),
        (secant, f"secant at {figures(M)} kN.m: EIsec = {figures(EI)} kN.m², kappa = {figures(curve.kappa)}"),
    ]


def _moment(direction: Direction) -> str:
    angle = math.degrees(math.atan2(direction[1], direction[0]))
    return _MOMENTS.get(direction, f"M at {figures(angle)}° from Mx")
