"""Critical load factors and their modes, for many load cases at once.

A mode is a lean that, times the critical factor, causes the shape that sustains it. The Lanczos method finds it
with the frame's flexibility as the inner product. Modes are found one by one, each kept square to those before,
so equal columns give equal factors rather than one.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh_tridiagonal

from framekit.arrays import Array
from framekit.errors import ConvergenceError
from framekit.frame.geometric import Geometric, dot

# The residual bounds the error in 1 / factor. A cluster of nearly equal modes may settle for the looser bound.
_TIGHT, _LOOSE = 1e-7, 1e-4
_PATIENCE, _MOST_STEPS = 60, 400


class Modes(NamedTuple):
    """One mode for each load case. The factor is infinite where there is none."""

    factors: Array
    leans: Array
    shapes: Array


def lowest_modes(geometric: Geometric, axial_forces: Array, count: int) -> list[Modes]:
    found: list[Modes] = []
    for mode in range(count):
        found.append(_lanczos(geometric, axial_forces, found, np.random.default_rng(mode)))
    return found


def _lanczos(geometric: Geometric, axial_forces: Array, earlier: list[Modes], rng: np.random.Generator) -> Modes:
    cases = len(axial_forces)
    leans, shapes = [modes.leans for modes in earlier], [modes.shapes for modes in earlier]
    is_active = axial_forces.min(axis=1) < 0
    lean = (
        geometric.lean(axial_forces, np.tile(rng.normal(size=axial_forces.shape[1]), (cases, 1))) * is_active[:, None]
    )
    diagonal, beside = np.zeros((2, cases, _MOST_STEPS))
    inverse_factors, weights = np.zeros(cases), np.zeros((cases, _MOST_STEPS))

    for step in range(_MOST_STEPS):
        for _ in range(2):  # twice is enough to stay square to rounding
            for old_lean, old_shape in zip(leans, shapes, strict=True):
                lean = lean - dot(lean, old_shape) * old_lean
        shape = geometric.flexibility(lean)
        size = np.sqrt(np.maximum(dot(lean, shape), 0.0))[:, 0]
        beside[:, step] = size
        for case in np.flatnonzero(is_active) if step else ():
            values, vectors = eigh_tridiagonal(diagonal[case, :step], beside[case, 1:step])
            residual, radius = size[case] * abs(vectors[-1, -1]), np.abs(values).max()
            tolerance = _TIGHT * values[-1] if step < _PATIENCE else _LOOSE * max(values[-1], 0.01)
            if residual <= tolerance or size[case] <= 1e-10 * radius:
                is_active[case] = False
                inverse_factors[case] = values[-1] if values[-1] > 1e-9 * radius else 0.0
                weights[case, :step] = vectors[:, -1] * (inverse_factors[case] > 0)
        is_active &= size > 0
        if not is_active.any():
            mixed = (
                sum((weights[:, [k]] * one for k, one in enumerate(basis[len(earlier) :])), 0 * lean)
                for basis in (leans, shapes)
            )
            with np.errstate(divide="ignore"):
                return Modes(1 / inverse_factors, *mixed)

        scale = np.divide(1.0, size, out=np.zeros(cases), where=is_active)[:, None]
        leans.append(lean * scale)
        shapes.append(shape * scale)
        lean = -geometric.lean(axial_forces, shapes[-1])
        diagonal[:, step] = dot(lean, shapes[-1])[:, 0]
    raise ConvergenceError("the buckling factor did not converge; check for members far more slender than the rest")
