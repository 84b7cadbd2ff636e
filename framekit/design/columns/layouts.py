"""The layouts of bars that a column could have, from the lightest up."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from attrs import evolve

from framekit.codes.member_rules import BarRules
from framekit.design.quantities import bar_area
from framekit.errors import InputError
from framekit.section.layouts import perimeter_bars, rectangle_bars
from framekit.section.section import Section

_CLOSER = 0.93  # from one spacing round an outline to the next


class Layout(NamedTuple):
    """A rectangle's bars are counted by side, and another outline's spaced round it. A pattern has neither."""

    number: int
    size: float
    tie: float
    inset: float = 0.0
    sides: tuple[int, int] | None = None
    spacing: float | None = None

    @property
    def area(self) -> float:
        return self.number * bar_area(self.size)


@lru_cache(maxsize=8192)
def with_bars(section: Section, layout: Layout) -> Section | None:
    """None if they do not fit."""
    try:
        if layout.sides and section.polygon.is_rectangle:
            return evolve(section, bars=rectangle_bars(section.polygon, layout.inset, *layout.sides, layout.size))
        if layout.spacing:
            return evolve(
                section,
                bars=perimeter_bars(section.polygon, layout.inset, spacing=layout.spacing, diameter=layout.size),
            )
        return (
            evolve(section, bars=[evolve(bar, diameter=layout.size) for bar in section.bars]) if section.bars else None
        )
    except InputError:
        return None


@lru_cache(maxsize=1024)
def layouts_for(section: Section, rules: BarRules, cover: float, thinnest_tie: float) -> list[Layout]:
    """By the area of their bars. A section with a pattern keeps its places."""
    found: list[Layout] = []
    for size in rules.column_bars(section.polygon):
        tie = max(rules.thinnest_tie(size), thinnest_tie)
        plain = Layout(len(section.bars), size, tie, max(cover + tie, size) + size / 2)
        found += (
            [plain]
            if section.bars
            else (_rectangular if section.polygon.is_rectangle else _round)(section, rules, plain)
        )
    return sorted(found, key=lambda layout: (layout.area, layout.number))


def _rectangular(section: Section, rules: BarRules, plain: Layout) -> Iterator[Layout]:
    """Bars gathered on two faces, for bending one way, or spread about evenly."""
    shape, pitch = section.polygon, plain.size + rules.side_gap(plain.size)
    spans = shape.b - 2 * plain.inset, shape.h - 2 * plain.inset
    fewest = [max(2, math.ceil(span / rules.widest_column_spacing(shape) - 1e-9) + 1) for span in spans]
    for nx in range(fewest[0], int(spans[0] / pitch + 1e-9) + 2):
        for ny in range(fewest[1], int(spans[1] / pitch + 1e-9) + 2):
            is_even = abs((nx - 1) * spans[1] - (ny - 1) * spans[0]) <= max(spans) / 2
            if is_even or nx <= fewest[0] + 1 or ny <= fewest[1] + 1:
                yield plain._replace(number=2 * (nx + ny) - 4, sides=(nx, ny))


def _round(section: Section, rules: BarRules, plain: Layout) -> Iterator[Layout]:
    spacing, counts = rules.widest_column_spacing(section.polygon), set()
    while spacing >= plain.size + rules.side_gap(plain.size):
        try:
            count = len(perimeter_bars(section.polygon, plain.inset, spacing=spacing))
        except InputError:  # the cover leaves no room
            return
        if count not in counts:
            counts.add(count)
            yield plain._replace(number=count, spacing=spacing)
        spacing *= _CLOSER
