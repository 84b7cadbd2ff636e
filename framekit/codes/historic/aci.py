"""ACI 318-77: the moment magnifier."""

import math

from framekit.codes.historic.ends import end_ratio, equivalent_moment
from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.section import Section
from framekit.units import GPa, MPa, cm

MOST_SLENDER = 100.0
_LOAD_FACTOR = 1.4  # that Nd is taken to hold


def total_moment(
    plane: Bending, section: Section, imperfect: bool, load_factor: float = 1.4, fck: float | None = None
) -> float:
    """With another `fck`, it is for the section of that concrete with the same nu and mechanical steel ratio."""
    ratio = end_ratio(plane)
    if plane.slenderness < (22 if ratio is None else 34 - 12 * ratio):
        return plane.M_A
    Nk, own_fck = plane.Nd / _LOAD_FACTOR, section.concrete.fck
    phi = max(0.7, 0.9 / (1 + 2 * Nk / (own_fck * section.polygon.A)))
    spare = 1 - load_factor * Nk * plane.le**2 / (phi * math.pi**2 * _stiffness(plane, section, fck or own_fck))
    M0 = max(equivalent_moment(plane), plane.Nd * (1.524 * cm + 0.03 * plane.h) * imperfect)
    return max(M0 / spare, plane.M_A) if spare > 0 else math.inf


def _stiffness(plane: Bending, section: Section, fck: float) -> float:
    """Ec Ic / 5 + Es Is."""
    Ec = 15_000 * MPa * math.sqrt(fck / (10 * MPa)) * section.concrete.fck / fck
    bars = section._sized.body.bars
    Is = section._sized.body.As * bars[:, 2] @ (bars[:, :2] @ plane.direction[::-1]) ** 2
    return Ec * section.polygon.A * plane.i**2 / 5 + 200 * GPa * float(Is)
