"""Concrete grades for a frame that came from another program, so that it can be designed."""

from collections.abc import Mapping

from attrs import evolve

from framekit.codes.protocol import Code
from framekit.errors import InputError
from framekit.materials import Material
from framekit.model import Model
from framekit.section.profiles import Profile, Stations
from framekit.section.section import Section
from framekit.units import GPa
from framekit.validation import look_up

_LIKE_CONCRETE = (10 * GPa, 60 * GPa)


def with_concrete(model: Model, code: Code, grades: str | Mapping[str, str]) -> Model:
    """By material name; or one grade for every material whose modulus is like concrete's."""
    if not isinstance(grades, Mapping):
        grades = {
            name: grades for name, one in model.materials.items() if _LIKE_CONCRETE[0] <= one.E <= _LIKE_CONCRETE[1]
        }
    if not grades or model.frame is None:
        raise InputError(f"no material is like concrete; name the one that is, among {', '.join(model.materials)}")
    new: dict[Material, Material] = {}
    for name, grade in grades.items():
        old = look_up(model.materials, name, "material")
        weight = {} if old.unit_weight is None else {"unit_weight": old.unit_weight}
        new[old] = code.concrete(grade, **weight, **({} if old.alpha is None else {"alpha": old.alpha}))

    def graded(section: Section) -> Section:
        return Section(section.shape, new[section.material]) if section.material in new else section

    def regraded(profile: Profile) -> Profile:
        if isinstance(profile, Stations):
            return Stations(tuple(evolve(one, section=graded(one.section)) for one in profile.stations))
        return graded(profile) if isinstance(profile, Section) else profile

    notices = [f"material '{name}' is now {grade}, with that grade's own modulus" for name, grade in grades.items()]
    if model.source and model.source.program == "Ftool":
        notices.append(
            "Ftool's one load case is taken as permanent and characteristic, and no self weight is added to it"
        )
    return evolve(
        model,
        code=code,
        materials={name: new.get(material, material) for name, material in model.materials.items()},
        sections={name: graded(section) for name, section in model.sections.items()},
        frame=model.frame._with_members(
            {name: {"profile": regraded(one.profile)} for name, one in model.frame.members.items()}
        ),
        generates_combinations=not model.frame.combinations,
        design={},
        notices=(*model.notices, *notices),
    )
