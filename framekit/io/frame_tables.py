"""The frame of a model file."""

import math
from collections.abc import Mapping
from typing import Any

from framekit.errors import InputError, concerning
from framekit.frame.loads import LoadCase
from framekit.frame.model import Frame
from framekit.io.quantities import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, TURNING_STIFFNESS
from framekit.io.schema import (
    Schema,
    as_given,
    entries,
    list_of,
    nested,
    one_or_list,
    read,
    require_known,
    table,
    word_or,
)
from framekit.section.section import Section
from framekit.validation import Check, items, label, look_up, pair

TABLES = ("analysis", "nodes", "members", "supports", "cases", "combinations")


def _name(value: Any, name: str) -> str:
    """TOML keys are always text, so `start = 1` can only mean the node "1"."""
    return str(value) if type(value) is int else label(value, name)


def _degrees(value: Any, name: str) -> Any:
    return math.degrees(ANGLE(value, name)) if isinstance(value, str) else value


_JOINT = word_or(nested({"stiffness": TURNING_STIFFNESS, "fixity": as_given}))
_SUPPORT: Schema = {
    "ux": word_or(FORCE_PER_LENGTH),
    "uy": word_or(FORCE_PER_LENGTH),
    "rz": word_or(TURNING_STIFFNESS),
    "angle_deg": _degrees,
}
_CASE: Schema = {"kind": as_given, "occupancy": as_given, "self_weight": as_given, "loads": items}

_FORCES: Schema = {"fx": FORCE, "fy": FORCE, "mz": MOMENT}
_LINE: Schema = {"qx": one_or_list(FORCE_PER_LENGTH), "qy": one_or_list(FORCE_PER_LENGTH)}
# The method of LoadCase; what it needs; its sizes, of which it needs one; and what else it may have.
_LOADS: dict[str, tuple[Schema, Schema, Schema]] = {
    "add_nodal": ({"node": _name}, _FORCES, {}),
    "add_distributed": ({"member": _name}, _LINE, {"from": LENGTH, "to": LENGTH, "axes": as_given}),
    "add_point": ({"member": _name, "at": LENGTH}, _FORCES, {"axes": as_given}),
}


def section_named(sections: Mapping[str, Section]) -> Check[Section]:
    return lambda value, name: look_up(sections, _name(value, name), "section")


def read_frame(document: Mapping[str, Any], sections: Mapping[str, Section]) -> Frame:
    frame = Frame(**table(document.get("analysis", {}), "[analysis]"))
    for name, given in entries(document, "nodes"):
        with concerning(f"node '{name}'"):
            position = pair(list_of(LENGTH)(given, "its [x, y]"), "its [x, y]")
        frame.add_node(name, *position)
    schema = _member_schema(sections)
    for name, given in entries(document, "members"):
        with concerning(f"member '{name}'"):
            member = read(given, schema, required=["start", "end"])
        frame.add_member(name, **member)
    for name, given in entries(document, "supports"):
        with concerning(f"support '{name}'"):
            support = given if isinstance(given, str) else read(given, _SUPPORT)
        frame.add_support(name, support)
    for name, given in entries(document, "cases"):
        with concerning(f"case '{name}'"):
            options = read(given, _CASE)
        loads = options.pop("loads", ())
        case = frame.add_case(name, **options)
        for count, load in enumerate(loads, 1):
            _add_load(case, load, count)
    for name, given in entries(document, "combinations"):
        frame.add_combination(name, given)
    return frame


def _member_schema(sections: Mapping[str, Section]) -> Schema:
    section = section_named(sections)
    return {
        "start": _name,
        "end": _name,
        "section": section,
        "sections": list_of(nested({"at": as_given, "section": section}, required=["at", "section"])),
        "start_joint": _JOINT,
        "end_joint": _JOINT,
        "rigid_ends": list_of(LENGTH),
        "stiffness_factor": as_given,
        "kind": as_given,
    }


def _add_load(case: LoadCase, given: Any, count: int) -> None:
    with concerning(f"case '{case.name}', load {count}"):
        require_known(
            table(given, "it"), dict.fromkeys(key for kind in _LOADS.values() for keys in kind for key in keys)
        )
        method = max(_LOADS, key=lambda name: _likeness(given, *_LOADS[name]))
        needs, sizes, others = _LOADS[method]
        schema = {**needs, **sizes, **others}
        for stray in sorted(given.keys() - schema.keys()):
            kept = ", ".join(key for key in given if key in schema)
            raise InputError(f"'{stray}' does not go with {kept}; this load takes {', '.join(schema)}")
        load = read(given, schema, required=needs)
        if not load.keys() & sizes.keys():
            raise InputError(f"it has no size; give {' or '.join(sizes)}")
    getattr(case, method)(**{"from_" if key == "from" else key: value for key, value in load.items()})


def _likeness(given: Mapping[str, Any], needs: Schema, sizes: Schema, others: Schema) -> tuple[bool, int]:
    """First by what the load is on, then by how many of its keys this kind has."""
    return next(iter(needs)) in given, len(given.keys() & {*needs, *sizes, *others})
