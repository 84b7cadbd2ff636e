"""The section along a member, as a function of the position `at`, from 0 to 1."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any

from attrs import frozen

from framekit.errors import InputError, concerning
from framekit.section.blending import Blend, PropertyBlend
from framekit.section.properties import Properties
from framekit.section.section import Section
from framekit.validation import checked, from_keys, instance_of, items, one_of, optional, share

_a_section = instance_of(Section, "a Section(shape, material)")
_POWERS = {"linear": 1, "parabolic": 2, "cubic": 3}
_EVEN, _SHARP, _JUMP = [index / 64 for index in range(65)], 1e-7, 0.01


@frozen
class Station:
    at: float = checked(share)
    section: Section = checked(_a_section)
    variation: str | None = checked(optional(one_of(*_POWERS)), default=None)  # of a bare I, up to the next station


@frozen(cache_hash=True)
class Stations:
    """Sections at given positions, varying linearly between; a repeated position is a step."""

    stations: tuple[Station, ...]

    def __attrs_post_init__(self) -> None:
        places = self.breaks
        if len(places) < 2 or places[0] != 0 or places[-1] != 1 or list(places) != sorted(places):
            raise InputError(f"`at` must rise from 0 at the start node to 1 at the end node, not {list(places)}")
        if places[1] == 0 or places[-2] == 1 or any(places.count(at) > 2 for at in places):
            raise InputError("a section has no length to act on; repeat an `at` only once, and not at 0 or 1")
        _ = self._stretches

    @property
    def breaks(self) -> tuple[float, ...]:
        return tuple(station.at for station in self.stations)

    @property
    def steps(self) -> tuple[float, ...]:
        """Where one stretch ends and the next begins."""
        return self.breaks[1:-1]

    @cached_property
    def _stretches(self) -> list[Section | Blend | PropertyBlend]:
        stretches = []
        for first, second in pairwise(self.stations):
            with concerning(f"from at = {first.at:g} to {second.at:g}"):
                stretches.append(_between(first, second))
        return stretches

    def section_at(self, at: float, *, before: bool = False, bars: bool = True) -> Section:
        """At a step, the section after it, or the one `before` it."""
        places = self.breaks
        index = min(max((bisect_left if before else bisect_right)(places, at) - 1, 0), len(places) - 2)
        stretch = self._stretches[index]
        if isinstance(stretch, Section):
            return stretch
        along = (at - places[index]) / (places[index + 1] - places[index])
        return stretch.section_at(along) if bars else stretch.outline_at(along)


@frozen
class Law:
    """A section given by any function of the position."""

    function: Callable[[float], Section]

    @property
    def breaks(self) -> tuple[float, ...]:
        # The first cuts; more are made wherever the function turns out to need them.
        return tuple(index / 8 for index in range(9))

    @cached_property
    def steps(self) -> tuple[float, ...]:
        """Where the outline, the steel or the concrete jumps, found by bisection between the samples."""
        found = []
        for low, high in pairwise(_EVEN):
            while high - low > _SHARP and self._change(low, high) > _JUMP:
                middle = (low + high) / 2
                low, high = (low, middle) if self._change(low, middle) > self._change(middle, high) else (middle, high)
            found += [high] * (high - low <= _SHARP)
        return tuple(found)

    @property
    def samples(self) -> list[float]:
        return sorted([*_EVEN, *(at - side for at in self.steps for side in (0, _SHARP))])

    def _change(self, low: float, high: float) -> float:
        first, second = (_traits(self.section_at(at)) for at in (low, high))
        return max(abs(a - b) / (a + b) for a, b in zip(first, second, strict=True) if a + b)

    def section_at(self, at: float, *, before: bool = False, bars: bool = True) -> Section:
        with concerning(f"at = {at:g}"):
            return _a_section(self.function(float(at)), "the function's value")


def _between(first: Station, second: Station) -> Section | Blend | PropertyBlend:
    is_bare = all(isinstance(one.section.shape, Properties) for one in (first, second))
    if first.variation and not is_bare:
        raise InputError("`variation` is for sections of bare A and I; an outline's vertices vary linearly")
    if first.at == second.at or first.section == second.section:
        return first.section
    if is_bare and not first.variation:
        raise InputError('say how the bare I varies, with variation = "linear", "parabolic" or "cubic"; or make a step')
    return (
        PropertyBlend(first.section, second.section, _POWERS[first.variation])
        if first.variation
        else Blend(first.section, second.section)
    )


def _traits(section: Section) -> tuple[float, ...]:
    return section.polygon.Ix, section.polygon.Iy, section.As or 0.0, section.concrete.fcd


Profile = Section | Stations | Law


def as_profile(value: Any, name: str) -> Profile:
    if isinstance(value, Section | Stations | Law):
        return value
    if callable(value):
        return Law(value)
    if not isinstance(value, list | tuple):
        raise InputError(f"{name} must be a Section, a list of (at, section), or a function of at, not {value!r}")
    with concerning("sections"):
        return Stations(tuple(map(_as_station, value)))


def _as_station(value: Any) -> Station:
    if isinstance(value, Mapping):
        return from_keys(Station, value)
    both = items(value, "each entry")
    if len(both) != 2:
        raise InputError(f"each entry must be (at, section), not {value!r}")
    return Station(*both)
