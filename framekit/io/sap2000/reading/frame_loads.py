"""The loads on frames, shared out among their members."""

import math
from bisect import bisect_right
from collections.abc import Iterator

from framekit.frame.loads import DistributedLoad, Load, PointLoad, TemperatureLoad, parabola
from framekit.frame.model import Frame
from framekit.io.sap2000.axes import Plane, Vector, leaves_plane
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.members import Built, Part
from framekit.io.sap2000.tables import Row
from framekit.section.polygon import Polygon

_NOTHING = (0.0, 0.0, 0.0)
_GLOBAL = {"x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0), "z": (0.0, 0.0, 1.0)}
_DOWN = dict.fromkeys(("gravity", "grav"), (0.0, 0.0, -1.0))
_SLIVER = 2e-8


class UnusableLoadError(Exception):
    """A load that framekit cannot apply. Its text follows "load pattern 'NAME' has"."""


def require_in_plane(force: Vector, couple: Vector, item: str) -> None:
    if leaves_plane(force, couple):
        raise UnusableLoadError(f"an out-of-plane {'load' if any(force) else 'moment (or torsion)'} on {item}")


def is_local(row: Row) -> bool:
    system = row.word("CoordSys", "global")
    if system not in ("global", "local", "joint local"):
        raise UnusableLoadError(f"a load in the coordinate system '{row.text('CoordSys')}'")
    return system != "global"


class FrameLoads:
    """Each method reads one row of its table."""

    def __init__(self, frame: Frame, document: Document, plane: Plane, built: dict[str, Built]) -> None:
        self._members, self._plane, self._built = frame.members, plane, built
        self._frames, self._units, self._notices = document.frames, document.units, document.notices
        self._joint_values = {
            (row.word("Pattern"), document.joints.named_in(row)): row.number("Value")
            for row in document.tables.rows("JOINT PATTERN ASSIGNMENTS")
        }
        self._joint_patterns = {row.word("Pattern") for row in document.tables.rows("JOINT PATTERN DEFINITIONS")}
        self._joint_patterns |= {pattern for pattern, _ in self._joint_values}

    def point(self, row: Row) -> Iterator[Load]:
        name = self._frames.named_in(row)
        built, kind = self._built[name], row.option("Type", ("Force", "Moment"), "Force")
        if size := row.number(kind) * (self._units.force if kind == "Force" else self._units.moment):
            direction, axes = self._direction(row, name, kind)
            if axes == "projected":
                raise row.error("a point load cannot be projected; correct its Dir")
            distance = self._distance(row, built, "")
            part = built.parts[_index_at(built, distance)]
            fx, fy, mz = (size * share + 0.0 for share in direction)
            yield PointLoad(part.name, self._along(part, distance), fx, fy, mz, axes)

    def distributed(self, row: Row) -> Iterator[Load]:
        name = self._frames.named_in(row)
        built, kind = self._built[name], row.option("Type", ("Force", "Moment"), "Force")
        unit = self._units.per_length if kind == "Force" else self._units.force
        ends = [(self._distance(row, built, end), row.number(f"{kind[0]}OverL{end}") * unit) for end in "AB"]
        if ends[0][1] or ends[1][1]:
            first, last = sorted(ends)
            yield from self._line(built, first, last, *self._direction(row, name, kind))

    def gravity(self, row: Row) -> Iterator[Load]:
        name = self._frames.named_in(row)
        if is_local(row):
            raise UnusableLoadError(f"a gravity load in local axes on frame '{name}'")
        factors = self._plane.of(*(row.number(f"Multiplier{axis}", 0.0) for axis in "XYZ"))
        require_in_plane(factors, _NOTHING, f"frame '{name}'")
        if any(factors):
            yield from self.weight(self._built[name], factors[0], factors[1])

    def weight(self, built: Built, along_x: float, along_y: float) -> Iterator[Load]:
        for low, high, first, last, _ in built.stretches:
            if first.weight or last.weight:
                yield from self._line(
                    built, (low, first.weight), (high, last.weight), (along_x, along_y, 0.0), "global"
                )

    def temperature(self, row: Row) -> Iterator[Load]:
        name = self._frames.named_in(row)
        built, kind = self._built[name], row.option("Type", ("Temperature", "Gradient2", "Gradient3"))
        size = row.number("Temp" if kind == "Temperature" else f"TempGrad{kind[-1]}") * self._units.degree
        at_start, at_end = (size * factor for factor in self._pattern_factors(row, built))
        if not (at_start or at_end):
            return
        if kind == "Temperature":
            for part in built.parts:
                # The mean gives the same elongation. Rigid ends do not expand, so the rest expands for them.
                member = self._members[part.name]
                mean = at_start + (at_end - at_start) * (part.low + part.high) / 2 / built.line.length
                change = mean * (member.length / (member.length - sum(member.rigid_ends)))
                yield TemperatureLoad(part.name, change, change)
            return
        if kind != f"Gradient{built.line.across}":
            raise UnusableLoadError(f"an out-of-plane temperature gradient on frame '{name}'")
        if not math.isclose(at_start, at_end):
            raise UnusableLoadError(f"a temperature gradient that varies along frame '{name}'")
        gradient = built.line.sense * at_start / self._units.length
        for part in built.parts:
            shape = self._members[part.name].section_at(0.0, bars=False).shape
            depth = shape.h or 0.0
            above = shape.bounds[3] - shape.centroid[1] if isinstance(shape, Polygon) else depth / 2
            yield TemperatureLoad(part.name, gradient * above, gradient * (above - depth))

    def _pattern_factors(self, row: Row, built: Built) -> list[float]:
        pattern = row.word("JtPattern", "none")
        if pattern == "none":
            return [1.0, 1.0]
        if pattern not in self._joint_patterns:
            raise row.error(f"there is no joint pattern '{row.text('JtPattern')}'; export all the model's tables")
        return [self._joint_values.get((pattern, joint), 0.0) for joint in (built.line.start, built.line.end)]

    def _direction(self, row: Row, name: str, kind: str) -> tuple[Vector, str]:
        """The fx, fy and mz of a unit load, and the axes that they are in."""
        word, _, rest = row.word("Dir").partition(" ")
        local = is_local(row)
        if local and word in ("1", "2", "3") and not rest:
            vector, axes = self._built[name].line.axes[int(word) - 1], "local"
        elif not local and word in _GLOBAL | _DOWN and (not rest or rest.lstrip().startswith("proj")):
            vector, axes = self._plane.of(*(_GLOBAL | _DOWN)[word]), "projected" if rest else "global"
        else:
            raise row.error(f"Dir={row.text('Dir')} is not a direction of its CoordSys; correct it")
        if axes == "projected" and kind == "Moment":
            raise UnusableLoadError(f"a projected moment on frame '{name}'")
        if axes == "projected" and word != "z":
            self._notices.warn(f'a load in "{row.text("Dir")}" is per length projected across it', "frame", name)
        force, couple = (vector, _NOTHING) if kind == "Force" else (_NOTHING, vector)
        require_in_plane(force, couple, f"frame '{name}'")
        return (force[0], force[1], couple[2]), axes

    def _distance(self, row: Row, built: Built, end: str) -> float:
        length, usual = built.line.length, "RelDist" if row.has(f"RelDist{end}") else "AbsDist"
        kind = row.option("DistType", ("RelDist", "AbsDist"), usual)
        distance = row.number(kind + end) * (length if kind == "RelDist" else self._units.length)
        if not -1e-3 * length <= distance <= 1.001 * length:
            raise row.error(f"{kind}{end}={row.text(kind + end)} is off the frame; correct it")
        return min(max(distance, 0.0), length)

    def _line(
        self, built: Built, first: tuple[float, float], last: tuple[float, float], direction: Vector, axes: str
    ) -> Iterator[Load]:
        """`first` and `last` are each a distance, and the intensity there."""
        (start, at_start), (end, at_end) = first, last
        for part in built.parts[_index_at(built, start) : _index_at(built, end) + 1]:
            low, high = max(start, part.low), min(end, part.high)
            if high - low > _SLIVER * (part.high - part.low):
                sizes = [at_start + (at_end - at_start) * (place - start) / (end - start) for place in (low, high)]
                qx, qy, qm = (parabola([size * share + 0.0 for size in sizes], "a load") for share in direction)
                yield DistributedLoad(part.name, qx, qy, self._along(part, low), self._along(part, high), axes, qm)

    def _along(self, part: Part, distance: float) -> float:
        """A joint may be a little off its frame, which makes the member a little longer than its share."""
        return (distance - part.low) / (part.high - part.low) * self._members[part.name].length


def _index_at(built: Built, distance: float) -> int:
    return bisect_right(built.parts, distance, key=lambda part: part.low) - 1
