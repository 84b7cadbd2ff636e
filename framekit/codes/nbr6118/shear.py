"""Shear with upright stirrups, by models I and II (17.4), and what follows from it (18.3.3.2)."""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Mask
from framekit.codes.member_rules import ShearForces
from framekit.codes.nbr6118.materials import mean_tensile_strength
from framekit.section.section import Section
from framekit.section.web import Web
from framekit.units import MPa, cm
from framekit.verdicts import Step

_MOST_FYWD, _MOST_FYWK = 435 * MPa, 500 * MPa
_LOAD_FACTOR = 1.4  # taken out of a compression that helps
# A tension below this share of fctd Ac cannot crack a section through, even where there is no moment.
_SLIGHT_TENSION = 0.3


@frozen(eq=False)
class Shear:
    """One section with one face stretched. `strut_angle` is None in model I."""

    section: Section
    web: Web
    strut_angle: float | None
    edition: int

    @cached_property
    def VRd2(self) -> float:
        concrete, angle = self.section.concrete, self.strut_angle or math.pi / 4
        return 0.27 * math.sin(2 * angle) * (1 - concrete.fck / (250 * MPa)) * concrete.fcd * self.web.bw * self.web.d

    @property
    def least(self) -> float:
        return 0.2 * self._fctm / self._fywk * self.web.bw

    def Vc(self, forces: ShearForces) -> Array:
        V, Nd, M, M_most = forces
        Ac, Vc0 = self.section.polygon.A, 0.6 * self._fctd * self.web.bw * self.web.d
        base = Vc0 * (1.0 if self.strut_angle is None else np.clip((self.VRd2 - V) / (self.VRd2 - Vc0), 0, 1))
        M0 = np.maximum(Nd, 0) / _LOAD_FACTOR * self.web.W / Ac
        is_all_stretched = (-Nd > _SLIGHT_TENSION * self._fctd * Ac) & (-Nd * self.web.lever >= M)
        return base * (1 + np.minimum(M0 / (M_most + 1e-12), 1)) * ~is_all_stretched

    def steel(self, forces: ShearForces) -> Array:
        """Asw / s for strength alone."""
        return np.maximum(forces.V - self.Vc(forces), 0) / (0.9 * self.web.d * self._fywd * self._cot)

    def is_cracked(self, forces: ShearForces) -> Mask:
        """A column that is not, and needs no steel, is spared the least stirrups (17.4.1.1.2 c)."""
        return forces.M / self.web.W - forces.Nd / self.section.polygon.A > 0.7 * self._fctm

    def most_spacing(self, V: Array) -> Array:
        d = self.web.d
        return np.where(0.67 * self.VRd2 >= V, min(0.6 * d, 30 * cm), min(0.3 * d, 20 * cm))

    def most_leg_gap(self, V: float) -> float:
        return min(self.web.d, 80 * cm) if 0.2 * self.VRd2 >= V else min(0.6 * self.web.d, 35 * cm)

    def shift(self, V: float, Vc: float) -> float:
        """a_l, by which the moment diagram is moved outwards."""
        if self.strut_angle is not None:
            return 0.5 * self.web.d * self._cot
        return self.web.d * (min(max(V / (2 * (V - Vc)), 0.5), 1.0) if Vc < V else 1.0)

    def strut_step(self, V: float) -> Step:
        concrete = self.section.concrete
        values = {"bw": self.web.bw, "d": self.web.d, "fck": concrete.fck, "fcd": concrete.fcd}
        formula = "VSd <= VRd2 = 0.27 (1 - fck / 250) fcd bw d" + (" sin 2 theta" if self.strut_angle else "")
        return Step("the shear on the struts", self._clause, formula, V, "kN", values, most=self.VRd2)

    def steel_step(self, V: float, Vc: float, Asw: float) -> Step:
        values = {"VSd": V, "Vc": Vc, "d": self.web.d, "fywd": self._fywd, "cot theta": self._cot}
        values |= {"bw": self.web.bw, "fctm": self._fctm, "fywk": self._fywk}
        formula = "(VSd - Vc) / (0.9 d fywd cot theta) >= 0.2 bw fctm / fywk"
        if Asw == 0:
            return Step(
                "the stirrups needed", "17.4.1.1.2", "none: uncracked, and VSd <= Vc", 0.0, "", {"VSd": V, "Vc": Vc}
            )
        return Step("the stirrups needed", self._clause, formula, Asw, "cm2_per_m", values)

    @property
    def _clause(self) -> str:
        return "17.4.2.2" if self.strut_angle is None else "17.4.2.3"

    @property
    def _cot(self) -> float:
        return 1.0 if self.strut_angle is None else 1 / math.tan(self.strut_angle)

    @cached_property
    def _fctm(self) -> float:
        return mean_tensile_strength(self.section.concrete.fck, self.edition)

    @property
    def _fctd(self) -> float:
        return 0.7 * self._fctm * self.section.concrete.fcd / self.section.concrete.fck

    @property
    def _fywk(self) -> float:
        assert self.section.steel is not None
        return min(self.section.steel.fyk, _MOST_FYWK)

    @property
    def _fywd(self) -> float:
        assert self.section.steel is not None
        return min(self.section.steel.fyd, _MOST_FYWD)
