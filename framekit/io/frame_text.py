"""The tables of a frame's analysis."""

from collections.abc import Iterator, Mapping

import numpy as np

from framekit.codes.stability import Stability
from framekit.frame.envelopes import Envelope
from framekit.frame.frame_results import FrameResults
from framekit.frame.influence import InfluenceLine
from framekit.frame.moving import MovingLoad
from framekit.frame.results import CaseResult
from framekit.io.text_tables import Number, heading, number, remarks, table
from framekit.units import mm, mrad

_FORCES = ["N (kN)", "V (kN)", "M (kN.m)"]


def results(found: FrameResults) -> Iterator[str]:
    frame = found.frame
    if frame._is_generated:  # too many to print one by one
        yield heading("Generated combinations")
        yield table(["Combination", "Cases"], [[name, terms(factors)] for name, factors in frame.combinations.items()])
    for name, result in found.items():
        if not frame._is_generated or (name in frame.cases and not frame.cases[name]._has_tilt):
            yield from _case(result)
    if frame._is_generated:
        rows = [[name, " ".join(_sway_remarks(found[name]))] for name in frame.combinations]
        yield table(["Combination", "Sway"], [row for row in rows if row[1]])
    if len(found.frame.combinations) > 1:
        yield from _envelope(found.envelope())


def terms(factors: Mapping[str, float]) -> str:
    return " + ".join(f"{factor:.4g} {case}" for case, factor in factors.items()).replace("+ -", "- ")


def _case(result: CaseResult) -> Iterator[str]:
    frame, name = result.frame, result.name
    if name in frame.combinations:
        yield heading(f"Combination {name} = {terms(frame.combinations[name])}")
    else:
        yield heading(f"Case {name} ({frame.cases[name].kind})")
    yield remarks(_sway_remarks(result))
    rows = []
    for member, (start, end), (least, most) in zip(frame.members, result.end_forces, result.extremes("M"), strict=True):
        ends = frame.members[member]
        rows += [[member, ends.start, *map(number, (*start, least, most))], ["", ends.end, *map(number, end), "", ""]]
    yield table(["Member", "At node", *_FORCES, "M min (kN.m)", "M max (kN.m)"], rows)
    reactions = [[node, *map(number, result.reaction(node))] for node in frame.supports]
    yield table(["Support", "fx (kN)", "fy (kN)", "mz (kN.m)"], reactions)
    moved = zip(frame.nodes, result.displacements, strict=True)
    yield table(
        ["Node", "ux (mm)", "uy (mm)", "rz (mrad)"],
        [[node, number(ux, mm, 3), number(uy, mm, 3), number(rz, mrad, 3)] for node, (ux, uy, rz) in moved],
    )
    if frame.analysis.buckling and result.buckling_modes:
        columns = {name: member.length for name, member in frame.members.items() if member.kind == "column"}
        lengths = [(name, length, result.effective_length(name)) for name, length in columns.items()]
        yield table(
            ["Column", "Length (m)", "Effective length (m)", "Ratio"],
            [
                [name, number(length), number(effective), number(effective, length)]
                for name, length, effective in lengths
            ],
        )


def _sway_remarks(result: CaseResult) -> Iterator[str]:
    analysis = result.frame.analysis
    if analysis.order == 2:
        yield "Second order."
    if result.amplification != 1:
        yield f"Horizontal loads are amplified by 0.95 gamma_z = {result.amplification:.3f}, from cracked stiffness."
    if result.gamma_z is not None and result.name in result.frame.combinations:
        yield f"gamma_z = {result.gamma_z:.3f}, with the model's stiffness."
    if analysis.buckling or analysis.order == 2:
        factors = ", ".join(f"{mode.factor:.4g}" for mode in result.buckling_modes)
        yield f"Buckling factor: {factors}." if factors else "These loads have no buckling factor."


def _envelope(envelope: Envelope) -> Iterator[str]:
    yield heading("Envelope of the combinations")
    yield _sizes(envelope) if envelope.frame._is_generated else _peaks(envelope)
    rows = [
        [node, force, number(least.value), least.combination, number(greatest.value), greatest.combination]
        for node in envelope.frame.supports
        for force, (least, greatest) in envelope.reaction(node).items()
        if least.value or greatest.value
    ]
    yield table(["Support", "Reaction (kN, kN.m)", "Min", "In", "Max", "In"], rows)


