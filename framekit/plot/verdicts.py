"""What the pictures of checks share: the verdict above them, and the steel at which they are drawn."""

from collections.abc import Iterable

from matplotlib.axes import Axes

from framekit.column.highlights import sized
from framekit.plot.text import add_heading, figures
from framekit.section.section import Section
from framekit.units import cm2
from framekit.verdicts import Verdict

NO_STEEL = "No steel was found that makes this pattern resist, so there is no resistance to draw."


def add_verdict(ax: Axes, subject: str, verdict: Verdict, utilisation: float | None, notes: Iterable[str]) -> None:
    word = verdict.upper() if verdict.needs_attention else verdict
    # A low utilisation beside "not checked" would read as reassurance.
    usage = "" if utilisation is None or verdict is Verdict.NOT_CHECKED else f", utilisation {utilisation:.3f}"
    sentences = [note[:1].upper() + note[1:] for note in notes]
    add_heading(ax, f"{subject.strip()}: {word}{usage}", sentences, alarming=verdict.needs_attention)


def as_drawn(section: Section, As_required: float | None) -> tuple[Section | None, list[str]]:
    """The section with its own bars, or a pattern at the steel required with a note that says so."""
    if section.As is not None or As_required is None:
        return sized(section, As_required), []
    note = f"The bars are a pattern, drawn at the steel required: As = {figures(As_required / cm2)} cm²."
    return sized(section, As_required), [note]
