"""Restraints, springs and switched-off degrees of freedom as supports, and constraints as ties."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from framekit.errors import InputError, concerning
from framekit.frame.model import Frame
from framekit.frame.supports import Support
from framekit.frame.ties import DIRECTIONS
from framekit.io.sap2000.axes import Triad
from framekit.io.sap2000.labels import Namer
from framekit.io.sap2000.reading.document import Document, Named
from framekit.io.sap2000.reading.geometry import Geometry
from framekit.io.sap2000.tables import BLANK, Row

MOVEMENTS = ("U1", "U2", "U3", "R1", "R2", "R3")
_GLOBAL_MOVEMENTS = ("UX", "UY", "UZ", "RX", "RY", "RZ")
_ALIGNED = 1 - 1e-12


class _Hold(NamedTuple):
    """Stiffnesses in axes turned by `angle` degrees."""

    ux: float
    uy: float
    rz: float
    angle: float = 0.0


def add_supports(frame: Frame, document: Document, geometry: Geometry) -> tuple[str, ...]:
    """Returns the directions that are switched off."""
    active, units, world = (
        document.tables.first("ACTIVE DEGREES OF FREEDOM"),
        document.units,
        geometry.plane.joint_axes(),
    )
    with concerning("the active degrees of freedom"):
        everywhere = _in_plane(world, [0.0 if active.yes(field, True) else math.inf for field in _GLOBAL_MOVEMENTS])
    switched_off = tuple(name for name, held in zip(DIRECTIONS, everywhere[:3], strict=True) if held)
    if switched_off:
        document.notices.add(
            f"{' and '.join(switched_off)} is switched off in SAP2000, so a support holds it at every node; "
            "SAP2000 lists no reaction for it"
        )
    restraints = document.by_joint("JOINT RESTRAINT ASSIGNMENTS")
    springs = document.joints.all_assigned(document.tables.rows("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"))
    sizes = [units.per_length] * 3 + [units.moment] * 3
    for node in frame.nodes:
        if not (switched_off or node in restraints or node in springs):
            continue
        with concerning(f"joint '{node}'"):
            own, restraint = geometry.joint_axes(node), restraints.get(node, BLANK)
            holds = [_in_plane(own, [math.inf if restraint.yes(field) else 0.0 for field in MOVEMENTS]), everywhere]
            for row in springs.get(node, ()):
                is_local = row.option("CoordSys", ("Local", "Joint Local", "GLOBAL"), "Local") != "GLOBAL"
                stiffness = [row.size(field, 0.0) * size for field, size in zip(MOVEMENTS, sizes, strict=True)]
                holds.append(_in_plane(own if is_local else world, stiffness))
            support = _together(holds)
        if support:
            frame.add_support(node, support)
    return switched_off


def _in_plane(axes: Triad, stiffness: Sequence[float]) -> _Hold:
    """From the stiffnesses along three axes and about them."""
    moving, turning = stiffness[:3], stiffness[3:]
    for normal, axis in enumerate(axes):
        if abs(axis[2]) > _ALIGNED:
            first, second = (index for index in range(3) if index != normal)
            angle = round(math.degrees(math.atan2(axes[first][1], axes[first][0])), 12)
            return _Hold(moving[first], moving[second], turning[normal], angle + 0.0)
    # Axes that are alike may be turned at will: the level ones of an upright triad, or else all three.
    alike = 2 if abs(axes[2][1]) > _ALIGNED else 3
    if len(set(moving[:alike])) == 1 and len(set(turning[:alike])) == 1:
        return _Hold(moving[0], moving[2], turning[0])
    raise InputError("it is held in directions askew to the frame's plane; in SAP2000, turn those axes into the plane")


def _together(holds: list[_Hold]) -> Support | None:
    angles = {hold.angle for hold in holds if hold.ux != hold.uy} or {holds[0].angle}
    if len(angles) > 1:
        raise InputError("it is held both in its local axes and in the global ones; in SAP2000, use only the local")
    totals = [sum(hold[index] for hold in holds) for index in range(3)]
    ux, uy, rz = ("fixed" if total == math.inf else total or "free" for total in totals)
    return Support(ux=ux, uy=uy, rz=rz, angle_deg=angles.pop()) if any(totals) else None


def add_ties(frame: Frame, document: Document, geometry: Geometry) -> None:
    tables = [name for name in document.tables.names if name.startswith("CONSTRAINT DEFINITIONS - ")]
    kinds = {row.line: name.rpartition(" - ")[2].casefold() for name in tables for row in document.tables.rows(name)}
    constraints = Named("constraint", [row for name in tables for row in document.tables.rows(name)], "Name")
    held = {
        document.joints.named_in(row)
        for table in ("JOINT RESTRAINT ASSIGNMENTS", "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED")
        for row in document.tables.rows(table)
    }
    nodes: dict[str, dict[str, None]] = {}
    for row in document.tables.rows("JOINT CONSTRAINT ASSIGNMENTS"):
        joint, name = document.joints.named_in(row), constraints.named_in(row, "Constraint")
        if joint in frame.nodes:
            nodes.setdefault(name, {})[joint] = None
        elif joint in held:
            raise row.error(
                f"joint '{joint}' is on no frame but holds constraint '{name}'; hold a frame's joint instead"
            )
    namer = Namer(nodes)
    for name, own in nodes.items():
        row = constraints.definition(name)
        with concerning(f"constraint '{name}'"):
            directions = _tied_directions(row, kinds[row.line], geometry, list(own))
        if kinds[row.line] == "equal":
            document.notices.warn("its joints move alike in the directions listed", "constraint", name)
        groups = [list(own)]
        if row.yes("MultiLevel"):
            groups = _by_level(list(own), geometry)
            document.notices.warn("each level of it is a diaphragm of its own", "constraint", name)
        for index, group in enumerate(groups):
            if len(group) > 1 and directions:
                frame.add_tie(namer.new(name) if index else name, group, directions)


def _tied_directions(row: Row, kind: str, geometry: Geometry, nodes: list[str]) -> list[str]:
    if kind not in ("diaphragm", "equal"):
        raise InputError(f"it is a {kind} constraint; in SAP2000, use a diaphragm, an equal constraint or stiff frames")
    if row.word("CoordSys", "global") != "global":
        raise InputError(f"it is in the coordinate system '{row.text('CoordSys')}'; define it in GLOBAL")
    if kind == "equal":
        tied = _in_plane(geometry.plane.joint_axes(), [float(row.yes(field)) for field in _GLOBAL_MOVEMENTS])
        return [direction for direction, is_tied in zip(DIRECTIONS, tied[:3], strict=True) if is_tied]
    axis = row.word("Axis", "z")
    if axis != "z" and not (axis == "auto" and len(_by_level(nodes, geometry)) == 1):
        raise InputError("it is a diaphragm that is not a level floor; in SAP2000, give it the axis Z")
    return ["ux"]


def _by_level(nodes: list[str], geometry: Geometry) -> list[list[str]]:
    groups: list[list[str]] = []
    level = -math.inf
    for node in sorted(nodes, key=lambda node: geometry.places[node][1]):
        if geometry.places[node][1] - level > geometry.merge_tolerance:
            level = geometry.places[node][1]
            groups.append([])
        groups[-1].append(node)
    return groups
