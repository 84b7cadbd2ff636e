"""Materials and sections as a model file has them, each under one name."""

import math
from collections.abc import Mapping
from typing import Any

from framekit.codes import CODES
from framekit.codes.protocol import Code
from framekit.errors import InputError
from framekit.materials import Concrete, Material
from framekit.model import Model
from framekit.section import shapes
from framekit.section.polygon import Polygon
from framekit.section.profiles import Law, Profile
from framekit.section.properties import Properties
from framekit.section.section import Section

Table = dict[str, Any]


class Catalogue:
    """Those of the model keep their names, and any others are given one as they are met."""

    def __init__(self, model: Model) -> None:
        self.code: Code | None = model.code
        self.materials: dict[str, Table] = {}
        self.sections: dict[str, Table] = {}
        self._material_names = {material: name for name, material in reversed(list(model.materials.items()))}
        self._section_names = {section: name for name, section in reversed(list(model.sections.items()))}
        # Equal sections under two names are told apart, so that a later edit of one leaves the other's members alone.
        self._own_names = {id(one): name for name, one in reversed([*model.materials.items(), *model.sections.items()])}
        for name, material in model.materials.items():
            self.materials[name] = self._material(material)
        for name, section in model.sections.items():
            self.sections[name] = self._section(section)

    def name_of(self, section: Section) -> str:
        if section not in self._section_names:
            name = self._section_names[section] = _unused("section", self.sections)
            self.sections[name] = self._section(section)
        return self._own_names.get(id(section), self._section_names[section])

    def profile(self, profile: Profile) -> Table:
        if isinstance(profile, Law):
            raise InputError("its section is a function, which a file cannot hold; give it as a list of sections")
        if isinstance(profile, Section):
            return {"section": self.name_of(profile)}
        stations = [
            {"at": one.at, "section": self.name_of(one.section), "variation": one.variation} for one in profile.stations
        ]
        return {"sections": list(map(_given, stations))}

    def _section(self, section: Section) -> Table:
        found = {"material": self._material_name(section.material), **_shape(section.shape)}
        if isinstance(section.material, Concrete) and section.steel != section.material.usual_steel:
            if self.code is None or section.steel is None or not _is_the_codes(self.code, section):
                raise InputError("a model file cannot hold a steel of your own; use one of the code's")
            found["steel"] = section.steel.name
        bars = [_given({"x": bar.x, "y": bar.y, "diameter": bar.diameter, "area": bar.area}) for bar in section.bars]
        diagram = None if section.diagram == "parabola" else section.diagram
        return found | _given(
            {"diagram": diagram, "bars": bars or None, "bars_displace_concrete": section.bars_displace_concrete or None}
        )

    def _material_name(self, material: Material) -> str:
        if material not in self._material_names:
            table = self._material(material)
            if table.keys() == {"concrete"} and table["concrete"] not in self.materials:
                return table["concrete"]
            name = self._material_names[material] = _unused("material", self.materials)
            self.materials[name] = table
        return self._own_names.get(id(material), self._material_names[material])

    def _material(self, material: Material) -> Table:
        elastic = {name: getattr(material, name) for name in ("E", "nu", "unit_weight", "alpha")}
        if not isinstance(material, Concrete):
            return _given(elastic)
        self.code = self.code or CODES.get(material.code or "")
        if self.code is None or self.code.concrete(fck=material.fck, **elastic) != material:
            raise InputError("a model file holds only the concretes of one code, with its usual factors; use those")
        usual = self.code.concrete(fck=material.fck)
        grade = {"concrete": material.name} if material.fck % 1000 == 0 else {"fck": material.fck}
        return grade | {name: value for name, value in elastic.items() if value != getattr(usual, name)}


def _shape(shape: Polygon | Properties) -> Table:
    if isinstance(shape, Properties):
        return _given({"A": shape.A, "I": shape.I, "shear_area": shape.shear_area, "h": shape.h})
    if shape == shapes.rectangle(shape.b, shape.h):
        return {"rectangle": [shape.b, shape.h]}
    if len(shape.outline) == 128 and len(shape.holes) <= 1:
        outer, *inner = (round(math.sqrt(4 * Polygon(ring).A / math.pi), 9) for ring in (shape.outline, *shape.holes))
        sizes = [outer, *(round((outer - one) / 2, 9) for one in inner)]
        if shape == (shapes.ring(*sizes) if inner else shapes.circle(outer)):
            return {"ring": sizes} if inner else {"circle": outer}
    holes = [list(map(list, hole)) for hole in shape.holes]
    return _given({"polygon": list(map(list, shape.outline)), "holes": holes or None})


def _is_the_codes(code: Code, section: Section) -> bool:
    try:
        return section.steel is not None and code.steel(section.steel.name) == section.steel
    except InputError:
        return False


def _given(table: Mapping[str, Any]) -> Table:
    return {key: value for key, value in table.items() if value is not None}


def _unused(kind: str, taken: Mapping[str, object]) -> str:
    count = len(taken) + 1
    while f"{kind}-{count}" in taken:
        count += 1
    return f"{kind}-{count}"
