"""The tables of load patterns, loads, cases and combinations. Each case is a pattern and a case of one name."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np

from framekit.frame.elements import Elements
from framekit.frame.loads import DistributedLoad, Load, NodalLoad, PointLoad, Settlement, TemperatureLoad, Tilt
from framekit.frame.model import Frame
from framekit.io.sap2000.axes import Vector, cosine_and_sine
from framekit.io.sap2000.labels import labels_for
from framekit.io.sap2000.writing.members import Written
from framekit.io.sap2000.writing.output import Output, Value

_DESIGN_TYPES = {"permanent": "Dead", "variable": "Live", "wind": "Wind", "temperature": "Temperature"}
_PARABOLA_PIECES = 12
_NONE = (0.0, 0.0, 0.0)


class LoadWriter:
    def __init__(
        self,
        output: Output,
        frame: Frame,
        elements: Elements,
        joints: Mapping[str, str],
        members: Mapping[str, Written],
    ) -> None:
        self._output, self._frame, self._joints, self._members = output, frame, joints, members
        self.labels = labels_for([*frame.cases, *frame.combinations])
        compliance = elements.compliance
        per_degree = compliance.expansion, compliance.expansion_from_top, compliance.warping
        totals = np.nan_to_num([elements.pieces.total(one) for one in per_degree]).T.tolist()
        self._thermal = dict(zip(frame.members, totals, strict=True))

    def write(self) -> None:
        add = self._output.add
        for name, case in self._frame.cases.items():
            label, weight = self.labels[name], float(case.self_weight)
            add("LOAD PATTERN DEFINITIONS", LoadPat=label, DesignType=_DESIGN_TYPES[case.kind], SelfWtMult=weight)
            add("LOAD CASE DEFINITIONS", Case=label, Type="LinStatic", InitialCond="Zero", RunCase=True)
            add("CASE - STATIC 1 - LOAD ASSIGNMENTS", Case=label, LoadType="Load pattern", LoadName=label, LoadSF=1.0)
            for load in self._loads_of(name):
                self._write_load(label, load)
        for name, factors in self._frame.combinations.items():
            head: dict[str, Value] = {"ComboType": "Linear Add", "AutoDesign": False}
            for term, factor in factors.items():
                fields = {"CaseType": "Linear Static", "CaseName": self.labels[term]}
                add("COMBINATION DEFINITIONS", ComboName=self.labels[name], **head, **fields, ScaleFactor=factor)
                head = {}

    def _loads_of(self, name: str) -> Iterator[Load]:
        case = self._frame.cases[name]
        yield from case.loads
        if case.self_weight:
            yield from (load for member in self._members.values() for load in member.weight)

    def _write_load(self, pattern: str, load: Load) -> None:
        match load:
            case NodalLoad():
                self._on_joint("JOINT LOADS - FORCE", "FM", pattern, load.node, (load.fx, load.fy, load.mz))
            case Settlement():
                support = self._frame.supports.get(load.node)
                cos, sin = cosine_and_sine(support.angle_deg if support and load.axes == "local" else 0.0)
                moves = cos * load.ux - sin * load.uy, sin * load.ux + cos * load.uy, load.rz
                self._on_joint("JOINT LOADS - GROUND DISPLACEMENT", "UR", pattern, load.node, moves)
            case PointLoad():
                self._write_point(pattern, load)
            case DistributedLoad():
                self._write_distributed(pattern, load)
            case TemperatureLoad():
                self._write_temperature(pattern, load)
            case Tilt():
                self._write_tilt(pattern, load)

    def _on_joint(self, table: str, letters: str, pattern: str, node: str, sizes: Vector) -> None:
        fields = [f"{letter}{axis}" for letter in letters for axis in "123"]
        values = dict(zip(fields, (sizes[0], 0.0, sizes[1], 0.0, -sizes[2], 0.0), strict=True))
        self._output.add(table, Joint=self._joints[node], LoadPat=pattern, CoordSys="GLOBAL", **values)

    def _ways(self, member: str, axes: str) -> list[tuple[dict[str, Value], float]]:
        """For the force along x, that along y and the couple: the fields that direct it, and a factor on it."""
        written, system = self._members[member], "Local" if axes == "local" else "GLOBAL"
        x, y = {
            "local": (("1", 1.0), ("2", written.sense)),
            "global": (("X", 1.0), ("Z", 1.0)),
            "projected": (("X", abs(written.sin)), ("Z Proj", 1.0)),
        }[axes]
        ways = (system, "Force", *x), (system, "Force", *y), ("GLOBAL", "Moment", "Y", -1.0)
        return [
            ({"CoordSys": system, "Type": kind, "Dir": direction, "DistType": "RelDist"}, factor)
            for system, kind, direction, factor in ways
        ]

    def _on_frame(self, table: str, pattern: str, member: str, fields: Mapping[str, Value]) -> None:
        self._output.add(f"FRAME LOADS - {table}", Frame=self._members[member].label, LoadPat=pattern, **fields)

    def _write_point(self, pattern: str, load: PointLoad) -> None:
        place = {"RelDist": load.at / self._frame.members[load.member].length, "AbsDist": load.at}
        for size, (way, factor) in zip((load.fx, load.fy, load.mz), self._ways(load.member, load.axes), strict=True):
            if size:
                self._on_frame("POINT", pattern, load.member, {**way, **place, str(way["Type"]): size * factor})

    def _write_distributed(self, pattern: str, load: DistributedLoad) -> None:
        length = self._frame.members[load.member].length
        for sizes, (way, factor) in zip((load.qx, load.qy, load.qm), self._ways(load.member, load.axes), strict=True):
            pieces = _straight_pieces(sizes) if any(sizes) and factor else []
            if len(pieces) > 1:
                notice = f"a parabolic load is approximated by {len(pieces)} linear ones of the same resultant"
                self._output.notices.add(notice, "member", load.member)
            for low, high, first, last in pieces:
                start, end = (load.from_ + share * (load.to - load.from_) for share in (low, high))
                place = {
                    "RelDistA": start / length,
                    "RelDistB": min(end / length, 1.0),
                    "AbsDistA": start,
                    "AbsDistB": end,
                }
                letter = str(way["Type"])[0]
                values = {f"{letter}OverLA": first * factor, f"{letter}OverLB": last * factor}
                self._on_frame("DISTRIBUTED", pattern, load.member, {**way, **place, **values})

    def _write_temperature(self, pattern: str, load: TemperatureLoad) -> None:
        """As the change and the gradient that give the member the same elongation and the same turn."""
        member, rise = self._frame.members[load.member], load.top - load.bottom
        expansion, from_top, warping = self._thermal[load.member]
        if not expansion:
            return
        change = (load.bottom + rise * from_top / expansion) * (1 - sum(member.rigid_ends) / member.length)
        gradient = self._members[load.member].sense * rise * warping / expansion
        for kind, field, size in (("Temperature", "Temp", change), ("Gradient2", "TempGrad2", gradient)):
            if abs(size) > 1e-12 * abs(rise):
                self._on_frame("TEMPERATURE", pattern, load.member, {"Type": kind, field: size, "JtPattern": "None"})
        if rise and len({member.section_at(index / 16, bars=False).shape.h for index in range(17)}) > 1:
            notice = "the depth varies, so the temperature gradient is approximated by its mean"
            self._output.notices.add(notice, "member", load.member)

    def _write_tilt(self, pattern: str, tilt: Tilt) -> None:
        for name, factor in tilt.of:
            share = -tilt.angle * factor  # of an upward load, towards +X
            for load in self._loads_of(name):
                if sideways := self._sideways(load, share):
                    self._write_load(pattern, sideways)
            fields: dict[str, Value] = {"CoordSys": "GLOBAL", "MultiplierX": -share, "MultiplierY": 0, "MultiplierZ": 0}
            for member in self._members if self._frame.cases[name].self_weight else ():
                self._on_frame("GRAVITY", pattern, member, fields)

    def _sideways(self, load: Load, share: float) -> Load | None:
        if isinstance(load, NodalLoad):
            return NodalLoad(load.node, share * load.fy, 0.0, 0.0) if load.fy else None
        if not isinstance(load, PointLoad | DistributedLoad):
            return None
        _, cos, sin, *_ = self._members[load.member]
        of_x, of_y = {"local": (sin, cos), "global": (0.0, 1.0), "projected": (0.0, abs(cos))}[load.axes]
        if isinstance(load, PointLoad):
            return PointLoad(load.member, load.at, share * (of_x * load.fx + of_y * load.fy), 0.0, 0.0, "global")
        first, middle, last = (share * (of_x * qx + of_y * qy) for qx, qy in zip(load.qx, load.qy, strict=True))
        return DistributedLoad(load.member, (first, middle, last), _NONE, load.from_, load.to, "global")


def _straight_pieces(sizes: Vector) -> list[tuple[float, float, float, float]]:
    """Each from one share of the load's length to another, with the force and the moment of the parabola there."""
    first, middle, last = sizes
    bow = 4 * ((first + last) / 2 - middle)
    if abs(bow) <= 1e-12 * max(map(abs, sizes)):
        return [(0.0, 1.0, first, last)]
    shares = [index / _PARABOLA_PIECES for index in range(_PARABOLA_PIECES + 1)]
    # A chord misses a parabola by this much on average.
    gap = bow / _PARABOLA_PIECES**2 / 6
    points = [(share, first + (last - first) * share - bow * share * (1 - share) - gap) for share in shares]
    return [(low, high, at_low, at_high) for (low, at_low), (high, at_high) in pairwise(points)]
