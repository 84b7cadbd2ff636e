"""The design of a whole frame."""

from collections.abc import Iterator, Mapping
from typing import Any

from framekit.codes.protocol import Code
from framekit.design import basis, quantities
from framekit.design.analysis import analyse
from framekit.design.beams import long_spans
from framekit.design.forces import Stacked
from framekit.design.job import Job
from framekit.design.members import Designs, design_members, short_of, warm_up
from framekit.design.options import DesignOptions
from framekit.design.results import ColumnDesign, FrameDesign
from framekit.errors import InputError, concerning
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.parallel import Crew, Progress
from framekit.validation import from_keys, instance_of, whole_number
from framekit.verdicts import Verdict

_MEMBERS_FOR_A_CORE = 80  # with fewer, a process is not worth starting

LEFT_OUT = (
    "anchorage and laps of the bars",
    "the joint regions, and the joints' own strength and stiffness",
    "slabs, foundations, torsion, and the sideways buckling of beams",
    "the shear between a flange and its web",
    "deflection under masonry, the sag of a truss as a whole, fatigue and fire",
    "waste, and the overlap of members at a joint, which is counted in each",
)


def design_frame(
    frame: Frame | FrameResults, code: Code, *, progress: Progress | None = None, cores: int = 1, **options: Any
) -> FrameDesign:
    """Bars for every concrete member that has none, and the checks of those that have.

    Takes a frame, or the results of its analysis. Without combinations, the code's are generated. The options are the
    keys of the `design` table. `progress` is called with the members done and their total. A large frame is shared
    among `cores` processes; a script that asks for more than one needs an `if __name__ == "__main__":` guard.
    """
    given = (
        frame._given
        if isinstance(frame, FrameResults)
        else instance_of(Frame, "a Frame, such as model.frame")(frame, "frame")
    )
    with crew_for(given, cores) as crew:
        return designed(frame, code, options, crew, progress)


def crew_for(frame: Frame | None, cores: int) -> Crew:
    """Started before the analysis, so that its helpers are ready by the time that there are members to design."""
    wanted = len(frame.members) // _MEMBERS_FOR_A_CORE if frame else 1
    return Crew(min(whole_number(cores, "cores"), max(wanted, 1)), warm_up)


def designed(
    frame: Frame | FrameResults, code: Code, options: Mapping[str, Any], crew: Crew, progress: Progress | None
) -> FrameDesign:
    if not isinstance(code, Code):
        raise InputError(f"code must be one such as NBR6118(2026), not {code!r}")
    rules = code._rules
    with concerning("design"):
        settings = from_keys(DesignOptions, options)
        column_options = rules.column_options(settings._of_columns)
        durability = rules.durability(settings.cover, settings.exposure)
    given = frame._given if isinstance(frame, FrameResults) else frame.copy()
    if not any(member.is_concrete for member in given.members.values()):
        raise InputError("design found no concrete member; give a section's material a concrete grade")
    combined = given if given.combinations else code.with_combinations(given)
    results = frame if isinstance(frame, FrameResults) and given.combinations else analyse(combined)

    ultimate, service = basis.ultimate(results, code, settings.bracing), code.service_combinations(given)
    solved = ultimate.results.frame
    stacked = Stacked({name: ultimate.results[name] for name in solved.combinations})
    bars, in_service = rules.bars(settings.aggregate_size), basis.in_service(given, service)
    job = Job(bars, durability, code, rules, settings, column_options, stacked, in_service)
    members = design_members(job, solved, crew, progress)
    members = {**members, **dict(long_spans.checked(job, given, service.quasi_permanent, members))}
    if ultimate.instability:
        problem = "the frame is unstable, so the forces that this was designed on are too small"
        members = short_of(members, Verdict.NOT_CHECKED, problem)

    total = quantities.total([design.quantities for design in members.values()])
    drifts = ultimate.stability._drift_problems if ultimate.stability else ()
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


def _notices(job: Job, ultimate: basis.Basis, members: Designs) -> Iterator[str]:
    frame, options = ultimate.results.frame, job.options
    yield from (
        f"member '{name}' is not concrete, so it is not designed" for name in frame.members if name not in members
    )
    yield from ultimate.results.notices
    if options.cover is None and options.exposure is None:
        yield f"no cover or exposure was given, so the cover is {1000 * job.durability.cover:g} mm, that of class II"
    if all(factor <= 1 for factors in frame.combinations.values() for factor in factors.values()):
        yield "no combination has a factor above 1, so the loads are taken as design values; check that they are"
    if not any(case.self_weight for case in frame.cases.values()):
        yield "no case has self_weight, so the frame's own weight counts only if the loads hold it"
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
