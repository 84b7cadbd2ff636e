"""The frame of a model file."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from framekit.errors import InputError, concerning
from framekit.frame.grid import regular_frame
from framekit.frame.model import Frame
from framekit.frame.options import Analysis
from framekit.frame.trains import LoadTrain
from framekit.io.load_tables import add_load
from framekit.io.meshes import read_mesh
from framekit.io.quantities import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, TURNING_STIFFNESS
from framekit.io.schema import (
    Schema,
    as_given,
    entries,
    item_name,
    item_names,
    list_of,
    nested,
    one_or_list,
    read,
    table,
    word_or,
)
from framekit.limits import require_within
from framekit.section.section import Section
from framekit.validation import Check, from_keys, items, label, look_up, pair

TABLES = ("analysis", "grid", "mesh", "nodes", "members", "supports", "ties", "cases", "combinations")


def _degrees(value: Any, name: str) -> Any:
    return math.degrees(ANGLE(value, name)) if isinstance(value, str) else value


_SPRING = word_or(FORCE_PER_LENGTH)
_JOINT_TABLE = nested({"stiffness": TURNING_STIFFNESS, "fixity": as_given, "axial": _SPRING, "shear": _SPRING})
_SUPPORT = word_or(nested({"ux": _SPRING, "uy": _SPRING, "rz": word_or(TURNING_STIFFNESS), "angle_deg": _degrees}))
_CASE: Schema = {
    "kind": as_given,
    "occupancy": as_given,
    "self_weight": as_given,
    "exclusive": as_given,
    "loads": items,
}
_AXLE = nested({"at": LENGTH, "P": FORCE}, required=["at", "P"])
_CAR = nested(
    {"start": LENGTH, "end": LENGTH, "q": FORCE_PER_LENGTH, "q_empty": FORCE_PER_LENGTH}, ["start", "end", "q"]
)
_TRAIN: Schema = {
    "length": LENGTH,
    "axles": list_of(_AXLE),
    "cars": list_of(_CAR),
    "q_inside": FORCE_PER_LENGTH,
    "q_outside": FORCE_PER_LENGTH,
    "impact": as_given,
}
_INFLUENCE_LINE: Schema = {"force": as_given, "path": item_names, "member": item_name, "at": LENGTH, "node": item_name}


def _joint(value: Any, name: str) -> Any:
    return _JOINT_TABLE(value, name) if isinstance(value, Mapping) else value


def section_named(sections: Mapping[str, Section]) -> Check[Section]:
    return lambda value, name: look_up(sections, item_name(value, name), "section")


def read_frame(document: Mapping[str, Any], sections: Mapping[str, Section], folder: Path | None) -> Frame:
    for name in ("nodes", "members"):
        require_within(len(table(document.get(name, {}), f"[{name}]")), name)
    frame = _first_members(document, section_named(sections), folder)
    with concerning("analysis"):
        frame.analysis = from_keys(Analysis, table(document.get("analysis", {}), "it"))
    for kind, made in (("nodes", frame.nodes), ("members", frame.members), ("supports", frame.supports)):
        for name in (name for name, _ in entries(document, kind) if name in made):
            raise InputError(
                f"[{kind}] has '{name}', a name already in use by the grid or the mesh; "
                "to change it, spell them out with `framekit convert`, and edit that file"
            )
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
        frame.add_support(name, _SUPPORT(given, f"support '{name}'"))
    for name, given in entries(document, "ties"):
        frame.add_tie(name, **nested({"nodes": item_names, "directions": as_given}, ["nodes"])(given, f"tie '{name}'"))
    loads = {}
    for name, given in entries(document, "cases"):
        options = nested(_CASE)(given, f"case '{name}'")
        loads[name] = options.pop("loads", ())
        frame.add_case(name, **options)
    for name, listed in loads.items():  # after all the cases, since a tilt names others
        for count, load in enumerate(listed, 1):
            add_load(frame.cases[name], load, count)
    for name, given in entries(document, "combinations"):
        frame.add_combination(name, given)
    return frame


def read_influence_lines(document: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    line = nested(_INFLUENCE_LINE, required=["force", "path"])
    return {name: line(given, f"influence line '{name}'") for name, given in entries(document, "influence_lines")}


def read_trains(document: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    trains = {}
    for name, given in entries(document, "trains"):
        with concerning(f"train '{name}'"):
            request = read(given, {**_TRAIN, "path": item_names, "static": item_name}, required=["path"])
            trains[name] = {
                "train": LoadTrain(**{key: request.pop(key) for key in _TRAIN if key in request}),
                **request,
            }
    return trains


def _first_members(document: Mapping[str, Any], section: Check[Section], folder: Path | None) -> Frame:
    """The frame that the file's own nodes and members are added to."""
    if "grid" in document and "mesh" in document:
        raise InputError("a frame starts from a [grid] or from a [mesh]; keep one")
    if "grid" in document:
        sizes, sections = list_of(LENGTH), one_or_list(section)
        grid: Schema = {"bays": sizes, "storeys": sizes, "column": sections, "beam": sections}
        options: Schema = {
            "joint": _joint,
            "base": _SUPPORT,
            "haunch": section,
            "haunch_length": LENGTH,
            "rigid_floors": as_given,
        }
        with concerning("grid"):
            return regular_frame(**read(document["grid"], {**grid, **options}, required=grid))
    if "mesh" in document:
        with concerning("mesh"):
            mesh = read(document["mesh"], {"file": label, "section": as_given, "unit": LENGTH}, ["file", "section"])
            given = mesh.pop("section")
            by_group = {key: section(one, key) for key, one in given.items()} if isinstance(given, Mapping) else None
            if folder is None:
                raise InputError("a model given as text cannot name a file; save it, and open it with load")
            return read_mesh(folder / mesh.pop("file"), by_group or section(given, "section"), **mesh)
    return Frame()


def _member_schema(sections: Mapping[str, Section]) -> Schema:
    section = section_named(sections)
    return {
        "start": item_name,
        "end": item_name,
        "section": section,
        "sections": list_of(
            nested({"at": as_given, "section": section, "variation": as_given}, required=["at", "section"])
        ),
        "start_joint": _joint,
        "end_joint": _joint,
        "rigid_ends": list_of(LENGTH),
        "stiffness_factor": as_given,
        **dict.fromkeys(("kind", "shear_deformation", "truss", "rigid", "inextensible"), as_given),
    }
