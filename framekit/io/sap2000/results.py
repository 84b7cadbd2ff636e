"""SAP2000's result tables, as readings to hold framekit's results against."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path

from framekit.errors import InputError
from framekit.io.compare.readings import Reading, Readings
from framekit.io.sap2000.axes import Triad
from framekit.io.sap2000.counterparts import Chain, Counterparts
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.precision import rounding_of
from framekit.io.sap2000.result_tables import ResultTable, read_result_tables
from framekit.io.sap2000.tables import Row
from framekit.io.sap2000.units import FORCES, LENGTHS, name_of
from framekit.io.tabular import printed
from framekit.model import Model

Weights = dict[str, dict[str, float]]  # by column, then by framekit's component; in kN, m and rad

_DISPLACEMENTS, _REACTIONS = "joint displacements", "joint reactions"
_FORCES, _JOINT_FORCES = "element forces - frames", "element joint forces - frames"
_ON_JOINTS: dict[str, tuple[str, ...]] = {"force": ("F1", "F2", "F3"), "moment": ("M1", "M2", "M3")}
_COLUMNS: dict[str, dict[str, tuple[str, ...]]] = {
    _DISPLACEMENTS: {"displacement": ("U1", "U2", "U3"), "rotation": ("R1", "R2", "R3")},
    _REACTIONS: _ON_JOINTS,
    _FORCES: {"force": ("P", "V2", "V3"), "moment": ("T", "M2", "M3"), "station": ("Station",)},
    _JOINT_FORCES: _ON_JOINTS,
}
_DIMENSIONS = {"displacement": "length", "station": "length", "rotation": "angle", "force": "force", "moment": "moment"}
_LABELS = {"joint", "frame", "outputcase", "casetype", "steptype", "stepnum", "steplabel", "frameelem", "elemstation"}
_REACTION_TO = {"ux": "fx", "uy": "fy", "rz": "mz"}


def readings(path: Path, model: Model) -> Readings | None:
    """None if the file has no result table of SAP2000's."""
    found, tables = read_result_tables(path)
    if not found:
        return None
    frame = model.frame
    if frame is None:
        raise InputError("these are the results of a frame, but the model has none; compare them with another")
    if model.code and model._generates_combinations and frame.cases and not frame.combinations:
        frame = model.code.with_combinations(frame)
    values: list[Reading] = []
    unmatched, notices = Notices(), Notices()
    counterparts = Counterparts(model, frame, tables, notices)
    for table in found:
        name = table.name or _name_by_columns(table.rows[0])
        if name in _COLUMNS:
            values += _TableReader(table, name, counterparts, unmatched, notices).read()
        else:
            notices.add("not one of those that are compared", "table", name)
    return Readings(values, unmatched.texts(), notices.texts())


def _name_by_columns(row: Row) -> str:
    if row.has("Frame"):
        return _FORCES if row.has("Station") else _JOINT_FORCES
    if not row.has("Joint"):
        return "with no title"
    return _DISPLACEMENTS if any(map(row.has, ("U1", "U2", "U3", "R1", "R2", "R3"))) else _REACTIONS


def _on_axes(
    axes: Triad, columns: str, x: Mapping[str, float], y: Mapping[str, float], turn: Mapping[str, float]
) -> Weights:
    """Six columns, along three axes and about them, from what x, y and the rotation are made of."""
    weights = {}
    for number, (along_x, along_y, normal) in enumerate(axes, 1):
        weights[f"{columns[0]}{number}"] = {key: along_x * x.get(key, 0) + along_y * y.get(key, 0) for key in [*x, *y]}
        weights[f"{columns[1]}{number}"] = {key: normal * weight for key, weight in turn.items()}
    return weights


