"""The code as analysis and design meet it."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from attrs import frozen

from framekit.codes.nbr6118 import beams, materials, stability
from framekit.codes.nbr6118.bar_rules import BarRules
from framekit.codes.nbr6118.column_duty import ColumnDuty
from framekit.codes.nbr6118.column_options import Options
from framekit.codes.nbr6118.durability import Durability
from framekit.codes.nbr6118.service import Service
from framekit.codes.nbr6118.shear import Shear
from framekit.codes.stability import Stability
from framekit.column.column import Column
from framekit.frame.model import Frame
from framekit.section.section import Section
from framekit.section.web import web_of
from framekit.validation import from_keys

# A frame has the same few sections many times over.
_shear, _service = lru_cache(maxsize=4096)(Shear), lru_cache(maxsize=4096)(Service)


@frozen
class Rules:
    name: str
    edition: int
    gamma_c: float
    gamma_s: float

    def own(self, section: Section) -> Section:
        materials.require_own(section, self.name, self.gamma_c, self.gamma_s)
        return section

    def modelled(self, frame: Frame) -> Frame:
        return stability.modelled(frame, cracked=frame.analysis.cracked)

    def amplification(self, frame: Frame) -> dict[str, float]:
        return stability.amplification(frame)

    def sway(self, frame: Frame, bracing: str) -> Stability:
        return stability.check(frame, bracing, with_critical_load=False)

    def durability(self, cover: float | None, exposure: str | None) -> Durability:
        return Durability.of(cover, exposure)

    def bars(self, aggregate: float) -> BarRules:
        return BarRules(aggregate)

    def beam(self, section: Section) -> beams.Rules:
        return beams.Rules(self.own(section), self.edition)

    def shear(self, section: Section, face: int, strut_angle: float | None) -> Shear:
        return _shear(section, web_of(section, face), strut_angle, self.edition)

    def service(self, section: Section, face: int) -> Service:
        return _service(section, face, self.edition)

    def column_options(self, options: Mapping[str, Any]) -> Options:
        return from_keys(Options, options)

    def column_duty(self, loadings: Sequence[Column], options: Options) -> ColumnDuty:
        for section in loadings[0]._sections:
            self.own(section)
        return ColumnDuty(loadings, options, self.edition)
