"""A joint study as text."""

from framekit.io.text_tables import Number, heading, number, remarks, table
from framekit.joint_study import JointStudy, Variant
from framekit.units import mm

_FIGURES = {
    "beam_end_moment": ("Beam end moment (kN.m)", 1.0, 2),
    "beam_span_moment": ("Beam span moment (kN.m)", 1.0, 2),
    "column_moment": ("Column moment (kN.m)", 1.0, 2),
    "drift": ("Drift, ultimate (mm)", mm, 2),
    "gamma_z": ("gamma_z", 1.0, 3),
    "buckling_factor": ("Buckling factor", 1.0, 2),
    "steel_mass": ("Steel (kg)", 1.0, 1),
    "cost": ("Cost", 1.0, 2),
}


def study_as_text(study: JointStudy) -> str:
    variants = study.variants
    titles = [f"{one.stiffness if one.fixity is None else one.fixity:g}" for one in variants]
    rows = [["Class (NBR 9062)", *(Number(one.joint_class) for one in variants)]]
    rows += [
        [title, *(number(getattr(one, name), unit, digits) for one in variants)]
        for name, (title, unit, digits) in _FIGURES.items()
        if any(getattr(one, name) is not None for one in variants)
    ]
    rows.append(["Outcome", *(Number(_outcome(one)) for one in variants)])
    kind = "Stiffness (kN.m/rad)" if variants[0].fixity is None else "Fixity"
    said = [f"At {title}: {remark}." for title, one in zip(titles, variants, strict=True) for remark in _remarks(one)]
    blocks = [heading(f"Joint study: {len(study.joints)} beam ends"), table([kind, *titles], rows), remarks(said)]
    return "\n\n".join(filter(None, blocks))


def _outcome(variant: Variant) -> str:
    if variant.error:
        return "mechanism" if "mechanism" in variant.error else "no solution"
    if variant.design is not None:
        return variant.design.verdict.value
    return "unstable" if variant.needs_attention else "solved"


def _remarks(variant: Variant) -> list[str]:
    if variant.design is None:
        return [variant.error] if variant.error else []
    design = variant.design
    troubled = [name for name, member in design.members.items() if member.verdict.needs_attention]
    found = [f"designed on {design.basis}"] * design.basis.endswith("sways") + list(design.problems)
    if troubled:
        first = design.members[troubled[0]].problems[0]
        found.append(
            f"{len(troubled)} members need attention, so the steel is not comparable; '{troubled[0]}': {first}"
        )
    return found
