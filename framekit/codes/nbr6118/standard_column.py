"""The standard column by approximate curvature (15.8.3.3.2) and by approximate stiffness (15.8.3.3.3)."""

import math

from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.section import Section
from framekit.verdicts import Step


def by_curvature(plane: Bending, M1: float, section: Section) -> Step:
    nu = plane.Nd / (section.polygon.A * section.concrete.fcd)
    curvature = 0.005 / (plane.h * max(nu + 0.5, 1.0))
    total = plane.equivalent(M1) + plane.Nd * plane.le**2 / 10 * curvature
    return Step(
        f"total moment about {plane.axis}, by curvature",
        "15.8.3.3.2",
        "alpha_b M1 + M_added + Nd le^2 / 10 (1/r) >= M1; 1/r = 0.005 / (h (nu + 0.5)) <= 0.005 / h",
        max(total, M1),
        "kNm",
        {
            "alpha_b": plane.alpha_b,
            "M1": M1,
            "M_added": plane.M_added,
            "Nd": plane.Nd,
            "le": plane.le,
            "h": plane.h,
            "nu": nu,
            "1/r": curvature,
        },
    )


def by_stiffness(plane: Bending, M1: float, section: Section) -> Step:
    h, Nd, first_order = plane.h, plane.Nd, plane.equivalent(M1)
    a, b, c = 5 * h, h**2 * Nd - Nd * plane.le**2 / 320 - 5 * h * first_order, -Nd * h**2 * first_order
    return Step(
        f"total moment about {plane.axis}, by stiffness",
        "15.8.3.3.3",
        "root of 5 h M^2 + (h^2 Nd - Nd le^2 / 320 - 5 h Me) M - Nd h^2 Me = 0, >= M1; Me = alpha_b M1 + M_added",
        max((-b + math.sqrt(b * b - 4 * a * c)) / (2 * a), M1),
        "kNm",
        {"alpha_b": plane.alpha_b, "M1": M1, "M_added": plane.M_added, "Nd": Nd, "le": plane.le, "h": h},
    )


FORMULAS = {"curvature": by_curvature, "stiffness": by_stiffness}
