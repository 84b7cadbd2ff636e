"""Finding a frame's items by where they are."""

from collections import defaultdict
from functools import cached_property
from typing import Any

import numpy as np
from attrs import frozen

from framekit.frame.model import Frame

# Ftool keeps six digits of a coordinate, and people type millimetres.
_NEAR = 1e-3


@frozen(eq=False)
class Places:
    frame: Frame

    def node_at(self, x: float, y: float) -> str | None:
        distance, index = self._tree.query([x, y])
        return self._names[int(index)] if distance <= _NEAR else None

    def member_between(self, start: str | None, end: str | None) -> str | None:
        return self._by_ends.get(frozenset((start, end)))

    def members_through(self, x: float, y: float) -> list[tuple[str, float]]:
        """Each with the length from its start node."""
        starts, spans = self._lines
        offsets = (complex(x, y) - starts) * np.abs(spans) / spans
        is_on = (np.abs(offsets.imag) <= _NEAR) & (offsets.real >= -_NEAR) & (offsets.real <= np.abs(spans) + _NEAR)
        names = list(self.frame.members)
        return [
            (names[index], float(np.clip(offsets[index].real, 0, abs(spans[index])))) for index in np.flatnonzero(is_on)
        ]

    def is_hinged(self, node: str) -> bool:
        """Whether every member is pinned there, so that it has no rotation of its own."""
        return all(self._pins[node])

    @cached_property
    def _names(self) -> list[str]:
        return list(self.frame.nodes)

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import KDTree

        return KDTree(list(self.frame.nodes.values()))

    @cached_property
    def _by_ends(self) -> dict[frozenset[str | None], str]:
        return {frozenset((member.start, member.end)): name for name, member in self.frame.members.items()}

    @cached_property
    def _lines(self) -> tuple[np.ndarray, np.ndarray]:
        nodes = self.frame.nodes
        starts, ends = np.array(
            [[complex(*nodes[one.start]), complex(*nodes[one.end])] for one in self.frame.members.values()]
        ).T
        return starts, ends - starts

    @cached_property
    def _pins(self) -> dict[str, list[bool]]:
        pins = defaultdict(list)
        for member in self.frame.members.values():
            pins[member.start].append(member.start_joint.is_pinned)
            pins[member.end].append(member.end_joint.is_pinned)
        return pins


def screen_sign(frame: Frame, member: str, force: str) -> int:
    """Ftool's M is positive with the underside in tension, or an upright member's right side, however it was drawn."""
    (x0, y0), (x1, y1) = (frame.nodes[node] for node in (frame.members[member].start, frame.members[member].end))
    is_backwards = y1 < y0 if abs(x1 - x0) < 1e-9 else x1 < x0
    return -1 if force == "M" and is_backwards else 1
