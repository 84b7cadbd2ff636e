"""A column's deflections as its load grows to the limit."""

from matplotlib.axes import Axes

from framekit.column.response import LoadPath
from framekit.plot.pages import CHART_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, GREY, INK, ORANGE, RED
from framekit.plot.text import add_heading, add_legend, figures
from framekit.units import mm
from framekit.validation import instance_of

_PAGE = CHART_PAGE.with_legend(4)
_MODES = {"rupture": ("X", "rupture of a section"), "instability": ("^", "instability")}


def load_path(path: LoadPath, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The factor on the load against the largest deflections, with the given load and the limit."""
    instance_of(LoadPath, 'what general_method(column).path("load") returns')(path, "path")
    ax = _PAGE.axes(ax)
    by_load, limit = path.growing == "load", float(path.factor[-1])
    growing, fails = "load" if by_load else "moments", limit < 1
    rule_chart(ax, "Largest deflection (mm)", f"Factor on the given {growing}")

    entries: list[Entry] = []
    curves = {"x": (path.deflection_x / mm, BLUE, "solid"), "y": (path.deflection_y / mm, ORANGE, "dashed")}
    for axis, (moved, colour, dashes) in curves.items():
        (line,) = ax.plot(moved, path.factor, color=colour, linestyle=dashes, linewidth=1.8, gid=f"path-{axis}")
        entries.append((line, f"bending about {axis}: {figures(round(moved[-1], 3))} mm at the limit"))
    ends = [moved[-1] for moved, _, _ in curves.values()]
    marker, mode = _MODES[path.mode]
    (end,) = ax.plot(ends, [limit] * 2, marker, color=RED if fails else INK, markersize=9, zorder=4, gid="limit")
    given = ax.axhline(1, color=RED if fails else GREY, linestyle="dashdot", linewidth=1.2, gid="given")
    entries += [
        (end, f"limit, by {mode}: factor {limit:.3f}, Nd = {figures(path.Nd[-1])} kN"),
        (given, f"the given {growing}: factor 1" + (", NEVER REACHED" if fails else "")),
    ]
    # A straight column has only rounding error to show, and its path lies along the axis.
    widest = max(1.0, *(moved.max() for moved, _, _ in curves.values()))
    ax.set(xlim=(-0.03 * widest, 1.08 * widest), ylim=(0, 1.1 * max(limit, 1)))
    add_legend(ax, entries)
    title = f"{f'Load path {name}'.strip()}: {'FAILS by ' * fails}{path.mode} at {limit:.3f} times the {growing}"
    note = "Nd and the moments grow together." if by_load else f"The moments grow at Nd = {figures(path.Nd[-1])} kN."
    add_heading(ax, title, [note], alarming=fails)
    return ax
