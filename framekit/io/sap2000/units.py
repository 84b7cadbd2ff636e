"""The units that SAP2000 names."""

from collections.abc import Mapping
from typing import NamedTuple

from framekit import units
from framekit.io.sap2000.tables import Row

_POUND = 0.45359237 * units.kgf
FORCES = {"n": units.N, "kn": units.kN, "kgf": units.kgf, "tonf": units.tf, "lb": _POUND, "kip": 1000 * _POUND}
LENGTHS = {"mm": units.mm, "cm": units.cm, "m": units.m, "in": 0.0254, "ft": 0.3048}
_DEGREES = {"c": 1.0, "f": 5 / 9}


class Units(NamedTuple):
    """Their sizes in kN, m and degrees Celsius."""

    force: float
    length: float
    degree: float = 1.0

    @property
    def moment(self) -> float:
        return self.force * self.length

    @property
    def per_length(self) -> float:
        return self.force / self.length

    @property
    def stress(self) -> float:
        return self.force / self.length**2


def units_of(program_control: Row) -> Units:
    given = program_control.text("CurrUnits")
    names = [name.strip() for name in given.casefold().replace(";", ",").split(",")]
    if len(names) != 3 or names[0] not in FORCES or names[1] not in LENGTHS or names[2] not in _DEGREES:
        raise program_control.error(f'the units "{given[:40]}" are not known; export it in others, such as "KN, m, C"')
    return Units(FORCES[names[0]], LENGTHS[names[1]], _DEGREES[names[2]])


def name_of(size: float, sizes: Mapping[str, float]) -> str:
    nearest = min(sizes, key=lambda name: abs(sizes[name] - size))
    return {"n": "N", "kn": "kN"}.get(nearest, nearest)
