"""Which members make up each storey's column, and whether its ends are held."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from attrs import frozen

from framekit.errors import InputError
from framekit.frame.model import Frame

# A kink smaller than this does not end a column.
_STRAIGHT = math.cos(math.radians(5))


@frozen
class StoreyColumn:
    """Members in line between two held nodes, from base to top. A cantilever's base is its held end."""

    members: tuple[str, ...]
    forwards: tuple[bool, ...]  # whether each is drawn from the base towards the top
    cantilever: bool
    base: str
    top: str

    def upper_end(self, frame: Frame) -> str:
        return max(self.base, self.top, key=lambda node: frame.nodes[node][1])


def storey_columns(frame: Frame) -> Iterator[StoreyColumn]:
    joints = _Joints(frame)
    seen: set[str] = set()
    for name, member in frame.members.items():
        if member.kind != "column" or name in seen:
            continue
        (behind, base_held), (ahead, top_held) = joints.follow(name, member.start), joints.follow(name, member.end)
        run = [(other, not leaves) for other, leaves in reversed(behind)] + [(name, True)] + ahead
        is_drawn_down = frame.nodes[member.end][1] < frame.nodes[member.start][1]
        if top_held if top_held != base_held else is_drawn_down:
            run = [(other, not forwards) for other, forwards in reversed(run)]
        members, forwards = zip(*run, strict=True)
        seen.update(members)
        first, last = frame.members[members[0]], frame.members[members[-1]]
        base, top = first.start if forwards[0] else first.end, last.end if forwards[-1] else last.start
        yield StoreyColumn(members, forwards, not (base_held and top_held), base, top)


def storeys(frame: Frame) -> list[list[StoreyColumn]]:
    """The columns of each storey, from the ground up. A column's storey is one above all that end at or below it."""

    def levels(column: StoreyColumn) -> list[float]:
        return sorted(frame.nodes[node][1] for node in (column.base, column.top))

    found: list[list[StoreyColumn]] = []
    lowest_tops: list[float] = []
    for column in sorted(storey_columns(frame), key=levels):
        if all(frame.members[name].truss for name in column.members) and abs(
            frame.nodes[column.top][0] - frame.nodes[column.base][0]
        ) > 0.1 * np.ptp(levels(column)):
            continue  # a brace
        low, high = levels(column)
        storey = sum(top <= low + 0.25 * (high - low) for top in lowest_tops)
        if storey == len(found):
            found.append([])
            lowest_tops.append(high)
        found[storey].append(column)
        lowest_tops[storey] = min(lowest_tops[storey], high)
    return found


def height_of(frame: Frame, levels: list[list[StoreyColumn]]) -> float:
    """From the foot of the lowest column to the head of the highest."""
    heights = [frame.nodes[node][1] for storey in levels for column in storey for node in (column.base, column.top)]
    if not heights or max(heights) == min(heights):
        raise InputError("the code's rules for sway and tilt need a frame with columns; this one has none")
    return max(heights) - min(heights)


class _Joints:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.members_at: dict[str, set[str]] = defaultdict(set)
        for name, member in frame.members.items():
            self.members_at[member.start].add(name)
            self.members_at[member.end].add(name)
        self.tied = {node for tie in frame.ties.values() if "ux" in tie.directions for node in tie.nodes}
        self.hangs_from = self._overhangs()

    def follow(self, name: str, node: str) -> tuple[list[tuple[str, bool]], bool]:
        """The members that continue a column past one end, whether each is drawn away from it, and if it ends held."""
        run: list[tuple[str, bool]] = []
        while True:
            heading = -self._heading(name, node)
            others = sorted(self.members_at[node] - {name})
            in_line = [
                other
                for other in others
                if self.frame.members[other].kind == "column" and heading @ self._heading(other, node) > _STRAIGHT
            ][:1]
            is_braced = any(self.hangs_from.get(other) != node for other in others if other not in in_line)
            if is_braced or node in self.tied or self._is_supported_across(node, heading):
                return run, True
            if not in_line:
                return run, False
            name = in_line[0]
            run.append((name, self.frame.members[name].start == node))
            node = self._far_end(name, node)

    def _overhangs(self) -> dict[str, str]:
        """Members that lead to no support, such as corbels, and the node that each hangs from. They brace nothing."""
        left = {node: set(members) for node, members in self.members_at.items()}
        tips, hangs_from = list(left), {}
        while tips:
            tip = tips.pop()
            if len(left[tip]) == 1 and tip not in self.frame.supports and tip not in self.tied:
                name = left[tip].pop()
                hangs_from[name] = root = self._far_end(name, tip)
                left[root].discard(name)
                tips.append(root)
        return hangs_from

    def _is_supported_across(self, node: str, heading: np.ndarray) -> bool:
        support = self.frame.supports.get(node)
        if support is None:
            return False
        turn = math.atan2(heading[1], heading[0]) - math.radians(support.angle_deg)
        along_x, along_y, _ = support.stiffness
        return (along_x > 0 and (along_y > 0 or abs(math.sin(turn)) > 0.7)) or (
            along_y > 0 and abs(math.cos(turn)) > 0.7
        )

    def _far_end(self, name: str, node: str) -> str:
        member = self.frame.members[name]
        return member.end if member.start == node else member.start

    def _heading(self, name: str, node: str) -> np.ndarray:
        """The unit vector along a member, away from one of its nodes."""
        nodes = self.frame.nodes
        return np.subtract(nodes[self._far_end(name, node)], nodes[node]) / self.frame.members[name].length
