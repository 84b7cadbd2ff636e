"""Factorising the stiffness matrix."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from attrs import frozen
from scipy import sparse
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from framekit.arrays import Array, Indices, Mask
from framekit.errors import ConvergenceError
from framekit.frame.threads import one_thread

Solver = Callable[[Array], Array]

# A band this many times larger than the matrix comes from a hub of members, which sparse LU handles better.
_WIDEST_BAND = 100
_ROWS, _COLUMNS = np.tril_indices(6)


class Links(NamedTuple):
    """Members and ties alike: each is a symmetric 6 x 6 stiffness between two nodes, and zero where they are held."""

    nodes: Indices
    stiffness: Array


def ill_conditioned() -> ConvergenceError:
    return ConvergenceError(
        "the equations cannot be solved accurately, because the frame is nearly a mechanism or its stiffnesses "
        "differ too much; check the supports, the joints and the units of the sections"
    )


@one_thread()
def factorise(links: Links, springs: Array, is_free: Mask) -> Solver:
    """The solver takes (case, free direction) loads, and gives (case, node, 3) displacements."""
    # The held directions keep a place, with a 1 on the diagonal, which is quicker than taking them out.
    places = 3 * _node_ranks(links.nodes, len(is_free))[:, None] + np.arange(3)
    own = np.ascontiguousarray(places[links.nodes].reshape(-1, 6).T, dtype=np.int32)
    values, first, second = links.stiffness.T[_ROWS, _COLUMNS].ravel(), own[_ROWS].ravel(), own[_COLUMNS].ravel()
    columns, below = np.minimum(first, second), np.abs(first - second)
    size, width = is_free.size, int(below.max()) + 1
    diagonal = np.empty(size)
    diagonal[places] = np.where(is_free, springs, 1.0)
    try:
        if width * size > _WIDEST_BAND * values.size:
            lower = sparse.coo_array((values, (columns + below, columns)), shape=(size, size))
            whole = sparse.csc_array(lower + lower.T + sparse.diags_array(diagonal - lower.diagonal()))
            return _Factors(
                splu(whole, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0).solve, places, places[is_free]
            )
        band = np.bincount(columns * np.intp(width) + below, values, size * width).reshape(size, width).T
        band[0] += diagonal
        factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
        return _Factors(partial(cho_solve_banded, (factor, True), check_finite=False), places, places[is_free])
    except (LinAlgError, RuntimeError):
        raise ill_conditioned() from None


def _node_ranks(pairs: Indices, count: int) -> Indices:
    """Each node's place in an order that keeps the band narrow."""
    both_ways = np.ones(pairs.size), (pairs.ravel(), pairs[:, ::-1].ravel())
    return np.argsort(reverse_cuthill_mckee(sparse.csr_array(both_ways, shape=(count, count)), symmetric_mode=True))


@frozen(eq=False)
class _Factors:
    solve: Solver
    places: Indices  # node, 3
    free_places: Indices

    def __call__(self, loads: Array) -> Array:
        padded = np.zeros((len(loads), self.places.size))
        for row, own in zip(padded, loads, strict=True):
            row[self.free_places] = own
        return self.solve(padded.T).T.take(self.places, axis=1)
