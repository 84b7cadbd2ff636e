"""A span's stirrups, by stretches, and its skin bars."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from framekit.arrays import Array
from framekit.design.beams.span import stretches
from framekit.design.job import Job
from framekit.design.quantities import bar_area
from framekit.design.results import SkinBars, Stirrups
from framekit.section.section import Section
from framekit.section.web import BOTTOM, TOP, Web, web_of
from framekit.units import cm

STEP = 5 * cm  # to which lengths are rounded
# A vibrator must pass between stirrups; closer ones are taken only if nothing else will do.
_ROOMY, _TIGHT = 8 * cm, 5 * cm
_ALIKE = 0.88  # spacings this near are not worth a stretch each


def choose(
    job: Job, sections: Sequence[Section], x: Array, Asw: Array, spacing: Array, leg_gap: float
) -> list[Stirrups]:
    """The thinnest that leave room, with as few legs as the width allows; none if none will do."""
    web = narrowest_web(sections)
    fewest = sum(max(2, math.ceil((x1 - x0 - 2 * job.durability.cover) / leg_gap - 1e-9) + 1) for x0, x1 in web.parts)
    sizes = [size for size in job.bars.stirrups if size <= job.bars.thickest_stirrup(web) + 1e-9]
    for closest, legs in ((_ROOMY, fewest), (_ROOMY, fewest + 2), (_TIGHT, fewest), (_TIGHT, fewest + 2)):
        for size in sizes if legs == fewest or web.bw >= 10 * cm * (legs - 1) else ():
            carried = legs * bar_area(size) / Asw
            if carried.min() >= closest:
                allowed = np.maximum(np.floor(np.minimum(spacing, carried) / cm + 1e-9), 1) * cm
                return [Stirrups(size, legs, *zone) for zone in _zones(x, allowed)]
    return []


def length_of(job: Job, stirrups: Stirrups, section: Section) -> float:
    """Of the steel in one of them, hooks included."""
    shape, inset = section.polygon, job.durability.cover + stirrups.diameter / 2
    parts, height, hooks = narrowest_web([section]).parts, shape.h - 2 * inset, job.bars.hooks(stirrups.diameter)
    if shape._is_convex:
        hoops = float(shapely.length(shape._region.buffer(-inset, join_style="mitre"))) + hooks
    else:
        hoops = sum(2 * (x1 - x0 - 2 * inset + height) + hooks for x0, x1 in parts)
    return hoops + (stirrups.legs - 2 * len(parts)) * (height + hooks)


def skin_bars(job: Job, sections: Sequence[Section]) -> SkinBars | None:
    """The lightest, for the deepest section."""
    section = max(sections, key=lambda one: one.polygon.h)
    webs = [web_of(section, face) for face in (TOP, BOTTOM)]
    area, spacing = job.bars.skin(section, min(webs, key=lambda web: web.d))
    if not area:
        return None
    fewest = math.ceil((webs[TOP].d + webs[BOTTOM].d - section.polygon.h) / spacing - 1e-9) - 1
    options = [SkinBars(max(fewest, math.ceil(area / bar_area(size))), size) for size in job.bars.skin_bars]
    return min(options, key=lambda one: one.count * (bar_area(one.diameter) + 1e-5))


def narrowest_web(sections: Sequence[Section]) -> Web:
    return min((web_of(section, face) for section in sections for face in (TOP, BOTTOM)), key=lambda web: web.bw)


def _zones(x: Array, allowed: Array) -> list[tuple[float, float, float]]:
    """(spacing, start, end): the widest spacing wherever it will do, and elsewhere the closest that a stretch needs."""
    widest, zones, reached = float(allowed[allowed >= _ALIKE * allowed.max()].min()), [], 0.0
    if allowed.min() >= _ALIKE * widest:
        widest = float(allowed.min())
    for first, last in stretches(allowed < widest):
        start = math.floor(x[max(first - 1, 0)] / STEP + 1e-6) * STEP
        end = min(math.ceil(x[min(last + 1, len(x) - 1)] / STEP - 1e-6) * STEP, float(x[-1]))
        spacing = float(allowed[first : last + 1].min())
        if start - reached >= 2 * widest:
            zones.append((widest, reached, start))
        elif zones:
            before, start, _ = zones.pop()
            spacing = min(spacing, before)
        else:
            start = 0.0
        zones.append((spacing, start, reached := end))
    if zones and x[-1] - reached < 2 * widest:
        return [*zones[:-1], (*zones[-1][:2], float(x[-1]))]
    return [*zones, (widest, reached, float(x[-1]))]
