"""The shape in which a frame buckles."""

import numpy as np
from matplotlib.axes import Axes

from framekit.errors import InputError
from framekit.frame.results import CaseResult
from framekit.plot.deflections import draw_shape, sampled_shape, visible_movement
from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.styles import INK
from framekit.plot.subjects import one_result
from framekit.plot.text import figures
from framekit.validation import whole_number


def buckling_mode(result: CaseResult, mode: int = 1, *, ax: Axes | None = None) -> Axes:
    """A mode, counted from 1, with its critical factor. The first has the columns' effective lengths."""
    modes = one_result(result).buckling_modes
    if not modes:
        why = "nothing in it can buckle" if result.frame.analysis.buckling else "analyse the frame with buckling = true"
        raise InputError(f"'{result.name}' has no buckling mode; {why}")
    if whole_number(mode, "mode") > len(modes):
        raise InputError(f"'{result.name}' has no mode {mode}, only {len(modes)}; analyse with modes = {mode}")
    chosen, sheet = modes[mode - 1], FrameSheet(result.frame, ax)
    shape = sampled_shape(sheet, chosen.shape)
    draw_shape(sheet, shape, visible_movement(sheet))

    # A higher mode's factor must not pass for safety when the first has already been reached.
    is_unstable = modes[0].factor <= 1
    if is_unstable:
        sheet.notes.append(f"The frame buckles at {figures(modes[0].factor)} times these loads, so cannot carry them.")
    sheet.notes.append("A mode has a shape but no size; dashed is the frame at rest.")
    if mode == 1 and not sheet.is_crowded:
        _label_effective_lengths(sheet, result)
    title = f"Buckling mode {mode}, {result.name}: factor {figures(chosen.factor)}"
    return sheet.finish(f"{title}, UNSTABLE" if is_unstable else title, alarming=is_unstable)


def _label_effective_lengths(sheet: FrameSheet, result: CaseResult) -> None:
    columns = (name for name, member in sheet.frame.members.items() if member.kind == "column")
    lengths = {name: length for name in columns if (length := result.effective_length(name))}
    for name, length in lengths.items():
        axis = sheet.members[name]
        bow = result.buckling_modes[0].shape.member(name).deflection(axis.length / 2)
        sheet.label(f"le = {length:.2f} m", axis.at(axis.length / 2), -np.copysign(1, bow) * axis.across, INK)
    if lengths:
        sheet.notes.append("le is the effective length of each compressed column.")
