"""Finding motions that strain nothing.

The test is on geometry alone, so no ratio of stiffnesses can hide a mechanism or fake one. Nodes joined by
members without releases are one rigid body. Released members, ties and supports constrain those bodies, and a
mechanism is a motion that the constraints do not feel.
"""

import math

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from framekit.arrays import Array, Indices, Mask
from framekit.errors import MechanismError
from framekit.frame.elements import Elements
from framekit.frame.skeleton import Skeleton, block_diagonal, turned

# Strain per unit of motion below which nothing is felt. Hinges typed in line to six digits fall under it;
# a truss of a thousand panels stays over it.
_UNFELT = 1e-6


def hinged_nodes(skeleton: Skeleton, elements: Elements) -> Mask:
    """Nodes whose rotation nothing feels, because every member is pinned right at them."""
    joints, pieces = elements.joints, elements.pieces
    at_node = elements.faces == np.column_stack([pieces.first_station, pieces.last_station])
    is_hinge = np.zeros_like(at_node)
    is_hinge[joints.members] = joints.stiffness[:, 2::3] == 0
    is_held = skeleton.support_stiffness[:, 2] > 0
    is_held[skeleton.ends[~(is_hinge & at_node)]] = True
    is_held |= abs(skeleton.ties).sum(axis=0)[2::3] > 0
    return ~is_held


def require_stable(skeleton: Skeleton, elements: Elements, hinged: Mask) -> None:
    is_release = elements.joints.stiffness == 0
    released = elements.joints.members[is_release.any(axis=1)]
    count, solid_ends = len(skeleton.positions), np.delete(skeleton.ends, released, axis=0)
    links = sparse.coo_array((np.ones(len(solid_ends)), tuple(solid_ends.T)), shape=(count, count))
    bodies, body = connected_components(links, directed=False)
    is_held = skeleton.support_stiffness > 0
    if len(np.unique(body[is_held.all(axis=1)])) == bodies:  # each is clamped
        return

    length = float(np.median(skeleton.lengths))
    body_motion = _body_motion(skeleton, body.astype(np.intp), length)
    is_held[:, 2] |= hinged
    by_supports = sparse.diags_array((is_held * [1, 1, length]).ravel())
    constraints = (
        sparse.csr_array(sparse.vstack([by_supports, skeleton.ties, _felt_by_released(skeleton, elements)]))
        @ body_motion
    )

    motion = _least_felt(constraints)
    if np.linalg.norm(constraints @ motion) < _UNFELT:
        moved = turned((body_motion @ motion).reshape(-1, 3), skeleton.node_angles)
        raise MechanismError(
            f"the frame is a mechanism (unstable): {_describe(skeleton, moved, length)} without straining any "
            "member; add a support, or make a pinned joint rigid"
        )


def _body_motion(skeleton: Skeleton, body: Indices, length: float) -> sparse.csr_array:
    """Node displacements from each body's two translations and its rotation times its size."""
    count, bodies = len(body), int(body.max()) + 1
    centres = np.column_stack([np.bincount(body, along) for along in skeleton.positions.T]) / np.bincount(body)[:, None]
    arms = skeleton.positions - centres[body]
    sizes = np.full(bodies, length)
    np.maximum.at(sizes, body, np.hypot(*arms.T))

    unit_motions = np.tile(np.eye(3)[:, None], (1, count, 1))
    unit_motions[2] = np.column_stack([-arms[:, 1], arms[:, 0], np.ones(count)]) / sizes[body, None]
    blocks = turned(unit_motions, -skeleton.node_angles).transpose(1, 2, 0)
    return sparse.bsr_array((blocks, body, np.arange(count + 1)), shape=(3 * count, 3 * bodies)).tocsr()


def _felt_by_released(skeleton: Skeleton, elements: Elements) -> sparse.csr_array:
    """The deformations, as lengths, that a member's releases cannot take up."""
    is_release = elements.joints.stiffness == 0
    chosen = is_release.any(axis=1)
    members = elements.joints.members[chosen]
    if not members.size:
        return sparse.csr_array((0, skeleton.compatibility.shape[1]))
    as_lengths = np.where([False, True, True], skeleton.lengths[members, None], 1.0)
    taken_up = as_lengths[:, :, None] * elements.joints.shares[chosen] * is_release[chosen, None]
    felt = (np.eye(3) - taken_up @ np.linalg.pinv(taken_up)) * as_lengths[:, None]
    return block_diagonal(felt) @ skeleton.compatibility[(3 * members[:, None] + np.arange(3)).ravel()]


def _least_felt(constraints: sparse.csr_array) -> Array:
    """A unit motion near the constraints' least singular vector, by inverse iteration."""
    size = constraints.shape[1]
    shifted = constraints.T @ constraints + 0.1 * _UNFELT**2 * sparse.eye_array(size)
    # The relative shift survives rounding where a body has very many constraints.
    shifted = shifted + sparse.diags_array(4 * np.finfo(float).eps * shifted.diagonal())
    solve = splu(sparse.csc_array(shifted)).solve
    motion = np.random.default_rng(0).uniform(0.5, 1.0, size)
    for _ in range(12):
        motion = solve(motion)
        motion /= np.linalg.norm(motion)
    return motion


def _describe(skeleton: Skeleton, moved: Array, length: float) -> str:
    names = list(skeleton.node_index)
    travel, turn = np.hypot(moved[:, 0], moved[:, 1]), np.abs(moved[:, 2]) * length
    if travel.max() < 1e-3 * turn.max():
        return f"node '{names[turn.argmax()]}' can rotate (rz)"
    node = int(np.round(travel / travel.max(), 6).argmax())
    angle = round(math.degrees(math.atan2(moved[node, 1], moved[node, 0]))) % 180
    way = {0: "horizontally (ux)", 90: "vertically (uy)"}.get(angle, f"at {angle} degrees to X (ux and uy)")
    return f"node '{names[node]}' can move {way}"
