"""The joint study: its variants side by side."""

from collections.abc import Iterator
from functools import partial

from framekit import plot
from framekit.joint_study import JointStudy, Variant
from framekit.plot.studies import study_page
from framekit.report.document import Alarm, Block, Cell, Chapter, Heading, Picture, Pictures, Remarks, Words, table

_FIGURES = {
    "beam_end_moment": Heading("Beam end moment", "kNm", 2),
    "beam_span_moment": Heading("Beam span moment", "kNm", 2),
    "column_moment": Heading("Column moment", "kNm", 2),
    "drift": Heading("Drift, ultimate", "mm", 2),
    "gamma_z": Heading("gamma_z", digits=3),
    "buckling_factor": Heading("Buckling factor", digits=2),
    "steel_mass": Heading("Steel", "kg", 1),
    "cost": Heading("Cost", digits=2),
}


def study_summary(study: JointStudy) -> Chapter:
    return Chapter("Joint study", _blocks(study))


def setting(variant: Variant) -> tuple[Heading, float | None]:
    if variant.fixity is None:
        return Heading("Stiffness", "kN.m/rad"), variant.stiffness
    return Heading("Fixity"), variant.fixity


def _blocks(study: JointStudy) -> Iterator[Block]:
    varied = setting(study.variants[0])[0]
    rows = [
        [setting(one)[1], Words(one.joint_class), *(getattr(one, name) for name in _FIGURES), _outcome(one)]
        for one in study.variants
    ]
    yield table("Variants", [varied, "Class (NBR 9062)", *_FIGURES.values(), "Verdict"], rows)
    errors = [[setting(one)[1], Alarm(one.error)] for one in study.variants if one.error]
    yield table("Variants with no solution", [varied, "Problem"], errors)
    yield Pictures([Picture("Joint study", study_page(study), partial(plot.joint_study, study))])
    ends = {side: [name for name, end in study.joints if end == side] for side in ("start", "end")}
    yield table(
        "Joints varied",
        ["At the node", "Beams"],
        [[Words(side.capitalize()), ", ".join(names)] for side, names in ends.items() if names],
    )
    yield Remarks(["For the steps of a variant's members, write the report of that variant"], style="small")


def _outcome(variant: Variant) -> Cell:
    if variant.outcome is None:
        return Alarm("mechanism" if "mechanism" in (variant.error or "") else "no solution")
    return variant.outcome.verdict or Words("not designed")
