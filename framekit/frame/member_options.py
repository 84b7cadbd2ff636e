"""The options of all members, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array, Mask
from framekit.frame.joints import RIGID
from framekit.frame.members import NO_OPTIONS, Member


class MemberOptions(NamedTuple):
    rigid_ends: Array  # member, (start, end)
    stiffness_factor: Array
    has_shear: Mask
    is_stiff: Mask  # member, (in stretching, in bending)
    jointed: dict[int, Member]

    @classmethod
    def of(cls, members: Sequence[Member], shear_deformation: bool) -> "MemberOptions":
        count, first = len(members), -len(NO_OPTIONS)
        found = cls(
            np.zeros((count, 2)), np.ones(count), np.full(count, shear_deformation), np.zeros((count, 2), bool), {}
        )
        # Most members have none, so a large frame is gone through only once.
        for index in [index for index, member in enumerate(members) if member[first:] != NO_OPTIONS]:
            member = members[index]
            found.rigid_ends[index], found.stiffness_factor[index] = member.rigid_ends, member.stiffness_factor
            found.is_stiff[index] = member.rigid or member.inextensible, member.rigid
            if member.shear_deformation is not None:
                found.has_shear[index] = member.shear_deformation
            if not member.start_joint is member.end_joint is RIGID:
                found.jointed[index] = member
        return found
