"""Elastic second-order equilibrium, for many load cases at once and each by itself."""

from typing import NamedTuple

import numpy as np

from framekit.arrays import Array, Mask
from framekit.frame.geometric import Geometric, dot
from framekit.frame.loading import Loading
from framekit.frame.structure import Solution

_AIM = 1e-10
_MOST_ROUNDS, _MOST_STEPS = 80, 1000
# Each round improves the shape only this much, since the axial forces are about to change.
_ROUND_GAIN = 1e-3


class Equilibrium(NamedTuple):
    loading: Loading
    solution: Solution
    axial_forces: Array
    is_found: Mask


def equilibrium(geometric: Geometric, loads: Loading) -> Equilibrium:
    """Solve for the shape under fixed axial forces, update them from it, and repeat until the lean is its own."""
    loading = loads
    solution, forces, shape = geometric.solve(loading)
    lean = np.zeros_like(shape)
    is_stable, is_found = np.ones(len(shape), dtype=bool), np.zeros(len(shape), dtype=bool)
    for _ in range(_MOST_ROUNDS):
        axial_forces = geometric.axial_forces(forces)
        residual = geometric.lean(axial_forces, shape) - lean
        # Against the lean that the forces would have at the steepest slope, or at one that is only rounding.
        size = np.abs(axial_forces).max(axis=1) * np.maximum(np.abs(shape).max(axis=1), 1e-6)
        is_found = is_stable & (np.abs(residual).max(axis=1) <= _AIM * np.maximum(size, 1e-9))
        is_active = is_stable & ~is_found
        if not is_active.any():
            break
        change, has_stiffness = _conjugate_gradients(geometric, axial_forces, residual * is_active[:, None])
        is_stable &= has_stiffness
        lean = (lean + change) * is_stable[:, None]
        loading = loads.plus(geometric.loading(lean))
        solution, forces, shape = geometric.solve(loading)
    return Equilibrium(loading, solution, geometric.axial_forces(forces), is_found)


def _conjugate_gradients(geometric: Geometric, axial_forces: Array, residual: Array) -> tuple[Array, Mask]:
    """The change of lean that removes a residual, and whether the frame resisted every shape on the way."""
    change = np.zeros_like(residual)
    residual_shape = geometric.flexibility(residual)
    direction, direction_shape = residual, residual_shape
    energy = first_energy = dot(residual, residual_shape)
    has_stiffness = np.ones_like(energy, dtype=bool)
    for _ in range(_MOST_STEPS):
        is_active = has_stiffness & (energy > _ROUND_GAIN**2 * np.abs(first_energy))
        if not is_active.any():
            break
        response = direction + geometric.lean(axial_forces, direction_shape)
        stiffness = dot(response, direction_shape)
        has_stiffness &= (stiffness > 0) | ~is_active
        length = np.divide(energy, stiffness, out=np.zeros_like(energy), where=is_active & has_stiffness)
        change += length * direction
        residual = residual - length * response
        residual_shape = geometric.flexibility(residual)
        previous, energy = energy, dot(residual, residual_shape)
        kept = np.divide(energy, previous, out=np.zeros_like(energy), where=is_active)
        direction, direction_shape = residual + kept * direction, residual_shape + kept * direction_shape
    # What is left does almost no work, such as a lean within a rigid end, so it can simply be added.
    return change + residual, has_stiffness[:, 0]
