"""The assembled frame: factorised once, then solved for any loads."""

from typing import NamedTuple

import numpy as np
from attrs import frozen
from scipy import sparse

from framekit.arrays import Array, Mask
from framekit.errors import InputError
from framekit.frame.elements import Elements, flexibility_of
from framekit.frame.factorising import Links, Solver, factorise, ill_conditioned
from framekit.frame.loading import Loading
from framekit.frame.mechanisms import hinged_nodes, require_stable
from framekit.frame.skeleton import Skeleton, turned
from framekit.frame.slips import each_times

# Unbalanced force as a share of the loads: aimed for, and accepted once refining stops helping.
_AIM, _ACCEPTED = 1e-12, 1e-8
_MOST_REFINEMENTS = 40
# Forces in a held stand-in are far above any real ones, so they set the scale only through their rounding.
_PENALTY_NOISE = 1e-4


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
    give: Array | None  # member, 3, 3: the flexibility of the stand-ins for rigid parts
    solver: Solver

    @classmethod
    def of(cls, skeleton: Skeleton, elements: Elements) -> "Structure":
        hinged = hinged_nodes(skeleton, elements)
        require_stable(skeleton, elements, hinged)
        is_free = np.isfinite(skeleton.support_stiffness)
        springs = np.where(is_free, skeleton.support_stiffness, 0.0)
        is_free[hinged, 2] = False
        give = None if elements.give is None else flexibility_of(elements.pieces, elements.give)
        solver = factorise(_links(skeleton, elements, is_free), springs, is_free)
        return cls(skeleton, elements, hinged, is_free, springs, give, solver)

    def solve(self, loading: Loading) -> Solution:
        skeleton, elements = self.skeleton, self.elements
        particular = elements.section_forces(loading)
        load_deformations, load_give = elements.load_deformations(loading, particular), elements.load_give(particular)
        joint_forces = elements.joint_forces(loading, particular)
        at_end = np.stack([curve.after[:, elements.pieces.last_station] for curve in particular.curves], axis=-1)
        loads = turned(loading.nodal, -skeleton.node_angles) - skeleton.onto_end_nodes(at_end * [1, -1, 1])

        displacements = loading.settlement * ~self.is_free
        basic = elements.basic_forces(
            skeleton.deformations(displacements) - load_deformations - load_give, joint_forces
        )
        internal, closed = self._balance(loads + self.springs * loading.settlement, displacements, basic, load_give)

        misfit = skeleton.deformations(displacements) - load_deformations - load_give + closed
        slips = elements.joints.slips(misfit, basic, joint_forces)
        reactions = (internal - loads) * (skeleton.support_stiffness > 0)
        angles = skeleton.node_angles
        return Solution(turned(displacements, angles), turned(reactions, angles), basic, slips)

    def _balance(
        self, loads: Array, displacements: Array, basic: Array, load_give: Array | float
    ) -> tuple[Array, Array]:
        """Move the nodes until they are in equilibrium, updating `displacements` and `basic` in place.

        The first step is the usual solution. Later ones remove its rounding error, and whatever the stand-ins
        for rigid parts and ties have given way (the augmented Lagrangian method).
        Returns the forces of members and ties on the nodes, and the give that was taken out.
        """
        skeleton, elements, free = self.skeleton, self.elements, np.flatnonzero(self.is_free)
        scale = np.maximum(_largest(loads), _largest(basic) * (1.0 if self.give is None else _PENALTY_NOISE))
        closed, tie_forces = np.zeros_like(basic), np.zeros((skeleton.ties.shape[0], len(loads)))
        error = slack = np.inf
        for count in range(_MOST_REFINEMENTS):
            pull = self._tie_pull(displacements)
            tie_forces += pull
            push = np.zeros_like(basic)
            if self.give is not None and count:
                closing = each_times(self.give, basic) + load_give - closed
                push, closed = elements.resistance(closing), closed + closing
                basic += push
            internal = skeleton.node_forces(basic)
            if tie_forces.size:
                internal += (skeleton.ties.T @ tie_forces).T.reshape(loads.shape)
            unbalanced = (loads - internal - self.springs * displacements).reshape(len(loads), -1).take(free, axis=1)

            size = np.maximum(scale, _largest(basic)) + _largest(tie_forces.T) + np.finfo(float).tiny
            slack = (np.maximum(_largest(pull.T), _largest(push)) / size).max()
            previous, error = error, max((_largest(unbalanced) / size).max(), slack)
            if count and (error <= _AIM or previous / 2 < error <= _ACCEPTED):
                return internal, closed
            step = self.solver(unbalanced)
            displacements += step
            basic += elements.resistance(skeleton.deformations(step))
            tie_forces += self._tie_pull(step)
        if slack > 0.5 / _MOST_REFINEMENTS and (self.give is not None or tie_forces.size):
            raise InputError(
                "a settlement or a temperature change would strain a rigid or inextensible member, or part tied "
                "nodes; let that member deform, or free a support"
            )
        raise ill_conditioned()

    def _tie_pull(self, displacements: Array) -> Array:
        return self.elements.penalty * (self.skeleton.ties @ displacements.reshape(len(displacements), -1).T)


def _links(skeleton: Skeleton, elements: Elements, is_free: Mask) -> Links:
    members = _linked(skeleton.compatibility, elements.stiffness, is_free)
    if not skeleton.ties.nnz:
        return members
    ties = _linked(skeleton.ties, np.full((1, 1, 1), elements.penalty), is_free)
    return Links(*(np.vstack(parts) for parts in zip(members, ties, strict=True)))


def _linked(deformations: sparse.csr_array, stiffness: Array, is_free: Mask) -> Links:
    """Every row of `deformations` has the three directions of one node, and then those of the other."""
    directions = deformations.indices.reshape(-1, stiffness.shape[1], 6)[:, 0].astype(np.intp)
    moving = deformations.data.reshape(len(directions), -1, 6) * is_free.ravel()[directions][:, None]
    return Links(directions[:, ::3] // 3, moving.mT @ (stiffness @ moving))


def _largest(values: Array) -> Array:
    return np.abs(values).reshape(len(values), -1).max(axis=1, initial=0.0)
