"""The design of every member, batch by batch."""

from collections.abc import Mapping

from attrs import evolve

from framekit.design import quantities
from framekit.design.beams.design import design_spans
from framekit.design.columns.design import design_storeys
from framekit.design.columns.loadings import Storey
from framekit.design.grouping import Batch, batches, column_inputs
from framekit.design.job import Job
from framekit.design.options import ColumnInput
from framekit.design.results import BeamDesign, ColumnDesign
from framekit.errors import ConvergenceError, concerning
from framekit.frame.model import Frame
from framekit.parallel import Crew, Progress
from framekit.verdicts import Verdict, worst

Designs = Mapping[str, BeamDesign | ColumnDesign]


def design_members(job: Job, frame: Frame, crew: Crew, progress: Progress | None) -> Designs:
    concrete = [name for name, member in frame.members.items() if member.is_concrete]
    found: dict[str, BeamDesign | ColumnDesign] = {}
    for designs in crew.map(_batch, (job, column_inputs(frame, job.options.members)), batches(frame, job)):
        found |= designs
        if progress:
            progress(min(len(found), len(concrete)), len(concrete))
    return {name: found[name] for name in concrete}


def short_of(members: Designs, verdict: Verdict, problem: str) -> Designs:
    """No better than this verdict, for a reason that they all share."""
    return {
        name: evolve(one, verdict=worst([one.verdict, verdict]), problems=(problem, *one.problems))
        for name, one in members.items()
    }


def warm_up() -> None:
    """Loads the compiled solver in a new process."""
    from framekit.codes.nbr6118.code import NBR6118
    from framekit.section.bars import Bar
    from framekit.section.section import Section
    from framekit.section.shapes import rectangle

    Section(rectangle(0.2, 0.2), NBR6118(2026).concrete("C30"), bars=[Bar(0, 0, 0.01)]).utilisation(1)


def _batch(shared: tuple[Job, Mapping[str, ColumnInput]], batch: Batch) -> Designs:
    with concerning(f"design of member '{batch.lines[0].names[0]}'"):
        designs = _designed(shared[0], batch, shared[1])
    return {name: evolve(design, group=batch.group) for name, design in designs.items()} if batch.group else designs


def _designed(job: Job, batch: Batch, inputs: Mapping[str, ColumnInput]) -> Designs:
    obstacle = batch.lines[0].obstacle
    try:
        if obstacle is None and batch.kind == "beam":
            return design_spans(job, batch.lines)
        if obstacle is None:
            storeys = [Storey.of(job, line, inputs.get(line.names[0], ColumnInput())) for line in batch.lines]
            return design_storeys(job, storeys)
    except ConvergenceError as error:  # the other members can still be designed
        obstacle = str(error)
    kind = BeamDesign if batch.kind == "beam" else ColumnDesign
    return {
        name: kind(
            verdict=Verdict.NOT_CHECKED,
            members=line.names,
            problems=(obstacle,),
            quantities=quantities.of_member(member),
        )
        for line in batch.lines
        for name, member in zip(line.names, line.members, strict=True)
    }
