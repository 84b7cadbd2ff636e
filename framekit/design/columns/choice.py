"""The lightest bars and ties that resist in every storey of a group, and meet the rules."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from framekit.codes.member_rules import ColumnDuty
from framekit.design.columns.layouts import Layout, layouts_for, with_bars
from framekit.design.columns.ties import tie_set
from framekit.design.job import Detailing
from framekit.section.profiles import Profile, as_profile
from framekit.section.section import Section

Stations = Sequence[tuple[float, Section]]


class Choice(NamedTuple):
    """If it does not `resist`, it is the heaviest that the rules allow."""

    layout: Layout
    profile: Profile
    resists: bool


def profile_of(stations: Stations) -> Profile:
    stations = list(dict.fromkeys(stations))
    return stations[0][1] if len({section for _, section in stations}) == 1 else as_profile(stations, "sections")


def filled(stations: Stations, layout: Layout) -> Profile | None:
    """None if the bars do not fit, or a taper's ends get different numbers of them."""
    barred = [(at, section) for at, outline in stations if (section := with_bars(outline, layout))]
    tapers = [(low, high) for (start, low), (end, high) in pairwise(barred) if end > start]
    if len(barred) < len(stations) or any(len(low.bars) != len(high.bars) for low, high in tapers):
        return None
    return profile_of(barred)


def any_bars(job: Detailing, stations: Stations) -> Profile | None:
    """A layout that fits, to start from."""
    layouts = layouts_for(stations[0][1], job.bars, job.durability.cover, job.bars.stirrups[0])
    even = sorted(layouts, key=lambda layout: layout.number % 4 > 0)  # the likeliest to have equal sides
    return next(filter(None, (filled(stations, layout) for layout in even)), None)


def lightest(
    job: Detailing, stations: Stations, duties: Sequence[ColumnDuty], tie: float, above: float = 0.0
) -> Choice | None:
    """Among layouts with more steel than `above`. None if no layout at all meets the rules."""
    base, cover = stations[0][1], job.durability.cover
    least, most = job.bars.column_steel(base, max(duty.Nd for duty in duties))
    options = [one for one in layouts_for(base, job.bars, cover, tie) if least <= one.area <= most and one.area > above]
    best, lowest = None, math.inf
    for layout in options:
        if layout.area >= lowest:
            break
        profile = filled(stations, layout)
        if profile is None or (best and _weight(job, base, layout) >= lowest):
            continue
        if all(duty.resists(profile) for duty in duties) and _meets_rules(job, stations, layout):
            best, lowest = Choice(layout, profile, True), _weight(job, base, layout)
    for layout in reversed(options) if best is None else ():
        profile = filled(stations, layout)
        if profile and not any(duty.obstacle(profile) for duty in duties) and _meets_rules(job, stations, layout):
            return Choice(layout, profile, False)
    return best


def _weight(job: Detailing, outline: Section, layout: Layout) -> float:
    """As an area of steel."""
    ties = tie_set(with_bars(outline, layout), job.bars, job.durability.cover, layout.tie)
    return layout.area + ties.volume / ties.spacing


def _meets_rules(job: Detailing, stations: Stations, layout: Layout) -> bool:
    for outline in dict.fromkeys(outline for _, outline in stations):
        section = with_bars(outline, layout)
        assert section is not None
        # A pattern's places are not ours to move, so a thicker bar may eat into its cover.
        cover = job.durability.steps(section, layout.tie)[:1] if outline.bars else []
        if not all(step.holds for step in (*job.bars.column_steps(section), *cover)):
            return False
    return True
