"""Load cases as arrays on the pieces, in each member's own axes."""

from itertools import chain, groupby
from typing import NamedTuple, TypeVar, cast

import numpy as np

from framekit.arrays import Array, Indices, gathered, looked_up
from framekit.errors import InputError
from framekit.frame.compliance import Compliance
from framekit.frame.loads import DistributedLoad, NodalLoad, PointLoad, Settlement, TemperatureLoad, Tilt
from framekit.frame.model import Frame
from framekit.frame.pieces import Pieces, add, fit
from framekit.frame.skeleton import Skeleton, cosine_and_sine, turned

Kind = TypeVar("Kind")

_AXES = {"global": 0, "local": 1, "projected": 2}


class Loading(NamedTuple):
    """Every array has the load case as its first axis, and is linear in the loads."""

    nodal: Array  # node, 3; in global axes
    settlement: Array  # node, 3; in the support's axes
    fx: Array  # station
    fy: Array
    mz: Array
    qx: Array  # piece, power
    qy: Array
    qm: Array
    lean: Array  # piece, power: N times the slope, which second order adds to V
    joint_lean: Array  # member, face: the same, on a joint that slips in shear
    stretch: Array  # piece, Gauss point (or one value for all): strains that no force causes
    curvature: Array
    gaps: Array  # member, 3: slips forced on the start of a member, for influence lines

    @classmethod
    def none(cls, cases: int, skeleton: Skeleton, pieces: Pieces) -> "Loading":
        nodes, members = len(skeleton.positions), len(skeleton.lengths)
        at_nodes, at_stations, on_pieces = (nodes, 3), (len(pieces.station_x),), (len(pieces.member), 1)
        shapes = [*[at_nodes] * 2, *[at_stations] * 3, *[on_pieces] * 4, (members, 2), *[on_pieces] * 2, (members, 3)]
        return cls(*(np.zeros((cases, *shape)) for shape in shapes))

    def combined(self, factors: Array) -> "Loading":
        """For rows of factors on the cases."""
        return Loading(*(np.tensordot(factors, part, axes=1) for part in self))

    def plus(self, other: "Loading") -> "Loading":
        """`other` holds no imposed strain, so that every sum is one of polynomials or of equal shapes."""
        return Loading(*map(add, self, other))

    def sideways(self, skeleton: Skeleton, pieces: Pieces, of_x: float, of_y: float) -> "Loading":
        """Horizontal forces alone: `of_x` times these horizontal ones plus `of_y` times these vertical ones."""
        cos, sin = cosine_and_sine(skeleton.angles)

        def local(along: Array, across: Array, member: Indices | tuple[Indices, None]) -> tuple[Array, Array]:
            force = (of_x * cos + of_y * sin)[member] * along + (of_y * cos - of_x * sin)[member] * across
            return cos[member] * force, -sin[member] * force

        nodal = (self.nodal @ [of_x, of_y, 0.0])[..., None] * [1.0, 0.0, 0.0]
        (fx, fy), (qx, qy) = (
            local(self.fx, self.fy, pieces.station_member),
            local(self.qx, self.qy, (pieces.member, None)),
        )
        return Loading.none(len(nodal), skeleton, pieces)._replace(nodal=nodal, fx=fx, fy=fy, qx=qx, qy=qy)


def load_cuts(frame: Frame, skeleton: Skeleton) -> list[tuple[Indices, Array]]:
    """Where loads start, end or act: pieces must end there."""
    _, points = _of_kind(frame, PointLoad)
    _, lines = _of_kind(frame, DistributedLoad)
    line_members = looked_up(skeleton.member_index, lines, "member")
    return [
        (looked_up(skeleton.member_index, points, "member"), np.array([load.at for load in points])),
        (line_members, gathered(lines, "from_")),
        (line_members, gathered(lines, "to")),
    ]


def loading_of(frame: Frame, skeleton: Skeleton, pieces: Pieces, compliance: Compliance) -> Loading:
    fx, fy, mz = _point_loads(frame, skeleton, pieces)
    lines = _line_loads(frame, skeleton, pieces)
    qx, qy = add(lines[:2], _self_weight(frame, skeleton, pieces, compliance))
    stretch, curvature = _thermal_strains(frame, skeleton, pieces, compliance)
    loading = Loading.none(len(frame.cases), skeleton, pieces)._replace(
        nodal=_nodal_loads(frame, skeleton),
        settlement=_settlements(frame, skeleton),
        fx=fx,
        fy=fy,
        mz=mz,
        qx=qx,
        qy=qy,
        qm=lines[2],
        stretch=stretch,
        curvature=curvature,
    )
    cases, tilts = _of_kind(frame, Tilt)
    if not tilts:
        return loading
    angles = np.zeros((len(frame.cases),) * 2)
    for case, tilt in zip(cases, tilts, strict=True):
        angles[case] += [tilt.angle * dict(tilt.of).get(name, 0.0) for name in frame.cases]
    return loading.plus(loading.combined(angles).sideways(skeleton, pieces, 0.0, -1.0))


