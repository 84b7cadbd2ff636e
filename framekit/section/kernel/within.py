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
        elif not _ellipse_is_within(body, Ellipse(Nd, first, second, demands[row, 3]), most):
            return row
    return -1


@compiled
def _ellipse_is_within(body: Body, ellipse: Ellipse, most: float) -> bool:
    """It is searched only if the rectangle round it is not within."""
    cos, sin = math.cos(ellipse.tilt), math.sin(ellipse.tilt)
    for corner in range(1 if body.is_symmetric and ellipse.tilt == 0 else 4):
        first, second = ellipse.first * (1 - 2 * (corner % 2)), ellipse.second * (1 - 2 * (corner // 2))
        if not utilisation(body, Forces(ellipse.Nd, cos * first - sin * second, sin * first + cos * second)) <= most:
            return utilisation(body, worst_on_ellipse(body, ellipse)) <= most
    return True
