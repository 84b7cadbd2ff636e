"""Concrete grades for a frame that came from another program, so that it can be designed."""

from collections.abc import Iterator, Mapping

from attrs import evolve

from framekit.codes.protocol import Code
from framekit.errors import InputError
from framekit.frame.model import Frame
from framekit.materials import Material
from framekit.model import Model, Source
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
    grades = {copy: grade for name, grade in grades.items() for copy in _copies(model.materials, name)} | dict(grades)
    new: dict[int, Material] = {}  # by identity: two materials may be equal, and get different grades
    for name, grade in grades.items():
        old = model.materials[name]
        weight = {} if old.unit_weight is None else {"unit_weight": old.unit_weight}
        new[id(old)] = code.concrete(grade, **weight, **({} if old.alpha is None else {"alpha": old.alpha}))

    def graded(section: Section) -> Section:
        return Section(section.shape, new[id(section.material)]) if id(section.material) in new else section

    def regraded(profile: Profile) -> Profile:
        if isinstance(profile, Stations):
            return Stations(tuple(evolve(one, section=graded(one.section)) for one in profile.stations))
        return graded(profile) if isinstance(profile, Section) else profile

    notices = [f"material '{name}' is now {grade}, with that grade's own modulus" for name, grade in grades.items()]
    if model._source and model._source.program == "Ftool":
        notices.append(
            "Ftool's one load case is taken as permanent and characteristic, and no self weight is added to it"
        )
    return evolve(
        model,
        code=code,
        materials={name: new.get(id(material), material) for name, material in model.materials.items()},
        sections={name: graded(section) for name, section in model.sections.items()},
        frame=model.frame._with_members(
            {name: {"profile": regraded(one.profile)} for name, one in model.frame.members.items()}
        ),
        generates_combinations=not model.frame.combinations,
        design={},
        notices=(*model.notices, *notices, *_of_the_loads(model.frame, model._source)),
    )


def _copies(materials: Mapping[str, Material], name: str) -> list[str]:
    """Those that reading made of it, with another nu for the sake of a section's shear area."""
    own = look_up(materials, name, "material")
    return [
        other
        for other, one in materials.items()
        if other.startswith(f"{name} (") and one != own and evolve(one, nu=own.nu) == own
    ]


def _of_the_loads(frame: Frame, source: Source | None) -> Iterator[str]:
    """What the verdicts do not cover."""
    left_out = source.skipped_loads if source else []
    if frame.combinations:
        yield "the file's combinations are taken as the ultimate ones, as written; check that they are factored"
        used = {case for factors in frame.combinations.values() for case, factor in factors.items() if factor}
        left_out += [name for name in frame.cases if name not in used]
    if left_out:
        names = ", ".join(f"'{name}'" for name in left_out)
        yield f"warning: the design and its verdicts leave out {names}; if they matter, convert the model and add them"
