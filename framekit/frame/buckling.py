"""Critical load factors and their modes, for many load cases at once.

A mode is a lean that, times the critical factor, causes the shape that sustains it. The Lanczos method finds it
with the frame's flexibility as the inner product. Modes are found one by one, each kept square to those before,
so equal columns give equal factors rather than one.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh_tridiagonal

from framekit.arrays import Array, Mask
from framekit.errors import ConvergenceError
from framekit.frame.geometric import Geometric, dot

# The residual bounds the error in 1 / factor. A cluster of nearly equal modes may settle for the looser bound.
_TIGHT, _LOOSE = 1e-7, 1e-4
_STEPS_IN_A_RUN, _TIGHT_STEPS, _TIGHT_RUNS, _MOST_RUNS = 300, 80, 2, 20
# A lean that does no work is invisible to the inner product, and can grow until rounding swamps the rest.
_MOST_GROWTH = 1e3


class Modes(NamedTuple):
    """One mode for each load case. The factor is infinite where there is none."""

    factors: Array
    leans: Array
    shapes: Array


def lowest_modes(geometric: Geometric, axial_forces: Array, count: int) -> list[Modes]:
    found: list[Modes] = []
    for mode in range(count):
        start = np.random.default_rng(mode).normal(size=axial_forces.shape[1:])
        found.append(_next_modes(geometric, axial_forces, found, start))
    return found


def _next_modes(geometric: Geometric, axial_forces: Array, earlier: list[Modes], start: Array) -> Modes:
    """Each run starts from the best shape of the one before, which sheds any lean that does no work."""
    is_open = axial_forces.min(axis=1) < 0
    best = Modes(np.full(len(is_open), np.inf), np.zeros_like(axial_forces), np.outer(is_open, start))
    for run in range(_MOST_RUNS):
        lean = geometric.lean(axial_forces, best.shapes) * is_open[:, None]
        found, is_done = _lanczos(geometric, axial_forces, earlier, lean, is_tight=run < _TIGHT_RUNS)
        for kept, new in zip(best, found, strict=True):
            kept[is_open] = new[is_open]
        is_open &= ~is_done
        if not is_open.any():
            return Modes(best.factors, *(vectors * np.isfinite(best.factors)[:, None] for vectors in best[1:]))
    raise ConvergenceError("the buckling factor did not converge; check for members far more slender than the rest")


def _lanczos(
    geometric: Geometric, axial_forces: Array, earlier: list[Modes], lean: Array, *, is_tight: bool
) -> tuple[Modes, Mask]:
    """The best mode of one run, and whether it is good enough."""
    cases = len(axial_forces)
    # Rows that are never reached are never touched, so they take no memory.
    leans, shapes = np.zeros((2, len(earlier) + _STEPS_IN_A_RUN + 1, *lean.shape)).swapaxes(1, 2)
    for row, modes in enumerate(earlier):
        leans[:, row], shapes[:, row] = modes.leans, modes.shapes
    diagonal, beside, weights = np.zeros((3, cases, _STEPS_IN_A_RUN + 1))
    factors, is_active, is_done = np.full(cases, np.inf), np.ones(cases, dtype=bool), np.ones(cases, dtype=bool)
    first_length = np.zeros(cases)

    for step in range(_STEPS_IN_A_RUN + 1):
        unswept = np.abs(lean).max(axis=1)
        row = len(earlier) + step
        overlaps = (shapes[:, :row] @ lean[..., None]).mT
        lean = lean - (overlaps @ leans[:, :row])[:, 0]
        lean -= ((shapes[:, :row] @ lean[..., None]).mT @ leans[:, :row])[:, 0]  # twice is enough for rounding
        shape = geometric.flexibility(lean)
        beside[:, step] = size = np.sqrt(np.maximum(dot(lean, shape), 0.0))[:, 0]
        if step == 0:
            # Rigid members have only a few modes; once they are found, all that is left is rounding.
            is_active &= size > 1e-4 * np.linalg.norm(overlaps[:, 0], axis=1)
            first_length = np.divide(unswept, size, out=np.zeros(cases), where=is_active)
        is_spent = (np.abs(lean).max(axis=1) > _MOST_GROWTH * first_length * size) | (step == _STEPS_IN_A_RUN)

        for case in np.flatnonzero(is_active) if step else ():
            values, vectors = eigh_tridiagonal(diagonal[case, :step], beside[case, 1:step])
            radius = max([np.abs(values).max(), *(1 / modes.factors[case] for modes in earlier[:1])])
            # Cables in tension stretch the spectrum far below zero, and limit how sharply its top can be seen.
            loose = max(_LOOSE * values[-1], min(1e-6 * radius, 1e-3))
            tolerance = _TIGHT * values[-1] if is_tight and step < _TIGHT_STEPS else loose
            is_done[case] = size[case] * abs(vectors[-1, -1]) <= max(tolerance, 1e-10 * radius)
            if is_done[case] or is_spent[case]:
                is_active[case], weights[case, :step] = False, vectors[:, -1]
                factors[case] = 1 / values[-1] if values[-1] > 1e-9 * radius else np.inf
        if not is_active.any():
            break

        scale = np.divide(1.0, size, out=np.zeros(cases), where=is_active)[:, None]
        leans[:, row], shapes[:, row] = lean * scale, shape * scale
        lean = -geometric.lean(axial_forces, shapes[:, row])
        diagonal[:, step] = dot(lean, shapes[:, row])[:, 0]

    best_lean, best_shape = (
        (weights[:, None, :step] @ basis[:, len(earlier) : row])[:, 0] for basis in (leans, shapes)
    )
    return Modes(factors, best_lean, best_shape), is_done
