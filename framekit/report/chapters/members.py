"""Each span and each storey's column of a design: its bars, its drawings and its check."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial

from framekit import plot
from framekit.design.results import BarGroup, BeamDesign, ColumnDesign, FrameDesign, Stirrups, Ties
from framekit.plot.member_sections import drawn_ties
from framekit.report.chapters import checks, paper
from framekit.report.chapters.checks import PROVIDED, REQUIRED, UTILISATION, usage
from framekit.report.chapters.steps import steps_table
from framekit.report.document import (
    Block,
    Cell,
    Chapter,
    Heading,
    Headings,
    Picture,
    Pictures,
    Remarks,
    Table,
    Words,
    figure,
    table,
)
from framekit.units import cm, mm
from framekit.verdicts import worst

Member = BeamDesign | ColumnDesign
_DIAMETER, _SPACING = Heading("Diameter", "mm"), Heading("Spacing", "cm")


def member_chapters(design: FrameDesign) -> Iterator[Chapter]:
    for kind, title in (("beam", "Beams"), ("column", "Columns")):
        lines = dict.fromkeys(one.members for one in design.members.values() if one.kind == kind)
        if lines:
            found = [line({name: design.members[name] for name in names}, design.cover) for names in lines]
            yield Chapter(title, found, style="apart")


def line(members: Mapping[str, Member], cover: float | None) -> Chapter:
    """Members that were designed together, and so share their steps. Without a `cover`, ties are not drawn."""
    every = list(members.values())
    first = every[0]
    beams = {name: one for name, one in members.items() if isinstance(one, BeamDesign)}
    remarks = [
        Remarks(dict.fromkeys(problem for one in every for problem in one.problems), "Problems", "alarm"),
        Remarks(dict.fromkeys(advice for one in every for advice in one.advice), "What would help"),
    ]
    if isinstance(first, ColumnDesign):
        blocks = [columns_table({" + ".join(members): first}, "record"), *remarks, *_column(first, cover)]
    else:
        blocks = [beams_table(beams, "record"), *remarks, *_beams(beams, cover)]
    blocks += [steps_table(first.steps), Remarks(dict.fromkeys(note for one in every for note in one.notes), "Notes")]
    return Chapter(first.kind.capitalize(), blocks, " + ".join(members), worst(one.verdict for one in every), "sheet")


def beams_table(beams: Mapping[str, BeamDesign], style: str = "") -> Table:
    needs = [Heading("As top", "cm2", 2), Heading("As bottom", "cm2", 2), Heading("Asw / s", "cm2_per_m", 2)]
    service = [Heading("Deflection", "mm", 1), Heading("Crack width", "mm", 2)]
    rows = [
        [name, one.As_top, one.As_bottom, one.Asw, one.deflection, one.crack_width, *_outcome(one)]
        for name, one in beams.items()
    ]
    return _members_table("Beams", ["Member", *needs, *service], rows, style)


def columns_table(columns: Mapping[str, ColumnDesign], style: str = "") -> Table:
    rows = [
        [
            name,
            one.As_required,
            one.As_provided,
            _bars(one),
            *((_spaced(one.ties), len(one.ties.cross_ties)) if one.ties else (None, None)),
            *_outcome(one),
        ]
        for name, one in columns.items()
    ]
    headings: Headings = ["Member", REQUIRED, PROVIDED, Heading("Bars", "mm"), Heading("Ties", "mm, cm"), "Cross-ties"]
    return _members_table("Columns", headings, rows, style)


def _members_table(title: str, headings: Headings, rows: list[list[Cell]], style: str) -> Table:
    common: Headings = ["Group", "Bars were", UTILISATION, "Governing", "Verdict"]
    return table("Result" if style else title, [*headings, *common], rows, style=style)


def _outcome(member: Member) -> list[Cell]:
    origin = Words("chosen" if member.chosen else "given") if member.bars else None
    return [member.group, origin, usage(member.utilisation, member.verdict), member.governing, member.verdict]


def _bars(column: ColumnDesign) -> Words:
    sizes = Counter(bar.diameter for bar in column.bars).items()
    return Words(" + ".join(_group(count, size) for size, count in sizes))


def _group(count: int, diameter: float | None) -> str:
    return f"{count} Ø{figure(diameter / mm)}" if diameter else f"{count} by area"


def _spaced(hoops: Ties | Stirrups) -> Words:
    return Words(f"Ø{figure(hoops.diameter / mm)} @ {figure(hoops.spacing / cm)}")


def _section(member: Member, cover: float | None, title: str) -> Picture:
    if cover is None and member.section is not None:
        return Picture(title, paper.SECTION, partial(plot.section, member.section))
    key = member.kind, member.section, drawn_ties(member), member.verdict.needs_attention
    draw = partial(plot.member_section, member, cover or cm)
    return Picture(title, paper.SECTION, draw, key=member.section and key, unsaid=member.problems)


def _column(column: ColumnDesign, cover: float | None) -> Iterator[Block]:
    if column.check is None:
        return
    yield checks.column_forces(column.check)
    yield from checks.column_pictures(column, _section(column, cover, "Section at the base"))
    # The chart's legend has these.
    yield checks.demands(column.check, printed=False)
    places = [[bar.x, bar.y, bar.diameter, bar.As] for bar in column.bars]
    yield table("Bars", [Heading("x", "cm"), Heading("y", "cm"), _DIAMETER, Heading("As", "cm2")], places, False)
    ties = [[one.diameter, one.spacing, len(one.cross_ties)] for one in [column.ties] if one]
    yield table("Ties", [_DIAMETER, _SPACING, "Cross-ties"], ties, printed=False)


def _beams(beams: Mapping[str, BeamDesign], cover: float | None) -> Iterator[Block]:
    for name, beam in beams.items():
        if beam.along is None:
            continue
        name = name if len(beams) > 1 else ""
        steel = Picture("Steel along the beam", paper.STEEL, partial(plot.beam_steel, beam), name, unsaid=beam.problems)
        bars = Picture("Bars of the beam", paper.ELEVATION, partial(plot.beam_bars, beam), name, unsaid=beam.problems)
        section = [_section(beam, cover, "Governing section")] * (beam.section is not None)
        yield Pictures([*section, *[bars] * bool(beam.bars), steel], "beam" if section else "")
    rows = [[name, *row] for name, beam in beams.items() for row in _schedule(beam)]
    reach = [Heading("From", "m", 2), Heading("To", "m", 2)]
    yield table("Bars", ["Member", "Position", "Bars or legs", _DIAMETER, _SPACING, *reach], rows, printed=False)
    headings: Headings = [
        "Member",
        Heading("Top bars", "mm; m"),
        Heading("Bottom bars", "mm; m"),
        Heading("Stirrups", "mm, cm; m"),
    ]
    rows = [[name, *_in_brief(beam)] for name, beam in beams.items() if beam.bars or beam.stirrups]
    yield table("Bars in brief", headings, rows, style="record lines")


def _in_brief(beam: BeamDesign) -> Iterator[Words]:
    for face in ("top", "bottom"):
        yield Words(
            "\n".join(f"{_group(one.count, one.diameter)} {_reach(one)}" for one in beam.bars if one.face == face)
        )
    yield Words(
        "\n".join(f"{_spaced(one)}{f', {one.legs} legs' * (one.legs != 2)} {_reach(one)}" for one in beam.stirrups)
    )


def _reach(bars: BarGroup | Stirrups) -> str:
    return f"({bars.start:.2f} to {bars.end:.2f})"


def _schedule(beam: BeamDesign) -> Iterator[tuple[Cell, ...]]:
    yield from ((Words(f"{one.face} face"), one.count, one.diameter, None, one.start, one.end) for one in beam.bars)
    if beam.skin and beam.along:
        yield Words("skin, each side"), beam.skin.count, beam.skin.diameter, None, 0.0, float(beam.along.x[-1])
    yield from ((Words("stirrups"), one.legs, one.diameter, one.spacing, one.start, one.end) for one in beam.stirrups)
