"""How much a frame's weight magnifies its sway, whatever its storeys, supports and horizontal loads."""

import math
from collections.abc import Sequence

import numpy as np

from framekit.frame import overturning
from framekit.frame.results import CaseResult
from framekit.frame.storeys import Run


def sway_growth(result: CaseResult, pushed: CaseResult, columns: Sequence[Run]) -> float:
    """1 / (1 - 1 / critical factor in sway), by Rayleigh's quotient on the columns' chords.

    `pushed` is the frame under this result's weights turned sideways. Each storey counts by the work done on it, so
    piles, basements and stiff storeys do not hide a soft one, as they do in the mean that gamma_z takes.
    """
    frame, skeleton = result.frame, result._skeleton
    work = overturning.added_moment(
        skeleton, result._elements.pieces, result._loading, pushed.displacements, pushed._deflections
    )
    compression = -result.end_forces[:, :, 0].mean(axis=1) * skeleton.lengths
    lean = 0.0
    for column in columns:
        base, top = skeleton.node_index[column.base], skeleton.node_index[column.top]
        (dx, dy), (ux, uy) = (
            values[top, :2] - values[base, :2] for values in (skeleton.positions, pushed.displacements)
        )
        turn = (ux * dy - uy * dx) / column.length(frame) ** 2
        lean += turn**2 * np.sum(compression[[skeleton.member_index[name] for name in column.members]])
    if lean <= 0 or work <= 0:
        return 1.0
    return float(1 / (1 - lean / work)) if lean < work else math.inf
