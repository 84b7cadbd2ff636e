"""The two pictures of a section check."""

from matplotlib.axes import Axes

from framekit.plot.resistance import draw_envelope, draw_interaction, hidden_moments
from framekit.plot.text import add_warning
from framekit.plot.verdicts import NO_STEEL, add_verdict, as_drawn
from framekit.section.demands import Demand
from framekit.section.results import SectionCheck
from framekit.section.section import Section

VIEWS = ("envelope", "interaction")


def section_check(section: Section, check: SectionCheck, view: str, *, name: str, ax: Axes) -> Axes:
    """One of the `VIEWS`. The N-M diagram is about the axis of the greater moment."""
    drawn, notes = as_drawn(section, check.As_required)
    demands = [Demand("demand", check.Nd, check.Mx, check.My, utilisation=check.utilisation)]
    if drawn is None:
        add_warning(ax, NO_STEEL)
    elif view == "envelope":
        draw_envelope(ax, drawn, check.Nd, demands)
    else:
        axis = "x" if abs(check.Mx) >= abs(check.My) else "y"
        draw_interaction(ax, drawn, axis, demands)
        notes += hidden_moments(axis, demands)
    add_verdict(ax, f"Check {name}", check.verdict, check.utilisation, notes)
    return ax
