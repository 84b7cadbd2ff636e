"""Pictures of frames, results and sections, in the units that engineers read.

Each function draws on `ax`, or on a new figure, and returns the Matplotlib axes (`capacity_chart`: the figure).
"""

from framekit.plot.album import save_all
from framekit.plot.beams import beam_steel
from framekit.plot.buckling import buckling_mode
from framekit.plot.capacity import capacity_chart
from framekit.plot.column_shapes import column_shape
from framekit.plot.columns import column
from framekit.plot.comparisons import method_comparison
from framekit.plot.curvatures import moment_curvature
from framekit.plot.deflections import deformed
from framekit.plot.diagrams import diagram
from framekit.plot.domains import strain_domains
from framekit.plot.elevations import beam_bars
from framekit.plot.frames import frame
from framekit.plot.influence import influence_line
from framekit.plot.load_paths import load_path
from framekit.plot.member_sections import member_section
from framekit.plot.resistance import envelope, interaction
from framekit.plot.sections import section
from framekit.plot.storeys import drifts
from framekit.plot.studies import joint_study
from framekit.plot.surfaces import failure_surface
from framekit.plot.utilisations import utilisation

__all__ = [
    "beam_bars",
    "beam_steel",
    "buckling_mode",
    "capacity_chart",
    "column",
    "column_shape",
    "deformed",
    "diagram",
    "drifts",
    "envelope",
    "failure_surface",
    "frame",
    "influence_line",
    "interaction",
    "joint_study",
    "load_path",
    "member_section",
    "method_comparison",
    "moment_curvature",
    "save_all",
    "section",
    "strain_domains",
    "utilisation",
]
