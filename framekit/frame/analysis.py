"""From a frame to its results."""

from typing import Any

import numpy as np
from attrs import asdict

from framekit.arrays import Array
from framekit.errors import InputError, MechanismError
from framekit.frame.elements import Elements
from framekit.frame.loading import Loading, load_cuts, loading_of
from framekit.frame.model import Frame
from framekit.frame.options import Analysis
from framekit.frame.results import CaseResult, FrameResults
from framekit.frame.skeleton import Skeleton
from framekit.frame.structure import Structure
from framekit.validation import from_keys, instance_of

_LARGE_DISPLACEMENT = 0.1


def analyse(frame: Frame, **options: Any) -> FrameResults:
    """Solve every case and combination. Keywords override the frame's own analysis options."""
    frame = instance_of(Frame, "a Frame")(frame, "frame").copy()
    frame.analysis = from_keys(Analysis, asdict(frame.analysis) | options)
    skeleton = Skeleton.of(frame)
    elements = Elements.of(frame, skeleton.lengths, load_cuts(frame, skeleton))
    structure = Structure.of(skeleton, elements)
    if not frame.cases:
        raise InputError("the frame has no load case; add one")
    loading = loading_of(frame, skeleton, elements.pieces, elements.compliance)
    _require_no_couple_on_hinges(frame, structure, loading)

    solution = structure.solve(loading)
    results = {
        name: CaseResult(name, frame, skeleton, elements, loading, solution, factors)
        for name, factors in _factors(frame).items()
    }
    return FrameResults(frame, results, tuple(_notices(frame, skeleton, results)))


def _factors(frame: Frame) -> dict[str, Array]:
    terms = {name: {name: 1.0} for name in frame.cases} | dict(frame.combinations)
    return {name: np.array([[factors.get(case, 0.0) for case in frame.cases]]) for name, factors in terms.items()}


def _require_no_couple_on_hinges(frame: Frame, structure: Structure, loading: Loading) -> None:
    for case, node in np.argwhere((loading.nodal[:, :, 2] != 0) & structure.hinged):
        raise MechanismError(
            f"case '{list(frame.cases)[case]}' puts a couple on node '{list(frame.nodes)[node]}', where every "
            "member is pinned, so the node can rotate (rz) freely: a mechanism. Make one member's joint rigid, "
            "or put the couple on a member"
        )


def _notices(frame: Frame, skeleton: Skeleton, results: dict[str, CaseResult]) -> list[str]:
    notices = []
    if frame.combinations:
        used = {case for factors in frame.combinations.values() for case in factors}
        notices += [f"case '{name}' is in no combination" for name in frame.cases if name not in used]
    size = np.ptp(skeleton.positions, axis=0).max()
    for name, result in results.items():
        travel = np.abs(result.displacements[:, :2]).max(axis=1)
        if travel.max() > _LARGE_DISPLACEMENT * size:
            notices.append(
                f"under '{name}', node '{list(frame.nodes)[travel.argmax()]}' moves {travel.max():.3g} m, too far "
                "for a small-displacement analysis; check the supports, the joints and the units"
            )
            break
    return notices
