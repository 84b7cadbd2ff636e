"""A member's profile as segments along which SAP2000's laws hold."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from framekit.frame.members import Member
from framekit.section.polygon import Polygon
from framekit.section.profiles import Law
from framekit.section.section import Section

_EXACT, _CLOSE = 1e-9, 2e-4
_MOST_HALVINGS = 5
# A function of the position has no side to ask for at a step, so it is read this share of the length away.
_BESIDE, _NEAR = 1e-8, 1e-6
_SAMPLES, _JUMP = 64, 0.01


class Segment(NamedTuple):
    """Between two distances from the start node. Its areas are linear, and so is the root of I of this `power`."""

    low: float
    high: float
    first: Section
    last: Section
    power: int
    is_exact: bool


class Sizes(NamedTuple):
    A: float
    I: float
    shear_area: float
    h: float


def sizes_of(section: Section) -> Sizes:
    shape = section.shape
    if isinstance(shape, Polygon):
        return Sizes(shape.A, shape.Ix, shape.A / shape.shear_factor, shape.h)
    # Only a truss member has no I, and any will do for it: here, a square's.
    return Sizes(shape.A, shape.I or shape.A**2 / 12, shape.shear_area or 0.0, shape.h or shape.A**0.5)


def segments_of(member: Member, low: float, high: float) -> list[Segment]:
    profile, length = member.profile, member.length
    if isinstance(profile, Section):
        return [Segment(low, high, profile, profile, 1, True)]
    steps = sorted(set(_jumps(profile) if isinstance(profile, Law) else profile.steps))
    # An end that is at a step takes the step's very place, so as to be read on the proper side of it.
    start, end = (next((at for at in steps if abs(at - own) <= _NEAR), own) for own in (low / length, high / length))
    places = [start, *(at for at in steps if start < at < end), end]
    return [segment for pair in pairwise(places) for segment in _halved(member, *pair, 0)]


def _jumps(law: Law) -> Iterator[float]:
    def change(low: float, high: float) -> float:
        return _misfit(law.section_at(low), law.section_at(low), law.section_at(high), 0.0, 1)

    for low, high in pairwise(index / _SAMPLES for index in range(_SAMPLES + 1)):
        while high - low > _BESIDE and change(low, high) > _JUMP:
            middle = (low + high) / 2
            low, high = (low, middle) if change(low, middle) > change(middle, high) else (middle, high)
        if high - low <= _BESIDE and _NEAR < high < 1 - _NEAR:
            yield high


def _halved(member: Member, low: float, high: float, halvings: int) -> Iterator[Segment]:
    """Between two shares of the length, until SAP2000's laws are close to the member's own."""
    beside = _BESIDE if isinstance(member.profile, Law) else 0.0
    first = member.section_at(min(low + beside, 1.0), bars=False)
    last = member.section_at(max(high - beside, 0.0), before=True, bars=False)
    probes = [(member.section_at(low + share * (high - low), bars=False), share) for share in (0.25, 0.5, 0.75)]
    misfit, power = min(
        (round(max(_misfit(first, last, section, share, power) for section, share in probes), 12), power)
        for power in (1, 2, 3)
    )
    if misfit <= _CLOSE or halvings == _MOST_HALVINGS:
        yield Segment(low * member.length, high * member.length, first, last, power, misfit <= _EXACT and not halvings)
    else:
        yield from _halved(member, low, (low + high) / 2, halvings + 1)
        yield from _halved(member, (low + high) / 2, high, halvings + 1)


def _misfit(first: Section, last: Section, inside: Section, share: float, power: int) -> float:
    values = zip(*map(_rigidities, (first, last, inside)), (1, power, 1), strict=True)
    return max(
        abs(((1 - share) * a ** (1 / n) + share * b ** (1 / n)) ** n / true - 1) for a, b, true, n in values if true
    )


def _rigidities(section: Section) -> tuple[float, float, float]:
    sizes, material = sizes_of(section), section.material
    return material.E * sizes.A, material.E * sizes.I, material.G * sizes.shear_area
