"""A frame's analysis, with any of a design code's rules that its options ask for."""

from typing import Any

from attrs import asdict, evolve

from framekit.codes import code_named
from framekit.codes.protocol import Code
from framekit.errors import InputError
from framekit.frame.frame_results import FrameResults
from framekit.frame.influence import InfluenceLine, Influences, path_of
from framekit.frame.model import Frame
from framekit.frame.moving import MovingLoad
from framekit.frame.notices import notices
from framekit.frame.options import Analysis
from framekit.frame.solving import Solver, solve
from framekit.frame.threads import one_thread
from framekit.frame.trains import LoadTrain
from framekit.materials import Concrete
from framekit.validation import Names, from_keys, instance_of

_CODE_RULES = ("cracked", "rigid_ends", "tilt", "amplify")
_a_frame = instance_of(Frame, "a Frame")


@one_thread()
def analyse(frame: Frame, **options: Any) -> FrameResults:
    """Solve every case and combination. Keywords override the frame's own analysis options.

    In second order each combination is solved by itself, and cases only if there is no combination.
    """
    given = _a_frame(frame, "frame").copy()
    given.analysis = from_keys(Analysis, asdict(given.analysis) | options)
    solved = modelled(given)
    if not solved.cases:
        Solver.of(solved)  # a mechanism is the greater fault
        raise InputError("the frame has no load case; add one")
    solver, results = solve(solved)
    if given.analysis.amplify:
        for name, factor in _code_of(given)._rules.amplification(given).items():
            results[name] = solver.amplified(results[name], factor)
    return FrameResults(solved, given, results, tuple(notices(solved, results)))


def influence_line(
    frame: Frame,
    force: str,
    *,
    path: Names,
    member: str | None = None,
    at: float | None = None,
    node: str | None = None,
) -> InfluenceLine:
    """Of "N", "V" or "M" at the length `at` along a `member`, or of the reaction "fx", "fy" or "mz" at a `node`.

    A load of 1 kN acts downwards and travels along the `path`, a list of members. The analysis is first-order.
    """
    return _influences(frame, path).line(force, member, at, node)


def moving_load(frame: Frame, train: LoadTrain, *, path: Names, static: str | None = None) -> MovingLoad:
    """The envelopes of a train that crosses the `path` in both directions, added to the result named `static`."""
    instance_of(LoadTrain, "a LoadTrain")(train, "train")
    influences = _influences(frame, path)
    if frame.analysis.order == 2:
        raise InputError("a train's effects are added up, which holds only in first order; set order = 1")
    return MovingLoad(train, None if static is None else analyse(frame)[static], influences)


def _influences(frame: Frame, path: Names) -> Influences:
    solved = modelled(_a_frame(frame, "frame"))
    return Influences(Solver.of(solved), path_of(solved, path))


def modelled(frame: Frame) -> Frame:
    """A copy with the code's rules applied, and so no longer among its options."""
    has_rules = any(getattr(frame.analysis, rule) for rule in _CODE_RULES)
    ruled = (_code_of(frame)._rules.modelled(frame) if has_rules else frame).copy()
    ruled.analysis = evolve(frame.analysis, cracked=False, rigid_ends=False, tilt=False, amplify=False)
    return ruled


def _code_of(frame: Frame) -> Code:
    """The code that made the frame's concrete."""
    for member in frame.members.values():
        material = member.section_at(0.5, bars=False).material
        if isinstance(material, Concrete) and material.code is not None:
            return code_named(material.code)
    asked = " and ".join(rule for rule in _CODE_RULES if getattr(frame.analysis, rule))
    raise InputError(f"analysis: {asked} is a design code's rule for concrete; give the members a concrete grade")
