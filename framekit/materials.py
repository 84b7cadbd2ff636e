"""Materials as the mechanics needs them. A design code fills in the values."""

from attrs import field, frozen

from framekit.errors import InputError
from framekit.units import GPa, MPa, Pa, kgf
from framekit.validation import checked, not_negative, number, optional, plausible, positive, share

STRESS_UNITS = {"MPa": MPa, "GPa": GPa, "Pa": Pa}
# The plastic strain at which a steel with no sharp yield reaches fyd.
PROOF_STRAIN = 0.002


@frozen
class Material:
    """A linear elastic material. `unit_weight` is needed for self weight, `alpha` for temperature."""

    E: float = checked(positive)
    nu: float = checked(number, default=0.2)
    unit_weight: float | None = checked(optional(not_negative), default=None)
    alpha: float | None = checked(optional(not_negative), default=None)

    def __attrs_post_init__(self) -> None:
        if not 0 <= self.nu <= 0.5:
            raise InputError(f"nu (Poisson's ratio) must be from 0 to 0.5, not {self.nu:g}")
        if self.unit_weight is not None:
            plausible(self.unit_weight, "unit_weight", "kN/m3", 0, 250, {"kgf/m3": kgf})
        if self.alpha is not None:
            plausible(self.alpha, "alpha", "1/C", 0, 1e-2, {})

    @property
    def G(self) -> float:
        return self.E / (2 * (1 + self.nu))


@frozen(kw_only=True)
class Steel:
    """Reinforcing steel: elastic, then perfectly plastic at `fyd`, up to the strain `eps_su`.

    A cold-worked steel leaves its line at `proportional_limit` times fyd, on a parabola that reaches fyd at a
    plastic strain of 0.002.
    """

    name: str = "steel"
    fyk: float = checked(positive)
    fyd: float = checked(positive)
    Es: float = checked(positive)
    eps_su: float = checked(positive, default=0.01)
    proportional_limit: float = checked(share, default=1.0)

    def __attrs_post_init__(self) -> None:
        plausible(self.fyk, "fyk", "kN/m2", 100 * MPa, 2000 * MPa, STRESS_UNITS)
        plausible(self.fyd, "fyd", "kN/m2", 100 * MPa, 2000 * MPa, STRESS_UNITS)
        plausible(self.Es, "Es", "kN/m2", 100 * GPa, 300 * GPa, STRESS_UNITS)
        plausible(self.eps_su, "eps_su", "m/m", self.eps_yd, 0.2, {})

    @property
    def eps_yd(self) -> float:
        return self.fyd / self.Es + (PROOF_STRAIN if self.proportional_limit < 1 else 0.0)


@frozen(kw_only=True)
class Concrete(Material):
    """Concrete with its design diagrams. Get one from a code: `NBR6118(2023).concrete("C30")`.

    The parabola-rectangle is peak_stress (1 - (1 - eps / eps_c2)^exponent), constant from eps_c2 to eps_cu.
    The block has `block_stress` over `block_depth` times the neutral axis's depth, times `block_narrowing`
    where the section narrows towards the compressed edge.
    """

    name: str = "concrete"
    code: str | None = None
    fck: float = checked(positive)
    fcd: float = checked(positive)
    peak_stress: float = checked(positive)
    eps_c2: float = checked(positive, default=0.002)
    eps_cu: float = checked(positive, default=0.0035)
    exponent: float = checked(positive, default=2.0)
    block_stress: float = checked(positive)
    block_depth: float = checked(share, default=0.8)
    block_narrowing: float = checked(share, default=0.9)
    usual_steel: Steel | None = field(default=None, repr=False)

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        plausible(self.E, "E", "kN/m2", 1 * GPa, 100 * GPa, STRESS_UNITS)
        for name in ("fck", "fcd", "peak_stress", "block_stress"):
            plausible(getattr(self, name), name, "kN/m2", 2 * MPa, 200 * MPa, STRESS_UNITS)
        plausible(self.eps_cu, "eps_cu", "m/m", self.eps_c2, 0.05, {})
        if self.exponent < 1:
            raise InputError(f"exponent must be 1 or more, not {self.exponent:g}")
