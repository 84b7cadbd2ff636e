"""The one member formulation, for all members at once.

The section forces are a particular solution for the loads (from statics, starting at zero at the start node)
plus the three basic forces' share. By virtual work, the basic deformations are the integral of the strains
against that same share. Taper, shear, rigid ends and every load are terms of this integral. A joint is a
concentrated strain, a slip, at the inner face of a rigid end.
"""

from typing import NamedTuple

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices, Mask
from framekit.errors import InputError
from framekit.frame.compliance import Compliance, Profiles
from framekit.frame.joints import RIGID
from framekit.frame.loading import Loading
from framekit.frame.model import Frame
from framekit.frame.pieces import Curve, Pieces, add, sample

# How many times stiffer than everything else the stand-in for a rigid part is.
_PENALTY = 1e4

Strains = tuple[Array, Array, Array]  # stretch, shear strain and curvature, at the Gauss points


class SectionForces(NamedTuple):
    """Q is the force across the undeformed axis. V is across the deformed one, and differs only in second order."""

    N: Curve
    Q: Curve
    M: Curve
    lean: Array

    @property
    def V(self) -> Array:
        return add(self.Q.coefficients, self.lean)

    @property
    def polynomials(self) -> tuple[Array, Array, Array]:
        """N, V and M."""
        return self.N.coefficients, self.V, self.M.coefficients

    @property
    def curves(self) -> tuple[Curve, Curve, Curve]:
        return self.N, self.Q, self.M


@frozen(eq=False)
class Joints:
    """The members with a joint that can slip. A member has six slips: N, V and M at each face."""

    members: Indices
    stiffness: Array  # member, slip; infinite where there is no slip
    shares: Array  # member, basic force, slip: the force at the joint per unit basic force
    flexibility: Array  # member, slip, slip: slips per unit force at the joints, with the nodes held


@frozen(eq=False)
class Elements:
    """A rigid or inextensible member has no flexibility to invert. It gets a little, its `give`, and the solver
    then takes away the deformation that this causes.
    """

    pieces: Pieces
    compliance: Compliance
    faces: Indices  # member, (start, end): the stations of the joints
    bare_stiffness: Array  # member, 3, 3: without the joints
    stiffness: Array
    joints: Joints
    give: Compliance | None
    penalty: float  # a stiffness far above all real ones, in kN/m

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

        nominal = _nominal(frame, pieces, profiles.compliance(pieces), faces)
        flexibility = flexibility_of(pieces, nominal)
        is_stiff = np.array([(member.rigid or member.inextensible, member.rigid) for member in members])
        springs = [k for held in frame.supports.values() for k in held.stiffness[:2] if k < np.inf]
        penalty, share = _penalty(flexibility, lengths, is_stiff, max(springs, default=0.0))
        compliance, give = nominal, None
        if is_stiff.any():
            compliance, give = _scaled(nominal, pieces, 1.0 - is_stiff), _scaled(nominal, pieces, share * is_stiff)
            flexibility = flexibility_of(pieces, compliance) + flexibility_of(pieces, give)

        bare_stiffness = np.linalg.inv(flexibility)
        joints = _joints(frame, pieces, nominal, face_places / lengths[:, None], bare_stiffness)
        stiffness = bare_stiffness.copy()
        coupling = bare_stiffness[joints.members] @ joints.shares
        stiffness[joints.members] -= coupling @ joints.flexibility @ coupling.mT
        return cls(pieces, compliance, faces, bare_stiffness, stiffness, joints, give, penalty)

    def section_forces(self, loading: Loading, basic: Array | None = None) -> SectionForces:
        """By statics from the start node; without basic forces, the particular solution."""
        pieces = self.pieces
        N_start, M_start, M_end = np.zeros((3, 1, len(pieces.lengths))) if basic is None else np.moveaxis(basic, -1, 0)
        N = pieces.integrate(-loading.qx, pieces.at_starts(N_start) - loading.fx)
        Q = pieces.integrate(loading.qy, pieces.at_starts((M_end - M_start) / pieces.lengths) + loading.fy)
        M = pieces.integrate(
            add(add(Q.coefficients, loading.lean), -loading.qm), pieces.at_starts(M_start) - loading.mz
        )
        return SectionForces(N, Q, M, loading.lean)

    def strains(self, loading: Loading, forces: SectionForces) -> Strains:
        stretch, shear, curvature = _elastic_strains(forces, self.compliance)
        return stretch + loading.stretch, shear, curvature + loading.curvature

    def load_deformations(self, loading: Loading, particular: SectionForces) -> Array:
        """The basic deformations under the particular solution, with no slip."""
        along, across, turn = np.moveaxis(loading.gaps, -1, 0)
        by_gaps = np.stack([along, turn - across / self.pieces.lengths, across / self.pieces.lengths], axis=-1)
        return self._deformations(self.strains(loading, particular)) + by_gaps

    def load_give(self, particular: SectionForces) -> Array | float:
        """What the stand-ins for rigid parts add to those deformations."""
        return 0.0 if self.give is None else self._deformations(_elastic_strains(particular, self.give))

    def _deformations(self, strains: Strains) -> Array:
        pieces, (stretch, shear, curvature) = self.pieces, strains
        at_end = pieces.total(curvature * pieces.at) + pieces.total(shear) / pieces.lengths
        return np.stack([pieces.total(stretch), pieces.total(curvature) - at_end, at_end], axis=-1)

    def joint_forces(self, loading: Loading, forces: SectionForces) -> Array:
        """For the members in `joints`. A load right at a joint is on the member's side of it."""
        start, end = self.faces[self.joints.members].T
        found = [
            *(curve.before[:, start] for curve in forces.curves),
            *(curve.after[:, end] for curve in forces.curves),
        ]
        at_joints = np.stack(found, axis=-1)
        at_joints[..., 1::3] += loading.joint_lean[:, self.joints.members]
        return at_joints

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


