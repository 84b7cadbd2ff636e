"""A drawing to scale, whose symbols and labels have a size on paper."""

from collections import defaultdict

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from numpy.typing import ArrayLike

from framekit.plot.insets import said
from framekit.plot.labels import Label, Points, offsets
from framekit.plot.styles import INK, LABEL_SIZE, Pen
from framekit.plot.text import LITERAL, add_heading, legible, size_in_points

CIRCLE = np.exp(1j * np.linspace(0, 2 * np.pi, 33))
_ARROWHEAD = np.array([0, -1 + 0.32j, -1 - 0.32j])
_ARC = np.exp(1j * np.radians(np.linspace(-60, 200, 30)))
_LONGEST_LABEL = 48
# A label further than this from its anchor, in points, is tied to it by a line.
_FAR = 14.0


class Sheet:
    """Collects shapes, as points x + iy, and then draws all those of one pen as a single artist.

    It shows `extent` with a `margin` in points around it. `point` is one point of paper in the drawing's units.
    """

    def __init__(self, ax: Axes, extent: Points, margin: float) -> None:
        self.ax = ax
        self.notes: list[str] = []
        self._shapes: dict[Pen, list[Points]] = defaultdict(list)
        self._labels: list[Label] = []

        corners = np.array([extent.real, extent.imag])
        room = np.array(size_in_points(ax))
        self.point = float((np.ptp(corners, axis=1) / np.maximum(room - 2 * margin, room / 2)).max()) or 0.01
        middle, half = (corners.min(axis=1) + corners.max(axis=1)) / 2, room * self.point / 2
        x_limits, y_limits = zip(middle - half, middle + half, strict=True)
        ax.set(xlim=x_limits, ylim=y_limits, aspect="equal")
        ax.set_axis_off()

    def draw(self, pen: Pen, points: ArrayLike) -> None:
        self._shapes[pen].append(np.asarray(points, dtype=complex))

    def stamp(self, pen: Pen, symbol: ArrayLike, at: complex, turn: complex = 1) -> None:
        """A symbol given in points, with its origin `at` a place and its x axis along `turn`."""
        self.draw(pen, at + np.asarray(symbol) * turn * self.point)

    def arrow(self, pen: Pen, points: ArrayLike, head: float = 6.0) -> None:
        """A line with an arrowhead, `head` points long, at its end."""
        line = np.asarray(points, dtype=complex)
        self.draw(pen, line)
        self.stamp(pen.filled(pen.colour), head * _ARROWHEAD, line[-1], unit(line[-1] - line[-2]))

    def turning_arrow(self, pen: Pen, at: complex, radius: float, sense: float) -> complex:
        """Counter-clockwise for a positive `sense`, with a `radius` in points. Returns a place for its label."""
        arc = at + radius * self.point * (_ARC if sense > 0 else _ARC[::-1])
        self.arrow(pen, arc, 2 + radius / 4)
        return complex(arc[12])

    def label(self, text: str, anchor: complex, towards: complex, colour: str = INK, *, is_name: bool = False) -> None:
        text = legible(text if is_name else said(self.ax, text))
        if len(text) > _LONGEST_LABEL:
            text = f"{text[: _LONGEST_LABEL - 13]}...{text[-10:]}"
        # Members that meet often have the same value there, and once is enough.
        if not any(one.text == text and abs(one.anchor - anchor) < 0.01 * self.point for one in self._labels):
            self._labels.append(Label(text, complex(anchor), complex(towards), colour))

    def finish(self, title: str, *, alarming: bool = False) -> Axes:
        for pen, shapes in self._shapes.items():
            self._add_collection(pen, shapes)
        lines = [shape for shapes in self._shapes.values() for shape in shapes]
        shifts = offsets(self._labels, lines, self.ax.viewLim, self.point)
        for label, offset in zip(self._labels, shifts, strict=True):
            self._add_label(label, offset)
        add_heading(self.ax, title, self.notes, alarming=alarming)
        return self.ax

    def _add_collection(self, pen: Pen, shapes: list[Points]) -> None:
        paths = [np.column_stack([shape.real, shape.imag]) for shape in shapes]
        artist = LineCollection(paths) if pen.fill is None else PolyCollection(paths, facecolors=pen.fill)
        artist.set(edgecolor=pen.colour, linewidth=pen.width, linestyle=pen.dashes, zorder=pen.layer)
        artist.set(gid=pen.name, clip_on=False, hatch=pen.hatch)
        self.ax.add_collection(artist, autolim=False)
        self.ax.update_datalim(np.vstack(paths))

    def _add_label(self, label: Label, offset: complex) -> None:
        is_far = abs(offset.real) > _FAR + len(label.text) * LABEL_SIZE / 3 or abs(offset.imag) > _FAR + LABEL_SIZE / 2
        leader = {"arrowstyle": "-", "color": label.colour, "linewidth": 0.4, "shrinkA": 0, "shrinkB": 1}
        self.ax.annotate(
            label.text,
            (label.anchor.real, label.anchor.imag),
            (offset.real, offset.imag),
            textcoords="offset points",
            ha="center",
            va="center",
            fontsize=LABEL_SIZE,
            color=label.colour,
            bbox={"boxstyle": "square,pad=0.05", "facecolor": "white", "edgecolor": "none", "alpha": 0.7},
            arrowprops=leader if is_far else None,
            annotation_clip=False,
            zorder=10,
            gid="label",
            **LITERAL,
        )


def unit(vector: complex) -> complex:
    """Its direction; +x if it has none."""
    return vector / abs(vector) if vector else 1
