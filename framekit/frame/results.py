"""What an analysis returns. Anything along the members is worked out only when first asked for."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from framekit.arrays import Array, sliced
from framekit.frame import overturning
from framekit.frame.deflections import Deflections, deflections
from framekit.frame.diagrams import Diagram, turning_points
from framekit.frame.elements import PENALTY, Elements, SectionForces
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.pieces import add, evaluate, sample
from framekit.frame.skeleton import Skeleton, cosine_and_sine
from framekit.frame.structure import Solution
from framekit.validation import choice, look_up


class Displacement(NamedTuple):
    ux: float
    uy: float
    rz: float


class Reaction(NamedTuple):
    fx: float
    fy: float
    mz: float


class Forces(NamedTuple):
    N: float
    V: float
    M: float


@frozen(eq=False, repr=False)
class Solved:
    """Load cases that were solved together, and that any number of results combine."""

    elements: Elements
    loading: Loading
    solution: Solution

    @cached_property
    def end_forces(self) -> Array:
        pieces, forces = self.elements.pieces, self.elements.section_forces(self.loading, self.solution.basic)
        first, last = sliced(pieces.first_piece), sliced(np.append(pieces.first_piece[1:], len(pieces.member)) - 1)
        signs = [(-1.0) ** np.arange(one.shape[-1]) for one in forces.polynomials]
        ends = [
            ((one @ sign)[:, first], (one @ sign**2)[:, last])
            for one, sign in zip(forces.polynomials, signs, strict=True)
        ]
        return np.ascontiguousarray(np.transpose(ends, (2, 3, 1, 0)))


@frozen(eq=False, repr=False)
class CaseResult:
    """The frame under one case or combination. Arrays follow the order in which things were added."""

    name: str
    frame: Frame
    _skeleton: Skeleton
    _elements: Elements
    _solved: Solved
    _factors: Array  # one row, on its load cases
    buckling_modes: "tuple[BucklingMode, ...]" = ()
    amplification: float = 1.0  # on the horizontal loads
    _first_order: "CaseResult | None" = None  # where this result is more than that

    @property
    def buckling_factor(self) -> float | None:
        """The lowest critical factor on these loads. None if it was not asked for, or if nothing can buckle."""
        return self.buckling_modes[0].factor if self.buckling_modes else None

    @cached_property
    def gamma_z(self) -> float | None:
        """1 / (1 - dM / M1), from first-order sway with the model's stiffness. None without horizontal load."""
        plain = self._first_order or self
        return plain._gamma_z_under(plain)

    @cached_property
    def displacements(self) -> Array:
        """node, (ux, uy, rz). A node where every member is pinned has no rotation of its own, and shows 0."""
        return np.tensordot(self._factors[0], self._solved.solution.displacements, axes=1)

    @cached_property
    def end_forces(self) -> Array:
        """member, (start, end), (N, V, M): the section forces just inside each end."""
        return np.tensordot(self._factors[0], self._solved.end_forces, axes=1)

    def extremes(self, force: str) -> Array:
        """member, (least, greatest) of "N", "V" or "M"."""
        index = Forces._fields.index(choice(force, "force", Forces._fields))
        return self._peaks(index)[:, :, 1 + index]

    def effective_length(self, member: str) -> float | None:
        """pi sqrt(EI / (buckling factor x N)), with the member's largest compression and its mean 1 / EI.

        None if the member is not compressed, or the frame has no buckling factor.
        """
        length = self._effective_lengths[look_up(self._skeleton.member_index, member, "member")]
        return float(length) if math.isfinite(length) else None

    def node(self, name: str) -> Displacement:
        return Displacement(*self.displacements[look_up(self._skeleton.node_index, name, "node")].tolist())

    def reaction(self, node: str) -> Reaction:
        """What the support exerts on the frame, in global axes."""
        look_up(self.frame.supports, node, "support at node")
        return Reaction(*self._solution.reactions[0, self._skeleton.node_index[node]].tolist())

    def member(self, name: str) -> "MemberResult":
        return MemberResult(name, self, look_up(self._skeleton.member_index, name, "member"))

    @cached_property
    def _largest_force(self) -> float:
        """The scale against which a force is only rounding error."""
        largest, loading = max(np.abs(one).max() for one in self._forces.polynomials), self._loading
        if loading.settlement.any() or loading.stretch.any() or loading.curvature.any():
            # These may move a frame and strain nothing, leaving forces that are all rounding error.
            moved = max(np.abs(one).max() for one in (self.displacements, loading.stretch, loading.curvature))
            largest = max(largest, 1e-4 * moved * self._elements.penalty / PENALTY)
        return float(largest)

    @cached_property
    def _effective_lengths(self) -> Array:
        pieces, bending = self._elements.pieces, self._elements.compliance.bending
        compression = -(self._first_order or self).extremes("N")[:, 0]
        compression[compression < 1e-9 * self._largest_force] = 0.0
        with np.errstate(divide="ignore", invalid="ignore"):
            EI = pieces.total(1.0 * (bending > 0)) / pieces.total(bending)
            return math.pi * np.sqrt(EI / (compression * (self.buckling_factor or 0.0)))

    @cached_property
    def _totals(self) -> overturning.Totals:
        return overturning.totals(self._skeleton, self._elements.pieces, self._loading)

    def _gamma_z_under(self, sway: "CaseResult") -> float | None:
        """With this result's vertical loads, and another's horizontal loads and displacements."""
        if sway._totals.overturning == 0:
            return None
        pieces = self._elements.pieces
        added = overturning.added_moment(self._skeleton, pieces, self._loading, sway.displacements, sway._deflections)
        return overturning.gamma_z(sway._totals.overturning, added)

    def _peaks(self, force: int) -> Array:
        """member, (least, greatest), (x, N, V, M): where one force peaks, and all three there."""
        pieces, polynomials = self._elements.pieces, [one[0] for one in self._forces.polynomials]
        t = turning_points(polynomials[force])
        values, peaks = evaluate(polynomials[force], t), []
        for sign in (1, -1):
            best = (sign * values).argmin(axis=1)
            piece = np.lexsort(((sign * values).min(axis=1), pieces.member))[pieces.first_piece]
            at = t[piece, best[piece], None]
            x = pieces.middle[piece, None] + pieces.half[piece, None] * at
            peaks.append(np.hstack([x, *(evaluate(one[piece], at) for one in polynomials)]))
        return np.stack(peaks, axis=1)

    @cached_property
    def _loading(self) -> Loading:
        return self._solved.loading.combined(self._factors)

    @cached_property
    def _solution(self) -> Solution:
        return self._solved.solution.combined(self._factors)

    @cached_property
    def _forces(self) -> SectionForces:
        return self._elements.section_forces(self._loading, self._solution.basic)

    @cached_property
    def _deflections(self) -> Deflections:
        return deflections(self._skeleton, self._elements, self._loading, self._solution, self._forces)

    def __repr__(self) -> str:
        return f"<CaseResult '{self.name}'>"


