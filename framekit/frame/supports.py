"""How a node is held."""

import math
from collections.abc import Mapping
from typing import Any

from attrs import frozen

from framekit.errors import InputError
from framekit.validation import checked, choice, from_keys, not_negative, number

_STIFFNESS = {"fixed": math.inf, "free": 0.0}


def restraint(value: Any, name: str) -> str | float:
    return choice(value, name, _STIFFNESS) if isinstance(value, str) else not_negative(value, name)


def stiffness_of(way: str | float) -> float:
    return _STIFFNESS[way] if isinstance(way, str) else way


@frozen(kw_only=True)
class Support:
    """Each direction is "fixed", "free" or a spring's stiffness, in axes turned by `angle_deg`."""

    ux: str | float = checked(restraint, default="free")
    uy: str | float = checked(restraint, default="free")
    rz: str | float = checked(restraint, default="free")
    angle_deg: float = checked(number, default=0.0)

    def __attrs_post_init__(self) -> None:
        if not any(self.stiffness):
            raise InputError('it holds nothing; make ux, uy or rz "fixed" or a spring')

    @property
    def stiffness(self) -> tuple[float, ...]:
        return tuple(map(stiffness_of, (self.ux, self.uy, self.rz)))


NAMED_SUPPORTS = {
    "fixed": Support(ux="fixed", uy="fixed", rz="fixed"),
    "pinned": Support(ux="fixed", uy="fixed"),
    "roller": Support(uy="fixed"),
}


def as_support(value: Any) -> Support:
    if isinstance(value, Support):
        return value
    if isinstance(value, Mapping):
        return from_keys(Support, value)
    return NAMED_SUPPORTS[choice(value, "its kind", NAMED_SUPPORTS)]
