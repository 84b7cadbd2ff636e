"""The picture of a column's check."""

from attrs import evolve
from matplotlib.axes import Axes

from framekit.column.results import ColumnCheck
from framekit.design.results import ColumnDesign
from framekit.errors import InputError
from framekit.plot.pages import COLUMN_PAGE
from framekit.plot.resistance import draw_envelope
from framekit.plot.text import add_warning, figures
from framekit.plot.verdicts import NO_STEEL, add_verdict, as_drawn
from framekit.section.demands import Demand, checked_demands


def column(check: ColumnCheck | ColumnDesign, *, name: str = "", ax: Axes | None = None) -> Axes:
    """The envelope at the column's Nd, with its ends, its critical section and its minimum moments.

    A column designed in a frame shows its governing combination, under the verdict of the whole design.
    """
    if not isinstance(check, ColumnCheck | ColumnDesign):
        raise InputError(f"check must be what check_column returns, or a column of a frame's design, not {check!r}")
    ax = COLUMN_PAGE.axes(ax)
    shown = check if isinstance(check, ColumnCheck) else check.check
    notes = []
    if shown is None or not shown.demands:
        add_warning(ax, "This column was not checked. Nothing here shows that it is safe.")
    else:
        under = f" under {check.governing}" if isinstance(check, ColumnDesign) else ""
        notes.append(f"Nd = {figures(shown.Nd)} kN{under}, with gamma_n = {shown.gamma_n:.3g}; {shown.method} method.")
        notes += _draw_check(ax, shown, check.As_required)
    add_verdict(ax, f"Column {name}", check.verdict, check.utilisation, [*notes, *check.problems])
    return ax


def _draw_check(ax: Axes, check: ColumnCheck, As_required: float | None) -> list[str]:
    """Returns notes on what was drawn."""
    section, notes = as_drawn(check.column.section, As_required)
    if section is None:
        add_warning(ax, NO_STEEL)
        return notes
    demands = [evolve(one, name=f"{one.name}, with second order") if one.ellipse else one for one in check.demands]
    first_order = Demand("minimum ellipse, first order", check.Nd, ellipse=(check.x.M_min, check.y.M_min))
    guides = [first_order] if any(demand.ellipse for demand in demands) else []
    draw_envelope(ax, section, check.Nd, checked_demands(section._sized, demands), guides)
    return notes
