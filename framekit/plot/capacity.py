"""Capacity charts: what each method leaves of a section in a slender column, and its error."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from framekit.arrays import Array
from framekit.codes.comparison.charts import CapacityChart
from framekit.codes.comparison.contenders import ACI_BAND
from framekit.errors import InputError
from framekit.plot.labelled import labelled
from framekit.plot.pages import Page, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, FAINT, GREEN, GREY, INK, LABEL_SIZE, NOTE_SIZE, ORANGE, PALE_RED, PURPLE, RED
from framekit.plot.text import LITERAL, add_heading, add_legend, figures, legible, size_in_points

_BAND, _BAND_COLOUR = "ACI 318-77, lower to upper", "#a38100"
_LINES: dict[str, tuple[str, Any]] = {
    "general": (INK, "solid"),
    "model-column": (BLUE, (0, (6, 2))),
    "secant": (GREEN, (0, (6, 1.5, 1, 1.5))),
    "stiffness": (ORANGE, (0, (3, 1.5))),
    "curvature": (PURPLE, (0, (1, 1.2))),
    "NB-1/78": ("#1a9fc4", (0, (5, 1.5, 1, 1.5, 1, 1.5))),
    "DIN 1045/78": ("#c2478f", (0, (10, 2, 3, 2))),
}
_ACI_LINES = {name: (_BAND_COLOUR, (0, (2 + 5 * index, 3))) for index, name in enumerate(("ACI 318-77", *ACI_BAND))}
_CROSSES: dict[str, Any] = {"marker": "x", "markersize": 4.5, "markeredgewidth": 0.9}
# Errors grow without bound where the reference runs out, so the scale stops here, in per cent.
_WIDEST_ERROR = 60.0
_PANEL, _NARROWEST = 3.9, 7.2  # in inches
_GAP, _TITLE_ROOM = 14.0, 18.0  # in points

Charts = Sequence[tuple[str, CapacityChart]]


def capacity_chart(
    charts: CapacityChart | Mapping[str, CapacityChart], *, title: str | None = None, ax: Axes | None = None
) -> Figure:
    """nu against mu and mu1, over each method's error. Several charts stand side by side, under their labels."""
    given = labelled(charts, CapacityChart, "charts", "capacity_chart(section, slenderness)")
    if len({chart.reference for _, chart in given}) > 1:
        raise InputError("the charts have different references; give them the same one, or draw them apart")
    width = max(_PANEL * len(given), _NARROWEST)
    ax = Page(width, 6.0, left=0.8, top=1.0).with_legend(6 if len(given) < 3 else 4).axes(ax)
    ax.set_axis_off()
    subjects = [f"slenderness {figures(chart.slenderness)}, about {chart.axis}" for _, chart in given]
    is_alike = len(set(subjects)) == 1

    artists: dict[str, Artist] = {}
    panels = _panels(ax, len(given))
    for (label, chart), subject, (upper, lower) in zip(given, subjects, panels, strict=True):
        artists |= _draw_chart(upper, lower, chart)
        heading = legible("; ".join(filter(None, [label, "" if is_alike else subject])))
        upper.set_title(heading, loc="left", fontsize=NOTE_SIZE + 1, color=INK, pad=4, **LITERAL)
    _rule(panels, given)
    add_legend(ax, _entries(artists, given), columns=2 if len(given) < 3 else 3)
    notes = [
        "nu = Nd / (0.85 fcd Ac) and mu = M / (0.85 fcd Ac h). mu1 is the largest first-order moment"
        + (f" at {subjects[0]}." if is_alike else "."),
        f"Errors are cut at ±{_WIDEST_ERROR:g} %, and end where the reference carries nothing.",
    ]
    add_heading(ax, "Capacity of a slender column" if title is None else str(title) or " ", notes)
    figure = ax.figure.figure  # past any subfigure
    assert isinstance(figure, Figure)
    return figure


def _panels(ax: Axes, count: int) -> list[tuple[Axes, Axes]]:
    width, height = size_in_points(ax)
    across, up, top = _GAP / width, _GAP / height, 1 - _TITLE_ROOM / height
    step, split = (1 + across) / count, 0.36
    return [
        (
            ax.inset_axes((index * step, split + up, step - across, top - split - up)),
            ax.inset_axes((index * step, 0, step - across, split)),
        )
        for index in range(count)
    ]


