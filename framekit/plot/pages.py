"""The size of each kind of picture, and the axes to draw it on."""

from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from framekit.plot.insets import said
from framekit.plot.styles import CONCRETE, FAINT, GREY, NOTE_SIZE
from framekit.validation import instance_of

_RIGHT = 0.3


class Page(NamedTuple):
    """The size of the axes and the margins around them, in inches."""

    width: float
    height: float
    left: float = 0.3
    bottom: float = 0.15
    top: float = 0.95

    def with_legend(self, rows: int) -> "Page":
        return self._replace(bottom=0.65 + 0.19 * rows)

    def axes_on(self, figure: Figure, projection: str | None = None) -> Axes:
        width, height = self.left + self.width + _RIGHT, self.bottom + self.height + self.top
        figure.set_size_inches(width, height)
        box = (self.left / width, self.bottom / height, self.width / width, self.height / height)
        return figure.add_axes(box, projection=projection)

    def axes(self, given: Axes | None) -> Axes:
        """The caller's axes, or new ones that `pyplot.show()` and notebooks know about."""
        if given is not None:
            return instance_of(Axes, "Matplotlib axes, such as plt.subplots()[1]")(given, "ax")
        from matplotlib import pyplot

        return self.axes_on(pyplot.figure())


SECTION_PAGE = Page(6.0, 5.0, top=1.3)
CHART_PAGE = Page(6.4, 4.4, left=0.9, top=1.3).with_legend(2)
COLUMN_PAGE = CHART_PAGE.with_legend(11)
SHAPE_PAGE = CHART_PAGE._replace(width=9.0).with_legend(2)
SPAN_PAGE = CHART_PAGE._replace(width=7.5, height=3.2).with_legend(5)
ELEVATION_PAGE = SPAN_PAGE._replace(height=2.4).with_legend(0)


def rule_chart(ax: Axes, x_label: str, y_label: str) -> None:
    """A light grid, with lines through the origin."""
    ax.set_xlabel(said(ax, x_label), fontsize=NOTE_SIZE)
    ax.set_ylabel(said(ax, y_label), fontsize=NOTE_SIZE)
    ax.grid(color=CONCRETE, linewidth=0.6)
    ax.set_axisbelow(True)
    ax.tick_params(labelsize=NOTE_SIZE, colors=GREY, length=0)
    for spine in ax.spines.values():
        spine.set_color(FAINT)
    for line in (ax.axhline, ax.axvline):
        line(0, color=GREY, linewidth=0.7, zorder=1.5)
