"""A section as shear sees it: its width at each level, and the web between its two chords."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from attrs import evolve

from framekit.arrays import Array, Mask
from framekit.section.polygon import Polygon
from framekit.section.section import Section

TOP, BOTTOM = 0, 1
FACES = ("top", "bottom")

_HAIR = 1e-7


class Web(NamedTuple):
    """With one face stretched. `parts` are the (x0, x1) of the concrete where it is narrowest."""

    bw: float
    d: float
    parts: tuple[tuple[float, float], ...]
    W: float  # of the gross section, at the stretched face
    lever: float  # from the centroid to the stretched steel


@lru_cache(maxsize=4096)
def face_bars(section: Section) -> Mask:
    """face, bar: those above and below mid-depth. Bars at mid-depth belong to neither."""
    shape = section.polygon
    level = (np.array([bar.y for bar in section.bars]) - shape.bounds[1]) / shape.h - 0.5
    return np.array([level > 0.01, level < -0.01])


def parts_at(edges: Array, y: float) -> Array:
    """Rows of (x0, x1) where the level y is inside these edges."""
    x0, y0, x1, y1 = edges[(edges[:, 1] < y) != (edges[:, 3] < y)].T
    return np.sort(x0 + (x1 - x0) * (y - y0) / (y1 - y0)).reshape(-1, 2)


def narrowest(shape: Polygon, low: float, high: float) -> Array:
    """The parts at the narrowest level between these two."""
    corners = np.unique(shape._edges[:, 1])
    corners = corners[(corners > low) & (corners < high)]
    levels = [low, high, *(corners - _HAIR), *(corners + _HAIR)]
    return min((parts_at(shape._edges, y) for y in levels), key=lambda parts: np.diff(parts).sum())


@lru_cache(maxsize=4096)
def web_of(section: Section, face: int) -> Web:
    """A face without bars is taken to have them a tenth of the depth from it."""
    shape, held = section.polygon, face_bars(section)[face]
    stretched, compressed = shape.bounds[3 if face == TOP else 1], shape.bounds[1 if face == TOP else 3]
    steel = 0.9 * stretched + 0.1 * compressed
    if held.any():
        levels = np.array([bar.y for bar in section.bars])
        steel = float(np.average(levels[held], weights=np.array(section._steel_shares)[held]))
    parts = narrowest(shape, *sorted((steel, 0.9 * compressed + 0.1 * steel)))
    return Web(
        float(np.diff(parts).sum()),
        abs(compressed - steel),
        tuple((x0, x1) for x0, x1 in parts.tolist()),
        shape.Ix / abs(stretched - shape.centroid[1]),
        abs(steel - shape.centroid[1]),
    )


@lru_cache(maxsize=4096)
def upside_down(section: Section) -> Section:
    """As a member drawn the other way has it."""
    return _mapped(section, ((1, 0), (0, -1)))


@lru_cache(maxsize=4096)
def on_its_side(section: Section) -> Section:
    """With x and y swapped."""
    return _mapped(section, ((0, 1), (1, 0)))


def _mapped(section: Section, matrix: tuple[tuple[int, int], tuple[int, int]]) -> Section:
    def moved(points: object) -> list[list[float]]:
        return (np.reshape(points, (-1, 2)) @ matrix + 0.0).tolist()  # type: ignore[call-overload]

    shape, places = section.polygon, moved([(bar.x, bar.y) for bar in section.bars])
    bars = [evolve(bar, x=x, y=y) for bar, (x, y) in zip(section.bars, places, strict=True)]
    return evolve(section, shape=Polygon(moved(shape.outline), tuple(map(moved, shape.holes))), bars=bars)  # type: ignore[arg-type]
