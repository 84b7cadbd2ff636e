"""The one member formulation, for all members at once.

The section forces are a particular solution for the loads (from statics, starting at zero at the start node)
plus the three basic forces' share. By virtual work, the basic deformations are the integral of the strains
against that same share. Taper, shear, rigid ends and every load are terms of this integral. A joint is a
concentrated strain, a slip, at the inner face of a rigid end.
"""

from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from attrs import frozen
from scipy import sparse

from framekit.arrays import Array, Indices, Mask
from framekit.errors import InputError
from framekit.frame.compliance import Compliance, Profiles
from framekit.frame.factorising import ill_conditioned
from framekit.frame.loading import Loading
from framekit.frame.member_options import MemberOptions
from framekit.frame.model import Frame
from framekit.frame.pieces import Curve, Pieces, add, sample
from framekit.frame.skeleton import block_diagonal, times
from framekit.frame.slips import Joints

# How many times stiffer than everything else the stand-in for a rigid part is.
PENALTY = 1e4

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
class Elements:
    """A rigid or inextensible member has no flexibility to invert. It gets a little, its `give`, and the solver
    then takes away the deformation that this causes.
    """

    pieces: Pieces
    compliance: Compliance
    faces: Indices  # member, (start, end): the stations of the joints
    stiffness: Array  # member, 3, 3
    joints: Joints
    give: Compliance | None
    penalty: float  # a stiffness far above all real ones, in kN/m

    @classmethod
    def of(cls, frame: Frame, lengths: Array, cuts: list[tuple[Indices, Array]]) -> "Elements":
        members = list(frame.members.values())
        every = np.arange(len(members))
        profiles = Profiles.of(list(frame.members), list(map(attrgetter("profile"), members)))
        options = MemberOptions.of(members, frame.analysis.shear_deformation)
        arms, is_stiff = options.rigid_ends, options.is_stiff
        face_places = np.column_stack([arms[:, 0], lengths - arms[:, 1]])
        cuts = [*cuts, *profiles.cuts(lengths), (np.repeat(every, 2), face_places.ravel())]
        pieces = Pieces.cut(lengths, *(np.concatenate(part) for part in zip(*cuts, strict=True)))
        faces = pieces.station(every[:, None], face_places)

        nominal = _nominal(frame, options, pieces, profiles.compliance(pieces), faces)
        flexibility = flexibility_of(pieces, nominal)
        springs = [k for held in frame.supports.values() for k in held.stiffness[:2] if k < np.inf]
        penalty, share = _penalty(flexibility, lengths, is_stiff, max(springs, default=0.0))
        compliance, give = nominal, None
        if is_stiff.any():
            compliance, give = _scaled(nominal, pieces, 1.0 - is_stiff), _scaled(nominal, pieces, share * is_stiff)
            flexibility = flexibility_of(pieces, compliance) + flexibility_of(pieces, give)

        joints = Joints.of(options.jointed, pieces, nominal.bending, face_places / lengths[:, None], flexibility)
        stiffness = _inverse(flexibility)
        stiffness[joints.members] = joints.member_stiffness
        return cls(pieces, compliance, faces, stiffness, joints, give, penalty)

    def section_forces(self, loading: Loading, basic: Array | None = None) -> SectionForces:
        """By statics from the start node; without basic forces, the particular solution."""
        pieces = self.pieces
        N_start, M_start, M_end = np.zeros((3, 1, len(pieces.lengths))) if basic is None else np.moveaxis(basic, -1, 0)
        N = pieces.integrate(-loading.qx, N_start, -loading.fx)
        Q = pieces.integrate(loading.qy, (M_end - M_start) / pieces.lengths, loading.fy)
        M = pieces.integrate(add(add(Q.coefficients, loading.lean), -loading.qm), M_start, -loading.mz)
        return SectionForces(N, Q, M, loading.lean)

    def strains(self, loading: Loading, forces: SectionForces) -> Strains:
        stretch, shear, curvature = _elastic_strains(forces, self.compliance)
        if loading.stretch.any() or loading.curvature.any():
            return stretch + loading.stretch, shear, curvature + loading.curvature
        return stretch, shear, curvature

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

    def resistance(self, deformations: Array) -> Array:
        """The basic forces that these deformations alone would take."""
        return times(self._stiffnesses, deformations)

    @cached_property
    def _stiffnesses(self) -> sparse.csr_array:
        return block_diagonal(self.stiffness)

    def basic_forces(self, misfit: Array, joint_forces: Array) -> Array:
        """When the nodes deform each member by `misfit` more than its loads do."""
        basic = self.resistance(misfit)
        basic[:, self.joints.members] += self.joints.basic_forces(joint_forces)
        return basic


def _elastic_strains(forces: SectionForces, compliance: Compliance) -> Strains:
    N, V, M = map(sample, forces.polynomials)
    N *= compliance.axial
    V *= compliance.shear
    M *= compliance.bending
    return N, V, M


def _nominal(frame: Frame, options: MemberOptions, pieces: Pieces, gross: Compliance, faces: Indices) -> Compliance:
    """With the rigid ends, the stiffness factors, and shear strain on or off."""
    member, analysis = pieces.member, frame.analysis
    is_flexible = ((faces[member, 0] <= pieces.start_station) & (pieces.start_station < faces[member, 1]))[:, None]
    factor, has_shear = options.stiffness_factor[member, None], options.has_shear[member, None]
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
    return PENALTY * stiffest, min(softest_rigid / stiffest, 1.0) / PENALTY


def _inverse(flexibility: Array) -> Array:
    """Stretching is apart from bending, so this is one number and a 2 x 2 matrix."""
    axial, start, both, end = (flexibility[:, row, column] for row, column in ((0, 0), (1, 1), (1, 2), (2, 2)))
    if not (start * end > both**2).all():
        raise ill_conditioned()
    stiffness = np.zeros_like(flexibility)
    stiffness[:, 0, 0] = 1 / axial
    stiffness[:, 1:, 1:] = np.array([[end, -both], [-both, start]]).T / (start * end - both**2)[:, None, None]
    return stiffness


def flexibility_of(pieces: Pieces, compliance: Compliance) -> Array:
    at, bending = pieces.at, compliance.bending
    shear = pieces.total(compliance.shear) / pieces.lengths**2
    flexibility = np.zeros((len(pieces.lengths), 3, 3))
    flexibility[:, 0, 0] = pieces.total(compliance.axial)
    flexibility[:, 1, 1] = pieces.total(bending * (1 - at) ** 2) + shear
    flexibility[:, 2, 2] = pieces.total(bending * at**2) + shear
    flexibility[:, 1, 2] = flexibility[:, 2, 1] = pieces.total(bending * at * (1 - at)) - shear
    return flexibility
