"""Where the bars of one face can lie: in layers, inside the stirrups."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely

from framekit.section.bars import Bar
from framekit.section.geometry import edges_of
from framekit.section.polygon import Polygon
from framekit.section.web import TOP, narrowest, parts_at
from framekit.units import mm

_DEEPEST = 0.35  # share of the depth that a face's layers may take
_MOST_LAYERS = 5
_HAIR = 1e-7


class Grid(NamedTuple):
    """For bars of one diameter. `inset` reaches their centres; the pitches are between centres."""

    inset: float
    side_pitch: float
    layer_pitch: float


class Layer(NamedTuple):
    y: float
    parts: tuple[tuple[float, float], ...]
    room: tuple[int, ...]  # in each part


@lru_cache(maxsize=4096)
def layers_of(shape: Polygon, face: int, grid: Grid) -> tuple[Layer, ...]:
    """From the face inwards. The first is the outermost level with room for two bars."""
    core = shapely.get_parts(shape._region.buffer(_HAIR - grid.inset, join_style="mitre"))
    rings = [ring.coords[:-1] for part in core if not part.is_empty for ring in (part.exterior, *part.interiors)]
    if not rings:
        return ()
    edges, inwards = edges_of(rings), -1 if face == TOP else 1
    layers: list[Layer] = []
    depth = grid.inset
    while depth <= max(_DEEPEST * shape.h, grid.inset) < 0.48 * shape.h and len(layers) < _MOST_LAYERS:
        y = shape.bounds[3 if face == TOP else 1] + inwards * depth
        parts = parts_at(edges, y) + np.array([_HAIR, -_HAIR])
        room = (np.diff(parts).ravel() + 3 * _HAIR) // grid.side_pitch + 1
        if layers or room.sum() >= 2:
            layers.append(Layer(y, tuple((x0, x1) for x0, x1 in parts.tolist()), tuple(room.astype(int).tolist())))
        depth += grid.layer_pitch if layers else 5 * mm
    return tuple(layers)


def placed(shape: Polygon, face: int, grid: Grid, counts: tuple[int, ...], sizes: list[float]) -> list[Bar]:
    """`counts` is by layer. The first `sizes` go to the ends of the first layer, where the stirrups turn."""
    webs = narrowest(shape, shape.bounds[1] + 0.2 * shape.h, shape.bounds[3] - 0.2 * shape.h)
    band = webs.min() + grid.inset, webs.max() - grid.inset
    points = []
    for layer, count in zip(layers_of(shape, face, grid), counts, strict=False):
        shares = np.zeros(len(layer.room), dtype=int)
        for _ in range(count):
            shares[(np.array(layer.room) - shares).argmax()] += 1
        row = [x for part, share in zip(layer.parts, shares, strict=True) for x in _spread(part, band, share, grid)]
        middle = (min(row, default=0.0) + max(row, default=0.0)) / 2
        points += [(x, layer.y) for x in sorted(row, key=lambda x: (-round(abs(x - middle), 9), x))]
    return [Bar(round(x, 9), round(y, 9), size) for (x, y), size in zip(points, sizes, strict=True)]


def _spread(part: tuple[float, float], band: tuple[float, float], count: int, grid: Grid) -> list[float]:
    """Over the web if they fit there, and else as far into a flange as they need."""
    low, high = np.clip(sorted(band), *part)
    half = max(high - low, (count - 1) * grid.side_pitch) / 2 * (count > 1)
    middle = min(max((low + high) / 2, part[0] + half), part[1] - half)
    return np.linspace(middle - half, middle + half, count).tolist()
