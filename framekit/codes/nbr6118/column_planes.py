"""From a column to its planes of bending, with the code's factors on the forces and with creep."""

import math

import numpy as np
from attrs import evolve, frozen

from framekit.codes.nbr6118 import imperfections, slenderness
from framekit.codes.nbr6118.column_demands import Planes
from framekit.codes.nbr6118.column_options import Options
from framekit.codes.nbr6118.slenderness import Bending
from framekit.column.column import Column
from framekit.column.moments import Moments
from framekit.section.polygon import Polygon
from framekit.verdicts import Step


@frozen
class Setting:
    """A column as the code sees it. Only a skew section, such as an L, has `principal` planes."""

    column: Column
    options: Options
    axes: Planes
    principal: Planes | None
    gamma_n: Step
    gamma_n1: Step
    on_second_order: float

    @classmethod
    def of(cls, column: Column, options: Options, edition: int) -> "Setting":
        shapes = [section.polygon for section in column._sections]
        gamma_n = max(map(slenderness.gamma_n, shapes), key=lambda step: step.value)
        planes = axes_of(column, options.minimum_moment, edition)
        if skew := [shape for shape in shapes if shape._is_skew]:
            planes += min((_principal(shape, *planes) for shape in skew), key=lambda pair: pair[0].i)

        gamma_n1 = slenderness.gamma_n1(max(plane.slenderness for plane in planes) if column.Nd > 0 else 0.0)
        # The 2026 edition puts gamma_n1 on the second-order effects alone.
        on_forces, on_second_order = (1.0, gamma_n1.value) if edition >= 2026 else (gamma_n1.value, 1.0)
        factor = gamma_n.value * on_forces
        planes = [plane.scaled(factor) for plane in _with_creep(planes, column, options, factor)]
        principal = Planes(*planes[2:]) if skew else None
        return cls(column, options, Planes(*planes[:2]), principal, gamma_n, gamma_n1, on_second_order)

    @classmethod
    def plain(cls, column: Column, options: Options, axes: Planes) -> "Setting":
        """With these planes as they are."""
        return cls(column, options, axes, None, Step("gamma_n", "", "", 1.0), slenderness.gamma_n1(0.0), 1.0)

    @property
    def Nd(self) -> float:
        return self.axes.first.Nd

    @property
    def planes(self) -> tuple[Bending, ...]:
        return self.axes.both + (self.principal.both if self.principal else ())

    @property
    def most_slender(self) -> Bending:
        return max(self.planes, key=lambda plane: plane.slenderness)

    @property
    def needs_creep(self) -> bool:
        return self.Nd > 0 and self.most_slender.exceeds(imperfections.CREEP_SLENDERNESS)

    def scaled(self, factor: float) -> "Setting":
        return evolve(self, axes=self.axes.scaled(factor), principal=self.principal and self.principal.scaled(factor))


def axes_of(column: Column, minimum_moment: str, edition: int) -> list[Bending]:
    """A section that varies counts with its greatest depth and its least stiffness."""
    shapes = [section.polygon for section in column._sections]
    (Mx, My), rest = column._first_order, (column.cantilever, edition, minimum_moment)
    h, b = max(shape.h for shape in shapes), max(shape.b for shape in shapes)
    ix, iy = (min(math.sqrt(getattr(shape, I) / shape.A) for shape in shapes) for I in ("Ix", "Iy"))
    return [
        Bending("x", (1.0, 0.0), column.Nd, Mx, h, ix, column.le_x, *rest),
        Bending("y", (0.0, 1.0), column.Nd, My, b, iy, column.le_y, *rest),
    ]


def _principal(shape: Polygon, x: Bending, y: Bending) -> list[Bending]:
    """The weak plane and the strong one."""
    inertias, directions = np.linalg.eigh([[shape.Ix, shape.Ixy], [shape.Ixy, shape.Iy]])
    return [
        evolve(
            x,
            axis=name,
            direction=(of_x, of_y),
            moments=_projected(x.moments, y.moments, of_x, of_y),
            h=float(np.ptp(np.array(shape.outline) @ [of_y, of_x])),
            i=math.sqrt(inertia / shape.A),
            le=max(x.le, y.le),
        )
        for name, inertia, (of_x, of_y) in zip(
            ("the weak axis", "the strong axis"), inertias, directions.T.tolist(), strict=True
        )
    ]


def _projected(Mx: Moments, My: Moments, of_x: float, of_y: float) -> Moments:
    between = [(at, of_x * M + of_y * My.at(at)) for at, M in Mx.between]
    between += [(at, of_x * Mx.at(at) + of_y * M) for at, M in My.between]
    return Moments(of_x * Mx.base + of_y * My.base, of_x * Mx.top + of_y * My.top, tuple(sorted(between)))


def _with_creep(planes: list[Bending], column: Column, options: Options, factor: float) -> list[Bending]:
    """A skew section creeps about its weak axis whichever way it is bent, so that axis speaks for every plane."""
    is_needed = options.creep == "always" or any(plane.exceeds(imperfections.CREEP_SLENDERNESS) for plane in planes)
    if options.creep is False or column.Nd <= 0 or not is_needed:
        return planes
    sections = column._sections
    coefficient = options.creep_coefficient or max(imperfections.usual_creep_coefficient(s.concrete) for s in sections)
    share = imperfections.SUSTAINED_SHARE if options.sustained_share is None else options.sustained_share

    def crept(plane: Bending) -> Bending:
        weakest = planes[2] if len(planes) > 2 else plane
        if options.creep != "always" and not weakest.exceeds(imperfections.CREEP_SLENDERNESS):
            return plane
        Ne = min(imperfections.euler_load(s.concrete, s.polygon.A * weakest.i**2, weakest.le) for s in sections)
        return evolve(plane, creep=imperfections.Creep(Ne, coefficient, share / factor))

    return list(map(crept, planes))
