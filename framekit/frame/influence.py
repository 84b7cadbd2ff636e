"""Influence lines, by reciprocity: the frame's shape under a unit slip at the section is the line."""

import numpy as np
from attrs import field, frozen

from framekit.arrays import Array
from framekit.errors import InputError
from framekit.frame.diagrams import Diagram
from framekit.frame.loading import Loading
from framekit.frame.members import SAME_PLACE
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult, Forces, Reaction
from framekit.frame.skeleton import cosine_and_sine, turned
from framekit.frame.solving import Solver
from framekit.validation import Names, choice, look_up, matching, number


@frozen
class Leg:
    """A member of a path. Distance along a path is horizontal."""

    member: str
    forwards: bool
    start: float
    length: float


@frozen(eq=False)
class InfluenceLine:
    """`line(s)` is the effect of 1 kN acting downwards at the horizontal distance s along the `path`."""

    force: str
    member: str | None
    at: float | None
    node: str | None
    line: Diagram
    path: tuple[Leg, ...] = field(repr=False)
    frame: Frame = field(repr=False)


def path_of(frame: Frame, names: Names, *, upright: bool = False) -> tuple[Leg, ...]:
    """Members that follow one another, from the free end of the first. One member runs from its start.

    Only a path that nothing travels along may have `upright` members.
    """
    chosen = matching(frame.members, names, "member")
    ends = [(frame.members[name].start, frame.members[name].end) for name in chosen]
    node = ends[0][1] if len(ends) > 1 and ends[0][0] in ends[1] else ends[0][0]
    legs, reached = [], 0.0
    for name, (start, end) in zip(chosen, ends, strict=True):
        if node not in (start, end):
            raise InputError(f"the path breaks before member '{name}'; list members that follow one another")
        length = abs(frame.nodes[end][0] - frame.nodes[start][0])
        if length < 1e-3 * frame.members[name].length and not upright:
            raise InputError(f"member '{name}' is vertical, so no load can travel along it; take it off the path")
        legs.append(Leg(name, node == start, reached, length))
        node, reached = end if node == start else start, reached + length
    return tuple(legs)


@frozen(eq=False)
class Influences:
    """The lines of one frame along one path. Three solutions serve every section of a member."""

    solver: Solver
    path: tuple[Leg, ...]
    _at_starts: dict[str, tuple[Array, Array]] = field(factory=dict)

    def line(
        self, force: str, member: str | None = None, at: float | None = None, node: str | None = None
    ) -> InfluenceLine:
        force = choice(force, "force", (*Forces._fields, *Reaction._fields))
        if force in Reaction._fields:
            if node is None or member is not None or at is not None:
                raise InputError(f"the reaction {force} needs a node, and no member or `at`")
            line = self.of_reaction(node, force)
            if not line._coefficients.any():
                raise InputError(f"the support at '{node}' gives no {force}; choose a direction that it holds")
        else:
            if node is not None or member is None or at is None:
                raise InputError(f"{force} needs a member and `at`, and no node")
            at = look_up(self.solver.frame.members, member, "member")._place(number(at, "at"), "at")
            line = self.of_force(member, force, at)
        return InfluenceLine(force, member, at, node, line, self.path, self.solver.frame)

    def of_reaction(self, node: str, force: str) -> Diagram:
        look_up(self.solver.frame.supports, node, "support at node")
        skeleton, loading = self.solver.structure.skeleton, self._no_loading(1)
        index = skeleton.node_index[node]
        movement = turned(np.eye(3)[Reaction._fields.index(force)], -skeleton.node_angles[index])
        loading.settlement[0, index] = movement * (skeleton.support_stiffness[index] > 0)
        return Diagram(*self._lift(self.solver.result(force, loading)))

    def of_force(self, member: str, force: str, at: float) -> Diagram:
        """From the forces at the member's start, plus the load itself while it is between there and the section."""
        stations, (N, V, M) = self._at_start(member)
        line = Diagram(stations, {"N": N, "V": V, "M": M + V * at}[force])
        leg = next((leg for leg in self.path if leg.member == member), None)
        skeleton = self.solver.structure.skeleton
        index = skeleton.member_index[member]
        length, (cos, sin) = skeleton.lengths[index], cosine_and_sine(skeleton.angles[index])
        if leg is None or at <= SAME_PLACE * length:
            return line

        origin, per_length = (
            (leg.start, leg.length / length) if leg.forwards else (leg.start + leg.length, -leg.length / length)
        )
        line = line._cut([origin + per_length * at])
        x = (line._stations - origin) / per_length
        middle, half = (x[1:] + x[:-1]) / 2, np.diff(x) / 2
        own = {"N": (sin, 0.0), "V": (-cos, 0.0), "M": (-cos * (at - middle), cos * half)}[force]
        coefficients = line._coefficients.copy()
        for power, term in enumerate(own):
            coefficients[:, power] += term * ((middle > 0) & (middle < at))
        return Diagram(line._stations, coefficients)

    def _at_start(self, member: str) -> tuple[Array, Array]:
        if member not in self._at_starts:
            loading = self._no_loading(3)
            loading.gaps[:, self.solver.structure.skeleton.member_index[member]] = -np.eye(3)
            lifts = [
                self._lift(shape)
                for shape in self.solver.results(loading, dict(zip("NVM", np.eye(3), strict=True))).values()
            ]
            self._at_starts[member] = lifts[0][0], np.array([coefficients for _, coefficients in lifts])
        return self._at_starts[member]

    def _lift(self, shape: CaseResult) -> tuple[Array, Array]:
        """The vertical displacement along the path."""
        stations, polynomials = [0.0], []
        for leg in self.path:
            uy = shape.member(leg.member).uy
            shares, coefficients = uy._stations / uy._stations[-1], uy._coefficients
            if not leg.forwards:
                shares, coefficients = 1 - shares[::-1], coefficients[::-1] * (-1.0) ** np.arange(coefficients.shape[1])
            stations += (leg.start + leg.length * shares[1:]).tolist()
            polynomials.append(coefficients)
        return np.array(stations), np.vstack(polynomials)

    def _no_loading(self, cases: int) -> Loading:
        return Loading.none(cases, self.solver.structure.skeleton, self.solver.structure.elements.pieces)
