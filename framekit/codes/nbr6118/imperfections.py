"""What a column's axis strays by: lack of straightness (11.3.3.4.2) and creep (15.8.4)."""

import math

from attrs import frozen

from framekit.codes.nbr6118.materials import GROUP_I, initial_modulus, secant_share
from framekit.materials import Concrete

CREEP_SLENDERNESS = 90.0
# All of the load is sustained, and its factor is 1.4.
SUSTAINED_SHARE = 1 / 1.4
_RUNAWAY = 30.0


def accidental_eccentricity(le: float, cantilever: bool) -> float:
    """theta_1 l / 2 at mid-height; for a cantilever, theta_1 l at the base, which is the same in terms of le."""
    theta_1 = 1 / 200 if cantilever else min(max(1 / (100 * math.sqrt(le)), 1 / 300), 1 / 200)
    return theta_1 * le / 2


def usual_creep_coefficient(concrete: Concrete) -> float:
    """Table 8.1, for a thin member loaded at 30 days in air of 55 % humidity."""
    return 2.9 if concrete.fck < GROUP_I else 1.7


def euler_load(concrete: Concrete, I: float, le: float) -> float:
    """With Eci of granite, or less if the concrete's own modulus is lower."""
    return 10 * min(initial_modulus(concrete.fck), concrete.E / secant_share(concrete.fck)) * I / le**2


@frozen
class Creep:
    Ne: float
    coefficient: float
    share: float  # Nsg over the design force

    def growth(self, Nd: float) -> float:
        """e_cc over the eccentricity of the sustained load. At Ne it runs away."""
        Nsg = self.share * Nd
        exponent = self.coefficient * Nsg / (self.Ne - Nsg) if Nsg < self.Ne else _RUNAWAY
        return math.expm1(min(exponent, _RUNAWAY))
