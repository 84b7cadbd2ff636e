"""The section of a designed member, with its ties."""

import numpy as np
import shapely
from matplotlib.axes import Axes

from framekit.design.results import BeamDesign, ColumnDesign, Ties
from framekit.errors import InputError
from framekit.plot.pages import SECTION_PAGE
from framekit.plot.sections import in_cm, section_sheet
from framekit.plot.sheet import Sheet
from framekit.plot.styles import GREEN, Pen
from framekit.plot.text import add_warning, figures
from framekit.plot.verdicts import add_verdict
from framekit.section.polygon import Polygon
from framekit.units import cm, mm
from framekit.validation import positive

_HOOP = Pen("ties", GREEN, 1.3, layer=3)
_CROSS_TIE = _HOOP._replace(name="cross-ties")


def member_section(member: BeamDesign | ColumnDesign, cover: float, *, name: str = "", ax: Axes | None = None) -> Axes:
    """A column's section at its base, with ties and cross-ties; or a beam's governing one. `cover` is the design's."""
    if not isinstance(member, BeamDesign | ColumnDesign):
        raise InputError(f'member must be one of a frame\'s design, such as design.members["P1"], not {member!r}')
    cover, title = positive(cover, "cover"), f"Section {name}".strip()
    if member.section is None:
        ax = SECTION_PAGE.axes(ax)
        add_warning(ax, "No bars were found for this member.")
        add_verdict(ax, title, member.verdict, None, member.problems)
        return ax
    sheet = section_sheet(member.section, None, ax)
    if ties := drawn_ties(member):
        _draw_ties(sheet, member.section.polygon, ties, cover)
        sheet.notes.append(f"Cover {figures(cover / mm)} mm")
    if isinstance(member, ColumnDesign) and member.ties:
        size, spacing = figures(member.ties.diameter / mm), figures(member.ties.spacing / cm)
        sheet.notes.append(f"Ties Ø{size} @ {spacing}; cross-ties: {len(member.ties.cross_ties)}")
    alarming = member.verdict.needs_attention
    if alarming:
        sheet.notes.insert(0, "NOT to be built as drawn")
    return sheet.finish(f"{title}: {member.verdict.upper() if alarming else member.verdict}", alarming=alarming)


def drawn_ties(member: BeamDesign | ColumnDesign) -> Ties | None:
    """A beam's stirrup is drawn only where it is a plain hoop: the design does not say where other legs stand."""
    if isinstance(member, ColumnDesign):
        return member.ties
    is_plain = member.section and member.section.polygon.is_rectangle and {one.legs for one in member.stirrups} == {2}
    return Ties(member.stirrups[0].diameter, 0.0, ()) if is_plain else None


def _draw_ties(sheet: Sheet, shape: Polygon, ties: Ties, cover: float) -> None:
    inside = shapely.Polygon(shape.outline).buffer(-cover - ties.diameter / 2, join_style="mitre")
    for hoop in () if inside.is_empty else shapely.get_parts(inside):
        sheet.draw(_HOOP, np.array(hoop.exterior.coords) @ [1, 1j] / cm)
    for ends in ties.cross_ties:
        sheet.draw(_CROSS_TIE, in_cm(ends))
