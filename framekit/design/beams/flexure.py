"""A span in bending with axial force: the steel that each face needs, and the checks of the bars that it has."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from framekit.arrays import Array
from framekit.design.beams.faces import faces_of
from framekit.design.beams.span import Span, by_section, stretches
from framekit.section.section import Section
from framekit.section.web import BOTTOM, FACES, TOP
from framekit.verdicts import FULL_UTILISATION, Step

_SAME = 1e-3  # m


class Needs(NamedTuple):
    """place, face. Infinite where a face cannot give it."""

    strength: Array
    least: Array
    has_compression_steel: Array  # place
    governing: int

    @property
    def both(self) -> Array:
        return np.maximum(self.strength, self.least)


class Bending(NamedTuple):
    """`wanted` (place, face) is an area that would mend what does not hold there, and zero elsewhere."""

    provided: Array
    utilisations: Array  # combination, place
    steps: list[Step]
    wanted: Array


def needs(span: Span, sections: Sequence[Section]) -> Needs:
    strength, least = np.zeros((2, *span.Nd.shape, 2))
    for section, places in by_section(sections).items():
        found = faces_of(section, span.job.rules).required(span.Nd[:, places].ravel(), span.Mx[:, places].ravel())
        strength[:, places], least[:, places] = (areas.reshape(-1, len(places), 2) for areas in found)
    is_doubly = ((strength.min(axis=2) > 0) & (span.Nd >= 0)).any(axis=0)
    return Needs(strength.max(axis=0), least.max(axis=0), is_doubly, int(strength.max(axis=(1, 2)).argmax()))


def check(span: Span, sections: Sequence[Section], needed: Needs) -> Bending:
    provided, used = np.zeros_like(needed.least), np.zeros_like(span.Nd)
    for section, places in by_section(sections).items():
        rows = np.column_stack([force[:, places].ravel() for force in (span.Nd, span.Mx, 0 * span.Mx)])
        used[:, places] = section._sized.utilisations(rows).reshape(-1, len(places))
        provided[places] = faces_of(section, span.job.rules).provided

    steps, wanted = [_strength_step(span, used)], np.zeros_like(provided)
    for face, sense in ((TOP, -1), (BOTTOM, 1)):
        worst = np.where(sense * span.Mx >= 0, used, 0).max(axis=0)
        mended = np.maximum(provided[:, face] * worst * 1.01, needed.both[:, face])
        is_short = (worst > FULL_UTILISATION) | (provided[:, face] < needed.both[:, face]) & (used.max(axis=0) > 1)
        lacking = np.where(is_short, mended, needed.least[:, face] * (provided < needed.least)[:, face])
        wanted[:, face] = np.maximum(wanted[:, face], lacking)
        place = int((provided - needed.least)[:, face].argmin())
        if least := float(needed.least[place, face]):
            section, formula = sections[place], "As >= As(Md,min), 0.0015 Ac"
            M_min = faces_of(section, span.job.rules).rules.least_moment(face == TOP)
            values = {"x": float(span.x[place]), "Md,min": M_min, "Ac": section.polygon.A}
            name = f"the {FACES[face]} steel"
            steps.append(Step(name, "17.3.5.2.1", formula, provided[place, face], "cm2", values, least=least))
        for place, ratio in _depth_ratios(span, sections, sense):
            rules = faces_of(sections[place], span.job.rules).rules
            steps += rules.steps(float(provided[place].sum()), ratio)
            if ratio > rules.depth_limit * FULL_UTILISATION:
                more = provided[place, face] * (1.02 - rules.depth_limit / ratio)
                wanted[place, 1 - face] = max(wanted[place, 1 - face], provided[place, 1 - face] + more)
    for section, places in by_section(sections).items():
        steps += faces_of(section, span.job.rules).rules.steps(float(provided[places[0]].sum()), None)
    return Bending(provided, used, steps, wanted)


def curtailment_steps(span: Span, needed: Needs, provided: Array, shift: float) -> Iterator[Step]:
    """Bars must run on past the place that needs them, and some of the span's must reach the supports."""
    x, carried = span.x, np.minimum(needed.strength, provided)
    for face in (TOP, BOTTOM):
        for area in np.unique(provided[:, face])[:-1].tolist():
            for first, last in stretches(provided[:, face] == area):
                window = x[first] - shift, x[last] + shift
                near = carried[(x >= window[0]) & (x <= window[1]), face]
                least = float(max(near.max(), *np.interp(window, x, carried[:, face])))
                name, formula = f"the {FACES[face]} steel where bars end", "As(x) >= As,needed(x +- a_l)"
                yield Step(name, "17.4.2.2", formula, area, "cm2", {"x": x[first], "a_l": shift}, least=least)
    if span.line.free_end is None:
        least = span.job.bars.share_to_supports * float(carried[:, BOTTOM].max())
        at_ends = float(provided[[0, -1], BOTTOM].min())
        yield Step("the span steel at the supports", "18.3.2.4", "As >= As,span / 3", at_ends, "cm2", least=least)


def _strength_step(span: Span, used: Array) -> Step:
    row, place = np.unravel_index(used.argmax(), used.shape)
    Nd, Md, most = (float(values[row, place]) for values in (span.Nd, span.Mx, used))
    values = {"x": float(span.x[place]), "Nd": Nd, "Md": Md} | ({"M_Rd": Md / most} if most else {})
    return Step("the utilisation in bending", "17.2.2", "Sd / Rd", most, values=values, most=1.0)


def _depth_ratios(span: Span, sections: Sequence[Section], sense: int) -> Iterator[tuple[int, float]]:
    """x / d at each peak of the moments, where a hinge would form."""
    rows, envelope = (sense * span.Mx).argmax(axis=0), (sense * span.Mx).max(axis=0)
    padded, seen = np.pad(envelope, 1), set()
    # The two sides of a change of bars are one place, so the neighbours are looked for beyond them.
    before, after = padded[np.searchsorted(span.x, span.x - _SAME)], padded[np.searchsorted(span.x, span.x + _SAME) + 1]
    for place in np.flatnonzero((envelope > 0) & (envelope >= before) & (envelope >= after)).tolist():
        section, Nd = sections[place], float(span.Nd[rows[place], place])
        if (section, round(Nd, 6)) not in seen:
            seen.add((section, round(Nd, 6)))
            ratio = faces_of(section, span.job.rules).depth_ratio(Nd, sense)
            if ratio is not None and math.isfinite(ratio):
                yield place, ratio
