"""A column's first-order quantities, plane by plane (11.3.3.4.3, 13.2.3, 15.6, 15.8.2)."""

import math

import numpy as np
from attrs import evolve, frozen

from framekit.column.column import Column, Moments
from framekit.errors import InputError
from framekit.section.polygon import Polygon
from framekit.units import cm
from framekit.validation import not_negative, positive
from framekit.verdicts import Step

# A product of inertia below this share of sqrt(Ix Iy) leaves x and y as the principal axes.
_SKEW = 0.01


def equivalent_length(l: float, l0: float | None, h: float, cantilever: bool) -> float:
    """15.6."""
    length = positive(l, "l")
    if cantilever:
        if l0 is not None:
            raise InputError("a cantilever's equivalent length is 2 l; leave l0 out")
        return 2 * length
    if l0 is None:
        return length
    if positive(l0, "l0") > length:
        raise InputError(f"the clear length l0 = {l0:g} m is more than l = {length:g} m between axes; swap them")
    if not_negative(h, "h") == 0:
        raise InputError("l0 needs the column's depth in that plane; give h")
    return min(l0 + h, length)


def least_side(shape: Polygon) -> float:
    # To a tenth of a millimetre, since circles are polygons.
    return round(shape.least_width, 4)


def gamma_n(shape: Polygon) -> Step:
    b = least_side(shape)
    factor = max(1.0, round(1.95 - 0.05 * b / cm, 12))
    return Step("gamma_n", "13.2.3", "1.95 - 0.05 b >= 1, b in cm", factor, values={"b": b})


@frozen
class Bending:
    """One plane of bending, with gamma_n already in its forces."""

    axis: str
    direction: tuple[float, float]  # the (Mx, My) of a unit moment
    Nd: float
    moments: Moments
    h: float
    i: float
    le: float
    cantilever: bool
    edition: int

    @property
    def slenderness(self) -> float:
        return self.le / self.i

    @property
    def M_min(self) -> float:
        return max(self.Nd, 0.0) * (0.015 + 0.03 * self.h)

    @property
    def M_A(self) -> float:
        """The size of the largest first-order moment."""
        return max(map(abs, self.moments.ordinates))

    @property
    def alpha_b(self) -> float:
        base, top = self.moments.base, self.moments.top
        if self.moments.between or self.M_min > self.M_A or self.M_A == 0:
            return 1.0
        if self.cantilever:
            if self.edition >= 2023 or abs(top) > abs(base):
                return 1.0
            return max(0.85, 0.8 + 0.2 * (base + top) / 2 / base)
        return max(0.4, 0.6 + 0.4 * (top / base if abs(base) >= abs(top) else base / top))

    @property
    def slenderness_limit(self) -> float:
        if self.Nd <= 0:
            return 90.0
        return min(max((25 + 12.5 * self.M_A / self.Nd / self.h) / self.alpha_b, 35.0), 90.0)

    @property
    def is_slender(self) -> bool:
        return self.Nd > 0 and self.slenderness >= self.slenderness_limit

    @property
    def peaks(self) -> list[tuple[float, float]]:
        """The sign and the size of each first-order moment that the critical section may have."""
        ordinates = self.moments.ordinates
        if self.M_min > self.M_A or self.M_A == 0:  # an imperfection decides the sign
            return [(1.0, self.M_A), (-1.0, self.M_A)]
        each_way = [(sense, max(sense * M for M in ordinates)) for sense in (1.0, -1.0)]
        # Without transverse load the smaller end moment peaks at its end, which is checked by itself.
        least = 0.0 if self.moments.between else self.M_A * (1 - 1e-9)
        return [(sense, size) for sense, size in each_way if size > least]

    def under_minimum(self) -> "Bending":
        """The same plane under the minimum moment alone, for which alpha_b is 1."""
        return evolve(self, moments=Moments(self.M_min, self.M_min))

    def steps(self) -> list[Step]:
        about = f"about {self.axis}"
        ends = {"base": self.moments.base, "top": self.moments.top}
        limit = {"M_A": self.M_A, "Nd": self.Nd, "h": self.h, "alpha_b": self.alpha_b}
        alpha_b = "0.8 + 0.2 MC / MA >= 0.85 (2014)" if self.cantilever else "0.6 + 0.4 MB / MA >= 0.4"
        return [
            Step(f"slenderness {about}", "15.8.2", "le / i", self.slenderness, values={"le": self.le, "i": self.i}),
            Step(
                f"M_min {about}", "11.3.3.4.3", "Nd (0.015 + 0.03 h)", self.M_min, "kNm", {"Nd": self.Nd, "h": self.h}
            ),
            Step(
                f"alpha_b {about}",
                "15.8.2",
                f"{alpha_b}; 1 below M_min or with transverse load",
                self.alpha_b,
                "",
                ends,
            ),
            Step(
                f"slenderness limit {about}",
                "15.8.2",
                "(25 + 12.5 M_A / (Nd h)) / alpha_b, from 35 to 90",
                self.slenderness_limit,
                values=limit,
            ),
        ]


def planes(column: Column, factor: float, edition: int) -> tuple[Bending, Bending]:
    shape, Nd, rest = column.section.polygon, column.Nd * factor, (column.cantilever, edition)
    ix, iy = math.sqrt(shape.Ix / shape.A), math.sqrt(shape.Iy / shape.A)
    return (
        Bending("x", (1.0, 0.0), Nd, column.Mx.scaled(factor), shape.h, ix, column.le_x, *rest),
        Bending("y", (0.0, 1.0), Nd, column.My.scaled(factor), shape.b, iy, column.le_y, *rest),
    )


def principal_planes(shape: Polygon, x: Bending, y: Bending) -> tuple[Bending, Bending] | None:
    """The weak and the strong plane of a skew section, such as an L, which buckles about neither x nor y."""
    if abs(shape.Ixy) <= _SKEW * math.sqrt(shape.Ix * shape.Iy):
        return None
    inertias, directions = np.linalg.eigh([[shape.Ix, shape.Ixy], [shape.Ixy, shape.Iy]])
    weak, strong = (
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
    )
    return weak, strong


def _projected(Mx: Moments, My: Moments, of_x: float, of_y: float) -> Moments:
    between = [(at, of_x * M + of_y * My.at(at)) for at, M in Mx.between]
    between += [(at, of_x * Mx.at(at) + of_y * M) for at, M in My.between]
    return Moments(of_x * Mx.base + of_y * My.base, of_x * Mx.top + of_y * My.top, tuple(sorted(between)))