def _peaks(envelope: Envelope) -> str:
    rows = []
    for name in envelope.frame.members:
        for force, along in envelope.member(name)._asdict().items():
            for side, peak in (("min", along.min), ("max", along.max)):
                first = name if (force, side) == ("N", "min") else ""
                rows.append([first, f"{force} {side}", peak.combination, *map(number, (peak.at, *peak.forces))])
    return table(["Member", "Extreme", "Combination", "At (m)", *_FORCES], rows)


def _sizes(envelope: Envelope) -> str:
    """One row for each member. The JSON has the combinations, and the forces that act together."""
    rows = [
        [name, *(number(peak.value) for along in envelope.member(name) for peak in (along.min, along.max))]
        for name in envelope.frame.members
    ]
    return table(["Member", *(force.replace(" ", f" {side}\n") for force in _FORCES for side in ("min", "max"))], rows)


def stability(found: Stability) -> Iterator[str]:
    yield heading(f"Stability: {found.verdict.value}")
    tilt = found.tilt
    yield remarks(
        [
            f"The frame is {'sway' if found.sway else 'non-sway'}, by {found.basis}. Storeys: {found.storeys}.",
            f"alpha = {found.alpha:.3f} (limit {found.alpha_limit:g}).",
            f"Global tilt: 1/{1 / tilt.theta_a:.0f} with wind, 1/{1 / tilt.theta_alone:.0f} alone.",
        ]
    )
    yield table(
        ["Combination", "gamma_z, cracked (limit 1.1)", "Growth of sway (limit 1.1)"],
        [
            [name, number(value, digits=3), number(found.growth[name], digits=3)]
            for name, value in found.gamma_z.items()
        ],
    )
    yield table(
        ["Combination", "Wind moment (kN.m)", "Tilt moment (kN.m)", "The code takes"],
        [
            [name, number(rule.wind_moment), number(rule.tilt_moment), rule.acts]
            for name, rule in tilt.combinations.items()
        ],
    )
    yield table(
        ["Wind", "Storey", "Height (m)", "Drift at 0.3 of it (mm)", "Limit (mm)"],
        [
            [one.case, Number(one.storey or "all"), number(one.height), number(one.drift, mm), number(one.limit, mm)]
            for one in found.drifts
        ],
    )
    yield remarks(f"- {problem}." for problem in found.problems + found.notes)


def influence_line(name: str, influence: InfluenceLine) -> Iterator[str]:
    where = f"at {influence.node}" if influence.node else f"in {influence.member} at {influence.at:g} m"
    yield heading(f"Influence line {name}: {influence.force} {where}, per kN downwards")
    line = influence.line
    yield f"Least {line.min.value:z.4f} at {line.min.at:.2f} m; greatest {line.max.value:z.4f} at {line.max.at:.2f} m."
    rows = []
    for leg in influence.path:
        distances = leg.start + np.linspace(0, leg.length, 5)
        values = line._on_sides(distances, distances == distances[-1])
        rows += [[leg.member, number(s), number(value, digits=4)] for s, value in zip(distances, values, strict=True)]
    yield table(["Load on", "Along the path (m)", "Value"], rows)


def train(name: str, moving: MovingLoad) -> Iterator[str]:
    yield heading(f"Train {name}" + (f", with {moving.static.name}" if moving.static else ""))
    rows = [
        [leg.member, label, *map(number, (*along.min, *along.max))]
        for leg in moving.path
        for label, along in zip(_FORCES, moving.member(leg.member), strict=True)
    ]
    yield table(["Member", "Force", "Min", "At (m)", "Max", "At (m)"], rows)
    rows = [
        [node, force, *map(number, both)]
        for node in moving.frame.supports
        for force, both in moving.reaction(node).items()
        if any(both)
    ]
    yield table(["Support", "Reaction (kN, kN.m)", "Min", "Max"], rows)
