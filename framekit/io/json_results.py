"""Results as the plain values that `framekit run --json` prints, in base units."""

import math
from itertools import product
from typing import Any

from attrs import asdict

from framekit.codes.stability import Stability
from framekit.column.response import Bend, ColumnResponse
from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.frame.envelopes import Envelope
from framekit.frame.frame_results import FrameResults
from framekit.frame.influence import InfluenceLine
from framekit.frame.moving import MovingLoad
from framekit.frame.results import CaseResult, Displacement, Forces
from framekit.model import Outcome
from framekit.section.results import SectionCheck
from framekit.verdicts import Verdict

Json = dict[str, Any]


def outcome_as_dict(outcome: Outcome) -> Json:
    """What `framekit run --json` prints."""
    found: Json = {}
    if outcome.frame is not None:
        found["frame"] = _frame(outcome.frame)
    if outcome.stability is not None:
        found["stability"] = _stability(outcome.stability)
    if outcome.influence_lines:
        found["influence_lines"] = {name: _influence_line(line) for name, line in outcome.influence_lines.items()}
    if outcome.trains:
        found["trains"] = {name: _train(moving) for name, moving in outcome.trains.items()}
    if outcome.design is not None:
        found["design"] = design_as_dict(outcome.design)
    if outcome.checks:
        found["checks"] = {name: _check(check) for name, check in outcome.checks.items()}
    if outcome.columns:
        found["columns"] = {name: _column(check) for name, check in outcome.columns.items()}
    return found | {"notices": outcome.notices}


def _pick(item: object, *names: str) -> Json:
    return {name: getattr(item, name) for name in names}


def _frame(results: FrameResults) -> Json:
    frame = results.frame
    return {
        "nodes": {name: list(position) for name, position in frame.nodes.items()},
        "combinations": {name: dict(factors) for name, factors in frame.combinations.items()},
        "results": {name: _case(result) for name, result in results.items()},
        "envelope": _envelope(results.envelope()),
    }


def _envelope(envelope: Envelope) -> Json:
    frame, sides = envelope.frame, ("min", "max")
    members, reactions = {name: {} for name in frame.members}, {name: {} for name in frame.supports}  # type: ignore[var-annotated]
    for name, side in product(members, sides):
        for force, along in envelope.member(name)._asdict().items():
            peak = getattr(along, side)
            members[name][f"{force}_{side}"] = _pick(peak, "value", "combination", "at") | peak.forces._asdict()
    for name, side in product(reactions, sides):
        for force, both in envelope.reaction(name).items():
            worst = getattr(both, side)
            reactions[name][f"{force}_{side}"] = _pick(worst, "value", "combination") | worst.together._asdict()
    return {"members": members, "reactions": reactions}


def finite(value: float | None) -> float | None:
    """JSON has no infinity."""
    return value if value is not None and math.isfinite(value) else None


def _stability(stability: Stability) -> Json:
    return {
        "verdict": stability.verdict.value,
        **_pick(stability, "sway", "basis", "sway_is_covered", "storeys", "alpha", "alpha_limit"),
        "gamma_z": {name: finite(value) for name, value in stability.gamma_z.items()},
        "growth": {name: finite(value) for name, value in stability.growth.items()},
        "tilt": asdict(stability.tilt),
        "drifts": [asdict(drift) for drift in stability.drifts],
        "problems": list(stability.problems),
        "notes": list(stability.notes),
    }


def _influence_line(influence: InfluenceLine) -> Json:
    line = influence.line
    distances, values = line.points(101)
    return {"min": line.min._asdict(), "max": line.max._asdict(), "at": distances.tolist(), "values": values.tolist()}


def _train(moving: MovingLoad) -> Json:
    members: Json = {}
    for leg in moving.path:
        members[leg.member] = {}
        for force, along in moving.member(leg.member)._asdict().items():
            at, least, greatest = along.points()
            members[leg.member][force] = {"at": at.tolist(), "min": least.tolist(), "max": greatest.tolist()}
            members[leg.member] |= {f"{force}_min": along.min._asdict(), f"{force}_max": along.max._asdict()}
    reactions = {
        node: {force: both._asdict() for force, both in moving.reaction(node).items()} for node in moving.frame.supports
    }
    return {"members": members, "reactions": reactions}


