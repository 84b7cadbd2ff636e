"""From an .ftl file to a model. Nodes are N1, N2... and members M1, M2..., in the order of their drawing."""

from contextlib import suppress
from typing import Any

from framekit.errors import InputError, concerning
from framekit.frame.joints import PINNED, RIGID
from framekit.frame.model import Frame
from framekit.io.ftool import sections, trains
from framekit.io.ftool.records import Edge, Named, Records, Vertex, read_records
from framekit.materials import Material
from framekit.model import Model, Source
from framekit.section.section import Section

_DIRECTIONS = ("ux", "uy", "rz")


def read_model(text: str) -> Model:
    return _Builder(read_records(text)).model()


class _Builder:
    def __init__(self, records: Records) -> None:
        self.records, self.frame = records, Frame()
        self.case = self.frame.add_case(records.case or "Load Case 01")
        self.materials: dict[int, tuple[str, Material]] = {}
        self.sections: dict[tuple[int, int, bool], tuple[str, Section, sections.Shape]] = {}
        self.notices: dict[str, None] = {}

    def model(self) -> Model:
        records = self.records
        if not records.edges:
            raise InputError("the model has no member; draw one in Ftool")
        used, names = {end for edge in records.edges for end in edge[:2]}, {}
        for count, (key, vertex) in enumerate(records.vertices.items(), 1):
            if key in used:
                names[key] = f"N{count}"
                self._add_node(names[key], vertex)
            else:
                self._notice(f"the node at ({vertex.x:g}, {vertex.y:g}) has no member, so it was left out")
        for count, edge in enumerate(records.edges, 1):
            (x0, y0, *_), (x1, y1, *_) = records.vertices[edge.start], records.vertices[edge.end]
            with concerning(f"the member from ({x0:g}, {y0:g}) to ({x1:g}, {y1:g})"):
                self._add_member(f"M{count}", names[edge.start], names[edge.end], edge)
        moving, remarks = trains.requests(records.trains, self.frame)
        return Model(
            materials=dict(self.materials.values()),
            sections={name: section for name, section, _ in self.sections.values()},
            frame=self.frame,
            trains=moving,
            source=Source(program="Ftool"),
            notices=(*self.notices, *remarks),
        )

    def _add_node(self, name: str, vertex: Vertex) -> None:
        self.frame.add_node(name, vertex.x, vertex.y)
        ways = [
            ("free", "fixed", spring or "free")[hold]
            for hold, spring in zip(vertex.holds, vertex.springs, strict=False)
        ]
        # On a pin or a clamp the angle only turns the symbol, and a pin's prescribed displacement.
        is_turned = ways[0] != ways[1] or (any(vertex.settlement[:2]) and vertex.holds != [1, 1, 1])
        angle = vertex.angle_deg if is_turned else 0.0
        if any(way != "free" for way in ways):
            self.frame.add_support(name, dict(zip(_DIRECTIONS, ways, strict=True)) | {"angle_deg": angle})
        if 2 in vertex.holds or angle:
            self._unconfirmed("springs and inclined rollers")
        if load := self._entry("nodal", vertex.load):
            self.case.add_nodal(name, fx=load.after[0], fy=load.after[1], mz=load.after[2])
        moves = {
            key: move for key, move, hold in zip(_DIRECTIONS, vertex.settlement, vertex.holds, strict=True) if hold == 1
        }
        if sum(map(abs, moves.values())) < sum(map(abs, vertex.settlement)):
            self._notice(
                f"node '{name}' has a prescribed displacement in a direction that is not fixed; it was left out"
            )
        if any(moves.values()):
            self.case.add_settlement(name, **moves, axes="local")
            if vertex.angle_deg and vertex.holds != [1, 1, 1]:
                self._guess(f"the axes of the prescribed displacement at node '{name}'")

    def _add_member(self, name: str, start: str, end: str, edge: Edge) -> None:
        hinged_start, hinged_end, *switches = edge.switches
        if self.records.version < 300 and any(switches):
            raise InputError(
                "it is rigid or inextensible, which this version's file does not tell apart; save it with Ftool 4"
            )
        is_rigid, has_shear, has_axial = (
            map(bool, switches[:3]) if self.records.version >= 300 else (False, False, True)
        )
        if is_rigid or has_shear or not has_axial:
            self._unconfirmed("rigid and inextensible members, and shear deformation")
        thermal = self._entry("thermal", edge.thermal)
        has_gradient = thermal is not None and thermal.after[0] != thermal.after[1]
        section, shape = self._section(edge, has_shear and not is_rigid, has_gradient)
        options: dict[str, Any] = {"rigid": is_rigid, "inextensible": not (has_axial or is_rigid)}
        options["shear_deformation"] = True if has_shear and not is_rigid else None
        start_joint, end_joint = (PINNED if is_hinged else RIGID for is_hinged in (hinged_start, hinged_end))
        self.frame.add_member(name, start, end, section, start_joint=start_joint, end_joint=end_joint, **options)
        self._add_line_loads(name, edge)
        if moments := self._entry("end moments", edge.end_moments):
            self.case.add_point(name, 0.0, mz=moments.after[0]).add_point(
                name, self.frame.members[name].length, mz=moments.after[1]
            )
            self._guess("the sign of member end moments (counter-clockwise)")
        if thermal:
            top, bottom = thermal.after[:2]
            # Bare A and I have their centroid at mid-depth, so both faces are moved to give it its true temperature.
            shift = 0.0 if section.shape is shape.outline else (shape.centroid - 0.5) * (top - bottom)
            self.case.add_temperature(name, {"top": top + shift, "bottom": bottom + shift})
            if has_gradient and abs(shape.centroid - 0.5) > 1e-9:
                self._guess("a temperature gradient on an unsymmetric section (taken at its centroid)")

    def _add_line_loads(self, name: str, edge: Edge) -> None:
        uniform, linear = self._entry("uniform", edge.uniform), self._entry("linear", edge.linear)
        member = self.frame.members[name]
        (x0, y0), (x1, y1) = self.frame.nodes[member.start], self.frame.nodes[member.end]
        for load, values in ((uniform, 2), (linear, 4)):
            if load and any(load.after):
                axes = "local" if load.before[0] else "global"
                self.case.add_distributed(name, qx=load.after[:values:2], qy=load.after[1:values:2], axes=axes)
                if axes == "global" and x0 != x1 and y0 != y1:
                    self._guess("a global load on a sloping member (per length of member, not of its projection)")
        if linear:
            self._unconfirmed("linear loads")
        if uniform and linear:
            self._guess("a uniform and a linear load on one member (added together)")

    def _section(self, edge: Edge, has_shear: bool, has_gradient: bool) -> tuple[Section, sections.Shape]:
        material, entry = self._entry("material", edge.material), self._entry("section", edge.section)
        if material is None or entry is None:
            raise InputError(f"it has no {'section' if material else 'material'}; give it one in Ftool")
        kind = int(entry.after[0])
        # Only bare properties hold Ftool's own shear areas, and a circle's exact depth.
        is_bare = (has_shear and kind != sections.RECTANGLE) or (
            has_gradient and kind in (sections.CIRCLE, sections.RING)
        )
        key = edge.material, edge.section, is_bare
        if key not in self.sections:
            with concerning(f"section '{entry.name}'"):
                shape, elastic = sections.shape_of(entry), self._material(edge.material, material)
                section = Section(shape.bare, elastic)
            with suppress(InputError):  # an outline of odd size, or with a token modulus, still has its A and I
                section = section if is_bare or shape.outline is None else Section(shape.outline, elastic)
            self.sections[key] = _unique(entry.name, [name for name, *_ in self.sections.values()]), section, shape
            if kind not in sections.CONFIRMED or entry.after[1]:
                self._unconfirmed(f"the sizes and the turning of section '{entry.name}'")
        return self.sections[key][1:]

    def _material(self, place: int, entry: Named) -> Material:
        if place not in self.materials:
            E, nu, alpha = entry.values[0], entry.values[1] if self.records.version >= 300 else 0.2, entry.values[-1]
            with concerning(f"material '{entry.name}'"):  # Ftool adds no self weight, and its unit weight is unreliable
                material = Material(E, nu, alpha=alpha)
            self.materials[place] = _unique(entry.name, [name for name, _ in self.materials.values()]), material
        return self.materials[place][1]

    def _entry(self, kind: str, place: int) -> Named | None:
        entries = self.records.lists[kind]
        if not 0 <= place <= len(entries):
            raise InputError(f"it refers to {kind} {place}, which the file does not have; save it again in Ftool")
        return entries[place - 1] if place else None

    def _notice(self, text: str) -> None:
        self.notices[text] = None

    def _guess(self, what: str) -> None:
        self._notice(f"warning: the reading of {what} is a guess; check the results against Ftool's")

    def _unconfirmed(self, what: str) -> None:
        self._notice(f"warning: the reading of {what} was never held against Ftool's own results; check them")


def _unique(name: str, taken: list[str]) -> str:
    name = name or "unnamed"
    return name if name not in taken else f"{name} ({len(taken) + 1})"
