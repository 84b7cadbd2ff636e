"""Sections between two others: vertices and bars move in straight lines."""

from functools import cached_property

import numpy as np
from attrs import astuple, evolve, frozen

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.section.bars import Bar
from framekit.section.polygon import Polygon, Ring
from framekit.section.properties import Properties
from framekit.section.section import Section


@frozen
class Blend:
    first: Section
    second: Section

    def __attrs_post_init__(self) -> None:
        shapes = self.first.shape, self.second.shape
        if not (isinstance(shapes[0], Polygon) and isinstance(shapes[1], Polygon)):
            raise InputError("an outline cannot turn gradually into bare A and I; give both a shape, or make a step")
        if self.first.material != self.second.material:
            raise InputError("the material cannot vary gradually; use the same one, or make a step")
        if [len(ring) for ring in _rings(shapes[0])] != [len(ring) for ring in _rings(shapes[1])]:
            raise InputError("the outlines have different numbers of vertices or holes; match them, or make a step")

    @cached_property
    def _paired_rings(self) -> list[tuple[Array, Array]]:
        pairs = zip(_rings(self.first.polygon), _rings(self.second.polygon), strict=True)
        return [(np.array(first), _matched(np.array(first), np.array(second))) for first, second in pairs]

    def outline_at(self, share: float) -> Section:
        """The section without its bars, which is all that analysis needs."""
        outline, *holes = ((first + share * (second - first)).tolist() for first, second in self._paired_rings)
        return Section(Polygon(outline, tuple(holes)), self.first.material)

    def section_at(self, share: float) -> Section:
        first, second = self.first, self.second
        if evolve(first, shape=second.shape, bars=second.bars) != second:
            raise InputError("the steel and the diagram cannot vary gradually; use the same, or make a step")
        if [bar.As for bar in first.bars] != [bar.As for bar in second.bars]:
            raise InputError("the bars of a taper must be the same in number, order and size at both its ends")
        bars = [
            Bar(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y), a.diameter, a.area)
            for a, b in zip(first.bars, second.bars, strict=True)
        ]
        return evolve(first, shape=self.outline_at(share).shape, bars=bars)


@frozen
class PropertyBlend:
    """Between two sections of bare A and I. All vary linearly, but for I, whose root of this `power` does."""

    first: Section
    second: Section
    power: int

    def __attrs_post_init__(self) -> None:
        if self.first.material != self.second.material:
            raise InputError("the material cannot vary gradually; use the same one, or make a step")
        if [value is None for value in astuple(self.first.shape)] != [
            value is None for value in astuple(self.second.shape)
        ]:
            raise InputError("give both sections the same of A, I, shear_area and h, or make a step")

    def section_at(self, share: float) -> Section:
        values = zip(astuple(self.first.shape), astuple(self.second.shape), (1, self.power, 1, 1), strict=True)
        mixed = [a and ((1 - share) * a ** (1 / n) + share * b ** (1 / n)) ** n for a, b, n in values]
        return Section(Properties(*mixed), self.first.material)

    outline_at = section_at


def _rings(shape: Polygon) -> list[Ring]:
    return [shape.outline, *shape.holes]


def _matched(first: Array, second: Array) -> Array:
    """The second ring, started at the vertex that makes its edges most parallel to the first's.

    Two outlines that start at different corners would otherwise twist into each other.
    """
    heading_first, heading_second = (np.angle((np.roll(ring, -1, axis=0) - ring) @ [1, 1j]) for ring in (first, second))
    fit = [np.cos(np.roll(heading_second, -shift) - heading_first).sum() for shift in range(len(first))]
    return np.roll(second, -int(np.argmax(np.round(fit, 9))), axis=0)
