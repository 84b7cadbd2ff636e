"""Factorising the stiffness matrix."""

from collections.abc import Callable
from functools import cache

import numpy as np
from attrs import frozen
from scipy import sparse
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu
from threadpoolctl import ThreadpoolController

from framekit.arrays import Array, Indices
from framekit.errors import ConvergenceError

Solver = Callable[[Array], Array]

# A band this many times larger than the matrix comes from a hub of members, which sparse LU handles better.
_WIDEST_BAND = 100


def ill_conditioned() -> ConvergenceError:
    return ConvergenceError(
        "the equations cannot be solved accurately, because the frame is nearly a mechanism or its stiffnesses "
        "differ too much; check the supports, the joints and the units of the sections"
    )


def factorise(matrix: sparse.csr_array) -> Solver:
    """For a symmetric positive definite matrix. The solver takes one right-hand side per column."""
    size = matrix.shape[0]
    if size == 0:
        return np.copy
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True).astype(np.intp)
    rank = np.argsort(order)
    entries = matrix.tocoo()
    rows, columns = rank[entries.row], rank[entries.col]
    width = int((rows - columns).max(initial=0)) + 1
    try:
        if width * size > _WIDEST_BAND * matrix.nnz:
            return splu(matrix.tocsc().astype(float), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0).solve
        band, lower = np.zeros((width, size), order="F"), rows >= columns
        band[(rows - columns)[lower], columns[lower]] = entries.data[lower]
        # Threads gain little on so narrow a band, and lose a great deal when another program wants a core.
        with _blas().limit(limits=1):
            return _Banded(cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False), order, rank)
    except (LinAlgError, RuntimeError):
        raise ill_conditioned() from None


@cache
def _blas() -> ThreadpoolController:
    return ThreadpoolController()


@frozen(eq=False)
class _Banded:
    factor: Array
    order: Indices
    rank: Indices

    def __call__(self, loads: Array) -> Array:
        return cho_solve_banded((self.factor, True), loads[self.order], check_finite=False)[self.rank]
