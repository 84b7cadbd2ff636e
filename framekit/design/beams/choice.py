"""Bars for spans that have none: chosen, checked at their real depth, and made good until they hold."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from attrs import evolve

from framekit.arrays import Array
from framekit.design.beams import stirrups
from framekit.design.beams.examination import Examination
from framekit.design.beams.layout import FaceLayout, Wish, lightest, with_bars
from framekit.design.beams.span import Span
from framekit.design.job import Job
from framekit.design.results import Stirrups
from framekit.section.bars import Bar
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP, parts_at
from framekit.units import cm, mm

_GRID, _MOST_ROUNDS = 101, 30
_USUAL_BAR = 12.5 * mm
# Steel stiffens a span only so far. Past about twice what strength needs, it is the section that should grow.
_STIFFENING, _MOST_STIFFENING = 1.25, 2.0
BESIDE_CUT = 2e-5


class Choice(NamedTuple):
    """Without a `layout`, no bars fit, and the examinations are of a pattern."""

    examinations: list[Examination]
    layout: tuple[FaceLayout, FaceLayout] | None


def choose(job: Job, spans: Sequence[Span]) -> Choice:
    """One layout for all the spans, which have the same length and outlines."""
    stirrup, x = job.bars.stirrups[0], np.linspace(0, spans[0].line.length, _GRID)
    inset = job.durability.cover + stirrup + _USUAL_BAR / 2
    guesses = [Examination(span, [_pattern(outline, inset) for outline in span.given]) for span in spans]
    area = np.max([on_grid(x, one.span.x, one.needs.strength, one.needs.least) for one in guesses], axis=0)
    in_tension = area * (area >= area[:, ::-1])  # more compression steel would crowd the supports, to no gain
    shift, stiffening = max(one.shear.shift for one in guesses), np.ones(2)
    stirrup, legs = _at_least(stirrups_for(job, guesses), stirrup, 2)
    shapes = list(dict.fromkeys(outline.polygon for outline in spans[0].given))
    shares = 0.0, job.bars.share_to_supports * any(span.line.free_end is None for span in spans)

    strong = Choice(guesses, None)
    for _ in range(_MOST_ROUNDS):
        wished = np.maximum(area, in_tension * stiffening)
        top, bottom = (
            lightest(job, shapes, face, stirrup, Wish(x, wished[:, face], inset, shift, shares[face], legs))
            for face in (TOP, BOTTOM)
        )
        if top is None or bottom is None:
            break
        found = Choice([_examined(span, top, bottom) for span in spans], (top, bottom))
        every = found.examinations
        wanted = np.max([on_grid(x, one.span.x, 0 * one.bending.wanted, _wanted(one)) for one in every], axis=0)
        needed = _at_least(stirrups_for(job, every), stirrup, legs)
        is_cut_short = not all(step.holds for one in every for step in one.curtailment)
        if wanted.any() or needed != (stirrup, legs) or is_cut_short:
            area, (stirrup, legs) = np.maximum(area, wanted), needed
            shift = max([shift + 5 * cm * is_cut_short, *(one.shear.shift for one in every)])
            area *= 1 + 0.01 * is_cut_short
            continue
        limp = {sag.face for one in every for sag in one.deflections if not sag.step.holds}
        if not limp and all(step.holds for one in every for step in one.bending.steps):
            return found
        strong = strong if strong.layout else found
        stiffening[list(limp)] *= _STIFFENING
        if not limp or stiffening.max() > _MOST_STIFFENING:
            break
    return strong


def stirrups_for(job: Job, every: Sequence[Examination]) -> list[Stirrups]:
    x = np.linspace(0, every[0].span.line.length, _GRID)
    needs = [
        on_grid(
            x, one.span.x, np.column_stack([one.shear.Asw, 0 * one.span.x]), np.outer(1 / one.stirrup_spacing, [0, 1])
        )
        for one in every
    ]
    Asw, closeness = np.max(needs, axis=0).T
    sections = [section for one in every for section in one.different]
    return stirrups.choose(job, sections, x, Asw, 1 / closeness, min(one.shear.most_leg_gap for one in every))


def on_grid(grid: Array, x: Array, smooth: Array, stepped: Array) -> Array:
    """The larger of two arrays by place, such that no peak is lost. A stepped value holds up to the next place."""
    found = np.column_stack([np.interp(grid, x, values) for values in np.minimum(smooth, 1e9).T])
    after = np.searchsorted(x, grid).clip(1, len(x) - 1)
    found = np.maximum(found, np.maximum(stepped[after], stepped[after - 1]))
    np.maximum.at(found, np.rint(x / grid[1]).astype(int).clip(0, len(grid) - 1), np.maximum(smooth, stepped))
    return found


def _at_least(chosen: Sequence[Stirrups], diameter: float, legs: int) -> tuple[float, int]:
    return (max(diameter, chosen[0].diameter), max(legs, chosen[0].legs)) if chosen else (diameter, legs)


def _wanted(examination: Examination) -> Array:
    provided = examination.bending.provided
    wanted = np.maximum(examination.bending.wanted, examination.cracks[1])
    # With a margin, since the choice reckons a bar's worth only roughly.
    return np.where(wanted > provided, 1.03 * wanted, 0.0)


def _examined(span: Span, top: FaceLayout, bottom: FaceLayout) -> Examination:
    cuts = {end for face in (top, bottom) for extra in face.extras for end in (extra.start, extra.end)}
    beside = [cut + side for cut in cuts - {0.0, span.line.length} for side in (-BESIDE_CUT, BESIDE_CUT)]
    finer = Span.of(span.job, span.line, span.peaks, beside) if beside else span
    inside = finer.x.clip(BESIDE_CUT, span.line.length - BESIDE_CUT).tolist()
    ends = sorted(cuts | {0.0, span.line.length})
    stretch_of = (np.searchsorted(ends, inside) - 1).tolist()
    bars = [(top.at((start + end) / 2), bottom.at((start + end) / 2)) for start, end in pairwise(ends)]
    keys = list(zip(finer.given, stretch_of, strict=True))
    barred = {key: with_bars(key[0], *bars[key[1]]) for key in set(keys)}
    sections = [barred[key] for key in keys]
    return Examination(finer, sections)


@lru_cache(maxsize=4096)
def _pattern(outline: Section, inset: float) -> Section:
    shape = outline.polygon
    inset = min(inset, 0.4 * shape.h)
    levels = shape.bounds[3] - inset, shape.bounds[1] + inset
    return evolve(outline, bars=[Bar(float(parts_at(shape._edges, y)[0].mean()), y) for y in levels])
