"""Limits on a beam's longitudinal steel (14.6.4.3, 17.3.5.2)."""

import math

from attrs import frozen

from framekit.codes.nbr6118.materials import GROUP_I, mean_tensile_strength
from framekit.section.section import Section
from framekit.verdicts import Step


@frozen
class Rules:
    section: Section
    edition: int

    @property
    def depth_limit(self) -> float:
        return 0.45 if self.section.concrete.fck <= GROUP_I else 0.35

    @property
    def least_area(self) -> float:
        return 0.0015 * self.section.polygon.A

    def least_moment(self, top_stretched: bool) -> float:
        """Md,min = 0.8 W0 fctk,sup."""
        shape = self.section.polygon
        fibre = abs(shape.bounds[3 if top_stretched else 1] - shape.centroid[1])
        return 0.8 * shape.Ix / fibre * 1.3 * mean_tensile_strength(self.section.concrete.fck, self.edition)

    def steps(self, total: float, depth_ratio: float | None) -> list[Step]:
        Ac = self.section.polygon.A
        steps = [
            Step(
                "the steel of both faces", "17.3.5.2.4", "As + As' <= 0.04 Ac", total, "cm2", {"Ac": Ac}, most=0.04 * Ac
            )
        ]
        if depth_ratio is not None:
            steps.append(Step("x / d", "14.6.4.3", "x / d <= 0.45; 0.35 above C50", depth_ratio, most=self.depth_limit))
        return steps

    def obstacle(self, Nd: float, le: float) -> str | None:
        """A tenth of the squash load (15.8.1), 10 % of second order once cracked (15.7.3), or a deep beam (22.4)."""
        shape, concrete = self.section.polygon, self.section.concrete
        critical = math.pi**2 * 0.4 * concrete.E * shape.Ix / le**2
        if Nd > min(0.1 * concrete.fcd * shape.A, critical / 11):
            return 'it is compressed like a column, and may buckle; design it with kind = "column"'
        if le < 2 * shape.h:
            return "it is a deep beam or a corbel, whose sections do not stay plane; design it by struts and ties"
        return None
