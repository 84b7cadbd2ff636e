"""A span or a storey's column as one line, whatever members it is made of and whichever way each is drawn."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeVar

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices, Mask
from framekit.design.forces import Stacked
from framekit.frame.members import Member
from framekit.frame.model import Frame
from framekit.frame.storeys import Run
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.section.web import upside_down

Length = TypeVar("Length", float, Array)

_EVEN_STRETCHES = 20


class Places(NamedTuple):
    """In order along a line. A jump has a place on each side."""

    x: Array
    owner: Indices  # the member
    local: Array  # from that member's start node
    before: Mask


@frozen(eq=False)
class Line:
    """Its sections and its moments are in one set of axes: those of a member drawn forwards, or backwards."""

    frame: Frame
    names: tuple[str, ...]
    forwards: tuple[bool, ...]
    free_end: int | None  # of a cantilever: 0 or -1
    has_forward_axes: bool

    @classmethod
    def upwards(cls, frame: Frame, run: Run) -> "Line":
        """In the axes of its lowest member."""
        return cls(frame, run.members, run.forwards, -1 if run.cantilever else None, run.forwards[0])

    @classmethod
    def rightwards(cls, frame: Frame, run: Run) -> "Line":
        """From left to right, with its top face up."""
        if frame.nodes[run.base] <= frame.nodes[run.top]:
            return cls(frame, run.members, run.forwards, -1 if run.cantilever else None, True)
        forwards = tuple(not one for one in run.forwards[::-1])
        return cls(frame, run.members[::-1], forwards, 0 if run.cantilever else None, True)

    @cached_property
    def members(self) -> list[Member]:
        return [self.frame.members[name] for name in self.names]

    @cached_property
    def offsets(self) -> Array:
        return np.cumsum([0.0, *(member.length for member in self.members)])

    @property
    def length(self) -> float:
        return float(self.offsets[-1])

    @property
    def obstacle(self) -> str | None:
        """Why it cannot be designed, whatever its forces."""
        sections = [section for _, section in self.stations] if self._is_outlined else []
        if not sections:
            return "it needs a concrete grade and an outline all along; give its sections both"
        if len({(bool(section.bars), section.As is None) for section in sections}) > 1:
            return "only part of it has bars, or sized ones; give the same kind all along, or none"
        return None

    @cached_property
    def stations(self) -> list[tuple[float, Section]]:
        """Shares of its length, and the section there, at both ends of every stretch."""
        found = []
        for index, member in enumerate(self.members):
            breaks = (0.0, 1.0) if isinstance(member.profile, Section) else sorted(set(member.profile.breaks))
            own = [(at, side) for at in breaks for side in (True, False)][1:-1]
            found += [
                (self.along(index, at * member.length) / self.length, self.section_of(index, at, before))
                for at, before in (own if self.forwards[index] else own[::-1])
            ]
        found[0], found[-1] = (0.0, found[0][1]), (1.0, found[-1][1])
        return found

    def is_flipped(self, index: int) -> bool:
        return self.forwards[index] != self.has_forward_axes

    def along(self, index: int, local: Length) -> Length:
        return self.offsets[index] + local if self.forwards[index] else self.offsets[index + 1] - local

    def section_of(self, index: int, at: float, before: bool = False) -> Section:
        section = self.members[index].section_at(min(at, 1.0), before=before)
        return turned_over(section) if self.is_flipped(index) else section

    def sections_at(self, places: Places) -> list[Section]:
        if len(self.members) == 1 and isinstance(self.members[0].profile, Section):
            return [self.section_of(0, 0.0)] * len(places.x)
        rows = zip(places.owner.tolist(), places.local.tolist(), places.before.tolist(), strict=True)
        return [self.section_of(index, local / self.members[index].length, before) for index, local, before in rows]

    def places(self, results: Stacked, also: Sequence[float] = ()) -> Places:
        """Even ones, those at every change of load or section, and `also` these."""
        parts, first = [], next(iter(results.results.values()))
        for index, (name, member) in enumerate(zip(self.names, self.members, strict=True)):
            asked = np.subtract(also, self.offsets[index])
            asked = (asked if self.forwards[index] else member.length - asked)[(asked > 0) & (asked < member.length)]
            count = max(2, math.ceil(_EVEN_STRETCHES * member.length / self.length - 1e-9)) + 1
            local, before = first.member(name).M._sampling(count, also=asked.tolist())
            order = slice(None, None, 1 if self.forwards[index] else -1)
            parts.append(
                [
                    np.asarray(one)[order]
                    for one in (self.along(index, local), np.full(len(local), index), local, before)
                ]
            )
        x, owner, local, before = map(np.concatenate, zip(*parts, strict=True))
        return Places(np.maximum.accumulate(x.clip(0, self.length)), owner, local, before)

    def peaks(self, results: Stacked) -> list[float]:
        """Where each member's greatest and least moments are, over all the results."""
        found, listed = [], list(results.results.values())
        for index, (name, member) in enumerate(zip(self.names, self.members, strict=True)):
            x = np.linspace(0, member.length, _EVEN_STRETCHES + 1)
            M = results.forces(name, x, x == member.length)[2]
            for sense in (1, -1):
                row, place = np.unravel_index((sense * M).argmax(), M.shape)
                if 0 < place < _EVEN_STRETCHES:
                    found.append(float(self.along(index, listed[row].member(name).M._extreme(sense).at)))
        return found

    def forces(self, results: Stacked, places: Places) -> Array:
        """(Nd, V, Mx), result, place. The sign of V means nothing."""
        parts = [
            results.forces(name, local, before) * np.array([1, 1, -1 if self.is_flipped(index) else 1])[:, None, None]
            for index, name, local, before in self._by_member(places)
        ]
        return np.concatenate(parts, axis=2)

    def sag(self, results: Stacked, places: Places) -> Array:
        """result, place: towards the top face, from the chord; in a cantilever, from its root."""
        moved = np.hstack(
            [
                results.movements(name, local, before) * self._heading(index)
                for index, name, local, before in self._by_member(places)
            ]
        )
        chord = sum(
            self._heading(index) * member.length * (-1 if self.is_flipped(index) else 1)
            for index, member in enumerate(self.members)
        )
        across = (moved * abs(chord) / chord).imag
        if self.free_end is not None:
            return across - across[:, [-1 - self.free_end]]
        return across - across[:, :1] - (across[:, -1:] - across[:, :1]) * places.x / self.length

    @property
    def _is_outlined(self) -> bool:
        outlines = (member.section_at(at, bars=False) for member in self.members for at in (0.0, 0.5, 1.0))
        return all(member.is_concrete for member in self.members) and all(
            isinstance(section.shape, Polygon) for section in outlines
        )

    def _heading(self, index: int) -> complex:
        member, nodes = self.members[index], self.frame.nodes
        return (complex(*nodes[member.end]) - complex(*nodes[member.start])) / member.length

    def _by_member(self, places: Places) -> Iterator[tuple[int, str, Array, Mask]]:
        for index, name in enumerate(self.names):
            own = places.owner == index
            yield index, name, places.local[own], places.before[own]


@lru_cache(maxsize=4096)
def turned_over(section: Section) -> Section:
    """As a member drawn the other way has it: the same one, if it is symmetric."""
    shape = section.polygon
    points = [(x, y, -1.0) for ring in (shape.outline, *shape.holes) for x, y in ring]
    points += [(bar.x, bar.y, bar.As or 0.0) for bar in section.bars]
    upright, flipped = (
        {(round(x, 6), round(sign * (y - shape.centroid[1]), 6), As) for x, y, As in points} for sign in (1, -1)
    )
    return section if upright == flipped else upside_down(section)
