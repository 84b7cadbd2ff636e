"""Every picture of an outcome, as files in one folder."""

import math
import os
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.errors import InputError
from framekit.files import replacing
from framekit.frame.frame_results import FrameResults
from framekit.joint_study import JointStudy
from framekit.model import Outcome
from framekit.plot.beams import beam_steel
from framekit.plot.buckling import buckling_mode
from framekit.plot.checks import VIEWS, section_check
from framekit.plot.column_shapes import column_shape
from framekit.plot.columns import column
from framekit.plot.deflections import deformed
from framekit.plot.diagrams import FORCES, diagram
from framekit.plot.elevations import beam_bars
from framekit.plot.file_names import file_names
from framekit.plot.frame_sheet import frame_page
from framekit.plot.frames import frame
from framekit.plot.influence import influence_line
from framekit.plot.member_sections import member_section
from framekit.plot.pages import CHART_PAGE, COLUMN_PAGE, ELEVATION_PAGE, SECTION_PAGE, SHAPE_PAGE, SPAN_PAGE, Page
from framekit.plot.sections import section
from framekit.plot.storeys import drift_page, drifts
from framekit.plot.studies import joint_study, study_page
from framekit.plot.subjects import Drawable, given_cases
from framekit.plot.utilisations import utilisation, utilisation_page
from framekit.section.polygon import Polygon
from framekit.validation import instance_of

_DPI = 120


class _Picture(NamedTuple):
    subject: tuple[str, str, str]  # kind, name and view
    page: Page
    draw: Callable[..., Axes]


def save_all(outcome: Outcome, folder: str | os.PathLike[str]) -> list[Path]:
    """Write a PNG of everything in the outcome, and return the paths. It opens no window and leaves no figure."""
    instance_of(Outcome, "what a model's run() returns")(outcome, "outcome")
    if not isinstance(folder, str | os.PathLike):
        raise InputError(f'folder must be a path, such as "plots", not {folder!r}')
    pictures = [*_of_frame(outcome), *_of_concrete(outcome)]
    paths = [Path(folder, name) for name in file_names(picture.subject for picture in pictures)]
    for picture, path in zip(pictures, paths, strict=True):
        _save(picture.page, picture.draw, path)
    return paths


def save_study(study: JointStudy, path: Path) -> None:
    _save(study_page(study), partial(joint_study, study), path)


def _save(page: Page, draw: Callable[..., Axes], path: Path) -> None:
    figure = Figure()
    draw(ax=page.axes_on(figure))
    with replacing(path) as draft:
        figure.savefig(draft, format="png", dpi=_DPI)


def _of_frame(outcome: Outcome) -> Iterator[_Picture]:
    model = outcome.model.frame if outcome.frame is None else outcome.frame.frame
    if model is None:
        return
    page = frame_page(model)
    yield _Picture(("model", "", ""), page, partial(frame, model))
    for name in given_cases(model):
        yield _Picture(("loads", name, ""), page, partial(frame, model, name))
    if outcome.frame is not None:
        yield from _of_results(outcome.frame, page)
    for name, line in outcome.influence_lines.items():
        yield _Picture(("influence", name, ""), page, partial(influence_line, line, name=name))
    for name, moving in outcome.trains.items():
        yield from _of_forces("train", name, moving, page)
    if outcome.stability is not None:
        yield _Picture(("drifts", "", ""), drift_page(outcome.stability), partial(drifts, outcome.stability))


def _of_results(results: FrameResults, page: Page) -> Iterator[_Picture]:
    # Generated combinations are too many to draw one by one; the one nearest to buckling keeps its modes.
    is_generated, cases = results.frame._is_generated, given_cases(results.frame)
    weakest = min(results, key=lambda name: results[name].buckling_factor or math.inf)
    for name, result in results.items():
        is_drawn = not is_generated or name in cases
        if is_drawn:
            yield _Picture(("result", name, "deformed"), page, partial(deformed, result))
            yield from _of_forces("result", name, result, page)
        for mode in range(1, len(result.buckling_modes) + 1) if is_drawn or name == weakest else ():
            yield _Picture(("buckling", name, str(mode)), page, partial(buckling_mode, result, mode))
    if is_generated or len(results.frame.combinations) > 1:
        yield from _of_forces("envelope", "", results.envelope(), page)


def _of_forces(kind: str, name: str, result: Drawable, page: Page) -> Iterator[_Picture]:
    for force in FORCES:
        yield _Picture((kind, name, force), page, partial(diagram, result, force, name=name))


def _of_concrete(outcome: Outcome) -> Iterator[_Picture]:
    for name, given in outcome.model.sections.items():
        if isinstance(given.shape, Polygon):
            yield _Picture(("section", name, ""), SECTION_PAGE, partial(section, given, name=name))
    for name, check in outcome.checks.items():
        for view in VIEWS:
            draw = partial(section_check, outcome.model.checks[name].section, check, view, name=name)
            yield _Picture(("check", name, view), CHART_PAGE, draw)
    for name, checked in outcome.columns.items():
        yield from _of_column("column", name, checked)
    if outcome.design is not None:
        yield from _of_design(outcome.design)


def _of_design(design: FrameDesign) -> Iterator[_Picture]:
    yield _Picture(("utilisation", "", ""), utilisation_page(design.results.frame), partial(utilisation, design))
    for name, member in design.members.items():
        if member.section is not None:
            draw = partial(member_section, member, design.cover, name=name)
            yield _Picture(("design", name, "section"), SECTION_PAGE, draw)
        if isinstance(member, BeamDesign):
            yield _Picture(("design", name, ""), SPAN_PAGE, partial(beam_steel, member, name=name))
            if member.bars:
                yield _Picture(("design", name, "bars"), ELEVATION_PAGE, partial(beam_bars, member, name=name))
        else:
            yield from _of_column("design", name, member)


def _of_column(kind: str, name: str, checked: ColumnCheck | ColumnDesign) -> Iterator[_Picture]:
    yield _Picture((kind, name, ""), COLUMN_PAGE, partial(column, checked, name=name))
    check = checked if isinstance(checked, ColumnCheck) else checked.check
    if check is not None and check.responses:
        yield _Picture((kind, name, "shape"), SHAPE_PAGE, partial(column_shape, checked, name=name))
