"""Which values of a curve are worth a label."""

from typing import NamedTuple

import numpy as np

from framekit.arrays import Array

# Below this share of the largest value, a value is rounding error.
NOISE = 1e-8


class Mark(NamedTuple):
    """A value to label. `lean` is -1 or 1 where the label belongs before or after x. `cause` is a combination."""

    x: float
    value: float
    lean: int = 0
    cause: str = ""


def denoised(values: Array, noise: float) -> Array:
    return np.where(np.abs(values) > noise, values, 0.0)


def marks_of(x: Array, values: Array, noise: float) -> list[Mark]:
    """The ends, both sides of each jump, and the turning points. A level stretch has one mark, at its middle."""
    steps = np.diff(values)
    changes = np.flatnonzero(np.abs(steps) > noise)
    is_jump = np.diff(x) <= 1e-9 * x[-1]
    marks = []
    for first, last in zip([0, *(changes + 1)], [*changes, len(x) - 1], strict=True):
        opens, closes = first == 0 or is_jump[first - 1], last == len(x) - 1 or is_jump[last]
        if opens or closes or steps[first - 1] * steps[last] < 0:
            is_level = x[last] - x[first] > 1e-3 * x[-1]
            lean = 0 if is_level else int(opens) - int(closes)
            marks.append(Mark((x[first] + x[last]) / 2, values[first], lean))
    return marks
