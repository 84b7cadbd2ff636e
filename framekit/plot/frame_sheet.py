"""What all pictures of a frame share: the page, the scale, and where each member lies."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.plot.labels import Points
from framekit.plot.pages import Page
from framekit.plot.sheet import Sheet, unit

# In points: the room around the frame, the length that suits a typical member, and the least that can be labelled.
_MARGIN, _ROOMY, _CRAMPED = 80.0, 190.0, 45.0
_MOST_MEMBERS_LABELLED = 80
# In inches, for the frame itself.
_USUAL_SIZE, _LARGEST_SIZE, _LEAST_WIDTH = 6.5, 14.0, 7.0


class Axis(NamedTuple):
    """A member's local axes."""

    start: complex
    along: complex
    length: float

    @property
    def across(self) -> complex:
        return 1j * self.along

    def at(self, x: float) -> complex:
        return self.start + x * self.along


def frame_page(frame: Frame, within: tuple[float, float] | None = None) -> Page:
    """In the frame's proportions, and larger for more members; but `within` a width and a height, in inches."""
    nodes = _node_places(frame)
    size = np.array([np.ptp(nodes.real), np.ptp(nodes.imag)])
    longest = np.clip(size.max() / _typical_length(frame) * _ROOMY / 72, _USUAL_SIZE, _LARGEST_SIZE)
    if within is not None:
        longest = min(longest, size.max() / (size / (np.array(within) - 2 * _MARGIN / 72)).max())
    width, height = size / size.max() * longest + 2 * _MARGIN / 72
    return Page(width if within else max(width, _LEAST_WIDTH), height)


class FrameSheet(Sheet):
    """`reach` is how far, in m, a load or a diagram may stand off its member."""

    def __init__(self, frame: Frame, ax: Axes | None) -> None:
        super().__init__(frame_page(frame).axes(ax), _node_places(frame), _MARGIN)
        self.frame = frame
        self.nodes = {name: complex(*place) for name, place in frame.nodes.items()}
        self.members: dict[str, Axis] = {}
        self._pulls = dict.fromkeys(self.nodes, 0j)
        for name, member in frame.members.items():
            along = unit(self.nodes[member.end] - self.nodes[member.start])
            self.members[name] = Axis(self.nodes[member.start], along, member.length)
            self._pulls[member.start] += along
            self._pulls[member.end] -= along

        typical = _typical_length(frame)
        self.reach = min(0.3 * typical, 50 * self.point)
        self.symbol_size = float(np.clip(typical / self.point / 90, 0.3, 1.0))
        self.is_crowded = len(self.members) > _MOST_MEMBERS_LABELLED or typical < _CRAMPED * self.point

    def away_from_members(self, node: str) -> complex:
        """The direction in which a node has most room; zero where its members balance."""
        return -self._pulls[node]

    def detail(self, text: str, anchor: complex, towards: complex, colour: str) -> None:
        """A label that is left out where there would be too many to read."""
        if not self.is_crowded:
            self.label(text, anchor, towards, colour)


def _node_places(frame: Frame) -> Points:
    if not frame.members:
        raise InputError("the frame has no members, so there is nothing to draw; add one")
    return np.array([complex(*place) for place in frame.nodes.values()])


def _typical_length(frame: Frame) -> float:
    """The median by length, which many short members do not pull down."""
    lengths = np.sort([member.length for member in frame.members.values()])
    return float(lengths[np.searchsorted(lengths.cumsum(), lengths.sum() / 2)])
