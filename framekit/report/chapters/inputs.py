"""What the user gave: options, materials, sections and the frame."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import count

from framekit import plot
from framekit.design.results import FrameDesign
from framekit.frame.joints import RIGID, Joint
from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.materials import Concrete, Material
from framekit.model import Outcome
from framekit.report.chapters import paper
from framekit.report.chapters.loads import column_inputs, loads
from framekit.report.document import (
    Block,
    Cell,
    Chapter,
    Heading,
    Headings,
    Picture,
    Pictures,
    Table,
    Words,
    in_unit,
    table,
    unit_sign,
    words,
)
from framekit.section.polygon import Polygon
from framekit.section.section import Section

_TRAITS = {"truss": "truss member", "rigid": "rigid member", "inextensible": "inextensible"}
_ANALYSIS = {
    "shear_deformation": "Shear deformation",
    "cracked": "Cracked stiffness",
    "rigid_ends": "Rigid ends",
    "amplify": "Amplified horizontal loads",
}


def solved_frame(outcome: Outcome) -> Frame | None:
    """With the code's rules applied, as the forces in the report have it."""
    results = outcome.design.results if outcome.design is not None else outcome.frame
    return outcome.model.frame if results is None else results.frame


def inputs(outcome: Outcome) -> Chapter:
    frame, names = solved_frame(outcome), _section_names(outcome)
    blocks: list[Block] = [table("Options", ["Option", "Value", "Unit"], _options(outcome, frame))]
    blocks += _sections(names, outcome.model.materials)
    if frame is not None:
        blocks += [Chapter("Geometry", _geometry(frame, names)), Chapter("Loads", loads(frame, outcome.design))]
    if outcome.design is not None:
        blocks += column_inputs(outcome.design)
    return Chapter("Inputs", [block for block in blocks if not isinstance(block, Chapter) or block.blocks])


def _section_names(outcome: Outcome) -> dict[Section, str]:
    """The user's names, and S1, S2... for the sections that have none."""
    model, frame = outcome.model, solved_frame(outcome)
    names: dict[Section, str] = {}
    for name, section in model.sections.items():
        names[section] = f"{names[section]} = {name}" if section in names else name
    used = [section for member in (frame.members.values() if frame else ()) for _, section in _stations(member)]
    used += [check.section for check in model.checks.values()]
    used += [section for request in model.columns.values() for section in request.column._sections[:1]]
    free = (f"S{number}" for number in count(1) if f"S{number}" not in model.sections)
    return names | {section: next(free) for section in dict.fromkeys(used) if section not in names}


def _stations(member: Member) -> list[tuple[float, Section]]:
    if isinstance(member.profile, Section):
        return [(0.0, member.profile)]
    sides = [(at, before) for at in sorted(set(member.profile.breaks)) for before in (True, False)][1:-1]
    return list(dict.fromkeys((at, member.section_at(at, before=before)) for at, before in sides))


def _options(outcome: Outcome, frame: Frame | None) -> Iterator[list[Cell]]:
    found: list[tuple[str, Cell, str]] = [("Code", code_name(outcome), "")]
    if frame is not None:
        found.append(("Analysis", Words("second order" if frame.analysis.order == 2 else "first order"), ""))
        given = (outcome.design.results._given if outcome.design is not None else outcome.model.frame) or frame
        found += [
            (title, Words("yes" if getattr(given.analysis, key) else "no"), "") for key, title in _ANALYSIS.items()
        ]
    found += _design_options(outcome.design) if outcome.design is not None else ()
    return ([Words(title), in_unit(value, unit), unit_sign(unit)] for title, value, unit in found if value is not None)


def code_name(outcome: Outcome) -> str | None:
    """A design on its own knows its code only through its concrete."""
    if outcome.model.code:
        return outcome.model.code.name
    materials = (section.material for section in _section_names(outcome))
    return next((one.code for one in materials if isinstance(one, Concrete) and one.code), None)


def _design_options(design: FrameDesign) -> Iterator[tuple[str, Cell, str]]:
    options = design.options
    yield "Exposure class", options.exposure, ""
    yield "Cover", design.cover, "mm"
    yield "Aggregate size", options.aggregate_size, "mm"
    yield "Shear model", options.shear_model, ""
    yield "Angle of the struts", options._strut_angle, "deg"
    yield "Age at loading, in months", options.loading_age_months, ""
    yield "Bracing", Words(options.bracing), ""
    for key, value in options._of_columns.items():
        yield "Option of the columns", f"{key} = {str(value).lower()}", ""
    if options.prices:
        yield "Price of steel", options.prices.steel, "/kg"
        yield "Price of concrete", options.prices.concrete, "/m³"
        yield "Price of formwork", options.prices.formwork, "/m²"


