"""What a notebook shows of one result: less than the report, and quicker."""

from framekit.codes.comparison.table import MethodComparison
from framekit.codes.stability import Stability
from framekit.column.results import ColumnCheck
from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.frame.frame_results import FrameResults
from framekit.frame.results import CaseResult
from framekit.joint_study import JointStudy
from framekit.model import Outcome
from framekit.report.chapters import checks, forces
from framekit.report.chapters.members import line
from framekit.report.chapters.moving import moving_loads
from framekit.report.chapters.stability import stability
from framekit.report.chapters.study import study_summary
from framekit.report.chapters.summary import summary
from framekit.report.chapters.whole import as_outcome
from framekit.report.document import Block, Chapter, Remarks
from framekit.section.results import SectionCheck


def glance(result: object) -> Chapter:
    match result:
        case Outcome() | FrameDesign():
            return _outcome(as_outcome(result))
        case BeamDesign() | ColumnDesign():
            # It does not know which of its span's members it is.
            return line({" / ".join(result.members): result}, None)
        case ColumnCheck():
            return checks.single_column(result)
        case SectionCheck():
            return checks.section_check(result)
        case FrameResults():
            return Chapter("Forces", [*forces.tables(result), Remarks(result.notices, "Notices")])
        case CaseResult():
            alone = {result.name: result}
            tables = [forces.sway_table(alone, result.frame), *forces.case_tables(alone, result.frame)]
            return Chapter("Forces under", tables, result.name)
        case Stability():
            return stability(result)
        case JointStudy():
            return study_summary(result)
    assert isinstance(result, MethodComparison)
    return checks.comparison(result)


def _outcome(outcome: Outcome) -> Chapter:
    first = summary(outcome)
    analysed: list[Block] = [*forces.tables(outcome.frame)] if outcome.frame and outcome.design is None else []
    return Chapter(first.title, [*first.blocks, *analysed, *moving_loads(outcome)], verdict=first.verdict)
