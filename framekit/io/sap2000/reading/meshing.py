"""Where SAP2000's automatic mesh joins frames that the connectivity table does not."""

import math
from collections.abc import Iterator
from typing import Any

import shapely

from framekit.errors import InputError
from framekit.io.sap2000.labels import Namer
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.geometry import Geometry, Line, Point
from framekit.io.sap2000.tables import BLANK
from framekit.limits import require_within

# The index is asked in batches, so that frames drawn over each other reach a limit before they fill the memory.
_BATCH = 64


class Mesh:
    """The nodes between the ends of each frame. `places` has the file's joints, and the nodes made here."""

    def __init__(self, document: Document, geometry: Geometry) -> None:
        self.places = dict(geometry.places)
        self._geometry, self._notices, self._namer = geometry, document.notices, Namer(document.joints.rows)
        self._cuts: dict[str, list[tuple[float, str]]] = {name: [] for name in geometry.lines}
        self._members = len(geometry.lines)
        self._settings = document.by_frame("FRAME AUTO MESH ASSIGNMENTS")
        self._warn_of_coincident_joints()
        self._cut_at_joints([name for name in geometry.lines if self._meshes(name, "AtJoints", True)])
        self._cut_at_crossings([name for name in geometry.lines if self._meshes(name, "AtFrames", False)])

    def cuts(self, frame: str) -> list[tuple[float, str]]:
        """Each node with its distance from end I, in order."""
        found: list[tuple[float, str]] = []
        for distance, node in sorted(self._cuts[frame]):
            if not found or distance - found[-1][0] > self._geometry.merge_tolerance:
                found.append((distance, node))
        return found

    def new_node(self, wanted: str, line: Line, distance: float) -> str:
        (x0, y0), (x1, y1), share = self.places[line.start], self.places[line.end], distance / line.length
        name = self._namer.new(wanted)
        self.places[name] = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
        return name

    def _meshes(self, frame: str, where: str, default: bool) -> bool:
        row = self._settings.get(frame, BLANK)
        return row.yes("AutoMesh", True) and row.yes(where, default)

    def _warn_of_coincident_joints(self) -> None:
        first_at: dict[tuple[int, int], str] = {}
        for name, (x, y) in self.places.items():
            if first_at.setdefault((round(x * 1e5), round(y * 1e5)), name) != name:
                self._notices.warn("at the same place as another joint, and kept apart from it", "joint", name)

    def _cut_at_joints(self, frames: list[str]) -> None:
        joints = list(self.places)
        index = shapely.STRtree(shapely.points(list(self.places.values())))
        for frame, found in self._near(frames, index):
            if self._cut(frame, joints[found]) and frame not in self._settings:
                self._notices.warn("no mesh setting is listed, so joints that lie on it are joined", "frame", frame)

    def _cut_at_crossings(self, frames: list[str]) -> None:
        if not frames:
            return
        names, meshed, lines = list(self._geometry.lines), set(frames), self._geometry.lines
        node_at = {self._cell(place): name for name, place in self.places.items()}
        for frame, found in self._near(frames, shapely.STRtree(self._segments(names))):
            other = names[found]
            place = self._crossing(lines[frame], lines[other])
            if place is None or not (self._is_inside(frame, place) and self._is_inside(other, place)):
                continue
            column, row = self._cell(place)
            around = (node_at.get((column + right, row + up)) for right in (0, -1, 1) for up in (0, -1, 1))
            node = next(filter(None, around), None)
            if node is None and other not in meshed:
                raise InputError(
                    f"frame '{frame}' is meshed where it crosses frame '{other}', but that one is not; in SAP2000, "
                    "divide both there, or mesh neither at other frames"
                )
            if node is None:
                node = self.new_node(f"{frame}x{other}", lines[frame], self._distance(lines[frame], place))
                node_at[column, row] = node
            self._cut(frame, node)
            self._notices.warn("joined to the frames that it crosses", "frame", frame)

    def _near(self, frames: list[str], index: shapely.STRtree) -> Iterator[tuple[str, int]]:
        for first in range(0, len(frames), _BATCH):
            batch = frames[first : first + _BATCH]
            pairs = index.query(self._segments(batch), "dwithin", self._geometry.merge_tolerance)
            yield from ((batch[own], found) for own, found in pairs.T.tolist())

    def _segments(self, frames: list[str]) -> Any:
        lines = (self._geometry.lines[name] for name in frames)
        return shapely.linestrings([(self.places[line.start], self.places[line.end]) for line in lines])

    def _cut(self, frame: str, node: str) -> bool:
        if not self._is_inside(frame, self.places[node]):
            return False
        self._cuts[frame].append((self._distance(self._geometry.lines[frame], self.places[node]), node))
        self._members += 1
        require_within(self._members, "members")
        return True

    def _is_inside(self, frame: str, place: Point) -> bool:
        line, margin = self._geometry.lines[frame], self._geometry.merge_tolerance
        return margin < self._distance(line, place) < line.length - margin

    def _distance(self, line: Line, place: Point) -> float:
        (x0, y0), (x1, y1) = self.places[line.start], self.places[line.end]
        return ((place[0] - x0) * (x1 - x0) + (place[1] - y0) * (y1 - y0)) / line.length

    def _crossing(self, first: Line, second: Line) -> Point | None:
        a, b, c, d = (complex(*self.places[joint]) for joint in (first.start, first.end, second.start, second.end))
        area = ((b - a).conjugate() * (d - c)).imag
        if abs(area) < 1e-9 * first.length * second.length:
            return None
        place = a + (b - a) * ((c - a).conjugate() * (d - c)).imag / area
        return place.real, place.imag

    def _cell(self, place: Point) -> tuple[int, int]:
        size = self._geometry.merge_tolerance
        return math.floor(place[0] / size), math.floor(place[1] / size)
