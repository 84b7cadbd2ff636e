"""The frame's geometry as arrays, and how node displacements deform members.

Each node has three degrees of freedom, in its support's axes. Each member has three basic forces (N, and M at
its start and its end) and the three deformations that they work on.
"""

from functools import cached_property
from itertools import count, pairwise

import numpy as np
from attrs import frozen
from scipy import sparse

from framekit.arrays import Array, Indices, gathered, looked_up, rows_of
from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.frame.ties import DIRECTIONS


def turned(vectors: Array, angles: Array) -> Array:
    """Rows of (x, y, rotation), given in axes turned by `angles`, in the unturned axes."""
    cos, sin = cosine_and_sine(angles)
    x, y = vectors[..., 0], vectors[..., 1]
    return np.stack([cos * x - sin * y, sin * x + cos * y, vectors[..., 2]], axis=-1)


def cosine_and_sine(angles: Array) -> tuple[Array, Array]:
    """Exactly zero at right angles, so that a plumb column takes no sideways load from its own weight."""
    cos, sin = np.cos(angles), np.sin(angles)
    return np.where(np.abs(cos) < 1e-15, 0.0, cos), np.where(np.abs(sin) < 1e-15, 0.0, sin)


@frozen(eq=False)
class Skeleton:
    node_index: dict[str, int]
    member_index: dict[str, int]
    positions: Array  # node, (x, y)
    ends: Indices  # member, (start, end)
    lengths: Array
    support_stiffness: Array  # node, direction; infinite where fixed
    node_angles: Array
    ties: sparse.csr_array  # the differences of displacement that must be zero, rotations times a typical length

    @classmethod
    def of(cls, frame: Frame) -> "Skeleton":
        if not frame.members:
            raise InputError("the frame has no members; add some")
        nodes = dict(zip(frame.nodes, count(), strict=False))
        members = frame.members.values()
        ends = np.column_stack([looked_up(nodes, members, "start"), looked_up(nodes, members, "end")])
        for unused in np.flatnonzero(np.bincount(ends.ravel(), minlength=len(nodes)) == 0):
            raise InputError(f"node '{list(nodes)[unused]}' belongs to no member; join it or remove it")
        stiffness, angles = np.zeros((len(nodes), 3)), np.zeros(len(nodes))
        for name, support in frame.supports.items():
            stiffness[nodes[name]], angles[nodes[name]] = support.stiffness, np.radians(support.angle_deg)
        lengths = gathered(members, "length")
        return cls(
            nodes,
            dict(zip(frame.members, count(), strict=False)),
            rows_of(frame.nodes.values(), len(nodes), 2),
            ends,
            lengths,
            stiffness,
            angles,
            _ties(frame, nodes, angles, float(np.median(lengths))),
        )

    @cached_property
    def angles(self) -> Array:
        """Of each member's local x."""
        dx, dy = (self.positions[self.ends[:, 1]] - self.positions[self.ends[:, 0]]).T
        return np.arctan2(dy, dx)

    @cached_property
    def compatibility(self) -> sparse.csr_array:
        """Deformations from displacements: elongation, chord minus start rotation, end rotation minus chord."""
        members = len(self.lengths)
        cos, sin = cosine_and_sine(self.angles[:, None] - self.node_angles[self.ends])
        sense = np.array([-1.0, 1.0])
        rows = np.zeros((members, 3, 2, 3))
        rows[:, 0, :, 0], rows[:, 0, :, 1] = sense * cos, sense * sin
        rows[:, 1, :, 0], rows[:, 1, :, 1] = -sense * sin / self.lengths[:, None], sense * cos / self.lengths[:, None]
        rows[:, 2] = -rows[:, 1]
        rows[:, 1, 0, 2], rows[:, 2, 1, 2] = -1.0, 1.0
        columns = np.broadcast_to(3 * self.ends[:, None, :, None] + np.arange(3), rows.shape)
        shape = (3 * members, 3 * len(self.positions))
        return sparse.csr_array((rows.ravel(), columns.ravel(), 6 * np.arange(3 * members + 1)), shape=shape)

    @cached_property
    def _equilibrium(self) -> sparse.csc_array:
        return self.compatibility.T

    def deformations(self, displacements: Array) -> Array:
        """From (case, node, 3) to (case, member, 3)."""
        return times(self.compatibility, displacements)

    def node_forces(self, basic_forces: Array) -> Array:
        """What the nodes exert on the members: from (case, member, 3) to (case, node, 3)."""
        return times(self._equilibrium, basic_forces)

    def onto_end_nodes(self, local_forces: Array) -> Array:
        """Forces in each member's axes, summed at the members' end nodes."""
        nodes = self.ends[:, 1]
        forces = turned(local_forces, self.angles - self.node_angles[nodes])
        places = (3 * nodes[:, None] + np.arange(3)).ravel()
        return np.reshape(
            [np.bincount(places, one.ravel(), 3 * len(self.positions)) for one in forces], (len(forces), -1, 3)
        )


def _ties(frame: Frame, nodes: dict[str, int], angles: Array, length: float) -> sparse.csr_array:
    links = [
        (nodes[first], nodes[second], DIRECTIONS.index(direction))
        for tie in frame.ties.values()
        for first, second in pairwise(tie.nodes)
        for direction in tie.directions
    ]
    table = np.array(links, dtype=np.intp).reshape(-1, 3)
    ends, along = table[:, :2], np.diag([1, 1, length])[table[:, 2]]
    rows = turned(along[:, None] * [[-1.0], [1.0]], -angles[ends])
    columns = 3 * ends[..., None] + np.arange(3)
    shape = (len(links), 3 * len(nodes))
    return sparse.csr_array((rows.ravel(), columns.ravel(), 6 * np.arange(len(links) + 1)), shape=shape)


def block_diagonal(blocks: Array) -> sparse.csr_array:
    number, size, _ = blocks.shape
    columns = np.arange(number * size).reshape(number, size).repeat(size, axis=0)
    return sparse.csr_array(
        (blocks.ravel(), columns.ravel(), np.arange(0, blocks.size + 1, size)), (number * size,) * 2
    )


def times(matrix: sparse.csr_array | sparse.csc_array, triples: Array) -> Array:
    """From (case, one thing, 3) to (case, another, 3)."""
    return np.array([matrix @ one.ravel() for one in triples]).reshape(len(triples), -1, 3)
