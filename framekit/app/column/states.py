"""An ultimate state, laid out for drawing: on its section, and among the strain domains."""

import math

import numpy as np
import shapely

from framekit.app.column.sections import drawing
from framekit.app.endpoints import Json
from framekit.arrays import Array
from framekit.section.domains import depths, is_uniform, pivots_and_domains, uphill
from framekit.section.polygon import Polygon
from framekit.section.results import StrainState
from framekit.section.section import Section


def state_towards(section: Section, Nd: float, angle: float) -> Json | None:
    """On the envelope, at this angle from Mx towards My; None if the envelope is not there."""
    state = section.check(Nd, math.cos(angle), math.sin(angle)).state
    if state is None:
        return None
    shape = section.polygon
    up, is_flat = np.array([uphill(state).real, uphill(state).imag]), is_uniform(state)
    h = float(depths(shape, state, shape.outline).max())
    of_bars = depths(shape, state, [(bar.x, bar.y) for bar in state.bars]).tolist()
    bars = [
        {"depth": depth, "strain": bar.strain, "stress": bar.stress, "force": bar.force}
        for depth, bar in zip(of_bars, state.bars, strict=True)
    ]
    d = max(of_bars)
    pivots, domains = pivots_and_domains(section, h, d)
    return {
        "angle": angle,
        "at": (state.Mx, state.My),
        "domain": state.domain,
        "x": None if is_flat else state.neutral_axis_depth,
        "slope": None if is_flat else math.remainder(math.atan2(-up[0], up[1]), math.pi),
        "h": h,
        "d": d,
        "strains": (state.concrete_strain, state.concrete_strain - state.curvature * h),
        "concrete_force": state.concrete_force,
        "bars": bars,
        "section": drawing(section),
        **_zone(shape, state, up, h),
        "pivots": pivots,
        "domains": list(domains.items()),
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
