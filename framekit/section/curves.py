"""Moment-curvature at a constant axial force."""

import math
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import field, frozen

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.section.results import StrainState
from framekit.validation import choice, number

if TYPE_CHECKING:
    from framekit.section.resistance import Resistance

Direction = tuple[float, float]  # the (Mx, My) of a unit moment

_AXES = {"x": (1.0, 0.0), "y": (0.0, 1.0), "-x": (-1.0, 0.0), "-y": (0.0, -1.0)}


def direction_of(axis: Any) -> Direction:
    """From "x", "y", "-x", "-y", or an angle from Mx towards My."""
    if isinstance(axis, str):
        return _AXES[choice(axis, "axis", _AXES)]
    angle = number(axis, "axis")
    if abs(angle) > 2 * math.pi:
        raise InputError(f"axis = {angle:g} looks like degrees; give the angle in rad")
    return math.cos(angle), math.sin(angle)


@frozen
class Deformability:
    """The stress laws from which deformations are taken; by default the section's own parabola-rectangle.

    The concrete peaks at `peak` times fcd, and forces are divided by `divisor` before they meet the laws.
    """

    peak: float | None = None
    divisor: float = 1.0


@frozen(eq=False)
class MomentCurvature:
    """From no moment to the `ultimate` state, in even steps of curvature.

    The moment keeps its `direction`, (Mx, My), while the neutral axis turns as it must; `curvature` is the part
    along that direction. `secant_stiffness` is that of the line from the origin to the curve at `secant_moment`,
    and `kappa` is that stiffness over Ac h^2 fcd.
    """

    Nd: float
    direction: Direction
    curvature: Array
    M: Array
    secant_moment: float
    ultimate: StrainState = field(repr=False)
    _planes: Array = field(repr=False)
    _resistance: "Resistance" = field(repr=False)

    @classmethod
    def of(cls, resistance: "Resistance", Nd: float, direction: Direction, points: int) -> "MomentCurvature | None":
        """None if the section cannot carry Nd without a moment."""
        ultimate = resistance.state_towards(Nd, *direction) if resistance.utilisation(Nd, 0, 0) < 1 else None
        if ultimate is None:
            return None
        first = resistance.planes_under(Nd, (0.0, 0.0), np.zeros((1, 3)))[0, :3]
        last = [ultimate.strain, ultimate.curvature_x, ultimate.curvature_y]
        rows = resistance.planes_under(Nd, (0.0, 0.0), np.linspace(first, last, points), held=direction)
        M = rows[:, 3:] @ direction
        M[0] = 0.0
        return cls(Nd, direction, rows[:, 1:3] @ direction, M, float(M[-1]), ultimate, rows[:, :3], resistance)

    @property
    def secant_stiffness(self) -> float:
        return self.secant_moment / self.curvature_at(self.secant_moment)

    @property
    def kappa(self) -> float:
        section = self._resistance
        return self.secant_stiffness / (section.Ac * section.depth(self.direction) ** 2 * section.fcd)

    def moment_at(self, curvature: float) -> float:
        """Solved for, not interpolated."""
        start = self._plane_near(self.curvature, curvature, "curvature")
        row = self._resistance.planes_under(self.Nd, (0.0, 0.0), start, held=self.direction)[0]
        return float(row[3:] @ self.direction)

    def curvature_at(self, M: float) -> float:
        """Solved for, not interpolated."""
        start = self._plane_near(self.M, M, "M")
        row = self._resistance.planes_under(self.Nd, (M * self.direction[0], M * self.direction[1]), start)[0]
        return float(row[1:3] @ self.direction)

    def _plane_near(self, values: Array, value: float, name: str) -> Array:
        slack = 1e-9 * (values[-1] - values[0])
        if not values[0] - slack <= number(value, name) <= values[-1] + slack:
            raise InputError(f"{name} = {value:g} is off the curve; give one from {values[0]:z.6g} to {values[-1]:.6g}")
        return np.array([[np.interp(value, values, part) for part in self._planes.T]])
