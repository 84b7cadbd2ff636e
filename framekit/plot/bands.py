"""The values of one force along each member, and which of them to label."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.frame.envelopes import Envelope, ForceEnvelope, Governing
from framekit.frame.moving import MovingForce, MovingLoad
from framekit.frame.results import CaseResult
from framekit.plot.marks import NOISE, Mark, denoised, marks_of
from framekit.plot.subjects import FEW_MEMBERS, Drawable, members_drawn


class Band(NamedTuple):
    """Unless it `is_range`, the least and the greatest are the same curve."""

    x: Array
    least: Array
    greatest: Array
    marks: list[Mark]
    is_range: bool


Bands = dict[str, Band]


def bands_of(result: Drawable, force: str, *, is_coarse: bool) -> Bands:
    """Of the members in which the force is more than rounding error."""
    noise, names = NOISE * max(_largest_force(result), 0.1), members_drawn(result)
    bands = {}
    for name in names:
        along = getattr(result.member(name), force)
        # A moving load keeps its usual places, and finds its extremes from them.
        x, *curves = along.points() if isinstance(result, MovingLoad) else along.points(15 if is_coarse else 41)
        least, greatest = denoised(curves[0], noise), denoised(curves[-1], noise)
        if not (least.any() or greatest.any()):
            continue
        if isinstance(result, CaseResult):
            bands[name] = Band(x, least, greatest, marks_of(x, greatest, noise), is_range=False)
        else:
            with_ends = len(names) <= FEW_MEMBERS
            marks = [
                mark
                for side, values in enumerate((least, greatest))
                for mark in _edge_marks(along, side, x, values, noise, with_ends=with_ends)
            ]
            bands[name] = Band(x, least, greatest, marks, is_range=True)
    return bands


def _largest_force(result: Drawable) -> float:
    if isinstance(result, Envelope):
        return max(one._largest_force for one in result._results)
    if isinstance(result, MovingLoad):
        train = result.train
        line_loads = train.q_inside + train.q_outside + sum(car.q for car in train.cars)
        weight = sum(axle.P for axle in train.axles) + line_loads * sum(leg.length for leg in result.path)
        return weight + (0.0 if result.static is None else result.static._largest_force)
    return result._largest_force


def _edge_marks(
    along: ForceEnvelope | MovingForce, side: int, x: Array, values: Array, noise: float, *, with_ends: bool
) -> Iterator[Mark]:
    """The extreme of one edge, 0 the least or 1 the greatest; and its ends, where it is the outer edge."""
    extreme, length = along.max if side else along.min, x[-1]
    is_level = np.ptp(values) <= noise
    at = (1 + side) * length / 3 if is_level else extreme.at
    is_at_end = np.abs(at - x[[0, -1]]) < 1e-6 * length
    yield Mark(
        at, extreme.value if abs(extreme.value) > noise else 0.0, int(is_at_end[0]) - int(is_at_end[1]), _cause(extreme)
    )
    for end, lean in ((0, 1), (-1, -1)) if with_ends and not is_level else ():
        if not is_at_end[end] and (values[end] > 0) == side:
            yield Mark(x[end], values[end], lean, _cause(along(x[end])[side]))


def _cause(value: object) -> str:
    return value.combination if isinstance(value, Governing) else ""
