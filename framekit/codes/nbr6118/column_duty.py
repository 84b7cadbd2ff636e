"""One column under many sets of forces, asked the same questions for one layout of bars after another."""

import math
from collections.abc import Sequence

from framekit.codes.nbr6118 import column_ranges, columns
from framekit.codes.nbr6118.assessment import Method
from framekit.codes.nbr6118.column_options import Options
from framekit.codes.nbr6118.column_planes import Setting
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.section.profiles import Profile
from framekit.section.section import Section
from framekit.verdicts import Findings


class ColumnDuty:
    """The columns differ only in their forces. Every `profile` has their outline, and other bars."""

    def __init__(self, loadings: Sequence[Column], options: Options, edition: int) -> None:
        self._loadings, self._options, self._edition = loadings, options, edition
        # The minimum moments grow with Nd, so they need checking only where it is largest.
        self._heaviest = max(range(len(loadings)), key=lambda index: loadings[index].Nd)
        self._order = sorted(range(len(loadings)), key=lambda index: index != self._heaviest)
        self._methods: dict[tuple[int, object], Method | str] = {}
        self._first = Setting.of(loadings[self._heaviest], options, edition)
        self._last_profile = loadings[0].profile
        self._first_kind = self._last_kind = self._kind_of(self._last_profile)

    @property
    def Nd(self) -> float:
        """The largest, with the code's factors."""
        return self._first.Nd

    def obstacle(self, profile: Profile) -> str | None:
        """Why the method that was asked for does not cover this column."""
        if self._options.method in ("auto", "general"):
            return None
        methods = (self._method(index, profile) for index in self._order)
        return next((method for method in methods if isinstance(method, str)), None)

    def resists(self, profile: Profile) -> bool:
        return self._first_to_fail(profile, _steel(profile), 1.0) is None

    def worst(self, profile: Profile) -> int:
        """The loading with the greatest utilisation."""
        As, worst, most = _steel(profile), self._order[0], -1.0
        for index in list(self._order):
            method = self._method(index, profile)
            assert not isinstance(method, str)
            if most <= 0 or not method.holds(As, most, with_minimum=index == self._heaviest):
                used = method.utilisation(As, with_minimum=index == self._heaviest)
                worst, most = (index, used) if used > most else (worst, most)
        return worst

    def least_steel(self, profile: Profile, As: float, set_by: int) -> tuple[float, int]:
        """From the steel that one loading needs, to the steel that all need, and the loading that sets it."""
        sized = {set_by}
        while math.isfinite(As) and (index := self._first_to_fail(profile, As, 1.0, sized)) is not None:
            method = self._method(index, profile)
            assert not isinstance(method, str)
            As, set_by = method.least_steel(As), index
            sized.add(index)
        return As, set_by

    def check(self, index: int, profile: Profile) -> ColumnCheck:
        return columns.check(self._loadings[index]._with_profile(profile), self._options, self._edition, alone=True)

    def rules_when_heaviest(self, profile: Profile) -> tuple[int, Findings]:
        column = self._loadings[self._heaviest]._with_profile(profile)
        return self._heaviest, columns.rules_alone(Setting.of(column, self._options, self._edition))

    def _first_to_fail(self, profile: Profile, As: float, most: float, skip: set[int] | None = None) -> int | None:
        for index in self._order:
            if skip and index in skip:
                continue
            method = self._method(index, profile)
            if isinstance(method, str) or not method.holds(As, most, with_minimum=index == self._heaviest):
                # What failed one layout is the likeliest to fail the next.
                self._order.insert(0, self._order.pop(self._order.index(index)))
                return index
        return None

    def _method(self, index: int, profile: Profile) -> Method | str:
        """Or the obstacle to it. All that the bars can change in that is which of their sides are equal."""
        if profile is not self._last_profile:
            self._last_profile, self._last_kind = profile, self._kind_of(profile)
        key = index, self._last_kind
        if key not in self._methods:
            column = self._loadings[index]
            is_alike = self._last_kind == self._first_kind
            setting = Setting.of(column if is_alike else column._with_profile(profile), self._options, self._edition)
            name = column_ranges.chosen(setting)[0]
            obstacle = None if self._options.method == "auto" else column_ranges.obstacle(name, setting)
            self._methods[key] = obstacle or columns.method_named(name, setting)
        method = self._methods[key]
        return method.on(profile) if isinstance(profile, Section) and not isinstance(method, str) else method

    def _kind_of(self, profile: Profile) -> object:
        if not isinstance(profile, Section):
            return profile
        return tuple(column_ranges.has_equal_sides(profile, plane) for plane in self._first.axes.both)


def _steel(profile: Profile) -> float:
    return (profile if isinstance(profile, Section) else profile.section_at(0.0)).As or 0.0
