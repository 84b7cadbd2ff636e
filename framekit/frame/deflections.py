"""Displacements along the members, by integrating their strains from the start node."""

from typing import NamedTuple

import numpy as np

from framekit.frame.elements import Elements, SectionForces
from framekit.frame.loading import Loading
from framekit.frame.pieces import Curve, add, fit
from framekit.frame.skeleton import Skeleton, turned
from framekit.frame.structure import Solution


class Deflections(NamedTuple):
    """In each member's own axes."""

    along: Curve
    across: Curve
    rotation: Curve


def deflections(
    skeleton: Skeleton, elements: Elements, loading: Loading, solution: Solution, forces: SectionForces
) -> Deflections:
    pieces, jointed = elements.pieces, elements.joints.members
    at_start = turned(solution.displacements[:, skeleton.ends[:, 0]], -skeleton.angles)
    jumps = pieces.at_starts(np.moveaxis(at_start, -1, 0))
    # A positive shear force slips the far side towards -y, just as it shears it.
    slips = solution.slips.reshape(len(at_start), -1, 2, 3) * [1, -1, 1]
    jumps[:, :, elements.faces[jointed]] += np.moveaxis(slips, -1, 0)

    stretch, shear, curvature = map(fit, elements.strains(loading, forces))
    rotation = pieces.integrate(curvature, jumps[2])
    across = pieces.integrate(add(rotation.coefficients, -shear), jumps[1])
    return Deflections(pieces.integrate(stretch, jumps[0]), across, rotation)
