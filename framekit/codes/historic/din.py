"""DIN 1045/78: a second-order eccentricity, from the slenderness and the first-order one."""

import math

from framekit.codes.historic.ends import end_ratio
from framekit.codes.nbr6118.slenderness import Bending
from framekit.section.section import Section

MOST_SLENDER = 70.0


def total_moment(plane: Bending, section: Section, imperfect: bool) -> float:
    ratio, slenderness, h = end_ratio(plane), plane.slenderness, plane.h
    if plane.Nd <= 0 or not plane.exceeds(20):
        return plane.M_A
    if ratio is not None and not plane.exceeds(45 - 25 * ratio):
        return max(plane.M_A, 0.1 * plane.Nd * h * plane.exceeds(45))
    e1 = plane.M_A * (1.0 if ratio is None else 0.65 + 0.35 * ratio) / plane.Nd + plane.le / 300 * imperfect
    if e1 < 0.3 * h:
        e2 = h * (slenderness - 20) / 100 * math.sqrt(0.1 + e1 / h)
    else:
        e2 = h * (slenderness - 20) / 160 * min(max(3.5 - e1 / h, 0.0), 1.0)
    return max(plane.Nd * (e1 + e2), plane.M_A)
