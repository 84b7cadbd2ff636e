"""A figure that is set in a document, which has its own language and its own captions."""

from collections.abc import Callable

from matplotlib.axes import Axes
from matplotlib.figure import Figure


class Inset(Figure):
    """All its words pass through `translate`. It has no title, and its `notes` are kept for a caption.

    With a `legend_width`, in points, the legend stands to the right of the chart.
    """

    def __init__(self, translate: Callable[[str], str], legend_width: float = 0.0) -> None:
        super().__init__()
        self.translate = translate
        self.legend_width = legend_width
        self.notes: list[str] = []


def said(ax: Axes, text: str) -> str:
    """In the language of the figure. Not for a user's name."""
    return ax.figure.translate(text) if isinstance(ax.figure, Inset) else text
