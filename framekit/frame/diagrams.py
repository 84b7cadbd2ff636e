"""A quantity along one member: its value anywhere, and its true extremes."""

from collections.abc import Sequence
from typing import NamedTuple, overload

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from framekit.arrays import Array, Mask
from framekit.errors import InputError
from framekit.frame.members import ROUNDING, SAME_PLACE
from framekit.frame.pieces import evaluate


class Extreme(NamedTuple):
    value: float
    at: float


def turning_points(coefficients: Array) -> Array:
    """For each polynomial, places from -1 to 1 that include both ends and every extreme between them."""
    slope = coefficients[:, 1:] * np.arange(1, coefficients.shape[1])
    matters = np.abs(slope) > 1e-11 * np.abs(slope).max(axis=1, keepdims=True, initial=0.0)
    degrees = (matters * np.arange(slope.shape[1])).max(axis=1, initial=0)
    places = np.full((len(slope), degrees.max() + 2), -1.0)
    places[:, -1] = 1.0
    for degree in np.unique(degrees[degrees > 0]):
        rows = degrees == degree
        companion = np.tile(np.eye(degree, k=-1), (rows.sum(), 1, 1))
        companion[:, :, -1] = -slope[rows, :degree] / slope[rows, degree, None]
        # The real part of a complex root is only one more place to look at.
        places[rows, 1 : degree + 1] = np.clip(np.linalg.eigvals(companion).real, -1, 1)
    return np.sort(places, axis=1)


@frozen(eq=False, repr=False)
class Diagram:
    """Call it with a length from the start node, or with an array of them."""

    _stations: Array
    _coefficients: Array

    @overload
    def __call__(self, x: float, *, before: bool = False) -> float: ...
    @overload
    def __call__(self, x: ArrayLike, *, before: bool = False) -> Array: ...
    def __call__(self, x: ArrayLike, *, before: bool = False) -> float | Array:
        """Where it jumps, the value just after x, or just `before` it. At the ends, the value just inside."""
        stations, length = self._stations, self._stations[-1]
        places = np.asarray(x, dtype=float)
        if not ((places >= -ROUNDING) & (places <= length + ROUNDING)).all():
            raise InputError(f"x = {places} is off the member; give a length from 0 to {length:.6g} m")
        piece = np.searchsorted(stations[1:-1], places + (-1 if before else 1) * SAME_PLACE * length)
        t = np.clip(2 * (places - stations[piece]) / (stations[piece + 1] - stations[piece]) - 1, -1, 1)
        values = evaluate(self._coefficients[piece], t[..., None])[..., 0]
        return values if places.ndim else float(values)

    @property
    def max(self) -> Extreme:
        """The greatest value, and the first place where it occurs."""
        return self._extreme(1.0)

    @property
    def min(self) -> Extreme:
        """The least value, and the first place where it occurs."""
        return self._extreme(-1.0)

    def points(self, count: int = 41) -> tuple[Array, Array]:
        """About `count` places and their values, to draw: with every extreme, and both sides of each jump."""
        per_piece = max(2, int(np.ceil(count * np.diff(self._stations).max() / self._stations[-1])))
        evenly = np.tile(np.linspace(-1, 1, per_piece), (len(self._coefficients), 1))
        t = np.sort(np.hstack([evenly, turning_points(self._coefficients)]), axis=1)
        is_new = np.diff(t, axis=1, prepend=-2) > 0
        return self._places(t)[is_new], evaluate(self._coefficients, t)[is_new]

    def _sampling(self, count: int, also: Sequence[float] = ()) -> tuple[Array, Mask]:
        """Even places, those asked for, and each station twice; and which of them stand before their station."""
        stations, length = self._stations, self._stations[-1]
        places = np.append(np.linspace(0, length, count), also)
        is_apart = np.abs(places[:, None] - stations).min(axis=1) > 1e-6 * length
        x = np.concatenate([stations[1:-1], np.unique(np.append(stations, places[is_apart].round(12)))])
        order = np.argsort(x, kind="stable")
        return x[order], order < len(stations) - 2

    def _on_sides(self, x: Array, before: Mask) -> Array:
        return np.where(before, self(x, before=True), self(x))

    def _cut(self, places: Sequence[float] | Array) -> "Diagram":
        """The same function, with stations at these places too."""
        old, size = self._stations, self._coefficients.shape[1]
        added = np.sort(places)
        is_apart = np.abs(added[:, None] - old).min(axis=1) > SAME_PLACE * old[-1]
        new = np.union1d(old, added[is_apart & (np.diff(added, prepend=-1.0) > SAME_PLACE * old[-1])])
        piece = np.searchsorted(old, (new[1:] + new[:-1]) / 2) - 1
        scale = (np.diff(new) / np.diff(old)[piece])[:, None]
        shift = ((new[1:] + new[:-1] - old[piece + 1] - old[piece]) / np.diff(old)[piece])[:, None]
        coefficients = np.zeros((len(piece), size))
        for power in reversed(range(size)):  # Horner's rule, with t = shift + scale t'
            coefficients = shift * coefficients + scale * np.roll(coefficients, 1, axis=1)
            coefficients[:, 0] += self._coefficients[piece, power]
        return Diagram(new, coefficients)

    def _places(self, t: Array) -> Array:
        return (self._stations[:-1, None] * (1 - t) + self._stations[1:, None] * (1 + t)) / 2

    def _extreme(self, sign: float) -> Extreme:
        t = turning_points(self._coefficients)
        values = sign * evaluate(self._coefficients, t).ravel()
        first = np.argmax(values >= values.max() - 1e-13 * np.abs(values).max())
        return Extreme(float(sign * values.max()), float(self._places(t).ravel()[first]))

    def __repr__(self) -> str:
        return f"<Diagram: from {self.min.value:.6g} to {self.max.value:.6g}>"
