"""The design of spans, told member by member in each one's own axes."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from attrs import evolve

from framekit.arrays import Array
from framekit.design import quantities
from framekit.design.beams import choice, stirrups, verdict
from framekit.design.beams.examination import Examination
from framekit.design.beams.layout import FaceLayout, with_bars
from framekit.design.beams.span import Span, stretches
from framekit.design.job import Job
from framekit.design.lines import Line, turned_over
from framekit.design.results import BarGroup, BeamDesign, SkinBars, SteelAlong, Stirrups
from framekit.section.profiles import Profile, as_profile
from framekit.section.section import Section
from framekit.section.web import FACES, face_bars


def design_spans(job: Job, lines: Sequence[Line]) -> dict[str, BeamDesign]:
    """Of one span, or of several that share their bars."""
    spans = [Span.of(job, line) for line in lines]
    is_chosen = not spans[0].given[0].bars
    every, layout = choice.choose(job, spans) if is_chosen else ([Examination(one, one.given) for one in spans], None)
    shared = choice.stirrups_for(job, every) if all(one.shear.utilisation <= 1 for one in every) else []
    return {name: one for found in every for name, one in _members(found, shared, layout, is_chosen)}


def _members(
    found: Examination, shared: list[Stirrups], layout: tuple[FaceLayout, FaceLayout] | None, is_chosen: bool
) -> Iterator[tuple[str, BeamDesign]]:
    span, line, has_bars = found.span, found.span.line, not found.is_pattern
    findings, advice = verdict.judge(found, shared, is_chosen)
    skin, by_name = stirrups.skin_bars(span.job, found.different), {step.name: step.value for step in findings.steps}
    provided = found.bending.provided if has_bars else 0 * found.needs.least
    for index, name in enumerate(line.names):
        own = np.flatnonzero(span.places.owner == index)[:: 1 if line.forwards[index] else -1]
        is_flipped = line.is_flipped(index)
        faces = slice(None, None, -1 if is_flipped else 1)
        x, needed = span.places.local[own], found.needs.both[own, faces]
        sections = [turned_over(found.sections[place]) if is_flipped else found.sections[place] for place in own]
        own_stirrups = _within(shared, line, index)

        used = found.bending.utilisations[:, own] if has_bars else np.abs(span.Mx[:, own])
        row, column = np.unravel_index(used.argmax(), used.shape)
        governing = int(row) if has_bars else found.needs.governing
        if has_bars and found.shear.utilisation > used.max():
            governing = found.shear.governing
        steel = quantities.bars_along(x.tolist(), sections) if has_bars else _by_area(x, needed, is_chosen)
        steel += _web_steel(span.job, x, sections, own_stirrups, skin) if has_bars or not is_chosen else []
        As_top, As_bottom = (float(area) if math.isfinite(area) else None for area in needed.max(axis=0))
        yield (
            name,
            BeamDesign(
                verdict=findings.verdict,
                members=line.names,
                utilisation=max(float(used.max()), found.shear.utilisation) if has_bars else None,
                governing=span.job.combinations[governing],
                chosen=layout is not None,
                As_top=As_top,
                As_bottom=As_bottom,
                Asw=float(found.shear.Asw[own].max()),
                bars=tuple(_groups(x, sections)) if has_bars else (),
                stirrups=tuple(own_stirrups),
                skin=skin,
                deflection=by_name.get("the final deflection"),
                crack_width=by_name.get("the crack width"),
                problems=tuple(findings.problems),
                advice=tuple(advice),
                notes=() if is_chosen else tuple(verdict.notes(found)),
                section=sections[column] if has_bars or not is_chosen else None,
                forces=(float(span.Nd[row, own[column]]), float(span.Mx[row, own[column]]) * (-1 if is_flipped else 1)),
                along=SteelAlong(x, *np.vstack([needed.T, found.shear.Asw[own], provided[own, faces].T])),
                quantities=quantities.of_member(line.members[index], steel, -1 if is_flipped else 1),
                steps=tuple(findings.steps),
                softening=max((sag.softening for sag in found.deflections), default=1.0) if has_bars else 1.0,
                profile=layout and _profile(line, index, layout),
            ),
        )


def _within(every: Sequence[Stirrups], line: Line, index: int) -> list[Stirrups]:
    start, end = line.offsets[index : index + 2].tolist()
    found = []
    for one in every:
        first, last = max(one.start, start), min(one.end, end)
        if last - first > 1e-6:
            first, last = (first - start, last - start) if line.forwards[index] else (end - last, end - first)
            found.append(evolve(one, start=round(first, 9), end=round(last, 9)))
    return sorted(found, key=lambda one: one.start)


def _groups(x: Array, sections: Sequence[Section]) -> Iterator[BarGroup]:
    """The longest bars first: each group runs as far as the section has at least that many."""
    for face, name in enumerate(FACES):
        sizes = {
            section: Counter(
                bar.diameter for bar, is_in in zip(section.bars, face_bars(section)[face], strict=True) if is_in
            )
            for section in dict.fromkeys(sections)
        }
        found: Counter[tuple[float | None, float, float]] = Counter()
        for size in dict.fromkeys(size for counts in sizes.values() for size in counts):
            counts = np.array([sizes[section][size] for section in sections])
            for below, level in pairwise(np.unique([0, *counts]).tolist()):
                for first, last in stretches(counts >= level):
                    found[size, round(float(x[first]), 4), round(float(x[last]), 4)] += level - below
        for (size, start, end), count in sorted(found.items(), key=lambda one: (one[0][1] - one[0][2], one[0][1])):
            if end > start:
                yield BarGroup(name, count, size, start, end)


def _by_area(x: Array, needed: Array, is_chosen: bool) -> list[quantities.Volume]:
    volume = float(np.trapezoid(needed.sum(axis=1), x)) if np.isfinite(needed).all() else 0.0
    return [] if is_chosen else [(None, volume)]


def _web_steel(
    job: Job, x: Array, sections: Sequence[Section], every: Sequence[Stirrups], skin: SkinBars | None
) -> list[quantities.Volume]:
    found: list[quantities.Volume] = []
    for one in every:
        section = sections[int(np.abs(x - (one.start + one.end) / 2).argmin())]
        count = math.ceil((one.end - one.start) / one.spacing - 1e-6)
        found.append((one.diameter, count * stirrups.length_of(job, one, section) * quantities.bar_area(one.diameter)))
    if skin:
        found.append((skin.diameter, 2 * skin.count * quantities.bar_area(skin.diameter) * float(x[-1])))
    return found


def _profile(line: Line, index: int, layout: tuple[FaceLayout, FaceLayout]) -> Profile:
    """The member's own sections, with the chosen bars."""
    member, start = line.members[index], float(line.offsets[index])
    cuts = ((end - start) / member.length for face in layout for extra in face.extras for end in extra[1:])
    shares = {at if line.forwards[index] else 1 - at for at in cuts if 1e-6 < at < 1 - 1e-6}
    shares |= {0.0, 1.0} if isinstance(member.profile, Section) else set(member.profile.breaks)
    stations = []
    for low, high in pairwise(sorted({round(at, 9) for at in shares})):
        x = float(line.along(index, (low + high) / 2 * member.length))
        for at, before in ((low, False), (high, True)):
            section = with_bars(line.section_of(index, at, before), *(face.at(x) for face in layout))
            stations.append((at, turned_over(section) if line.is_flipped(index) else section))
    stations = list(dict.fromkeys(stations))
    return stations[0][1] if len({section for _, section in stations}) == 1 else as_profile(stations, "sections")
