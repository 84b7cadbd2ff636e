"""The section that each frame is assigned: prismatic or not, with its material, modifiers and insertion point."""

import math
from collections.abc import Callable
from typing import NamedTuple

from framekit.errors import InputError
from framekit.io.sap2000.reading.document import Document, Named
from framekit.io.sap2000.reading.geometry import Line
from framekit.io.sap2000.reading.sections import Catalogue, Listed
from framekit.io.sap2000.reading.stretches import VARIATIONS, Stretch, clipped, ends_of
from framekit.io.sap2000.tables import BLANK, Row

_POWERS = {name.title(): power for power, name in VARIATIONS.items()}
_JOINT_OFFSETS = [f"JtOffset{axis}{end}" for end in "IJ" for axis in "XYZ"]
_CENTROID, _MIDDLE = "10", "5"


class Assigned(NamedTuple):
    """The frame's own area modifier is not yet in the `stretches`; the others are, or are in the factor on EI."""

    stretches: list[Stretch]
    area_factor: float
    inertia_factor: float


class Assignments:
    def __init__(self, document: Document, catalogue: Catalogue) -> None:
        self._catalogue, self._notices, self._length = catalogue, document.notices, document.units.length
        self._sections = document.by_frame("FRAME SECTION ASSIGNMENTS")
        self._modifiers = document.by_frame("FRAME PROPERTY MODIFIERS")
        self._insertions = document.by_frame("FRAME INSERTION POINT ASSIGNMENTS")
        segments = document.tables.rows("FRAME SECTION PROPERTIES 05 - NONPRISMATIC")
        self._segments = Named("section", segments, "SectionName")

    def of(self, frame: str, line: Line, offsets: tuple[float, float]) -> Assigned:
        row, catalogue = self._sections.get(frame, BLANK), self._catalogue
        if row.word("AnalSect", "none") == "none" and not catalogue.section_rows.find("none"):
            raise InputError("it has no section; assign one in SAP2000, or delete the frame")
        name, material = catalogue.section_rows.named_in(row, "AnalSect"), None
        if row.word("MatProp", "default") != "default":
            material = catalogue.material_rows.named_in(row, "MatProp")
            self._notices.warn("the frame's own material replaces the section's", "frame", frame)
        insertion, modifiers = self._insertions.get(frame, BLANK), self._modifiers.get(frame, BLANK)
        about = 5 - line.across
        shear_factor = modifiers.size(f"AS{line.across}Mod", 1.0)
        weight_factor = catalogue.weight_modifier(modifiers, "WeightMod", "frame", frame)

        def listed(section: str) -> Listed:
            found = catalogue.listed(section, material, line, insertion.yes(f"Mirror{about}"))
            if not found.A:
                raise InputError(f"its section '{section}' has no area; give it one, and a modifier above zero")
            return found._replace(shear_area=found.shear_area * shear_factor, weight=found.weight * weight_factor)

        if catalogue.section_rows.definition(name).word("Shape", "") == "nonprismatic":
            stretches = self._nonprismatic(frame, name, line, offsets, listed)
        else:
            stretches = [Stretch(0.0, line.length, only := listed(name), only)]
        self._require_centred(frame, insertion, stretches)
        inertia_factor = stretches[0].first.inertia_factor * modifiers.size(f"I{about}{about}Mod", 1.0)
        return Assigned(stretches, modifiers.size("AMod", 1.0), inertia_factor)

    def _nonprismatic(
        self, frame: str, name: str, line: Line, offsets: tuple[float, float], listed: Callable[[str], Listed]
    ) -> list[Stretch]:
        if (spelling := self._segments.find(name)) is None:
            raise InputError(f"its nonprismatic section '{name}' has no segments; export all the model's tables")
        rows, sections, about = self._segments.rows[spelling], self._catalogue.section_rows, 5 - line.across
        low, high = offsets[0], line.length - offsets[1]
        position, total = self._window(frame, low, high)
        stretches = []
        for row, length in zip(rows, self._lengths(name, rows, total), strict=True):
            first, last = (listed(sections.named_in(row, field)) for field in ("StartSect", "EndSect"))
            if first.material != last.material:
                last = _in_material_of(last, first)
                self._notices.warn("a segment between two materials expands as the first does", "section", name)
            power = _POWERS[row.option(f"EI{about}{about}Var", _POWERS)]
            stretches.append(Stretch(position, position + length, first, last, power))
            position += length
        stretches = clipped(_with_one_inertia_factor(stretches, name), low, high)
        if not stretches or stretches[-1].high < high - 1e-6 * line.length:
            raise InputError(
                f"it runs past the end of its nonprismatic section '{name}'; correct NPSectLen or NPSectRD"
            )
        if any(offsets):
            self._notices.warn("the section varies only between the end offsets", "frame", frame)
        first, last = stretches[0].first, stretches[-1].last
        before, after = Stretch(0.0, low, first, first), Stretch(high, line.length, last, last)
        return clipped([before, *stretches[:-1], stretches[-1]._replace(high=high), after], 0.0, line.length)

    def _window(self, frame: str, low: float, high: float) -> tuple[float, float]:
        """Where the nonprismatic section starts, and its whole length, of which the frame may be only a part."""
        row = self._sections[frame]
        if row.word("NPSectType", "default") != "advanced":
            return low, high - low
        total, share = row.size("NPSectLen", 0.0) * self._length, row.size("NPSectRD", 0.0)
        if not total or (not share and math.isclose(total, high - low, rel_tol=1e-6)):
            return low, high - low
        self._notices.warn("it is a part of a longer nonprismatic section, from NPSectRD on", "frame", frame)
        return low - share * total, total

    def _lengths(self, name: str, rows: list[Row], total: float) -> list[float]:
        is_fixed = [row.option("LengthType", ("Absolute", "Variable")) == "Absolute" for row in rows]
        fixed = [row.size("AbsLength") * self._length if yes else 0.0 for row, yes in zip(rows, is_fixed, strict=True)]
        shares = [0.0 if yes else row.size("VarLength") for row, yes in zip(rows, is_fixed, strict=True)]
        given, all_shares = sum(fixed), sum(shares)
        if all_shares and given < total:
            self._notices.warn("segments of variable length share what the others leave", "section", name)
            return [length + (total - given) * share / all_shares for length, share in zip(fixed, shares, strict=True)]
        if not given:
            raise rows[0].error(f"the segments of section '{name}' have no length; give them one")
        if not math.isclose(given, total, rel_tol=1e-6):
            self._notices.warn("its segments are scaled to fit the length of the frame", "section", name)
        return [length * total / given for length in fixed]

    def _require_centred(self, frame: str, row: Row, stretches: list[Stretch]) -> None:
        if row is BLANK:
            return
        point = row.text("CardinalPt", _CENTROID)
        is_symmetric = all(self._catalogue.is_symmetric(end.name) for end in ends_of(stretches))
        if not is_symmetric and (row.yes("Mirror2") or row.yes("Mirror3")):
            self._notices.warn("the section is mirrored about the axis that the file names", "frame", frame)
        is_centred = point.split()[0] in ((_CENTROID, _MIDDLE, "11") if is_symmetric else (_CENTROID,))
        has_offsets = any(row.number(field, 0.0) for field in _JOINT_OFFSETS)
        if is_centred and not has_offsets:
            return
        if row.yes("Transform", True):
            raise row.error(
                f"its insertion point ({point}{', with joint offsets' * has_offsets}) makes it eccentric; in SAP2000, "
                "insert it at its centroid with no joint offsets, and model any eccentricity with short stiff frames"
            )
        self._notices.warn("the insertion point is ignored, since the stiffness is not transformed", "frame", frame)


def _in_material_of(section: Listed, other: Listed) -> Listed:
    """The transformed section."""
    ratio, shear_ratio = section.material.E / other.material.E, section.material.G / other.material.G
    return section._replace(
        material=other.material,
        material_name=other.material_name,
        A=section.A * ratio,
        I=section.I * ratio,
        shear_area=section.shear_area * shear_ratio,
        outline=None,
    )


def _with_one_inertia_factor(stretches: list[Stretch], name: str) -> list[Stretch]:
    """A member has one factor on EI, and has shear deformation all along or not at all."""
    ends = ends_of(stretches)
    if not all(end.I * end.inertia_factor for end in ends) or len({bool(end.shear_area) for end in ends}) > 1:
        raise InputError(f"a part of its section '{name}' has no inertia or no shear area; give every part both")
    if len({end.inertia_factor for end in ends}) == 1:
        return stretches

    def factored(end: Listed) -> Listed:
        return end._replace(I=end.I * end.inertia_factor, inertia_factor=1.0)

    return [stretch._replace(first=factored(stretch.first), last=factored(stretch.last)) for stretch in stretches]
