"""Results that show themselves in Jupyter. Their own layers may not import the report, so it is attached from here."""

from framekit.codes.comparison.table import MethodComparison
from framekit.codes.stability import Stability
from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.frame.frame_results import FrameResults
from framekit.frame.results import CaseResult
from framekit.joint_study import JointStudy
from framekit.model import Outcome
from framekit.section.results import SectionCheck

_OF_FRAMES = (Outcome, FrameDesign, FrameResults, CaseResult, Stability, JointStudy)
_OF_MEMBERS = (BeamDesign, ColumnDesign, ColumnCheck, SectionCheck, MethodComparison)


def attach() -> None:
    for kind in (*_OF_FRAMES, *_OF_MEMBERS):
        setattr(kind, "_repr_html_", _repr_html_)  # noqa: B010


def _repr_html_(result: object) -> str:
    from framekit.report.chapters.glance import glance
    from framekit.report.html import fragment

    return fragment(glance(result))
