"""A picture as a small SVG, cropped to what it shows, in the report's language."""

import base64
import io
import re
from functools import partial
from typing import NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.ticker import Formatter
from matplotlib.transforms import Bbox

from framekit.plot.insets import Inset
from framekit.report.document import Picture
from framekit.report.language import translate, with_decimal_mark

_PATH = re.compile(r'<path [^>]*?\bd="[^"]*"')
_EXTRA_DIGITS = re.compile(r"(\.\d\d)\d+")


class Drawing(NamedTuple):
    """`source` is a data URI, which keeps each picture's ids and styles to itself. `width` is in points."""

    source: str
    width: float
    notes: tuple[str, ...]


class _Ticks(Formatter):
    """Another formatter's labels, with the language's decimal mark."""

    def __init__(self, plain: Formatter, lang: str) -> None:
        self._plain, self._lang = plain, lang

    def __call__(self, x: float, pos: int | None = None) -> str:
        return with_decimal_mark(self._plain(x, pos), self._lang)

    def set_locs(self, locs: list[float]) -> None:
        self._plain.set_locs(locs)

    def get_offset(self) -> str:
        return with_decimal_mark(self._plain.get_offset(), self._lang)


def drawn(picture: Picture, lang: str) -> Drawing:
    # Text stays text, and the same picture gives the same bytes.
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "framekit"}):
        figure = Inset(partial(translate, lang=lang), picture.legend_width)
        FigureCanvasAgg(figure)
        ax = picture.draw(ax=picture.page.axes_on(figure))
        for axis in (axis for one in (ax, *ax.child_axes) for axis in (one.xaxis, one.yaxis)):
            axis.set_major_formatter(_Ticks(axis.get_major_formatter(), lang))
        box, file = _used(ax).transformed(figure.dpi_scale_trans.inverted()).padded(0.06), io.StringIO()
        figure.savefig(
            file, format="svg", bbox_inches=box, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    svg = _PATH.sub(lambda path: " ".join(_EXTRA_DIGITS.sub(r"\1", path[0]).split()), file.getvalue())
    svg = re.sub(r">\n *<", "><", svg[svg.index("<svg") :])
    notes = (note for note in figure.notes if note[:1].lower() + note[1:] not in picture.unsaid)
    return Drawing(f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}", 72 * box.width, tuple(notes))


def _used(ax: Axes) -> Bbox:
    """A drawing to scale fills less than its axes."""
    if ax.axison or ax.child_axes:
        return ax.get_tightbbox() or ax.bbox
    legend = ax.get_legend()
    words = [*ax.texts, *([legend] if legend else [])]
    boxes = [artist.get_window_extent().padded(16 * (artist.get_gid() == "warning") + 4) for artist in words]
    return Bbox.union([*boxes, *([ax.dataLim.transformed(ax.transData).padded(8)] if ax.collections else [])])
