"""A column's sizes and longitudinal bars (13.2.3, 17.3.5.3, 18.4.2). Ties are not part of the input."""

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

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
    shape, b = section.polygon, least_side(section.polygon)
    found = [
        Step("the least side", "13.2.3", "b >= 14 cm", b, "cm", least=14 * cm),
        Step("the section's area", "13.2.3", "Ac >= 360 cm2", shape.A, "cm2", least=360 * cm2),
        _corner_bars(section),
        Step(
            "the widest bar spacing", "18.4.2.2", "s <= 2 b, 40 cm", _spacing(section), "cm", most=min(2 * b, 40 * cm)
        ),
    ]
    if section.As is None:
        return found
    sizes = diameters(section.bars)
    gaps, needed = clear_gaps(positions(section.bars), sizes), np.maximum(20 * mm, np.maximum.outer(sizes, sizes))
    cover = (shape.distance_inside(positions(section.bars)) - sizes / 2).min()
    tightest = np.unravel_index((gaps - needed).argmin(), gaps.shape)
    return [
        *found,
        Step(
            "the steel",
            "17.3.5.3.1",
            "As >= 0.15 Nd / fyd, 0.004 Ac",
            section.As,
            "cm2",
            least=least_steel(section, Nd),
        ),
        most_steel(section, section.As),
        Step(
            "the concrete over the bars",
            "7.4.7",
            "the thinnest cover of any class",
            round(cover, 4),
            "mm",
            least=20 * mm,
        ),
        Step("the thinnest bar", "18.4.2.1", "diameter >= 10 mm", round(sizes.min(), 4), "mm", least=10 * mm),
        Step("the thickest bar", "18.4.2.1", "diameter <= b / 8", round(sizes.max(), 4), "mm", most=b / 8),
        Step("the least clear gap", "18.4.2.2", "gap >= 20 mm, diameter", gaps[tightest], "mm", least=needed[tightest]),
    ]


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