@frozen(eq=False, repr=False)
class MemberResult:
    """One member under one case. `member.M(2.5)` is a value; `member.M.max` is an extreme with its place."""

    name: str
    _case: CaseResult
    _index: int

    @property
    def length(self) -> float:
        return float(self._case._skeleton.lengths[self._index])

    @property
    def N(self) -> Diagram:
        """Positive in tension."""
        return self._diagram((self._case._forces.N.coefficients, 1.0))

    @property
    def V(self) -> Diagram:
        """dM/dx, plus any distributed couple. In second order it is across the deformed axis."""
        return self._diagram((self._case._forces.V, 1.0))

    @property
    def M(self) -> Diagram:
        """Positive with the local -y face in tension."""
        return self._diagram((self._case._forces.M.coefficients, 1.0))

    @property
    def ux(self) -> Diagram:
        """Along global X."""
        shape, (cos, sin) = self._case._deflections, self._direction
        return self._diagram((shape.along.coefficients, cos), (shape.across.coefficients, -sin))

    @property
    def uy(self) -> Diagram:
        """Along global Y."""
        shape, (cos, sin) = self._case._deflections, self._direction
        return self._diagram((shape.along.coefficients, sin), (shape.across.coefficients, cos))

    @property
    def rz(self) -> Diagram:
        """The section's rotation, which differs from the node's at a hinge or a spring."""
        return self._diagram((self._case._deflections.rotation.coefficients, 1.0))

    @property
    def deflection(self) -> Diagram:
        """Along local y, the movement of the nodes included."""
        return self._diagram((self._case._deflections.across.coefficients, 1.0))

    @property
    def start(self) -> Forces:
        return Forces(*self._case.end_forces[self._index, 0].tolist())

    @property
    def end(self) -> Forces:
        return Forces(*self._case.end_forces[self._index, 1].tolist())

    @property
    def M_max(self) -> float:
        return self.M.max.value

    @property
    def M_min(self) -> float:
        return self.M.min.value

    @property
    def _direction(self) -> tuple[float, float]:
        cos, sin = cosine_and_sine(self._case._skeleton.angles[self._index])
        return float(cos), float(sin)

    def _diagram(self, *terms: tuple[Array, float]) -> Diagram:
        pieces = self._case._elements.pieces
        own_pieces, own_stations = pieces.of_member(self._index)
        first, *others = (coefficients[0, own_pieces] * factor for coefficients, factor in terms)
        return Diagram(pieces.station_x[own_stations], add(first, *others) if others else first)

    def __repr__(self) -> str:
        return f"<MemberResult '{self.name}' under '{self._case.name}'>"


@frozen(eq=False, repr=False)
class BucklingMode:
    factor: float
    _unscaled: CaseResult

    @cached_property
    def shape(self) -> CaseResult:
        """The mode as a result, scaled so that its largest translation is about 1."""
        moved = self._unscaled._deflections
        translations = np.concatenate([sample(curve.coefficients).ravel() for curve in (moved.along, moved.across)])
        translations = np.append(translations, self._unscaled.displacements[:, :2])
        return evolve(self._unscaled, factors=self._unscaled._factors / translations[np.abs(translations).argmax()])

    def __repr__(self) -> str:
        return f"<BucklingMode: factor {self.factor:.6g}>"
