"""A column and its first-order design forces."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import frozen

from framekit.errors import InputError, concerning
from framekit.section.section import Section
from framekit.units import cm, mm
from framekit.validation import checked, flag, from_keys, instance_of, items, number, pair, plausible, positive


def _ordinates(value: Any, name: str) -> tuple[tuple[float, float], ...]:
    points = tuple(pair(point, f"each (at, M) of {name}") for point in items(value, name))
    places = [at for at, _ in points]
    if places != sorted(places) or not all(0 <= at <= 1 for at in places):
        raise InputError(f"the places in {name} must rise from 0 at the base to 1 at the top, not {places}")
    return points


@frozen
class Moments:
    """Ordinates of a first-order moment diagram, so equal signs are single curvature.

    Transverse loads bend the diagram between the ends: `between` lists (at, M) there, joined by straight lines.
    """

    base: float = checked(number)
    top: float = checked(number)
    between: tuple[tuple[float, float], ...] = checked(_ordinates, default=())

    @property
    def ordinates(self) -> list[float]:
        return [self.base, *(moment for _, moment in self.between), self.top]

    def at(self, share: float) -> float:
        """The moment at a share of the height."""
        return float(np.interp(share, [0, *(at for at, _ in self.between), 1], self.ordinates))

    def scaled(self, factor: float) -> "Moments":
        return Moments(self.base * factor, self.top * factor, tuple((at, M * factor) for at, M in self.between))


def _moments(value: Any, name: str) -> Moments:
    if isinstance(value, Moments):
        return value
    if isinstance(value, Mapping):
        with concerning(name):
            return from_keys(Moments, value)
    if not isinstance(value, list | tuple):
        raise InputError(f"{name} must give the moment at the base and at the top, not {value!r}")
    return Moments(*pair(value, f"{name} (base, top)"))


def _length(value: Any, name: str) -> float:
    length = positive(value, name)
    return plausible(length, name, "m", 0, 100, {"cm": cm} if length < 2000 else {"mm": mm})


@frozen
class Column:
    """`x` means bending about x: `Mx`, `le_x`, and the depth along y. `Nd` is positive in compression.

    Moments are (base, top) or `Moments`. Forces are design values before any factor that a code adds for
    columns. A `cantilever` is clamped at its base and free at its top; its `le` is twice its height.
    """

    section: Section = checked(instance_of(Section, "a Section"))
    Nd: float = checked(number)
    le_x: float = checked(_length)
    le_y: float = checked(_length)
    Mx: Moments = checked(_moments, default=(0.0, 0.0))
    My: Moments = checked(_moments, default=(0.0, 0.0))
    cantilever: bool = checked(flag, default=False, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if not self.section.bars:
            raise InputError("the column's section has no bars; give it bars, or a pattern of bars without sizes")
