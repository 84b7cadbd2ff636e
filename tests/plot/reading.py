"""What a picture shows, read back from its artists."""

import numpy as np


def drawn(ax, gid):
    return [artist for artist in ax.get_children() if artist.get_gid() == gid]


def shapes(ax, gid):
    return [path.vertices for artist in drawn(ax, gid) for path in artist.get_paths()]


def vertices(ax, gid):
    return np.vstack(shapes(ax, gid))


def labels(ax):
    return sorted(text.get_text() for text in drawn(ax, "label"))


def words(ax):
    """The title, the notes, any warning and the legend, as one line."""
    legend = ax.get_legend().get_texts() if ax.get_legend() else []
    texts = [*drawn(ax, "notes"), *drawn(ax, "warning"), *legend]
    return " ".join([ax.get_title("left"), *(text.get_text() for text in texts)]).replace("\n", " ")
