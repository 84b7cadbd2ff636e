"""The symbols of the calculation steps: the unit in which engineers read each, and how it is set."""

import re
import unicodedata
from collections.abc import Mapping

from markupsafe import Markup, escape

from framekit.report.document import as_text, in_unit, unit_sign

_BY_UNIT = {
    "kN": "N Nd Nk Nsg Ne VSd Vc",
    "kNm": "M Md Md,min dM M_Rd Ma Mr M1 M_A M_added base top",
    # h stays in m, which the formulas of the minimum moment and of the curvature need.
    "m": "x l le H h",
    "cm": "a_l b bw d i",
    "mm": "a_gross diameter stirrup",
    "cm4": "Ic III Ieq",
    "cm2": "Ac",
    "MPa": "fck fcd fctm fywk fywd sigma_s",
    "1/m": "1/r",
    "kN.m²": "EIsec",
    "1/(kN.m²)": "1/EI",
    "": "alpha_b alpha_f nu phi rho_r slenderness",
}
UNITS = {symbol: unit for unit, symbols in _BY_UNIT.items() for symbol in symbols.split()} | {"cot theta": ""}
_SHOWN = {"base": "M_base", "top": "M_top", "stirrup": "Ø_t"}
_BASE_UNITS = "[kN, m]"

_GREEK = re.compile(r"\b(alpha|gamma|eta|theta|nu|rho|sigma|phi|eps)(?=_|\b)")
_SIGNS = {"<=": "≤", ">=": "≥", "+-": "±", "sqrt": "√", "^2": "²", "^3": "³", "cm2": "cm²", "III": "I_II"}
_TERM = re.compile(r"(cotg? )?\S+ = -?\d\S*( \S+)?(?=;|$)")
_SUBSCRIPT = re.compile(r"_([^\W_]+)")


def with_units(values: Mapping[str, float]) -> str:
    """Such as "le = 3.5 m; i = 17.32 cm". A symbol that the table lacks says that it is in base units."""
    terms = []
    for symbol, value in values.items():
        unit = UNITS.get(symbol, _BASE_UNITS)
        # What is left of a zero by rounding would show as 3e-15.
        shown = in_unit(0.0 if abs(value) < 1e-9 and unit in ("kN", "kNm", "m") else value, unit)
        terms.append(f"{_SHOWN.get(symbol, symbol)} = {as_text(shown, 'en')} {unit_sign(unit)}".strip())
    return "; ".join(terms)


def typeset(text: str) -> Markup:
    """With Greek letters, signs and subscripts, up to any name in quotes."""
    own, quote, rest = text.partition(" '")
    own = _GREEK.sub(lambda name: unicodedata.lookup(f"GREEK SMALL LETTER {name[0].replace('eps', 'epsilon')}"), own)
    for typed, sign in _SIGNS.items():
        own = own.replace(typed, sign)
    # A symbol, its value and its unit stay on one line.
    own = _TERM.sub(lambda term: term[0].replace(" ", "\N{NO-BREAK SPACE}"), own)
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(own)))) + quote + rest
