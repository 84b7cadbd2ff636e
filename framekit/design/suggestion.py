"""Bars for a single column, as the design of a frame would choose them."""

from collections.abc import Sequence
from typing import Any

from attrs import evolve

from framekit.codes.protocol import Code
from framekit.column.column import Column
from framekit.design.columns import choice
from framekit.design.job import Detailing
from framekit.design.options import DesignOptions
from framekit.errors import InputError
from framekit.section.section import Section

_MOST_ROUNDS = 6


def suggest_bars(
    columns: Sequence[Column], code: Code, *, cover: float | None = None, **options: Any
) -> Section | None:
    """The lightest layout in their outline that resists every one of them and meets the rules; None if none does.

    The columns differ only in their forces. The options are those of `check_column`.
    """
    if not columns or any(len(column._sections) > 1 for column in columns):
        raise InputError("bars are suggested for a constant section under at least one load case; give those")
    rules, settings = code._rules, DesignOptions(cover=cover)
    detailing = Detailing(rules.bars(settings.aggregate_size), rules.durability(settings.cover, None))
    stations = [(at, evolve(columns[0].section, bars=())) for at in (0.0, 1.0)]
    start = choice.any_bars(detailing, stations)
    if start is None:
        return None
    duty = rules.column_duty([column._with_profile(start) for column in columns], rules.column_options(options))
    above = 0.0
    for _ in range(_MOST_ROUNDS) if not duty.obstacle(start) else ():
        found = choice.lightest(detailing, stations, [duty], detailing.bars.stirrups[0], above)
        if found is None or not found.resists:
            break
        if (check := duty.check(duty.worst(found.profile), found.profile)).resists:
            return check.column.section
        above = found.layout.area
    return None
