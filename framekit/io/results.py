"""Any result as plain data."""

from framekit.design.results import FrameDesign
from framekit.errors import InputError
from framekit.io.json_results import Json, design_as_dict, finite, outcome_as_dict
from framekit.joint_study import JointStudy, Variant
from framekit.model import Outcome

_FIGURES = "beam_end_moment beam_span_moment column_moment drift gamma_z buckling_factor steel_mass cost"


def as_dict(result: Outcome | FrameDesign | JointStudy) -> Json:
    """What `framekit run --json` or `framekit joints --json` prints; of a design, what stands under "design"."""
    if isinstance(result, JointStudy):
        return {"variants": list(map(_variant, result.variants)), "joints": list(map(list, result.joints))}
    if isinstance(result, FrameDesign):
        return design_as_dict(result)
    if not isinstance(result, Outcome):
        raise InputError(f"as_dict takes what a model's run(), design_frame or compare_joints returns, not {result!r}")
    return outcome_as_dict(result)


def _variant(one: Variant) -> Json:
    figures = {name: finite(getattr(one, name)) for name in _FIGURES.split()}
    given = {"fixity": one.fixity, "stiffness": one.stiffness, "joint_class": one.joint_class, "error": one.error}
    return given | figures | (outcome_as_dict(one.outcome) if one.outcome else {})
