"""What an analysis returns. Anything along the members is worked out only when first asked for."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.frame.deflections import Deflections, deflections
from framekit.frame.diagrams import Diagram, turning_points
from framekit.frame.elements import Elements, SectionForces
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.pieces import Curve, add, evaluate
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
class CaseResult:
    """The frame under one case or combination. Arrays follow the order in which things were added."""

    name: str
    frame: Frame
    _skeleton: Skeleton
    _elements: Elements
    _loadings: Loading
    _solutions: Solution
    _factors: Array  # one row, on the first axis of the two above

    @property
    def displacements(self) -> Array:
        """node, (ux, uy, rz). A node where every member is pinned has no rotation of its own, and shows 0."""
        return self._solution.displacements[0]

    @cached_property
    def end_forces(self) -> Array:
        """member, (start, end), (N, V, M): the section forces just inside each end."""
        pieces = self._elements.pieces
        ends = [(curve.after[0, pieces.first_station], curve.before[0, pieces.last_station]) for curve in self._forces]
        return np.array(ends).transpose(2, 1, 0)

    def extremes(self, force: str) -> Array:
        """member, (least, greatest) of "N", "V" or "M"."""
        coefficients = getattr(self._forces, choice(force, "force", Forces._fields)).coefficients[0]
        values, first = evaluate(coefficients, turning_points(coefficients)), self._elements.pieces.first_piece
        return np.column_stack([np.minimum.reduceat(values.min(1), first), np.maximum.reduceat(values.max(1), first)])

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
        return float(max(np.abs(curve.coefficients).max() for curve in self._forces))

    @cached_property
    def _loading(self) -> Loading:
        return self._loadings.combined(self._factors)

    @cached_property
    def _solution(self) -> Solution:
        return self._solutions.combined(self._factors)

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
        return self._diagram((self._case._forces.N, 1.0))

    @property
    def V(self) -> Diagram:
        """dM/dx."""
        return self._diagram((self._case._forces.V, 1.0))

    @property
    def M(self) -> Diagram:
        """Positive with the local -y face in tension."""
        return self._diagram((self._case._forces.M, 1.0))

    @property
    def ux(self) -> Diagram:
        """Along global X."""
        shape, (cos, sin) = self._case._deflections, self._direction
        return self._diagram((shape.along, cos), (shape.across, -sin))

    @property
    def uy(self) -> Diagram:
        """Along global Y."""
        shape, (cos, sin) = self._case._deflections, self._direction
        return self._diagram((shape.along, sin), (shape.across, cos))

    @property
    def rz(self) -> Diagram:
        """The section's rotation, which differs from the node's at a hinge or a spring."""
        return self._diagram((self._case._deflections.rotation, 1.0))

    @property
    def deflection(self) -> Diagram:
        """Along local y, the movement of the nodes included."""
        return self._diagram((self._case._deflections.across, 1.0))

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

    def _diagram(self, *terms: tuple[Curve, float]) -> Diagram:
        pieces = self._case._elements.pieces
        own_pieces, own_stations = pieces.of_member(self._index)
        first, *others = (curve.coefficients[0, own_pieces] * factor for curve, factor in terms)
        return Diagram(pieces.station_x[own_stations], add(first, *others) if others else first)

    def __repr__(self) -> str:
        return f"<MemberResult '{self.name}' under '{self._case.name}'>"


@frozen(eq=False, repr=False)
class FrameResults(Mapping[str, CaseResult]):
    """Results by the name of their case or combination. `frame` is a copy of the frame as it was analysed."""

    frame: Frame
    _results: dict[str, CaseResult]
    notices: tuple[str, ...] = ()

    def __getitem__(self, name: str) -> CaseResult:
        return look_up(self._results, name, "result for")

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"<FrameResults: {', '.join(self._results)}>"
