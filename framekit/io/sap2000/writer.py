"""A `Model` in, the text of a SAP2000 .s2k file out."""

from collections.abc import Mapping

from framekit.design.analysis import modelled
from framekit.errors import InputError
from framekit.frame.elements import Elements
from framekit.frame.loading import load_cuts, loading_of
from framekit.frame.model import Frame
from framekit.frame.skeleton import Skeleton
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.source import PROGRAM
from framekit.io.sap2000.writing.definitions import Definitions
from framekit.io.sap2000.writing.joints import write_joints
from framekit.io.sap2000.writing.loads import LoadWriter
from framekit.io.sap2000.writing.members import write_members
from framekit.io.sap2000.writing.output import Output
from framekit.model import Model
from framekit.section.section import Section

# The oldest version whose files were at hand. Later ones translate a file of an earlier one.
_VERSION = "16.1.1"
_UNTESTED = (
    "this .s2k is tested only against framekit's own reader and the form of real files, not in SAP2000 itself; "
    "check the model after importing it"
)


def model_as_s2k(model: Model) -> tuple[str, list[str]]:
    """The frame in the XZ plane, in kN and m; and notices of what is approximated or left out."""
    if model.frame is None:
        raise InputError("an .s2k file holds a frame, and this model has none; write it as .toml instead")
    given = model.frame
    if model.code and model._generates_combinations and given.cases and not given.combinations:
        given = model.code.with_combinations(given)
    frame, output = modelled(given), Output()
    skeleton = Skeleton.of(frame)
    elements = Elements.of(frame, skeleton.lengths, load_cuts(frame, skeleton))
    if frame.cases:
        loading_of(frame, skeleton, elements.pieces, elements.compliance)  # refuses loads that lack a property

    output.notices.add(_UNTESTED)
    _notice_left_out(output.notices, model, given)
    output.add("PROGRAM CONTROL", ProgramName=PROGRAM, Version=_VERSION, CurrUnits="KN, m, C")
    output.add("ACTIVE DEGREES OF FREEDOM", UX=True, UY=False, UZ=True, RX=False, RY=True, RZ=False)
    origin = dict.fromkeys(("X", "Y", "Z", "AboutZ", "AboutY", "AboutX"), 0.0)
    output.add("COORDINATE SYSTEMS", Name="GLOBAL", Type="Cartesian", **origin)
    joints = write_joints(output, frame)
    members = write_members(output, frame, elements, joints, Definitions(output, model))
    loads = LoadWriter(output, frame, elements, joints, members)
    loads.write()
    _notice_renamed(output.notices, "node", joints)
    _notice_renamed(output.notices, "member", {name: member.label for name, member in members.items()})
    _notice_renamed(output.notices, "case", loads.labels)
    return output.text(), output.notices.texts()


def _notice_left_out(notices: Notices, model: Model, frame: Frame) -> None:
    analysis, profiles = frame.analysis, [member.profile for member in frame.members.values()]
    sections = [*model.sections.values(), *(profile for profile in profiles if isinstance(profile, Section))]
    left_out = {
        "design": model.design is not None,
        "the stability check": model.stability is not None,
        "checks": model.checks,
        "columns": model.columns,
        "trains": model.trains,
        "influence lines": model.influence_lines,
        "bars": any(section.bars for section in sections),
        "buckling": analysis.buckling,
    }
    if named := [name for name, is_there in left_out.items() if is_there]:
        notices.add(f"left out, since only the frame and its loads are written: {', '.join(named)}")
    if analysis.order == 2 or analysis.amplify:
        notices.add("second order is left out: the cases are linear, so SAP2000 will give first-order results")
    if rules := [rule for rule in ("cracked", "rigid_ends", "tilt") if getattr(analysis, rule)]:
        notices.add(f"the code's rules ({', '.join(rules)}) are written as fixed modifiers, offsets and loads")


def _notice_renamed(notices: Notices, kind: str, labels: Mapping[str, str]) -> None:
    for name, label in labels.items():
        if name != label:
            notices.add("renamed, since SAP2000's labels have no double quotes and ignore letter case", kind, name)
