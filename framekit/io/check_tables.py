"""The [checks], [columns], [design] and [stability] of a model file."""

from collections.abc import Mapping
from typing import Any

from attrs import fields_dict

from framekit.codes.protocol import Code
from framekit.column.column import Column
from framekit.design.options import DesignOptions
from framekit.errors import InputError, concerning
from framekit.io.frame_tables import section_named
from framekit.io.quantities import FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT
from framekit.io.schema import Schema, as_given, entries, list_of, nested, one_or_list, read, table
from framekit.model import CheckRequest, ColumnRequest
from framekit.section.section import Section
from framekit.validation import flag, items

_COLUMN_OPTIONS: Schema = dict.fromkeys(
    ("method", "minimum_moment", "curve", "coupled", "creep", "creep_coefficient", "sustained_share"), as_given
)
_TRANSVERSE = one_or_list(nested({"q": FORCE_PER_LENGTH, "force": FORCE, "at": as_given}))


def read_design(document: Mapping[str, Any]) -> dict[str, Any] | None:
    schema: Schema = {
        **dict.fromkeys(fields_dict(DesignOptions), as_given),
        "cover": LENGTH,
        "aggregate_size": LENGTH,
        "members": _column_inputs,
    }
    return nested(schema)(document["design"], "design") if "design" in document else None


def _column_inputs(value: Any, name: str) -> dict[str, Any]:
    schema: Schema = {"le_x": LENGTH, "le_y": LENGTH, "My": _out_of_plane}
    return {names: nested(schema)(given, f"member '{names}'") for names, given in table(value, name).items()}


def _out_of_plane(value: Any, name: str) -> Any:
    if isinstance(value, Mapping) and not value.keys() & {"base", "top", "between"}:
        return {case: _moments(moments, f"{name} of '{case}'") for case, moments in value.items()}
    return _moments(value, name)


def read_stability(document: Mapping[str, Any]) -> dict[str, Any] | None:
    return nested({"bracing": as_given})(document["stability"], "stability") if "stability" in document else None


def read_checks(document: Mapping[str, Any], sections: Mapping[str, Section]) -> dict[str, CheckRequest]:
    schema: Schema = {"section": section_named(sections), "Nd": FORCE, "Mx": MOMENT, "My": MOMENT}
    checks = {}
    for name, given in entries(document, "checks"):
        with concerning(f"check '{name}'"):
            check = read(given, schema, required=["section"])
            if len(check) == 1:
                raise InputError("it has no forces; give Nd, Mx or My")
            checks[name] = CheckRequest(**{"Nd": 0.0, **check})
    return checks


def read_columns(
    document: Mapping[str, Any], sections: Mapping[str, Section], code: Code | None
) -> dict[str, ColumnRequest]:
    columns = {}
    for name, given in entries(document, "columns"):
        with concerning(f"column '{name}'"):
            columns[name] = read_column(given, sections, code)
    return columns


def read_column(given: Any, sections: Mapping[str, Section], code: Code | None) -> ColumnRequest:
    schema: Schema = {
        "section": section_named(sections),
        "sections": list_of(nested({"at": as_given, "section": section_named(sections)}, ["at", "section"])),
        "Nd": FORCE,
        "le_x": _length,
        "le_y": _length,
        "Mx": _moments,
        "My": _moments,
        "cantilever": flag,
        "transverse_x": _TRANSVERSE,
        "transverse_y": _TRANSVERSE,
        "l_x": LENGTH,
        "l_y": LENGTH,
        "bow_x": LENGTH,
        "bow_y": LENGTH,
        **_COLUMN_OPTIONS,
    }
    column = read(given, schema, required=["Nd", "le_x", "le_y"])
    if ("section" in column) == ("sections" in column):
        raise InputError("give either `section` or `sections`")
    every = [column["section"]] if "section" in column else [one["section"] for one in column["sections"]]
    if not [one.concrete for one in every]:
        raise InputError("`sections` is empty; give a section at 0 and one at 1")
    if "sections" in column:
        column["section"] = column.pop("sections")
    options = {key: column.pop(key) for key in _COLUMN_OPTIONS if key in column}
    assert code is not None  # no concrete is read without one
    depths = max(one.polygon.h for one in every), max(one.polygon.b for one in every)
    for key, h in zip(("le_x", "le_y"), depths, strict=True):
        if isinstance(column[key], dict):
            column.setdefault(key.replace("le", "l"), column[key]["l"])
            with concerning(key):
                column[key] = code.equivalent_length(**column[key], h=h, cantilever=column.get("cantilever", False))
    return ColumnRequest(Column(**column), options)


def _length(value: Any, name: str) -> Any:
    return (
        nested({"l": LENGTH, "l0": LENGTH}, ["l"])(value, name) if isinstance(value, Mapping) else LENGTH(value, name)
    )


def _ordinate(value: Any, name: str) -> list[Any]:
    point = items(value, f"each [at, M] of {name}")
    return [*point[:1], *(MOMENT(moment, name) for moment in point[1:])]


def _moments(value: Any, name: str) -> Any:
    if isinstance(value, list):
        return list_of(MOMENT)(value, name)
    if not isinstance(value, Mapping):
        raise InputError(f"{name} needs the moment at each end; write {name} = {{ base = ..., top = ... }}")
    return nested({"base": MOMENT, "top": MOMENT, "between": list_of(_ordinate)}, ["base", "top"])(value, name)
