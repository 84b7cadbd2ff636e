"""Places for labels, clear of each other and, where there is room, of the lines. Lengths are in points."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

from framekit.plot.styles import LABEL_SIZE
from framekit.plot.text import CHARACTER_WIDTH

# Points of the plane are x + iy, so that a product turns them: `1j * along` is a member's local y.
Points = NDArray[np.complex128]

_TURNS, _GAPS = (
    grid.ravel() for grid in np.meshgrid(np.radians([0, 30, -30, 60, -60, 90, -90, 135, -135, 180]), [3, 8, 15, 24, 36])
)
_COST_OF_MOVING = 2 * np.abs(_TURNS) + _GAPS / 3
_COST_OF_LINE, _COST_OF_LEAVING, _COST_OF_LABEL = 3.0, 100.0, 1000.0
_SPACING = 3.0
_OVERHANG = 18 + 8j  # how far past the axes a label is still on the page


class Label(NamedTuple):
    """Text that belongs beside `anchor`, by preference in the direction `towards`."""

    text: str
    anchor: complex
    towards: complex
    colour: str


def offsets(labels: Sequence[Label], lines: Sequence[Points], view: Bbox, point: float) -> list[complex]:
    """From each anchor to its label's centre. Earlier labels choose first. `point` is in the drawing's units."""
    if not labels:
        return []
    ink = _dotted(lines, point)
    room = complex(view.width, view.height) / 2 / point
    middle = complex(view.x0, view.y0) / point + room
    centres, halves = np.zeros((2, len(labels)), dtype=complex)
    for index, label in enumerate(labels):
        half = complex((CHARACTER_WIDTH + 0.03) * LABEL_SIZE * len(label.text) + 3, LABEL_SIZE + 2) / 2
        anchor, ways = label.anchor / point, np.exp(1j * (np.angle(label.towards) + _TURNS))
        trials = anchor + _GAPS * ways + _to_edge(ways, half)
        near = ink[np.abs(ink - anchor) < _GAPS.max() + 2 * abs(half)]
        cost = _COST_OF_MOVING + _COST_OF_LINE * _count_within(trials, near, np.array(half))
        cost += _COST_OF_LABEL * _count_within(trials, centres[:index], halves[:index] + half)
        cost += _COST_OF_LEAVING * (1 - _count_within(trials, np.array([middle]), np.array(room + _OVERHANG - half)))
        centres[index], halves[index] = trials[cost.argmin()], half
    return [complex(centre - label.anchor / point) for centre, label in zip(centres, labels, strict=True)]


def _to_edge(ways: Points, half: complex) -> Points:
    """The shifts that leave a box with its side, or for a slanting way its corner, at the origin."""
    return half.real * np.clip(2 * ways.real, -1, 1) + 1j * half.imag * np.clip(2 * ways.imag, -1, 1)


def _count_within(centres: Points, others: Points, reach: Points) -> NDArray[np.intp]:
    apart = centres[:, None] - others
    return ((np.abs(apart.real) < reach.real) & (np.abs(apart.imag) < reach.imag)).sum(axis=1)


def _dotted(lines: Sequence[Points], point: float) -> Points:
    """Evenly spaced dots along all the lines."""
    starts = np.concatenate([line[:-1] for line in lines]) / point
    steps = np.concatenate([line[1:] for line in lines]) / point - starts
    reached = np.append(0.0, np.cumsum(np.abs(steps)))
    places = np.arange(0, reached[-1], max(_SPACING, reached[-1] / 1e5))
    step = np.searchsorted(reached, places, side="right") - 1
    return starts[step] + steps[step] * (places - reached[step]) / np.abs(steps[step])
