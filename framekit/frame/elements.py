"""The one member formulation, for all members at once.

The section forces are a particular solution for the loads (from statics, starting at zero at the start node)
plus the three basic forces' share. By virtual work, the basic deformations are the integral of the strains
against that same share. Taper, shear, rigid ends and every load are terms of this integral. A joint is a
concentrated strain, a slip, at the inner face of a rigid end.
"""

from typing import NamedTuple

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices
from framekit.errors import InputError
from framekit.frame.compliance import Compliance, Profiles
from framekit.frame.joints import RIGID
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.pieces import Curve, Pieces, sample


class SectionForces(NamedTuple):
    N: Curve
    V: Curve
    M: Curve


@frozen(eq=False)
class Joints:
    """The members with a joint that can slip. A member has six slips: N, V and M at each face."""

    members: Indices
    stiffness: Array  # member, slip; infinite where there is no slip
    shares: Array  # member, basic force, slip: the force at the joint per unit basic force
    flexibility: Array  # member, slip, slip: slips per unit force at the joints, with the nodes held


@frozen(eq=False)
class Elements:
    pieces: Pieces
    compliance: Compliance
    faces: Indices  # member, (start, end): the stations of the joints
    bare_stiffness: Array  # member, 3, 3: without the joints
    stiffness: Array
    joints: Joints

    @classmethod
    def of(cls, frame: Frame, lengths: Array, cuts: list[tuple[Indices, Array]]) -> "Elements":
        members = list(frame.members.values())
        every = np.arange(len(members))
        profiles = Profiles.of(list(frame.members), [member.profile for member in members])
        arms = np.array([member.rigid_ends for member in members])
        face_places = np.column_stack([arms[:, 0], lengths - arms[:, 1]])
        cuts = [*cuts, *profiles.cuts(lengths), (np.repeat(every, 2), face_places.ravel())]
        pieces = Pieces.cut(lengths, *(np.concatenate(part) for part in zip(*cuts, strict=True)))
        faces = pieces.station(every[:, None], face_places)

        compliance = _effective(frame, pieces, profiles.compliance(pieces), faces)
        bare_stiffness = np.linalg.inv(_flexibility(pieces, compliance))
        joints = _joints(frame, pieces, compliance, face_places / lengths[:, None], bare_stiffness)
        stiffness = bare_stiffness.copy()
        coupling = bare_stiffness[joints.members] @ joints.shares
        stiffness[joints.members] -= coupling @ joints.flexibility @ coupling.mT
        return cls(pieces, compliance, faces, bare_stiffness, stiffness, joints)

    def section_forces(self, loading: Loading, basic: Array | None = None) -> SectionForces:
        """By statics from the start node; without basic forces, the particular solution."""
        pieces = self.pieces
        N_start, M_start, M_end = np.zeros((3, 1, len(pieces.lengths))) if basic is None else np.moveaxis(basic, -1, 0)
        N = pieces.integrate(-loading.qx, pieces.at_starts(N_start) - loading.fx)
        V = pieces.integrate(loading.qy, pieces.at_starts((M_end - M_start) / pieces.lengths) + loading.fy)
        M = pieces.integrate(V.coefficients, pieces.at_starts(M_start) - loading.mz)
        return SectionForces(N, V, M)

    def strains(self, loading: Loading, forces: SectionForces) -> tuple[Array, Array, Array]:
        """Stretch, shear strain and curvature at the Gauss points."""
        compliance = self.compliance
        return (
            sample(forces.N.coefficients) * compliance.axial,
            sample(forces.V.coefficients) * compliance.shear,
            sample(forces.M.coefficients) * compliance.bending,
        )

    def load_deformations(self, loading: Loading, particular: SectionForces) -> Array:
        """The basic deformations under the particular solution, with no slip."""
        pieces = self.pieces
        stretch, shear, curvature = self.strains(loading, particular)
        at_end = pieces.total(curvature * pieces.at) + pieces.total(shear) / pieces.lengths
        return np.stack([pieces.total(stretch), pieces.total(curvature) - at_end, at_end], axis=-1)

    def joint_forces(self, forces: SectionForces) -> Array:
        """For the members in `joints`. A load right at a joint is on the member's side of it."""
        start, end = self.faces[self.joints.members].T
        at_start, at_end = [curve.before[:, start] for curve in forces], [curve.after[:, end] for curve in forces]
        return np.stack([*at_start, *at_end], axis=-1)

    def respond(self, misfit: Array, joint_forces: Array) -> tuple[Array, Array]:
        """Basic forces and slips, when the nodes deform each member by `misfit` more than its loads do."""
        joints = self.joints
        basic = each_times(self.bare_stiffness, misfit)
        slips = each_times(joints.flexibility, each_times(joints.shares.mT, basic[:, joints.members]) + joint_forces)
        basic[:, joints.members] -= each_times(self.bare_stiffness[joints.members] @ joints.shares, slips)
        return basic, slips


