"""Members cut into pieces on which everything is smooth, and polynomials on those pieces.

A piece has its own coordinate t, from -1 to 1. A polynomial is its coefficients in t, lowest first, on the
last axis of an array; the axis before it runs over the pieces of all members. Stations are the ends of pieces:
a member has one more station than pieces. Any leading axes (load cases) pass through.
"""

from functools import cached_property

import numpy as np
from attrs import frozen
from numpy.polynomial import legendre, polynomial

from framekit.arrays import Array, Indices, sliced, spans
from framekit.frame.members import SAME_PLACE

POINTS = 8
NODES, WEIGHTS = legendre.leggauss(POINTS)
_POWERS = polynomial.polyvander(NODES, POINTS + 3).T
_FIT = np.linalg.inv(_POWERS[:POINTS])


def sample(coefficients: Array) -> Array:
    """A polynomial's values at the Gauss points."""
    return coefficients @ _POWERS[: coefficients.shape[-1]]


def fit(values: Array) -> Array:
    """The polynomial through values at the Gauss points."""
    return values @ _FIT


def evaluate(coefficients: Array, t: Array) -> Array:
    """Each polynomial at its own row of `t`."""
    total = np.zeros_like(t)
    for power in reversed(range(coefficients.shape[-1])):
        total = total * t + coefficients[..., power, None]
    return total


def add(first: Array, second: Array) -> Array:
    """The sum of polynomials of any degrees."""
    short, long = sorted((first, second), key=lambda coefficients: coefficients.shape[-1])
    total = long.copy()
    total[..., : short.shape[-1]] += short
    return total


@frozen(eq=False)
class Curve:
    """A polynomial on every piece, with its values just before and just after each station."""

    coefficients: Array
    before: Array
    after: Array


@frozen(eq=False)
class Pieces:
    lengths: Array  # of members
    station_member: Indices
    station_x: Array

    @classmethod
    def cut(cls, lengths: Array, members: Indices, places: Array) -> "Pieces":
        """Cut each of `members` at the matching length in `places`."""
        every = np.arange(len(lengths))
        inside = np.abs(places / lengths[members] - 0.5) < 0.5 - SAME_PLACE
        member = np.concatenate([every, members[inside], every])
        x = np.concatenate([np.zeros_like(lengths), places[inside], lengths])
        order = np.lexsort((x, member))
        member, x = member[order], x[order]
        is_new = np.append(True, (np.diff(member) > 0) | (np.diff(x) > SAME_PLACE / 2 * lengths[member[1:]]))
        return cls(lengths, member[is_new], x[is_new])

    @cached_property
    def first_station(self) -> Indices:
        return np.flatnonzero(np.diff(self.station_member, prepend=-1))

    @cached_property
    def last_station(self) -> Indices:
        return np.append(self.first_station[1:], len(self.station_x)) - 1

    @cached_property
    def start_station(self) -> Indices:
        """Of each piece."""
        return np.flatnonzero(np.diff(self.station_member) == 0)

    @cached_property
    def member(self) -> Indices:
        """Of each piece."""
        return self.station_member[self.start_station]

    @cached_property
    def first_piece(self) -> Indices:
        return self.first_station - np.arange(len(self.lengths))

    @cached_property
    def half(self) -> Array:
        return np.diff(self.station_x)[self.start_station] / 2

    @cached_property
    def middle(self) -> Array:
        return self.station_x[self.start_station] + self.half

    @cached_property
    def at(self) -> Array:
        """The Gauss points, as shares of their member's length."""
        return (self.middle[:, None] + np.outer(self.half, NODES)) / self.lengths[self.member, None]

    @cached_property
    def weights(self) -> Array:
        return np.outer(self.half, WEIGHTS)

    @cached_property
    def _walk(self) -> list[tuple[Indices | slice, Indices | slice]]:
        """From every member's first station to its second, then on to the third ones, and so on."""
        counts = self.last_station - self.first_station
        members, steps = np.arange(len(counts)), []
        for rank in range(1, counts.max() + 1):
            members = members[counts[members] >= rank]
            steps.append((sliced(self.first_station[members] + rank - 1), sliced(self.first_station[members] + rank)))
        return steps

    @cached_property
    def _piece_ends(self) -> tuple[Indices | slice, Indices | slice]:
        return sliced(self.start_station), sliced(self.start_station + 1)

    def of_member(self, member: int) -> tuple[slice, slice]:
        """Its pieces and its stations."""
        first, last = self.first_station[member], self.last_station[member]
        return slice(first - member, last - member), slice(first, last + 1)

    def station(self, members: Indices, places: Array) -> Indices:
        """The stations nearest to these lengths along these members."""
        known = 2 * self.station_member + self.station_x / self.lengths[self.station_member]
        return np.searchsorted((known[1:] + known[:-1]) / 2, 2 * members + places / self.lengths[members])

    def between(self, members: Indices, first: Array, last: Array) -> tuple[Indices, Indices]:
        """Every piece within each given stretch of a member: which stretch, and which piece."""
        return spans(self.station(members, first) - members, self.station(members, last) - members)

    def total(self, values: Array) -> Array:
        """The integral over each member of values at the Gauss points, or of one value for each piece."""
        by_piece = 2 * values[..., 0] if values.shape[-1] == 1 else values @ WEIGHTS
        if len(self.half) == len(self.lengths):
            return by_piece * self.half
        return np.add.reduceat(by_piece * self.half, self.first_piece, axis=-1)

    def integrate(self, coefficients: Array, start: Array, jumps: Array) -> Curve:
        """The running integral from a `start` value for each member, with a jump at each station."""
        powers = np.arange(1, coefficients.shape[-1] + 1)
        raised = coefficients * (self.half[:, None] / powers)
        at_start = raised @ (-1.0) ** powers
        after, (starts, ends) = jumps.copy(), self._piece_ends
        after[..., self._walk[0][0]] += start
        after[..., ends] += raised @ np.ones(len(powers)) - at_start
        # Member by member: one long running sum would let large members swamp small ones.
        for before, stations in self._walk:
            after[..., stations] += after[..., before]
        constant = after[..., starts] - at_start
        return Curve(np.concatenate([constant[..., None], raised], axis=-1), after - jumps, after)
