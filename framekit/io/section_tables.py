"""The [materials] and [sections] of a model file."""

import inspect
import re
from collections.abc import Callable, Mapping
from typing import Any

from framekit.codes import CODES
from framekit.codes.protocol import Code
from framekit.errors import InputError, concerning
from framekit.io.quantities import AREA, EXPANSION, INERTIA, LENGTH, STRESS, UNIT_WEIGHT
from framekit.io.schema import Schema, as_given, entries, list_of, read, table
from framekit.materials import Concrete, Material
from framekit.section import layouts, shapes
from framekit.section.bars import Bar
from framekit.section.polygon import Polygon
from framekit.section.properties import Properties
from framekit.section.section import Section
from framekit.validation import choice, items, label, look_up

SHAPES: dict[str, Callable[..., Polygon]] = {
    shape.__name__: shape
    for shape in (
        shapes.rectangle,
        shapes.t_shape,
        shapes.l_shape,
        shapes.i_shape,
        shapes.trapezoid,
        shapes.box,
        shapes.circle,
        shapes.ring,
    )
}
LAYOUTS: dict[str, Callable[..., list[Bar]]] = {
    "rectangle": layouts.rectangle_bars,
    "circle": layouts.circle_bars,
    "layer": layouts.layer_bars,
    "perimeter": layouts.perimeter_bars,
}

_ELASTIC: Schema = {"E": STRESS, "nu": as_given, "unit_weight": UNIT_WEIGHT, "alpha": EXPANSION}
_MATERIAL: Schema = {"concrete": as_given, "fck": STRESS, "aggregate": as_given, **_ELASTIC}
_BARE: Schema = {"A": AREA, "I": INERTIA, "shear_area": AREA, "h": LENGTH}
_REINFORCEMENT: Schema = {"steel": as_given, "diagram": as_given, "bars": items, "bars_displace_concrete": as_given}
_RING = list_of(list_of(LENGTH))
_SECTION: Schema = {
    "material": label,
    "polygon": _RING,
    "holes": list_of(_RING),
    **dict.fromkeys(SHAPES, as_given),
    **_BARE,
    **_REINFORCEMENT,
}
_BAR: Schema = {"x": LENGTH, "y": LENGTH, "diameter": LENGTH, "area": AREA}


def read_sections(document: Mapping[str, Any], code: Code | None) -> tuple[dict[str, Material], dict[str, Section]]:
    materials, sections = {}, {}
    for name, given in entries(document, "materials"):
        with concerning(f"material '{name}'"):
            materials[name] = _material(read(given, _MATERIAL), code)
    for name, given in entries(document, "sections"):
        with concerning(f"section '{name}'"):
            sections[name] = _section(read(given, _SECTION, required=["material"]), materials, code)
    return materials, sections


def _required(code: Code | None) -> Code:
    if code is None:
        names = " or ".join(f'"{name}"' for name in CODES)
        raise InputError(f"concrete needs a design code; add code = {names} at the top of the file")
    return code


def _material(given: dict[str, Any], code: Code | None) -> Material:
    if given.keys() - _ELASTIC.keys():
        return _required(code).concrete(given.pop("concrete", None), **given)
    if "E" not in given:
        raise InputError('give it a grade, such as concrete = "C30", or its modulus E')
    return Material(**given)


def _section(given: dict[str, Any], materials: dict[str, Material], code: Code | None) -> Section:
    name = given.pop("material")
    is_grade = name not in materials and re.fullmatch(r"(?i)\s*C[ -]?\d+\s*", name)
    material = _required(code).concrete(name) if is_grade else look_up(materials, name, "material")
    reinforcement = {key: given.pop(key) for key in _REINFORCEMENT if key in given}
    shape = _shape(given)
    for key in reinforcement:
        if not isinstance(material, Concrete):
            raise InputError(f"'{key}' needs concrete, but material '{name}' is only elastic; give it a concrete grade")
        if not isinstance(shape, Polygon):
            raise InputError(f"'{key}' needs an outline, but the section has only A and I; give it a shape")
    if "steel" in reinforcement:
        reinforcement["steel"] = _required(code).steel(reinforcement["steel"])
    if isinstance(shape, Polygon) and "bars" in reinforcement:
        Section(shape, material)  # an outline in the wrong unit is the cause to name, before its bars
        reinforcement["bars"] = _bars(reinforcement["bars"], shape)
    return Section(shape, material, **reinforcement)


def _shape(given: dict[str, Any]) -> Polygon | Properties:
    holes = given.pop("holes", None)
    if given and given.keys() <= _BARE.keys() and holes is None:
        return Properties(**read(given, _BARE, required=["A"]))
    if len(given) != 1 or given.keys() & _BARE.keys():
        found = f"it has {' and '.join(given)}" if given else "it has no shape"
        raise InputError(f"{found}; give exactly one of {', '.join(['polygon', *SHAPES])}, or a bare A with its I")
    [(kind, sizes)] = given.items()
    with concerning(kind):
        shape = Polygon(sizes) if kind == "polygon" else _named_shape(SHAPES[kind], sizes)
    return Polygon(shape.outline, (*shape.holes, *holes)) if holes else shape


def _named_shape(shape: Callable[..., Polygon], sizes: Any) -> Polygon:
    names = list(inspect.signature(shape).parameters)
    if not isinstance(sizes, Mapping):
        listed = sizes if isinstance(sizes, list) else [sizes]
        if len(listed) != len(names):
            raise InputError(f"give [{', '.join(names)}], not {sizes!r}")
        sizes = dict(zip(names, listed, strict=True))
    return shape(**read(sizes, dict.fromkeys(names, LENGTH), required=names))


def _bars(listed: tuple[Any, ...], shape: Polygon) -> list[Bar]:
    bars = []
    for count, given in enumerate(listed, 1):
        with concerning(f"entry {count} of bars"):
            if "layout" in table(given, "it"):
                bars += _layout(dict(given), shape)
            else:
                bars.append(Bar(**read(given, {**_BAR, "layout": as_given}, required=["x", "y"])))
    return bars


def _layout(given: dict[str, Any], shape: Polygon) -> list[Bar]:
    layout = LAYOUTS[choice(given.pop("layout"), "layout", LAYOUTS)]
    _, *parameters = inspect.signature(layout).parameters.values()
    schema: Schema = {one.name: as_given if one.annotation is int else LENGTH for one in parameters}
    return layout(shape, **read(given, schema, required=[one.name for one in parameters if one.default is one.empty]))
