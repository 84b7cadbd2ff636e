"""The [checks], [columns], [design] and [stability] of a model file."""

from collections.abc import Mapping
from typing import Any

from framekit.codes.protocol import Code
from framekit.column.column import Column
from framekit.errors import InputError, concerning
from framekit.io.frame_tables import section_named
from framekit.io.quantities import FORCE, LENGTH, MOMENT
from framekit.io.schema import Schema, as_given, entries, list_of, nested, read
from framekit.model import CheckRequest, ColumnRequest
from framekit.section.section import Section
from framekit.validation import flag, items

_COLUMN_OPTIONS: Schema = {"method": as_given, "minimum_moment": as_given}
_DESIGN: Schema = {"cover": LENGTH, "exposure": as_given, "method": as_given}


def read_design(document: Mapping[str, Any]) -> dict[str, Any] | None:
    return nested(_DESIGN)(document["design"], "design") if "design" in document else None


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
    schema: Schema = {
        "section": section_named(sections),
        "Nd": FORCE,
        "le_x": _length,
        "le_y": _length,
        "Mx": _moments,
        "My": _moments,
        "cantilever": flag,
        **_COLUMN_OPTIONS,
    }
    columns = {}
    for name, given in entries(document, "columns"):
        with concerning(f"column '{name}'"):
            column = read(given, schema, required=["section", "Nd", "le_x", "le_y"])
            options = {key: column.pop(key) for key in _COLUMN_OPTIONS if key in column}
            _ = column["section"].concrete
            assert code is not None  # no concrete is read without one
            shape = column["section"].polygon
            for key, h in (("le_x", shape.h), ("le_y", shape.b)):
                if isinstance(column[key], dict):
                    with concerning(key):
                        column[key] = code.equivalent_length(
                            **column[key], h=h, cantilever=column.get("cantilever", False)
                        )
            columns[name] = ColumnRequest(Column(**column), options)
    return columns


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
