"""A joint study as small multiples: each figure against the joints' fixity or stiffness."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from framekit.codes.nbr9062 import PINNED_BELOW, RIGID_FROM
from framekit.joint_study import JointStudy, Variant
from framekit.plot.insets import said
from framekit.plot.pages import Page
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, FAINT, GREY, LABEL_SIZE, NOTE_SIZE, PALE_BLUE, PALE_ORANGE, RED
from framekit.plot.text import add_heading, add_legend, add_warning, figures
from framekit.units import mm
from framekit.validation import instance_of

_PANELS = {
    "beam_end_moment": ("Beam end moment (kN.m)", 1.0),
    "beam_span_moment": ("Beam span moment (kN.m)", 1.0),
    "column_moment": ("Column moment (kN.m)", 1.0),
    "drift": ("Drift, ultimate (mm)", mm),
    "gamma_z": ("gamma_z", 1.0),
    "buckling_factor": ("Buckling factor", 1.0),
    "steel_mass": ("Steel (kg)", 1.0),
    "cost": ("Cost", 1.0),
}
_CLASSES = {"pinned": PALE_ORANGE, "semi-rigid": "white", "rigid": PALE_BLUE}
_MARKS: dict[str, dict[str, Any]] = {
    "design ok": {"marker": "o", "color": BLUE},
    "not verified": {"marker": "o", "color": BLUE, "markerfacecolor": "white"},
    "FAILS, or not checked": {"marker": "X", "color": RED, "markersize": 9},
}
_UNSOLVED: dict[str, Any] = {"color": RED, "linestyle": "dashed", "linewidth": 1.4}
_ACROSS = 3


def joint_study(study: JointStudy, *, ax: Axes | None = None) -> Axes:
    """A panel for each figure that the study has, as the `child_axes` of the axes returned."""
    instance_of(JointStudy, "what compare_joints returns")(study, "study")
    ax = study_page(study).axes(ax)
    ax.set_axis_off()
    variants = sorted(study.variants, key=_setting)
    panels, rows = _panels(study), _rows(study)
    for index, figure in enumerate(panels):
        row, column = divmod(index, _ACROSS)
        box = ((column + 0.2) / _ACROSS, 1 - (row + 0.78) / rows, 0.76 / _ACROSS, 0.64 / rows)
        _draw_panel(ax.inset_axes(box), variants, figure)
    if panels:
        add_legend(ax, _key(variants), columns=2, drop=4.0)
    else:
        add_warning(ax, "No variant has a solution.")
    notes = ["The largest values under the ultimate combinations. Compare steel and cost only where the design is ok."]
    add_heading(ax, f"Joint study: {len(study.joints)} beam ends", notes)
    return ax


def study_page(study: JointStudy) -> Page:
    return Page(8.4, 2.1 * _rows(study), left=0.1, bottom=1.0, top=0.8)


def _panels(study: JointStudy) -> list[str]:
    return [name for name in _PANELS if any(getattr(one, name) is not None for one in study.variants)]


def _rows(study: JointStudy) -> int:
    return max(1, math.ceil(len(_panels(study)) / _ACROSS))


def _setting(variant: Variant) -> float:
    return (variant.stiffness if variant.fixity is None else variant.fixity) or 0.0


def _mark(variant: Variant) -> str:
    ok, unverified, failing = _MARKS
    if variant.needs_attention:
        return failing
    return ok if variant.design is not None and variant.design.ok else unverified


def _draw_panel(ax: Axes, variants: Sequence[Variant], figure: str) -> None:
    title, unit = _PANELS[figure]
    x = _draw_classes(ax, variants)
    values = np.array([getattr(one, figure) for one in variants], dtype=float) / unit
    ax.plot(x, np.where(np.isfinite(values), values, np.nan), color=BLUE, linewidth=1.2, gid=figure)
    for at, value, variant in zip(x, values, variants, strict=True):
        if variant.error:
            ax.axvline(at, gid="unsolved", **_UNSOLVED)
        elif np.isinf(value):
            ax.text(at, 0.9, "∞", transform=ax.get_xaxis_transform(), ha="center", va="center", color=RED)
        else:
            ax.plot(at, value, gid=_mark(variant), clip_on=False, **_MARKS[_mark(variant)])
    # From where the figure starts, so that a small change looks small.
    low, high = float(figure == "gamma_z"), float(values[np.isfinite(values)].max(initial=0.0))
    ax.set_ylim(low, low + 1.15 * (high - low) if high > low + 1e-9 else low + 1)
    ax.yaxis.set_major_locator(MaxNLocator(4))
    ax.set_title(said(ax, title), loc="left", fontsize=NOTE_SIZE, pad=4)
    ax.tick_params(labelsize=LABEL_SIZE, colors=GREY, length=2)
    ax.grid(axis="y", color=FAINT, linewidth=0.3)
    ax.spines[:].set_color(FAINT)


def _draw_classes(ax: Axes, variants: Sequence[Variant]) -> list[float]:
    """Returns each variant's place. Stiffnesses run over decades, and from zero, so they are evenly spaced."""
    if variants[0].fixity is None:
        places, label = [float(index) for index in range(len(variants))], "Stiffness (kN.m/rad)"
        spans = [(at - 0.5, at + 0.5, one.joint_class) for at, one in zip(places, variants, strict=True)]
        ticks = [said(ax, figures(_setting(one))) for one in variants]
        step = math.ceil(len(ticks) / 4)
        ax.set_xticks(places[::step], ticks[::step])
    else:
        places, label = list(map(_setting, variants)), "Fixity"
        spans = list(zip((-0.06, PINNED_BELOW, RIGID_FROM), (PINNED_BELOW, RIGID_FROM, 1.06), _CLASSES, strict=True))
        ax.set_xticks([0, 0.5, 1])
    for start, end, name in spans:
        style = {"facecolor": _CLASSES[name]} if name in _CLASSES else {"facecolor": "white", "hatch": "//"}
        ax.axvspan(start, end, edgecolor=FAINT, linewidth=0, zorder=0, gid=name).set(**style)
    ax.set_xlim(spans[0][0], spans[-1][1])
    ax.set_xlabel(said(ax, label), fontsize=LABEL_SIZE, labelpad=1, color=GREY)
    return places


def _key(variants: Sequence[Variant]) -> list[Entry]:
    entries: list[Entry] = [
        (Patch(facecolor=colour, edgecolor=FAINT), f"{name} (NBR 9062)") for name, colour in _CLASSES.items()
    ]
    if any(one.joint_class not in _CLASSES for one in variants):
        entries.append((Patch(facecolor="white", edgecolor=FAINT, hatch="//"), "joints of several classes"))
    marks = {_mark(one) for one in variants if not one.error}
    entries += [(Line2D([], [], linestyle="none", **style), words) for words, style in _MARKS.items() if words in marks]
    if any(one.error for one in variants):
        entries.append((Line2D([], [], **_UNSOLVED), "mechanism, or no solution"))
    return entries
