"""Reinforced-concrete plane frames, from loads to bars.

The public interface is the names below, `framekit.units` and `framekit.plot`. Other modules may change.
"""

from importlib import import_module
from types import ModuleType

from framekit import units
from framekit.codes.comparison.charts import capacity_chart
from framekit.codes.comparison.table import compare_methods
from framekit.codes.nbr6118.code import NBR6118
from framekit.column.column import Column
from framekit.column.methods import general_method, model_column
from framekit.column.moments import Moments
from framekit.design.analysis import analyse, influence_line, moving_load
from framekit.design.frames import design_frame
from framekit.errors import ConvergenceError, FramekitError, InputError, InstabilityError, MechanismError
from framekit.frame.grid import regular_frame
from framekit.frame.joints import Joint
from framekit.frame.model import Frame
from framekit.frame.trains import LoadTrain
from framekit.io.compare.comparison import compare
from framekit.io.formats import load, save
from framekit.io.meshes import read_mesh, write_mesh
from framekit.io.model_file import loads
from framekit.io.results import as_dict
from framekit.joint_study import compare_joints
from framekit.materials import Concrete, Material, Steel
from framekit.report import notebook as _notebook
from framekit.report.writing import write_report, write_tables
from framekit.section.bars import Bar
from framekit.section.layouts import circle_bars, layer_bars, perimeter_bars, rectangle_bars
from framekit.section.polygon import Polygon
from framekit.section.properties import Properties
from framekit.section.section import Section
from framekit.section.shapes import box, circle, i_shape, l_shape, rectangle, ring, t_shape, trapezoid
from framekit.studies import parameter_study
from framekit.verdicts import Verdict

__version__ = "0.1.0"

__all__ = [
    "NBR6118",
    "Bar",
    "Column",
    "Concrete",
    "ConvergenceError",
    "Frame",
    "FramekitError",
    "InputError",
    "InstabilityError",
    "Joint",
    "LoadTrain",
    "Material",
    "MechanismError",
    "Moments",
    "Polygon",
    "Properties",
    "Section",
    "Steel",
    "Verdict",
    "analyse",
    "as_dict",
    "box",
    "capacity_chart",
    "circle",
    "circle_bars",
    "compare",
    "compare_joints",
    "compare_methods",
    "design_frame",
    "general_method",
    "i_shape",
    "influence_line",
    "l_shape",
    "layer_bars",
    "load",
    "loads",
    "model_column",
    "moving_load",
    "parameter_study",
    "perimeter_bars",
    "read_mesh",
    "rectangle",
    "rectangle_bars",
    "regular_frame",
    "ring",
    "save",
    "t_shape",
    "trapezoid",
    "units",
    "write_mesh",
    "write_report",
    "write_tables",
]

_notebook.attach()


def __getattr__(name: str) -> ModuleType:
    # Matplotlib takes long to load, so `fk.plot` does it on first use.
    if name == "plot":
        return import_module("framekit.plot")
    raise AttributeError(f"module 'framekit' has no attribute '{name}'")
