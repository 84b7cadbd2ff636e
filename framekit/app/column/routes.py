"""The column page's routes. Most take the `column`, and the index of a load `case`."""

import math

from starlette.routing import Route

from framekit.app.column import charts, checks, opening, saving, sections
from framekit.app.column.jobs import job_of, profile_of
from framekit.app.column.states import state_towards
from framekit.app.endpoints import FieldError, Json, endpoint
from framekit.codes.nbr6118.column_options import METHODS
from framekit.errors import FramekitError
from framekit.io.check_tables import read_column
from framekit.io.schema import table
from framekit.io.toml_writer import dumps
from framekit.report.language import translate
from framekit.report.writing import report_page
from framekit.section.demands import worst_demand
from framekit.validation import number, whole_number
from framekit.verdicts import Verdict


def section(asked: Json, lang: str) -> Json:
    """Bars that do not fit are drawn all the same, so that they can be moved."""
    given = table(asked.get("column"), "column")
    if given.get("varying") is not None:
        named, profile = profile_of(given)
        unloaded = read_column({**profile, "Nd": 0, "le_x": 1, "le_y": 1}, named, sections.code_of(given))
        return sections.drawing(unloaded.column.section)
    bare, bars = sections.bare_section(given), []
    if given.get("bars") is None:
        return sections.drawing(bare)
    try:
        bars = sections.bars_of(given, bare.polygon)
        return sections.drawing(sections.with_bars(bare, bars, is_placed=given["bars"]["rule"] == "placed"))
    except FieldError as error:
        return sections.drawing(bare, bars) | {"misfit": {"field": error.field, "message": translate(str(error), lang)}}


def check(asked: Json, lang: str) -> Json:
    """Every case's verdict by the chosen method, and the chart of one case: without a `case`, the worst."""
    job = job_of(asked.get("column"))
    every = [job.check(case) for case in range(len(job.columns))]
    worst = checks.worst_of(every)
    case = worst if asked.get("case") is None else whole_number(asked["case"], "case", 0, len(every) - 1)
    shown = every[case]
    drawn = charts.drawn_section(shown)
    demand = worst_demand(shown.demands) if shown.demands else None
    return {
        "cases": [checks.verdict_of(one, lang) for one in every],
        "worst": worst,
        "case": case,
        "section": sections.drawing(shown.column.section),
        "chosen": checks.by_method(shown, lang),
        "envelopes": charts.envelopes(job.code, drawn, shown.Nd),
        "worst_angle": math.atan2(demand.My, demand.Mx) if demand else 0.0,
        **checks.calculation(shown, lang),
    }


def methods(asked: Json, lang: str) -> Json:
    """What takes longer: every method, the general method's shapes, and the moment-curvature diagrams."""
    job, case = job_of(asked.get("column")), asked.get("case", 0)
    chosen, rows, shapes = job.check(case), [], []
    for method in METHODS[1:]:
        try:
            found = chosen if method == chosen.method else job.check(case, method)
        except FramekitError as error:
            rows.append({"method": method, "verdict": Verdict.NOT_CHECKED, "problems": [translate(str(error), lang)]})
            continue
        rows.append(checks.by_method(found, lang))
        shapes += charts.shapes(found)
    drawn = charts.drawn_section(chosen)
    curvatures = charts.curvatures(job.code, drawn.section, chosen) if drawn else []
    return {"methods": rows, "shapes": shapes, "curvatures": curvatures}


def state(asked: Json, lang: str) -> Json:
    """The point of the real envelope at an `angle` from Mx towards My."""
    shown, angle = job_of(asked.get("column")).check(asked.get("case", 0)), number(asked.get("angle"), "angle")
    drawn = charts.drawn_section(shown)
    return {"state": drawn and state_towards(drawn.section, shown.Nd, angle)}


def open_model(asked: Json, lang: str) -> Json:
    model = opening.model_of(asked)
    return opening.forms_of(model) | {"notices": [translate(notice, lang) for notice in model.notices]}


def save(asked: Json, lang: str) -> Json:
    return {"text": dumps(saving.model_with(asked.get("columns")))}


def report(asked: Json, lang: str) -> Json:
    model = saving.model_with([asked.get("column")])
    return {"text": report_page(model.run(), lang, asked["column"]["name"])}


ROUTES: list[Route] = [
    endpoint("/api/column/section", section),
    endpoint("/api/column/check", check),
    endpoint("/api/column/methods", methods),
    endpoint("/api/column/state", state),
    endpoint("/api/column/open", open_model),
    endpoint("/api/column/save", save),
    endpoint("/api/column/report", report),
]
