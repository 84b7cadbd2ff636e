"""Materials and prismatic sections, as the file lists them."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from attrs import evolve

from framekit.errors import InputError, concerning
from framekit.io.sap2000.labels import Namer
from framekit.io.sap2000.reading.document import Document, Named
from framekit.io.sap2000.reading.geometry import Line
from framekit.io.sap2000.tables import BLANK, Row
from framekit.materials import Material
from framekit.section import shapes
from framekit.section.polygon import Polygon
from framekit.section.properties import Properties
from framekit.section.section import Section
from framekit.units import MPa

_FLANGED = ("t2", "t3", "tw", "tf")
_OUTLINES: dict[str, tuple[Callable[..., Polygon], tuple[str, ...]]] = {
    "rectangular": (shapes.rectangle, ("t2", "t3")),
    "circle": (shapes.circle, ("t3",)),
    "pipe": (shapes.ring, ("t3", "tw")),
    "tee": (shapes.t_shape, _FLANGED),
    "i/wide flange": (shapes.i_shape, _FLANGED),
    "box/tube": (shapes.box, _FLANGED),
}
_ALIKE_UPSIDE_DOWN = _OUTLINES.keys() - {"tee"}
# Older versions list single-precision values, and a circle is drawn as a polygon.
_SAME = 2e-6


def is_same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_SAME)


class Listed(NamedTuple):
    """A section in the plane, with its modifiers. That on `I` is kept apart, as the `inertia_factor`.

    A `shear_area` of zero means no shear deformation. `weight` is per length.
    """

    name: str
    material_name: str
    material: Material
    A: float
    I: float
    inertia_factor: float
    shear_area: float
    weight: float
    depth: float
    outline: Polygon | None
    is_skew: bool  # whether bending about one local axis curves it about the other too

    def as_bare(self) -> Section:
        return Section(Properties(self.A, self.I or None, self.shear_area or None, self.depth), self.material)

    def as_outline(self) -> Section | None:
        """If an outline gives the same stiffness. Where only its shear area differs, nu makes up for that."""
        shape, material = self.outline, self.material
        if shape is None or not (is_same(shape.A, self.A) and is_same(shape.Ix, self.I)):
            return None
        with suppress(InputError):
            if self.shear_area and not is_same(own := shape.A / shape.shear_factor, self.shear_area):
                material = evolve(material, nu=round((1 + material.nu) * own / self.shear_area - 1, 12))
            return Section(shape, material)
        return None


class Catalogue:
    """Reads the definitions that frames use, and names what it makes of them."""

    def __init__(self, document: Document) -> None:
        rows = document.tables.rows
        self.materials: dict[str, Material] = {}
        self.sections: dict[str, Section] = {}
        self.section_rows = Named("section", rows("FRAME SECTION PROPERTIES 01 - GENERAL"), "SectionName")
        self.material_rows = Named("material", rows("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"), "Material")
        self._concretes = Named("material", rows("MATERIAL PROPERTIES 03B - CONCRETE DATA"), "Material")
        self._units, self._notices = document.units, document.notices
        self._listed: dict[tuple[str, str | None, int, float], Listed] = {}
        self._kept: dict[tuple[str, str, Section], Section] = {}
        self._varied: dict[tuple[str, Material], Material] = {}
        self._section_namer, self._material_namer = Namer(self.section_rows.rows), Namer(self.material_rows.rows)

    def listed(self, name: str, material: str | None, line: Line, is_mirrored: bool) -> Listed:
        """`material` replaces the section's own."""
        key = name, material, line.across, -line.sense if is_mirrored else line.sense
        if key not in self._listed:
            with concerning(f"section '{name}'"):
                self._listed[key] = self._read(*key)
        return self._listed[key]

    def is_symmetric(self, name: str) -> bool:
        row = self.section_rows.definition(name)
        has_equal_flanges = all(row.text(f"{size}b", "") in ("", row.text(size, "")) for size in ("t2", "tf"))
        return row.word("Shape", "") in _ALIKE_UPSIDE_DOWN and has_equal_flanges

    def keep(self, listed: Listed, section: Section) -> Section:
        """Under the file's name, or with a number after it if frames use that section in several ways."""
        key = listed.name, listed.material_name, section
        if key not in self._kept:
            if section.material != listed.material:
                section = Section(section.shape, self._copy(listed, section.material))
            self._kept[key] = section
            name = self._section_namer.new(listed.name) if listed.name in self.sections else listed.name
            self.sections[name] = section
            if isinstance(section.shape, Properties) and self._concretes.find(listed.material_name):
                self._notices.add(
                    "no outline gives SAP2000's stiffness, so it has only A and I; give it a shape to design it",
                    "section",
                    name,
                )
        return self._kept[key]

    def _copy(self, listed: Listed, material: Material) -> Material:
        if (key := (listed.material_name, material)) not in self._varied:
            name = self._material_namer.new(f"{listed.material_name} ({listed.name})")
            self.materials[name] = self._varied[key] = material
            self._notices.add("nu is changed, so that the outline has SAP2000's shear stiffness", "material", name)
        return self._varied[key]

    def _read(self, name: str, material_name: str | None, across: int, sense: float) -> Listed:
        row, length, about = self.section_rows.definition(name), self._units.length, 5 - across
        if row.word("Shape", "") == "nonprismatic":
            raise row.error("it is nonprismatic, so it cannot be a segment's end; use a prismatic section there")
        material_name = material_name or self.material_rows.named_in(row)
        material, G, unit_weight = self._material(material_name)
        area = row.size("Area") * length**2
        outline = _outline(row, length, across, sense)
        depth = row.size("t3" if across == 2 else "t2", 0.0) * length
        return Listed(
            name,
            material_name,
            material,
            A=area * row.size("AMod", 1.0),
            I=row.size(f"I{about}{about}") * length**4,
            inertia_factor=row.size(f"I{about}Mod", 1.0),
            shear_area=row.size(f"AS{across}", 0.0) * length**2 * row.size(f"A{across}Mod", 1.0) * G / material.G,
            weight=unit_weight * area * self.weight_modifier(row, "WMod", "section", name),
            depth=outline.h if outline else depth or math.sqrt(area),
            outline=outline,
            is_skew=row.number("I23", 0.0) ** 2 > 1e-12 * row.size("I22", 0.0) * row.size("I33", 0.0),
        )

    def weight_modifier(self, row: Row, field: str, kind: str, name: str) -> float:
        if (modifier := row.size(field, 1.0)) != 1:
            self._notices.warn("the weight modifier multiplies self weight and gravity loads", kind, name)
        return modifier

    def _material(self, name: str) -> tuple[Material, float, float]:
        """With the file's G and unit weight, which may be more than a Material can have."""
        rows, units = self.material_rows.rows[name], self._units
        if len(rows) > 1:
            raise rows[1].error(f"material '{name}' depends on temperature or is listed twice; give it one row")
        row = rows[0]
        E, unit_weight = row.size("E1") * units.stress, row.size("UnitWeight", 0.0) * units.stress / units.length
        nu = min(max(row.number("U12", 0.3), 0.0), 0.5)
        with concerning(f"material '{name}'"):
            material = Material(E, nu, alpha=row.number("A1", 0.0) / units.degree)
        with suppress(InputError):  # if it is not plausible, the weight becomes line loads
            material = evolve(material, unit_weight=unit_weight)
        if not row.has("G12") and not row.has("U12"):
            self._notices.warn("it has no shear modulus, so it is given no shear deformation", "material", name)
        G = row.size("G12") * units.stress if row.has("G12") else material.G * row.has("U12")
        if name not in self.materials:
            self.materials[name] = material
            self._notice_concrete(name)
        material = self.materials[name]  # one object for each name, by which a grade finds its sections
        return material, material.G if math.isclose(G, material.G, rel_tol=1e-12) else G, unit_weight

    def _notice_concrete(self, name: str) -> None:
        if strength := self._concretes.rows.get(name, [BLANK])[0].number("Fc", 0.0):
            self._notices.add(
                f"concrete of Fc = {strength * self._units.stress / MPa:.3g} MPa is read as elastic, without bars or "
                "design settings; give it a grade to design it",
                "material",
                name,
            )


def _outline(row: Row, unit: float, across: int, sense: float) -> Polygon | None:
    """With the member's local y as its y."""
    if (kind := row.word("Shape", "")) not in _OUTLINES:
        return None
    make, fields = _OUTLINES[kind]
    sizes = [row.size(field, 0.0) * unit for field in fields]
    if kind == "rectangular" and across == 3:
        sizes.reverse()
    with suppress(InputError):
        shape = make(*sizes)
        if across == 3 and kind not in ("rectangular", "circle", "pipe"):
            return _turned(shape, 1j * sense)
        return shape if sense > 0 or kind in _ALIKE_UPSIDE_DOWN else _turned(shape, -1)
    return None


def _turned(shape: Polygon, turn: complex) -> Polygon:
    rings = ([complex(*point) * turn for point in ring] for ring in (shape.outline, *shape.holes))
    outline, *holes = (tuple((point.real + 0.0, point.imag + 0.0) for point in ring) for ring in rings)
    return Polygon(outline, tuple(holes))
