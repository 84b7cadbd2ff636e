"""A column's shear, in and out of the frame's plane, and the ties that carry it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve

from framekit.design.columns.loadings import Storey
from framekit.design.columns.ties import TieSet
from framekit.design.quantities import bar_area
from framekit.design.shear import ShearNeeds, shear_needs
from framekit.section.section import Section
from framekit.section.web import on_its_side
from framekit.units import cm
from framekit.verdicts import Step


class ColumnShear(NamedTuple):
    """Along y, and along x if there are moments out of the plane."""

    planes: Sequence[ShearNeeds]

    @classmethod
    def of(cls, storey: Storey, sections: Sequence[Section], factor: float) -> "ColumnShear":
        """`sections` are at the storey's places, and `factor` is the code's on a thin column's forces."""
        job, Nd = storey.job, storey.Nd
        planes = [shear_needs(job, sections, Nd, factor * storey.V, factor * storey.Mx, is_column=True)]
        if storey.given.My is not None:
            diagrams, height = storey.out_of_plane(), min(storey.line.length, storey.given.le_y or math.inf)
            My = np.array([one._along(storey.at) for one in diagrams])
            V = np.array([[np.abs(np.diff(one.ordinates) / np.diff(one._places)).max() / height] for one in diagrams])
            turned = [on_its_side(section) for section in sections]
            planes.append(shear_needs(job, turned, Nd, factor * V * np.ones_like(My), factor * My, is_column=True))
        return cls(planes)

    @property
    def utilisation(self) -> float:
        return max(plane.utilisation for plane in self.planes)

    @property
    def steps(self) -> list[Step]:
        out_of_plane = [step for plane in self.planes[1:] for step in plane.steps]
        return self.planes[0].steps + [evolve(step, name=f"{step.name}, out of the plane,") for step in out_of_plane]

    def spacing(self, ties: TieSet) -> float:
        """The greatest, in whole centimetres, at which these ties will do."""
        spacing = ties.spacing
        for axis, plane in zip((1, 0), self.planes, strict=False):
            carried = ties.legs(axis) * bar_area(ties.size) / (float(plane.Asw.max()) + 1e-15)
            spacing = min(spacing, float(plane.most_spacing.min()), carried)
        return math.floor(spacing / cm + 1e-9) * cm
