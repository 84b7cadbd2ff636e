"""Which methods cover a column (15.8.1, 15.8.3), and which of them "auto" takes."""

from functools import lru_cache

import numpy as np

from framekit.codes.nbr6118.column_planes import Setting
from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.bars import positions
from framekit.section.section import Section
from framekit.verdicts import Step

MOST_SLENDER = {"curvature": 90.0, "stiffness": 90.0, "secant": 140.0, "model-column": 140.0}


def obstacle(method: str, setting: Setting) -> str | None:
    """Why the method does not cover this column, if it does not."""
    if method == "general":
        return None
    section, plane, most = setting.column.section, setting.most_slender, MOST_SLENDER[method]
    if len(setting.column._sections) > 1:
        return f"the section or the steel varies along the height, which the {method} method does not cover"
    if setting.Nd > 0 and plane.exceeds(most):
        return f"the slenderness about {plane.axis} is {plane.slenderness:.1f}, above the {method} method's {most:g}"
    if method == "model-column":
        return None
    if method == "stiffness" and not section.polygon.is_rectangle:
        return "the stiffness method covers only rectangles"
    if setting.Nd > 0 and plane.exceeds(90) and setting.axes.is_biaxial:
        return f"above a slenderness of 90, the {method} method does not cover moments about both axes (15.8.3.3.5)"
    for magnified in (plane for plane in setting.axes.both if not has_equal_sides(section, plane)):
        if magnified in setting.axes.magnified:
            return f"the {method} method needs equal steel on the two sides, which bending about {magnified.axis} lacks"
    return None


def chosen(setting: Setting) -> tuple[str, str]:
    """The method, and why."""
    if setting.options.method != "auto":
        return setting.options.method, "as asked"
    if reason := obstacle("curvature", setting):
        return "general", reason
    return "curvature", "the column is within its range"


def slenderness_limit(setting: Setting) -> list[Step]:
    """Only a lightly loaded member, such as a post, may pass 200."""
    light = min(0.10 * section.concrete.fcd * section.polygon.A for section in setting.column._sections)
    plane = setting.most_slender
    if setting.Nd < light:
        return []
    return [Step(f"the slenderness about {plane.axis}", "15.8.1", "le / i", plane.slenderness, most=200.0)]


def has_equal_sides(section: Section, plane: Bending) -> bool:
    return _has_equal_sides(section, plane.direction, plane.h)


@lru_cache(maxsize=4096)
def _has_equal_sides(section: Section, direction: tuple[float, float], h: float) -> bool:
    """Whether the centroid, or else the mid-depth, has as much steel on each side, about as far away."""
    across = np.array(direction[::-1])
    shape, shares = section.polygon, np.array(section._steel_shares)
    outline = np.array(shape.outline) @ across
    for middle in (np.array(shape.centroid) @ across, (outline.min() + outline.max()) / 2):
        levels = (positions(section.bars) @ across - middle) / h
        sides = np.sign(levels) * (np.abs(levels) > 0.01)
        if abs(shares @ sides) <= 0.02 and abs(shares @ levels) <= 0.1:
            return True
    return False
