"""A span's forces, at the places where it is checked."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices, Mask
from framekit.design.job import Job
from framekit.design.lines import Line, Places
from framekit.section.section import Section

_RUN = re.compile(b"\x01+")  # on a short array, many times quicker than NumPy


@frozen(eq=False)
class Span:
    """Forces are combination, place. Tied to no bars: the checks take a section for each place."""

    job: Job
    line: Line
    places: Places
    peaks: Sequence[float]
    Nd: Array
    V: Array
    Mx: Array

    @classmethod
    def of(cls, job: Job, line: Line, peaks: Sequence[float] | None = None, also: Sequence[float] = ()) -> "Span":
        peaks = line.peaks(job.ultimate) if peaks is None else peaks
        places = line.places(job.ultimate, [*peaks, *also])
        Nd, V, Mx = line.forces(job.ultimate, places)
        return cls(job, line, places, peaks, Nd, np.abs(V), Mx)

    @property
    def x(self) -> Array:
        return self.places.x

    @property
    def le(self) -> float:
        return self.line.length * (1 if self.line.free_end is None else 2)

    @cached_property
    def given(self) -> list[Section]:
        return self.line.sections_at(self.places)


def by_section(sections: Sequence[Section]) -> dict[Section, Indices]:
    """The places that have each."""
    found: dict[Section, list[int]] = defaultdict(list)
    for place, section in enumerate(sections):
        found[section].append(place)
    return {section: np.array(places) for section, places in found.items()}


def stretches(is_in: Mask) -> list[tuple[int, int]]:
    """The first and the last index of each unbroken run of true values."""
    return [(run.start(), run.end() - 1) for run in _RUN.finditer(is_in.tobytes())]
