"""Load cases as arrays on the pieces, in each member's own axes."""

from typing import NamedTuple, TypeVar

import numpy as np

from framekit.arrays import Array, Indices
from framekit.errors import InputError
from framekit.frame.compliance import Compliance
from framekit.frame.loads import DistributedLoad, NodalLoad, PointLoad
from framekit.frame.model import Frame
from framekit.frame.pieces import Pieces, add, fit
from framekit.frame.skeleton import Skeleton, cosine_and_sine, turned

Kind = TypeVar("Kind")


class Loading(NamedTuple):
    """Every array has the load case as its first axis, and is linear in the loads."""

    nodal: Array  # node, 3; in global axes
    fx: Array  # station
    fy: Array
    mz: Array
    qx: Array  # piece, power
    qy: Array

    def combined(self, factors: Array) -> "Loading":
        """For rows of factors on the cases."""
        return Loading(*(np.tensordot(factors, part, axes=1) for part in self))


def load_cuts(frame: Frame, skeleton: Skeleton) -> list[tuple[Indices, Array]]:
    """Where loads start, end or act: pieces must end there."""
    _, points = _of_kind(frame, PointLoad)
    _, lines = _of_kind(frame, DistributedLoad)
    line_members = _indices(skeleton.member_index, [load.member for load in lines])
    return [
        (_indices(skeleton.member_index, [load.member for load in points]), np.array([load.at for load in points])),
        (line_members, np.array([load.from_ for load in lines])),
        (line_members, np.array([load.to for load in lines])),
    ]


def loading_of(frame: Frame, skeleton: Skeleton, pieces: Pieces, compliance: Compliance) -> Loading:
    lines = add(_line_loads(frame, skeleton, pieces), _self_weight(frame, skeleton, pieces, compliance))
    return Loading(_nodal_loads(frame, skeleton), *_point_loads(frame, skeleton, pieces), *lines)


def _of_kind(frame: Frame, kind: type[Kind]) -> tuple[Indices, list[Kind]]:
    """The loads of one kind, and the case of each."""
    by_case = [[load for load in case.loads if isinstance(load, kind)] for case in frame.cases.values()]
    cases = np.repeat(np.arange(len(by_case)), [len(loads) for loads in by_case])
    return cases, [load for loads in by_case for load in loads]


def _indices(index: dict[str, int], names: list[str]) -> Indices:
    return np.array([index[name] for name in names], dtype=np.intp)


def _nodal_loads(frame: Frame, skeleton: Skeleton) -> Array:
    cases, loads = _of_kind(frame, NodalLoad)
    total = np.zeros((len(frame.cases), len(skeleton.positions), 3))
    nodes = _indices(skeleton.node_index, [load.node for load in loads])
    np.add.at(total, (cases, nodes), np.reshape([(load.fx, load.fy, load.mz) for load in loads], (-1, 3)))
    return total


def _point_loads(frame: Frame, skeleton: Skeleton, pieces: Pieces) -> Array:
    cases, loads = _of_kind(frame, PointLoad)
    members = _indices(skeleton.member_index, [load.member for load in loads])
    given = np.reshape([(load.fx, load.fy, load.mz) for load in loads], (-1, 3))
    local = turned(given, -skeleton.angles[members] * np.array([load.axes != "local" for load in loads]))
    total = np.zeros((len(frame.cases), len(pieces.station_x), 3))
    np.add.at(total, (cases, pieces.station(members, np.array([load.at for load in loads]))), local)
    return np.moveaxis(total, -1, 0)


def _line_loads(frame: Frame, skeleton: Skeleton, pieces: Pieces) -> Array:
    cases, loads = _of_kind(frame, DistributedLoad)
    members = _indices(skeleton.member_index, [load.member for load in loads])
    axes = np.array([load.axes for load in loads], dtype=str)[:, None]
    cos, sin = cosine_and_sine(skeleton.angles[members, None] * (axes != "local"))
    qx = np.reshape([load.qx for load in loads], (-1, 3)) * np.where(axes == "projected", np.abs(sin), 1.0)
    qy = np.reshape([load.qy for load in loads], (-1, 3)) * np.where(axes == "projected", np.abs(cos), 1.0)
    at_first, at_middle, at_last = np.moveaxis(np.stack([cos * qx + sin * qy, cos * qy - sin * qx]), -1, 0)

    # Over its own stretch, from s = -1 to 1, a load is at_middle + rise s + bow s^2; on a piece, s = shift + scale t.
    first, last = np.reshape([(load.from_, load.to) for load in loads], (-1, 2)).T
    load, piece = pieces.between(members, first, last)
    half = (last - first)[load] / 2
    shift, scale = (pieces.middle[piece] - first[load]) / half - 1, pieces.half[piece] / half
    rise, bow = ((at_last - at_first) / 2)[:, load], ((at_last + at_first) / 2 - at_middle)[:, load]
    powers = [at_middle[:, load] + shift * (rise + bow * shift), scale * (rise + 2 * bow * shift), bow * scale**2]
    total = np.zeros((len(at_first), len(frame.cases), len(pieces.member), 3))
    np.add.at(np.moveaxis(total, 0, -1), (cases[load], piece), np.transpose(powers, (2, 0, 1)))
    return total


def _self_weight(frame: Frame, skeleton: Skeleton, pieces: Pieces, compliance: Compliance) -> Array:
    is_on = np.array([case.self_weight for case in frame.cases.values()])
    if not is_on.any():
        return np.zeros((2, len(is_on), len(pieces.member), 1))
    weight = compliance.weight
    for piece in np.flatnonzero(np.isnan(weight[:, 0])):
        raise InputError(
            f"case '{list(frame.cases)[is_on.argmax()]}' has self weight, but the material of member "
            f"'{list(frame.members)[pieces.member[piece]]}' has no unit_weight; give it one (kN/m3)"
        )
    cos, sin = cosine_and_sine(skeleton.angles[pieces.member, None])
    polynomial = fit(weight) if np.ptp(weight, axis=1).any() else weight[:, :1]
    return np.stack([-sin * polynomial, -cos * polynomial])[:, None] * is_on[:, None, None]