def _elastic_strains(forces: SectionForces, compliance: Compliance) -> Strains:
    N, V, M = map(sample, forces.polynomials)
    return N * compliance.axial, V * compliance.shear, M * compliance.bending


def _nominal(frame: Frame, pieces: Pieces, gross: Compliance, faces: Indices) -> Compliance:
    """With the rigid ends, the stiffness factors, and shear strain on or off."""
    member, members, analysis = pieces.member, frame.members.values(), frame.analysis
    is_flexible = ((faces[member, 0] <= pieces.start_station) & (pieces.start_station < faces[member, 1]))[:, None]
    settings = [
        (one.stiffness_factor, analysis.shear_deformation if one.shear_deformation is None else one.shear_deformation)
        for one in members
    ]
    factor, has_shear = np.array(settings)[member].T[..., None]
    shear, bending = np.where(is_flexible * has_shear, gross.shear, 0.0), gross.bending / factor

    for piece in np.flatnonzero(np.isnan(shear[:, 0] + bending[:, 0])):
        name = list(frame.members)[member[piece]]
        if np.isnan(bending[piece, 0]) and (not frame.members[name].truss or analysis.order == 2 or analysis.buckling):
            raise InputError(f"member '{name}': its section has no I; only a truss member in first order needs none")
        if not frame.members[name].truss:
            raise InputError(
                f"member '{name}': shear deformation is on, but its section has no shear_area; give it one"
            )
        # Neither changes a truss member's forces. Without I, it bends no more than it stretches.
        shear[piece] = np.nan_to_num(shear[piece])
        bending[piece] = np.nan_to_num(bending[piece], nan=gross.axial[piece, 0] / frame.members[name].length ** 2)

    keeps = ("expansion", "expansion_from_top", "warping", "axial")
    in_span = {name: np.where(is_flexible, getattr(gross, name), 0.0) for name in keeps}
    return gross._replace(shear=shear, bending=bending * is_flexible, **in_span)


def _scaled(compliance: Compliance, pieces: Pieces, factors: Array) -> Compliance:
    """By each member's factors on its stretching and on its bending."""
    along, across = factors[pieces.member].T[..., None]
    return compliance._replace(
        axial=compliance.axial * along, shear=compliance.shear * across, bending=compliance.bending * across
    )


def _penalty(flexibility: Array, lengths: Array, is_stiff: Mask, stiffest_spring: float) -> tuple[float, float]:
    """A stiffness far above the frame's, and the share of their flexibility that makes rigid parts that stiff.

    One share for all, so that rigid members that hold each other divide their forces as real ones would.
    """
    stiffness = 1 / np.column_stack([flexibility[:, 0, 0], flexibility[:, 1, 1] * lengths**2])
    softest_rigid = stiffness.min(where=is_stiff, initial=np.inf)
    stiffest = max(stiffness.max(where=~is_stiff, initial=0.0), stiffest_spring) or stiffness.max()
    return _PENALTY * stiffest, min(softest_rigid / stiffest, 1.0) / _PENALTY


def flexibility_of(pieces: Pieces, compliance: Compliance) -> Array:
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
