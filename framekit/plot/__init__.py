"""Pictures of frames, results and sections, in the units that engineers read.

Each function draws on `ax`, or on a new figure, and returns the Matplotlib axes.
"""

from framekit.plot.album import save_all
from framekit.plot.beams import beam_steel
from framekit.plot.buckling import buckling_mode
from framekit.plot.columns import column
from framekit.plot.deflections import deformed
from framekit.plot.diagrams import diagram
from framekit.plot.frames import frame
from framekit.plot.influence import influence_line
from framekit.plot.resistance import envelope, interaction
from framekit.plot.sections import section
from framekit.plot.storeys import drifts

__all__ = [
    "beam_steel",
    "buckling_mode",
    "column",
    "deformed",
    "diagram",
    "drifts",
    "envelope",
    "frame",
    "influence_line",
    "interaction",
    "save_all",
    "section",
]
