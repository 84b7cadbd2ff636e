"""Section checks, single columns, and the comparison of methods."""

from collections.abc import Iterator
from functools import partial

from framekit import plot
from framekit.codes.comparison.table import MethodComparison
from framekit.column.results import ColumnCheck
from framekit.design.results import ColumnDesign
from framekit.plot.checks import section_check as draw_check
from framekit.report.chapters import paper
from framekit.report.chapters.steps import steps_table
from framekit.report.document import (
    Alarm,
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
    words,
)
from framekit.section.results import SectionCheck
from framekit.section.section import Section
from framekit.verdicts import Verdict

UTILISATION = Heading("Utilisation", digits=3)
REQUIRED, PROVIDED = Heading("As required", "cm2", 2), Heading("As provided", "cm2", 2)
_ND, _MX, _MY = Heading("Nd", "kN", 2), Heading("Mx", "kNm", 2), Heading("My", "kNm", 2)


def usage(utilisation: float | None, verdict: Verdict) -> float | None:
    """A low utilisation beside "not checked" would read as reassurance."""
    return None if verdict is Verdict.NOT_CHECKED else utilisation


def section_check(check: SectionCheck, section: Section | None = None, name: str | None = None) -> Chapter:
    blocks: list[Block] = [
        record(
            "Result",
            *zip((_ND, _MX, _MY), (check.Nd, check.Mx, check.My), strict=True),
            (Heading("M_Rd", "kNm", 2), check.M_Rd),
            ("Domain", check.domain),
            (Heading("Neutral axis", "cm", 1), check.neutral_axis_depth),
            (REQUIRED, check.As_required),
            (PROVIDED, check.As_provided),
            (UTILISATION, check.utilisation),
            ("Verdict", check.verdict),
        ),
        Remarks(["A section check is of strength alone (17.2.2)"], style="small"),
    ]
    if check.As_required is None:
        blocks.append(Remarks(["no amount of steel in this pattern resists; enlarge the section"], "Problems", "alarm"))
    if section is not None:
        envelope, interaction = (
            partial(draw_check, section, check, view, name="") for view in ("envelope", "interaction")
        )
        chart = Picture("Mx-My envelope", paper.CHART, envelope, legend_width=paper.CHART_LEGEND)
        blocks.append(Pictures([_drawing(section), chart], "row"))
        blocks.append(Pictures([Picture("N-M diagram", paper.CHART, interaction, legend_width=paper.CHART_LEGEND)]))
    bars = check.state.bars if check.state else ()
    headings = [Heading("x", "cm", 1), Heading("y", "cm", 1), Heading("As", "cm2", 2), Heading("Strain", "‰", 3)]
    rows = [[bar.x, bar.y, bar.area, 1000 * bar.strain, bar.stress, bar.force] for bar in bars]
    blocks.append(table("Bars at M_Rd", [*headings, Heading("Stress", "MPa", 1), Heading("Force", "kN", 1)], rows))
    return Chapter("Section check", blocks, name, check.verdict, "sheet")


def single_column(check: ColumnCheck, name: str | None = None) -> Chapter:
    steel = [(REQUIRED, check.As_required), (PROVIDED, check.column.section.As)]
    blocks: list[Block] = [
        record("Result", (UTILISATION, usage(check.utilisation, check.verdict)), *steel, ("Verdict", check.verdict)),
        Remarks(check.problems, "Problems", "alarm"),
        column_forces(check),
        *column_pictures(check, _drawing(check.column.section)),
        steps_table(check.steps),
        demands(check),
        Remarks(check.notes, "Notes"),
    ]
    return Chapter("Single column", blocks, name, check.verdict, "sheet")


def column_forces(check: ColumnCheck) -> Table:
    column = check.column
    ends = {"Mx, base": column.Mx.base, "Mx, top": column.Mx.top, "My, base": column.My.base, "My, top": column.My.top}
    return record(
        "Forces",
        (_ND, column.Nd),
        *((Heading(title, "kNm", 2), moment) for title, moment in ends.items()),
        (Heading("le_x", "m", 2), column.le_x),
        (Heading("le_y", "m", 2), column.le_y),
        ("Method", Words(f"{check.method} method: {check.reason}")),
    )


def column_pictures(column: ColumnCheck | ColumnDesign, section: Picture) -> Iterator[Block]:
    draw, check = partial(plot.column, column), column if isinstance(column, ColumnCheck) else column.check
    chart = Picture("Mx-My envelope", paper.CHART, draw, legend_width=paper.CHART_LEGEND, unsaid=column.problems)
    yield Pictures([section, chart], "row")
    if check is not None and check.responses:
        draw = partial(plot.column_shape, column)
        yield Pictures([Picture("Deflections and moments", paper.SHAPE, draw, unsaid=column.problems)])


def demands(check: ColumnCheck, printed: bool = True) -> Table:
    """The worst at each place."""
    worst = {one.name: one for one in sorted(check.demands, key=lambda one: one.utilisation or 0.0)}
    rows = [
        [Words(place), worst[place].Nd, worst[place].Mx, worst[place].My, worst[place].utilisation]
        for place in dict.fromkeys(one.name for one in check.demands)
    ]
    return table("Sections checked", ["Place", _ND, _MX, _MY, UTILISATION], rows, printed)


def comparison(found: MethodComparison) -> Chapter:
    rows: list[list[Cell]] = [
        [
            name,
            one.M_total,
            one.M_design,
            one.M1_max,
            None if one.error is None else 100 * one.error,
            Words("safe side") if one.safe else Alarm("UNSAFE"),
            words(one.obstacle),
        ]
        for name, one in found.methods.items()
    ]
    moments = [Heading(title, "kNm", 2) for title in ("M_total", "M_design", "M1_max")]
    given = [(Heading("M1", "kNm", 2), found.M1), (Heading("M_Rd", "kNm", 2), found.M_Rd)]
    blocks: list[Block] = [
        record(
            "Column", ("Axis", found.axis), ("Reference", found.reference), ("Slenderness", found.slenderness), *given
        ),
        table("Methods", ["Method", *moments, Heading("Error", "%", 1), "Against the reference", "Notes"], rows),
        Remarks(["A study, not a check"], style="small"),
    ]
    return Chapter("Comparison of methods", blocks)


def _drawing(section: Section) -> Picture:
    return Picture("Section", paper.SECTION, partial(plot.section, section), key=section)
