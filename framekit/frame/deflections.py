"""Displacements along the members, by integrating their strains from the start node."""

from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.frame.elements import Elements, SectionForces
from framekit.frame.loading import Loading
from framekit.frame.pieces import Curve, add, fit, sample
from framekit.frame.skeleton import Skeleton, turned
from framekit.frame.structure import Solution

# A positive shear force slips the far side towards -y, just as it shears it.
SLIP_SIGNS = np.array([1.0, -1.0, 1.0])


class Deflections(NamedTuple):
    """In each member's own axes."""

    along: Curve
    across: Curve
    rotation: Curve
    slope: Array  # of the axis, at the Gauss points


def deflections(
    skeleton: Skeleton, elements: Elements, loading: Loading, solution: Solution, forces: SectionForces
) -> Deflections:
    pieces, jointed = elements.pieces, elements.joints.members
    at_node = turned(solution.displacements[:, skeleton.ends[:, 0]], -skeleton.angles)
    start = np.moveaxis(at_node + loading.gaps * SLIP_SIGNS, -1, 0)
    jumps = np.zeros((3, *loading.fx.shape))
    slips = solution.slips.reshape(len(at_node), -1, 2, 3) * SLIP_SIGNS
    jumps[:, :, elements.faces[jointed]] = np.moveaxis(slips, -1, 0)

    stretch, shear, curvature = map(fit, elements.strains(loading, forces))
    rotation = pieces.integrate(curvature, start[2], jumps[2])
    slope = add(rotation.coefficients, -shear)
    along, across = pieces.integrate(stretch, start[0], jumps[0]), pieces.integrate(slope, start[1], jumps[1])
    return Deflections(along, across, rotation, sample(slope))
