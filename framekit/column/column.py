"""A column and its first-order design forces."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from attrs import evolve, frozen

from framekit.column.moments import Moments, Transverse, as_moments, as_transverse, with_loads
from framekit.errors import InputError
from framekit.section.profiles import Profile, Stations, as_profile
from framekit.section.section import Section
from framekit.units import cm, mm
from framekit.validation import checked, flag, number, optional, plausible, positive


def _length(value: Any, name: str) -> float:
    length = positive(value, name)
    return plausible(length, name, "m", 0, 100, {"cm": cm} if length < 2000 else {"mm": mm})


def _bow(value: Any, name: str) -> float:
    return plausible(number(value, name), name, "m", -0.5, 0.5, {"cm": cm, "mm": mm})


@frozen
class Column:
    """`x` means bending about x: `Mx`, `le_x`, and the depth along y. `Nd` is positive in compression.

    `section` is one for the whole height, a list of (at, section) from 0 at the base to 1, or a function of `at`.
    Moments are (base, top) or `Moments`. Forces are design values before any factor that a code adds for
    columns. A `cantilever` is clamped at its base and free at its top; its `le` is twice its height.
    `transverse_x` lists loads, `{"q": ...}` or `{"force": ..., "at": ...}`, whose moments add to Mx. They span
    the real length `l_x`, which by default is the one that `le_x` implies.
    `bow_x` is an initial bow, which adds Nd times it to Mx at mid-height, or at a cantilever's base.
    """

    profile: Profile = checked(lambda value, _: as_profile(value, "section"), alias="section")
    Nd: float = checked(number)
    le_x: float = checked(_length)
    le_y: float = checked(_length)
    Mx: Moments = checked(as_moments, default=(0.0, 0.0))
    My: Moments = checked(as_moments, default=(0.0, 0.0))
    cantilever: bool = checked(flag, default=False, kw_only=True)
    transverse_x: Sequence[Transverse] = checked(as_transverse, default=(), kw_only=True)
    transverse_y: Sequence[Transverse] = checked(as_transverse, default=(), kw_only=True)
    l_x: float | None = checked(optional(_length), default=None, kw_only=True)
    l_y: float | None = checked(optional(_length), default=None, kw_only=True)
    bow_x: float = checked(_bow, default=0.0, kw_only=True)
    bow_y: float = checked(_bow, default=0.0, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if not all(section.bars for section in self._sections):
            raise InputError("the column's section has no bars; give it bars, or a pattern of bars without sizes")
        if len({section.As is None for section in self._sections}) > 1:
            raise InputError("some of the column's sections have sized bars and some a pattern; size all, or none")

    @property
    def section(self) -> Section:
        """At the base."""
        return self._sections[0]

    def section_at(self, at: float, *, before: bool = False) -> Section:
        """At a share of the height. At a step, the section above it, or the one `before` it."""
        return self.profile if isinstance(self.profile, Section) else self.profile.section_at(at, before=before)

    def _with_profile(self, profile: Profile) -> "Column":
        return evolve(self, section=profile)  # type: ignore[call-arg]

    @cached_property
    def _first_order(self) -> tuple[Moments, Moments]:
        """Mx and My, with the moments of the transverse loads and the bows."""
        height_x, height_y = self._spans
        return (
            with_loads(self.Mx, self.transverse_x, self.Nd * self.bow_x, height_x, self.cantilever),
            with_loads(self.My, self.transverse_y, self.Nd * self.bow_y, height_y, self.cantilever),
        )

    @property
    def _heights(self) -> tuple[float, float]:
        return (self.le_x / 2, self.le_y / 2) if self.cantilever else (self.le_x, self.le_y)

    @property
    def _spans(self) -> tuple[float, float]:
        return self.l_x or self._heights[0], self.l_y or self._heights[1]

    @cached_property
    def _sections(self) -> tuple[Section, ...]:
        """The different ones, at the ends of each stretch, or all along a function."""
        if isinstance(self.profile, Section):
            return (self.profile,)
        places = self.profile.breaks if isinstance(self.profile, Stations) else self.profile.samples
        found = (self.section_at(at, before=side) for at in places for side in (True, False))
        return tuple(dict.fromkeys(found))
