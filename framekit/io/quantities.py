"""Numbers written with their unit, such as "25 cm", "12,5 mm" or "2 tf/m"."""

import re
from typing import Any

from attrs import frozen

from framekit import units
from framekit.errors import InputError
from framekit.validation import number

Powers = tuple[int, int, int, int]  # force, length, angle, temperature

_FAMILIES: dict[Powers, dict[str, float]] = {
    (1, 0, 0, 0): {"N": units.N, "daN": 10 * units.N, "kN": units.kN, "MN": units.MN, "kgf": units.kgf, "tf": units.tf},
    (0, 1, 0, 0): {"m": units.m, "dm": 0.1, "cm": units.cm, "mm": units.mm},
    (1, -2, 0, 0): {"Pa": units.Pa, "kPa": units.kPa, "MPa": units.MPa, "GPa": units.GPa},
    (1, 1, 0, 0): {"Nm": units.N, "Nmm": 1e-6, "kNm": units.kNm, "kNcm": units.kNcm, "MNm": units.MN, "tfm": units.tf},
    (0, 0, 1, 0): {"rad": units.rad, "mrad": units.mrad, "deg": units.deg, "°": units.deg},
    (0, 0, 0, 1): {"C": 1.0, "°C": 1.0, "K": 1.0},
}
_SYMBOLS = {symbol: (size, powers) for powers, family in _FAMILIES.items() for symbol, size in family.items()}
# "KN" and "mpa" are plain enough; "mN" would not be MN, so mega needs its capital except before Pa.
_ANY_CASE = {symbol.casefold(): unit for symbol, unit in _SYMBOLS.items() if not symbol.startswith("MN")}

_SPELLINGS = str.maketrans({"²": "2", "³": "3", "⁴": "4", "º": "°", "\u2212": "-", "\xa0": " "})
_QUANTITY = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?)\s*([^\d.,\s].*|1/.*)?", re.ASCII)
_FACTOR = re.compile(r"([A-Za-z°]+)(?:\^|\*\*)?([1-4]?)")
_COMMA_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
# As Brazilians write 2500. Nobody pads a decimal with a zero, so only those are suspect.
_POINT_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}\.\d\d0")


@frozen
class Dimension:
    """Call it on a value from a file to get the number in base units."""

    name: str
    example: str
    powers: tuple[Powers, ...]
    largest_load: float = 0.0  # up to which a thousand times the value would be a believable load too

    def __call__(self, value: Any, name: str) -> float:
        if not isinstance(value, str):
            return number(value, name)
        cure = f'write a number, or a number and its unit such as "{self.example}"'
        match = _QUANTITY.fullmatch(value.translate(_SPELLINGS).strip())
        if not match or not match[2]:
            raise InputError(f'{name} = "{value}" is not {self.name}; {cure}')
        digits, symbol = match.groups()
        unit = _unit(symbol)
        if unit is None:
            raise InputError(f'{name} = "{value}" has the unknown unit "{symbol}"; {cure}')
        if unit[1] not in self.powers:
            raise InputError(f'{name} = "{value}" has a unit of the wrong dimension: it must be {self.name}; {cure}')
        decimal = float(digits.replace(",", "."))
        may_be_load = abs(1000 * decimal * unit[0]) <= self.largest_load
        if _COMMA_THOUSANDS.fullmatch(digits) or (may_be_load and _POINT_THOUSANDS.fullmatch(digits)):
            raise InputError(f'{name} = "{value}" is ambiguous; write {decimal:g} or {1000 * decimal:g}')
        return number(decimal * unit[0], name)


def _unit(symbol: str) -> tuple[float, tuple[int, ...]] | None:
    size, powers = 1.0, (0, 0, 0, 0)
    parts = symbol.replace("**", "^").split("/")
    if len(parts) > 3:
        return None
    for position, part in enumerate(parts):
        if position == 0 and len(parts) > 1 and part.strip() in ("", "1"):
            continue
        for factor in re.split(r"\s*[.*·-]\s*|\s+", part.strip(), maxsplit=3):
            match = _FACTOR.fullmatch(factor)
            unit = match and (_SYMBOLS.get(match[1]) or _ANY_CASE.get(match[1].casefold()))
            if not match or not unit:
                return None
            exponent = int(match[2] or 1) * (-1 if position else 1)
            size *= unit[0] ** exponent
            powers = tuple(total + exponent * power for total, power in zip(powers, unit[1], strict=True))  # type: ignore[assignment]
    return size, powers


LENGTH = Dimension("a length", "25 cm", ((0, 1, 0, 0),))
AREA = Dimension("an area", "3.14 cm2", ((0, 2, 0, 0),))
INERTIA = Dimension("a second moment of area", "45000 cm4", ((0, 4, 0, 0),))
FORCE = Dimension("a force", "100 kN", ((1, 0, 0, 0),), 20_000)
MOMENT = Dimension("a moment", "50 kN.m", ((1, 1, 0, 0),), 5000)
FORCE_PER_LENGTH = Dimension("a force per length", "20 kN/m", ((1, -1, 0, 0),), 500)
MOMENT_PER_LENGTH = Dimension("a moment per length", "5 kN.m/m", ((1, 0, 0, 0),))
STRESS = Dimension("a stress", "30 MPa", ((1, -2, 0, 0),))
UNIT_WEIGHT = Dimension("a weight per volume", "25 kN/m3", ((1, -3, 0, 0),))
TURNING_STIFFNESS = Dimension("a moment per rotation", "5000 kN.m/rad", ((1, 1, -1, 0), (1, 1, 0, 0)))
ANGLE = Dimension("an angle", "2 mrad", ((0, 0, 1, 0),))
TEMPERATURE = Dimension("a change of temperature", "15 C", ((0, 0, 0, 1),))
EXPANSION = Dimension("a strain per degree", "1e-5 /C", ((0, 0, 0, -1),))
