"""What the joints, frames and cases of a result table are in a model, and how their axes lie."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, count, pairwise, takewhile
from typing import NamedTuple

from framekit.frame.loads import PointLoad
from framekit.frame.model import Frame
from framekit.io.sap2000.axes import XZ, Triad
from framekit.io.sap2000.labels import labels_for, part_name
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.source import PROGRAM, SapSource
from framekit.io.sap2000.tables import Tables
from framekit.model import Model


class Chain(NamedTuple):
    """A frame's members in order, the distances from end I at which they start and end, and its local axes.

    `ends_at` has the members at each node, and whether that is their end or their start.
    """

    members: tuple[str, ...]
    distances: list[float]
    axes: Triad
    ends_at: dict[str, list[tuple[str, bool]]]


class _Finder:
    """By the name itself, or by the label that it is written with, in any letter case."""

    def __init__(self, names: Iterable[str]) -> None:
        self._labels = labels_for(names)
        self._names = {label.casefold(): name for name, label in self._labels.items()}

    def __call__(self, label: str) -> str | None:
        return label if label in self._labels else self._names.get(label.casefold())


class Counterparts:
    def __init__(self, model: Model, frame: Frame, tables: Tables | None, notices: Notices) -> None:
        """`tables` are those of the result file, which may say how its axes are turned."""
        source = model._source if model._source and model._source.program == PROGRAM else None
        self.frame, self.source, self._notices = frame, source, notices
        self.plane = source.plane if isinstance(source, SapSource) else XZ
        self.switched_off = source.switched_off if isinstance(source, SapSource) else ()
        self.node, self.case = _Finder(frame.nodes), _Finder([*frame.cases, *frame.combinations])
        self._member, self._split = _Finder(frame.members), _Finder(source.parts if source else ())
        self._chains: dict[str, Chain | None] = {}
        self._knows_angles = source is not None or (tables is not None and "CONNECTIVITY - FRAME" in tables.names)
        self._frame_angles = {name.casefold(): angle for name, angle in source.axis_angles.items()} if source else {}
        self._joint_angles = {name: (0.0, -held.angle_deg, 0.0) for name, held in frame.supports.items()}
        if isinstance(source, SapSource):
            self._joint_angles = dict(source.joint_angles)
        for row in tables.rows("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL") if tables else ():
            self._frame_angles[row.word("Frame")] = row.number("Angle", 0.0)
        for row in tables.rows("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL") if tables else ():
            angles = row.number("AngleA", 0.0), row.number("AngleB", 0.0), row.number("AngleC", 0.0)
            self._joint_angles[self.node(row.text("Joint")) or ""] = angles
        self.load_places: dict[str, set[float]] = {}
        for load in (load for case in frame.cases.values() for load in case.loads if isinstance(load, PointLoad)):
            self.load_places.setdefault(load.member, set()).add(load.at)

    def has_local_axes(self, node: str) -> bool:
        return any(self._joint_angles.get(node, ()))

    def joint_axes(self, node: str) -> Triad:
        return self.plane.joint_axes(*self._joint_angles.get(node, ()))

    def chain(self, label: str) -> Chain | None:
        if label not in self._chains:
            self._chains[label] = self._chain(label)
        return self._chains[label]

    def notice_assumed_axes(self) -> None:
        if not self._knows_angles:
            self._notices.add(
                "the frames are taken to have SAP2000's default local axes; one that is turned there by 180 degrees "
                "has V2 and M3 with the other sign"
            )

    def direction(self, first: str, last: str) -> tuple[float, float]:
        """From the start of one member to the end of another."""
        members, nodes = self.frame.members, self.frame.nodes
        (x0, y0), (x1, y1) = nodes[members[first].start], nodes[members[last].end]
        return x1 - x0, y1 - y0

    def _chain(self, label: str) -> Chain | None:
        names, members = tuple(self._members_of(label)), self.frame.members
        if not names or not all(name in members for name in names):
            return None
        if any(members[first].end != members[second].start for first, second in pairwise(names)):
            return None
        axes = self.plane.frame_axes(
            *self.direction(names[0], names[-1]), self._frame_angles.get(label.casefold(), 0.0)
        )
        ends_at: dict[str, list[tuple[str, bool]]] = {}
        for name in names:
            ends_at.setdefault(members[name].start, []).append((name, False))
            ends_at.setdefault(members[name].end, []).append((name, True))
        return Chain(names, list(accumulate((members[name].length for name in names), initial=0.0)), axes, ends_at)

    def _members_of(self, label: str) -> Iterator[str]:
        if self.source and (split := self._split(label)):
            yield from self.source.parts[split]
        elif whole := self._member(label):
            yield whole
        else:
            yield from filter(None, takewhile(bool, (self._member(part_name(label, index)) for index in count(1))))
