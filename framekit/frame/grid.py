"""Regular frames of bays and storeys."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from string import ascii_uppercase
from typing import Any

from framekit.errors import InputError
from framekit.frame.joints import RIGID, JointLike
from framekit.frame.model import Frame
from framekit.limits import require_within
from framekit.section.section import Section
from framekit.validation import flag, items, positive


def regular_frame(
    bays: Sequence[float],
    storeys: Sequence[float],
    column: Section | Sequence[Section],
    beam: Section | Sequence[Section],
    *,
    joint: JointLike = RIGID,
    base: str | Mapping[str, Any] = "fixed",
    haunch: Section | None = None,
    haunch_length: float | None = None,
    rigid_floors: bool = False,
    **analysis: Any,
) -> Frame:
    """A frame with these bay widths and storey heights, ready for its loads.

    Column lines are A, B, C... from the left, and floors count from 0 at the ground. Node "B2" is on line B at
    floor 2; column "PB2" is under it; beam "VB2" runs to its right. `column` and `beam` are one section, or one
    for each storey. `joint` is at both ends of every beam. With a `haunch`, beams start and end with that section,
    and taper to `beam` over `haunch_length`. `rigid_floors` ties each floor's nodes together horizontally.
    """
    widths, heights = (
        [positive(size, f"each of {name}") for size in items(sizes, name)]
        for name, sizes in (("bays", bays), ("storeys", storeys))
    )
    if not widths or not heights:
        raise InputError("give at least one bay's width and one storey's height")
    require_within((2 * len(widths) + 1) * len(heights), "members")
    if (haunch is None) != (haunch_length is None):
        raise InputError("give both haunch and haunch_length, or neither")
    if haunch_length is not None and 2 * positive(haunch_length, "haunch_length") > min(widths):
        raise InputError(f"two haunches of {haunch_length:g} m do not fit in a bay of {min(widths):g} m; shorten them")
    columns, beams = _per_storey(column, "column", len(heights)), _per_storey(beam, "beam", len(heights))

    frame, lines = Frame(**analysis), [_letters(index) for index in range(len(widths) + 1)]
    for floor, y in enumerate(accumulate(heights, initial=0.0)):
        for line, x in zip(lines, accumulate(widths, initial=0.0), strict=True):
            frame.add_node(f"{line}{floor}", x, y)
    frame.add_support([f"{line}0" for line in lines], base)
    for floor in range(1, len(heights) + 1):
        for line in lines:
            frame.add_member(f"P{line}{floor}", f"{line}{floor - 1}", f"{line}{floor}", columns[floor - 1])
        for left, right, width in zip(lines, lines[1:], widths, strict=False):
            span = beams[floor - 1]
            profile: dict[str, Any] = {"section": span}
            if haunch is not None and haunch_length is not None:
                share = haunch_length / width
                profile = {"sections": [(0, haunch), (share, span), (1 - share, span), (1, haunch)]}
            frame.add_member(
                f"V{left}{floor}", f"{left}{floor}", f"{right}{floor}", start_joint=joint, end_joint=joint, **profile
            )
        if flag(rigid_floors, "rigid_floors"):
            frame.add_tie(f"floor {floor}", [f"{line}{floor}" for line in lines])
    return frame


def _per_storey(given: Section | Sequence[Section], name: str, count: int) -> Sequence[Section]:
    sections = [given] * count if isinstance(given, Section) else items(given, name)
    if len(sections) != count:
        raise InputError(f"{name} has {len(sections)} sections for {count} storeys; give one, or one for each")
    return sections


def _letters(index: int) -> str:
    """A to Z, then AA, AB..., as in a spreadsheet."""
    return (_letters(index // 26 - 1) if index >= 26 else "") + ascii_uppercase[index % 26]