def each_times(matrices: Array, vectors: Array) -> Array:
    """(member, i, j) times (case, member, j)."""
    return np.einsum("mij,cmj->cmi", matrices, vectors)


def _effective(frame: Frame, pieces: Pieces, gross: Compliance, faces: Indices) -> Compliance:
    """With the rigid ends, the stiffness factors, and shear strain on or off."""
    member = pieces.member
    is_flexible = ((faces[member, 0] <= pieces.start_station) & (pieces.start_station < faces[member, 1]))[:, None]
    factors = np.array([one.stiffness_factor for one in frame.members.values()])
    shear = np.where(is_flexible & frame.analysis.shear_deformation, gross.shear, 0.0)
    for piece in np.flatnonzero(np.isnan(shear[:, 0])):
        raise InputError(
            f"member '{list(frame.members)[member[piece]]}': shear deformation is on, but its section has only "
            "A and I; give it a shear_area"
        )
    return gross._replace(
        axial=gross.axial * is_flexible,
        shear=shear,
        bending=gross.bending * (is_flexible / factors[member, None]),
    )


def _flexibility(pieces: Pieces, compliance: Compliance) -> Array:
    at, bending = pieces.at, compliance.bending
    shear = pieces.total(compliance.shear) / pieces.lengths**2
    flexibility = np.zeros((len(pieces.lengths), 3, 3))
    flexibility[:, 0, 0] = pieces.total(compliance.axial)
    flexibility[:, 1, 1] = pieces.total(bending * (1 - at) ** 2) + shear
    flexibility[:, 2, 2] = pieces.total(bending * at**2) + shear
    flexibility[:, 1, 2] = flexibility[:, 2, 1] = pieces.total(bending * at * (1 - at)) - shear
    return flexibility


def _joints(frame: Frame, pieces: Pieces, compliance: Compliance, faces_at: Array, bare_stiffness: Array) -> Joints:
    members = list(frame.members.values())
    jointed = [i for i, member in enumerate(members) if not member.start_joint is member.end_joint is RIGID]
    chosen = np.array(jointed, dtype=np.intp)

    first, last = faces_at[pieces.member].T[..., None]
    along = (pieces.at - first) / (last - first)
    at_start, at_end = (pieces.total(compliance.bending * unit**2).tolist() for unit in (1 - along, along))
    springs = [members[i].start_joint.springs(at_start[i]) + members[i].end_joint.springs(at_end[i]) for i in jointed]
    stiffness = np.array(springs).reshape(-1, 6)

    shares = np.zeros((len(chosen), 3, 2, 3))
    shares[:, 0, :, 0] = 1.0
    shares[:, 2, :, 1] = 1 / pieces.lengths[chosen, None]
    shares[:, 1, :, 1] = -shares[:, 2, :, 1]
    shares[:, 1, :, 2], shares[:, 2, :, 2] = 1 - faces_at[chosen], faces_at[chosen]
    can_slip = np.isfinite(stiffness)
    slip_shares = shares.reshape(-1, 3, 6) * can_slip[:, None]

    resistance = slip_shares.mT @ bare_stiffness[chosen] @ slip_shares
    resistance += np.where(can_slip, stiffness, 1.0)[:, None] * np.eye(6)
    return Joints(chosen, stiffness, slip_shares, np.linalg.inv(resistance) * can_slip[:, None])
