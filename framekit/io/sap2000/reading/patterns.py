"""Load patterns, as framekit's loads."""

from collections.abc import Callable, Iterator
from functools import cached_property

from attrs import define, field

from framekit.frame.loads import Load, NodalLoad, Settlement
from framekit.frame.model import Frame
from framekit.io.sap2000.axes import Vector, along, cosine_and_sine
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.frame_loads import FrameLoads, UnusableLoadError, is_local, require_in_plane
from framekit.io.sap2000.reading.geometry import Geometry
from framekit.io.sap2000.reading.members import Built
from framekit.io.sap2000.reading.stretches import has_exact_weight
from framekit.io.sap2000.reading.supports import MOVEMENTS
from framekit.io.sap2000.tables import Row
from framekit.limits import require_within

_FORCES = ("F1", "F2", "F3", "M1", "M2", "M3")


@define
class Pattern:
    """`problem` is what keeps it from being used, in words that follow "has"."""

    design_type: str
    self_weight: float
    problem: str | None
    loads: list[Load] = field(factory=list)


class Patterns:
    def __init__(
        self,
        frame: Frame,
        document: Document,
        geometry: Geometry,
        built: dict[str, Built],
        switched_off: tuple[str, ...],
    ) -> None:
        self._frame, self._document, self._geometry, self._built = frame, document, geometry, built
        self._switched_off = switched_off
        self._on_frames = FrameLoads(frame, document, geometry.plane, built)
        self.by_name = {name: _defined(document.patterns.definition(name)) for name in document.patterns.rows}
        self._read("JOINT LOADS - FORCE", self._nodal)
        self._read("JOINT LOADS - GROUND DISPLACEMENT", self._settlement)
        self._read("FRAME LOADS - POINT", self._on_frames.point)
        self._read("FRAME LOADS - DISTRIBUTED", self._on_frames.distributed)
        self._read("FRAME LOADS - GRAVITY", self._on_frames.gravity)
        self._read("FRAME LOADS - TEMPERATURE", self._on_frames.temperature)

    @cached_property
    def has_exact_weight(self) -> bool:
        return all(has_exact_weight(built.stretches) for built in self._built.values())

    @cached_property
    def weight(self) -> list[Load]:
        """The self weight as line loads."""
        return [load for built in self._built.values() for load in self._on_frames.weight(built, 0.0, -1.0)]

    def rule_out(self, table: str) -> None:
        """The patterns that have a row in a table that is not understood."""
        for name in self._document.patterns.all_assigned(self._document.tables.rows(table)):
            self.by_name[name].problem = f"loads in the table '{table}', which framekit does not read"

    def _read(self, table: str, loads_of: Callable[[Row], Iterator[Load]]) -> None:
        count = 0
        for row in self._document.tables.rows(table):
            pattern = self.by_name[self._document.patterns.named_in(row)]
            try:
                loads = list(loads_of(row))
            except UnusableLoadError as problem:
                pattern.problem = pattern.problem or str(problem)
                continue
            pattern.loads += loads
            count += len(loads)  # a row on a split frame counts once for each member
            require_within(count, "rows in a table")

    def _nodal(self, row: Row) -> Iterator[Load]:
        units = self._document.units
        joint, components = self._in_plane(row, _FORCES, units.force, units.moment)
        if any(components):
            yield NodalLoad(joint, *components)

    def _settlement(self, row: Row) -> Iterator[Load]:
        joint, (x, y, rz) = self._in_plane(row, MOVEMENTS, self._document.units.length, 1.0)
        support = self._frame.supports.get(joint)
        angle, stiffness = (support.angle_deg, support.stiffness) if support else (0.0, (0.0, 0.0, 0.0))
        cos, sin = cosine_and_sine(angle)
        given = {"ux": cos * x + sin * y, "uy": cos * y - sin * x, "rz": rz}
        felt = {
            way: size if held and way not in self._switched_off else 0.0
            for (way, size), held in zip(given.items(), stiffness, strict=True)
        }
        if any(abs(given[way] - felt[way]) > 1e-9 * (abs(x) + abs(y) + abs(rz)) for way in given):
            self._document.notices.add("the ground moves in a direction that is not held, to no effect", "joint", joint)
        if any(felt.values()):
            yield Settlement(joint, felt["ux"], felt["uy"], felt["rz"], "local" if angle else "global")

    def _in_plane(self, row: Row, fields: tuple[str, ...], moving: float, turning: float) -> tuple[str, Vector]:
        """The joint, with the row's components along x and y and about the normal, times these units."""
        joint, geometry = self._document.joints.named_in(row), self._geometry
        axes = geometry.joint_axes(joint) if is_local(row) else geometry.plane.joint_axes()
        one, two, three, four, five, six = (row.number(name, 0.0) for name in fields)
        force, couple = along(axes, (one, two, three)), along(axes, (four, five, six))
        if joint not in self._frame.nodes and (any(force) or any(couple)):
            raise UnusableLoadError(f"a load on joint '{joint}', which is on no frame")
        require_in_plane(force, couple, f"joint '{joint}'")
        return joint, (force[0] * moving, force[1] * moving, couple[2] * turning)


def _defined(row: Row) -> Pattern:
    design_type = row.word("DesignType", "other")
    is_automatic = row.word("AutoLoad", "none") != "none" or design_type == "notional"
    problem = "automatic loads, which the file does not list" if is_automatic else None
    return Pattern(design_type, row.number("SelfWtMult", 0.0), problem)
