"""The assembled frame: factorised once, then solved for any loads."""

from typing import NamedTuple

import numpy as np
from attrs import frozen
from scipy import sparse

from framekit.arrays import Array, Mask
from framekit.frame.elements import Elements, each_times
from framekit.frame.loading import Loading
from framekit.frame.mechanisms import hinged_nodes, require_stable
from framekit.frame.skeleton import Skeleton, block_diagonal, turned
from framekit.frame.solver import Solver, factorise, ill_conditioned

# Unbalanced force as a share of the loads: aimed for, and accepted once refining stops helping.
_AIM, _ACCEPTED = 1e-12, 1e-8
_MOST_REFINEMENTS = 30


class Solution(NamedTuple):
    """Every array has the load case as its first axis, and is linear in the loads."""

    displacements: Array  # node, 3; in global axes
    reactions: Array
    basic: Array  # member, 3
    slips: Array  # jointed member, 6

    def combined(self, factors: Array) -> "Solution":
        return Solution(*(np.tensordot(factors, part, axes=1) for part in self))


@frozen(eq=False)
class Structure:
    skeleton: Skeleton
    elements: Elements
    hinged: Mask  # node
    is_free: Mask  # node, 3
    springs: Array  # node, 3
    solver: Solver

    @classmethod
    def of(cls, skeleton: Skeleton, elements: Elements) -> "Structure":
        hinged = hinged_nodes(skeleton, elements)
        require_stable(skeleton, elements, hinged)
        is_free = np.isfinite(skeleton.support_stiffness)
        springs = np.where(is_free, skeleton.support_stiffness, 0.0)
        is_free[hinged, 2] = False
        moving = skeleton.compatibility[:, np.flatnonzero(is_free)]
        matrix = moving.T.tocsr() @ (block_diagonal(elements.stiffness) @ moving) + sparse.diags_array(springs[is_free])
        return cls(skeleton, elements, hinged, is_free, springs, factorise(sparse.csr_array(matrix)))

    def solve(self, loading: Loading) -> Solution:
        skeleton, elements = self.skeleton, self.elements
        particular = elements.section_forces(loading)
        load_deformations = elements.load_deformations(loading, particular)
        joint_forces = elements.joint_forces(particular)
        at_end = np.stack([curve.after[:, elements.pieces.last_station] for curve in particular], axis=-1)
        loads = turned(loading.nodal, -skeleton.node_angles) - skeleton.onto_end_nodes(at_end * [1, -1, 1])

        displacements = np.zeros_like(loads)
        basic, _ = elements.respond(-load_deformations, joint_forces)
        self._balance(loads, displacements, basic)

        _, slips = elements.respond(skeleton.deformations(displacements) - load_deformations, joint_forces)
        reactions = (skeleton.node_forces(basic) - loads) * (skeleton.support_stiffness > 0)
        angles = skeleton.node_angles
        return Solution(turned(displacements, angles), turned(reactions, angles), basic, slips)

    def _balance(self, loads: Array, displacements: Array, basic: Array) -> None:
        """Move the nodes until they are in equilibrium, updating the last two arrays in place.

        The first step is the usual solution. Later ones remove its rounding error, which very different
        stiffnesses would otherwise leave in the forces.
        """
        skeleton, free = self.skeleton, self.is_free
        scale = np.maximum(_largest(loads), _largest(basic)) + np.finfo(float).tiny
        error = np.inf
        for _ in range(_MOST_REFINEMENTS):
            unbalanced = (loads - skeleton.node_forces(basic) - self.springs * displacements)[:, free]
            previous, error = error, (_largest(unbalanced) / np.maximum(scale, _largest(basic))).max()
            if error <= _AIM or previous / 2 < error <= _ACCEPTED:
                return
            step = np.zeros_like(displacements)
            step[:, free] = self.solver(unbalanced.T).T
            displacements += step
            basic += each_times(self.elements.stiffness, skeleton.deformations(step))
        raise ill_conditioned()


def _largest(values: Array) -> Array:
    return np.abs(values).reshape(len(values), -1).max(axis=1, initial=0.0)
