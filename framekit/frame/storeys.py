"""Which members make up each storey's column or each beam's span, and whether its ends are held."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator

import numpy as np
from attrs import frozen

from framekit.errors import InputError
from framekit.frame.model import Frame

# A kink braces nothing, so a member that turns by less than this continues the one before.
_ONWARDS = math.cos(math.radians(60))


@frozen
class Run:
    """Members in line between two held nodes, from base to top. A cantilever's base is its held end."""

    members: tuple[str, ...]
    forwards: tuple[bool, ...]  # whether each is drawn from the base towards the top
    cantilever: bool
    base: str
    top: str

    def length(self, frame: Frame) -> float:
        return sum(frame.members[name].length for name in self.members)

    def upper_end(self, frame: Frame) -> str:
        return max(self.base, self.top, key=lambda node: frame.nodes[node][1])


def runs(frame: Frame, kind: str, carried: Collection[tuple[str, str]] = ()) -> Iterator[Run]:
    """Each storey's column, or each span of beam. `carried` are (member, node) that only load that node."""
    joints = _Joints(frame)
    joints.hanging.update(carried)
    seen: set[str] = set()
    # Those at the root of an overhang go first, since only they can tell that it is one.
    roots = {name for name, _ in joints.hanging}
    for name, member in sorted(frame.members.items(), key=lambda named: named[0] not in roots):
        if member.kind != kind or name in seen:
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
        yield Run(members, forwards, not (base_held and top_held), base, top)


def storeys(frame: Frame) -> list[list[Run]]:
    """The columns of each storey, from the ground up. A column's storey is one above all that end at or below it.

    Parapets and posts that stand free on the roof make no storey.
    """

    def levels(column: Run) -> list[float]:
        return sorted(frame.nodes[node][1] for node in (column.base, column.top))

    found: list[list[Run]] = []
    lowest_tops: list[float] = []
    for column in sorted(runs(frame, "column"), key=levels):
        low, high = levels(column)
        lean = abs(frame.nodes[column.top][0] - frame.nodes[column.base][0])
        is_brace = lean > 0.1 * (high - low) and all(frame.members[name].truss for name in column.members)
        if is_brace or high - low < 0.1 * lean:
            continue
        storey = sum(top <= low + 0.25 * (high - low) for top in lowest_tops)
        if storey == len(found):
            found.append([])
            lowest_tops.append(high)
        found[storey].append(column)
        lowest_tops[storey] = min(lowest_tops[storey], high)
    while len(found) > 1 and all(column.cantilever for column in found[-1]):
        found.pop()
    return found


def height_of(frame: Frame, levels: list[list[Run]]) -> float:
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
        self.hanging = self._overhangs()

    def follow(self, name: str, node: str) -> tuple[list[tuple[str, bool]], bool]:
        """The members that continue one past an end, whether each is drawn away from it, and if they end held."""
        run: list[tuple[str, bool]] = []
        kind, seen = self.frame.members[name].kind, {name}
        overhangs = False
        while True:
            # Once all that lies ahead hangs from these members, none of it can brace them.
            overhangs |= (name, self._far_end(name, node)) in self.hanging
            heading = -self._heading(name, node)
            others = sorted(self.members_at[node] - {name})
            onwards = {other: heading @ self._heading(other, node) for other in others if other not in seen}
            ahead = [other for other in onwards if self.frame.members[other].kind == kind and onwards[other] > _ONWARDS]
            in_line = sorted(ahead, key=onwards.__getitem__)[-1:]
            is_braced = not overhangs and any(
                (other, node) not in self.hanging for other in others if other not in in_line
            )
            if is_braced or (kind == "column" and node in self.tied) or self._is_supported_across(node, heading):
                return run, True
            if not in_line:
                return run, False
            seen.add(name := in_line[0])
            run.append((name, self.frame.members[name].start == node))
            node = self._far_end(name, node)

    def _overhangs(self) -> set[tuple[str, str]]:
        """Each (member, node) where the member reaches the ground only through that node, as a corbel does.

        A depth-first search from the ground finds the branches with no other way back (Hopcroft and Tarjan).
        """
        grounded = self.tied | set(self.frame.supports)
        order: dict[str, int] = {}
        earliest: dict[str, int] = {}  # in that order, that a node's branch reaches; -1 is the ground
        hanging = set()

        def enter(node: str) -> tuple[str, Iterator[str]]:
            order[node] = len(order)
            earliest[node] = -1 if node in grounded else order[node]
            return node, iter(self.members_at[node])

        for root in self.frame.supports:
            stack = [] if root in order else [enter(root)]
            while stack:
                node, members = stack[-1]
                if (name := next(members, None)) is not None:
                    if (far := self._far_end(name, node)) in order:
                        earliest[node] = min(earliest[node], order[far])
                    else:
                        stack.append(enter(far))
                    continue
                stack.pop()
                if stack and earliest[node] >= order[parent := stack[-1][0]]:
                    below = (
                        name
                        for name in self.members_at[parent]
                        if order.get(self._far_end(name, parent), -1) >= order[node]
                    )
                    hanging |= {(name, parent) for name in below}
                elif stack:
                    earliest[parent] = min(earliest[parent], earliest[node])
        return hanging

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
