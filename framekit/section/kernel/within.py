"""A quick test that many demands are all within a utilisation."""

import math

from framekit.arrays import Array
from framekit.section.kernel.body import Body, Forces
from framekit.section.kernel.compiled import compiled
from framekit.section.kernel.ellipses import Ellipse, worst_on_ellipse
from framekit.section.kernel.rays import utilisation


@compiled
def first_beyond(body: Body, demands: Array, most: float) -> int:
    """Of rows of (Nd, Mx, My, 0, 0), or of (Nd, first, second, tilt, 1) for an ellipse; -1 if all are within."""
    for row in range(len(demands)):
        Nd, first, second = demands[row, 0], demands[row, 1], demands[row, 2]
        if demands[row, 4] == 0:
            if not utilisation(body, Forces(Nd, first, second)) <= most:
                return row
            continue
        # An ellipse is searched only if the rectangle round it is not within.
        ellipse = Ellipse(Nd, first, second, demands[row, 3])
        cos, sin = math.cos(ellipse.tilt), math.sin(ellipse.tilt)
        for corner in range(1 if body.is_symmetric and ellipse.tilt == 0 else 4):
            along, across = first * (1 - 2 * (corner % 2)), second * (1 - 2 * (corner // 2))
            if not utilisation(body, Forces(Nd, cos * along - sin * across, sin * along + cos * across)) <= most:
                if not utilisation(body, worst_on_ellipse(body, ellipse)) <= most:
                    return row
                break
    return -1
