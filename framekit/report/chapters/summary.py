"""The first pages: the verdict, what is wrong, the members and the quantities."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import partial

from attrs import evolve

from framekit import __version__, plot
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.model import Outcome
from framekit.report.chapters import paper
from framekit.report.chapters.checks import UTILISATION, usage
from framekit.report.chapters.inputs import code_name
from framekit.report.chapters.members import beams_table, columns_table
from framekit.report.document import (
    Block,
    Cell,
    Chapter,
    Heading,
    Picture,
    Pictures,
    Remarks,
    Table,
    Words,
    record,
    table,
)
from framekit.verdicts import Verdict

_MEANINGS = {
    Verdict.OK: "ok: every rule that was checked holds. No other verdict means safe",
    Verdict.PARTLY_CHECKED: "partly checked: what was checked holds, but not everything was checked",
    Verdict.SIZED: "sized: the steel is what the pattern needs; no bars were verified",
    Verdict.NOT_CHECKED: "not checked: it is outside the method's range, or lacks the data",
    Verdict.FAILS: "fails: it does not resist, or breaks a rule",
}


def summary(outcome: Outcome) -> Chapter:
    return Chapter("Summary", _blocks(outcome), verdict=outcome.verdict)


def _buckling(outcome: Outcome) -> list[str]:
    return [name for name, result in (outcome.frame or {}).items() if (result.buckling_factor or math.inf) <= 1]


def _blocks(outcome: Outcome) -> Iterator[Block]:
    design, counts = outcome.design, Counter(outcome.verdicts)
    yield record(
        "Summary",
        ("Code", code_name(outcome)),
        ("Designed on", Words(design.basis) if design is not None else None),
        *((verdict.capitalize(), counts[verdict] or None) for verdict in reversed(Verdict)),
        ("Stability", design.stability.verdict if design is not None and design.stability else None),
        ("Program", f"framekit {__version__}"),
    )
    if design is None and outcome.model.frame is not None:
        yield Remarks(["The frame was analysed but not designed, so nothing here shows that its members are safe"])
    problems = [f"the frame buckles under '{name}'" for name in _buckling(outcome)]
    problems += design.problems if design is not None else ()
    # The design may have mended what [stability] finds, by solving the frame again.
    whose = "the model's own analysis: " if design is not None and design.results is not outcome.frame else ""
    problems += [whose + one for one in outcome.stability.problems if one not in problems] if outcome.stability else []
    yield Remarks(dict.fromkeys(problems), "Problems of the whole frame", "alarm")
    yield _others(outcome)
    if design is not None:
        yield from _design(design)
    yield Remarks(dict.fromkeys([*outcome.notices, *(design.results.notices if design is not None else ())]), "Notices")
    if design is not None:
        yield Remarks(design.left_out, "Left out of the design and the quantities")
    yield Remarks([meaning for verdict, meaning in _MEANINGS.items() if counts[verdict]], style="small")


def _others(outcome: Outcome) -> Table:
    rows: list[list[Cell]] = (
        [[Words("Stability by the model's own analysis"), None, None, outcome.stability.verdict]]
        if outcome.stability
        else []
    )
    for kind, found in (("Section check", outcome.checks), ("Single column", outcome.columns)):
        rows += [[Words(kind), name, usage(one.utilisation, one.verdict), one.verdict] for name, one in found.items()]
    return table("Checks", ["Kind", "Name", UTILISATION, "Verdict"], rows)


def _design(design: FrameDesign) -> Iterator[Block]:
    page = paper.frame_paper(design.results.frame, height=8.5)
    yield Pictures([Picture("Utilisation", page, partial(plot.utilisation, design))], "overview")
    troubled = {one.members: one for one in design.members.values() if one.problems}
    rows = [
        [" + ".join(names), one.verdict, Words(problem)] for names, one in troubled.items() for problem in one.problems
    ]
    yield table("Problems of members", ["Member", "Verdict", "Problem"], rows)
    yield from _quantities(design)
    yield beams_table({name: one for name, one in design.members.items() if isinstance(one, BeamDesign)})
    yield columns_table({name: one for name, one in design.members.items() if isinstance(one, ColumnDesign)})


def _quantities(design: FrameDesign) -> Iterator[Table]:
    totals = record(
        "Quantities",
        (Heading("Steel", "kg", 1), design.steel_mass),
        (Heading("Concrete", "m3", 2), design.concrete_volume),
        (Heading("Formwork", "m2", 1), design.quantities.formwork_area),
        (Heading("Cost", digits=2), design.cost),
    )
    yield evolve(totals, style="")
    rows = [[size or Words("by area"), mass] for size, mass in design.quantities.steel.items()]
    yield table("Steel by diameter", [Heading("Diameter", "mm"), Heading("Steel", "kg", 1)], rows)
