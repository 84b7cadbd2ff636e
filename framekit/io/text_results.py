"""Results as the tables that `framekit run` prints, in the units that engineers read."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tabulate import tabulate

from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.frame.results import CaseResult
from framekit.model import Outcome
from framekit.section.results import SectionCheck
from framekit.units import cm, cm2, mm, mrad
from framekit.verdicts import Verdict

_WIDTH = 100
_MEANINGS = {
    Verdict.PARTLY_CHECKED: "what was checked holds, but not everything was checked",
    Verdict.SIZED: "the steel is what the pattern needs; no bars were verified",
}


class _Number(str):
    """A formatted number, which aligns to the right."""


def as_text(outcome: Outcome) -> str:
    """What `framekit run` prints."""
    blocks: list[str] = []
    for result in (outcome.frame or {}).values():
        blocks += _case(result)
    if outcome.design is not None:
        blocks += _design(outcome.design)
    if outcome.checks:
        blocks += _checks(outcome.checks)
    for name, check in outcome.columns.items():
        blocks += _column(name, check)
    blocks += [_remarks(f"Notice: {notice}" for notice in outcome.notices), _summary(outcome)]
    return "\n\n".join(block for block in blocks if block)


def _number(value: float | None, unit: float = 1.0, digits: int = 2) -> _Number:
    return _Number("-" if value is None else f"{value / unit:z.{digits}f}")


def _heading(title: str) -> str:
    return f"{title}\n{'=' * len(title)}"


def _table(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    if not rows:
        return ""
    aligns = ["right" if isinstance(cell, _Number) else "left" for cell in rows[0]]
    return tabulate(rows, headers, colalign=aligns, disable_numparse=True)


def _remarks(lines: Iterable[str]) -> str:
    return "\n".join(textwrap.fill(line, _WIDTH, subsequent_indent="    ") for line in lines)


def _case(result: CaseResult) -> Iterator[str]:
    frame, name = result.frame, result.name
    if name in frame.combinations:
        terms = " + ".join(f"{factor:g} {case}" for case, factor in frame.combinations[name].items())
        yield _heading(f"Combination {name} = {terms.replace('+ -', '- ')}")
    else:
        yield _heading(f"Case {name} ({frame.cases[name].kind})")
    rows = []
    for member, (start, end), (least, most) in zip(frame.members, result.end_forces, result.extremes("M"), strict=True):
        ends = frame.members[member]
        rows += [[member, ends.start, *map(_number, (*start, least, most))], ["", ends.end, *map(_number, end), "", ""]]
    yield _table(["Member", "At node", "N (kN)", "V (kN)", "M (kN.m)", "M min (kN.m)", "M max (kN.m)"], rows)
    reactions = [[node, *map(_number, result.reaction(node))] for node in frame.supports]
    yield _table(["Support", "fx (kN)", "fy (kN)", "mz (kN.m)"], reactions)
    moved = zip(frame.nodes, result.displacements, strict=True)
    yield _table(
        ["Node", "ux (mm)", "uy (mm)", "rz (mrad)"],
        [[node, _number(ux, mm, 3), _number(uy, mm, 3), _number(rz, mrad, 3)] for node, (ux, uy, rz) in moved],
    )


def _design(design: FrameDesign) -> Iterator[str]:
    yield _heading("Design")
    beams, columns, common = [], [], ["Utilisation", "Governing", "Verdict"]
    for name, member in design.members.items():
        rest = [_number(member.utilisation, digits=3), member.governing or "-", member.verdict.value]
        if isinstance(member, BeamDesign):
            beams.append([name, _number(member.As_top, cm2), _number(member.As_bottom, cm2), *rest])
        else:
            columns.append(
                [name, _slenderness(member), _number(member.As_required, cm2), _number(member.As_provided, cm2), *rest]
            )
    yield _table(["Beam", "As top (cm2)", "As bottom (cm2)", *common], beams)
    yield _table(["Column", "Slenderness x, y", "As req. (cm2)", "As given (cm2)", *common], columns)

    sharing, unchecked = defaultdict(list), defaultdict(dict)  # type: ignore[var-annotated]
    for name, member in design.members.items():
        for remark in (*member.problems, *member.notes):
            sharing[remark].append(name)
        unchecked[member.kind] |= dict.fromkeys(member.unchecked)
    lines = [f"{', '.join(names)}: {remark}." for remark, names in sharing.items()]
    if any(isinstance(member, ColumnDesign) and member.check for member in design.members.values()):
        lines.append("Columns are taken as held out of the frame's plane wherever they are held in it.")
    yield _remarks(
        lines + [f"Not checked in {kind}s: {', '.join(topics)}." for kind, topics in unchecked.items() if topics]
    )


def _slenderness(member: ColumnDesign) -> _Number:
    return _Number(f"{member.check.x.slenderness:.1f}, {member.check.y.slenderness:.1f}" if member.check else "-")


def _checks(checks: Mapping[str, SectionCheck]) -> Iterator[str]:
    yield _heading("Section checks")
    headers = ["Check", "Nd\n(kN)", "Mx\n(kN.m)", "My\n(kN.m)", "M_Rd\n(kN.m)", "Domain", "x\n(cm)", "As req.\n(cm2)"]
    rows = [
        [
            name,
            *map(_number, (check.Nd, check.Mx, check.My, check.M_Rd)),
            check.domain or "-",
            _number(check.neutral_axis_depth, cm, 1),
            _number(check.As_required, cm2),
            _number(check.As_provided, cm2),
            _number(check.utilisation, digits=3),
            check.verdict.value,
        ]
        for name, check in checks.items()
    ]
    yield _table([*headers, "As given\n(cm2)", "Utilisation", "Verdict"], rows)
    hopeless = [name for name, check in checks.items() if check.As_required is None]
    yield _remarks(f"{name}: no amount of steel in this pattern resists; enlarge the section." for name in hopeless)


def _column(name: str, check: ColumnCheck) -> Iterator[str]:
    yield _heading(f"Column {name}: {check.verdict.value}")
    yield f"Method: {check.method}. Nd = {check.Nd:.2f} kN, with gamma_n = {check.gamma_n:.2f}."
    axes = check.x, check.y
    rows = [
        ["Slenderness", *(_number(axis.slenderness) for axis in axes)],
        ["Slenderness limit", *(_number(axis.slenderness_limit) for axis in axes)],
        ["alpha_b", *(_number(axis.alpha_b) for axis in axes)],
        ["Minimum moment (kN.m)", *(_number(axis.M_min) for axis in axes)],
    ]
    for title, totals in (
        ("Total moment", [axis.M_total for axis in axes]),
        ("Minimum total", [axis.M_min_total for axis in axes]),
    ):
        rows += [
            [f"{title}, {method} (kN.m)", *(_number(total.get(method)) for total in totals)] for method in totals[0]
        ]
    yield _table(["", "About x", "About y"], rows)

    worst = {demand.name: demand for demand in sorted(check.demands, key=lambda demand: demand.utilisation or 0.0)}
    yield _table(
        ["Checked at", "Mx (kN.m)", "My (kN.m)", "Utilisation"],
        [
            [place, _number(worst[place].Mx), _number(worst[place].My), _number(worst[place].utilisation, digits=3)]
            for place in dict.fromkeys(demand.name for demand in check.demands)
        ],
    )
    areas = {"required": check.As_required, "given": check.column.section.As, "least allowed": check.As_min}
    steel = ", ".join(f"{kind} {area / cm2:.2f} cm2" for kind, area in areas.items() if area is not None)
    yield _remarks([f"Steel: {steel}.", *(f"- {remark}." for remark in (*check.problems, *check.notes))])


def _summary(outcome: Outcome) -> str:
    counts = Counter(outcome.verdicts)
    if not counts:
        return ""
    total = ", ".join(f"{counts[verdict]} {verdict.value}" for verdict in reversed(Verdict) if counts[verdict])
    code = f" by {outcome.model.code.name}" if outcome.model.code else ""
    meanings = [f'"{verdict.value}": {meaning}.' for verdict, meaning in _MEANINGS.items() if counts[verdict]]
    return _remarks([f"Verdicts{code}: {total}.", *meanings])