def _case(result: CaseResult) -> Json:
    frame = result.frame
    members = zip(frame.members, result.end_forces.tolist(), result.extremes("M").tolist(), strict=True)
    found: Json = {
        "nodes": _nodes(result),
        "reactions": {name: result.reaction(name)._asdict() for name in frame.supports},
        "members": {
            name: {"start": Forces(*start)._asdict(), "end": Forces(*end)._asdict(), "M_max": most, "M_min": least}
            for name, (start, end), (least, most) in members
        },
        "gamma_z": finite(result.gamma_z),
        "amplification": result.amplification,
    }
    if frame.analysis.buckling or frame.analysis.order == 2:
        found["buckling_factor"] = result.buckling_factor
        for name in (name for name, member in frame.members.items() if member.kind == "column"):
            found["members"][name]["effective_length"] = result.effective_length(name)
    if frame.analysis.buckling:
        found["buckling_modes"] = [
            {"factor": mode.factor, "nodes": _nodes(mode.shape)} for mode in result.buckling_modes
        ]
    return found


def _nodes(result: CaseResult) -> Json:
    moved = zip(result.frame.nodes, result.displacements.tolist(), strict=True)
    return {name: Displacement(*values)._asdict() for name, values in moved}


def _resists(check: SectionCheck | ColumnCheck) -> bool | None:
    """A pattern that was sized neither resists nor fails."""
    return None if check.verdict is Verdict.SIZED else check.resists


def _check(check: SectionCheck) -> Json:
    bars = check.state.bars if check.state else ()
    return {
        "verdict": check.verdict.value,
        "resists": _resists(check),
        **_pick(
            check, "utilisation", "M_Rd", "domain", "curvature", "neutral_axis_depth", "As_required", "As_provided"
        ),
        "bars": [_pick(bar, "x", "y", "area", "strain", "stress", "force") for bar in bars],
    }


def _column(check: ColumnCheck) -> Json:
    return {
        "verdict": check.verdict.value,
        "resists": _resists(check),
        **_pick(check, "ok", "failure", "method", "reason", "gamma_n", "gamma_n1", "Nd", "governing"),
        **_pick(check, "utilisation", "code_envelope", "As_required", "As_min"),
        "As_provided": check.column.section.As,
        "x": asdict(check.x),
        "y": asdict(check.y),
        "demands": [_pick(demand, "name", "Nd", "Mx", "My", "utilisation") for demand in check.demands],
        "responses": {name: _response(response) for name, response in check.responses.items()},
        "problems": list(check.problems),
        "notes": list(check.notes),
    }


def _response(response: ColumnResponse) -> Json:
    def along(bend: Bend) -> Json:
        values = {key: getattr(bend, key) for key in ("z", "M1", "M", "displacement")}
        return {key: None if value is None else value.tolist() for key, value in values.items()}

    return {"x": along(response.x), "y": along(response.y)}


def design_as_dict(design: FrameDesign) -> Json:
    steel = [{"diameter": size, "mass": mass} for size, mass in design.steel.items()]
    is_own = design.results._given.analysis == design._given.analysis
    return {
        "verdict": design.verdict.value,
        **_pick(design, "ok", "basis", "cover", "steel_mass", "concrete_volume", "formwork_area", "cost"),
        "steel": steel,
        "members": {name: _member(member) for name, member in design.members.items()},
        "stability": _stability(design.stability) if design.stability else None,
        "frame": None if is_own else _frame(design.results),
        "service_combinations": {kind: dict(rows) for kind, rows in design.service_combinations._asdict().items()},
        "problems": list(design.problems),
        "left_out": list(design.left_out),
    }


def _member(design: BeamDesign | ColumnDesign) -> Json:
    found = {
        "verdict": design.verdict.value,
        **_pick(design, "kind", "ok", "governing", "group", "chosen", "Asw"),
        "utilisation": finite(design.utilisation),
        "steel_mass": design.quantities.steel_mass,
    }
    if isinstance(design, BeamDesign):
        found |= _pick(design, "As_top", "As_bottom", "deflection", "crack_width")
        found |= {name: [asdict(one) for one in getattr(design, name)] for name in ("bars", "stirrups")}
        found |= {"skin": asdict(design.skin) if design.skin else None}
    else:
        found |= _pick(design, "As_required", "As_provided")
        found |= {"bars": [_pick(bar, "x", "y", "diameter") | {"area": bar.As} for bar in design.bars]}
        found |= {"ties": asdict(design.ties) if design.ties else None}
        found |= {"check": _column(design.check) if design.check is not None else None}
    return found | {name: list(getattr(design, name)) for name in ("members", "problems", "advice", "notes")}
