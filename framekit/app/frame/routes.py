"""The frame page's routes."""

from starlette.routing import Route

from framekit.app.endpoints import Json, endpoint
from framekit.app.frame import analysis, designs, joints, starts
from framekit.app.frame.requests import read_model, text_in
from framekit.io.toml_writer import dumps


def saved(asked: Json, lang: str) -> Json:
    return {"toml": dumps(read_model(text_in(asked, "document")))}


ROUTES: list[Route] = [
    endpoint("/api/frame/example", starts.example),
    endpoint("/api/frame/regular", starts.regular),
    endpoint("/api/frame/open", starts.opened_file),
    endpoint("/api/frame/grade", starts.graded),
    endpoint("/api/frame/analyse", analysis.analysed),
    endpoint("/api/frame/joints", joints.joints_at),
    endpoint("/api/frame/design", designs.designed),
    endpoint("/api/frame/column", designs.column),
    endpoint("/api/frame/report", designs.report),
    endpoint("/api/frame/save", saved),
]
