"""A beam from the side: its bars, where they end, and its stirrups."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from framekit.design.results import BarGroup, BeamDesign, Stirrups
from framekit.plot.beams import ALONG, NOT_DESIGNED, a_beam
from framekit.plot.insets import said
from framekit.plot.pages import ELEVATION_PAGE
from framekit.plot.styles import BLUE, CONCRETE, FAINT, GREY, INK, LABEL_SIZE, NOTE_SIZE, ORANGE
from framekit.plot.text import add_warning, figures
from framekit.plot.verdicts import add_verdict
from framekit.units import cm, mm

# Heights are in rows of bars; the concrete runs from -_HALF to _HALF.
_HALF = 1.1
_FACES = {"top": (1, ORANGE), "bottom": (-1, BLUE)}
# The share of the length that a label needs.
_LABEL_ROOM = 0.16


def beam_bars(beam_design: BeamDesign, *, name: str = "", ax: Axes | None = None) -> Axes:
    """Each group of bars drawn out beside its face, and the stirrups by stretches. Only lengths are to scale."""
    beam = a_beam(beam_design)
    ax = ELEVATION_PAGE.axes(ax)
    notes = list(beam.problems)
    if beam.along is None or not (beam.bars or beam.stirrups):
        add_warning(ax, NOT_DESIGNED)
    else:
        _draw_elevation(ax, beam, float(beam.along.x[-1]))
        notes.append("Diameters in mm, spacings in cm. The top is the local +y face. Bars have NO anchorage or laps.")
    add_verdict(ax, f"Beam {name}", beam.verdict, beam.utilisation, notes)
    return ax


def _draw_elevation(ax: Axes, beam: BeamDesign, length: float) -> None:
    ax.add_patch(Rectangle((0, -_HALF), length, 2 * _HALF, facecolor=CONCRETE, edgecolor=INK, linewidth=1))
    is_tight = any(one.end - one.start < _LABEL_ROOM * length for one in beam.stirrups)
    for index, stretch in enumerate(beam.stirrups):
        _draw_stirrups(ax, stretch, length, 0.45 * (-1) ** index if is_tight or beam.skin else 0.0)
    if beam.skin:
        ax.hlines(0, 0, length, INK, "dashed", linewidth=1, gid="skin")
        words = f"skin: {beam.skin.count} Ø{figures(beam.skin.diameter / mm)} a side"
        _write(ax, words, 0.01 * length, -0.45, INK, "left")
    rows = {face: _draw_face(ax, [one for one in beam.bars if one.face == face], length) for face in _FACES}
    ax.set(xlim=(0, length), ylim=(-_HALF - rows["bottom"] - 0.6, _HALF + rows["top"] + 0.5), yticks=[])
    ax.set_xlabel(said(ax, ALONG), fontsize=NOTE_SIZE)
    ax.tick_params(labelsize=NOTE_SIZE, colors=GREY)
    ax.spines[["left", "right", "top"]].set_visible(False)
    ax.spines["bottom"].set_color(FAINT)


def _draw_stirrups(ax: Axes, stretch: Stirrups, length: float, level: float) -> None:
    places = np.arange(stretch.start + stretch.spacing / 2, stretch.end, stretch.spacing)
    ax.vlines(places, -0.85 * _HALF, 0.85 * _HALF, GREY, linewidth=0.6, gid="stirrups")
    if stretch.end < length - 1e-3:
        ax.vlines(stretch.end, -_HALF, _HALF, INK, linewidth=1.6, gid="stretches")
    legs = f", {stretch.legs} legs" * (stretch.legs != 2)
    words = f"Ø{figures(stretch.diameter / mm)} @ {figures(stretch.spacing / cm)}{legs}"
    _write(ax, words, (stretch.start + stretch.end) / 2, level, INK)


def _draw_face(ax: Axes, groups: Sequence[BarGroup], length: float) -> int:
    """Groups that are clear of each other share a row. Returns the number of rows."""
    rows: list[list[BarGroup]] = []
    room = _LABEL_ROOM * length
    for group in groups:
        is_free = [all(group.start > one.end + room or one.start > group.end + room for one in row) for row in rows]
        row = [*is_free, True].index(True)
        rows += [[]] * (row == len(rows))
        rows[row].append(group)
        sign, colour = _FACES[group.face]
        y = sign * (_HALF + row + 0.8)
        ax.plot([group.start, group.end], [y, y], color=colour, lw=2, solid_capstyle="butt", gid=group.face)
        words = f"{group.count} Ø{figures(group.diameter / mm)}" if group.diameter else f"{group.count} by area"
        middle = float(np.clip((group.start + group.end) / 2, 0.04 * length, 0.96 * length))
        is_short = group.end - group.start < 0.7 * room
        _write(ax, words, middle, y + 0.5 * sign * is_short, colour)
        for end, side, shift in ((group.start, "right", -0.006), (group.end, "left", 0.006)):
            if 1e-3 < end < length - 1e-3:
                _write(ax, f"{end:.2f}", end + shift * length, y, GREY, side)
    return len(rows)


def _write(ax: Axes, words: str, x: float, y: float, colour: str, side: str = "center") -> None:
    box = {"boxstyle": "square,pad=0.15", "facecolor": "white", "edgecolor": "none"}
    ax.text(x, y, said(ax, words), ha=side, va="center", fontsize=LABEL_SIZE, color=colour, bbox=box, gid="label")
