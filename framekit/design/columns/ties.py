"""A column's ties: a hoop, and a cross-tie for each bar that the hoop's corners do not hold."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely

from framekit.codes.member_rules import BarRules
from framekit.design.quantities import bar_area
from framekit.section.bars import diameters, positions
from framekit.section.geometry import turns
from framekit.section.layouts import CORNER_TURN
from framekit.section.polygon import Point
from framekit.section.section import Section
from framekit.units import cm


class TieSet(NamedTuple):
    """What is at each level, and the greatest spacing that holds the bars."""

    size: float
    spacing: float
    cross_ties: tuple[tuple[Point, Point], ...]
    length: float

    @property
    def volume(self) -> float:
        return self.length * bar_area(self.size)

    def legs(self, axis: int) -> int:
        """That run along x (0) or y (1)."""
        return 2 + sum(abs(end[axis] - start[axis]) > 0.95 * math.dist(start, end) for start, end in self.cross_ties)


@lru_cache(maxsize=8192)
def tie_set(section: Section, rules: BarRules, cover: float, size: float) -> TieSet:
    shape, hooks = section.polygon, rules.hooks(size)
    inside = shapely.Polygon(shape.outline).buffer(-cover - size / 2, join_style="mitre")
    hoop = max(shapely.get_parts(inside), key=shapely.area).exterior if not inside.is_empty else shape._region.exterior
    centres, crossing = positions(section.bars), {}
    for centre in centres[~_is_held(hoop, centres, *rules.tie_reach(size))]:
        ends = _across(section, hoop, centre, cover + size / 2)
        crossing[tuple(sorted(np.round(ends, 3).tolist())[0])] = ends
    length = hoop.length + hooks + sum(math.dist(*ends) + hooks for ends in crossing.values())
    thinnest = float(diameters(section.bars).min()) or rules.column_bars(shape)[0]
    spacing = math.floor(rules.tie_spacing(section, thinnest) / cm + 1e-9) * cm
    return TieSet(size, max(spacing, cm), tuple(crossing.values()), length)


def _is_held(hoop: shapely.LinearRing, centres: np.ndarray, reach: float, most: int) -> np.ndarray:
    """A round hoop holds every bar; a corner holds the nearest few on each side of it."""
    vertices = np.array(hoop.coords[:-1])
    corners = vertices[np.abs(turns(vertices)) > CORNER_TURN]
    if not corners.size:
        return np.ones(len(centres), dtype=bool)
    at, held = shapely.line_locate_point(hoop, shapely.points(centres)), np.zeros(len(centres), dtype=bool)
    for corner in corners:
        own = np.linalg.norm(centres - corner, axis=1).argmin()
        held[own] |= math.dist(centres[own], corner) <= reach
        for sense in (1, -1):
            distance = np.array(sense * (at - hoop.project(shapely.Point(corner))) % hoop.length)
            distance[own] = np.inf
            nearest = np.argsort(distance)[: most - 1]
            held[nearest[distance[nearest] <= reach]] = True
    return held


def _across(section: Section, hoop: shapely.LinearRing, centre: np.ndarray, inset: float) -> tuple[Point, Point]:
    """From the hoop beside a bar, square across the concrete to the face opposite."""
    foot = np.array(hoop.interpolate(hoop.project(shapely.Point(centre))).coords[0])
    inwards = (centre - foot) / (np.linalg.norm(centre - foot) + 1e-12)
    ray = shapely.LineString([centre, centre + inwards * (section.polygon.b + section.polygon.h)])
    exits = shapely.get_coordinates(ray.intersection(section.polygon._region.boundary))
    far = min(exits, key=lambda point: math.dist(point, centre), default=centre) - inwards * inset
    (x0, y0), (x1, y1) = foot.round(6).tolist(), np.round(far, 6).tolist()
    return (x0, y0), (x1, y1)