def _of_kind(frame: Frame, kind: type[Kind]) -> tuple[Indices, list[Kind]]:
    """The loads of one kind, and the case of each."""
    # Loads of a kind tend to come together, and this way only each run of them is looked at.
    by_case = [
        [load for own, run in groupby(case._loads, type) if own is kind for load in run]
        for case in frame.cases.values()
    ]
    cases = np.repeat(np.arange(len(by_case)), [len(loads) for loads in by_case])
    return cases, cast(list[Kind], list(chain.from_iterable(by_case)))


def _nodal_loads(frame: Frame, skeleton: Skeleton) -> Array:
    cases, loads = _of_kind(frame, NodalLoad)
    total = np.zeros((len(frame.cases), len(skeleton.positions), 3))
    nodes = looked_up(skeleton.node_index, loads, "node")
    np.add.at(total, (cases, nodes), np.reshape([(load.fx, load.fy, load.mz) for load in loads], (-1, 3)))
    return total


def _point_loads(frame: Frame, skeleton: Skeleton, pieces: Pieces) -> Array:
    cases, loads = _of_kind(frame, PointLoad)
    members = looked_up(skeleton.member_index, loads, "member")
    given = np.reshape([(load.fx, load.fy, load.mz) for load in loads], (-1, 3))
    local = turned(given, -skeleton.angles[members] * np.array([load.axes != "local" for load in loads]))
    total = np.zeros((len(frame.cases), len(pieces.station_x), 3))
    np.add.at(total, (cases, pieces.station(members, np.array([load.at for load in loads]))), local)
    return np.moveaxis(total, -1, 0)


def _line_loads(frame: Frame, skeleton: Skeleton, pieces: Pieces) -> Array:
    cases, loads = _of_kind(frame, DistributedLoad)
    members = looked_up(skeleton.member_index, loads, "member")
    axes = looked_up(_AXES, loads, "axes")[:, None]
    cos, sin = cosine_and_sine(skeleton.angles[members, None] * (axes != _AXES["local"]))
    qx = gathered(loads, "qx", 3) * np.where(axes == _AXES["projected"], np.abs(sin), 1.0)
    qy = gathered(loads, "qy", 3) * np.where(axes == _AXES["projected"], np.abs(cos), 1.0)
    qm = gathered(loads, "qm", 3)
    at_first, at_middle, at_last = np.moveaxis(np.stack([cos * qx + sin * qy, cos * qy - sin * qx, qm]), -1, 0)

    # Over its own stretch, from s = -1 to 1, a load is at_middle + rise s + bow s^2; on a piece, s = shift + scale t.
    first, last = gathered(loads, "from_"), gathered(loads, "to")
    load, piece = pieces.between(members, first, last)
    half = (last - first)[load] / 2
    shift, scale = (pieces.middle[piece] - first[load]) / half - 1, pieces.half[piece] / half
    rise, bow = ((at_last - at_first) / 2)[:, load], ((at_last + at_first) / 2 - at_middle)[:, load]
    powers = [at_middle[:, load] + shift * (rise + bow * shift), scale * (rise + 2 * bow * shift), bow * scale**2]
    powers = powers[: 3 if bow.any() else 2 if rise.any() else 1]  # every later step is quicker for a lower degree
    total = np.zeros((len(at_first), len(frame.cases), len(pieces.member), len(powers)))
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


def _settlements(frame: Frame, skeleton: Skeleton) -> Array:
    total = np.zeros((len(frame.cases), len(skeleton.positions), 3))
    for case, load in zip(*_of_kind(frame, Settlement), strict=True):
        node = skeleton.node_index[load.node]
        angle = skeleton.node_angles[node] * (load.axes == "global")
        moves = turned(np.diag([load.ux, load.uy, load.rz]), -angle) * (skeleton.support_stiffness[node] > 0)
        for direction, size, felt in zip(("ux", "uy", "rz"), (load.ux, load.uy, load.rz), moves, strict=True):
            if size and not felt.any():
                raise InputError(
                    f"case '{list(frame.cases)[case]}' settles node '{load.node}' in {direction}, which no support "
                    "holds; add the support, or remove the settlement"
                )
        total[case, node] += moves.sum(axis=0)
    return total


def _thermal_strains(frame: Frame, skeleton: Skeleton, pieces: Pieces, compliance: Compliance) -> Array:
    cases, loads = _of_kind(frame, TemperatureLoad)
    if not loads:
        return np.zeros((2, len(frame.cases), len(pieces.member), 1))
    changes = np.zeros((len(frame.cases), len(skeleton.lengths), 2))
    members = looked_up(skeleton.member_index, loads, "member")
    np.add.at(changes, (cases, members), [(load.bottom, load.top - load.bottom) for load in loads])
    bottom, rise = np.moveaxis(changes[:, pieces.member, None], -1, 0)

    def times(degrees: Array, per_degree: Array, lacks: str) -> Array:
        strain = np.where(degrees != 0, degrees * per_degree, 0.0)
        for case, piece in np.argwhere(np.isnan(strain[..., 0])):
            member = list(frame.members)[pieces.member[piece]]
            raise InputError(f"case '{list(frame.cases)[case]}' heats member '{member}', but its {lacks}; give it one")
        return strain

    no_alpha = "material has no alpha"
    stretch = times(bottom, compliance.expansion, no_alpha) + times(rise, compliance.expansion_from_top, no_alpha)
    return np.stack([stretch, times(-rise, compliance.warping, "section has no depth h")])
