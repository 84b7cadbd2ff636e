"""How a slender column answers its forces: its shape, its limit, and the path there."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from attrs import field, frozen

from framekit.arrays import Array
from framekit.column.actions import Actions
from framekit.column.limits import UNLOADED, Attempt, Limit, find_limit
from framekit.errors import ConvergenceError, InputError
from framekit.validation import choice, whole_number

if TYPE_CHECKING:
    from framekit.column.strut import Shape, Strut


@frozen(eq=False)
class Bend:
    """Bending about one axis, at the heights `z`. Without a stable equilibrium, only `z` and `M1` have values.

    `displacement` is along y for bending about x, and along x for bending about y, without any initial bow.
    `deflection` and `M_total` are the largest sizes of `displacement` and `M`.
    """

    z: Array = field(repr=False)
    M1: Array = field(repr=False)
    M: Array | None = field(default=None, repr=False)
    displacement: Array | None = field(default=None, repr=False)
    deflection: float | None = None
    M_total: float | None = None


@frozen(eq=False)
class LoadPath:
    """From no load, or no moment, up to the limit, which is the last point and ends in the `mode`.

    `factor` multiplies what is `growing`. The deflections are the largest sizes, for bending about x and y.
    """

    growing: str
    mode: str
    factor: Array
    Nd: Array = field(repr=False)
    deflection_x: Array = field(repr=False)
    deflection_y: Array = field(repr=False)


@frozen(eq=False, repr=False)
class ColumnResponse:
    """`x` and `y` are under the given forces, and `at_limit` under those forces over the `utilisation`."""

    _strut: "Strut"
    _actions: Actions

    @property
    def Nd(self) -> float:
        return self._actions.Nd

    @property
    def x(self) -> Bend:
        return self._bends[0]

    @property
    def y(self) -> Bend:
        return self._bends[1]

    @property
    def utilisation(self) -> float:
        """1 over the factor by which all the forces can grow together."""
        return self._limit.utilisation

    @property
    def resists(self) -> bool:
        return self._limit.factor >= 1

    @property
    def mode(self) -> str:
        """What the growing forces end in: "rupture" of a section, or "instability"."""
        return self._limit.mode

    @property
    def failure(self) -> str | None:
        """The `mode`, if it does not resist; and "instability" if Nd would buckle it even without moments."""
        return None if self.resists else "instability" if self._strut.buckles_under(self.Nd) else self.mode

    @property
    def at_limit(self) -> tuple[Bend, Bend]:
        return self._bends_of(self._limit.attempt.state)

    def path(self, growing: str = "load", points: int = 40) -> LoadPath:
        """With the "load" growing at a constant eccentricity, or the "eccentricity" at a constant Nd."""
        by_load = choice(growing, "growing", ("load", "eccentricity")) == "load"
        trial = (self._strut.growing_load if by_load else self._strut.growing_eccentricity)(self._actions)
        if not (self._actions.moments.any() or (by_load and self.Nd)):
            raise InputError(f"the column has no {growing} to grow; give it {'a force' if by_load else 'a moment'}")
        limit = self._limit if by_load else find_limit(trial)
        if not limit.factor:
            raise InputError(f"the column cannot carry Nd = {self.Nd:g} kN even with no moment; grow the load instead")
        # Deflections run away near the limit, so the points crowd there.
        factors = limit.factor * np.sin(np.linspace(0, np.pi / 2, whole_number(points, "points", least=2)))
        attempts = [UNLOADED]
        for factor in factors[:-1].tolist():
            attempts.append(trial(factor, attempts[-1]))
            if math.isinf(attempts[-1].excess):
                raise ConvergenceError(f"the column has no stable shape at {factor:.4g} times its {growing}")
        x, y = np.transpose(
            [[bend.deflection or 0.0 for bend in self._bends_of(one.state)] for one in (*attempts[1:], limit.attempt)]
        )
        Nd = self.Nd * (factors if by_load else np.ones_like(factors))
        return LoadPath("load" if by_load else "eccentricity", limit.mode, factors, Nd, x, y)

    @cached_property
    def _limit(self) -> Limit:
        return find_limit(self._strut.growing_load(self._actions))

    @cached_property
    def _attempt(self) -> Attempt:
        found = self._strut.attempt(self._actions, 1.0, 1.0)
        if found.state is None and self.resists:  # it started too far away
            return find_limit(self._strut.growing_load(self._actions), most=1.0).attempt
        return found

    @cached_property
    def _bends(self) -> tuple[Bend, Bend]:
        return self._bends_of(self._attempt.state)

    def _bends_of(self, shape: "Shape | None") -> tuple[Bend, Bend]:
        at, lengths = self._strut.at, self._strut.lengths
        if shape is None:
            M1 = self._actions.first_order(1.0, 1.0)
            return Bend(at * lengths[0], M1[:, 0]), Bend(at * lengths[1], M1[:, 1])
        w = shape.w.sum(axis=0)
        x, y = (
            Bend(at * length, M1, M, moved, _largest(at, moved), float(np.abs(M).max()))
            for length, M1, M, moved in zip(lengths, shape.M1.T, shape.M.T, (w[0] - w).T, strict=True)
        )
        return x, y

    def __repr__(self) -> str:
        return f"<ColumnResponse: utilisation {self.utilisation:.4g}, limited by {self.mode}>"


def _largest(at: Array, values: Array) -> float:
    """Of a smooth curve, by a parabola through the highest node and its neighbours."""
    sizes = np.abs(values)
    peak = int(sizes.argmax())
    if peak in (0, len(at) - 1):
        return float(sizes[peak])
    (s0, s1, s2), (v0, v1, v2) = at[peak - 1 : peak + 2].tolist(), sizes[peak - 1 : peak + 2].tolist()
    rise, fall = (v1 - v0) / (s1 - s0), (v2 - v1) / (s2 - s1)
    bend = (rise - fall) / (s2 - s0)
    return v1 + (rise - bend * (s1 - s0)) ** 2 / (4 * bend) if bend > 0 else v1
