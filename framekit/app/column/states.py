"""An ultimate state, laid out for drawing: on its section, and among the strain domains."""

import math

import numpy as np
import shapely

from framekit.app.column.sections import drawing
from framekit.app.endpoints import Json
from framekit.arrays import Array
from framekit.section.polygon import Polygon
from framekit.section.results import StrainState
from framekit.section.section import Section

# A change of strain across a metre below this is rounding error, and has no direction.
_FLAT = 1e-10


def state_towards(section: Section, Nd: float, angle: float) -> Json | None:
    """On the envelope, at this angle from Mx towards My; None if the envelope is not there."""
    state = section.check(Nd, math.cos(angle), math.sin(angle)).state
    if state is None:
        return None
    shape = section.polygon
    is_uniform = state.curvature < _FLAT or state.neutral_axis_depth is None
    up = np.array([0.0, 1.0] if is_uniform else [state.curvature_y, state.curvature_x])
    up /= np.linalg.norm(up)
    levels = np.array(shape.outline) @ up
    h = float(np.ptp(levels))
    bars = [
        {"depth": levels.max() - up @ (bar.x, bar.y), "strain": bar.strain, "stress": bar.stress, "force": bar.force}
        for bar in state.bars
    ]
    d = max(bar["depth"] for bar in bars)
    return {
        "angle": angle,
        "at": (state.Mx, state.My),
        "domain": state.domain,
        "x": None if is_uniform else state.neutral_axis_depth,
        "slope": None if is_uniform else math.remainder(math.atan2(-up[0], up[1]), math.pi),
        "h": h,
        "d": d,
        "strains": (state.concrete_strain, state.concrete_strain - state.curvature * h),
        "concrete_force": state.concrete_force,
        "bars": bars,
        "section": drawing(section),
        **_zone(shape, state, up, h),
        **_domains(section, h, d),
    }


def _zone(shape: Polygon, state: StrainState, up: Array, h: float) -> Json:
    region: shapely.geometry.base.BaseGeometry = shapely.Polygon(shape.outline, shape.holes)
    along = np.array([up[1], -up[0]])
    axis = None
    if state.concrete_strain <= 0:
        region = shapely.Polygon()
    elif state.concrete_strain < state.curvature * h:
        middle, far = np.array(shape.centroid) - up * state.strain / state.curvature, 2 * (shape.b + shape.h)
        start, end = middle - far * along, middle + far * along
        cut = shapely.get_coordinates(region & shapely.LineString([start, end]))
        axis = cut[np.argsort(cut @ along)[[0, -1]]] if len(cut) else None
        region &= shapely.Polygon([start, end, end + far * up, start + far * up])
    parts = [part for part in shapely.get_parts(region) if part.area > 0]
    return {
        "zone": [shapely.get_coordinates(ring) for part in parts for ring in shapely.get_rings(part)],
        "zone_area": region.area,
        "neutral_axis": axis,
    }


def _domains(section: Section, h: float, d: float) -> Json:
    """Points are (strain, depth)."""
    concrete, steel = section.concrete, section.steel
    assert steel is not None
    su, yd, c2, cu = steel.eps_su, steel.eps_yd, concrete.eps_c2, concrete.eps_cu
    A, B, C = (-su, d), (cu, 0), (c2, h * (1 - c2 / cu))
    return {
        "pivots": {"A": A, "B": B, "C": C},
        "domains": [
            ("1", [A, (-su, 0), (0, 0)]),
            ("2", [A, (0, 0), B]),
            ("3", [B, A, (-yd, d)]),
            ("4", [B, (-yd, d), (0, d)]),
            ("4a", [B, (0, d), (0, h)]),
            ("5", [C, (0, h), (c2, h)]),
        ],
    }
