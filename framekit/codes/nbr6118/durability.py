"""Cover, least concrete class and crack width, by exposure (Tables 7.1, 7.2 and 13.4)."""

from functools import lru_cache

import numpy as np
from attrs import frozen

from framekit.errors import InputError
from framekit.section.bars import positions
from framekit.section.section import Section
from framekit.units import MPa, mm
from framekit.validation import choice
from framekit.verdicts import Step

COVER = {"I": 25 * mm, "II": 30 * mm, "III": 40 * mm, "IV": 50 * mm}
LEAST_CLASS = {"I": 20 * MPa, "II": 25 * MPa, "III": 30 * MPa, "IV": 40 * MPa}
CRACK_WIDTH = {"I": 0.4 * mm, "II": 0.3 * mm, "III": 0.3 * mm, "IV": 0.2 * mm}
_USUAL, _RELIEF, _THINNEST_BAR = "II", 5 * mm, 10 * mm


@frozen
class Durability:
    cover: float
    crack_width: float
    exposure: str | None

    @classmethod
    def of(cls, cover: float | None, exposure: str | None) -> "Durability":
        exposure = None if exposure is None else choice(exposure, "exposure", COVER)
        if exposure and cover and cover < COVER[exposure] - _RELIEF - 1e-9:
            raise InputError(
                f"exposure {exposure} needs a cover of {COVER[exposure] / mm:g} mm, or 5 mm less; raise it"
            )
        return cls(cover or COVER[exposure or _USUAL], CRACK_WIDTH[exposure or _USUAL], exposure)

    def steps(self, section: Section, stirrup: float) -> list[Step]:
        return list(_remembered(self, section, stirrup))

    def _steps(self, section: Section, stirrup: float) -> list[Step]:
        sizes = np.array([bar.diameter or _THINNEST_BAR for bar in section.bars])
        clear = section.polygon._distance_inside(positions(section.bars)) - sizes / 2
        left, values = round(float(clear.min()) - stirrup, 4), {"stirrup": stirrup}
        found = [Step("the cover over the stirrups", "7.4.7", "c >= c_nom", left, "mm", values, least=self.cover)]
        if (thinnest := round(float((clear / sizes).min()), 4)) < 1:
            found.append(Step("a bar's cover over its diameter", "7.4.7", "c >= diameter", thinnest, least=1.0))
        if self.exposure:
            # A cover below the table's needs concrete of a higher class.
            least = LEAST_CLASS[self.exposure] + 5 * MPa * (self.cover < COVER[self.exposure] - 1e-9)
            found.append(Step("fck", "Table 7.1", "fck >= fck,min", section.concrete.fck, "MPa", least=least))
        return found


_remembered = lru_cache(maxsize=4096)(Durability._steps)  # a frame has the same few sections many times over
