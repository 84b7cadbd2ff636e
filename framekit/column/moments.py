"""First-order moment diagrams along a column."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.errors import InputError, concerning
from framekit.validation import checked, from_keys, items, number, optional, pair, share

# Two places this close stand for the two sides of a jump.
BESIDE = 1e-6
_ENDS = np.array([0.0, 1.0])
_CURVE = np.linspace(0, 1, 33)


def _ordinates(value: Any, name: str) -> tuple[tuple[float, float], ...]:
    if isinstance(value, tuple) and not value:
        return ()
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
        return float(self._along(np.array(share)))

    def scaled(self, factor: float) -> "Moments":
        return Moments(self.base * factor, self.top * factor, tuple((at, M * factor) for at, M in self.between))

    @property
    def _places(self) -> Array:
        """Of the ordinates. Those of a jump are parted, so that each keeps its value."""
        if not self.between:
            return _ENDS
        places = np.array([0, *(at for at, _ in self.between), 1], dtype=float)
        if len(places) > 2 and np.diff(places).min() < BESIDE:
            steps = BESIDE * np.arange(len(places))
            places = np.minimum(np.maximum.accumulate(places - steps), 1 - steps[-1]) + steps
        return places

    def _along(self, at: Array) -> Array:
        return np.interp(at, self._places, self.ordinates)


def as_moments(value: Any, name: str) -> Moments:
    if isinstance(value, Moments):
        return value
    if isinstance(value, Mapping):
        with concerning(name):
            return from_keys(Moments, value)
    if not isinstance(value, list | tuple):
        raise InputError(f"{name} must give the moment at the base and at the top, not {value!r}")
    return Moments(*pair(value, f"{name} (base, top)"))


@frozen(kw_only=True)
class Transverse:
    """`q` over the whole height, or a `force` at the share `at` of it. A positive load gives positive moments."""

    q: float | None = checked(optional(number), default=None)
    force: float | None = checked(optional(number), default=None)
    at: float | None = checked(optional(share), default=None)

    def __attrs_post_init__(self) -> None:
        if (self.q is None) == (self.force is None) or (self.force is None) != (self.at is None):
            raise InputError("give either q, or both force and at (0 at the base, 1 at the top)")

    def _moments(self, at: Array, height: float, cantilever: bool) -> Array:
        if self.force is None or self.at is None:
            return (self.q or 0.0) * height**2 / 2 * (1 - at) * (1 - at if cantilever else at)
        lever = np.maximum(self.at - at, 0) if cantilever else np.minimum(at, self.at) - at * self.at
        return self.force * height * lever


def as_transverse(value: Any, name: str) -> tuple[Transverse, ...]:
    loads = [value] if isinstance(value, Mapping) else items(value, name)
    with concerning(name):
        if not all(isinstance(load, Mapping | Transverse) for load in loads):
            raise InputError(f"each load must be a table of q, or of force and at, not {value!r}")
        return tuple(load if isinstance(load, Transverse) else from_keys(Transverse, load) for load in loads)


def bow_shape(at: Array, cantilever: bool) -> Array:
    """The eccentricity that a bow of one gives: the buckling mode of a constant section."""
    return np.sin(np.pi * (1 - at) / 2) if cantilever else np.sin(np.pi * np.minimum(at, 1 - at))


def with_loads(given: Moments, loads: Sequence[Transverse], of_bow: float, height: float, cantilever: bool) -> Moments:
    """The diagram with the moments of transverse loads, and `of_bow` at the crest of an initial bow."""
    if not loads and not of_bow:
        return given
    is_curved = of_bow or any(load.q for load in loads)
    at = np.unique([*given._places, *(load.at or 0.0 for load in loads), *(_CURVE if is_curved else [0.5])])
    M = given._along(at) + of_bow * bow_shape(at, cantilever)
    M += sum(load._moments(at, height, cantilever) for load in loads)
    return Moments(M[0], M[-1], tuple(zip(at[1:-1].tolist(), M[1:-1].tolist(), strict=True)))
