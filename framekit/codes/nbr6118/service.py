"""A beam in service: cracking, deflection with creep, and crack width (17.3, Tables 13.3 and 13.4)."""

from functools import cached_property

import numpy as np
import shapely
from attrs import frozen

from framekit.codes.nbr6118.materials import mean_tensile_strength
from framekit.section.bars import diameters, positions
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP, face_bars, parts_at, web_of
from framekit.units import MPa
from framekit.verdicts import Step

_MODULAR_RATIO = 15.0


def equivalent_inertia(Ic: float, III: float, Mr: float, Ma: float) -> float:
    """Branson's (17.3.2.1.1)."""
    uncracked = min(Mr / Ma, 1.0) ** 3 if Ma else 1.0
    return min(uncracked * Ic + (1 - uncracked) * III, Ic)


def creep_factor(loading_age: float, compression_ratio: float) -> float:
    """alpha_f (17.3.2.1.2), for an age in months."""
    so_far = min(0.68 * 0.996**loading_age * loading_age**0.32, 2.0) if loading_age < 70 else 2.0
    return (2 - so_far) / (1 + 50 * compression_ratio)


@frozen(eq=False)
class Service:
    """One section with one face stretched."""

    section: Section
    face: int
    edition: int

    def total_deflection(self, elastic: float, Ma: float, span: float, loading_age: float) -> Step:
        """From the deflection of the gross section under the quasi-permanent load."""
        web, others = web_of(self.section, self.face), face_bars(self.section)[1 - self.face]
        compressed = float(others @ [bar.As or 0.0 for bar in self.section.bars])
        width = np.diff(parts_at(self.section.polygon._edges, self._level(1 - self.face))).sum()
        alpha_f = creep_factor(loading_age, compressed / (float(width) * web.d))
        values = self._stiffness(Ma) | {"a_gross": elastic, "alpha_f": alpha_f, "l": span}
        deflection = elastic * values["Ic"] / values["Ieq"] * (1 + alpha_f)
        formula = "a_gross (Ic / Ieq) (1 + alpha_f) <= l / 250; Ieq = (Mr / Ma)^3 Ic + (1 - (Mr / Ma)^3) III"
        return Step("the final deflection", "17.3.2.1", formula, deflection, "mm", values, most=span / 250)

    def live_deflection(self, elastic: float, Ma: float, span: float) -> Step:
        """From the deflection of the gross section under the live load alone; Ma is that of the whole load."""
        values = self._stiffness(Ma) | {"a_gross": elastic, "l": span}
        deflection, formula = elastic * values["Ic"] / values["Ieq"], "a_gross (Ic / Ieq) <= l / 350"
        return Step("the deflection under live load", "Table 13.3", formula, deflection, "mm", values, most=span / 350)

    def frame_deflection(self, deflection: float, span: float) -> Step:
        """From an analysis of the frame in which each span has its own Ieq / (1 + alpha_f)."""
        name, formula = "the final deflection with what carries it", "a <= l / 250"
        return Step(name, "17.3.2.1", formula, deflection, "mm", {"l": span}, most=span / 250)

    def crack_width(self, Nd: float, M: float, limit: float) -> Step:
        """Under the frequent combination, with M the size of the moment."""
        section, steel, held = self.section, self.section.steel, face_bars(self.section)[self.face]
        assert steel is not None
        formula = "the lesser of k 3 sigma_s / fctm and k (4 / rho_r + 45); k = diameter sigma_s / (12.5 eta_1 Es)"
        values = {"M": M, "N": Nd}
        tension = M / (self._shape_factor * web_of(section, self.face).W) - Nd / section.polygon.A
        if tension <= 0.7 * self._fctm:
            return Step("the crack width", "17.3.3.2", "uncracked: M < Mr", 0.0, "mm", values, most=limit)
        strains = section._sized.cracked(steel.Es / _MODULAR_RATIO, Nd, M if self.face == BOTTOM else -M)[1]
        stress = max(0.0, float(-steel.Es * strains[held].min(initial=0.0)))
        diameter = float(diameters(section.bars)[held].max(initial=0.0))
        k = diameter * stress / (12.5 * self._bond * steel.Es)
        values |= {"sigma_s": stress, "diameter": diameter, "rho_r": self._rho_r, "fctm": self._fctm}
        width = k * min(3 * stress / self._fctm, 4 / self._rho_r + 45)
        return Step("the crack width", "17.3.3.2", formula, width, "mm", values, most=limit)

    def _stiffness(self, Ma: float) -> dict[str, float]:
        Ic, Mr = self.section.polygon.Ix, self._shape_factor * self._fctm * web_of(self.section, self.face).W
        Mr *= 0.5 if self._is_plain else 1.0
        return {"Ma": Ma, "Mr": Mr, "Ic": Ic, "III": self._III, "Ieq": equivalent_inertia(Ic, self._III, Mr, Ma)}

    @cached_property
    def _III(self) -> float:
        E, M = self.section.concrete.E, 1.0 if self.face == BOTTOM else -1.0
        return M / (E * self.section._sized.cracked(E, 0.0, M)[0])

    @cached_property
    def _shape_factor(self) -> float:
        """1.5 for a rectangle, 1.3 with a stretched flange, and 1.2 for a T or anything else (17.3.1)."""
        shape = self.section.polygon
        if shape.is_rectangle:
            return 1.5
        stretched = np.diff(parts_at(shape._edges, self._level(self.face))).sum()
        return 1.3 if stretched > 1.5 * web_of(self.section, self.face).bw else 1.2

    @cached_property
    def _rho_r(self) -> float:
        """The face's steel over the concrete within 7.5 diameters of it."""
        held = face_bars(self.section)[self.face]
        if not held.any():
            return 1.0
        centres, sizes = positions(self.section.bars)[held], diameters(self.section.bars)[held]
        reach = 7.5 * sizes[:, None]
        around = shapely.union_all(shapely.box(*(centres - reach).T, *(centres + reach).T))
        return float(np.pi / 4 * sizes @ sizes / shapely.intersection(around, self.section.polygon._region).area)

    @property
    def _is_plain(self) -> bool:
        return self.section.steel is not None and self.section.steel.fyk < 400 * MPa

    @property
    def _bond(self) -> float:
        """eta_1: only CA-50 is taken as ribbed."""
        return 2.25 if self.section.steel and 400 * MPa <= self.section.steel.fyk < 600 * MPa else 1.0

    @property
    def _fctm(self) -> float:
        return mean_tensile_strength(self.section.concrete.fck, self.edition)

    def _level(self, face: int) -> float:
        """Just inside a face."""
        shape = self.section.polygon
        return shape.bounds[1] + shape.h * (0.98 if face == TOP else 0.02)
