"""What comes of running the whole model: its design, one of its columns, and its report."""

from collections import Counter
from functools import lru_cache

from attrs import asdict

from framekit.app.endpoints import Json
from framekit.app.frame.requests import frame_of, locating, read_model, text_in
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.errors import InputError
from framekit.io.documents import document_of
from framekit.model import ColumnRequest, Model, Outcome
from framekit.report.language import translate
from framekit.report.writing import report_page
from framekit.section.section import Section
from framekit.validation import look_up
from framekit.verdicts import Verdict


def designed(asked: Json, lang: str) -> Json:
    outcome = _outcome(text_in(asked, "document"))
    design = _design_of(outcome)
    return {
        "verdict": design.verdict.value,
        "basis": translate(design.basis, lang),
        "problems": [translate(one, lang) for one in design.problems],
        "notices": [translate(one, lang) for one in design.notices],
        "leftOut": [translate(one, lang) for one in design.left_out],
        "steel": design.steel_mass,
        "concrete": design.concrete_volume,
        "cost": design.cost,
        "stability": outcome.stability.verdict.value if outcome.stability else None,
        "others": [
            [name, one.verdict.value] for part in (outcome.checks, outcome.columns) for name, one in part.items()
        ],
        "members": [[name, _member(member, lang)] for name, member in design.members.items()],
    }


def column(asked: Json, lang: str) -> Json:
    """A model for the column page: the storey's column with its bars, under each combination."""
    outcome, name = _outcome(text_in(asked, "document")), text_in(asked, "member")
    design = _design_of(outcome)
    member = look_up(design.members, name, "member")
    if not isinstance(member, ColumnDesign) or not member.loadings:
        raise InputError(f"member '{name}' has no column check to open")
    columns = {key: ColumnRequest(one, design.options._of_columns) for key, one in member.loadings.items()}
    document = document_of(Model(code=outcome.model.code, columns=columns))
    return {"name": name, "document": document, "isHeaviest": _is_heaviest(member), "beyond": _beyond(member)}


def report(asked: Json, lang: str) -> Json:
    outcome, title = _outcome(text_in(asked, "document")), text_in(asked, "name", "")
    return {"html": report_page(outcome, lang, title)}


@lru_cache(maxsize=1)  # the columns and the report are those of the design on the screen
def _outcome(text: str) -> Outcome:
    model = read_model(text)
    frame = frame_of(model)
    with locating(frame.nodes, frame.members):
        return model.run()


def _design_of(outcome: Outcome) -> FrameDesign:
    if outcome.design is None:
        raise InputError("the model does not ask for a design; add a [design] table")
    return outcome.design


def _is_heaviest(storey: ColumnDesign) -> bool:
    """No layout resists, so the check is of the last one tried."""
    return not storey.bars and storey.section is not None and storey.section.As is not None


def _beyond(storey: ColumnDesign) -> Json | None:
    """What the design found and a column check cannot, such as shear: the column page would call it ok."""
    checked = storey.check.problems if storey.check is not None else ()
    is_told = _is_heaviest(storey) and storey.check is not None and not storey.check.resists
    problems = [one for one in storey.problems[is_told:] if not one.endswith(tuple(checked))]
    if not problems:
        return None
    return {
        "verdict": storey.verdict,
        "utilisation": None if storey.verdict is Verdict.NOT_CHECKED else storey.utilisation,
        # The page keeps them over a change of language.
        "problems": {lang: [translate(one, lang) for one in problems] for lang in ("en", "pt")},
    }


def _member(member: BeamDesign | ColumnDesign, lang: str) -> Json:
    remarks = {"problems": member.problems, "advice": member.advice, "notes": member.notes}
    return {
        "kind": member.kind,
        "verdict": member.verdict.value,
        "utilisation": member.utilisation,
        "governing": member.governing,
        "section": _outline(member.section) if member.section else None,
        **{key: [translate(one, lang) for one in said] for key, said in remarks.items()},
        **(_beam(member) if isinstance(member, BeamDesign) else _column(member)),
    }


def _beam(beam: BeamDesign) -> Json:
    return {
        "bars": [asdict(group) for group in beam.bars],
        "stirrups": [asdict(stretch) for stretch in beam.stirrups],
        "skin": asdict(beam.skin) if beam.skin else None,
        "As_top": beam.As_top,
        "As_bottom": beam.As_bottom,
        "deflection": beam.deflection,
        "crack_width": beam.crack_width,
    }


def _column(storey: ColumnDesign) -> Json:
    sizes = Counter(bar.diameter for bar in storey.bars)
    return {
        "bars": [{"count": count, "diameter": diameter} for diameter, count in sizes.items()],
        "ties": asdict(storey.ties) if storey.ties else None,
        "As_required": storey.As_required,
        "As_provided": storey.As_provided,
        "opens": storey.check is not None,
    }


def _outline(section: Section) -> Json:
    rings = [section.polygon.outline, *section.polygon.holes]
    return {"rings": rings, "bars": [[bar.x, bar.y, bar.diameter] for bar in section.bars]}
