"""A column's first-order quantities, plane by plane (11.3.3.4.3, 13.2.3, 15.6, 15.8.2)."""

from collections.abc import Iterator
from functools import lru_cache

from attrs import field, frozen

from framekit.codes.nbr6118.imperfections import Creep, accidental_eccentricity
from framekit.column.moments import Moments
from framekit.errors import InputError
from framekit.section.polygon import Polygon
from framekit.units import cm
from framekit.validation import not_negative, positive
from framekit.verdicts import Step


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


@lru_cache(maxsize=1024)
def gamma_n(shape: Polygon) -> Step:
    b = least_side(shape)
    factor = max(1.0, round(1.95 - 0.05 * b / cm, 12))
    return Step("gamma_n", "13.2.3", "1.95 - 0.05 b >= 1, b in cm", factor, values={"b": b})


def gamma_n1(slenderness: float) -> Step:
    factor = max(1.0, slenderness / 140)
    return Step("gamma_n1", "15.8.1", "1 + (slenderness - 140) / 140 >= 1", factor, values={"slenderness": slenderness})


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
    minimum_moment: str
    creep: Creep | None = None
    slenderness: float = field(init=False)
    M_min: float = field(init=False)
    M_A: float = field(init=False)  # the size of the largest first-order moment
    alpha_b: float = field(init=False)
    slenderness_limit: float = field(init=False)
    is_slender: bool = field(init=False)

    @slenderness.default
    def _slenderness(self) -> float:
        return self.le / self.i

    @M_min.default
    def _M_min(self) -> float:
        return max(self.Nd, 0.0) * (0.015 + 0.03 * self.h)

    @M_A.default
    def _M_A(self) -> float:
        return max(map(abs, self.moments.ordinates))

    @alpha_b.default
    def _alpha_b(self) -> float:
        base, top = self.moments.base, self.moments.top
        if self.moments.between or self.M_min > self.M_A or self.M_A == 0:
            return 1.0
        if self.cantilever:
            if self.edition >= 2023 or abs(top) > abs(base):
                return 1.0
            return max(0.85, 0.8 + 0.2 * (base + top) / 2 / base)
        return max(0.4, 0.6 + 0.4 * (top / base if abs(base) >= abs(top) else base / top))

    @slenderness_limit.default
    def _slenderness_limit(self) -> float:
        if self.Nd <= 0:
            return 90.0
        return min(max((25 + 12.5 * self.M_A / self.Nd / self.h) / self.alpha_b, 35.0), 90.0)

    @is_slender.default
    def _is_slender(self) -> bool:
        return self.Nd > 0 and self.slenderness >= self.slenderness_limit

    @property
    def peaks(self) -> list[tuple[float, float]]:
        """The sign and the size of each first-order moment that the critical section may have."""
        ordinates = self.moments.ordinates
        if self.M_A == 0 or (self.M_min > self.M_A and self.minimum_moment != "none"):  # an imperfection's sign
            return [(1.0, self.M_A), (-1.0, self.M_A)]
        each_way = [(sense, max(sense * M for M in ordinates)) for sense in (1.0, -1.0)]
        # In a braced column without transverse load, the smaller end moment peaks at its end, checked by itself.
        least = 0.0 if self.moments.between or self.cantilever else self.M_A * (1 - 1e-9)
        return [(sense, size) for sense, size in each_way if size > least]

    @property
    def e_a(self) -> float:
        return accidental_eccentricity(self.le, self.cantilever)

    @property
    def e_cc(self) -> float:
        return self.e_cc_under(self.Nd)

    @property
    def M_added(self) -> float:
        """What creep, and the accidental eccentricity where it is used, add to the critical section."""
        return max(self.Nd, 0.0) * (self.e_cc + (self.e_a if self.minimum_moment == "accidental" else 0.0))

    def e_cc_under(self, Nd: float) -> float:
        """With the forces grown in proportion to this Nd."""
        if self.creep is None:
            return 0.0
        M1 = max(self.M_A, self.M_min if self.minimum_moment == "floor" else 0.0)
        return (M1 / self.Nd + (0.0 if self.minimum_moment == "none" else self.e_a)) * self.creep.growth(Nd)

    def equivalent(self, M1: float) -> float:
        """The first-order moment at the critical section."""
        return self.alpha_b * M1 + self.M_added

    def exceeds(self, slenderness: float) -> bool:
        return self.slenderness > slenderness * (1 + 1e-9)

    def scaled(self, factor: float) -> "Bending":
        return self if factor == 1 else self._under(self.Nd * factor, self.moments.scaled(factor))

    def under_minimum(self) -> "Bending":
        """The same plane under the minimum moment alone, for which alpha_b is 1."""
        return self._under(self.Nd, Moments(self.M_min, self.M_min))

    def _under(self, Nd: float, moments: Moments) -> "Bending":
        rest = self.h, self.i, self.le, self.cantilever, self.edition, self.minimum_moment, self.creep
        return Bending(self.axis, self.direction, Nd, moments, *rest)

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
            *self._imperfection_steps(),
        ]

    def _imperfection_steps(self) -> Iterator[Step]:
        if self.minimum_moment == "accidental" or (self.creep and self.minimum_moment != "none"):
            yield Step(f"e_a about {self.axis}", "11.3.3.4.2", "theta_1 le / 2", self.e_a, "cm", {"le": self.le})
        if self.creep:
            values = {"Nsg": self.creep.share * self.Nd, "Ne": self.creep.Ne, "phi": self.creep.coefficient}
            formula = "(Msg / Nsg + e_a) (exp(phi Nsg / (Ne - Nsg)) - 1), added to e1"
            yield Step(f"e_cc about {self.axis}", "15.8.4", formula, self.e_cc, "cm", values)
