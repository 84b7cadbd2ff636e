"""Any result as plain data."""

from framekit.errors import InputError
from framekit.io.json_results import Json, outcome_as_dict
from framekit.io.study_results import study_as_dict
from framekit.joint_study import JointStudy
from framekit.model import Outcome


def as_dict(result: Outcome | JointStudy) -> Json:
    """What `framekit run --json` or `framekit joints --json` prints."""
    if isinstance(result, JointStudy):
        return study_as_dict(result)
    if not isinstance(result, Outcome):
        raise InputError(f"as_dict takes what a model's run() or compare_joints returns, not {result!r}")
    return outcome_as_dict(result)
