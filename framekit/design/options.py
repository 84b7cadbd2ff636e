"""What the user tells the design."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

from attrs import frozen

from framekit.column.moments import Moments, as_moments
from framekit.errors import InputError, concerning
from framekit.units import cm, mm
from framekit.validation import (
    Names,
    checked,
    from_keys,
    label,
    not_negative,
    number,
    one_of,
    optional,
    plausible,
    positive,
)

COLUMN_OPTIONS = ("method", "minimum_moment", "curve", "creep", "creep_coefficient", "sustained_share")


def _size(low: float, high: float, value: Any, name: str) -> float:
    return plausible(positive(value, name), name, "m", low, high, {"cm": cm, "mm": mm})


def _table(value: Any, name: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(f"{name} must be a table of names and values, not {value!r}")
    return dict(value)


def _out_of_plane(value: Any, name: str) -> Moments | Mapping[str, Moments]:
    if isinstance(value, Mapping) and value and all(not isinstance(one, int | float) for one in value.values()):
        return {case: as_moments(one, f"{name} of '{case}'") for case, one in value.items()}
    return as_moments(value, name)


@frozen(kw_only=True)
class ColumnInput:
    """`My` is the design moments out of the frame's plane; or those of each load case, to be combined."""

    le_x: float | None = checked(optional(positive), default=None)
    le_y: float | None = checked(optional(positive), default=None)
    My: Moments | Mapping[str, Moments] | None = checked(optional(_out_of_plane), default=None)


@frozen(kw_only=True)
class Prices:
    """Per kg, per m3 and per m2, in any one currency."""

    steel: float = checked(not_negative)
    concrete: float = checked(not_negative)
    formwork: float = checked(not_negative)


def _members(value: Any, name: str) -> Mapping[str, ColumnInput]:
    found = {}
    for names, given in _table(value, name).items():
        with concerning(f"member '{names}'"):
            found[names] = from_keys(ColumnInput, _table(given, "it"))
    return found


def _prices(value: Any, name: str) -> Prices:
    with concerning(name):
        return from_keys(Prices, _table(value, "it"))


def _angle(value: Any, name: str) -> float:
    return plausible(number(value, name), name, "degrees", 30, 45, {})


@frozen(kw_only=True)
class DesignOptions:
    """The `design` table of a model file. The code checks the options of its columns."""

    cover: float | None = checked(optional(partial(_size, 5 * mm, 12 * cm)), default=None)
    exposure: str | None = None  # the code knows its classes
    aggregate_size: float = checked(partial(_size, 4 * mm, 76 * mm), default=19 * mm)
    shear_model: str = checked(one_of("I", "II"), default="I")
    strut_angle_deg: float | None = checked(optional(_angle), default=None)
    loading_age_months: float = checked(positive, default=1.0)
    bracing: str = checked(label, default="frames")
    members: Mapping[str, ColumnInput] = checked(_members, factory=dict)
    groups: Mapping[str, Names] = checked(_table, factory=dict)
    prices: Prices | None = checked(optional(_prices), default=None)
    method: Any = None
    minimum_moment: Any = None
    curve: Any = None
    creep: Any = None
    creep_coefficient: Any = None
    sustained_share: Any = None

    def __attrs_post_init__(self) -> None:
        if self.strut_angle_deg is not None and self.shear_model == "I":
            raise InputError('the struts of model I are at 45 degrees; set shear_model = "II", or remove the angle')

    @property
    def _strut_angle(self) -> float | None:
        """None in model I."""
        return None if self.shear_model == "I" else math.radians(self.strut_angle_deg or 30.0)

    @property
    def _of_columns(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in COLUMN_OPTIONS if getattr(self, name) is not None}
