"""Diagrams of N, V and M on the frame."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from framekit.errors import InputError
from framekit.frame.moving import MovingLoad
from framekit.plot.bands import Band, Bands, bands_of
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.frames import draw_structure
from framekit.plot.insets import Inset
from framekit.plot.marks import Mark
from framekit.plot.styles import BLUE, GREEN, ORANGE, TINT, Pen
from framekit.plot.subjects import FEW_MEMBERS, Drawable, notes_on, subject_of
from framekit.plot.text import figures
from framekit.validation import choice


class _Kind(NamedTuple):
    title: str
    note: str
    colour: str
    side: int  # of local y, on which positive values are drawn


FORCES = {
    "N": _Kind("Axial force N (kN)", "Positive in tension.", GREEN, 1),
    "V": _Kind("Shear force V (kN)", "V = dM/dx; positive on the local +y side.", ORANGE, 1),
    "M": _Kind("Bending moment M (kN.m)", "Drawn on the tension side; positive stretches the local -y face.", BLUE, -1),
}


def diagram(result: Drawable, force: str = "M", *, name: str = "", ax: Axes | None = None) -> Axes:
    """The diagram of "N", "V" or "M", labelled at ends, jumps and extremes. Moments are on the tension side.

    Of an envelope or a moving load, it is the band between the least and the greatest values.
    """
    force = choice(force, "force", FORCES)
    if not isinstance(result, Drawable):
        raise InputError(
            'result must be that of one case or combination, such as results["ULS"], or results.envelope(), '
            f"or a moving load, not {result!r}"
        )
    kind, sheet = FORCES[force], FrameSheet(result.frame, ax)
    draw_structure(sheet)
    if bands := bands_of(result, force, is_coarse=sheet.is_crowded):
        sheet.notes.append(kind.note)
        _draw_bands(sheet, kind, bands)
    else:
        sheet.notes.append(f"{force} is zero in every member{' drawn' if isinstance(result, MovingLoad) else ''}.")
    sheet.notes += notes_on(result)
    return sheet.finish(f"{kind.title}, {subject_of(result, name)}")


def _draw_bands(sheet: FrameSheet, kind: _Kind, bands: Bands) -> None:
    scale = kind.side * sheet.reach / max(np.abs([band.least, band.greatest]).max() for band in bands.values())
    for name, band in bands.items():
        _draw_band(sheet, kind.colour, name, band, scale)

    marks = [(name, mark) for name, band in bands.items() for mark in _legible_marks(sheet, name, band)]
    if sheet.is_crowded:
        marks = list(dict.fromkeys(pick(marks, key=lambda named: named[1].value) for pick in (max, min)))
        extremes = "; ".join(f"{_words(mark)} in member {name}" for name, mark in marks)
        sheet.notes.append(f"{len(sheet.members)} members are too many to read. The extremes: {extremes}.")
    # On a printed page, only a very small frame has room for the names of the combinations.
    is_brief = isinstance(sheet.ax.figure, Inset) and len(sheet.members) > 3
    for name, mark in sorted((named for named in marks if named[1].value), key=lambda named: -abs(named[1].value)):
        axis, ordinate = sheet.members[name], scale * mark.value
        towards = axis.across * np.sign(ordinate) + axis.along * mark.lean
        sheet.label(
            figures(mark.value) if is_brief else _words(mark),
            axis.at(mark.x) + axis.across * ordinate,
            towards,
            kind.colour,
        )


def _legible_marks(sheet: FrameSheet, member: str, band: Band) -> list[Mark]:
    """A building's columns are too short for both extremes of a band, so each keeps the larger."""
    is_in_building = len(sheet.members) > FEW_MEMBERS and not sheet.is_crowded
    if band.is_range and is_in_building and sheet.frame.members[member].kind == "column":
        return [max(band.marks, key=lambda mark: abs(mark.value))]
    return band.marks


def _draw_band(sheet: FrameSheet, colour: str, member: str, band: Band, scale: float) -> None:
    axis = sheet.members[member]
    least, greatest = (
        axis.start + axis.along * band.x + axis.across * scale * values for values in (band.least, band.greatest)
    )
    pen = Pen("diagram", colour, sheet.symbol_size, fill=colour + TINT)
    ends = axis.start, axis.at(axis.length)
    if not band.is_range:
        sheet.draw(pen, [ends[0], *greatest, ends[1]])
        return
    sheet.draw(pen, [*greatest, *least[::-1]])
    # A band may stand clear of its member, and these show whose it is.
    for end in (0, -1):
        sheet.draw(Pen("ordinates", colour, 0.5 * sheet.symbol_size), [ends[end], least[end]])


def _words(mark: Mark) -> str:
    return f"{figures(mark.value)} ({mark.cause})" if mark.cause else figures(mark.value)
