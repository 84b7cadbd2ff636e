"""Concrete and steel (sections 8 and 17.2.2). The code's formulas take fck in MPa."""

import math
import re

from framekit.errors import InputError
from framekit.materials import STRESS_UNITS, Steel
from framekit.section.section import Section
from framekit.units import GPa, MPa
from framekit.validation import choice, number, plausible

AGGREGATES = {"basalt": 1.2, "diabase": 1.2, "granite": 1.0, "gneiss": 1.0, "limestone": 0.9, "sandstone": 0.7}
STEELS = {"CA-25": 250 * MPa, "CA-50": 500 * MPa, "CA-60": 600 * MPa, "CA-50A": 500 * MPa, "CA-50B": 500 * MPa}
GROUP_I = 50 * MPa


def strength_of(grade: object) -> float:
    """fck from a grade such as "C30", or from a number (8.2.1)."""
    if not isinstance(grade, str):
        return plausible(number(grade, "fck"), "fck", "kN/m2", 20 * MPa, 90 * MPa, STRESS_UNITS)
    match = re.fullmatch(r"C[ -]?(\d\d)", grade.strip(), re.IGNORECASE)
    if not match or not 20 <= int(match[1]) <= 90:
        raise InputError(f"there is no concrete grade {grade!r}; NBR 6118 covers 'C20' to 'C90'")
    return int(match[1]) * MPa


def brittleness(fck: float, edition: int) -> float:
    """eta_c (8.2.10.1), since 2023."""
    return min(1.0, (40 * MPa / fck) ** (1 / 3)) if edition >= 2023 else 1.0


def mean_tensile_strength(fck: float, edition: int) -> float:
    """fctm (8.2.5)."""
    f = fck / MPa
    if fck <= GROUP_I:
        return 0.3 * f ** (2 / 3) * MPa
    return 2.12 * math.log(1 + (0.1 * (f + 8) if edition >= 2023 else 0.11 * f)) * MPa


def initial_modulus(fck: float, aggregate: str = "granite") -> float:
    """Eci (8.2.8)."""
    f = fck / MPa
    granite = 5600 * math.sqrt(f) if fck <= GROUP_I else 21500 * (f / 10 + 1.25) ** (1 / 3)
    return AGGREGATES[choice(aggregate, "aggregate", AGGREGATES)] * granite * MPa


def secant_share(fck: float) -> float:
    """alpha_i = Ecs / Eci (8.2.8)."""
    return min(1.0, 0.8 + 0.2 * fck / (80 * MPa))


def design_diagrams(fck: float, fcd: float, edition: int) -> dict[str, float]:
    """The parabola-rectangle (8.2.10.1) and the block (17.2.2 e), as fields of `Concrete`."""
    above = max(0.0, fck / MPa - 50)
    fading = ((90 - fck / MPa) / 100) ** 4
    eps_cu = (2.6 + 35 * fading if above else 3.5) / 1000
    strength = brittleness(fck, edition) * fcd
    return {
        "peak_stress": 0.85 * strength,
        # At C90 the formula passes eps_cu by a hair.
        "eps_c2": min((2.0 + 0.085 * above**0.53) / 1000, eps_cu),
        "eps_cu": eps_cu,
        "exponent": 1.4 + 23.4 * fading if above else 2.0,
        "block_stress": 0.85 * (1 - above / 200) * strength,
        "block_depth": 0.8 - above / 400,
        "block_narrowing": 0.9,
    }


def steel(grade: object, gamma_s: float) -> Steel:
    """8.3. The classes A and B are those of NB-1/78, where B is cold-worked."""
    spelt = re.sub(r"(?i)^\s*CA[ -]?", "CA-", grade) if isinstance(grade, str) else grade
    name = choice(spelt, "steel", STEELS)
    fyk, limit = STEELS[name], 0.7 if name == "CA-50B" else 1.0
    return Steel(name=name, fyk=fyk, fyd=fyk / gamma_s, Es=210 * GPa, eps_su=0.01, proportional_limit=limit)


def require_own(section: Section, code: str, gamma_c: float, gamma_s: float) -> None:
    """Materials carry their edition and their partial factors, so they must be this code's."""
    concrete, steel = section.concrete, section.steel
    if concrete.code not in (None, code):
        raise InputError(f"the concrete was made by {concrete.code}, not {code}; use one edition for both")
    made_with = [("gamma_c", concrete.fck / concrete.fcd, gamma_c)] if concrete.code else []
    made_with += [("gamma_s", steel.fyk / steel.fyd, gamma_s)] if steel and steel.name in STEELS else []
    for name, own, asked in made_with:
        if not math.isclose(own, asked):
            raise InputError(f"the materials were made with {name} = {own:g}, not {asked:g}; make them with this code")
