"""A check, step by step."""

from collections.abc import Iterable

from framekit.report.document import Alarm, Cell, Formula, Table, Words, in_unit, table, unit_sign
from framekit.report.symbols import with_units
from framekit.verdicts import Step

_HEADINGS = ("Clause", "Step", "Formula", "With", "Value", "Min.", "Max.", "Unit", "Holds")


def steps_table(steps: Iterable[Step], title: str = "Steps") -> Table:
    # A member of several sections repeats the rules that they share.
    return table(title, _HEADINGS, dict.fromkeys(map(_row, steps)), style="steps")


def holds(is_met: bool) -> Words:
    return Words("yes") if is_met else Alarm("NO")


def _row(step: Step) -> tuple[Cell, ...]:
    has_limit = step.least is not None or step.most is not None
    return (
        step.clause if step.clause[:1].isdigit() else Words(step.clause),
        Formula(step.name.rstrip(",")),
        Formula(step.formula),
        Formula(with_units(step.values)),
        *(in_unit(value, step.unit) for value in (step.value, step.least, step.most)),
        unit_sign(step.unit),
        holds(step.holds) if has_limit else None,
    )
