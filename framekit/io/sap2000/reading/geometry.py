"""The plane that the frames lie in, and their places in it."""

import math
from typing import NamedTuple

from framekit.errors import InputError
from framekit.io.sap2000.axes import VERTICAL, XZ, YZ, Plane, Triad, Vector, cosine_and_sine
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.tables import BLANK, Row

Point = tuple[float, float]

# A joint this near the plane (in m) is in it. It is also SAP2000's usual merge tolerance.
_NEAR = 1e-3
_SHORTEST = 1e-6


class Line(NamedTuple):
    """A frame object. Its `axes` are in the member's local ones, and `angle` is the file's turn of them."""

    start: str
    end: str
    length: float
    angle: float
    axes: Triad

    @property
    def across(self) -> int:
        """Which of axes 2 and 3 lies in the plane."""
        return 2 if self.axes[1][1] else 3

    @property
    def sense(self) -> float:
        """1 if that axis is the member's local y, and -1 if it is opposite."""
        return self.axes[self.across - 1][1]


class Geometry(NamedTuple):
    """`places` are of the joints in the plane, whether or not a frame reaches them."""

    plane: Plane
    places: dict[str, Point]
    lines: dict[str, Line]
    joint_angles: dict[str, Vector]
    merge_tolerance: float

    def joint_axes(self, joint: str) -> Triad:
        return self.plane.joint_axes(*self.joint_angles.get(joint, ()))


def read_geometry(document: Document) -> Geometry:
    joints, frames = document.joints, document.frames
    if not frames.rows:
        raise InputError("the model is empty: it has no frames; draw them in SAP2000, and export all its tables")
    positions = {name: _position(joints.definition(name), document.units.length) for name in joints.rows}
    ends = {}
    for name in frames.rows:
        row = frames.definition(name)
        if row.yes("IsCurved"):
            raise row.error(f"frame '{name}' is curved; in SAP2000, break it into straight frames")
        ends[name] = joints.named_in(row, "JointI"), joints.named_in(row, "JointJ")
    used = {joint: positions[joint] for pair in ends.values() for joint in pair}
    plane = _plane_through(used, document.tables.first("ACTIVE DEGREES OF FREEDOM"))
    if plane != XZ:
        document.notices.warn(
            f"the frame's plane is at {math.degrees(math.atan2(plane.sin, plane.cos)):g} degrees to X; "
            "that direction is framekit's x, and Z is its y"
        )
    depth = plane.of(*next(iter(used.values())))[2]
    seen = {name: plane.of(*position) for name, position in positions.items()}
    places = {name: (x, y) for name, (x, y, off) in seen.items() if name in used or abs(off - depth) <= _NEAR}

    turns = document.by_frame("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL")
    lines = {name: _line(document, name, pair, places, plane, turns.get(name, BLANK)) for name, pair in ends.items()}
    joint_angles = {
        name: (row.number("AngleA", 0.0), row.number("AngleB", 0.0), row.number("AngleC", 0.0))
        for name, row in document.by_joint("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL").items()
    }
    for name, (A, _, C) in joint_angles.items():
        if A or C:
            document.notices.warn("the local axes are turned about Z, then Y, then X", "joint", name)
    tolerance = document.tables.first("PREFERENCES - DIMENSIONAL").size("MergeTol", 0.0) * document.units.length
    return Geometry(plane, places, lines, joint_angles, max(tolerance or _NEAR, 10 * _SHORTEST))


def _position(row: Row, unit: float) -> Vector:
    if all(map(row.has, ("GlobalX", "GlobalY", "GlobalZ"))):
        return row.number("GlobalX") * unit, row.number("GlobalY") * unit, row.number("GlobalZ") * unit
    if row.word("CoordSys", "global") != "global":
        raise row.error(f"the joint is in the coordinate system '{row.text('CoordSys')}'; give it in GLOBAL")
    first, Z = row.number("X" if row.has("X") else "XorR") * unit, row.number("Z") * unit
    if row.option("CoordType", ("Cartesian", "Cylindrical"), "Cartesian") == "Cartesian":
        return first, row.number("Y") * unit, Z
    cos, sin = cosine_and_sine(row.number("T"))
    return first * cos, first * sin, Z


def _plane_through(positions: dict[str, Vector], active: Row) -> Plane:
    def spread(plane: Plane) -> float:
        depths = [plane.of(*position)[2] for position in positions.values()]
        return max(depths) - min(depths)

    # A single column lies in both, and then the degrees of freedom tell.
    for plane in (XZ, YZ) if active.yes("UX", True) or not active.yes("UY", True) else (YZ, XZ):
        if spread(plane) <= _NEAR:
            return plane
    plan = [position[:2] for position in positions.values()]
    one_end = max(plan, key=lambda point: math.dist(point, plan[0]))
    (x0, y0), (x1, y1) = sorted([one_end, max(plan, key=lambda point: math.dist(point, one_end))])
    size = math.hypot(x1 - x0, y1 - y0)
    plane = Plane((x1 - x0) / size, (y1 - y0) / size)
    if spread(plane) <= _NEAR:
        return plane
    levels = [position[2] for position in positions.values()]
    if max(levels) - min(levels) <= _NEAR:
        raise InputError("the frames lie in a horizontal plane, as a grid does; framekit needs a vertical one, as XZ")
    raise InputError("this is a 3D model: its frames are not in one vertical plane; export one plane frame of it")


def _line(
    document: Document, name: str, ends: tuple[str, str], places: dict[str, Point], plane: Plane, turn: Row
) -> Line:
    (x0, y0), (x1, y1) = places[ends[0]], places[ends[1]]
    length, angle = math.hypot(x1 - x0, y1 - y0), turn.number("Angle", 0.0)
    if length < _SHORTEST:
        raise InputError(f"frame '{name}' has no length in the plane; delete it in SAP2000")
    line = Line(*ends, length, angle, plane.frame_axes(x1 - x0, y1 - y0, angle))
    if abs(line.sense) != 1:
        skew = math.degrees(math.acos(abs(line.axes[1][1])))
        raise InputError(
            f"frame '{name}' has its local axes turned {skew:.4g} degrees from the plane, so it bends out of the "
            "plane; in SAP2000, turn axis 2 or 3 into the plane"
        )
    if line.across == 3:
        document.notices.warn("axis 3 lies in the plane, so I22, AS3, V3 and M2 are used", "frame", name)
    if 1e-6 < abs(x1 - x0) / length < 2 * VERTICAL:
        document.notices.warn(f"the local axes are a vertical frame's only within {VERTICAL} rad of Z", "frame", name)
    return line
