"""A section as plain numbers, and the stress laws of its materials."""

import math
from typing import NamedTuple

from framekit.arrays import Array
from framekit.materials import PROOF_STRAIN
from framekit.section.kernel.compiled import compiled, inner


class Laws(NamedTuple):
    peak: float
    eps_c2: float
    eps_cu: float
    exponent: float
    block_depth: float  # zero for the parabola-rectangle
    block_narrowing: float
    fyd: float
    Es: float
    eps_su: float
    proportional_limit: float
    bars_displace_concrete: bool


class Body(NamedTuple):
    edges: Array  # x0, y0, x1, y1, with the concrete on the left
    bars: Array  # x, y, share of the steel
    laws: Laws
    b: float
    h: float
    As: float
    concrete_factor: float
    is_symmetric: bool  # convex, and its own mirror image in x and in y, bars and all


class Plane(NamedTuple):
    """The strain is eps + kx y + ky x, so kx goes with Mx and ky with My."""

    eps: float
    kx: float
    ky: float


class Forces(NamedTuple):
    N: float
    Mx: float
    My: float


@inner
def with_steel(body: Body, As: float) -> Body:
    return Body(body.edges, body.bars, body.laws, body.b, body.h, As, body.concrete_factor, body.is_symmetric)


@inner
def with_narrowed_block(body: Body) -> Body:
    return Body(body.edges, body.bars, body.laws, body.b, body.h, body.As, body.laws.block_narrowing, body.is_symmetric)


@inner
def parabola_stress(laws: Laws, strain: float) -> tuple[float, float]:
    """Stress and tangent modulus of the parabola-rectangle."""
    if strain < 0:
        return 0.0, 0.0
    remaining = 1 - strain / laws.eps_c2
    if remaining <= 0:
        return laws.peak, 0.0
    power = remaining if laws.exponent == 2 else remaining ** (laws.exponent - 1)
    return laws.peak * (1 - power * remaining), laws.peak * laws.exponent * power / laws.eps_c2


@compiled
def steel_stress(laws: Laws, strain: float) -> tuple[float, float]:
    """Stress and tangent modulus."""
    stress = laws.Es * strain
    limit = laws.proportional_limit * laws.fyd
    if abs(stress) < limit:
        return stress, laws.Es
    if limit == laws.fyd or abs(stress) >= laws.fyd + PROOF_STRAIN * laws.Es:
        return math.copysign(laws.fyd, stress), 0.0
    # The plastic strain grows as the square of the stress past the limit.
    root = math.sqrt(1 + 4 * PROOF_STRAIN * laws.Es * (abs(stress) - limit) / (laws.fyd - limit) ** 2)
    return math.copysign(limit + 2 * (abs(stress) - limit) / (1 + root), stress), laws.Es / root
