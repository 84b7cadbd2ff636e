"""NB-1/78: a curvature at rupture, fixed beforehand."""

from framekit.codes.historic.ends import equivalent_moment
from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.section import Section
from framekit.units import cm

MOST_SLENDER = 80.0


def total_moment(plane: Bending, section: Section, imperfect: bool) -> float:
    assert section.steel is not None
    M_a = plane.Nd * max(plane.h / 30, 2 * cm) * imperfect
    nu = plane.Nd / (section.polygon.A * section.concrete.fcd)
    curvature = (0.0035 + section.steel.fyd / section.steel.Es) / (plane.h * max(nu + 0.5, 1.0))
    M2 = plane.Nd * plane.le**2 / 10 * curvature * plane.exceeds(40)
    return max(equivalent_moment(plane) + M2, plane.M_A) + M_a
