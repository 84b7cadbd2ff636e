"""The standard column by approximate curvature (15.8.3.3.2) and by approximate stiffness (15.8.3.3.3)."""

import math
from collections.abc import Sequence

import numpy as np

from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.bars import positions
from framekit.section.section import Section
from framekit.verdicts import Step

MOST_SLENDER = 90.0


def by_curvature(plane: Bending, M1: float, section: Section) -> Step:
    nu = plane.Nd / (section.polygon.A * section.concrete.fcd)
    curvature = 0.005 / (plane.h * max(nu + 0.5, 1.0))
    total = plane.alpha_b * M1 + plane.Nd * plane.le**2 / 10 * curvature
    return Step(
        f"total moment about {plane.axis}, by curvature",
        "15.8.3.3.2",
        "alpha_b M1 + Nd le^2 / 10 (1/r) >= M1; 1/r = 0.005 / (h (nu + 0.5)) <= 0.005 / h",
        max(total, M1),
        "kNm",
        {"alpha_b": plane.alpha_b, "M1": M1, "Nd": plane.Nd, "le": plane.le, "h": plane.h, "nu": nu, "1/r": curvature},
    )


def by_stiffness(plane: Bending, M1: float, section: Section) -> Step:
    h, Nd, first_order = plane.h, plane.Nd, plane.alpha_b * M1
    a, b, c = 5 * h, h**2 * Nd - Nd * plane.le**2 / 320 - 5 * h * first_order, -Nd * h**2 * first_order
    return Step(
        f"total moment about {plane.axis}, by stiffness",
        "15.8.3.3.3",
        "root of 5 h M^2 + (h^2 Nd - Nd le^2 / 320 - 5 h alpha_b M1) M - Nd h^2 alpha_b M1 = 0, >= M1",
        max((-b + math.sqrt(b * b - 4 * a * c)) / (2 * a), M1),
        "kNm",
        {"alpha_b": plane.alpha_b, "M1": M1, "Nd": Nd, "le": plane.le, "h": h},
    )


FORMULAS = {"curvature": by_curvature, "stiffness": by_stiffness}


def obstacle(method: str, section: Section, planes: Sequence[Bending], magnified: Sequence[Bending]) -> str | None:
    """Why the method does not cover this column, if it does not. `magnified` are the planes with second order."""
    for plane in planes:
        if plane.Nd > 0 and plane.slenderness > MOST_SLENDER * (1 + 1e-9):
            return f"the slenderness about {plane.axis} is {plane.slenderness:.1f}, above the {method} method's 90"
    if method == "stiffness" and not section.polygon.is_rectangle:
        return "the stiffness method covers only rectangles"
    for plane in magnified:
        if not has_equal_sides(section, plane):
            return f"the {method} method needs equal steel on the two sides, which bending about {plane.axis} lacks"
    return None


def has_equal_sides(section: Section, plane: Bending) -> bool:
    """Whether the centroid, or else the mid-depth, has as much steel on each side, about as far away."""
    across = np.array(plane.direction[::-1])
    shape, shares = section.polygon, np.array(section._steel_shares)
    outline = np.array(shape.outline) @ across
    for middle in (np.array(shape.centroid) @ across, (outline.min() + outline.max()) / 2):
        levels = (positions(section.bars) @ across - middle) / plane.h
        sides = np.sign(levels) * (np.abs(levels) > 0.01)
        if abs(shares @ sides) <= 0.02 and abs(shares @ levels) <= 0.1:
            return True
    return False