def _draw_chart(upper: Axes, lower: Axes, chart: CapacityChart) -> dict[str, Artist]:
    (section,) = upper.plot(chart.nu, chart.mu, color=FAINT, linewidth=2.6, gid="section")
    artists: dict[str, Artist] = {"section": section}
    has_band = all(name in chart.mu1 for name in ACI_BAND)
    for index, name in enumerate(chart.mu1):
        if has_band and name in ACI_BAND:
            continue
        colour, dashes = (_LINES | _ACI_LINES)[name]
        width = 2 if name == chart.reference else 1.3
        for panel, values in ((upper, chart.mu1[name]), (lower, 100 * chart.error(name))):
            (artists[name],) = panel.plot(chart.nu, values, color=colour, linestyle=dashes, linewidth=width, gid=name)
            if name in chart.obstacles:
                _cross_out(panel, chart.nu, values, colour, index)
    if has_band:
        for panel, edges in (
            (upper, [chart.mu1[name] for name in ACI_BAND]),
            (lower, [100 * chart.error(name) for name in ACI_BAND]),
        ):
            band = panel.fill_between(chart.nu, edges[0], edges[1], zorder=1.4, gid="band")
            band.set(facecolor=f"{_BAND_COLOUR}40", edgecolor=_BAND_COLOUR, linewidth=0.5)
            artists[_BAND] = band
            if _is_outside(chart, _BAND):
                _cross_out(panel, chart.nu, (edges[0] + edges[1]) / 2, _BAND_COLOUR, 0)
    return artists


def _cross_out(panel: Axes, nu: Array, values: Array, colour: str, shift: int) -> None:
    """`shift` keeps the crosses of curves that coincide apart."""
    step = max(len(nu) // 13, 1)
    # Where the method accepts nothing, they would only crowd the axis.
    some = (np.arange(len(nu)) % step == shift % step) & (values != 0)
    panel.plot(nu[some], values[some], color=colour, linestyle="none", gid="outside", **_CROSSES)


def _is_outside(chart: CapacityChart, name: str) -> bool:
    return any(one in chart.obstacles for one in (ACI_BAND if name == _BAND else [name]))


def _rule(panels: Sequence[tuple[Axes, Axes]], charts: Charts) -> None:
    """All on the same scales, so that they can be compared by eye."""
    errors = np.concatenate([100 * chart.error(name) for _, chart in charts for name in chart.mu1])
    sizes = (np.nanmax(np.append(sign * errors, 0)) for sign in (-1, 1))
    below, above = (float(np.clip(1.1 * size, 5, _WIDEST_ERROR)) for size in sizes)
    # Each side needs room for its name.
    below, above = max(below, above / 4), max(above, below / 4)
    nu, mu = max(chart.nu[-1] for _, chart in charts), max(chart.mu.max() for _, chart in charts)
    for index, (upper, lower) in enumerate(panels):
        is_first = index == 0
        rule_chart(upper, "", "mu and mu1" * is_first)
        rule_chart(lower, "nu", f"Error against {charts[0][1].reference} (%)" * is_first)
        upper.set(xlim=(0, 1.02 * nu), ylim=(0, 1.06 * mu))
        lower.set(xlim=(0, 1.02 * nu), ylim=(-below, above))
        upper.tick_params(labelbottom=False, labelleft=is_first)
        lower.tick_params(labelleft=is_first)
        lower.axhspan(0, above, color=PALE_RED, linewidth=0, zorder=0, gid="unsafe")
        for words, height, align, colour in (("UNSAFE side", 0.97, "top", RED), ("safe side", 0.03, "bottom", GREY)):
            text = lower.text(0.985, height, words, transform=lower.transAxes, gid="label")
            text.set(ha="right", va=align, color=colour, fontsize=LABEL_SIZE, fontweight="bold")


def _entries(artists: Mapping[str, Artist], charts: Charts) -> list[Entry]:
    entries: list[Entry] = []
    for name, artist in artists.items():
        drawn = [chart for _, chart in charts if name in chart.mu1 or name == _BAND]
        outside = [_is_outside(chart, name) for chart in drawn]
        remark = "" if not any(outside) else " (outside its range)" if all(outside) else " (partly outside its range)"
        words = {"section": "the section alone, mu", charts[0][1].reference: f"{name}, the reference"}.get(name, name)
        entries.append((artist, words + remark))
    if any(chart.obstacles for _, chart in charts):
        entries.append((Line2D([], [], color=INK, linestyle="none", **_CROSSES), "crosses: outside the method's range"))
    return entries