class _TableReader:
    def __init__(
        self, table: ResultTable, name: str, model: Counterparts, unmatched: Notices, notices: Notices
    ) -> None:
        self._table, self._name, self._model, self._unmatched, self._notices = table, name, model, unmatched, notices
        present = {column for row in table.rows for column in row.fields}
        self._quantities = {
            column: quantity
            for quantity, columns in _COLUMNS[name].items()
            for column in columns
            if column.casefold() in present
        }
        for column in sorted(present - _LABELS - {column.casefold() for column in self._quantities}):
            if any(printed(row.text(column, "")) for row in table.rows):
                unmatched.add(f"has numbers, but is not one of the table '{name}'", "column", column)
        self._rounding = {one: rounding_of(table, columns, one) for one, columns in _COLUMNS[name].items()}
        self._units = {quantity: self._unit(_DIMENSIONS[quantity]) for quantity in self._quantities.values()}
        self._seen: Counter[tuple[object, ...]] = Counter()
        self._values: list[Reading] = []

    def read(self) -> list[Reading]:
        read_row: Callable[[Row, str], None] = {
            _DISPLACEMENTS: self._displacements,
            _REACTIONS: self._reactions,
            _FORCES: self._forces,
            _JOINT_FORCES: self._joint_forces,
        }[self._name]
        skipped = self._model.source.skipped if self._model.source else {}
        for row in self._table.rows:
            label = row.text("OutputCase")
            if case := self._model.case(label):
                read_row(row, case)
            else:
                reason = f"skipped ({skipped[label]})" if label in skipped else "not in the model"
                self._unmatched.add(reason, "case", label)
        return self._values

    def _displacements(self, row: Row, case: str) -> None:
        if node := self._node(row):
            if self._model.has_local_axes(node):
                self._notices.warn("displacements are taken to be in the joint's local axes", "joint", node)
            weights = _on_axes(self._model.joint_axes(node), "UR", {"ux": 1.0}, {"uy": 1.0}, {"rz": 1.0})
            self._add(row, case, node, weights, f"joint {row.text('Joint')}")

    def _reactions(self, row: Row, case: str) -> None:
        if not (node := self._node(row)):
            return
        where = f"reaction at joint {row.text('Joint')}"
        if node not in self._model.frame.supports:
            if not all(self._is_zero(row, column) for column in self._quantities):
                self._unmatched.add("has a reaction, but no support in the model", "joint", node)
            return
        unlisted = {_REACTION_TO[way] for way in self._model.switched_off}
        if unlisted:
            self._notices.add("reactions are not compared in a direction that is switched off, where SAP2000 has none")
        x, y, turn = ({} if key in unlisted else {key: 1.0} for key in _REACTION_TO.values())
        self._add(row, case, node, _on_axes(self._model.joint_axes(node), "FM", x, y, turn), where)

    def _forces(self, row: Row, case: str) -> None:
        if not (chain := self._chain(row)):
            return
        station, label = self._table.number(row, "Station").value, row.text("Frame")
        unit, size = self._units["station"]
        distance, slack = station * size, self._rounding["station"] * size + 1e-6 * chain.distances[-1]
        if not -slack <= distance <= chain.distances[-1] + slack:
            self._unmatched.add("has stations beyond the length of its member", "frame", label)
            return
        index = min(max(bisect_left(chain.distances, distance - slack) - 1, 0), len(chain.members) - 1)
        if index + 1 < len(chain.members) and distance + slack >= chain.distances[index + 1]:
            starts_element = row.has("ElemStation") and not self._table.number(row, "ElemStation").value
            index += self._is_repeat(row, case, station) or starts_element
        member = chain.members[index]
        length, at = self._model.frame.members[member].length, distance - chain.distances[index]
        marks = [mark for mark in (0.0, length, *self._model.load_places.get(member, ())) if abs(mark - at) <= slack]
        _, (_, two, _), (_, three, _) = chain.axes
        weights = {"P": {"N": 1.0}, "V2": {"V": -two}, "V3": {"V": -three}, "M2": {"M": three}, "M3": {"M": two}}
        doubt = 0.0 if marks else self._rounding["station"] * size
        self._model.notice_assumed_axes()
        if three:
            self._notices.warn("V3 and M2 are taken to have the signs of V2 and M3, for axis 3", "frame", label)
        self._add(row, case, member, weights, f"frame {label} at {station:g} {unit}", marks[0] if marks else at, doubt)

    def _joint_forces(self, row: Row, case: str) -> None:
        if not (chain := self._chain(row)) or not (node := self._node(row)):
            return
        ends = chain.ends_at.get(node)
        if not ends:
            self._unmatched.add("has a joint that its member does not", "frame", row.text("Frame"))
            return
        name, is_end = ends[-1 if self._is_repeat(row, case, node) else 0]
        length, sign = self._model.frame.members[name].length, 1.0 if is_end else -1.0
        cos, sin = (sign * size / length for size in self._model.direction(name, name))
        weights = _on_axes(
            self._model.plane.joint_axes(), "FM", {"N": cos, "V": sin}, {"N": sin, "V": -cos}, {"M": sign}
        )
        self._add(row, case, name, weights, f"frame {row.text('Frame')} at joint {row.text('Joint')}", length * is_end)

    def _add(
        self, row: Row, case: str, item: str, weights: Weights, where: str, at: float | None = None, doubt: float = 0.0
    ) -> None:
        for column, quantity in self._quantities.items():
            if quantity == "station":
                continue
            unit, size = self._units[quantity]
            own = {key: weight / size for key, weight in weights.get(column, {}).items() if abs(weight) > 1e-12}
            if own:
                value, rounding = self._table.number(row, column)
                tolerance = max(self._rounding[quantity], rounding if "e" in row.word(column) else 0.0)
                label = f"{where}, {column} ({unit})"
                self._values.append(Reading(case, item, own, value, tolerance, label, at, doubt=doubt))
            elif not self._is_zero(row, column):
                self._unmatched.add(f"{column} is not zero, but is out of the plane", "result", f"{case}: {where}")

    def _is_zero(self, row: Row, column: str) -> bool:
        return abs(self._table.number(row, column).value) <= self._rounding[self._quantities[column]]

    def _is_repeat(self, row: Row, case: str, place: float | str) -> bool:
        """Where two members meet there are two rows, and the second is of the later member."""
        key = row.text("Frame"), case, row.text("StepType", ""), place
        self._seen[key] += 1
        return self._seen[key] > 1

    def _node(self, row: Row) -> str | None:
        node = self._model.node(row.text("Joint"))
        if node is None and row.text("Joint").startswith("~"):
            self._notices.add("made by SAP2000's automatic mesh, and not compared", "joint", row.text("Joint"))
        elif node is None:
            self._unmatched.add("not in the model", "joint", row.text("Joint"))
        return node

    def _chain(self, row: Row) -> Chain | None:
        if (chain := self._model.chain(row.text("Frame"))) is None:
            self._unmatched.add("not in the model", "frame", row.text("Frame"))
        return chain

    def _unit(self, dimension: str) -> tuple[str, float]:
        if dimension in self._table.units or dimension == "angle":
            return self._table.units.get(dimension, ("rad", 1.0))
        force, length = self._model.source.units if self._model.source else (1.0, 1.0)
        force_name, length_name = name_of(force, FORCES), name_of(length, LENGTHS)
        self._notices.add(
            f"no units are given, so they are taken as {force_name} and {length_name}", "table", self._name
        )
        return {
            "force": (force_name, force),
            "length": (length_name, length),
            "moment": (f"{force_name}-{length_name}", force * length),
        }[dimension]
