"""A model as the tables and keys of its file: the reverse of reading it."""

import math
from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np

from framekit.codes import CODES
from framekit.column.column import Column
from framekit.errors import InputError, concerning
from framekit.frame import loads
from framekit.frame.cases import LoadCase
from framekit.frame.joints import PINNED, RIGID, Joint
from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.frame.supports import NAMED_SUPPORTS, Support
from framekit.io.model_file import FORMAT
from framekit.io.section_documents import Catalogue
from framekit.model import Model

Table = dict[str, Any]


def document_of(model: Model) -> Table:
    catalogue, frame = Catalogue(model), model.frame
    tables = _frame(frame, catalogue) if frame else {}
    tables |= {
        "influence_lines": plain(model.influence_lines),
        "trains": {name: _train(request) for name, request in model.trains.items()},
        "checks": {
            name: plain(attrs.asdict(check, recurse=False) | {"section": catalogue.name_of(check.section)})
            for name, check in model.checks.items()
        },
        "columns": {name: _column(one.column, catalogue) | plain(one.options) for name, one in model.columns.items()},
    }
    code = catalogue.code
    if code is not None and CODES.get(code.name) != code:
        raise InputError("a model file cannot hold a code with other partial factors; use the usual ones")
    document = {
        "format": FORMAT,
        "code": code and code.name,
        "materials": catalogue.materials,
        "sections": catalogue.sections,
    }
    document = {key: value for key, value in (document | tables).items() if value}
    if code and frame and frame.cases and not frame.combinations and not model._generates_combinations:
        document["combinations"] = {}
    asked = {"stability": model.stability, "design": model.design}
    return document | {name: plain(options) for name, options in asked.items() if options is not None}


def plain(value: Any) -> Any:
    """In TOML's own types, without what is None or left at its default."""
    if attrs.has(type(value)):
        fields = (one for one in attrs.fields(type(value)) if getattr(value, one.name) != one.default)
        value = {one.name: getattr(value, one.name) for one in fields}
    if isinstance(value, Mapping):
        return {str(key): plain(one) for key, one in value.items() if one is not None}
    if isinstance(value, list | tuple | np.ndarray):
        return [plain(one) for one in value]
    return value.item() if isinstance(value, np.generic) else value


def _frame(frame: Frame, catalogue: Catalogue) -> Table:
    members = {}
    for name, member in frame.members.items():
        with concerning(f"member '{name}'"):
            members[name] = _member(member, catalogue)
    return {
        "analysis": plain(frame.analysis),
        "nodes": plain(frame.nodes),
        "members": members,
        "supports": {name: _support(support) for name, support in frame.supports.items()},
        "ties": plain(frame.ties),
        "cases": {name: _case(case, frame) for name, case in frame.cases.items()},
        "combinations": plain(frame.combinations),
    }


def _member(member: Member, catalogue: Catalogue) -> Table:
    found = {"start": member.start, "end": member.end, **catalogue.profile(member.profile)}
    for key in () if member.truss else ("start_joint", "end_joint"):
        found |= {key: _joint(joint)} if (joint := getattr(member, key)) != RIGID else {}
    for key, default in Member._field_defaults.items():
        if not key.endswith("_joint") and (value := getattr(member, key)) != default:
            found[key.removeprefix("given_")] = plain(value)
    return found


def _joint(joint: Joint) -> Any:
    return "pinned" if joint == PINNED else plain(joint)


def _support(support: Support) -> Any:
    return next((name for name, usual in NAMED_SUPPORTS.items() if usual == support), plain(support))


def _case(case: LoadCase, frame: Frame) -> Table:
    exclusive = None if case.exclusive == case.kind and case.kind != "variable" else case.exclusive
    found = {
        "kind": case.kind,
        "occupancy": case.occupancy,
        "exclusive": exclusive,
        "self_weight": case.self_weight or None,
    }
    return plain(found | {"loads": [_load(load, frame) for load in case.loads] or None})


def _load(load: loads.Load, frame: Frame) -> Table:
    if isinstance(load, loads.Tilt):
        return {"tilt": load.angle, "of": dict(load.of)}
    if isinstance(load, loads.TemperatureLoad):
        faces = load.top if load.top == load.bottom else {"top": load.top, "bottom": load.bottom}
        return {"member": load.member, "temperature": faces}
    given = load._asdict() if isinstance(load, loads.DistributedLoad) else attrs.asdict(load)
    sizes = [key for key in given if key in ("fx", "fy", "mz", "ux", "uy", "rz", "qx", "qy", "qm")]
    if isinstance(load, loads.DistributedLoad):
        given |= {key: _intensity(*given[key]) for key in sizes}
        first, last, length = given.pop("from_"), given.pop("to"), frame.members[load.member].length
        given |= {"from": first or None, "to": None if last == length else last}
    idle = [key for key in sizes if not given[key]][: len(sizes) - 1]  # a load must keep one size, even a zero
    return {key: value for key, value in given.items() if key not in idle and (key, value) != ("axes", "global")}


def _intensity(start: float, middle: float, end: float) -> float | list[float]:
    if not math.isclose(middle, (start + end) / 2, rel_tol=1e-15, abs_tol=1e-300):
        return [start, middle, end]
    return start if start == end else [start, end]


def _train(request: Mapping[str, Any]) -> Table:
    return plain(request["train"]) | plain({key: value for key, value in request.items() if key != "train"})


def _column(column: Column, catalogue: Catalogue) -> Table:
    given = {
        one.name: getattr(column, one.name) for one in attrs.fields(Column) if getattr(column, one.name) != one.default
    }
    return catalogue.profile(given.pop("profile")) | plain(given)
