"""The order of a whole report."""

from collections.abc import Iterator

from attrs import evolve

from framekit.design.results import FrameDesign
from framekit.errors import InputError
from framekit.joint_study import JointStudy
from framekit.model import Model, Outcome
from framekit.report.chapters import forces
from framekit.report.chapters.checks import section_check, single_column
from framekit.report.chapters.inputs import inputs
from framekit.report.chapters.members import member_chapters
from framekit.report.chapters.moving import moving_loads
from framekit.report.chapters.stability import stability
from framekit.report.chapters.study import setting, study_summary
from framekit.report.chapters.summary import summary
from framekit.report.document import Block, Chapter, Remarks, Table


def report(result: object) -> Chapter:
    if isinstance(result, JointStudy):
        chapters = _of_study(result)
    elif isinstance(result, Outcome | FrameDesign):
        chapters = _of_outcome(as_outcome(result))
    else:
        raise InputError(
            f"result must be what run(), design_frame or compare_joints returns, not a {type(result).__name__}"
        )
    return Chapter("Calculation report", [chapter for chapter in chapters if chapter.blocks])


def as_outcome(result: Outcome | FrameDesign) -> Outcome:
    if isinstance(result, Outcome):
        return result
    return Outcome(Model(frame=result._given), result.results, result, {}, {}, None, {}, {})


def _of_outcome(outcome: Outcome) -> Iterator[Chapter]:
    yield summary(outcome)
    yield inputs(outcome)
    yield from _stabilities(outcome)
    design = outcome.design
    results = design.results if design is not None else outcome.frame
    if results is not None:
        basis = Remarks([f"The design is on {design.basis}"] if design is not None else [])
        yield Chapter("Forces", [basis, *forces.tables(results), *forces.pictures(results)])
    if outcome.frame is not None and outcome.frame is not results:
        warning = Remarks(["The design does not use these forces, which do not allow for the sway"])
        yield Chapter("The model's own analysis", [warning, *_renamed(forces.tables(outcome.frame))])
    yield Chapter("Moving loads", moving_loads(outcome))
    if design is not None:
        yield from member_chapters(design)
    yield from _concrete(outcome)


def _renamed(blocks: Iterator[Block]) -> Iterator[Block]:
    """So that the export does not join them to the tables of the design's forces."""
    return (evolve(one, title=f"Own analysis: {one.title}") if isinstance(one, Table) else one for one in blocks)


def _stabilities(outcome: Outcome) -> Iterator[Chapter]:
    """The design judges the forces that it used, and [stability] those of the model's own analysis."""
    own, designed = outcome.stability, outcome.design.stability if outcome.design is not None else None
    if own and designed and (own.problems, own.alpha_limit) != (designed.problems, designed.alpha_limit):
        yield stability(designed)
        other = stability(own, "Stability by the model's own analysis")
        yield evolve(other, blocks=tuple(_renamed(iter(other.blocks))))
    elif found := own or designed:
        yield stability(found)


def _concrete(outcome: Outcome) -> Iterator[Chapter]:
    checks = [section_check(one, outcome.model.checks[name].section, name) for name, one in outcome.checks.items()]
    yield Chapter("Section checks", checks, style="apart")
    yield Chapter("Single columns", [single_column(one, name) for name, one in outcome.columns.items()], style="apart")


def _of_study(study: JointStudy) -> Iterator[Chapter]:
    yield study_summary(study)
    solved = [(variant, variant.outcome) for variant in study.variants if variant.outcome]
    for variant, outcome in solved:
        first, (heading, value) = summary(outcome), setting(variant)
        blocks = [*first.blocks, *_stabilities(outcome), *moving_loads(outcome)]
        yield Chapter(heading.title, blocks, value, first.verdict, "apart")
    for _, outcome in solved[:1]:
        given = inputs(outcome)
        note = Remarks(["The joints here are those of the first variant that has a solution"])
        yield evolve(given, blocks=(note, *given.blocks), style="apart")
        yield from _concrete(outcome)
