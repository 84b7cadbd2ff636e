"""The drifts of a frame's storeys, under its stability verdict."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from framekit.codes.stability import Drift, Stability
from framekit.plot.pages import CHART_PAGE, Page, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import COLOURS, INK, LABEL_SIZE, MARKERS, RED
from framekit.plot.text import add_legend, add_warning, figures
from framekit.plot.verdicts import add_verdict
from framekit.units import mm
from framekit.validation import instance_of
from framekit.verdicts import FULL_UTILISATION

_STOREY_HEIGHT = 0.16  # in inches: a line of text


def drifts(stability: Stability, *, ax: Axes | None = None) -> Axes:
    """Each storey's drift against its limit, for each wind case, with the total drift and the sway verdict."""
    instance_of(Stability, "what a code's check_stability returns")(stability, "stability")
    ax = drift_page(stability).axes(ax)
    if stability.drifts:
        _draw_drifts(ax, stability)
    else:
        add_warning(ax, "There is no wind case, so drifts were not checked.")
    add_verdict(ax, "Stability", stability.verdict, None, _sway(stability))
    return ax


def drift_page(stability: Stability) -> Page:
    page = CHART_PAGE.with_legend(1 + len(_by_case(stability)))
    return page._replace(height=max(page.height, _STOREY_HEIGHT * stability.storeys))


def _by_case(stability: Stability) -> dict[str, list[Drift]]:
    cases = dict.fromkeys(drift.case for drift in stability.drifts)
    return {case: [drift for drift in stability.drifts if drift.case == case] for case in cases}


def _draw_drifts(ax: Axes, stability: Stability) -> None:
    rule_chart(ax, "Drift of the storey in service (mm)", "Storey")
    styles = zip(_by_case(stability).values(), cycle(MARKERS), cycle(COLOURS))
    entries = [_draw_case(ax, *style) for style in styles]
    storeys = [drift for drift in stability.drifts if drift.storey]
    numbers, limits = np.array([(drift.storey, drift.limit / mm) for drift in storeys]).T
    entries.append((ax.vlines(limits, numbers - 0.5, numbers + 0.5, INK, linewidth=2, gid="limits"), "limit"))

    failing = sorted(filter(_fails, storeys), key=lambda drift: drift.drift)
    for storey, drift in {drift.storey or 0: drift.drift / mm for drift in failing}.items():
        style = {"color": RED, "fontsize": LABEL_SIZE, "va": "center", "gid": "label"}
        ax.annotate("FAILS", (drift, storey), (8, 0), textcoords="offset points").set(**style)
    ax.set_xlim(0, 1.15 * max(limits.max(), *(drift.drift / mm for drift in storeys)))
    ax.set_ylim(0.5, stability.storeys + 0.5)
    ax.yaxis.set_major_locator(MaxNLocator(20, integer=True, min_n_ticks=1))
    add_legend(ax, entries)


def _draw_case(ax: Axes, case: Sequence[Drift], marker: str, colour: str) -> Entry:
    """Hollow markers within the limit, and solid red ones past it."""
    storeys = [drift for drift in case if drift.storey]
    places = np.array([(drift.drift / mm, drift.storey) for drift in storeys])
    (line,) = ax.plot(*places.T, marker=marker, color=colour, markerfacecolor="white", gid="drifts")
    ax.plot(*places[[_fails(drift) for drift in storeys]].T, marker, color=RED, markersize=7, gid="failing")
    totals = (
        f": total drift {figures(drift.drift / mm)} mm, limit {figures(drift.limit / mm)} mm"
        + (", FAILS" if _fails(drift) else "")
        for drift in case
        if drift.storey is None
    )
    return line, case[0].case + "".join(totals)


def _fails(drift: Drift) -> bool:
    return not drift.drift <= drift.limit * FULL_UTILISATION


def _sway(stability: Stability) -> list[str]:
    if not stability.sway:
        verdict = f"Non-sway, by {stability.basis}."
    elif stability.sway_is_covered:
        verdict = f"Sway, by {stability.basis}; the analysis takes account of it."
    else:
        verdict = f"Sway, by {stability.basis}; the analysis does NOT take account of it, so its forces are too small."
    measures = [f"alpha = {stability.alpha:.3f} (limit {stability.alpha_limit:g})"]
    if stability.gamma_z:
        name, value = max(stability.gamma_z.items(), key=lambda named: named[1])
        measures.insert(0, f"greatest gamma_z = {value:.3f}, under {name}")
    return [verdict, f"{'; '.join(measures)}."]
