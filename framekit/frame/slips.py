"""The joints of all members as arrays. A member has six possible slips: N, V and M at each face.

A spring adds its compliance to the member's flexibility. A release instead fixes the force there at zero, and
leaves the member the basic forces that do not disturb it. Working in flexibilities keeps a soft joint on a very
stiff member accurate.
"""

from collections.abc import Mapping

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices
from framekit.frame.members import Member
from framekit.frame.pieces import Pieces


@frozen(eq=False)
class Joints:
    """Only the members with a joint that can slip."""

    members: Indices
    stiffness: Array  # member, slip; infinite where there is no slip, zero at a release
    shares: Array  # member, basic force, slip: the force at the joint per unit basic force
    compliance: Array  # member, slip: of the springs
    releases: Array  # member, slip, basic force: the slips at releases that take up a deformation
    flexibility: Array  # member, 3, 3: with the springs
    member_stiffness: Array  # with springs and releases

    @classmethod
    def of(
        cls, jointed: Mapping[int, Member], pieces: Pieces, bending: Array, faces_at: Array, flexibility: Array
    ) -> "Joints":
        chosen = np.array(list(jointed), dtype=np.intp)
        turns = _end_turns(pieces, bending, faces_at)[chosen].tolist() if jointed else []
        springs = [
            member.start_joint._springs(start) + member.end_joint._springs(end)
            for member, (start, end) in zip(jointed.values(), turns, strict=True)
        ]
        stiffness = np.array(springs).reshape(-1, 6)

        by_face = np.zeros((len(chosen), 3, 2, 3))
        by_face[:, 0, :, 0] = 1.0
        by_face[:, 2, :, 1] = 1 / pieces.lengths[chosen, None]
        by_face[:, 1, :, 1] = -by_face[:, 2, :, 1]
        by_face[:, 1, :, 2], by_face[:, 2, :, 2] = 1 - faces_at[chosen], faces_at[chosen]
        shares = by_face.reshape(-1, 3, 6)

        compliance = np.divide(1.0, stiffness, out=np.zeros_like(stiffness), where=stiffness > 0)
        flexibility = flexibility[chosen] + shares * compliance[:, None] @ shares.mT
        released = shares * (stiffness == 0)[:, None]
        releases = np.linalg.pinv(released, rcond=1e-12)
        allowed = np.eye(3) - released @ releases
        allowed[np.abs(allowed) < 1e-13] = 0.0
        # Filled out to an invertible matrix, at the flexibility's own scale; the filling is then projected away.
        scale = np.diagonal(flexibility, axis1=1, axis2=2) @ [[1, 0, 0], [0, 1, 1], [0, 1, 1]]
        filled = allowed @ flexibility @ allowed + (np.eye(3) - allowed) * scale[:, None]
        return cls(
            chosen, stiffness, shares, compliance, releases, flexibility, allowed @ np.linalg.inv(filled) @ allowed
        )

    def basic_forces(self, particular: Array) -> Array:
        """With the nodes held, under the particular solution's forces at the joints."""
        cancelling = -each_times(self.releases.mT, particular)
        strained = each_times(self.shares, self.compliance * particular) + each_times(self.flexibility, cancelling)
        return cancelling - each_times(self.member_stiffness, strained)

    def slips(self, misfit: Array, basic: Array, particular: Array) -> Array:
        """`misfit` and `basic` are those of all the members."""
        misfit, basic = misfit[:, self.members], basic[:, self.members]
        left = misfit - each_times(self.flexibility, basic) - each_times(self.shares, self.compliance * particular)
        return self.compliance * (each_times(self.shares.mT, basic) + particular) + each_times(self.releases, left)


def _end_turns(pieces: Pieces, bending: Array, faces_at: Array) -> Array:
    """member, face: how far it turns under a unit moment there, which is what a fixity refers to."""
    first, last = faces_at[pieces.member].T[..., None]
    along = (pieces.at - first) / (last - first)
    return np.column_stack([pieces.total(bending * unit**2) for unit in (1 - along, along)])


def each_times(matrices: Array, vectors: Array) -> Array:
    """(member, i, j) times (case, member, j)."""
    return np.einsum("mij,cmj->cmi", matrices, vectors)
