"""What the user may choose in the check of a column."""

from typing import Any

from attrs import frozen

from framekit.errors import InputError
from framekit.section.curves import Deformability
from framekit.validation import checked, flag, one_of, optional, plausible, positive, share

METHODS = ("auto", "curvature", "stiffness", "secant", "model-column", "general")
GAMMA_F3 = 1.1
CURVES = {"code": Deformability(peak=1.10, divisor=GAMMA_F3), "design": Deformability()}


def _creep(value: Any, name: str) -> bool | str:
    if not isinstance(value, bool) and str(value).casefold() != "always":
        raise InputError(f'{name} must be true, false or "always", not {value!r}')
    return value if isinstance(value, bool) else "always"


def _coefficient(value: Any, name: str) -> float:
    return plausible(positive(value, name), name, "", 0, 8, {})


@frozen(kw_only=True)
class Options:
    method: str = checked(one_of(*METHODS), default="auto")
    minimum_moment: str = checked(one_of("envelope", "floor", "accidental", "none"), default="envelope")
    curve: str = checked(one_of(*CURVES), default="code")
    coupled: bool = checked(flag, default=True)
    creep: bool | str = checked(_creep, default=True)
    creep_coefficient: float | None = checked(optional(_coefficient), default=None)
    sustained_share: float | None = checked(optional(share), default=None)

    def __attrs_post_init__(self) -> None:
        if self.creep is False and (self.creep_coefficient, self.sustained_share) != (None, None):
            raise InputError("creep is off, so creep_coefficient and sustained_share would do nothing; remove them")

    @property
    def laws(self) -> Deformability:
        return CURVES[self.curve]
