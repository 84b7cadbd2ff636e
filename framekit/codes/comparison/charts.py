"""Dimensionless charts: what a section carries, and what is left of that in a slender column."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from attrs import field, frozen

from framekit.arrays import Array, Mask
from framekit.codes.comparison.contenders import METHODS, REFERENCES, Contest
from framekit.codes.comparison.table import SAME
from framekit.column.column import Column
from framekit.section.section import Section
from framekit.validation import choice, instance_of, items, look_up, plausible, positive, whole_number


@frozen(eq=False)
class CapacityChart:
    """nu = Nd / (0.85 fcd Ac), and mu = M / (0.85 fcd Ac h), for a pinned column under a constant first-order moment.

    `mu` is the section's, and `mu1` the largest first-order moment by each method. `obstacles` has, for each method
    that is outside its range, the reason.
    """

    slenderness: float
    axis: str
    reference: str
    nu: Array = field(repr=False)
    mu: Array = field(repr=False)
    mu1: Mapping[str, Array] = field(repr=False)
    obstacles: Mapping[str, str]

    def error(self, method: str) -> Array:
        """mu1 over the reference's, less 1: positive is unsafe. NaN where the reference carries nothing."""
        own, reference = look_up(self.mu1, method, "method"), self.mu1[self.reference]
        return np.divide(own, reference, out=np.full_like(own, np.nan), where=reference > 0) - 1

    def safe(self, method: str) -> Mask:
        return look_up(self.mu1, method, "method") <= self.mu1[self.reference] * (1 + SAME)


def capacity_chart(
    section: Section,
    slenderness: float,
    axis: str = "x",
    *,
    methods: Sequence[str] | None = None,
    reference: str = "general",
    curve: str = "design",
    points: int = 40,
) -> CapacityChart:
    """From nu = 0 to pure compression. No imperfection and no creep enter, and each method is drawn past its range."""
    shape = instance_of(Section, "a Section")(section, "section").polygon
    axis, reference = choice(axis, "axis", ("x", "y")), choice(reference, "reference", REFERENCES)
    asked = [one for one in METHODS if one != "ACI 318-77"] if methods is None else items(methods, "methods")
    names = list(dict.fromkeys([reference, *(choice(one, "each method", METHODS) for one in asked)]))
    slenderness = plausible(positive(slenderness, "slenderness"), "slenderness", "", 1, 300, {})
    h, I = (shape.h, shape.Ix) if axis == "x" else (shape.b, shape.Iy)
    le, scale = slenderness * math.sqrt(I / shape.A), 0.85 * section.concrete.fcd * shape.A

    forces = np.linspace(0, 1 / section.utilisation(Nd=1), whole_number(points, "points", least=3, most=2000))
    contests = [Contest.of(Column(section, Nd, le, le), axis, curve) for Nd in forces.tolist()]
    return CapacityChart(
        slenderness,
        axis,
        reference,
        forces / scale,
        np.array([contest.M_Rd for contest in contests]) / (scale * h),
        {name: np.array([one.largest_first_order(name) for one in contests]) / (scale * h) for name in names},
        {name: obstacle for name in names if (obstacle := contests[1].obstacle(name))},
    )
