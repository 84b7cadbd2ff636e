"""Results as the tables that `framekit run` prints, in the units that engineers read."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from framekit.column.results import ColumnCheck
from framekit.io import design_text, frame_text
from framekit.io.text_tables import Number, heading, number, remarks, table
from framekit.model import Outcome
from framekit.section.results import SectionCheck
from framekit.units import cm, cm2, mm
from framekit.verdicts import Verdict

_MOST_IN_FULL = 8  # columns; of more, only those in trouble are printed in full
_MEANINGS = {
    Verdict.PARTLY_CHECKED: "what was checked holds, but not everything was checked",
    Verdict.SIZED: "the steel is what the pattern needs; no bars were verified",
}


def as_text(outcome: Outcome) -> str:
    """What `framekit run` prints."""
    blocks: list[str] = []
    if outcome.frame is not None:
        blocks += frame_text.results(outcome.frame)
    if outcome.stability is not None:
        blocks += frame_text.stability(outcome.stability)
    for name, line in outcome.influence_lines.items():
        blocks += frame_text.influence_line(name, line)
    for name, moving in outcome.trains.items():
        blocks += frame_text.train(name, moving)
    if outcome.design is not None:
        blocks += design_text.design(outcome.design)
    if outcome.checks:
        blocks += _checks(outcome.checks)
    is_table = len(outcome.columns) > _MOST_IN_FULL
    for name, check in outcome.columns.items():
        blocks += _column(name, check) if not is_table or check.verdict.needs_attention else ()
    blocks += _columns(outcome.columns) if len(outcome.columns) > 1 else ()
    blocks += [remarks(f"Notice: {notice}" for notice in outcome.notices), _summary(outcome)]
    return "\n\n".join(block for block in blocks if block)


def _checks(checks: Mapping[str, SectionCheck]) -> Iterator[str]:
    yield heading("Section checks")
    headers = ["Check", "Nd\n(kN)", "Mx\n(kN.m)", "My\n(kN.m)", "M_Rd\n(kN.m)", "Domain", "x\n(cm)", "As req.\n(cm2)"]
    rows = [
        [
            name,
            *map(number, (check.Nd, check.Mx, check.My, check.M_Rd)),
            check.domain or "-",
            number(check.neutral_axis_depth, cm, 1),
            number(check.As_required, cm2),
            number(check.As_provided, cm2),
            number(check.utilisation, digits=3),
            check.verdict.value,
        ]
        for name, check in checks.items()
    ]
    yield table([*headers, "As given\n(cm2)", "Utilisation", "Verdict"], rows)
    hopeless = [name for name, check in checks.items() if check.As_required is None]
    yield remarks(f"{name}: no amount of steel in this pattern resists; enlarge the section." for name in hopeless)


def _column(name: str, check: ColumnCheck) -> Iterator[str]:
    yield heading(f"Column {name}: {check.verdict.value}")
    factors = f"gamma_n = {check.gamma_n:.2f}" + (f" and gamma_n1 = {check.gamma_n1:.2f}" if check.gamma_n1 > 1 else "")
    yield remarks([f"Method: {check.method} ({check.reason}).", f"Nd = {check.Nd:.2f} kN, with {factors}."])
    axes = check.x, check.y
    rows = [
        ["Equivalent length (m)", number(check.column.le_x), number(check.column.le_y)],
        ["Slenderness", *(number(axis.slenderness) for axis in axes)],
        ["Slenderness limit", *(number(axis.slenderness_limit) for axis in axes)],
        ["alpha_b", *(number(axis.alpha_b) for axis in axes)],
        ["Minimum moment (kN.m)", *(number(axis.M_min) for axis in axes)],
    ]
    for title, values in (
        ("Creep eccentricity (mm)", [axis.e_cc for axis in axes]),
        ("Deflection (mm)", [axis.deflection for axis in axes]),
    ):
        rows += [[title, *(number(value, mm) for value in values)]] * (values != [None, None])
    for title, totals in (
        ("Total moment", [axis.M_total for axis in axes]),
        ("Minimum total", [axis.M_min_total for axis in axes]),
    ):
        rows += [[f"{title}, {method} (kN.m)", *(_total(total[method]) for total in totals)] for method in totals[0]]
    yield table(["", "About x", "About y"], rows)

    worst = {demand.name: demand for demand in sorted(check.demands, key=lambda demand: demand.utilisation or 0.0)}
    yield table(
        ["Checked at", "Mx (kN.m)", "My (kN.m)", "Section's utilisation"],
        [
            [place, number(worst[place].Mx), number(worst[place].My), number(worst[place].utilisation, digits=3)]
            for place in dict.fromkeys(demand.name for demand in check.demands)
        ],
    )
    areas = {"required": check.As_required, "given": check.column.section.As, "least allowed": check.As_min}
    steel = ", ".join(f"{kind} {area / cm2:.2f} cm2" for kind, area in areas.items() if area is not None)
    lines = [f"Steel: {steel}."]
    if check.utilisation is not None:
        lines.append(f"Utilisation: {check.utilisation:.3f} ({check.governing}).")
    if check.code_envelope is not None:
        lines.append(f"On the code's approximate envelope, which does not decide: {check.code_envelope:.3f}.")
    yield remarks([*lines, *(f"- {remark}." for remark in (*check.problems, *check.notes))])


def _columns(checks: Mapping[str, ColumnCheck]) -> Iterator[str]:
    yield heading("Columns")
    rows = [
        [
            name,
            check.method,
            number(check.Nd),
            Number(f"{check.x.slenderness:.1f}, {check.y.slenderness:.1f}"),
            *(number(area, cm2) for area in (check.As_required, check.column.section.As)),
            number(check.utilisation, digits=3),
            check.verdict.value,
        ]
        for name, check in checks.items()
    ]
    areas = ["As req.\n(cm2)", "As given\n(cm2)"]
    yield table(["Column", "Method", "Nd\n(kN)", "Slenderness\nx, y", *areas, "Utilisation", "Verdict"], rows)
    if len(checks) > _MOST_IN_FULL:
        names = defaultdict(list)
        for name, check in checks.items():
            for remark in () if check.verdict.needs_attention else (*check.problems, *check.notes):
                names[remark].append(name)
        yield remarks(f"{', '.join(same)}: {remark}." for remark, same in names.items())


def _total(moment: float | None) -> Number:
    return Number("no equilibrium") if moment is None else number(moment)


def _summary(outcome: Outcome) -> str:
    counts = Counter(outcome.verdicts)
    if not counts:
        return ""
    total = ", ".join(f"{counts[verdict]} {verdict.value}" for verdict in reversed(Verdict) if counts[verdict])
    code = f" by {outcome.model.code.name}" if outcome.model.code else ""
    meanings = [f'"{verdict.value}": {meaning}.' for verdict, meaning in _MEANINGS.items() if counts[verdict]]
    return remarks([f"Verdicts{code}: {total}.", *meanings])
