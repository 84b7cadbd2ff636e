"""The least and greatest results over several combinations, each with its cause and its companions."""

from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from attrs import frozen

from framekit.arrays import Array
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult, Displacement, Forces, Reaction
from framekit.validation import look_up

T = TypeVar("T")


class Range(NamedTuple, Generic[T]):
    min: T
    max: T


class Governing(NamedTuple):
    """An extreme force, the combination that causes it, and the forces that act with it."""

    value: float
    combination: str
    at: float
    forces: Forces


class GoverningAtNode(NamedTuple):
    value: float
    combination: str
    together: Reaction | Displacement


@frozen(eq=False, repr=False)
class Envelope:
    frame: Frame
    _results: tuple[CaseResult, ...]

    @property
    def names(self) -> list[str]:
        return [result.name for result in self._results]

    def member(self, name: str) -> "MemberEnvelope":
        look_up(self.frame.members, name, "member")
        return MemberEnvelope(*(ForceEnvelope(self, name, force) for force in range(3)))

    def reaction(self, node: str) -> dict[str, Range[GoverningAtNode]]:
        """By "fx", "fy" and "mz"."""
        return self._at_node([result.reaction(node) for result in self._results])

    def node(self, name: str) -> dict[str, Range[GoverningAtNode]]:
        """By "ux", "uy" and "rz"."""
        return self._at_node([result.node(name) for result in self._results])

    def _at_node(self, found: list[Reaction] | list[Displacement]) -> dict[str, Range[GoverningAtNode]]:
        return {
            key: Range(
                *(
                    GoverningAtNode(float(values[i]), self.names[i], found[i])
                    for i in (values.argmin(), values.argmax())
                )
            )
            for key, values in zip(found[0]._fields, np.transpose(found), strict=True)
        }

    @cached_property
    def _peaks(self) -> Array:
        """force, result, member, (least, greatest), (x, N, V, M)."""
        return np.array([[result._peaks(force) for result in self._results] for force in range(3)])

    def __repr__(self) -> str:
        return f"<Envelope of {', '.join(self.names)}>"


@frozen(eq=False, repr=False)
class ForceEnvelope:
    """One force along one member. Call it with a length from the start node for the range there."""

    _envelope: Envelope
    _member: str
    _force: int

    def __call__(self, x: float, *, before: bool = False) -> Range[Governing]:
        found = []
        for result in self._envelope._results:
            member = result.member(self._member)
            forces = Forces(*(diagram(x, before=before) for diagram in (member.N, member.V, member.M)))
            found.append(Governing(forces[self._force], result.name, x, forces))
        return Range(min(found, key=lambda one: one.value), max(found, key=lambda one: one.value))

    @property
    def min(self) -> Governing:
        return self._extreme(0)

    @property
    def max(self) -> Governing:
        return self._extreme(1)

    def points(self, count: int = 41) -> tuple[Array, Array, Array]:
        """Places, with the least and the greatest value at each, to draw. A jump's place comes twice."""
        diagrams = [getattr(one.member(self._member), Forces._fields[self._force]) for one in self._envelope._results]
        x, before = diagrams[0]._sampling(count, also=[self.min.at, self.max.at])
        values = np.array([diagram._on_sides(x, before) for diagram in diagrams])
        return x, values.min(axis=0), values.max(axis=0)

    def _extreme(self, side: int) -> Governing:
        results = self._envelope._results
        peaks = self._envelope._peaks[self._force, :, results[0]._skeleton.member_index[self._member], side]
        values = peaks[:, 1 + self._force]
        best = values.argmax() if side else values.argmin()
        at, *forces = peaks[best].tolist()
        return Governing(forces[self._force], results[best].name, at, Forces(*forces))

    def __repr__(self) -> str:
        return f"<ForceEnvelope: from {self.min.value:.6g} to {self.max.value:.6g}>"


class MemberEnvelope(NamedTuple):
    N: ForceEnvelope
    V: ForceEnvelope
    M: ForceEnvelope
