"""What follows each edit: one diagram to draw, and the tables of one case, combination or envelope."""

from functools import lru_cache

import numpy as np

from framekit.app.endpoints import Json
from framekit.app.frame.joints import common_fixity
from framekit.app.frame.requests import frame_of, locating, read_model, text_in
from framekit.design.analysis import analyse
from framekit.frame.envelopes import Envelope
from framekit.frame.frame_results import FrameResults
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult, Forces
from framekit.report.language import translate
from framekit.validation import choice

ENVELOPE = ""  # no case can have this name
_MANY_MEMBERS = 300


def analysed(asked: Json, lang: str) -> Json:
    """`shown` names a result; one that the model no longer has gives the first. Each range is [least, greatest]."""
    diagram = choice(text_in(asked, "diagram", "none"), "diagram", (*Forces._fields, "deformed", "none"))
    given, results = _solved(text_in(asked, "document"))
    frame, shown = results.frame, next(iter(results)) if asked.get("shown") is None else text_in(asked, "shown")
    if shown != ENVELOPE and shown not in results:
        shown = next(iter(results))
    envelope = results.envelope(None if shown == ENVELOPE else [shown])
    chosen = [results[name] for name in envelope.names]
    count = 11 if len(frame.members) > _MANY_MEMBERS else 41
    answer = {
        "shown": shown,
        "diagram": diagram,
        "cases": [name for name in results if name in frame.cases],
        "combinations": [[name, list(factors.items())] for name, factors in frame.combinations.items()],
        "members": [[name, _extremes(envelope, name)] for name in frame.members],
        "nodes": [[name, _at_node(envelope, name)] for name in frame.nodes],
        "bucklingFactor": min((one.buckling_factor for one in chosen if one.buckling_factor), default=None),
        "fixity": common_fixity(given),
        "notices": [translate(notice, lang) for notice in results.notices],
    }
    if diagram == "deformed":
        # An envelope has no shape of its own.
        furthest = max(chosen, key=lambda one: np.abs(one.displacements[:, :2]).max())
        return answer | {"shapeOf": furthest.name, "lines": [_shape(furthest, name, count) for name in frame.members]}
    if diagram == "none":
        return answer | {"lines": []}
    if len(chosen) == 1:
        return answer | {"lines": [_line(chosen[0], name, diagram, count) for name in frame.members]}
    return answer | {"lines": [_band(envelope, name, diagram, count) for name in frame.members]}


@lru_cache(maxsize=2)  # so that another diagram of the same model is not solved again
def _solved(text: str) -> tuple[Frame, FrameResults]:
    model = read_model(text)
    given = frame_of(model)
    with locating(given.nodes, given.members):
        if model.code and model._generates_combinations and given.cases and not given.combinations:
            return given, analyse(model.code.with_combinations(given))
        return given, analyse(given)


def _extremes(envelope: Envelope, name: str) -> Json:
    return {key: [force.min.value, force.max.value] for key, force in envelope.member(name)._asdict().items()}


def _at_node(envelope: Envelope, name: str) -> Json:
    ranges = envelope.node(name) | (envelope.reaction(name) if name in envelope.frame.supports else {})
    return {key: [least.value, greatest.value] for key, (least, greatest) in ranges.items()}


def _line(result: CaseResult, name: str, force: str, count: int) -> Json:
    x, values = getattr(result.member(name), force).points(count)
    return {"member": name, "x": x, "curves": [values]}


def _band(envelope: Envelope, name: str, force: str, count: int) -> Json:
    x, *curves = getattr(envelope.member(name), force).points(count)
    return {"member": name, "x": x, "curves": curves}


def _shape(result: CaseResult, name: str, count: int) -> Json:
    member = result.member(name)
    x = np.linspace(0, member.length, count)
    return {"member": name, "x": x, "curves": [member.ux(x), member.uy(x)]}
