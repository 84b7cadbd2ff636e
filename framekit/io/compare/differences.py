"""Ours beside theirs, number by number."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from attrs import frozen

from framekit.frame.moving import MovingLoad
from framekit.frame.results import CaseResult, Displacement, Reaction
from framekit.io.compare.readings import Reading

# Below this share of the largest number of its kind, a difference is only rounding in either solver.
_NOISE = 1e-9


@frozen
class Difference:
    """In the result file's own units and signs."""

    case: str
    label: str
    theirs: float
    ours: float
    tolerance: float

    @property
    def excess(self) -> float:
        """The difference over the tolerance."""
        return abs(self.ours - self.theirs) / (self.tolerance + 1e-300)

    @property
    def agrees(self) -> bool:
        return self.excess <= 1 + 1e-6


def differences(
    readings: Sequence[Reading], results: Mapping[str, CaseResult], trains: Mapping[str, MovingLoad], share: float
) -> list[Difference]:
    """`share`, of the largest number of the same kind in a case, is added to each printed tolerance."""
    largest: dict[tuple[str, bool], float] = defaultdict(float)
    for one in readings:
        largest[_kind(one)] = max(largest[_kind(one)], abs(one.value) / max(map(abs, one.weights.values())))

    @cache
    def along(case: str, member: str, force: str, bound: str | None) -> object:
        return getattr((trains[case] if bound else results[case]).member(member), force)

    def ours(one: Reading) -> float:
        if one.at is None:
            values: Displacement | Reaction = results[one.case].node(one.item)
            if not one.weights.keys() <= set(Displacement._fields):
                values = results[one.case].reaction(one.item)
            return sum(weight * getattr(values, name) for name, weight in one.weights.items())
        length = (trains[one.case] if one.bound else results[one.case]).frame.members[one.item].length
        places = {max(one.at - one.doubt, 0.0), one.at, min(one.at + one.doubt, length)}
        found = []
        for at, before in ((at, before) for at in places for before in ((False,) if one.bound else (False, True))):
            forces = {name: along(one.case, one.item, name, one.bound)(at, before=before) for name in one.weights}  # type: ignore[operator]
            found.append(
                sum(
                    weight * (getattr(forces[name], one.bound) if one.bound else forces[name])
                    for name, weight in one.weights.items()
                )
            )
        # Within the doubt about its place a force takes every value between, unless it jumps there.
        is_smooth = one.doubt > 0 and max(found) - min(found) <= 0.05 * max(map(abs, found)) + 20 * one.tolerance
        return (
            min(max(one.value, min(found)), max(found))
            if is_smooth
            else min(found, key=lambda value: abs(value - one.value))
        )

    def tolerance(one: Reading) -> float:
        return one.tolerance + (share + _NOISE) * largest[_kind(one)] * max(map(abs, one.weights.values()))

    return [Difference(one.case, one.label, one.value, float(ours(one)), tolerance(one)) for one in readings]


def _kind(reading: Reading) -> tuple[str, bool]:
    return reading.case, reading.weights.keys() <= set(Displacement._fields)
