"""A plain table of results that a person typed from another program's screen."""

from collections.abc import Iterator, Mapping, Sequence

from framekit.errors import InputError, concerning
from framekit.frame.model import Frame
from framekit.frame.results import Displacement
from framekit.io.compare.places import Places, screen_sign
from framekit.io.compare.readings import Reading, Readings
from framekit.io.headings import Cell, Field, plain, records
from framekit.io.quantities import ANGLE, FORCE, LENGTH, MOMENT
from framekit.io.sap2000.axes import XZ
from framekit.io.tabular import Sheet

_OF_MEMBERS = {
    "N": Field(["axial", "normal"], FORCE),
    "V": Field(["Q", "shear", "cortante"], FORCE),
    "M": Field(["moment", "momento"], MOMENT),
}
_OF_NODES = {
    "ux": Field(["dx"], LENGTH),
    "uy": Field(["dy"], LENGTH),
    "rz": Field([], ANGLE),
    "fx": Field(["rx", "H"], FORCE),
    "fy": Field(["ry"], FORCE),
    "mz": Field([], MOMENT),
}
_FIELDS = {
    "case": Field(["combination", "caso", "combinacao"]),
    "node": Field(["joint", "support", "no", "apoio"]),
    "member": Field(["frame", "barra"]),
    "at": Field(["station", "posicao"], LENGTH),
    "x": Field([], LENGTH),
    "y": Field([], LENGTH),
    **_OF_MEMBERS,
    **_OF_NODES,
}
_ENDS = {"start": 0, "inicio": 0, "i": 0, "end": 1, "fim": 1, "j": 1}
# In m or rad. A bare 0 would otherwise agree with anything up to half a metre.
_STILL = 5e-4


class _Unmatched(Exception):
    """A row names something that the model does not have."""


def readings(sheets: Sequence[Sheet], frame: Frame, case: str | None, signs: str) -> Readings:
    """`case` is for rows that name none. `signs` is "framekit", "ftool" or "sap2000"."""
    found, places = Readings([], [], []), Places(frame)
    for sheet in (sheet for sheet in sheets if sheet.rows):
        for line, cells in records(sheet, _FIELDS):
            with concerning(f"row {line}"):
                if case is None and "case" not in cells:
                    raise InputError("the model has several results; add a column 'case', or name one with --case")
                try:
                    found.values.extend(
                        _row(cells, places, cells["case"].text if "case" in cells else case or "", signs)
                    )
                except _Unmatched as error:
                    found.unmatched.append(f"row {line}: {error}")
    return found


def _row(cells: Mapping[str, Cell], places: Places, case: str, signs: str) -> Iterator[Reading]:
    for name, cell in cells.items():
        if name in _OF_NODES:
            node = _node(cells, places)
            value, rounding = cell.number
            if not value and name in Displacement._fields:
                rounding = min(rounding, _STILL / cell.unit)
            yield Reading(case, node, {name: 1 / cell.unit}, value, rounding, f"node {node}, {cell.heading}")
        elif name in _OF_MEMBERS:
            member, at, doubt = _station(cells, places)
            sign = 1 if signs == "framekit" else _sign(places.frame, member, name, signs)
            label = f"member {member} at {at:g} m, {cell.heading}"
            yield Reading(case, member, {name: sign / cell.unit}, *cell.number, label, at, None, doubt)


def _sign(frame: Frame, member: str, force: str, program: str) -> int:
    if program == "ftool":
        return screen_sign(frame, member, force)
    # SAP2000's axis 2 points up, or to +X in an upright member, and its V2 is minus dM3/dx.
    (x0, y0), (x1, y1) = (frame.nodes[node] for node in (frame.members[member].start, frame.members[member].end))
    upwards = round(XZ.frame_axes(x1 - x0, y1 - y0)[1][1])
    return {"N": 1, "V": -upwards, "M": upwards}[force]


def _node(cells: Mapping[str, Cell], places: Places) -> str:
    if "node" in cells:
        if cells["node"].text not in places.frame.nodes:
            raise _Unmatched(f"there is no node '{cells['node'].text}'")
        return cells["node"].text
    x, y = _point(cells, "a node")
    if (node := places.node_at(x, y)) is None:
        raise _Unmatched(f"there is no node at ({x:g}, {y:g})")
    return node


def _station(cells: Mapping[str, Cell], places: Places) -> tuple[str, float, float]:
    """The member, the length along it, and how far that may be off."""
    frame, name = places.frame, cells["member"].text if "member" in cells else None
    if name is not None and name not in frame.members:
        raise _Unmatched(f"there is no member '{name}'")
    if name is not None and "at" in cells:
        cell, length = cells["at"], frame.members[name].length
        if plain(cell.text) in _ENDS:
            return name, length * _ENDS[plain(cell.text)], 0.0
        at, doubt = cell.number.value * cell.unit, min(cell.number.rounding * cell.unit, 5e-3)
        if not -doubt <= at <= length + doubt:
            raise _Unmatched(f"member '{name}' is only {length:g} m long")
        return name, min(max(at, 0.0), length), doubt
    x, y = frame.nodes[_node(cells, places)] if "node" in cells else _point(cells, "a member and `at`")
    through = [one for one in places.members_through(x, y) if name in (None, one[0])]
    if len(through) > 1:
        raise InputError(f"several members meet at ({x:g}, {y:g}); name one, or give a point just inside it")
    if not through:
        raise _Unmatched(f"no such member passes through ({x:g}, {y:g})")
    return (*through[0], 5e-4)


def _point(cells: Mapping[str, Cell], instead: str) -> tuple[float, float]:
    if not {"x", "y"} <= cells.keys():
        raise InputError(f"it does not say where; give {instead}, or x and y")
    return cells["x"].number.value * cells["x"].unit, cells["y"].number.value * cells["y"].unit
