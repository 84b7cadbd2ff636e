"""Cover and least concrete class of beams and columns (Tables 7.1 and 7.2)."""

import numpy as np

from framekit.section.bars import positions
from framekit.section.section import Section
from framekit.units import MPa, mm
from framekit.validation import choice
from framekit.verdicts import Step

COVER = {"I": 25 * mm, "II": 30 * mm, "III": 40 * mm, "IV": 50 * mm}
LEAST_CLASS = {"I": 20 * MPa, "II": 25 * MPa, "III": 30 * MPa, "IV": 40 * MPa}
THINNEST_TIE, THINNEST_BAR = 5 * mm, 10 * mm


def steps(section: Section, cover: float | None, exposure: str | None) -> list[Step]:
    found = []
    if exposure is not None:
        exposure = choice(exposure, "exposure", COVER)
        cover = COVER[exposure]
        least = LEAST_CLASS[exposure]
        found.append(
            Step("fck", "Table 7.1", f"least class in exposure {exposure}", section.concrete.fck, "MPa", least=least)
        )
    if cover is not None:
        radii = np.array([(bar.diameter or THINNEST_BAR) / 2 for bar in section.bars])
        left = float((section.polygon.distance_inside(positions(section.bars)) - radii).min()) - THINNEST_TIE
        found.append(Step("the cover over a 5 mm tie", "7.4.7", "c >= c_nom", round(left, 4), "mm", least=cover))
    return found
