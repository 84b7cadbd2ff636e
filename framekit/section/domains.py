"""The geometry of a strain state, for whatever draws it: its direction, its depths, and the domains around it."""

from typing import Any

import numpy as np

from framekit.section.polygon import Polygon
from framekit.section.results import StrainState
from framekit.section.section import Section

Point = tuple[float, float]  # strain, depth

# A change of strain across a metre below this is rounding error, and has no direction.
_FLAT = 1e-10


def is_uniform(state: StrainState) -> bool:
    return state.curvature < _FLAT or state.neutral_axis_depth is None


def uphill(state: StrainState) -> complex:
    """Across the neutral axis, towards the compressed side; +y where the strain is uniform."""
    slope = complex(state.curvature_y, state.curvature_x)
    return 1j if is_uniform(state) else slope / abs(slope)


def depths(shape: Polygon, state: StrainState, points: Any) -> Any:
    """Of points (x, y), below the most compressed fibre."""
    way = [uphill(state).real, uphill(state).imag]
    return (np.array(shape.outline) @ way).max() - np.array(points) @ way


def crosses(shape: Polygon, state: StrainState) -> bool:
    """Whether the neutral axis cuts the section."""
    return 0 < state.concrete_strain < state.curvature * depths(shape, state, shape.outline).max()


def pivots_and_domains(section: Section, h: float, d: float) -> tuple[dict[str, Point], dict[str, list[Point]]]:
    """The pivots by letter, and each domain as a triangle."""
    concrete, steel = section.concrete, section.steel
    assert steel is not None
    su, yd, c2, cu = steel.eps_su, steel.eps_yd, concrete.eps_c2, concrete.eps_cu
    A, B, C = (-su, d), (cu, 0.0), (c2, h * (1 - c2 / cu))
    return {"A": A, "B": B, "C": C}, {
        "1": [A, (-su, 0), (0, 0)],
        "2": [A, (0, 0), B],
        "3": [B, A, (-yd, d)],
        "4": [B, (-yd, d), (0, d)],
        "4a": [B, (0, d), (0, h)],
        "5": [C, (0, h), (c2, h)],
    }
