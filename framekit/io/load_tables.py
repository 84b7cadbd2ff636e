"""The loads of a model file, each told from the others by its keys."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from framekit.errors import InputError, concerning
from framekit.frame.cases import LoadCase
from framekit.io.quantities import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, MOMENT_PER_LENGTH, TEMPERATURE
from framekit.io.schema import Schema, as_given, item_names, nested, one_or_list, read, require_known, table


class _Kind(NamedTuple):
    method: str  # of LoadCase
    needs: Schema
    sizes: Schema  # at least one of them
    others: Schema

    @property
    def schema(self) -> Schema:
        return {**self.needs, **self.sizes, **self.others}

    def likeness(self, given: Mapping[str, Any]) -> tuple[bool, int]:
        """First by what the load is on, then by how many of its keys this kind has."""
        return next(iter(self.needs)) in given, len(given.keys() & self.schema.keys())


def _temperature(value: Any, name: str) -> Any:
    faces = nested({"top": TEMPERATURE, "bottom": TEMPERATURE}, required=["top", "bottom"])
    return faces(value, name) if isinstance(value, Mapping) else TEMPERATURE(value, name)


_AXES: Schema = {"axes": as_given}
_FORCES: Schema = {"fx": FORCE, "fy": FORCE, "mz": MOMENT}
_LINE: Schema = {
    "qx": one_or_list(FORCE_PER_LENGTH),
    "qy": one_or_list(FORCE_PER_LENGTH),
    "qm": one_or_list(MOMENT_PER_LENGTH),
}
_KINDS = (
    _Kind("add_nodal", {"node": item_names}, _FORCES, {}),
    _Kind("add_settlement", {"node": item_names}, {"ux": LENGTH, "uy": LENGTH, "rz": ANGLE}, _AXES),
    _Kind("add_distributed", {"member": item_names}, _LINE, {"from": LENGTH, "to": LENGTH, **_AXES}),
    _Kind("add_point", {"member": item_names, "at": LENGTH}, _FORCES, _AXES),
    _Kind("add_temperature", {"member": item_names}, {"temperature": _temperature}, {}),
    _Kind("add_tilt", {"of": table}, {"tilt": ANGLE}, {}),
)
_EVERY_KEY = dict.fromkeys(key for kind in _KINDS for key in kind.schema)


def add_load(case: LoadCase, given: Any, count: int) -> None:
    with concerning(f"case '{case.name}', load {count}"):
        require_known(table(given, "it"), _EVERY_KEY)
        kind = max(_KINDS, key=lambda kind: kind.likeness(given))
        for stray in sorted(given.keys() - kind.schema.keys()):
            kept = ", ".join(key for key in given if key in kind.schema)
            raise InputError(f"'{stray}' does not go with {kept}; this load takes {', '.join(kind.schema)}")
        if kind.method == "add_point" and "at" not in given and "member" in given:
            raise InputError("'at' is missing; give the place of this point load, or use qx or qy for a line load")
        load = read(given, kind.schema, required=kind.needs)
        if not load.keys() & kind.sizes.keys():
            raise InputError(f"it has no size; give {' or '.join(kind.sizes)}")
    getattr(case, kind.method)(**{"from_" if key == "from" else key: value for key, value in load.items()})
