"""The one definition of the ultimate strain states.

A state has a direction, that of the most compressed side, and a stage:

    0 to 1   the whole section stretched, turning about the last bar at eps_su   (domain 1)
    1 to 2   the same pivot, until the compressed edge reaches eps_cu            (domain 2)
    2 to 3   turning about that edge, until the neutral axis leaves the section  (3, 4, 4a)
    3 to 4   turning about the fibre at eps_c2, until the strain is uniform      (5)
"""

import math
from typing import NamedTuple

from framekit.section.kernel.body import Body, Forces, Plane
from framekit.section.kernel.compiled import compiled, inner
from framekit.section.kernel.integral import forces, reach

PURE_TENSION = 0.0
PURE_COMPRESSION = 4.0


class Direction(NamedTuple):
    """A fibre's level is along_x x + along_y y; the last three fields are levels."""

    along_x: float
    along_y: float
    top: float
    bottom: float
    last_bar: float


class State(NamedTuple):
    plane: Plane
    forces: Forces
    stage: float
    concrete_factor: float


@inner
def direction(body: Body, angle: float) -> Direction:
    """Angles are measured on the section squeezed into a square, where they are close to the moment's."""
    along_x, along_y = math.cos(angle) / body.b, math.sin(angle) / body.h
    bottom, top = reach(body.edges, along_x, along_y)
    return Direction(along_x, along_y, top, bottom, reach(body.bars, along_x, along_y)[0])


@inner
def ultimate_plane(body: Body, towards: Direction, stage: float) -> Plane:
    eps_su, eps_cu, eps_c2 = body.laws.eps_su, body.laws.eps_cu, body.laws.eps_c2
    depth, bar_depth = towards.top - towards.bottom, towards.top - towards.last_bar
    if stage <= 2:
        top = (stage - 1) * (eps_su if stage < 1 else eps_cu)
        slope = (top + eps_su) / bar_depth
    elif stage <= 3:
        shallowest = bar_depth * eps_cu / (eps_cu + eps_su)
        top = eps_cu
        slope = eps_cu / (shallowest + (stage - 2) * (depth - shallowest))
    else:
        top = eps_c2 + (4 - stage) * (eps_cu - eps_c2)
        slope = (4 - stage) * eps_cu / depth
    return Plane(top - slope * towards.top, slope * towards.along_y, slope * towards.along_x)


@inner
def ultimate_state(body: Body, towards: Direction, stage: float) -> State:
    plane = ultimate_plane(body, towards, stage)
    return State(plane, forces(body, plane), stage, body.concrete_factor)


@compiled
def poles(body: Body) -> tuple[State, State]:
    """Pure tension and pure compression, which every direction shares."""
    towards = direction(body, 0.0)
    return ultimate_state(body, towards, PURE_TENSION), ultimate_state(body, towards, PURE_COMPRESSION)


@inner
def no_state() -> State:
    return State(Plane(math.nan, math.nan, math.nan), Forces(math.nan, math.nan, math.nan), math.nan, 1.0)


@compiled
def strain_utilisation(body: Body, plane: Plane) -> float:
    """The plane's size as a share of the ultimate one: the worst of the three pivots."""
    laws = body.laws
    bottom, top = reach(body.edges, plane.ky, plane.kx)
    stretch = -(plane.eps + reach(body.bars, plane.ky, plane.kx)[0])
    at_pivot = plane.eps + bottom + (top - bottom) * laws.eps_c2 / laws.eps_cu
    return max(stretch / laws.eps_su, (plane.eps + top) / laws.eps_cu, at_pivot / laws.eps_c2)
