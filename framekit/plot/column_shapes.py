"""A slender column along its height: its deflections, and its moments of first order and in total."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from framekit.arrays import Array
from framekit.column.response import Bend, ColumnResponse
from framekit.column.results import ColumnCheck
from framekit.design.results import ColumnDesign
from framekit.errors import InputError
from framekit.plot.insets import said
from framekit.plot.pages import SHAPE_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, GREY, INK, NOTE_SIZE, PALE_BLUE, PALE_RED, RED
from framekit.plot.text import add_banner, add_heading, add_legend, add_warning, figures, size_in_points
from framekit.plot.verdicts import add_verdict, as_drawn
from framekit.units import mm
from framekit.validation import choice

# As shares of the width: where each of the four panels starts, and how wide it is.
_LEFTS, _WIDTH = (0.0, 0.24, 0.545, 0.785), 0.215
_TITLE_ROOM, _BANNER_ROOM = 30.0, 56.0  # in points


def column_shape(
    column: ColumnResponse | ColumnCheck | ColumnDesign,
    loading: str | None = None,
    *,
    name: str = "",
    ax: Axes | None = None,
) -> Axes:
    """Deflections and moments about x and y, in four panels that are the `child_axes` of the axes returned.

    A check shows its governing `loading`, unless this is "real moments" or "minimum moments".
    """
    if isinstance(column, ColumnResponse):
        if loading is not None:
            raise InputError("a response has only one loading; leave `loading` out, or give a check")
        ax = SHAPE_PAGE.axes(ax)
        _draw(ax, column, "these forces")
        outcome = "resists" if column.resists else f"FAILS by {column.mode}"
        title = f"{f'Column {name}'.strip()}: {outcome}, utilisation {column.utilisation:.3f}"
        note = f"Nd = {figures(column.Nd)} kN; {_limit_of(column)}. Mechanics alone, not a code's check."
        add_heading(ax, title, [note], alarming=not column.resists)
        return ax

    check = _general_check(column)
    loading = choice(check.governing if loading is None else loading, "loading", check.responses)
    response = check.responses[loading]
    ax = SHAPE_PAGE.axes(ax)
    _draw(ax, response, f"the {loading}")
    under = f" under {column.governing}" if isinstance(column, ColumnDesign) else ""
    governs = "which govern" if loading == check.governing else f"but the {check.governing} govern"
    notes = [
        f"Nd = {figures(check.Nd)} kN{under}, with the worst {loading}, {governs}; {_limit_of(response)}.",
        *as_drawn(check.column.section, check.As_required)[1],
        *["First order includes the eccentricity of creep."] * any(one.e_cc for one in (check.x, check.y)),
    ]
    add_verdict(ax, f"Column {name}", column.verdict, column.utilisation, [*notes, *column.problems])
    return ax


def no_equilibrium(mode: str, forces: str) -> str:
    """Without one, the growing forces may still have broken a section first."""
    if mode == "instability":
        return f"UNSTABLE: no stable equilibrium under {forces}."
    return f"FAILS: a section ruptures, and there is no stable equilibrium under {forces}."


def _general_check(column: Any) -> ColumnCheck:
    check = column.check if isinstance(column, ColumnDesign) else column
    if not isinstance(check, ColumnCheck):
        raise InputError(
            f"column must be what general_method returns, or a check by the general method, not {column!r}"
        )
    if check.method != "general":
        raise InputError(f'the {check.method} method finds no shape; check the column with method = "general"')
    if not check.responses:
        raise InputError("no steel was found that makes this column resist, so it has no shape; give it sized bars")
    return check


def _limit_of(response: ColumnResponse) -> str:
    if not response.utilisation:
        return "there is no load"
    return f"{response.mode} comes at {1 / response.utilisation:.3f} times these forces"


def _draw(ax: Axes, response: ColumnResponse, forces: str) -> None:
    is_limit = response.x.M is None
    bends = response.at_limit if is_limit else (response.x, response.y)
    if bends[0].M is None:
        add_warning(ax, f"{no_equilibrium(response.mode, forces)} The column carries no part of them.")
        return
    ax.set_axis_off()
    height = max(1 - (_TITLE_ROOM + _BANNER_ROOM * is_limit) / size_in_points(ax)[1], 0.3)
    panels = [ax.inset_axes((left, 0, _WIDTH, height)) for left in _LEFTS]
    _draw_bend(panels[0], panels[1], bends[0], "x", fails=not response.resists)
    first, total = _draw_bend(panels[2], panels[3], bends[1], "y", fails=not response.resists)
    state = ", AT THE LIMIT STATE" if is_limit else ""
    add_legend(ax, [(first[0], first[1] + state), (total[0], total[1] + state)])
    if is_limit:
        factor = 1 / response.utilisation
        drawn = f"Drawn instead: the LIMIT STATE, at {factor:.3f} times them (Nd = {figures(factor * response.Nd)} kN)."
        add_banner(ax, no_equilibrium(response.mode, forces), drawn)


def _draw_bend(left: Axes, right: Axes, bend: Bend, axis: str, *, fails: bool) -> tuple[Entry, Entry]:
    assert bend.M is not None
    assert bend.displacement is not None
    colour, tint = (RED, PALE_RED) if fails else (BLUE, PALE_BLUE)
    # Rounded, or a plane that does not bend would show its rounding error.
    moved, M1, M = (np.round(values, 8) for values in (bend.displacement / mm, bend.M1, bend.M))
    deflection, M_total = (figures(round(size or 0.0, 4)) for size in ((bend.deflection or 0.0) / mm, bend.M_total))

    left.plot(moved, bend.z, color=colour, linewidth=1.8, gid="deflection")
    along = "y" if axis == "x" else "x"
    _rule(left, f"Deflection along {along} (mm)", f"Bending about {axis}\nlargest {deflection} mm", bend.z, moved)
    left.set_ylabel(said(left, "Height (m)"), fontsize=NOTE_SIZE)

    right.fill_betweenx(bend.z, M1, M, color=tint, linewidth=0)
    (total,) = right.plot(M, bend.z, color=colour, linewidth=1.8, gid="total")
    (first,) = right.plot(M1, bend.z, color=INK, linestyle="dashed", linewidth=1.1, gid="first-order")
    sizes = f"largest total {M_total} kN.m\nfirst order {figures(np.abs(M1).max())} kN.m"
    _rule(right, f"M{axis} (kN.m)", sizes, bend.z, np.append(M1, M))
    right.tick_params(labelleft=False)
    return (first, "first-order moment"), (total, "deflection, and total moment")


def _rule(panel: Axes, x_label: str, title: str, z: Array, values: Array) -> None:
    rule_chart(panel, x_label, "")
    title = "\n".join(said(panel, line) for line in title.splitlines())
    panel.set_title(title, loc="left", fontsize=NOTE_SIZE, color=GREY, pad=4)
    low, high = (min(values.min(), 0), max(values.max(), 0)) if np.abs(values).max() > 1e-4 else (-1, 1)
    panel.set(xlim=(low - 0.08 * (high - low), high + 0.08 * (high - low)), ylim=(0, z[-1]))
    panel.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 2.5, 5, 10]))
