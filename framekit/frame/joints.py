"""How a member's end is joined to its node."""

import math
from collections.abc import Mapping
from typing import Any

from attrs import frozen

from framekit.errors import InputError, concerning
from framekit.frame.supports import restraint, stiffness_of
from framekit.validation import checked, choice, from_keys, not_negative, optional, share


@frozen(kw_only=True)
class Joint:
    """A rotational spring, by its `stiffness` (kN.m/rad) or its `fixity` (0 pinned, 1 rigid).

    fixity = 1 / (1 + 3 EI / (stiffness L)), with L the length between any rigid ends. Where the section
    varies, L / 3 EI becomes this end's rotation under a unit moment with the other end pinned.
    `axial` and `shear` are "fixed", "free" or a spring's stiffness (kN/m), along and across the member.
    """

    stiffness: float | None = checked(optional(not_negative), default=None)
    fixity: float | None = checked(optional(share), default=None)
    axial: str | float = checked(restraint, default="fixed")
    shear: str | float = checked(restraint, default="fixed")

    def __attrs_post_init__(self) -> None:
        if self.stiffness is not None and self.fixity is not None:
            raise InputError("it has both a stiffness and a fixity; give only one")

    @property
    def is_pinned(self) -> bool:
        return self.stiffness == 0 or self.fixity == 0

    @property
    def _releases(self) -> tuple[bool, bool, bool]:
        """Whether it passes no N, no V, no M."""
        return stiffness_of(self.axial) == 0, stiffness_of(self.shear) == 0, self.is_pinned

    def _springs(self, end_flexibility: float) -> tuple[float, float, float]:
        """The stiffness against N, V and M."""
        turning = math.inf if self.stiffness is None else self.stiffness
        if self.fixity is not None and self.fixity < 1:
            turning = self.fixity / (1 - self.fixity) / end_flexibility
        return stiffness_of(self.axial), stiffness_of(self.shear), turning


RIGID, PINNED = Joint(), Joint(fixity=0.0)
_NAMED = {"rigid": RIGID, "pinned": PINNED}

JointLike = Joint | str | Mapping[str, Any]


def as_joint(value: Any, name: str) -> Joint:
    if isinstance(value, Joint):
        return value
    if isinstance(value, str):
        return _NAMED[choice(value, name, _NAMED)]
    if not isinstance(value, Mapping) or not value:
        raise InputError(
            f'{name} must be "rigid", "pinned", or like {{fixity = 0.5}} or {{stiffness = 4e4}}, not {value!r}'
        )
    with concerning(name):
        return from_keys(Joint, value)
