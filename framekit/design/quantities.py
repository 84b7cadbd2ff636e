"""Steel, concrete and formwork."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
from attrs import field, frozen

from framekit.design.options import Prices
from framekit.frame.members import Member
from framekit.section.polygon import Polygon
from framekit.section.section import Section

STEEL_DENSITY = 7850.0  # kg/m3

Volume = tuple[float | None, float]  # a diameter, and the m3 of steel that have it


@frozen
class Quantities:
    """`steel` is kg by diameter; None stands for steel known only by its area. The others are m3 and m2."""

    steel: Mapping[float | None, float] = field(factory=dict)
    concrete_volume: float = 0.0
    formwork_area: float = 0.0

    @property
    def steel_mass(self) -> float:
        return sum(self.steel.values())

    def cost(self, prices: Prices) -> float:
        concrete, formwork = prices.concrete * self.concrete_volume, prices.formwork * self.formwork_area
        return prices.steel * self.steel_mass + concrete + formwork


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def of_member(member: Member, steel: Iterable[Volume] = (), open_side: int = 0) -> Quantities:
    """From node to node. `open_side` is the sense along local y in which faces need no form."""
    breaks = (0.0, 1.0) if isinstance(member.profile, Section) else sorted(set(member.profile.breaks))
    volume = formwork = 0.0
    for start, end in pairwise(breaks):
        for gauss in (-(3**-0.5), 3**-0.5):
            shape = member.section_at((start + end + gauss * (end - start)) / 2, bars=False).shape
            volume += shape.A * (end - start) * member.length / 2
            if isinstance(shape, Polygon):
                formwork += _formed_length(shape, open_side) * (end - start) * member.length / 2
    masses = ((diameter, STEEL_DENSITY * steel_volume) for diameter, steel_volume in steel)
    return Quantities(_by_diameter(masses), volume, formwork)


def bars_along(x: Sequence[float], sections: Sequence[Section]) -> list[Volume]:
    """The bars of the sections at these places."""
    weights = np.convolve(np.abs(np.diff(x)), [0.5, 0.5]).tolist()
    lengths: dict[Section, float] = defaultdict(float)
    for section, weight in zip(sections, weights, strict=True):
        lengths[section] += weight
    return [(bar.diameter, (bar.As or 0.0) * length) for section, length in lengths.items() for bar in section.bars]


def total(parts: Sequence[Quantities]) -> Quantities:
    return Quantities(
        _by_diameter(mass for part in parts for mass in part.steel.items()),
        sum(part.concrete_volume for part in parts),
        sum(part.formwork_area for part in parts),
    )


def _by_diameter(masses: Iterable[tuple[float | None, float]]) -> dict[float | None, float]:
    found: dict[float | None, float] = defaultdict(float)
    for diameter, mass in masses:
        found[diameter and round(diameter, 6)] += mass
    return {diameter: found[diameter] for diameter in sorted(found, key=lambda one: one or math.inf) if found[diameter]}


@lru_cache(maxsize=1024)
def _formed_length(shape: Polygon, open_side: int) -> float:
    x0, y0, x1, y1 = shape._edges.T
    level = shape.bounds[3 if open_side > 0 else 1]
    is_open = (np.abs(y0 - level) < 1e-9) & (np.abs(y1 - level) < 1e-9) & bool(open_side)
    return float(np.hypot(x1 - x0, y1 - y0)[~is_open].sum())
