"""The tables of materials and sections."""

import math
from collections.abc import Sequence

from framekit.io.sap2000.labels import Namer, writable
from framekit.io.sap2000.writing.output import Output, Value
from framekit.io.sap2000.writing.segments import Segment, sizes_of
from framekit.materials import Concrete, Material
from framekit.model import Model
from framekit.section import shapes
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.units import tf

_GENERAL = "FRAME SECTION PROPERTIES 01 - GENERAL"
_VARIATIONS = {1: "Linear", 2: "Parabolic", 3: "Cubic"}
_NO_MODIFIERS = dict.fromkeys(("AMod", "A2Mod", "A3Mod", "JMod", "I2Mod", "I3Mod", "MMod", "WMod"), 1.0)
_GRAVITY = tf  # a tonne weighs 1 tf


class Definitions:
    """Writes each the first time that its label is asked for. Those that the model names keep their names."""

    def __init__(self, output: Output, model: Model) -> None:
        self._output = output
        self._given_materials = {material: name for name, material in reversed(list(model.materials.items()))}
        self._given_sections = {_plain(section): name for name, section in reversed(list(model.sections.items()))}
        self._materials: dict[Material, str] = {}
        self._sections: dict[object, str] = {}
        # These words mean something else where a material or a section is named.
        self._material_namer, self._section_namer = Namer(["Default"]), Namer(["None"])

    def section_for(self, member: str, segments: Sequence[Segment]) -> str:
        ends = [(self._prismatic(one.first, member), self._prismatic(one.last, member)) for one in segments]
        if len({label for pair in ends for label in pair}) == 1:
            return ends[0][0]
        key = tuple((*pair, one.high - one.low, one.power) for pair, one in zip(ends, segments, strict=True))
        if key not in self._sections:
            label = self._sections[key] = self._section_namer.new(f"{member} varying")
            self._output.add(_GENERAL, SectionName=label, Shape="Nonprismatic")
            for first, last, length, power in key:
                self._output.add(
                    "FRAME SECTION PROPERTIES 05 - NONPRISMATIC",
                    SectionName=label,
                    StartSect=first,
                    EndSect=last,
                    LengthType="Absolute",
                    AbsLength=length,
                    EI33Var=_VARIATIONS[power],
                    EI22Var="Linear",
                )
        return self._sections[key]

    def _prismatic(self, section: Section, member: str) -> str:
        key = _plain(section)
        if key not in self._sections:
            wanted = writable(self._given_sections.get(key, f"{member} section"))
            label = self._sections[key] = self._section_namer.new(wanted)
            material, fields = self._material(section.material), _shape_fields(section)
            self._output.add(_GENERAL, SectionName=label, Material=material, **fields, **_NO_MODIFIERS)
            if isinstance(section.shape, Polygon) and fields["Shape"] == "General":
                self._output.notices.add("written by its properties in the plane, with no outline", "section", label)
        return self._sections[key]

    def _material(self, material: Material) -> str:
        if material in self._materials:
            return self._materials[material]
        wanted = self._given_materials.get(material, material.name if isinstance(material, Concrete) else "material")
        label = self._materials[material] = self._material_namer.new(writable(wanted))
        add, weight = self._output.add, material.unit_weight or 0.0
        kind = "Concrete" if isinstance(material, Concrete) else "Other"
        add("MATERIAL PROPERTIES 01 - GENERAL", Material=label, Type=kind, SymType="Isotropic", TempDepend=False)
        add(
            "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES",
            Material=label,
            UnitWeight=weight,
            UnitMass=weight / _GRAVITY,
            E1=material.E,
            G12=material.G,
            U12=material.nu,
            A1=material.alpha or 0.0,
        )
        if isinstance(material, Concrete):
            add("MATERIAL PROPERTIES 03B - CONCRETE DATA", Material=label, Fc=material.fck, LtWtConc=False)
        return label


def _plain(section: Section) -> tuple[object, Material]:
    """Sections that differ only in their bars are one to an analysis."""
    return section.shape, section.material


def _shape_fields(section: Section) -> dict[str, Value]:
    """SAP2000 works out a named shape's values anew, so only those on which it agrees with framekit are named."""
    shape, (A, I, shear_area, h) = section.shape, sizes_of(section)
    b, across = (shape.b, shape.Iy) if isinstance(shape, Polygon) else (A / h, I)
    fields: dict[str, Value] = {"Shape": "General", "t3": h, "t2": b}
    if isinstance(shape, Polygon) and shape.is_rectangle:
        fields["Shape"] = "Rectangular"
    elif isinstance(shape, Polygon) and _is_circle(shape):
        fields = {"Shape": "Circle", "t3": math.sqrt(4 * A / math.pi)}
    # Nothing twists in the plane, so Saint-Venant's estimate of the torsion constant will do.
    torsion = A**4 / (40 * (I + across))
    return fields | {"Area": A, "TorsConst": torsion, "I33": I, "I22": across, "AS2": shear_area, "AS3": shear_area}


def _is_circle(shape: Polygon) -> bool:
    circle = shapes.circle(math.sqrt(4 * shape.A / math.pi))
    pairs = (shape.Ix, circle.Ix), (shape.Iy, circle.Iy), (shape.h, circle.h)
    return all(math.isclose(own, other, rel_tol=1e-9) for own, other in pairs)
