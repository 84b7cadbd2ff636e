"""One column by every method: the largest first-order moment that each accepts."""

from matplotlib.axes import Axes
from matplotlib.patches import Patch

from framekit.codes.comparison.table import MethodComparison, MethodResult
from framekit.plot.pages import CHART_PAGE, rule_chart
from framekit.plot.resistance import Entry
from framekit.plot.styles import BLUE, GREY, INK, NOTE_SIZE, ORANGE, PALE_BLUE, PALE_RED, RED
from framekit.plot.text import add_heading, add_legend, figures, size_in_points
from framekit.validation import instance_of

_PAGE = CHART_PAGE._replace(width=7.2, height=3.8, left=1.2, top=1.0).with_legend(4)
_HATCH = "xx"
_LABEL_ROOM = 165.0  # in points


def method_comparison(comparison: MethodComparison, *, name: str = "", ax: Axes | None = None) -> Axes:
    """A bar for each method, against the reference's line. One that passes the line is unsafe."""
    instance_of(MethodComparison, "what compare_methods(column) returns")(comparison, "comparison")
    ax = _PAGE.axes(ax)
    methods, reference = comparison.methods, comparison.methods[comparison.reference].M1_max
    rule_chart(ax, "Largest first-order moment accepted, M1_max (kN.m)", "")
    ax.grid(visible=False, axis="y")
    longest = max(comparison.M_Rd, comparison.M1, *(one.M1_max for one in methods.values())) or 1.0
    # From 1, clear of the line through the origin.
    for row, (method, result) in enumerate(methods.items(), start=1):
        edge, face = (BLUE, PALE_BLUE) if result.safe else (RED, PALE_RED)
        hatch = _HATCH if result.obstacle else None
        ax.barh(row, result.M1_max, 0.62, facecolor=face, edgecolor=edge, hatch=hatch, gid="bars")
        words = _words(result, is_reference=method == comparison.reference)
        text = ax.annotate(words, (longest, row), (8, 0), textcoords="offset points", gid="label")
        text.set(va="center", fontsize=NOTE_SIZE, color=INK if result.safe else RED)

    lines = {
        "reference": (reference, INK, "solid", f"the reference, {comparison.reference}"),
        "given": (comparison.M1, ORANGE, "dashed", "the given first-order moment"),
        "section": (comparison.M_Rd, GREY, "dotted", "the section alone, M_Rd"),
    }
    entries: list[Entry] = [
        (ax.axvline(M, color=colour, linestyle=dashes, gid=gid), f"{words}: {figures(M)} kN.m")
        for gid, (M, colour, dashes, words) in lines.items()
    ]
    if any(result.obstacle for result in methods.values()):
        entries.append((Patch(facecolor="white", edgecolor=GREY, hatch=_HATCH), "outside the method's range"))
    widest = longest / max(1 - _LABEL_ROOM / size_in_points(ax)[0], 0.4)
    ax.set(xlim=(0, widest), ylim=(len(methods) + 0.6, 0.4))
    ax.set_xticks([tick for tick in ax.get_xticks() if tick <= longest])
    ax.set_yticks(range(1, len(methods) + 1), list(methods), color=INK)
    add_legend(ax, entries)

    notes = ["A study, not a check. Unsafe means that a method accepts more than the reference."]
    fails = reference < comparison.M1 or not reference
    if fails:
        notes.append(f"By the reference, the column FAILS under the given {'moment' if reference else 'Nd alone'}.")
    title = f"{f'Methods {name}'.strip()}: bending about {comparison.axis}, slenderness {comparison.slenderness:.1f}"
    add_heading(ax, title, notes, alarming=fails)
    return ax


def _words(result: MethodResult, *, is_reference: bool) -> str:
    error = "" if result.error is None else f"{100 * result.error:+z.1f} %, "
    standing = "the reference" if is_reference else error + ("safe side" if result.safe else "UNSAFE")
    return f"{figures(result.M1_max)}: {standing}" + ("\noutside its range" if result.obstacle else "")
