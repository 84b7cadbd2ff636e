"""A span in service: its deflection and its cracks."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.design.beams.span import Span, by_section
from framekit.design.forces import Stacked
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP, web_of
from framekit.verdicts import Step


class Sag(NamedTuple):
    """`face` is the one whose steel stiffens the span, and `softening` the deflection over the gross one."""

    step: Step
    face: int

    @property
    def softening(self) -> float:
        return self.step.value / self.step.values["a_gross"]


def deflections(span: Span, sections: Sequence[Section]) -> list[Sag]:
    """The final one first, then that under live load."""
    job, found = span.job, []
    if job.service.quasi_permanent is not None:
        for elastic, Ma, place, face in _critical(span, job.service.quasi_permanent, job.service.quasi_permanent):
            rules = job.rules.service(sections[place], face)
            found.append(Sag(rules.total_deflection(elastic, Ma, span.le, job.options.loading_age_months), face))
    if job.service.live is not None and job.service.rare is not None:
        for elastic, Ma, place, face in _critical(span, job.service.live, job.service.rare):
            found.append(Sag(job.rules.service(sections[place], face).live_deflection(elastic, Ma, span.le), face))
    return found


def cracks(span: Span, sections: Sequence[Section], provided: Array) -> tuple[list[Step], Array]:
    """The widest of each section and face, and the areas (place, face) that would narrow those that are too wide."""
    job, steps, wanted = span.job, list[Step](), np.zeros_like(provided)
    if job.service.frequent is None:
        return steps, wanted
    Nd, _, Mx = span.line.forces(job.service.frequent, span.places)
    for section, places in by_section(sections).items():
        for face, sense in ((TOP, -1), (BOTTOM, 1)):
            # The moment about the compressed chord, which is what the steel's stress follows.
            web = web_of(section, face)
            pull = sense * Mx[:, places] - Nd[:, places] * (0.9 * web.d - web.lever)
            row, column = np.unravel_index(pull.argmax(), pull.shape)
            if pull[row, column] <= 0:
                continue
            forces = float(Nd[row, places[column]]), float(sense * Mx[row, places[column]])
            steps.append(step := job.rules.service(section, face).crack_width(*forces, job.durability.crack_width))
            if not step.holds:
                more = max((1 - step.margin) ** 0.6, 1.02)
                wanted[places, face] = provided[places, face] * more * pull.max(axis=0) / pull[row, column]
    return steps, wanted


def _critical(span: Span, moving: Stacked, cracking: Stacked) -> Iterator[tuple[float, float, int, int]]:
    """For the largest sag each way: its size with the gross section, Ma, Ma's place, and the face that Ma stretches.

    Where the outline varies, each has its own Ma, and the one that cracks most stands for the span.
    """
    sag, Mx = span.line.sag(moving, span.places), span.line.forces(cracking, span.places)[2]
    outlines = defaultdict(list)
    for place, section in enumerate(span.given):
        outlines[section.shape, section.material].append(place)
    for towards in (-1, 1):
        row = int((towards * sag).max(axis=1).argmax())
        if (size := float((towards * sag[row]).max())) > 1e-9:
            sense = -towards if span.line.free_end is None else towards
            sense = sense if (sense * Mx[row]).max() > 0 else -sense
            for places in outlines.values():
                place = max(places, key=(sense * Mx[row]).__getitem__)
                gross = size * span.line.members[span.places.owner[place]].stiffness_factor
                yield gross, max(float(sense * Mx[row, place]), 0.0), place, BOTTOM if sense > 0 else TOP
