"""A column's sizes and longitudinal bars (13.2.3, 17.3.5.3, 18.4.2). Ties are not part of the input."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from framekit.arrays import Array
from framekit.codes.nbr6118.slenderness import least_side
from framekit.section.bars import clear_gaps, diameters, positions
from framekit.section.geometry import turns
from framekit.section.layouts import CORNER_TURN
from framekit.section.section import Section
from framekit.units import cm, cm2, mm
from framekit.verdicts import Step

# A bar belongs to a face, or to a corner's two faces, if its centre is this near: the thickest cover
# (5 cm), a tie and half a large bar, with room to spare.
_NEAR_A_FACE = 10 * cm


def least_steel(section: Section, Nd: float) -> float:
    assert section.steel is not None
    return max(0.15 * Nd / section.steel.fyd, 0.004 * section.polygon.A)


def most_steel(section: Section, As: float) -> Step:
    return Step("the steel", "17.3.5.3.2", "As <= 0.08 Ac", As, "cm2", most=0.08 * section.polygon.A)


def steps(section: Section, Nd: float) -> list[Step]:
    """For a pattern, only the rules that do not depend on the bars' sizes."""
    found = [
        Step("the least side", "13.2.3", "b >= 14 cm", least_side(section.polygon), "cm", least=14 * cm),
        Step("the section's area", "13.2.3", "Ac >= 360 cm2", section.polygon.A, "cm2", least=360 * cm2),
    ]
    if section.As is not None:
        least = least_steel(section, Nd)
        found.append(Step("the steel", "17.3.5.3.1", "As >= 0.15 Nd / fyd, 0.004 Ac", section.As, "cm2", least=least))
    return [*found, *bar_steps(section, 0.0)]


@lru_cache(maxsize=4096)
def bar_steps(section: Section, aggregate: float) -> tuple[Step, ...]:
    shape, b = section.polygon, least_side(section.polygon)
    widest = min(2 * b, 40 * cm)
    spacing = Step("the widest bar spacing", "18.4.2.2", "s <= 2 b, 40 cm", _spacing(section), "cm", most=widest)
    if section.As is None:
        return _corner_bars(section), spacing
    centres, sizes = positions(section.bars), diameters(section.bars)
    cover = round((shape._distance_inside(centres) - sizes / 2).min(), 4)
    return (
        _corner_bars(section),
        spacing,
        most_steel(section, section.As),
        Step("the concrete over the bars", "7.4.7", "the thinnest cover of any class", cover, "mm", least=20 * mm),
        Step("the thinnest bar", "18.4.2.1", "diameter >= 10 mm", round(sizes.min(), 4), "mm", least=10 * mm),
        Step("the thickest bar", "18.4.2.1", "diameter <= b / 8", round(sizes.max(), 4), "mm", most=b / 8),
        *_least_gap(centres, sizes, aggregate),
    )


def _least_gap(centres: Array, sizes: Array, aggregate: float) -> Iterator[Step]:
    least = max(20 * mm, 1.2 * aggregate)
    first, second, gaps = clear_gaps(centres, sizes, least)
    if gaps.size:
        needed = np.maximum(least, np.maximum(sizes[first], sizes[second]))
        tightest, rule = (gaps - needed).argmin(), "gap >= 20 mm, diameter" + ", 1.2 aggregate" * (aggregate > 0)
        yield Step("the least clear gap", "18.4.2.2", rule, gaps[tightest], "mm", least=needed[tightest])


@lru_cache(maxsize=4096)
def wall_ratio(section: Section) -> Step:
    """Past 5 it is a wall-column, whose localised second-order effects (15.9) need checks of their own."""
    shape = section.polygon
    box = shapely.get_coordinates(shapely.minimum_rotated_rectangle(shape._region))
    ratio = round(float(np.linalg.norm(np.diff(box, axis=0), axis=1).max()), 4) / least_side(shape)
    return Step("the ratio of the sides, which past 5 makes a wall-column,", "14.4.2.4", "h / b", ratio, most=5.0)


def _corner_bars(section: Section) -> Step:
    outline = np.array(section.polygon.outline)
    corners = np.flatnonzero(turns(outline) > CORNER_TURN)
    if not corners.size:
        return Step("the number of bars", "18.4.2.2", "six in a circle", len(section.bars), least=6)
    bars = shapely.points(positions(section.bars))
    faces = np.asarray(shapely.linestrings(np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)))
    is_near = shapely.distance(faces[:, None], bars) <= _NEAR_A_FACE
    served = maximum_bipartite_matching(csr_array(is_near[corners] & is_near[corners - 1]), perm_type="column")
    return Step(
        "the number of corners with a bar", "18.4.2.2", "a bar at each", int((served >= 0).sum()), least=corners.size
    )


def _spacing(section: Section) -> float:
    """The greatest distance between neighbours, going round the bars next to the outline."""
    outline, centres = shapely.LinearRing(section.polygon.outline), positions(section.bars)
    depth = shapely.distance(outline, shapely.points(centres))
    outer = centres[depth <= max(_NEAR_A_FACE, 1.01 * depth.min())]
    in_turn = outer[np.argsort(shapely.line_locate_point(outline, shapely.points(outer)))]
    return float(np.linalg.norm(in_turn - np.roll(in_turn, 1, axis=0), axis=1).max())
