"""The section along a frame, as stretches over which it varies by one law."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from framekit.errors import InputError
from framekit.io.sap2000.reading.sections import Catalogue, Listed, is_same
from framekit.io.sap2000.stretching import axial_flexibility
from framekit.section.blending import Blend
from framekit.section.polygon import Polygon
from framekit.section.profiles import Station, Stations
from framekit.section.section import Section

VARIATIONS = {1: "linear", 2: "parabolic", 3: "cubic"}
# A stretch shorter than this share of a member is only rounding.
_SLIVER = 1e-9


class Stretch(NamedTuple):
    """Between two distances from end I. All is linear along it, but for I, whose root of this `power` is."""

    low: float
    high: float
    first: Listed
    last: Listed
    power: int = 1

    @property
    def flexibility(self) -> float:
        first, last = (end.material.E * end.A for end in (self.first, self.last))
        return axial_flexibility(self.high - self.low, first, last)

    def at(self, distance: float) -> Listed:
        first, last, share = self.first, self.last, (distance - self.low) / (self.high - self.low)
        if first == last or share < _SLIVER:
            return first
        if share > 1 - _SLIVER:
            return last

        def between(start: float, end: float, power: int = 1) -> float:
            return ((1 - share) * start ** (1 / power) + share * end ** (1 / power)) ** power

        return first._replace(
            A=between(first.A, last.A),
            I=between(first.I, last.I, self.power),
            shear_area=between(first.shear_area, last.shear_area),
            weight=between(first.weight, last.weight),
            depth=between(first.depth, last.depth),
            outline=self._outline_at(share),
        )

    def has_outline(self) -> bool:
        """Whether vertices that move in straight lines give these values all along it."""
        places = (self.low + share * (self.high - self.low) for share in (0.0, 0.5, 1.0))
        sections = [
            listed.as_outline() for listed in ([self.first] if self.first == self.last else map(self.at, places))
        ]
        return all(section and sections[0] and section.material == sections[0].material for section in sections)

    def _outline_at(self, share: float) -> Polygon | None:
        if self.first.outline and self.last.outline:
            with suppress(InputError):
                ends = (Section(outline, self.first.material) for outline in (self.first.outline, self.last.outline))
                return Blend(*ends).outline_at(share).polygon
        return None


def ends_of(stretches: Iterable[Stretch]) -> list[Listed]:
    return [end for stretch in stretches for end in (stretch.first, stretch.last)]


def clipped(stretches: Iterable[Stretch], low: float, high: float) -> list[Stretch]:
    found = []
    for stretch in stretches:
        start, end = max(low, stretch.low), min(high, stretch.high)
        if end - start > _SLIVER * (high - low):
            found.append(Stretch(start, end, stretch.at(start), stretch.at(end), stretch.power))
    return found


def has_exact_weight(stretches: Iterable[Stretch]) -> bool:
    """Whether the unit weight times the area is SAP2000's weight."""
    return all(
        end.material.unit_weight is not None and is_same(end.material.unit_weight * end.A, end.weight)
        for end in ends_of(stretches)
    )


def profile_of(stretches: Sequence[Stretch], has_outline: bool, catalogue: Catalogue) -> Section | Stations:
    """For a member that is made of these stretches."""

    def section(listed: Listed) -> Section:
        return catalogue.keep(listed, (has_outline and listed.as_outline()) or listed.as_bare())

    low, high = stretches[0].low, stretches[-1].high
    stations: list[Station] = []
    for stretch in stretches:
        first = section(stretch.first)
        last = first if stretch.first == stretch.last else section(stretch.last)
        at = stations[-1].at if stations else 0.0
        if stations and stations[-1].section == first:
            stations.pop()
        variation = None if has_outline or first == last else VARIATIONS[stretch.power]
        stations += [Station(at, first, variation), Station((stretch.high - low) / (high - low), last)]
    is_prismatic = all(station.section == stations[0].section for station in stations)
    return stations[0].section if is_prismatic else Stations(tuple(stations))