def _sections(names: Mapping[Section, str], named: Mapping[str, Material]) -> Iterator[Block]:
    given, free = {one: name for name, one in named.items()}, (f"M{n}" for n in count(1) if f"M{n}" not in named)
    materials = {one: given.get(one) or next(free) for one in dict.fromkeys(section.material for section in names)}
    headings = [Heading("E", "GPa"), Heading("fck", "MPa"), Heading("fcd", "MPa"), Heading("Peak stress", "MPa")]
    rows: list[list[Cell]] = [
        [
            label,
            getattr(one, "name", None),
            one.E,
            *(getattr(one, key, None) for key in ("fck", "fcd", "peak_stress")),
            one.nu,
            one.unit_weight,
            one.alpha,
        ]
        for one, label in materials.items()
    ]
    others: Headings = ["nu", Heading("Unit weight", "kN/m³"), Heading("alpha", "1/°C")]
    yield table("Materials", ["Material", "Grade", *headings, *others], rows)
    steels = dict.fromkeys(section.steel for section in names if section.steel)
    headings = [Heading("Steel"), Heading("fyk", "MPa"), Heading("fyd", "MPa"), Heading("Es", "GPa")]
    yield table("Steels", headings, [[one.name, one.fyk, one.fyd, one.Es] for one in steels])

    rows = [
        [
            name,
            materials[one.material],
            one.steel.name if one.steel else None,
            getattr(one.shape, "b", None),
            one.shape.h,
            one.shape.A,
            one.shape.Ix if isinstance(one.shape, Polygon) else one.shape.I,
            len(one.bars) or None,
            one.As or None,
        ]
        for one, name in names.items()
    ]
    sizes = [Heading("b", "cm"), Heading("h", "cm"), Heading("A", "cm2"), Heading("I", "cm4")]
    yield table("Sections", ["Section", "Material", "Steel", *sizes, "Bars", Heading("As", "cm2", 2)], rows)
    # The table says all there is of a plain rectangle, and members are drawn later with their bars.
    odd = [(one, name) for one, name in names.items() if isinstance(one.shape, Polygon) and not one.shape.is_rectangle]
    yield Pictures(Picture("Section", paper.SECTION, partial(plot.section, one), name) for one, name in odd)


def _geometry(frame: Frame, names: Mapping[Section, str]) -> Iterator[Block]:
    yield Pictures([Picture("Model", paper.frame_paper(frame, height=10.0), partial(plot.frame, frame))])
    places: list[list[Cell]] = [[name, *place] for name, place in frame.nodes.items()]
    yield table("Nodes", ["Node", Heading("X", "m", 3), Heading("Y", "m", 3)], places)
    yield _members(frame, names)
    ways = [Heading("ux", "kN/m"), Heading("uy", "kN/m"), Heading("rz", "kN.m/rad")]
    rows: list[list[Cell]] = [
        [node, *map(_restraint, (one.ux, one.uy, one.rz)), one.angle_deg or None]
        for node, one in frame.supports.items()
    ]
    yield table("Supports", ["Node", *ways, Heading("Angle", "°")], rows)
    rows = [
        [name, node, *_joint(joint)]
        for name, one in frame.members.items()
        for node, joint in ((one.start, one.start_joint), (one.end, one.end_joint))
        if joint != RIGID
    ]
    springs = [Heading("Stiffness", "kN.m/rad"), Heading("Axial", "kN/m"), Heading("Shear", "kN/m")]
    yield table("Joints that are not rigid", ["Member", "Node", "Fixity", *springs], rows)
    rows = [[name, ", ".join(tie.nodes), ", ".join(tie.directions)] for name, tie in frame.ties.items()]
    yield table("Tied nodes", ["Name", "Nodes", "Directions"], rows)


def _members(frame: Frame, names: Mapping[Section, str]) -> Table:
    rows = []
    for name, one in frame.members.items():
        stations = _stations(one)
        section = ", ".join(names[section] + f" ({at:.0%})" * (len(stations) > 1) for at, section in stations)
        traits = ", ".join(words for key, words in _TRAITS.items() if getattr(one, key))
        rows.append(
            [
                name,
                Words(one.kind),
                one.start,
                one.end,
                one.length,
                section,
                *(end or None for end in one.rigid_ends),
                None if one.stiffness_factor == 1 else one.stiffness_factor,
                words(traits or None),
            ]
        )
    ends = [Heading("Rigid at start", "m", 2), Heading("Rigid at end", "m", 2)]
    headings: Headings = [
        "Member",
        "Kind",
        "Start",
        "End",
        Heading("Length", "m", 3),
        "Section",
        *ends,
        "Factor on EI",
        "Notes",
    ]
    return table("Members of the frame", headings, rows)


def _restraint(way: str | float) -> Cell:
    return Words(way) if isinstance(way, str) else way


def _joint(joint: Joint) -> list[Cell]:
    return [joint.fixity, joint.stiffness, _restraint(joint.axial), _restraint(joint.shear)]
