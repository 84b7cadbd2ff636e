"""The steel that a beam needs along its span, and the steel that it has."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter

from framekit.arrays import Array
from framekit.design.results import BeamDesign, SteelAlong
from framekit.plot.pages import SPAN_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, INK, ORANGE, PALE_BLUE, PALE_ORANGE, RED
from framekit.plot.text import add_legend, add_warning, figures
from framekit.plot.verdicts import add_verdict
from framekit.units import cm2
from framekit.validation import instance_of

ALONG = "Length from the start node (m)"
NOT_DESIGNED = "This beam was not designed. Nothing here shows that it is safe."
_FACES = {
    "top": ("top (local +y), drawn above", 1, ORANGE, PALE_ORANGE, "dashed"),
    "bottom": ("bottom (local -y), drawn below", -1, BLUE, PALE_BLUE, "solid"),
}


def beam_steel(beam_design: BeamDesign, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The steel that the top and the bottom need along the span, over all combinations, and what they have."""
    beam = a_beam(beam_design)
    ax = SPAN_PAGE.axes(ax)
    if beam.along is None:
        add_warning(ax, NOT_DESIGNED)
    else:
        _draw_steel(ax, beam.along)
    add_verdict(ax, f"Beam {name}", beam.verdict, beam.utilisation, list(beam.problems))
    return ax


def a_beam(given: Any) -> BeamDesign:
    return instance_of(BeamDesign, 'a beam of a frame\'s design, such as design.members["V1"]')(given, "the beam")


def _draw_steel(ax: Axes, along: SteelAlong) -> None:
    rule_chart(ax, ALONG, "Steel (cm²)")
    entries = [_draw_face(ax, along.x, getattr(along, face) / cm2, face) for face in _FACES]
    if along.top_provided.any() or along.bottom_provided.any():
        lines = [
            ax.plot(along.x, areas / cm2, color=INK, linewidth=1.4, gid=f"{face}-provided")[0]
            for face, areas in zip(_FACES, (along.top_provided, -along.bottom_provided), strict=True)
        ]
        entries.append((lines[0], "provided by the bars"))
    unsized = np.isinf(along.top) | np.isinf(along.bottom)
    if unsized.any():
        # Out to the neighbouring stations, because the gap in the curve reaches them.
        reached = np.convolve(unsized, [1, 1, 1])[1:-1] > 0
        band = ax.fill_between(along.x, 0, 1, where=reached.tolist(), transform=ax.get_xaxis_transform())
        band.set(facecolor="none", edgecolor=RED, hatch="//", linewidth=0.8, gid="unsized")
        entries.append((band, "no amount of steel is enough"))
    ax.set_xlim(along.x[0], along.x[-1])
    ax.margins(y=0.12)
    ax.yaxis.set_major_formatter(FuncFormatter(lambda area, _: figures(abs(round(area, 9)))))
    add_legend(ax, entries)


def _draw_face(ax: Axes, x: Array, areas: Array, face: str) -> Entry:
    words, sign, colour, tint, dashes = _FACES[face]
    is_sized = np.isfinite(areas)
    ordinates = np.where(is_sized, sign * areas, np.nan)
    ax.fill_between(x, ordinates, color=tint, linewidth=0)
    (line,) = ax.plot(x, ordinates, color=colour, linestyle=dashes, gid=face)
    if not is_sized.all():
        return line, f"{words}: cannot be sized"
    if not areas.any():
        return line, f"{words}: none needed"
    peak = areas.argmax()
    ax.plot(x[peak], ordinates[peak], "o", color=colour, markersize=4, clip_on=False)
    return line, f"{words}: needs at most {figures(areas[peak])} cm², at {x[peak]:.2f} m"
