"""Words and numbers on a picture. Names are the user's, so no text is ever read as markup."""

import math
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties, findfont, get_font

from framekit.plot.insets import Inset, said
from framekit.plot.styles import GREY, INK, LABEL_SIZE, NOTE_SIZE, RED, TITLE_SIZE

LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}
# The width of an average character, as a share of the font's size.
CHARACTER_WIDTH = 0.6
_MOST_NOTE_LINES = 5
_BANNER_SIZE, _SMALL_CHART = 11.0, 220.0


def figures(value: float) -> str:
    """Four significant figures, without trailing zeros, and with no exponent at the sizes of real structures."""
    return f"{value:.0f}" if 1e4 <= abs(value) + 0.5 < 1e9 else f"{value + 0.0:.4g}"


def per_mille(strain: float) -> str:
    return f"{figures(round(1000 * strain, 3))} ‰"


def legible(text: str) -> str:
    """With an escape for each character that the fonts lack, where an empty box would make names look alike."""
    if text.isascii() and text.isprintable():
        return text
    fonts = [get_font(findfont(FontProperties(family=[family]))) for family in FontProperties().get_family()]
    return "".join(
        letter
        if letter.isprintable() and any(font.get_char_index(ord(letter)) for font in fonts)
        else letter.encode("unicode_escape").decode("ascii")
        for letter in text
    )


def size_in_points(ax: Axes) -> tuple[float, float]:
    """Of the room that the axes have, before any aspect ratio shrinks them."""
    box = ax.get_position(original=True).transformed(ax.figure.transSubfigure)
    return box.width * 72 / ax.figure.dpi, box.height * 72 / ax.figure.dpi


def add_heading(ax: Axes, title: str, notes: Iterable[str] = (), *, alarming: bool = False) -> None:
    """The title, and under it a line for each note."""
    if isinstance(ax.figure, Inset):
        ax.figure.notes += notes
        return
    lines = [line for note in notes for line in _wrapped(ax, note, 0.92 * NOTE_SIZE)]
    if len(lines) > _MOST_NOTE_LINES:
        lines[_MOST_NOTE_LINES - 1 :] = [f"{lines[_MOST_NOTE_LINES - 1]} ..."]
    title = legible(title)
    size = max(min(TITLE_SIZE, size_in_points(ax)[0] / (CHARACTER_WIDTH * len(title))), NOTE_SIZE - 2)
    pad = 10 + math.ceil(1.3 * NOTE_SIZE) * len(lines)
    ax.set_title(title, loc="left", pad=pad, fontsize=size, color=RED if alarming else INK, **LITERAL)
    ax.annotate(
        "\n".join(lines),
        (0, 1),
        (0, 6),
        xycoords="axes fraction",
        textcoords="offset points",
        va="bottom",
        fontsize=NOTE_SIZE,
        color=GREY,
        gid="notes",
        **LITERAL,
    )


def add_warning(ax: Axes, message: str) -> None:
    """In place of a picture that cannot be drawn, where empty axes might pass for a good result."""
    ax.set_axis_off()
    ax.text(
        0.5,
        0.5,
        "\n".join(_wrapped(ax, message, 1.2 * TITLE_SIZE)),
        transform=ax.transAxes,
        ha="center",
        va="center",
        fontsize=TITLE_SIZE,
        color=RED,
        bbox={"boxstyle": "square,pad=1.2", "facecolor": "white", "edgecolor": RED, "linewidth": 2},
        gid="warning",
        **LITERAL,
    )


def add_banner(ax: Axes, *sentences: str) -> None:
    """Across the top of a chart that would look safe without it. The chart makes room."""
    size = _BANNER_SIZE if size_in_points(ax)[0] > _SMALL_CHART else LABEL_SIZE - 1
    lines = [line for sentence in sentences for line in _wrapped(ax, sentence, 1.1 * size)]
    share = min((1.25 * size * len(lines) + 24) / size_in_points(ax)[1], 0.5)
    low, high = ax.get_ylim()
    ax.set_ylim(low, low + (high - low) / (1 - share))
    ax.annotate(
        "\n".join(lines),
        (0.5, 1),
        (0, -12),
        xycoords="axes fraction",
        textcoords="offset points",
        ha="center",
        va="top",
        fontsize=size,
        fontweight="bold",
        color="white",
        bbox={"boxstyle": "square,pad=0.5", "facecolor": RED, "edgecolor": RED},
        zorder=10,
        gid="warning",
        **LITERAL,
    )


def add_legend(ax: Axes, entries: Sequence[tuple[Artist, str]], columns: int = 1, drop: float = 36.0) -> None:
    """`drop` points under the axes, where it hides nothing."""
    beside = ax.figure.legend_width if isinstance(ax.figure, Inset) else 0.0
    # Matplotlib skips a label that starts with an underscore, so the words go in afterwards.
    legend = ax.legend(
        [artist for artist, _ in entries],
        ["-"] * len(entries),
        loc="upper left",
        bbox_to_anchor=(1.03, 1) if beside else (0, -drop / size_in_points(ax)[1]),
        borderaxespad=0,
        frameon=False,
        ncols=columns,
        handlelength=2 if beside else 3,
        fontsize=LABEL_SIZE if beside else NOTE_SIZE,
    )
    for text, (_, words) in zip(legend.get_texts(), entries, strict=True):
        line = legible(said(ax, words))
        text.set(text=textwrap.fill(line, int(beside / (CHARACTER_WIDTH * LABEL_SIZE))) if beside else line, **LITERAL)


def _wrapped(ax: Axes, text: str, size: float) -> list[str]:
    return textwrap.wrap(legible(said(ax, text)), max(20, int(size_in_points(ax)[0] / (CHARACTER_WIDTH * size))))
