"""The design of a whole frame."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from attrs import evolve

from framekit.codes.protocol import Code
from framekit.design import basis, quantities
from framekit.design.analysis import analyse
from framekit.design.beams import long_spans
from framekit.design.beams.design import design_spans
from framekit.design.columns.design import design_storeys
from framekit.design.columns.loadings import Storey
from framekit.design.forces import Stacked
from framekit.design.grouping import Batch, batches, column_inputs
from framekit.design.job import Job
from framekit.design.options import ColumnInput, DesignOptions
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.errors import ConvergenceError, InputError, concerning
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.validation import from_keys, instance_of
from framekit.verdicts import Verdict, worst

Designs = Mapping[str, BeamDesign | ColumnDesign]
Progress = Callable[[int, int], object]

LEFT_OUT = (
    "anchorage and laps of the bars",
    "the joint regions, and the joints' own strength and stiffness",
    "slabs, foundations, torsion, and the sideways buckling of beams",
    "the shear between a flange and its web",
    "deflection under masonry, the sag of a truss as a whole, fatigue and fire",
    "waste, and the overlap of members at a joint, which is counted in each",
)


def design_frame(
    frame: Frame | FrameResults, code: Code, *, progress: Progress | None = None, **options: Any
) -> FrameDesign:
    """Bars for every concrete member that has none, and the checks of those that have.

    Takes a frame, or the results of its analysis. Without combinations, the code's are generated. The options are the
    keys of the `design` table. `progress` is called with the members done and their total.
    """
    if not isinstance(code, Code):
        raise InputError(f"code must be one such as NBR6118(2026), not {code!r}")
    rules = code._rules
    with concerning("design"):
        settings = from_keys(DesignOptions, options)
        column_options = rules.column_options(settings.of_columns)
        durability = rules.durability(settings.cover, settings.exposure)
    given = frame._given if isinstance(frame, FrameResults) else instance_of(Frame, "a Frame")(frame, "frame").copy()
    if not any(member.is_concrete for member in given.members.values()):
        raise InputError("design found no concrete member; give a section's material a concrete grade")
    combined = given if given.combinations else code.with_combinations(given)
    results = frame if isinstance(frame, FrameResults) and given.combinations else analyse(combined)

    ultimate, service = basis.ultimate(results, code, settings.bracing), code.service_combinations(given)
    solved = ultimate.results.frame
    stacked = Stacked({name: ultimate.results[name] for name in solved.combinations})
    bars, in_service = rules.bars(settings.aggregate_size), basis.in_service(given, service)
    job = Job(bars, durability, code, rules, settings, column_options, stacked, in_service)
    members = _members(job, solved, progress)
    members = {**members, **dict(long_spans.checked(job, given, service.quasi_permanent, members))}
    if ultimate.instability:
        members = {name: _unfounded(design) for name, design in members.items()}

    total = quantities.total([design.quantities for design in members.values()])
    steps = ultimate.stability.steps if ultimate.stability else ()
    drifts = [str(step) for step in steps if step.clause == "Table 13.3" and not step.holds]
    return FrameDesign(
        members=members,
        basis=ultimate.description,
        cover=durability.cover,
        quantities=total,
        cost=total.cost(settings.prices) if settings.prices else None,
        problems=(*filter(None, [ultimate.instability]), *drifts),
        notices=tuple(_notices(job, ultimate, members)),
        left_out=LEFT_OUT,
        stability=ultimate.stability,
        results=ultimate.results,
        service_combinations=service,
        options=settings,
        given=given,
    )


def _members(job: Job, frame: Frame, progress: Progress | None) -> Designs:
    every, inputs = batches(frame, job), column_inputs(frame, job.options.members)
    concrete = [name for name, member in frame.members.items() if member.is_concrete]
    found: dict[str, BeamDesign | ColumnDesign] = {}
    for batch in every:
        with concerning(f"design of member '{batch.lines[0].names[0]}'"):
            designs = _designed(job, batch, inputs)
        found |= (
            {name: evolve(design, group=batch.group) for name, design in designs.items()} if batch.group else designs
        )
        if progress:
            progress(min(len(found), len(concrete)), len(concrete))
    return {name: found[name] for name in concrete}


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


def _unfounded(design: BeamDesign | ColumnDesign) -> BeamDesign | ColumnDesign:
    problem = "the frame is unstable, so the forces that this was designed on are too small"
    return evolve(design, verdict=worst([design.verdict, Verdict.NOT_CHECKED]), problems=(problem, *design.problems))


def _notices(job: Job, ultimate: basis.Basis, members: Designs) -> Iterator[str]:
    frame, options = ultimate.results.frame, job.options
    yield from (
        f"member '{name}' is not concrete, so it is not designed" for name in frame.members if name not in members
    )
    yield from ultimate.results.notices
    if options.cover is None and options.exposure is None:
        yield f"no cover or exposure was given, so the cover is {1000 * job.durability.cover:g} mm, that of class II"
    if any(isinstance(design, ColumnDesign) for design in members.values()):
        yield "columns are taken as held out of the frame's plane wherever they are held in it, unless le_y is given"
    if ultimate.stability:
        yield from ultimate.stability.notes
    winds = [result for name, result in ultimate.results.items() if name in frame.combinations]
    pushes = {
        one._totals.overturning > 0
        for one in winds
        if any(frame.cases[case].kind == "wind" for case in frame.combinations[one.name])
    }
    if len(pushes) == 1:
        yield "the wind acts in one direction only; add a case for the other, unless it cannot occur"
    if lacking := [name for name, design in members.items() if not design.quantities.steel]:
        yield f"the quantities lack the steel of '{lacking[0]}'" + f" and of {len(lacking) - 1} more" * (
            len(lacking) > 1
        )
