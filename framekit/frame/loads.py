"""The kinds of load."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from attrs import frozen

from framekit.errors import InputError
from framekit.validation import checked, items, number, one_of

Intensity = float | Sequence[float]


def parabola(value: Any, name: str) -> tuple[float, float, float]:
    """One, two or three values, as those at the start, the middle and the end."""
    if isinstance(value, (float, int, str)) or not isinstance(value, Iterable):
        uniform = number(value, name)
        return uniform, uniform, uniform
    values = [number(one, name) for one in items(value, name)]
    if not 1 <= len(values) <= 3:
        raise InputError(f"{name} takes one value (uniform), two (linear) or three (a parabola), not {len(values)}")
    return values[0], values[1] if len(values) == 3 else (values[0] + values[-1]) / 2, values[-1]


@frozen
class NodalLoad:
    node: str
    fx: float = checked(number)
    fy: float = checked(number)
    mz: float = checked(number)


@frozen
class PointLoad:
    member: str
    at: float
    fx: float = checked(number)
    fy: float = checked(number)
    mz: float = checked(number)
    axes: str = checked(one_of("global", "local"))


class DistributedLoad(NamedTuple):
    """Each intensity is at `from_`, half way, and at `to`. A tuple, like a member, for a large frame has as many."""

    member: str
    qx: tuple[float, float, float]
    qy: tuple[float, float, float]
    from_: float
    to: float
    axes: str
    qm: tuple[float, float, float] = (0.0, 0.0, 0.0)


@frozen
class Settlement:
    """A movement of the ground under a support, or of the base of its spring."""

    node: str
    ux: float = checked(number)
    uy: float = checked(number)
    rz: float = checked(number)
    axes: str = checked(one_of("global", "local"))


@frozen
class TemperatureLoad:
    """Changes at the local +y and -y faces, linear between them."""

    member: str
    top: float = checked(number)
    bottom: float = checked(number)


@frozen
class Tilt:
    """Horizontal loads: `angle` times the downward loads of other cases, each times its factor."""

    angle: float
    of: tuple[tuple[str, float], ...]


Load = NodalLoad | PointLoad | DistributedLoad | Settlement | TemperatureLoad | Tilt
