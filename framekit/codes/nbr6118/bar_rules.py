"""The bars on the market, and the rules for placing them (17.3.5.2.3, 18.2.4, 18.3, 18.4)."""

import math

import numpy as np
from attrs import frozen

from framekit.codes.nbr6118 import column_detailing
from framekit.codes.nbr6118.materials import GROUP_I
from framekit.codes.nbr6118.slenderness import least_side
from framekit.section.bars import clear_gaps, diameters, positions
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.section.web import Web
from framekit.units import MPa, cm, cm2, mm
from framekit.verdicts import Step


@frozen
class BarRules:
    aggregate: float

    beam_bars = tuple(size * mm for size in (8, 10, 12.5, 16, 20, 25, 32))
    skin_bars = tuple(size * mm for size in (6.3, 8, 10, 12.5))
    stirrups = tuple(size * mm for size in (5, 6.3, 8, 10, 12.5))
    share_to_supports = 1 / 3

    def side_gap(self, diameter: float) -> float:
        return max(20 * mm, diameter, 1.2 * self.aggregate)

    def layer_gap(self, diameter: float) -> float:
        return max(20 * mm, diameter, 0.5 * self.aggregate)

    def hooks(self, stirrup: float) -> float:
        """The length that a stirrup's two hooks add."""
        return 2 * max(5 * stirrup, 5 * cm)

    def thickest_stirrup(self, web: Web) -> float:
        return web.bw / 10

    def skin(self, section: Section, web: Web) -> tuple[float, float]:
        """The steel on each side of the web, and its greatest spacing."""
        h = section.polygon.h
        return min(0.001 * web.bw, 5 * cm2) * h * (h > 60 * cm + 1e-9), min(20 * cm, web.d / 3)

    def beam_steps(self, section: Section, web: Web) -> list[Step]:
        found = [Step("the web's width", "13.2.2", "bw >= 12 cm", round(web.bw, 4), "cm", least=12 * cm)]
        if len(section.bars) > 1 and all(bar.diameter for bar in section.bars):
            centres, sizes = positions(section.bars), diameters(section.bars)
            first, second, gaps = clear_gaps(centres, sizes, max(20 * mm, 1.2 * self.aggregate))
            thicker = np.maximum(np.maximum(sizes[first], sizes[second]), 20 * mm)
            is_level = np.abs(centres[first, 1] - centres[second, 1]) < thicker
            gaps, needed = gaps.round(5), np.maximum(thicker, np.where(is_level, 1.2, 0.5) * self.aggregate)
            worst = (gaps - needed).argmin()
            formula = "gap >= 20 mm, diameter, 1.2 aggregate (0.5 between layers)"
            found.append(Step("the least clear gap", "18.3.2.2", formula, gaps[worst], "mm", least=needed[worst]))
        return found

    def column_bars(self, shape: Polygon) -> list[float]:
        return [size for size in self.beam_bars[1:] if size <= max(least_side(shape) / 8, 10 * mm) + 1e-9]

    def widest_column_spacing(self, shape: Polygon) -> float:
        return min(2 * least_side(shape), 40 * cm)

    def column_steel(self, section: Section, Nd: float) -> tuple[float, float]:
        """The least and the most."""
        return column_detailing.least_steel(section, Nd), column_detailing.most_steel(section, 0.0).most or math.inf

    def column_steps(self, section: Section) -> list[Step]:
        """The rules that another layout of bars could mend."""
        return list(column_detailing.bar_steps(section, self.aggregate))

    def thinnest_tie(self, bar: float) -> float:
        return min((size for size in self.stirrups if size >= bar / 4 - 0.05 * mm), default=self.stirrups[-1])

    def tie_spacing(self, section: Section, bar: float) -> float:
        """For the thinnest bar. Above C50 it is halved, as the code recommends."""
        per_diameter = 24 if section.steel and section.steel.fyk < 400 * MPa else 12
        spacing = min(20 * cm, least_side(section.polygon), per_diameter * bar)
        return spacing / 2 if section.concrete.fck > GROUP_I else spacing

    def tie_reach(self, tie: float) -> tuple[float, int]:
        """How far along a face a tie's corner protects bars, and how many, its own included."""
        return 20 * tie, 3
