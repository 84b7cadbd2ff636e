"""From each frame object to one member, or to several where it must be split."""

import math
from itertools import pairwise
from typing import NamedTuple

from framekit.errors import InputError, MechanismError, concerning
from framekit.frame.model import Frame
from framekit.io.sap2000.labels import Namer, part_name
from framekit.io.sap2000.reading.assignments import Assigned, Assignments
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.ends import End, Ends, Springs
from framekit.io.sap2000.reading.geometry import Geometry, Line
from framekit.io.sap2000.reading.meshing import Mesh
from framekit.io.sap2000.reading.sections import Catalogue, Listed
from framekit.io.sap2000.reading.stretches import Stretch, clipped, ends_of, profile_of
from framekit.io.sap2000.tables import Row


class Part(NamedTuple):
    """A member, between two distances from end I of its frame."""

    name: str
    low: float
    high: float


class Built(NamedTuple):
    line: Line
    parts: list[Part]
    stretches: list[Stretch]


def add_members(frame: Frame, document: Document, geometry: Geometry, catalogue: Catalogue) -> dict[str, Built]:
    """And their nodes, in the order of the file."""
    builder = _Builder(frame, document, geometry, catalogue)
    stops = {}
    for name, line in geometry.lines.items():
        with concerning(f"frame '{name}'"):
            stops[name] = builder.stops(name, line)
    used = {node for own in stops.values() for _, node in own}
    for node, place in builder.mesh.places.items():
        if node in used:
            frame.add_node(node, *place)
    for joint in document.joints.rows:
        if joint not in used:
            document.notices.add("on no frame, and left out", "joint", joint)
    built = {}
    for name, line in geometry.lines.items():
        with concerning(f"frame '{name}'"):
            try:
                built[name] = builder.add(name, line, stops[name])
            except MechanismError:
                raise InputError("its releases make it a mechanism; remove one of them in SAP2000") from None
    return built


class _Builder:
    def __init__(self, frame: Frame, document: Document, geometry: Geometry, catalogue: Catalogue) -> None:
        self.mesh = Mesh(document, geometry)
        self._frame, self._catalogue, self._notices = frame, catalogue, document.notices
        self._assignments, self._ends = Assignments(document, catalogue), Ends(document)
        self._namer = Namer(geometry.lines)
        heated = document.frames.all_assigned(document.tables.rows("FRAME LOADS - TEMPERATURE"))
        self._with_gradient = {name for name, rows in heated.items() if any(map(_is_gradient, rows))}

    def stops(self, name: str, line: Line) -> list[tuple[float, str]]:
        """The nodes along a frame, each with its distance from end I."""
        cuts, (start, end) = self.mesh.cuts(name), self._ends.of(name, line)
        low, high = (one.offset if one.needs_node else one.arm for one in (start, end))
        for distance, node in cuts:
            if not low + 1e-5 < distance < line.length - high - 1e-5:
                raise InputError(f"joint '{node}' lies within its end offset; shorten the offset, or move the joint")
        if start.needs_node:
            cuts.insert(0, (low, self.mesh.new_node(f"{name}-I", line, low)))
        if end.needs_node:
            cuts.append((line.length - high, self.mesh.new_node(f"{name}-J", line, line.length - high)))
        return [(0.0, line.start), *cuts, (line.length, line.end)]

    def add(self, name: str, line: Line, stops: list[tuple[float, str]]) -> Built:
        start, end = self._ends.of(name, line)
        assigned = self._assignments.of(name, line, (start.offset, end.offset))
        stretches, arm_flexibility = self._with_area_factor(name, assigned, start, end)
        if name in self._with_gradient:
            stretches = _with_one_depth(stretches)
        is_pinned = start.springs == end.springs == Springs(turning=0.0) and len(stops) == 2
        if not is_pinned and any(one.is_skew for one in ends_of(stretches)):
            raise InputError("its section's axes are not principal (I23), so it bends out of the plane; use another")
        only_stretches = not assigned.inertia_factor * stretches[0].first.I
        is_plain = len(stops) == 2 and all(not one.arm and min(one.springs[:2]) == math.inf for one in (start, end))
        if only_stretches and not is_plain:
            raise InputError("it has no bending stiffness; give it some, or make it a plain bar between two joints")

        count = len(stops) - 1
        springs = [[Springs(), Springs()] for _ in range(count)]
        springs[start.needs_node][0], springs[count - 1 - end.needs_node][1] = start.springs, end.springs
        springs[0][0] = springs[0][0].softened(arm_flexibility[0])
        springs[-1][1] = springs[-1][1].softened(arm_flexibility[1])
        has_outline = all(stretch.has_outline() for stretch in stretches)
        parts = []
        for index, ((low, first), (high, last)) in enumerate(pairwise(stops)):
            part = Part(name if count == 1 else self._namer.new(part_name(name, index + 1)), low, high)
            profile = profile_of(clipped(stretches, low, high), has_outline, self._catalogue)
            self._frame.add_member(
                part.name,
                first,
                last,
                profile,  # type: ignore[arg-type]
                start_joint=(Springs() if only_stretches else springs[index][0]).as_joint(),
                end_joint=(Springs() if only_stretches else springs[index][1]).as_joint(),
                rigid_ends=(start.arm * (index == 0), end.arm * (index == count - 1)),
                stiffness_factor=assigned.inertia_factor or 1.0,
                shear_deformation=None if stretches[0].first.shear_area else False,
                truss=only_stretches,
            )
            parts.append(part)
        if count > 1:
            self._notices.add("split into members that have -1, -2 ... after its label", "frame", name)
        return Built(line, parts, stretches)

    def _with_area_factor(
        self, name: str, assigned: Assigned, start: End, end: End
    ) -> tuple[list[Stretch], tuple[float, float]]:
        """Also the axial flexibility of the arms: SAP2000's stretch, and a member's rigid ends do not."""
        stretches, factor = assigned.stretches, assigned.area_factor
        if not factor:
            raise InputError("its area modifier is zero; give it a small one, or release the axial force at one end")
        first, last = stretches[0].first, stretches[-1].last
        arms = start.arm / (first.material.E * first.A), end.arm / (last.material.E * last.A)
        if any(arms):
            whole = sum(stretch.flexibility for stretch in stretches)
            if math.isclose(whole, factor * (whole - sum(arms)), rel_tol=1e-9):
                self._notices.warn("the area modifier is read as making the end offsets axially rigid", "frame", name)
                return stretches, (0.0, 0.0)
            self._notices.warn(
                "rigid end offsets still stretch, as an axial spring at each face; an axial load within an offset "
                "goes straight to the joint, and a temperature gradient does not curve the offset",
                "frame",
                name,
            )

        def factored(one: Listed) -> Listed:
            return one._replace(A=one.A * factor)

        found = [one._replace(first=factored(one.first), last=factored(one.last)) for one in stretches]
        return found, (arms[0] / factor, arms[1] / factor)


def _is_gradient(row: Row) -> bool:
    return row.word("Type", "").startswith("gradient")


def _with_one_depth(stretches: list[Stretch]) -> list[Stretch]:
    """SAP2000's gradient is per length, so one difference between the faces can stand for it only at one depth."""
    ends = ends_of(stretches)
    if len({(end.depth, round(end.outline.centroid[1], 9) if end.outline else 0.0) for end in ends}) == 1:
        return stretches

    def levelled(end: Listed) -> Listed:
        return end._replace(depth=ends[0].depth, outline=None)

    return [one._replace(first=levelled(one.first), last=levelled(one.last)) for one in stretches]
