"""Results as the plain values that `framekit run --json` prints, in base units."""

from typing import Any

from attrs import asdict

from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign
from framekit.frame.results import CaseResult, Displacement, Forces, FrameResults
from framekit.model import Outcome
from framekit.section.results import SectionCheck
from framekit.verdicts import Verdict

Json = dict[str, Any]


def as_dict(outcome: Outcome) -> Json:
    """What `framekit run --json` prints."""
    found: Json = {}
    if outcome.frame is not None:
        found["frame"] = _frame(outcome.frame)
    if outcome.design is not None:
        found["design"] = {"members": {name: _member(design) for name, design in outcome.design.members.items()}}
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
    }


def _case(result: CaseResult) -> Json:
    frame = result.frame
    nodes = zip(frame.nodes, result.displacements.tolist(), strict=True)
    members = zip(frame.members, result.end_forces.tolist(), result.extremes("M").tolist(), strict=True)
    return {
        "nodes": {name: Displacement(*moved)._asdict() for name, moved in nodes},
        "reactions": {name: result.reaction(name)._asdict() for name in frame.supports},
        "members": {
            name: {"start": Forces(*start)._asdict(), "end": Forces(*end)._asdict(), "M_max": most, "M_min": least}
            for name, (start, end), (least, most) in members
        },
    }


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
        **_pick(check, "ok", "failure", "method", "gamma_n", "utilisation", "governing", "As_required", "As_min"),
        "As_provided": check.column.section.As,
        "x": asdict(check.x),
        "y": asdict(check.y),
        "demands": [_pick(demand, "name", "Nd", "Mx", "My", "utilisation") for demand in check.demands],
        "problems": list(check.problems),
        "notes": list(check.notes),
    }


def _member(design: BeamDesign | ColumnDesign) -> Json:
    found = {"verdict": design.verdict.value, **_pick(design, "kind", "ok", "utilisation", "governing")}
    if isinstance(design, BeamDesign):
        found |= _pick(design, "As_top", "As_bottom")
    else:
        found |= _pick(design, "As_required", "As_provided")
        found |= {"members": list(design.members), "check": _column(design.check) if design.check else None}
    return found | {name: list(getattr(design, name)) for name in ("problems", "notes", "unchecked")}
