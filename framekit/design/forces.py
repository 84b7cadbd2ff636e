"""From a frame's results to the forces on a section, for many combinations at once."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Mask
from framekit.frame.members import SAME_PLACE
from framekit.frame.results import CaseResult

# Forces below this share of the frame's largest are rounding error, as at a hinge.
_NOISE = 1e-10


def section_forces(N: Array, M: Array) -> tuple[Array, Array]:
    """The one conversion of signs: a frame's (N, M) is a section's (-Nd, Mx)."""
    return -N, M


@frozen(eq=False)
class Stacked:
    """Results of one analysis, by name. Whatever it returns has the result as its first axis."""

    results: Mapping[str, CaseResult]

    def forces(self, member: str, x: Array, before: Mask) -> Array:
        """(Nd, V, Mx), result, place."""
        N, V, M = self._values(self._forces, member, x, before)
        Nd, Mx = section_forces(N, M)
        found = np.array([Nd, V, Mx])
        return np.where(np.abs(found) > self._noise, found, 0.0)

    def movements(self, member: str, x: Array, before: Mask) -> Array:
        """Along and across the member, as a complex number."""
        along, across = self._values(self._movements, member, x, before)
        return along + 1j * across

    @cached_property
    def first_order(self) -> "Stacked":
        if next(iter(self.results.values())).frame.analysis.order == 1:
            return self
        return Stacked({name: result._first_order or result for name, result in self.results.items()})

    def _values(self, coefficients: Array, member: str, x: Array, before: Mask) -> Array:
        first = next(iter(self.results.values()))
        pieces = first._elements.pieces
        own_pieces, own_stations = pieces.of_member(first._skeleton.member_index[member])
        stations = pieces.station_x[own_stations]
        piece = np.searchsorted(stations[1:-1], x + np.where(before, -SAME_PLACE, SAME_PLACE) * stations[-1])
        t = np.clip(2 * (x - stations[piece]) / (stations[piece + 1] - stations[piece]) - 1, -1, 1)
        powers = np.vander(t, coefficients.shape[-1], increasing=True)
        return np.einsum("qrsp,sp->qrs", coefficients[:, :, own_pieces.start + piece], powers)

    @cached_property
    def _forces(self) -> Array:
        return _stack([result._forces.polynomials for result in self.results.values()])

    @cached_property
    def _movements(self) -> Array:
        shapes = (result._deflections for result in self.results.values())
        return _stack([(shape.along.coefficients, shape.across.coefficients) for shape in shapes])

    @cached_property
    def _noise(self) -> Array:
        return np.array([_NOISE * result._largest_force for result in self.results.values()])[:, None]


def _stack(polynomials: list[tuple[Array, ...]]) -> Array:
    """quantity, result, piece, power."""
    size = max(one.shape[-1] for row in polynomials for one in row)
    stacked = np.zeros((len(polynomials[0]), len(polynomials), polynomials[0][0].shape[1], size))
    for result, row in enumerate(polynomials):
        for quantity, one in enumerate(row):
            stacked[quantity, result, :, : one.shape[-1]] = one[0]
    return stacked
