"""Why two programs may differ: the usual suspects are tried, to see which closes the gap."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from attrs import evolve

from framekit.errors import FramekitError
from framekit.frame.model import Frame
from framekit.io.compare.differences import Difference

_FACTORS = {
    -1.0: "the signs are opposite: check the sign convention, and the direction of the members",
    **{
        sign * 10.0**power: "they differ by a power of ten: check the units"
        for power in (-3, -2, -1, 1, 2, 3)
        for sign in (1, -1)
    },
}


def likely_causes(frame: Frame, found: Sequence[Difference], again: Callable[[Frame], list[Difference]]) -> list[str]:
    causes, gap = [], _gap(found)
    for cause, changed in _suspects(frame):
        try:
            tried = again(changed)
        except FramekitError:
            continue
        if all(one.agrees for one in tried):
            return [f"{cause}: with that, everything agrees"]
        if _gap(tried) < 0.3 * gap:
            causes.append(f"{cause}: that takes away most of the difference")
    return causes or list(_by_ratio([one for one in found if not one.agrees]))


def _suspects(frame: Frame) -> Iterator[tuple[str, Frame]]:
    for has_shear in (True, False):
        changed = frame._with_members({name: {"shear_deformation": has_shear} for name in frame.members})
        yield f"the other program {'includes' if has_shear else 'leaves out'} shear deformation", changed
    for name, case in frame.cases.items() if len(frame.cases) <= 20 else ():
        changed = frame.copy()
        changed.cases[name].self_weight = not case.self_weight
        yield f"the other program {'leaves out' if case.self_weight else 'adds'} self weight in case '{name}'", changed
    yield (
        "the other program's members do not stretch",
        frame._with_members({name: {"inextensible": True} for name in frame.members}),
    )
    if frame.analysis.rigid_ends or any(any(member.rigid_ends) for member in frame.members.values()):
        changed = frame._with_members({name: {"rigid_ends": (0, 0)} for name in frame.members})
        changed.analysis = evolve(frame.analysis, rigid_ends=False)
        yield "the other program has no rigid ends", changed
    if frame.analysis.order == 2 or frame.analysis.cracked:
        changed = frame.copy()
        changed.analysis = evolve(frame.analysis, order=1, cracked=False)
        yield "the other program's analysis is first-order and uncracked", changed


def _gap(found: Sequence[Difference]) -> float:
    return sum(abs(one.ours - one.theirs) / (abs(one.ours) + abs(one.theirs)) for one in found if not one.agrees)


def _by_ratio(wrong: Sequence[Difference]) -> Iterator[str]:
    ratios = np.array([one.theirs / one.ours for one in wrong if one.ours and one.theirs])
    if 2 * len(ratios) <= len(wrong):
        return
    ratio = float(np.median(ratios))
    if np.mean(np.abs(ratios - ratio) <= 0.01 * abs(ratio)) >= 0.8:
        named = (cause for factor, cause in _FACTORS.items() if math.isclose(ratio, factor, rel_tol=0.025))
        if not math.isclose(ratio, 1, rel_tol=2e-3):
            yield next(named, f"theirs are {ratio:.4g} times ours: check the loads, their factors, and the modulus E")
